import Verified.Basic.Neighbors
import Verified.Kind

namespace Verified

/-- The graph that a certificate finds in another. -/
structure Pattern where
  vertices : Array String
  edges : Array (Nat × Nat)

instance : Decode Pattern := .object do
  return { vertices := ← field "vertices", edges := ← field "edges" }

def Pattern.graph (pattern : Pattern) : ArrayGraph := .ofPairs pattern.vertices.size pattern.edges

/-- No claim rests on this. It refuses a pattern that `graph` would not take word for word. -/
def Pattern.check (pattern : Pattern) : Check Unit := do
  let names := pattern.vertices.toList.mergeSort.toArray
  require ((names.size - 1).all fun i _ => names[i] != names[i + 1])
    "subgraph-embedding.pattern-vertices"
  require (pattern.graph.neighbors.lists.foldl (· + ·.size) 0 == 2 * pattern.edges.size)
    "subgraph-embedding.pattern-edges"

end Verified
