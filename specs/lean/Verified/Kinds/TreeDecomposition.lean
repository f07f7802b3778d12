import Verified.Basic.Arrays
import Verified.Basic.Preorder
import Verified.Kind

namespace Verified.TreeDecomposition

structure Certificate where
  bags : Array (Array Nat)
  parents : Array (Option Nat)

def fields : Fields Certificate := return { bags := ← field "bags", parents := ← field "parents" }

instance : Decode Certificate := .object fields

structure Certificate.Describes (c : Certificate) {G : Graph} (D : G.TreeDecomposition) : Prop where
  node (t) : D.tree.Node t ↔ t < c.bags.size
  parent (t) : D.tree.parent t = c.parents.getD t none
  bag (t) : D.bag t = (c.bags.getD t #[]).toList

def Claim (G : Graph) (c : Certificate) (width : Int) : Prop :=
  ∃ D : G.TreeDecomposition, c.Describes D ∧ D.WidthAtMost width

theorem Claim.treewidth {G c width} (h : Claim G c width) : G.TreewidthAtMost width :=
  h.imp fun _ => And.right

/-- For each vertex, the first node in `order` that holds it. The proof does not rely on this. -/
def homes (n : Nat) (bags : Array (Array Nat)) (order : Array Nat) : Array Nat :=
  order.foldr (init := .replicate n bags.size) fun t home =>
    (bags.getD t #[]).foldl (·.setIfInBounds · t) home

/-- Checks a decomposition of the subgraph that the kept vertices induce, and gives its width. -/
@[specialize] def checkOn (g : ArrayGraph) (keep : Nat → Bool) (c : Certificate) : Check Int := do
  let count := c.bags.size
  require (c.parents.size == count) "tree-decomposition.parent-count"
  require (c.parents.all (·.all (· < count))) "tree-decomposition.parents"
  let root := c.parents.findIdx (·.isNone)
  require (count.all fun t _ => (c.parents.getD t none).isSome || t == root)
    "tree-decomposition.one-tree"
  let layout := Preorder.ofParents c.parents
  require (layout.depthsFit c.parents) "tree-decomposition.acyclic"
  require (c.bags.all (·.all fun v => v < g.n && keep v)) "tree-decomposition.bag-vertices"
  let bags := c.bags.map sorted
  require (bags.all increasing) "tree-decomposition.bag-repeats"
  let holds (t v : Nat) := search (bags.getD t #[]) v
  let home := homes g.n bags layout.order
  require (count.all fun t _ => c.bags[t].all fun v =>
    home.getD v 0 == t || (c.parents.getD t none).any (holds · v))
    "tree-decomposition.vertex-connected"
  require (g.n.all fun v _ => !keep v || holds (home.getD v 0) v)
    "tree-decomposition.vertex-covered"
  -- Two subtrees meet exactly when one holds the top of the other.
  require (g.allListed fun u v =>
    !(keep u && keep v) || holds (home.getD u 0) v || holds (home.getD v 0) u)
    "tree-decomposition.edge-covered"
  return largest c.bags - 1

def check (g : ArrayGraph) (c : Certificate) : Check Int := checkOn g (fun _ => true) c

theorem checkOn_sound {g keep c width} (h : checkOn g keep c = .ok width) :
    Claim (g.toGraph.induce (keep ·)) c width := by
  simp only [checkOn, bind_ok, exists_unit, require_ok, pure_ok, all_below, beq_iff_eq] at h
  obtain ⟨count, parents, oneRoot, fit, vertices, -, climb, covered, edges, rfl⟩ := h
  generalize homes .. = home at climb covered edges
  have holds {t v} (h : search ((c.bags.map sorted).getD t #[]) v) :
      t < c.bags.size ∧ v ∈ (c.bags.getD t #[]).toList := by
    have := mem_of_search h
    by_cases inside : t < c.bags.size <;> simp [inside] at this ⊢
    exact this
  have atHome {v} (h : (g.toGraph.induce (keep ·)).V v) :=
    holds (t := home.getD v 0) (v := v) (by simpa [show keep v from h.2] using covered v h.1)
  let tree := Preorder.forest fit (· < c.bags.size) (by omega) fun s t parent => by
    have inside : t < c.parents.size := by clear climb covered edges holds atHome oneRoot; grind
    have := Array.all_eq_true.1 parents t inside
    simp [inside] at parent
    exact ⟨count ▸ inside, by simpa [parent] using this⟩
  refine ⟨⟨tree, fun t => (c.bags.getD t #[]).toList, ?_, ?_, ?_, ?_⟩,
    ⟨fun _ => .rfl, fun _ => rfl, fun _ => rfl⟩, by omega, ?_⟩
  · intro s t hs ht (rs : c.parents.getD s none = none) (rt : c.parents.getD t none = none)
    have hs := oneRoot s hs
    have ht := oneRoot t ht
    simp only [rs, rt, Option.isSome_none, Bool.false_or, beq_iff_eq] at hs ht
    omega
  · intro t v (node : t < _) mem
    simpa using Array.all_eq_true'.1 (Array.all_eq_true.1 vertices t node) v
      (by simpa [node] using mem)
  · intro v hv
    refine Forest.connected_of_top _ (atHome hv).1 (atHome hv) fun t ⟨(node : t < _), mem⟩ ne => ?_
    have := Array.all_eq_true'.1 (climb t node) v (by simpa [node] using mem)
    simp only [Bool.or_eq_true, beq_iff_eq, Option.any_eq_true] at this
    obtain ⟨s, parent, found⟩ := this.resolve_left ne.symm
    exact ⟨s, parent, holds found⟩
  · intro u v edge
    have hu := atHome (Graph.left_mem _ edge)
    have hv := atHome (Graph.right_mem _ edge)
    have := ArrayGraph.allListed_sound edges edge.1
    simp only [show keep u from edge.2.1, show keep v from edge.2.2, Bool.and_self, Bool.not_true,
      Bool.false_or, Bool.or_eq_true] at this
    rcases this with (found | found) | (found | found)
    · exact ⟨_, hu.1, hu.2, (holds found).2⟩
    · exact ⟨_, hv.1, (holds found).2, hv.2⟩
    · exact ⟨_, hv.1, (holds found).2, hv.2⟩
    · exact ⟨_, hu.1, hu.2, (holds found).2⟩
  · intro t (node : t < _)
    simpa [node] using size_le_largest node

theorem check_sound {g c width} (h : check g c = .ok width) : Claim g.toGraph c width :=
  Graph.induce_eq_self (G := g.toGraph) (fun _ _ => rfl) ▸ checkOn_sound h

def kind : Kind where
  name := "tree-decomposition"
  Certificate
  Figures := Int
  fields
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence width := s!"a tree decomposition of width {width}"
  facts width := [("width", toString width)]

end Verified.TreeDecomposition
