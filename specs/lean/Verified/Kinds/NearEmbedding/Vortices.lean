import Verified.Basic.Check
import Verified.Basic.Index
import Verified.Definitions
import Verified.Input.Decode

/-! The conditions on a near-embedding's vortices. -/

namespace Verified.NearEmbedding

structure ListedVortex where
  boundary : Array Nat
  bags : Array (Array Nat)

instance : Decode ListedVortex := .object do
  return { boundary := ← field "boundary", bags := ← field "bags" }

/-- A vertex's vortex, and the first and last of its bags there. -/
structure Span where
  vortex : Nat
  first : Nat
  last : Nat

/-- For each of `vertices`, its span. The proof does not rely on this. -/
def spans (vertices : Index Nat) (vortices : Array ListedVortex) : Array (Option Span) :=
  vortices.size.fold (init := .replicate vertices.keys.size none) fun i _ table =>
    vortices[i].bags.size.fold (init := table) fun j _ table =>
      vortices[i].bags[j].foldl (init := table) fun table v => table.modify (vertices.find v) fun
        | none => some ⟨i, j, j⟩
        | some span => if span.vortex = i then some { span with last := j } else some span

def checkVortices (vertices apices : Index Nat) (vortices : Array ListedVortex)
    (span : Nat → Option Span) : Check Unit := do
  forEach vortices.size fun i _ => do
    let boundary := vortices[i].boundary
    let bags := vortices[i].bags
    require (boundary != #[] && (Index.of boundary).distinct && bags.size == boundary.size)
      "near-embedding.boundary"
    forEach bags.size fun j _ => do
      require ((Index.of bags[j]).distinct &&
        bags[j].all fun v => vertices.contains v && !apices.contains v) "near-embedding.bags"
      require (boundary[j]?.all bags[j].contains) "near-embedding.anchors"
      require (bags[j].all fun v => (span v).any fun s => s.vortex = i ∧ s.first ≤ j ∧ j ≤ s.last)
        "near-embedding.disjoint"
  let bags := vortices.map (·.bags.map Index.of)
  require (vertices.keys.all fun v => (span v).all fun s => s.first ≤ s.last &&
    (s.last + 1 - s.first).all fun j _ =>
      bags[s.vortex]?.any fun own => own[s.first + j]?.any (·.contains v))
        "near-embedding.intervals"

structure Spanned (vertices apices : Array Nat) (vortices : Array ListedVortex)
    (span : Nat → Option Span) (vortex : Fin vortices.size → Vortex) : Prop where
  boundary (i) : (vortex i).boundary = vortices[i].boundary.toList
  bag (i j) : (vortex i).bag j = (vortices[i].bags.getD j #[]).toList
  of_mem {i j v} : v ∈ (vortex i).bag j → (v ∈ vertices ∧ v ∉ apices) ∧
    ∃ s, span v = some s ∧ s.vortex = i ∧ s.first ≤ j ∧ j ≤ s.last
  of_span {v s} : v ∈ vertices → span v = some s → s.first ≤ s.last ∧
    ∃ h : s.vortex < vortices.size, ∀ j, s.first ≤ j → j ≤ s.last → v ∈ (vortex ⟨_, h⟩).bag j

theorem checkVortices_sound {vertices apices vortices span}
    (h : checkVortices vertices apices vortices span = .ok ()) :
    ∃ vortex, Spanned vertices.keys apices.keys vortices span vortex := by
  simp only [checkVortices, bind_ok, exists_unit, require_ok, forEach_ok, all_below, beq_iff_eq,
    Bool.and_eq_true, Array.all_eq_true', Option.all_eq_true, Option.any_eq_true, decide_eq_true_eq,
    Index.contains_iff, Bool.not_eq_true', Index.contains_eq_false, Array.contains_iff_mem,
    bne_iff_ne] at h
  obtain ⟨each, intervals⟩ := h
  let bag (i : Fin vortices.size) (j : Nat) := (vortices[i.1].bags.getD j #[]).toList
  have mem_bag {i j v} : v ∈ bag i j ↔
      ∃ h : j < vortices[i.1].bags.size, v ∈ vortices[i.1].bags[j] := by
    by_cases h : j < vortices[i.1].bags.size <;> simp [bag, h]
  have of_mem {i j v} (h : v ∈ bag i j) : (v ∈ vertices.keys ∧ v ∉ apices.keys) ∧
      ∃ s, span v = some s ∧ s.vortex = i ∧ s.first ≤ j ∧ j ≤ s.last :=
    have ⟨hj, mem⟩ := mem_bag.1 h
    have ⟨inside, _, spanned⟩ := (each i i.2).2 j hj
    ⟨inside.2 v mem, spanned v mem⟩
  have of_span {v s} (hv : v ∈ vertices.keys) (hs : span v = some s) : s.first ≤ s.last ∧
      ∃ h : s.vortex < vortices.size, ∀ j, s.first ≤ j → j ≤ s.last → v ∈ bag ⟨_, h⟩ j := by
    have ⟨le, all⟩ := intervals v hv s hs
    have (j) (low : s.first ≤ j) (high : j ≤ s.last) : ∃ h, v ∈ bag ⟨s.vortex, h⟩ j := by
      obtain ⟨_, own, _, listed, mem⟩ := all (j - s.first) (by omega)
      obtain ⟨hi, rfl⟩ := Array.getElem?_eq_some_iff.1 own
      rw [Nat.add_sub_cancel' low, Array.getElem_map] at listed
      obtain ⟨hj, rfl⟩ := Array.getElem?_eq_some_iff.1 listed
      exact ⟨by simpa using hi, mem_bag.2 ⟨by simpa using hj, by simpa using mem⟩⟩
    exact ⟨le, (this _ le (Nat.le_refl _)).1, fun j low high => (this j low high).2⟩
  refine ⟨fun i =>
    ⟨vortices[i.1].boundary.toList, bag i, by simpa using (each i i.2).1.1.1, ?_, ?_, ?_⟩,
    fun _ => rfl, fun _ _ => rfl, of_mem, of_span⟩
  · exact fun h => Nat.lt_of_lt_of_eq (mem_bag.1 h).1 (each i i.2).1.2
  · intro j v anchor
    rw [Array.getElem?_toList] at anchor
    have hj := Nat.lt_of_lt_of_eq (Array.getElem?_eq_some_iff.1 anchor).1 (each i i.2).1.2.symm
    exact mem_bag.2 ⟨hj, ((each i i.2).2 j hj).2.1 v anchor⟩
  · intro a b c v low high first last
    obtain ⟨inside, s, hs, own, _, _⟩ := of_mem first
    obtain ⟨_, _, same, _, _, _⟩ := of_mem last
    cases hs.symm.trans same
    obtain ⟨_, h, all⟩ := of_span inside.1 hs
    exact (Fin.ext own : ⟨_, h⟩ = i) ▸ all b (by omega) (by omega)

end Verified.NearEmbedding
