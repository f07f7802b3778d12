/-!
# Definitions

Every claim of `certify-verified` is stated in these terms. Nothing here is run.

Vertices are natural numbers. A set is given by its membership test, so `S v` reads "v is in S".
A variable in curly brackets is universally quantified.
-/

namespace Verified

abbrev VertexSet := Nat → Prop

def Finite (S : VertexSet) : Prop := ∃ n, ∀ v, S v → v < n

/-! ## Graphs -/

/-- A finite simple graph. -/
structure Graph where
  V : VertexSet
  Adj : Nat → Nat → Prop
  finite : Finite V
  symm {u v} : Adj u v → Adj v u
  irrefl {v} : ¬ Adj v v
  left_mem {u v} : Adj u v → V u

/-- The subgraph induced by the vertices that lie in `S`. -/
def Graph.induce (G : Graph) (S : VertexSet) : Graph where
  V v := G.V v ∧ S v
  Adj u v := G.Adj u v ∧ S u ∧ S v
  finite := G.finite.imp fun _ bound v h => bound v h.1
  symm h := ⟨G.symm h.1, h.2.2, h.2.1⟩
  irrefl h := G.irrefl h.1
  left_mem h := ⟨G.left_mem h.1, h.2.1⟩

/-- `G.Walk u v k`: some walk of `k` edges leads from `u` to `v`. -/
inductive Graph.Walk (G : Graph) : Nat → Nat → Nat → Prop
  | nil {v} : G.V v → G.Walk v v 0
  | cons {u v w k} : G.Adj u v → G.Walk v w k → G.Walk u w (k + 1)

/-- `S` is a non-empty set of vertices, any two of which are joined by a walk within `S`. -/
structure Graph.Connected (G : Graph) (S : VertexSet) : Prop where
  nonempty : ∃ v, S v
  walk {u v} : S u → S v → ∃ k, (G.induce S).Walk u v k

/-- The list is a shortest path from its first vertex to its last. -/
structure Graph.Geodesic (G : Graph) (path : List Nat) : Prop where
  nonempty : path ≠ []
  vertices {v} : v ∈ path → G.V v
  adjacent (i) (h : i + 1 < path.length) : G.Adj path[i] path[i + 1]
  shortest {k} : G.Walk (path.head nonempty) (path.getLast nonempty) k → path.length ≤ k + 1

/-! ## Centered colorings -/

abbrev Coloring := Nat → Int

/-- More than `p` vertices of `S` have pairwise different colors. -/
def MoreColorsThan (p : Nat) (color : Coloring) (S : VertexSet) : Prop :=
  ∃ vertices : List Nat, (∀ v ∈ vertices, S v) ∧ (vertices.map color).Nodup ∧ p < vertices.length

/-- Some color occurs exactly once in `S`. -/
def HasUniqueColor (color : Coloring) (S : VertexSet) : Prop :=
  ∃ v, S v ∧ ∀ u, S u → color u = color v → u = v

/-- The coloring is `p`-centered. Only the vertices of a connected subgraph matter here. -/
def Graph.Centered (G : Graph) (p : Nat) (color : Coloring) : Prop :=
  ∀ S, G.Connected S → MoreColorsThan p color S ∨ HasUniqueColor color S

def Graph.ColorsAtMost (G : Graph) (color : Coloring) (k : Nat) : Prop :=
  ∃ palette : List Int, palette.length ≤ k ∧ ∀ v, G.V v → color v ∈ palette

/-- The coloring is `p`-centered with `k` colors, and no `p`-centered coloring has fewer. -/
structure Graph.MinimumColoring (G : Graph) (p : Nat) (color : Coloring) (k : Nat) : Prop where
  centered : G.Centered p color
  colors : G.ColorsAtMost color k
  minimum {other j} : G.Centered p other → G.ColorsAtMost other j → k ≤ j

/-! ## Treedepth and treewidth -/

/-- A finite rooted forest. A node's depth counts the nodes from its root to itself. Since it
grows from parent to child, there is no cycle. -/
structure Forest where
  Node : VertexSet
  parent : Nat → Option Nat
  depth : Nat → Nat
  finite : Finite Node
  parent_mem {s t} : parent t = some s → Node t ∧ Node s
  depth_root {t} : Node t → parent t = none → depth t = 1
  depth_child {s t} : parent t = some s → depth t = depth s + 1

/-- `F.Ancestor s t`: following parents from `t`, zero or more times, leads to `s`. -/
inductive Forest.Ancestor (F : Forest) : Nat → Nat → Prop
  | refl {t} : F.Ancestor t t
  | step {r s t} : F.Ancestor r s → F.parent t = some s → F.Ancestor r t

/-- The forest as a graph: each node is adjacent to its parent. -/
def Forest.graph (F : Forest) : Graph where
  V := F.Node
  Adj s t := F.parent t = some s ∨ F.parent s = some t
  finite := F.finite
  symm := Or.symm
  irrefl h := by have := F.depth_child (h.elim id id); omega
  left_mem h := h.elim (F.parent_mem · |>.2) (F.parent_mem · |>.1)

def Forest.DepthAtMost (F : Forest) (d : Nat) : Prop := ∀ t, F.Node t → F.depth t ≤ d

/-- A forest on the vertices of `G`, in which each edge joins an ancestor and a descendant. -/
structure Graph.TreedepthForest (G : Graph) (F : Forest) : Prop where
  nodes (v) : F.Node v ↔ G.V v
  edges {u v} : G.Adj u v → F.Ancestor u v ∨ F.Ancestor v u

def Graph.TreedepthAtMost (G : Graph) (d : Nat) : Prop :=
  ∃ F, G.TreedepthForest F ∧ F.DepthAtMost d

def Graph.TreedepthAtLeast (G : Graph) (k : Nat) : Prop := ∀ d, G.TreedepthAtMost d → k ≤ d

/-- Bags of vertices on a tree. The nodes that hold a vertex form a non-empty subtree, and some bag
holds both ends of each edge. -/
structure Graph.TreeDecomposition (G : Graph) where
  tree : Forest
  bag : Nat → List Nat
  one_root {s t} : tree.Node s → tree.Node t → tree.parent s = none → tree.parent t = none → s = t
  vertices {t v} : tree.Node t → v ∈ bag t → G.V v
  connected {v} : G.V v → tree.graph.Connected fun t => tree.Node t ∧ v ∈ bag t
  edges {u v} : G.Adj u v → ∃ t, tree.Node t ∧ u ∈ bag t ∧ v ∈ bag t

/-- No bag has more than `w + 1` entries. Without any vertex, the width is -1. -/
def Graph.TreeDecomposition.WidthAtMost {G : Graph} (D : G.TreeDecomposition) (w : Int) : Prop :=
  -1 ≤ w ∧ ∀ t, D.tree.Node t → (D.bag t).length ≤ w + 1

def Graph.TreewidthAtMost (G : Graph) (w : Int) : Prop := ∃ D : G.TreeDecomposition, D.WidthAtMost w

def Graph.TreewidthAtLeast (G : Graph) (k : Int) : Prop := ∀ w, G.TreewidthAtMost w → k ≤ w

/-! ## Partitions and layerings -/

/-- No part is empty, and together they list each vertex exactly once. -/
structure Graph.Partition (G : Graph) (parts : List (List Nat)) : Prop where
  nonempty {part} : part ∈ parts → part ≠ []
  disjoint : parts.flatten.Nodup
  cover (v) : v ∈ parts.flatten ↔ G.V v

/-- The vertices are the indices of the parts. Two are adjacent if an edge joins their parts. -/
def Graph.quotient (G : Graph) (parts : List (List Nat)) : Graph where
  V i := i < parts.length
  Adj i j := i ≠ j ∧ ∃ u ∈ parts.getD i [], ∃ v ∈ parts.getD j [], G.Adj u v
  finite := ⟨parts.length, fun _ => id⟩
  symm := fun ⟨ne, u, hu, v, hv, h⟩ => ⟨ne.symm, v, hv, u, hu, G.symm h⟩
  irrefl h := h.1 rfl
  left_mem := by grind

/-- No edge skips a layer. -/
def Graph.Layering (G : Graph) (layer : Nat → Int) : Prop :=
  ∀ u v, G.Adj u v → layer u ≤ layer v + 1

/-- No part has more than `w` vertices in one layer. -/
def LayeredWidthAtMost (parts : List (List Nat)) (layer : Nat → Int) (w : Nat) : Prop :=
  ∀ part ∈ parts, ∀ l, (part.map layer).count l ≤ w

/-- A spanning forest of `G`. Each tree spans a component, by shortest paths from its root. -/
structure Graph.BreadthFirstForest (G : Graph) (F : Forest) : Prop where
  nodes (v) : F.Node v ↔ G.V v
  edges {u v} : F.parent v = some u → G.Adj v u
  shortest {root v k} : F.parent root = none → G.Walk root v k →
    F.Ancestor root v ∧ F.depth v ≤ k + 1

/-- Each entry of the list is followed by its parent. -/
def Forest.VerticalPath (F : Forest) (path : List Nat) : Prop :=
  ∀ i (h : i + 1 < path.length), F.parent path[i] = some path[i + 1]

/-! ## Subgraphs and minors -/

/-- `f` maps `H` onto a subgraph of `G`, which need not be induced. -/
structure Graph.SubgraphEmbedding (H G : Graph) (f : Nat → Nat) : Prop where
  vertices {v} : H.V v → G.V (f v)
  injective {u v} : H.V u → H.V v → f u = f v → u = v
  edges {u v} : H.Adj u v → G.Adj (f u) (f v)

/-- `f` renames the vertices of `H` to those of `G`. -/
structure Graph.Isomorphism (H G : Graph) (f : Nat → Nat) : Prop
    extends H.SubgraphEmbedding G f where
  onto {w} : G.V w → ∃ v, H.V v ∧ f v = w
  induced {u v} : H.V u → H.V v → G.Adj (f u) (f v) → H.Adj u v

/-- Each vertex of `H` has a connected branch set in `G`. These are disjoint, and an edge of `G`
joins those of adjacent vertices. -/
structure Graph.MinorModel (H G : Graph) (branch : Nat → VertexSet) : Prop where
  connected {x} : H.V x → G.Connected (branch x)
  disjoint {x y v} : H.V x → H.V y → branch x v → branch y v → x = y
  edges {x y} : H.Adj x y → ∃ u v, branch x u ∧ branch y v ∧ G.Adj u v

def Graph.MinorOf (H G : Graph) : Prop := ∃ branch, H.MinorModel G branch

/-! ## Embeddings in surfaces -/

/-- `S` has exactly `k` elements. -/
def Count {α : Type} (S : α → Prop) (k : Nat) : Prop :=
  ∃ list : List α, list.Nodup ∧ list.length = k ∧ ∀ a, a ∈ list ↔ S a

/-- `Orbit R a b`: steps of `R`, taken in either direction, lead from `a` to `b`. -/
inductive Orbit {α : Type} (R : α → α → Prop) : α → α → Prop
  | refl {a} : Orbit R a a
  | step {a b c} : Orbit R a b → R b c ∨ R c b → Orbit R a c

/-- The elements of `S` lie in exactly `k` orbits. -/
def Orbits {α : Type} (S : α → Prop) (R : α → α → Prop) (k : Nat) : Prop :=
  Count (fun orbit => ∃ a, S a ∧ Orbit R a = orbit) k

/-- A graph with a cyclic order of each vertex's neighbors, and a half twist in some edges. -/
structure Embedding where
  graph : Graph
  rotation : Nat → List Nat
  twisted : Nat → Nat → Bool
  neighbors {v u} : u ∈ rotation v ↔ graph.Adj v u
  once (v) : (rotation v).Nodup
  symm (u v) : twisted u v = twisted v u

/-- One side of an edge at one of its ends: the side after it in the rotation, or the one before. -/
structure Flag where
  vertex : Nat
  neighbor : Nat
  after : Bool

/-- The border of a face runs along a side of an edge, and then round a corner to the next edge. -/
inductive Embedding.Border (E : Embedding) : Flag → Flag → Prop
  | edge {u v side} : E.graph.Adj u v →
    E.Border ⟨u, v, side⟩ ⟨v, u, if E.twisted u v then side else !side⟩
  | corner {v u w} (i : Nat) : (E.rotation v)[i]? = some u →
    (E.rotation v)[(i + 1) % (E.rotation v).length]? = some w → E.Border ⟨v, u, true⟩ ⟨v, w, false⟩

/-- The faces are the orbits of flags, and one for each vertex without edges. -/
def Embedding.Faces (E : Embedding) (faces : Nat) : Prop :=
  ∃ k l, Orbits (fun flag => E.graph.Adj flag.vertex flag.neighbor) E.Border k ∧
    Count (fun v => E.graph.V v ∧ E.rotation v = []) l ∧ faces = k + l

/-- With `c` components, `n` vertices, `m` edges and `f` faces, it is 2c - n + m - f. -/
def Embedding.EulerGenus (E : Embedding) (genus : Int) : Prop :=
  ∃ c n m f, Orbits E.graph.V E.graph.Adj c ∧ Count E.graph.V n ∧
    Count (fun (u, v) => u < v ∧ E.graph.Adj u v) m ∧ E.Faces f ∧ genus = 2 * c - n + m - f

/-- Turning some vertices over removes every twist. -/
def Embedding.Orientable (E : Embedding) : Prop :=
  ∃ turned : Nat → Bool, ∀ u v, E.graph.Adj u v → E.twisted u v = (turned u != turned v)

/-- `part` is the embedding that the subgraph `H` inherits from `E`. -/
structure Embedding.Restriction (E : Embedding) (H : Graph) (part : Embedding) : Prop where
  graph : part.graph = H
  rotation (v) : (part.rotation v).Sublist (E.rotation v)
  twisted : part.twisted = E.twisted

/-- In each component, the subgraph `K` is connected, has one face and carries the whole genus. -/
structure Embedding.CutGraph (E : Embedding) (K : Graph) : Prop where
  subgraph : K.SubgraphEmbedding E.graph id
  component {v} : E.graph.V v → ∃ whole cut genus,
    E.Restriction (E.graph.induce (Orbit E.graph.Adj v)) whole ∧
    E.Restriction (K.induce (Orbit E.graph.Adj v)) cut ∧
    cut.graph.Connected cut.graph.V ∧ cut.Faces 1 ∧ cut.EulerGenus genus ∧ whole.EulerGenus genus

/-! ## Near-embeddings and torsos -/

/-- A path decomposition whose `j`-th bag holds the `j`-th boundary vertex. -/
structure Vortex where
  boundary : List Nat
  bag : Nat → List Nat
  nonempty : boundary ≠ []
  length {j v} : v ∈ bag j → j < boundary.length
  anchors {j v} : boundary[j]? = some v → v ∈ bag j
  intervals {i j k v} : i ≤ j → j ≤ k → v ∈ bag i → v ∈ bag k → v ∈ bag j

/-- An embedding of `G` but for apices and disjoint vortices. In place of each vortex, the drawing
has a new vertex, its hub, whose rotation is the boundary. It may have edges that `G` lacks. -/
structure Graph.NearEmbedding (G : Graph) where
  apices : List Nat
  vortices : Nat
  vortex : Fin vortices → Vortex
  hub : Fin vortices → Nat
  drawing : Embedding
  apex_mem {v} : v ∈ apices → G.V v
  bag_mem {i j v} : v ∈ (vortex i).bag j → G.V v ∧ v ∉ apices
  disjoint {i j i' j' v} : v ∈ (vortex i).bag j → v ∈ (vortex i').bag j' → i = i'
  hubs (i) : ¬ G.V (hub i) ∧ drawing.rotation (hub i) = (vortex i).boundary
  drawn (v) : drawing.graph.V v ↔ (∃ i, hub i = v) ∨
    G.V v ∧ v ∉ apices ∧ ∀ i j, v ∈ (vortex i).bag j → v ∈ (vortex i).boundary
  edges {u v} : G.Adj u v → u ∈ apices ∨ v ∈ apices ∨ drawing.graph.Adj u v ∨
    ∃ i j, u ∈ (vortex i).bag j ∧ v ∈ (vortex i).bag j

/-- At most `a` apices, `q` vortices of width `w`, and Euler genus `g`. -/
structure Graph.NearEmbedding.AtMost {G : Graph} (N : G.NearEmbedding) (a q w : Nat) (g : Int) :
    Prop where
  apices : N.apices.length ≤ a
  vortices : N.vortices ≤ q
  width (i j) : ((N.vortex i).bag j).length ≤ w + 1
  genus : ∃ genus ≤ g, N.drawing.EulerGenus genus

/-- No bag shares more than `k` vertices with its parent's. -/
def Graph.TreeDecomposition.AdhesionAtMost {G : Graph} (D : G.TreeDecomposition) (k : Nat) : Prop :=
  ∀ s t, D.tree.parent t = some s → (D.bag t).countP (· ∈ D.bag s) ≤ k

/-- The subgraph on a bag, in which what it shares with each adjacent bag is made a clique. -/
def Graph.TreeDecomposition.torso {G : Graph} (D : G.TreeDecomposition) (t : Nat) : Graph where
  V v := v ∈ D.bag t
  Adj u v := u ∈ D.bag t ∧ v ∈ D.bag t ∧ u ≠ v ∧
    (G.Adj u v ∨ ∃ s, D.tree.graph.Adj s t ∧ u ∈ D.bag s ∧ v ∈ D.bag s)
  finite := ⟨(D.bag t).sum + 1, by induction D.bag t <;> grind⟩
  symm := by have := @G.symm; grind
  irrefl h := h.2.2.1 rfl
  left_mem h := h.1

end Verified
