import Verified.Basic.ArrayGraph
import Verified.Basic.Check
import Verified.Basic.Colors

/-! What a step of a derivation must show, and what it may ask of its premises. -/

namespace Verified.CenteredColoring

/-- A step's graph and colors. Its vertices are numbered by their places in the step's list. -/
structure Goal where
  p : Nat
  graph : ArrayGraph
  colors : Array Int

@[inline] def Goal.color (goal : Goal) : Coloring := (goal.colors.getD · 0)

def Goal.Holds (goal : Goal) : Prop := goal.graph.toGraph.Centered goal.p goal.color

/-- A rule asks that step `premise` color the graph of the `pairs` within `members`, and that on
each `cell` of the vertices in `scope`, a vertex's color fix the premise's color of its `image`.
All of these are in the numbering of the citing step. -/
structure Citation where
  premise : Nat
  members : Array Nat
  pairs : Array (Nat × Nat)
  scope : Array Nat := members
  cell : Nat → Int := fun _ => 0
  image : Nat → Nat := id
  /-- The name of the condition on the colors. -/
  condition : String

def Citation.Joins (c : Citation) (u v : Nat) : Prop := (u, v) ∈ c.pairs ∨ (v, u) ∈ c.pairs

/-- The set maps into the premise's graph, and the premise's colors are of use on it. -/
structure Citation.Covers (c : Citation) (color : Coloring) (H : Graph) (S : VertexSet) : Prop where
  vertices (v) : S v → v ∈ c.scope ∧ c.image v ∈ c.members
  edges (u v) : S u → S v → H.Adj u v → c.image u = c.image v ∨ c.Joins (c.image u) (c.image v)
  colors (u v) : S u → S v → color u = color v →
    c.cell u = c.cell v ∧ (c.image u = c.image v → u = v)

/-- What a rule gains from a citation. -/
def Citation.Met (c : Citation) (goal : Goal) : Prop :=
  ∀ (H : Graph) S, H.Connected S → c.Covers goal.color H S → Good goal.p goal.color S

/-- A rule's citations. Each is built only in its turn, since together they can be very large. -/
abbrev Citations := List (Unit → Citation)

def Citations.Met (citations : Citations) (goal : Goal) : Prop :=
  ∀ c ∈ citations, (c ()).Met goal

@[inline] def citeEach (count : Nat) (citation : Nat → Citation) : Citations :=
  (List.range count).map fun i _ => citation i

theorem Citations.Met.each {count citation goal} (h : (citeEach count citation).Met goal) {i}
    (lt : i < count) : (citation i).Met goal :=
  h _ (List.mem_map.2 ⟨i, List.mem_range.2 lt, rfl⟩)

theorem Citations.Met.only {c goal} (h : Citations.Met [fun _ => c] goal) : c.Met goal :=
  h _ (.head _)

/-- The edges at the members that pass the test. Listing each only once keeps the graphs of a long
derivation from doubling. -/
@[inline] def edgesAt (adjacency : Array (Array Nat)) (members : Array Nat)
    (test : Nat → Nat → Bool := (· < ·)) : Array (Nat × Nat) :=
  members.flatMap fun u => ((adjacency.getD u #[]).filter (test u)).map (u, ·)

theorem mem_edgesAt {g : ArrayGraph} {members test u v} (mem : u ∈ members)
    (edge : g.toGraph.Adj u v) (passes : test u v = true) :
    (u, v) ∈ edgesAt g.adjacency members test :=
  Array.mem_flatMap.2 ⟨u, mem, Array.mem_map.2
    ⟨v, Array.mem_filter.2 ⟨ArrayGraph.mem_adjacency.2 edge, passes⟩, rfl⟩⟩

theorem joined_in_edgesAt {g : ArrayGraph} {members u v} (hu : u ∈ members) (hv : v ∈ members)
    (edge : g.toGraph.Adj u v) :
    (u, v) ∈ edgesAt g.adjacency members ∨ (v, u) ∈ edgesAt g.adjacency members :=
  (Nat.lt_or_gt_of_ne (Graph.ne_of_adj _ edge)).imp
    (fun lt => mem_edgesAt hu edge (decide_eq_true lt))
    (fun lt => mem_edgesAt hv (Graph.symm _ edge) (decide_eq_true lt))

theorem mem_range_of_connected {g : ArrayGraph} {S v} (h : g.toGraph.Connected S) (hv : S v) :
    v ∈ Array.range g.n := Array.mem_range.2 (h.mem hv)

end Verified.CenteredColoring
