import Verified.Basic.Neighbors
import Verified.Basic.Parts

/-! Disjoint connected sets, and the minor that they give. -/

namespace Verified.BranchSets

/-- Gives the minor whose vertex `i` is set `i`. -/
def check (g : ArrayGraph) (sets : Array (Array Nat)) : Check ArrayGraph := do
  let owner ← Parts.checkDisjoint g.n sets
  let neighbors := g.neighbors
  let together (u v : Nat) := owner.getD u sets.size == owner.getD v sets.size
  let distance := (neighbors.flood (sets.map (·.getD 0 0)) together).1
  require (sets.size.all fun i _ => sets[i].all fun v => v == sets[i].getD 0 0 ||
    (neighbors.of v).any fun u => together u v && distance.getD u 0 < distance.getD v 0)
    "minor-model.connected"
  return Parts.quotient g sets.size owner

theorem check_sound {g sets minor} (h : check g sets = .ok minor) :
    minor.n = sets.size ∧ minor.toGraph.MinorModel g.toGraph fun i v => v ∈ sets.getD i #[] := by
  simp only [check, bind_ok, exists_unit, require_ok, pure_ok, all_below, Array.all_eq_true',
    Array.any_eq_true', Bool.or_eq_true, Bool.and_eq_true, beq_iff_eq, decide_eq_true_eq,
    Neighbors.mem_of] at h
  obtain ⟨owner, disjoint, closer, rfl⟩ := h
  generalize Prod.fst _ = distance at closer
  have disjoint := Parts.checkDisjoint_sound disjoint
  refine ⟨rfl, fun {i} (hi : i < sets.size) => ?_, fun _ _ a b => ?_, fun edge => ?_⟩
  · have first : sets[i].getD 0 0 ∈ sets.getD i #[] := by simp [hi, disjoint.nonempty hi]
    refine .of_rank _ (distance.getD · 0) (disjoint.vertices first) first fun v mem ne => ?_
    obtain ⟨u, edge, same, lt⟩ := (closer i hi v (by simpa [hi] using mem)).resolve_left ne
    exact ⟨u, disjoint.mem_iff.2 (same ▸ disjoint.mem_iff.1 mem), Graph.symm _ edge, lt⟩
  · exact (disjoint.mem_iff.1 a).2.symm.trans (disjoint.mem_iff.1 b).2
  · rw [disjoint.toGraph_quotient] at edge
    obtain ⟨-, u, hu, v, hv, edge⟩ := edge
    rw [Parts.getD_lists, Array.mem_toList_iff] at hu hv
    exact ⟨u, v, hu, hv, edge⟩

end Verified.BranchSets
