import Verified.Basic.BranchSets
import Verified.Kinds.SubgraphEmbedding.Pattern

namespace Verified.MinorModel

structure Certificate where
  pattern : Pattern
  branchSets : Array (Array Nat)

def fields : Fields Certificate :=
  return { pattern := ← field "pattern", branchSets := ← field "branch_sets" }

def Claim (G : Graph) (c : Certificate) : Prop :=
  c.pattern.graph.toGraph.MinorModel G fun x v => v ∈ c.branchSets.getD x #[]

def check (g : ArrayGraph) (c : Certificate) : Check Unit := do
  c.pattern.check
  require (c.branchSets.size == c.pattern.graph.n) "minor-model.set-count"
  let touching := (← BranchSets.check g c.branchSets).neighbors
  require (c.pattern.graph.allEdges touching.adjacent) "minor-model.edges"

theorem check_sound {g c} (h : check g c = .ok ()) : Claim g.toGraph c := by
  simp only [check, bind_ok, exists_unit, require_ok, beq_iff_eq, ArrayGraph.allEdges_iff,
    Neighbors.adjacent_iff] at h
  obtain ⟨-, count, minor, sets, edges⟩ := h
  obtain ⟨size, model⟩ := BranchSets.check_sound sets
  have same {x} (h : c.pattern.graph.toGraph.V x) : minor.toGraph.V x := by
    simpa only [ArrayGraph.toGraph_V, size, count] using h
  exact ⟨fun hx => model.connected (same hx), fun hx hy => model.disjoint (same hx) (same hy),
    fun edge => model.edges (edges _ _ edge)⟩

def kind : Kind where
  name := "minor-model"
  Certificate
  Figures := Unit
  fields
  check g c _ := check g c
  Claim G c _ := Claim G c
  sound := check_sound
  sentence _ := "the pattern is a minor of the graph"
  facts _ := [("found", "true")]

end Verified.MinorModel
