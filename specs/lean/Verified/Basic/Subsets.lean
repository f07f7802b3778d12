import Std.Data.HashSet
import Verified.Basic.Neighbors

/-! Small sets of vertices of a large graph. The work does not depend on the graph's size. -/

namespace Verified

/-- A list of vertices with a quick test of membership. -/
structure Subset where
  listed : Array Nat
  members : Std.HashSet Nat

def Subset.of (listed : Array Nat) : Subset := ⟨listed, .ofList listed.toList⟩

@[inline] def Subset.has (set : Subset) (v : Nat) : Bool := set.members.contains v

@[simp] theorem Subset.has_of {listed v} : (Subset.of listed).has v ↔ v ∈ listed := by
  simp [Subset.has, Subset.of]

namespace Neighbors

/-- The neighbors of `u` in the set. It scans the shorter list, which spares hubs. -/
def within (neighbors : Neighbors) (set : Subset) (u : Nat) : Array Nat :=
  if neighbors.degree u ≤ set.listed.size then (neighbors.of u).filter set.has
  else set.listed.filter (neighbors.adjacent u)

variable {g : ArrayGraph} {listed : Array Nat} {u v : Nat}

@[simp] theorem mem_within :
    v ∈ g.neighbors.within (.of listed) u ↔ v ∈ listed ∧ g.toGraph.Adj u v := by
  unfold within
  split
  · simp [and_comm]
  · simp [Subset.of]

theorem nodup_within (h : listed.toList.Nodup) :
    (g.neighbors.within (.of listed) u).toList.Nodup := by
  unfold within
  split <;> rw [Array.toList_filter]
  · exact nodup_of.filter _
  · exact h.filter _

/-- Whether a search from `stack` within the set reaches all of `left`. -/
def reaches (neighbors : Neighbors) (set : Subset) (stack : List Nat) (left : Std.HashSet Nat) :
    Bool :=
  match stack with
  | [] => left.isEmpty
  | u :: stack =>
    if u ∈ left then
      reaches neighbors set ((neighbors.within set u).toListAppend stack) (left.erase u)
    else reaches neighbors set stack left
termination_by (left.size, stack.length)
decreasing_by
  · have : left.size ≠ 0 := fun zero => Std.HashSet.not_mem_of_isEmpty
      (by simp [Std.HashSet.isEmpty_eq_size_eq_zero, zero]) ‹u ∈ left›
    exact .left _ _ (by rw [Std.HashSet.size_erase, if_pos ‹_›]; omega)
  · exact .right _ (Nat.lt_succ_self _)

def connected (neighbors : Neighbors) (set : Subset) : Bool :=
  set.listed[0]?.any fun root =>
    root < neighbors.lists.size && neighbors.reaches set [root] set.members

theorem connected_sound (h : g.neighbors.connected (.of listed)) :
    g.toGraph.Connected (· ∈ listed) := by
  simp only [connected, Option.any_eq_true, Bool.and_eq_true, decide_eq_true_eq] at h
  obtain ⟨root, first, vertex, h⟩ := h
  have inside : root ∈ listed := Array.mem_of_getElem? first
  refine .of_spread root (by simpa [ArrayGraph.neighbors] using vertex) inside
    fun P start step v hv => ?_
  suffices ∀ stack left, g.neighbors.reaches (.of listed) stack left →
      (∀ u ∈ stack, u ∈ listed ∧ P u) → v ∈ left → P v from
    this _ _ h (by simp [inside, start]) (by simpa [Subset.of] using hv)
  intro stack left
  fun_induction reaches g.neighbors (.of listed) stack left with
  | case1 => exact fun empty _ mem => (Std.HashSet.not_mem_of_isEmpty empty mem).elim
  | case2 left u stack _ ih =>
    intro done known mem
    obtain ⟨⟨hu, pu⟩, known⟩ := List.forall_mem_cons.1 known
    by_cases same : u = v
    · exact same ▸ pu
    · refine ih done ?_ (by simp [same, mem])
      simp only [Array.toListAppend_eq, List.mem_append, Array.mem_toList_iff, mem_within]
      exact fun w h => h.elim (fun ⟨hw, edge⟩ => ⟨hw, step u w hu hw edge pu⟩) (known w)
  | case3 _ _ _ _ ih => exact fun done known => ih done (List.forall_mem_cons.1 known).2

end Neighbors
end Verified
