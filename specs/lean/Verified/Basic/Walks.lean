import Verified.Definitions

/-! Walks and connected sets. -/

namespace Verified

theorem Finite.subset {S T : VertexSet} (h : Finite T) (sub : ∀ v, S v → T v) : Finite S :=
  h.imp fun _ bound v hv => bound v (sub v hv)

theorem Finite.exists_list {S : VertexSet} (h : Finite S) :
    ∃ l : List Nat, l.Nodup ∧ ∀ v, v ∈ l ↔ S v := by
  classical
  obtain ⟨n, bound⟩ := h
  exact ⟨(List.range n).filter (S ·), List.nodup_range.filter _, by simpa using bound⟩

/-- A non-empty set has an element of least weight. -/
theorem exists_least {α} (weight : α → Nat) {S : α → Prop} (h : ∃ a, S a) :
    ∃ a, S a ∧ ∀ b, S b → weight a ≤ weight b := by
  obtain ⟨a, ha⟩ := h
  induction hw : weight a using Nat.strongRecOn generalizing a with
  | ind n ih =>
    by_cases lighter : ∃ b, S b ∧ weight b < n
    · obtain ⟨b, hb, lt⟩ := lighter
      exact ih _ lt b hb rfl
    · exact ⟨a, ha, by grind⟩

namespace Graph

variable {G H : Graph} {S T : VertexSet} {u v w k l : Nat}

theorem right_mem (G : Graph) (h : G.Adj u v) : G.V v := G.left_mem (G.symm h)

theorem ne_of_adj (G : Graph) (h : G.Adj u v) : u ≠ v := fun same => G.irrefl (same ▸ h)

theorem adj_comm (G : Graph) : G.Adj u v ↔ G.Adj v u := ⟨G.symm, G.symm⟩

theorem ext (vertices : ∀ v, G.V v ↔ H.V v) (edges : ∀ u v, G.Adj u v ↔ H.Adj u v) : G = H := by
  cases G; cases H
  congr
  · exact funext fun v => propext (vertices v)
  · exact funext fun u => funext fun v => propext (edges u v)

@[simp, grind =] theorem induce_V : (G.induce S).V v ↔ G.V v ∧ S v := Iff.rfl

@[simp, grind =] theorem induce_Adj : (G.induce S).Adj u v ↔ G.Adj u v ∧ S u ∧ S v := Iff.rfl

theorem induce_eq_self (all : ∀ v, G.V v → S v) : G.induce S = G :=
  ext (by grind) fun _ _ => ⟨(·.1), fun h => ⟨h, all _ (G.left_mem h), all _ (G.right_mem h)⟩⟩

theorem Walk.left_mem (h : G.Walk u v k) : G.V u := by
  cases h with
  | nil h => exact h
  | cons h _ => exact G.left_mem h

theorem Walk.single (h : G.Adj u v) : G.Walk u v 1 := .cons h (.nil (G.right_mem h))

theorem Walk.trans (a : G.Walk u v k) (b : G.Walk v w l) : G.Walk u w (k + l) := by
  induction a with
  | nil => simpa using b
  | cons h _ ih => exact Nat.add_right_comm .. ▸ .cons h (ih b)

theorem Walk.snoc (a : G.Walk u v k) (h : G.Adj v w) : G.Walk u w (k + 1) := a.trans (.single h)

theorem Walk.symm (a : G.Walk u v k) : G.Walk v u k := by
  induction a with
  | nil h => exact .nil h
  | cons h _ ih => exact ih.snoc (G.symm h)

theorem Walk.right_mem (h : G.Walk u v k) : G.V v := h.symm.left_mem

theorem Connected.mem (h : G.Connected S) (hv : S v) : G.V v :=
  (h.walk hv hv).elim fun _ walk => walk.left_mem.1

theorem Connected.finite (h : G.Connected S) : Finite S := G.finite.subset fun _ => h.mem

/-- To use connectivity: what holds somewhere in `S` and spreads along edges holds all over `S`. -/
theorem Connected.spread (h : G.Connected S) (P : Nat → Prop) (hu : S u) (start : P u)
    (step : ∀ a b, S a → S b → G.Adj a b → P a → P b) : ∀ v, S v → P v := by
  intro v hv
  obtain ⟨k, walk⟩ := h.walk hu hv
  induction walk with
  | nil => exact start
  | cons edge _ ih => exact ih edge.2.2 (step _ _ hu edge.2.2 edge.1 start) hv

/-- To prove connectivity: the converse of `spread`. -/
theorem Connected.of_spread (root : Nat) (mem : G.V root) (inside : S root)
    (spread : ∀ P : Nat → Prop, P root → (∀ a b, S a → S b → G.Adj a b → P a → P b) →
      ∀ v, S v → P v) : G.Connected S := by
  have reach := spread (fun v => ∃ k, (G.induce S).Walk root v k) ⟨0, .nil ⟨mem, inside⟩⟩
    fun a b ha hb edge ⟨k, walk⟩ => ⟨k + 1, walk.snoc ⟨edge, ha, hb⟩⟩
  refine ⟨⟨root, inside⟩, fun hu hv => ?_⟩
  obtain ⟨_, a⟩ := reach _ hu
  obtain ⟨_, b⟩ := reach _ hv
  exact ⟨_, a.symm.trans b⟩

/-- A set is connected if each of its vertices but one has a neighbor of lower rank in it. -/
theorem Connected.of_rank (root : Nat) (rank : Nat → Nat) (mem : G.V root) (inside : S root)
    (lower : ∀ v, S v → v ≠ root → ∃ u, S u ∧ G.Adj u v ∧ rank u < rank v) : G.Connected S := by
  refine .of_spread root mem inside fun P start step v hv => ?_
  induction hr : rank v using Nat.strongRecOn generalizing v with
  | ind n ih =>
    by_cases same : v = root
    · exact same ▸ start
    · obtain ⟨u, hu, edge, lt⟩ := lower v hv same
      exact step u v hu hv edge (ih _ (hr ▸ lt) u hu rfl)

/-- The image of a connected set is connected, if each edge is kept or contracted. -/
theorem Connected.image (h : G.Connected S) (f : Nat → Nat) (vertices : ∀ v, S v → H.V (f v))
    (edges : ∀ u v, S u → S v → G.Adj u v → f u = f v ∨ H.Adj (f u) (f v)) :
    H.Connected fun w => ∃ v, S v ∧ f v = w := by
  obtain ⟨root, inside⟩ := h.nonempty
  refine .of_spread (f root) (vertices _ inside) ⟨root, inside, rfl⟩ ?_
  rintro P start step _ ⟨v, hv, rfl⟩
  refine h.spread (fun v => P (f v)) inside start (fun a b ha hb edge pa => ?_) v hv
  rcases edges a b ha hb edge with same | edge
  · exact same ▸ pa
  · exact step _ _ ⟨a, ha, rfl⟩ ⟨b, hb, rfl⟩ edge pa

theorem Connected.congr (h : G.Connected S) (same : ∀ v, S v ↔ T v) : G.Connected T :=
  (funext fun v => propext (same v) : S = T) ▸ h

/-- A connected set stays so in any graph that has its vertices and edges. -/
theorem Connected.mono (h : G.Connected S) (vertices : ∀ v, S v → H.V v)
    (edges : ∀ u v, S u → S v → G.Adj u v → H.Adj u v) : H.Connected S :=
  (h.image id vertices fun u v hu hv edge => .inr (edges u v hu hv edge)).congr (by simp)

theorem Connected.single (h : G.V v) : G.Connected (· = v) :=
  .of_rank v id h rfl (by grind)

theorem connected_induce : (G.induce T).Connected S ↔ G.Connected S ∧ ∀ v, S v → T v :=
  ⟨fun h => ⟨h.mono (fun _ hv => (h.mem hv).1) fun _ _ _ _ edge => edge.1,
    fun _ hv => (h.mem hv).2⟩,
   fun ⟨h, sub⟩ => h.mono (fun v hv => ⟨h.mem hv, sub v hv⟩) fun u v hu hv edge =>
    ⟨edge, sub u hu, sub v hv⟩⟩

end Graph
end Verified
