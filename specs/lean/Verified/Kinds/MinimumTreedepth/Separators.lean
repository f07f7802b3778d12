import Verified.Kinds.MinimumTreedepth.Shallow

/-! The rule `separators`. Here `G` is the subgraph that a line's set induces. -/

namespace Verified.Graph

variable {G : Graph} {S : VertexSet} {d pivot : Nat} {Block : VertexSet → Prop}

def Boundary (G : Graph) (C : VertexSet) (x : Nat) : Prop := ¬ C x ∧ ∃ v, C v ∧ G.Adj v x

/-- Each vertex of `R` is in a block that is a union of components of `R`. -/
def Splits (G : Graph) (Block : VertexSet → Prop) (R : VertexSet) : Prop :=
  ∀ b, R b → ∃ C, Block C ∧ C b ∧ (∀ v, C v → R v) ∧ ∀ x, G.Boundary C x → ¬ R x

theorem Splits.congr {R : VertexSet} (h : G.Splits Block R) (same : ∀ v, R v ↔ S v) :
    G.Splits Block S :=
  (funext fun v => propext (same v) : R = S) ▸ h

/-- The path at the top of a forest leaves nothing, or several components. -/
theorem Shallow.exists_separator (h : G.Shallow d S) : ∃ (X : List Nat) (e : Nat),
    e + X.length ≤ d ∧ G.Shallow e (fun v => S v ∧ v ∉ X) ∧ ¬ G.Connected fun v => S v ∧ v ∉ X := by
  induction d generalizing S with
  | zero => exact ⟨[], 0, by simp, h.mono fun _ => And.left,
      fun connected => connected.nonempty.elim fun v hv => h v hv.1 (connected.mem hv)⟩
  | succ d ih =>
    by_cases connected : G.Connected S
    · obtain ⟨r, -, rest⟩ := h S connected fun _ => id
      obtain ⟨X, e, le, rest⟩ := ih rest
      exact ⟨r :: X, e, Nat.succ_le_succ le, by simpa [and_assoc] using rest⟩
    · exact ⟨[], d + 1, by simp, h.mono fun _ => And.left, by simpa using connected⟩

theorem exists_block {X : List Nat} (mem : G.V pivot) (other : ∃ b, G.V b ∧ b ≠ pivot)
    (start : G.Splits Block fun v => G.V v ∧ v ≠ pivot)
    (closed : ∀ C x, Block C → G.Boundary C x → G.Splits Block fun v => C v ∧ ¬ G.Adj v x)
    (apart : ¬ G.Connected fun v => G.V v ∧ v ∉ X) :
    ∃ C, Block C ∧ ∀ x, G.Boundary C x → x ∈ X := by
  have vertex {C x} (h : G.Boundary C x) : G.V x := h.2.elim fun _ h => G.right_mem h.2
  have first (b) (hb : G.V b ∧ b ≠ pivot) :
      ∃ C, Block C ∧ C b ∧ (∀ v, C v → G.V v) ∧ ∀ x, G.Boundary C x → x = pivot :=
    (start b hb).imp fun _ ⟨block, hb, sub, edge⟩ => ⟨block, hb, fun v hv => (sub v hv).1,
      fun x hx => Classical.not_not.1 fun ne => edge x hx ⟨vertex hx, ne⟩⟩
  by_cases top : pivot ∈ X
  · obtain ⟨_, C, block, -, -, only⟩ := other.imp first
    exact ⟨C, block, fun x hx => only x hx ▸ top⟩
  obtain ⟨A, own, connected, sub, whole⟩ :=
    exists_component (S := fun v => G.V v ∧ v ∉ X) mem ⟨mem, top⟩
  obtain ⟨b, hb, far⟩ : ∃ b, (G.V b ∧ b ∉ X) ∧ ¬ A b := Classical.byContradiction fun none =>
    apart (connected.congr fun v =>
      ⟨sub v, fun hv => Classical.not_not.1 fun no => none ⟨v, hv, no⟩⟩)
  obtain ⟨C, block, holds, inside, only⟩ := first b ⟨hb.1, fun same => far (same ▸ own)⟩
  have good (x) (hx : G.Boundary C x) (_ : x ∉ X) : A x := only x hx ▸ own
  obtain ⟨l, -, listed⟩ := G.finite.exists_list
  replace inside (v) (hv : C v) : v ∈ l := (listed v).2 (inside v hv)
  clear only listed
  induction size : l.length using Nat.strongRecOn generalizing l C with
  | ind _ ih =>
    refine Classical.byCases (fun done => ⟨C, block, done⟩) fun more => ?_
    obtain ⟨x, hx, free⟩ := by simpa only [Classical.not_forall, exists_prop] using more
    have near {v} (edge : G.Adj v x) (h : v ∉ X) : A v :=
      whole x v (good x hx free) ⟨G.left_mem edge, h⟩ (G.symm edge)
    obtain ⟨D, block, holds, sub, edge⟩ := closed C x block hx b ⟨holds, (far <| near · hb.2)⟩
    obtain ⟨lost, hl, joined⟩ := hx.2
    have shorter : (l.erase lost).length < l.length := by
      have := List.length_erase_of_mem (inside _ hl)
      have := List.length_pos_of_mem (inside _ hl)
      omega
    refine ih _ (size ▸ shorter) D block holds (fun y hy free => ?_)
      (l.erase lost) (fun v hv => ?_) rfl
    · by_cases old : C y
      · exact near (Classical.not_not.1 fun no => edge y hy ⟨old, no⟩) free
      · exact good y ⟨old, hy.2.imp fun v h => ⟨(sub v h.1).1, h.2⟩⟩ free
    · have ne : v ≠ lost := fun same => (sub v hv).2 (same ▸ joined)
      exact (List.mem_erase_of_ne ne).2 (inside v (sub v hv).1)

theorem deep_of_separators {k : Int} (mem : G.V pivot) (other : ∃ b, G.V b ∧ b ≠ pivot)
    (start : G.Splits Block fun v => G.V v ∧ v ≠ pivot)
    (closed : ∀ C x, Block C → G.Boundary C x → G.Splits Block fun v => C v ∧ ¬ G.Adj v x)
    (costly : ∀ C, Block C → ∃ (T : VertexSet) (l : List Nat),
      G.Deep (fun v => G.V v ∧ T v) (k - l.length) ∧ l.Nodup ∧ ∀ x ∈ l, G.Boundary C x ∧ ¬ T x) :
    G.Deep G.V k := by
  classical
  intro d shallow
  obtain ⟨X, e, le, rest, apart⟩ := shallow.exists_separator
  obtain ⟨C, block, boundary⟩ := exists_block mem other start closed apart
  obtain ⟨T, l, deep, nodup, listed⟩ := costly C block
  have := deep _ (rest.add (X.filter (T ·)) fun v hv => by by_cases v ∈ X <;> simp [*])
  have := nodup.length_le_of_subset (l₂ := X.filter fun v => ¬ decide (T v)) fun x hx => by
    simp [boundary x (listed x hx).1, (listed x hx).2]
  have := X.length_eq_countP_add_countP (T ·)
  simp only [List.countP_eq_length_filter] at this
  omega

end Verified.Graph
