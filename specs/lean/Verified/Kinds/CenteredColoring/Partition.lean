import Verified.Basic.Parts
import Verified.Kinds.CenteredColoring.Layers

/-! The rule `partition` (Lemma 7). In the quotient, a part's first vertex stands for it. -/

namespace Verified.CenteredColoring

def checkPartition (goal : Goal) (parts : Array (Array Nat)) (layers : Option (Array Int))
    (premise : Nat) : Check Citations := do
  let owner ← Parts.check goal.graph.n parts
  layers.elim (pure ()) (checkLayers "partition" goal)
  let layers := layers.getD #[]  -- Without any, all vertices are in layer 0.
  let firsts := parts.map (·.getD 0 0)
  let image v := firsts.getD (owner.getD v parts.size) 0
  let vertices := Array.range goal.graph.n
  require (fixes vertices (fun v => (goal.color v, image v, layers.getD v 0)) id) "partition.apart"
  return [fun _ => { premise, members := firsts, scope := vertices, image
                     pairs := goal.graph.edges.map fun (u, v) => (image u, image v)
                     condition := "partition.colors" }]

theorem checkPartition_sound {goal parts layers premise citations}
    (h : checkPartition goal parts layers premise = .ok citations) (met : citations.Met goal) :
    goal.Holds := by
  simp only [checkPartition, bind_ok, exists_unit, require_ok, pure_ok] at h
  obtain ⟨owner, checked, layered, apart, rfl⟩ := h
  have ⟨disjoint, partition⟩ := Parts.check_sound checked
  intro S connected
  have vertex {v} := mem_range_of_connected (v := v) connected
  have : MoreColorsThan goal.p goal.color S ∨ ∀ u v, S u → S v → goal.color u = goal.color v →
      (layers.getD #[]).getD u 0 = (layers.getD #[]).getD v 0 := by
    cases layers with
    | none => exact .inr (by simp)
    | some layers => exact (checkLayers_sound layered connected).imp_right fun h _ _ => h.same_layer
  refine this.elim .inl fun sameLayer => met.only _ S connected ⟨fun v hv => ⟨vertex hv, ?_⟩,
    fun u v _ _ edge => .inr ((ArrayGraph.adj_iff_edges.1 edge).imp
      (Array.mem_map.2 ⟨_, ·, rfl⟩) (Array.mem_map.2 ⟨_, ·, rfl⟩)),
    fun u v hu hv same => ⟨rfl, fun part => fixes_sound apart (vertex hu) (vertex hv)
      (Prod.ext same (Prod.ext part (sameLayer u v hu hv same)))⟩⟩
  obtain ⟨i, mem⟩ := Parts.mem_flatten.1 ((partition.cover v).2 (connected.mem hv))
  obtain ⟨lt, same⟩ := disjoint.mem_iff.1 mem
  dsimp only
  rw [same, ← Array.getElem_eq_getD (h := by simpa using lt)]
  exact Array.getElem_mem _

end Verified.CenteredColoring
