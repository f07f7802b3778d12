import Std.Data.TreeMap
import Verified.Kinds.LayeredPartition.VerticalPaths
import Verified.Kinds.TreeDecomposition

namespace Verified.LayeredPartition

structure Certificate where
  parts : Array (Array Nat)
  layers : Array Int
  decomposition : TreeDecomposition.Certificate

def fields : Fields Certificate := return {
  parts := ← field "parts", layers := ← field "layers", decomposition := ← field "decomposition" }

structure Figures where
  parts : Nat
  width : Int
  layeredWidth : Nat
  verticalPaths : Option Nat

def Certificate.layer (c : Certificate) (v : Nat) : Int := c.layers.getD v 0

structure Claim (G : Graph) (c : Certificate) (figures : Figures) : Prop where
  partition : G.Partition (Parts.lists c.parts)
  count : figures.parts = c.parts.size
  layering : G.Layering c.layer
  decomposition :
    TreeDecomposition.Claim (G.quotient (Parts.lists c.parts)) c.decomposition figures.width
  layeredWidth : LayeredWidthAtMost (Parts.lists c.parts) c.layer figures.layeredWidth
  verticalPaths (k : Nat) : figures.verticalPaths = some k →
    ∃ F, G.BreadthFirstForest F ∧ (∀ v, G.V v → F.depth v = c.layer v + 1) ∧
      ∀ part ∈ Parts.lists c.parts, ∃ paths : List (List Nat),
        paths.flatten = part ∧ paths.length ≤ k ∧ ∀ path ∈ paths, F.VerticalPath path

@[inline] def most {α} (items : List α) (value : α → Nat) : Nat :=
  items.foldr (fun item => max (value item)) 0

theorem le_most {α} {items : List α} {item} (value) (mem : item ∈ items) :
    value item ≤ most items value := by
  induction mem <;> simp only [most, List.foldr_cons] at * <;> omega

def tally (items : List Int) : Std.TreeMap Int Nat :=
  items.foldr (init := ∅) fun l counts => counts.insert l (counts.getD l 0 + 1)

theorem count_le_most (items : List Int) (l : Int) :
    items.count l ≤ most (tally items).toList (·.2) := by
  have : (tally items).getD l 0 = items.count l := by
    unfold tally
    induction items with
    | nil => simp
    | cons a _ ih => by_cases h : a = l <;> simp [Std.TreeMap.getD_insert, h, ih]
  rw [← this, Std.TreeMap.getD_eq_getD_getElem?]
  cases found : (tally items)[l]? with
  | none => simp
  | some k =>
    exact le_most (item := (l, k)) (·.2) (Std.TreeMap.mem_toList_iff_getElem?_eq_some.2 found)

def check (g : ArrayGraph) (c : Certificate) : Check Figures := do
  let count := c.parts.size
  let owner ← Parts.check g.n c.parts
  require (c.layers.size == g.n) "layered-partition.layers"
  require (g.allEdges fun u v => c.layer u ≤ c.layer v + 1) "layered-partition.edges"
  require (c.decomposition.bags.all (·.all (· < count))) "layered-partition.bags"
  let width ← TreeDecomposition.check (Parts.quotient g count owner) c.decomposition
  let parts := Parts.lists c.parts
  let neighbors := g.neighbors
  let parents := chooseParents neighbors c.layer c.parts
  return {
    parts := count, width
    layeredWidth := most parts fun part => most (tally (part.map c.layer)).toList (·.2)
    verticalPaths := if breadthFirst g neighbors c.layer parents
      then some (most parts fun part => (runs (parents.getD · none) part).length) else none }

theorem check_sound {g c figures} (h : check g c = .ok figures) : Claim g.toGraph c figures := by
  simp only [check, bind_ok, exists_unit, require_ok, pure_ok, ArrayGraph.allEdges_iff,
    decide_eq_true_eq] at h
  obtain ⟨owner, parts, -, layering, -, width, decomposition, rfl⟩ := h
  obtain ⟨disjoint, partition⟩ := Parts.check_sound parts
  refine ⟨partition, rfl, layering,
    disjoint.toGraph_quotient ▸ TreeDecomposition.check_sound decomposition,
    fun part mem l => Nat.le_trans (count_le_most _ l)
      (le_most (fun part => most (tally (part.map c.layer)).toList (·.2)) mem), fun k h => ?_⟩
  obtain ⟨valid, h⟩ := Option.ite_none_right_eq_some.1 h
  obtain ⟨F, forest, depths, parent⟩ := breadthFirst_sound layering valid
  rw [← parent] at h
  cases h
  exact ⟨F, forest, depths, fun part mem => ⟨_, (runs_spec F part).1,
    le_most (fun part => (runs F.parent part).length) mem, (runs_spec F part).2⟩⟩

def kind : Kind where
  name := "layered-partition"
  Certificate
  Figures
  fields
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence f := s!"a partition into {f.parts} parts of layered width {f.layeredWidth}, " ++
    s!"whose quotient has treewidth at most {f.width}" ++
    f.verticalPaths.elim "" (s!"; each part is at most {·} vertical paths of a BFS forest")
  facts f := [("parts", toString f.parts), ("width", toString f.width),
    ("layered_width", toString f.layeredWidth)] ++
    f.verticalPaths.toList.map fun k => ("vertical_paths", toString k)

end Verified.LayeredPartition
