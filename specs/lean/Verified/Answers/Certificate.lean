import Verified.Kind

/-! The check of a certificate of any kind. It calls the graph's vertex `vertices[i]` just `i`. -/

namespace Verified

/-- The kind's claim holds of the graph that `vertices` renames to `G`. -/
def Kind.Holds (kind : Kind) (G : Graph) (vertices : Array Nat) (c : kind.Certificate)
    (figures : kind.Figures) : Prop :=
  ∃ H : Graph, (∀ i, H.V i ↔ i < vertices.size) ∧ H.Isomorphism G (vertices.getD · 0) ∧
    kind.Claim H c figures

def ArrayGraph.renumber (g : ArrayGraph) (vertices : Array Nat) : Check ArrayGraph := do
  require (vertices.all (· < g.n)) "vertices.unknown"
  let table := vertices.size.fold (init := Array.replicate g.n 0) fun i _ table =>
    table.setIfInBounds vertices[i] i
  let index (v : Nat) := if v < g.n then table.getD v 0 else g.n
  require (vertices.size.all fun i _ => index (vertices.getD i 0) == i) "vertices.repeated"
  require (vertices.size == g.n &&
      g.n.all fun v _ => index v < g.n && vertices.getD (index v) 0 == v)
    "vertices.missing"
  return ⟨g.n, g.tails.map index, g.heads.map index⟩

private theorem isomorphism_of_inverse (g : ArrayGraph) (name index : Nat → Nat)
    (left : ∀ i, i < g.n → name i < g.n ∧ index (name i) = i)
    (right : ∀ v, v < g.n → index v < g.n ∧ name (index v) = v)
    (outside : ∀ v, index v < g.n → v < g.n) :
    (ArrayGraph.mk g.n (g.tails.map index) (g.heads.map index)).toGraph.Isomorphism
      g.toGraph name := by
  have listed {i j} (hi : i < g.n) (hj : j < g.n) :
      (i, j) ∈ (ArrayGraph.mk g.n (g.tails.map index) (g.heads.map index)).pairs ↔
        (name i, name j) ∈ g.pairs := by
    simp only [ArrayGraph.pairs, Array.zip_map, Array.mem_map, Prod.exists, Prod.map, Prod.mk.injEq]
    refine ⟨?_, fun h => ⟨_, _, h, (left i hi).2, (left j hj).2⟩⟩
    rintro ⟨u, v, h, rfl, rfl⟩
    rwa [(right u (outside u hi)).2, (right v (outside v hj)).2]
  have injective {i j} (hi : i < g.n) (hj : j < g.n) (same : name i = name j) : i = j := by
    rw [← (left i hi).2, same, (left j hj).2]
  exact {
    vertices h := (left _ h).1
    injective
    onto h := ⟨_, right _ h⟩
    edges := fun ⟨hi, hj, ne, h⟩ => ⟨(left _ hi).1, (left _ hj).1, mt (injective hi hj) ne,
      h.imp (listed hi hj).1 (listed hj hi).1⟩
    induced := fun hi hj ⟨_, _, ne, h⟩ => ⟨hi, hj, mt (congrArg name) ne,
      h.imp (listed hi hj).2 (listed hj hi).2⟩ }

theorem ArrayGraph.renumber_sound {g vertices renumbered}
    (h : renumber g vertices = .ok renumbered) :
    renumbered.n = vertices.size ∧
      renumbered.toGraph.Isomorphism g.toGraph (vertices.getD · 0) := by
  simp only [renumber, bind_ok, exists_unit, require_ok, pure_ok, Bool.and_eq_true, all_below,
    beq_iff_eq, decide_eq_true_eq] at h
  obtain ⟨known, left, ⟨size, right⟩, rfl⟩ := h
  refine ⟨size.symm, isomorphism_of_inverse g _ _ (fun i hi => ?_) right fun v => ?_⟩
  · rw [← size] at hi
    exact ⟨by simpa [hi] using Array.all_eq_true.1 known i hi, left i hi⟩
  · split <;> omega

def Kind.verify (kind : Kind) (g : ArrayGraph) (vertices : Array Nat) (c : kind.Certificate)
    (hint : ByteArray) : Check kind.Figures := do
  kind.check (← g.renumber vertices) c hint

theorem Kind.verify_sound {kind : Kind} {g vertices c hint figures}
    (h : kind.verify g vertices c hint = .ok figures) :
    kind.Holds g.toGraph vertices c figures := by
  obtain ⟨renumbered, renumbering, h⟩ := bind_ok.1 h
  obtain ⟨size, isomorphism⟩ := ArrayGraph.renumber_sound renumbering
  exact ⟨renumbered.toGraph, by simp [size], isomorphism, kind.sound h⟩

end Verified
