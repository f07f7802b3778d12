import Verified.Input.Pace
import Verified.Kinds.TreeDecomposition
import Verified.Kinds.TreedepthForest

/-! The checks of a .td and of a .tree. -/

namespace Verified.Pace

/-- The file's bags, on a tree with exactly the file's edges, decompose `G`. -/
def Decomposition.Claim (G : Graph) (file : Decomposition) (width : Int) : Prop :=
  ∃ D : G.TreeDecomposition, (∀ t, D.bag t = (file.bags.getD t #[]).toList) ∧
    D.tree.graph = file.tree.toGraph ∧ D.WidthAtMost width

/-- The file's parents are a treedepth forest of `G`, no deeper than the file says. -/
def Forest.Claim (G : Graph) (file : Forest) : Prop :=
  ∃ F : Verified.Forest, (∀ v, F.parent v = file.parents.getD v none) ∧
    G.TreedepthForest F ∧ F.DepthAtMost file.depth

/-- Strips leaves until only node 0 is left, from `t` on and then from each node below `left`.
`edge` is the exclusive or of the indices of a node's remaining edges, so a leaf's is its last. -/
private def strip (tails heads degree edge : Array Nat) (t left : Nat) : (fuel : Nat) → Array Nat
  | 0 => edge
  | fuel + 1 =>
    if t != 0 && degree.getD t 0 == 1 then
      let i := edge.getD t 0
      let s := tails.getD i 0 + heads.getD i 0 - t
      strip tails heads ((degree.setIfInBounds t 0).modify s (· - 1)) (edge.modify s (· ^^^ i))
        s left fuel
    else if left == 0 then edge
    else strip tails heads degree edge (left - 1) (left - 1) fuel

/-- If the graph is a tree, the index of each node's edge towards node 0. No proof relies on it. -/
def edgesUp (tree : ArrayGraph) : Array Nat :=
  let overEnds (change : Nat → Nat → Nat) := tree.tails.size.fold (init := .replicate tree.n 0)
    fun i _ (table : Array Nat) =>
      (table.modify tree.tails[i] (change i)).modify (tree.heads.getD i 0) (change i)
  strip tree.tails tree.heads (overEnds fun _ => (· + 1)) (overEnds (· ^^^ ·)) 0 tree.n (2 * tree.n)

/-- Each node's parent, once it is confirmed that these pairs are exactly the edges. -/
def rooted (tree : ArrayGraph) : Check (Array (Option Nat)) := do
  require (tree.tails.size ≤ tree.n - 1) "tree-decomposition.acyclic"
  require (tree.n - 1 ≤ tree.tails.size) "tree-decomposition.one-tree"
  let up := edgesUp tree
  let parents := Array.ofFn (n := tree.n) fun ⟨t, _⟩ => do
    guard (t != 0)
    let u ← tree.tails[up.getD t 0]?
    let v ← tree.heads[up.getD t 0]?
    if u == t then some v else if v == t then some u else none
  require (tree.allListed fun s t =>
    (parents.getD t none).any (· == s) || (parents.getD s none).any (· == t))
    "tree-decomposition.acyclic"
  return parents

theorem rooted_sound {tree parents} (h : rooted tree = .ok parents) : parents.size = tree.n ∧
    (∀ s t, parents.getD t none = some s → (s, t) ∈ tree.pairs ∨ (t, s) ∈ tree.pairs) ∧
    ∀ s t, tree.toGraph.Adj s t → parents.getD t none = some s ∨ parents.getD s none = some t := by
  simp only [rooted, bind_ok, exists_unit, require_ok, pure_ok] at h
  obtain ⟨-, -, edges, same⟩ := h
  rw [same] at edges
  refine ⟨by simp [← same], fun s t parent => ?_, fun s t edge => ?_⟩
  · subst same
    clear edges
    have listed {i : Nat} {u v} (hu : tree.tails[i]? = some u) (hv : tree.heads[i]? = some v) :
        (u, v) ∈ tree.pairs :=
      Array.mem_of_getElem? (Array.getElem?_zip_eq_some.2 ⟨hu, hv⟩)
    by_cases inside : t < tree.n <;> simp [inside, Option.bind_eq_some_iff] at parent
    obtain ⟨-, u, hu, v, hv, parent⟩ := parent
    have := listed hu hv
    grind
  · simpa [Option.any_eq_true, or_comm] using ArrayGraph.allListed_sound edges edge

def Decomposition.check (g : ArrayGraph) (file : Decomposition) : Check Int := do
  TreeDecomposition.check g ⟨file.bags, ← rooted file.tree⟩

private theorem one_parent_each {g c width} (h : TreeDecomposition.check g c = .ok width) :
    c.parents.size = c.bags.size := by
  simp only [TreeDecomposition.check, TreeDecomposition.checkOn, bind_ok, require_ok] at h
  exact h.elim fun _ h => beq_iff_eq.1 h.1

theorem Decomposition.check_sound {g file width} (h : check g file = .ok width) :
    Claim g.toGraph file width := by
  obtain ⟨parents, rooting, h⟩ := bind_ok.1 h
  obtain ⟨size, listed, edges⟩ := rooted_sound rooting
  obtain ⟨D, describes, narrow⟩ := TreeDecomposition.check_sound h
  have nodes (t) : D.tree.Node t ↔ t < file.tree.n := by
    rw [describes.node, ← one_parent_each h, size]
  refine ⟨D, describes.bag, Graph.ext nodes fun s t => ⟨fun edge => ?_, fun edge => ?_⟩, narrow⟩
  · refine ⟨(nodes s).1 (D.tree.graph.left_mem edge), (nodes t).1 (D.tree.graph.right_mem edge),
      D.tree.graph.ne_of_adj edge, ?_⟩
    rcases edge with parent | parent <;> rw [describes.parent] at parent
    · exact listed _ _ parent
    · exact (listed _ _ parent).symm
  · simpa only [Forest.graph, describes.parent] using edges s t edge

def Forest.check (g : ArrayGraph) (file : Forest) : Check Unit := do
  let figures ← TreedepthForest.check g { parents := file.parents }
  require (figures.depth == file.depth) "treedepth-forest.depth"

theorem Forest.check_sound {g file} (h : check g file = .ok ()) : Claim g.toGraph file := by
  simp only [check, bind_ok, require_ok, beq_iff_eq] at h
  obtain ⟨figures, h, same⟩ := h
  obtain ⟨-, F, parents, forest, depth⟩ := TreedepthForest.check_sound h
  rw [Graph.induce_eq_self (by simp)] at forest
  exact ⟨F, parents, forest, same ▸ depth⟩

end Verified.Pace
