import Verified.Basic.Parts
import Verified.Kinds.SubgraphEmbedding.Pattern
import Verified.Kinds.SubgraphEmbedding.Search

namespace Verified.SubgraphEmbedding

structure Certificate where
  pattern : Pattern
  mapping : Option (Array Nat)

def fields : Fields Certificate :=
  return { pattern := ← field "pattern", mapping := ← field "mapping" }

def Claim (G : Graph) (c : Certificate) (found : Bool) : Prop :=
  let H := c.pattern.graph.toGraph
  match c.mapping with
  | some images => found = true ∧ H.SubgraphEmbedding G (images.getD · 0)
  | none => found = false ∧ ∀ f, ¬ H.SubgraphEmbedding G f

def checkMapping (h g : ArrayGraph) (images : Array Nat) : Check Unit := do
  require (images.size == h.n) "subgraph-embedding.image-count"
  require (h.n.all fun x _ => images.getD x 0 < g.n) "subgraph-embedding.images"
  let source := Parts.locate g.n #[images] fun _ x => x
  require (h.n.all fun x _ => source.getD (images.getD x 0) 0 == x) "subgraph-embedding.injective"
  let host := g.neighbors
  require (h.allEdges fun x y => host.adjacent (images.getD x 0) (images.getD y 0))
    "subgraph-embedding.edges"

theorem checkMapping_sound {h g images} (done : checkMapping h g images = .ok ()) :
    h.toGraph.SubgraphEmbedding g.toGraph (images.getD · 0) := by
  simp only [checkMapping, bind_ok, exists_unit, require_ok, all_below, beq_iff_eq,
    decide_eq_true_eq, ArrayGraph.allEdges_iff, Neighbors.adjacent_iff] at done
  obtain ⟨-, vertices, inverse, edges⟩ := done
  exact ⟨vertices _, fun {x y} hx hy same => by rw [← inverse x hx, same, inverse y hy], edges _ _⟩

/-- Gives whether there is a copy. -/
def check (g : ArrayGraph) (c : Certificate) : Check Bool := do
  c.pattern.check
  match c.mapping with
  | some images => checkMapping c.pattern.graph g images; return true
  | none => checkAbsent c.pattern.graph g; return false

theorem check_sound {g c found} (h : check g c = .ok found) : Claim g.toGraph c found := by
  obtain ⟨pattern, _ | images⟩ := c <;> simp only [check, bind_ok, exists_unit, pure_ok] at h
  · exact ⟨h.2.2.symm, fun _ => checkAbsent_sound h.2.1⟩
  · exact ⟨h.2.2.symm, checkMapping_sound h.2.1⟩

def kind : Kind where
  name := "subgraph-embedding"
  Certificate
  Figures := Bool
  fields
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence found :=
    if found then "a copy of the pattern" else "the graph has no copy of the pattern"
  facts found := [("found", toString found)]

end Verified.SubgraphEmbedding
