import Verified.Basic.Ball
import Verified.Basic.Work
import Verified.Kinds.CenteredColoring.Climbing
import Verified.Kinds.CenteredColoring.Goal
import Verified.Kinds.TreeDecomposition

/-! The rule `skeleton` (Lemmas 12, 14 and 15), and what `torsos` shares with it. -/

namespace Verified.CenteredColoring

/-- A tree decomposition, with the node whose margin holds each vertex. -/
structure Skeleton where
  bags : Array (Array Nat)
  homes : Array Nat

namespace Skeleton

@[inline] def home (s : Skeleton) (v : Nat) : Nat := s.homes.getD v 0

def margin (s : Skeleton) (t : Nat) : Array Nat := (s.bags.getD t #[]).filter (s.home · == t)

def adhesion (s : Skeleton) (t : Nat) : Array Nat := (s.bags.getD t #[]).filter (s.home · != t)

structure Describes (s : Skeleton) {G : Graph} (D : G.TreeDecomposition) : Prop where
  node {t} : D.tree.Node t ↔ t < s.bags.size
  bag {t v} : v ∈ D.bag t ↔ v ∈ s.bags.getD t #[]
  homes : D.Homes s.home

variable {s : Skeleton} {G : Graph} {D : G.TreeDecomposition} {t v : Nat}

theorem Describes.mem_margin (h : s.Describes D) (hv : G.V v) : v ∈ s.margin (s.home v) :=
  Array.mem_filter.2 ⟨h.bag.1 (h.homes.mem hv), beq_self_eq_true _⟩

theorem Describes.mem_adhesion (h : s.Describes D) (mem : v ∈ D.bag t) (ne : s.home v ≠ t) :
    v ∈ s.adhesion t :=
  Array.mem_filter.2 ⟨h.bag.1 mem, bne_iff_ne.2 ne⟩

def check (g : ArrayGraph) (c : TreeDecomposition.Certificate) : Check Skeleton := do
  let _ ← TreeDecomposition.check g c
  let bags := c.bags.map sorted
  let margins := c.bags.mapIdx fun t bag =>
    bag.filter fun v => !(c.parents.getD t none).any fun s => search (bags.getD s #[]) v
  let homes := margins.size.fold (init := .replicate g.n 0) fun t _ homes =>
    margins[t].foldl (·.setIfInBounds · t) homes
  require (margins.size.all fun t _ => margins[t].all (homes.getD · 0 == t))
    "tree-decomposition.vertex-connected"
  return { bags := c.bags, homes }

theorem check_sound {g c} (h : check g c = .ok s) : ∃ D : g.toGraph.TreeDecomposition,
    s.Describes D ∧ ∀ t, D.tree.parent t = c.parents.getD t none := by
  simp only [check, bind_ok, exists_unit, require_ok, pure_ok, all_below] at h
  generalize Nat.fold .. = homes at h
  obtain ⟨_, checked, margins, rfl⟩ := h
  obtain ⟨D, describes, -⟩ := TreeDecomposition.check_sound checked
  have bag {t v} : v ∈ D.bag t ↔ v ∈ c.bags.getD t #[] := by
    simp only [describes.bag, Array.mem_def]
  refine ⟨D, ⟨describes.node _, bag, .of_margins fun t v node mem => ?_⟩, describes.parent⟩
  have lt := (describes.node t).1 node
  refine Classical.or_iff_not_imp_right.2 fun absent => beq_iff_eq.1 <|
    Array.all_eq_true'.1 (margins t (by simpa using lt)) v ?_
  rw [Array.getElem_mapIdx, Array.mem_filter, Bool.not_eq_true', ← Bool.not_eq_true,
    Option.any_eq_true, ← describes.parent]
  refine ⟨by simpa [lt] using bag.1 mem, fun ⟨s, parent, found⟩ => absent ⟨s, parent, bag.2 ?_⟩⟩
  simpa [(describes.node s).1 (D.tree.parent_mem parent).2] using mem_of_search found

/-- For each node, the homes of its adhesion set. -/
def arcs (s : Skeleton) : Array (Array Nat) :=
  (Array.range s.bags.size).map fun t => (s.adhesion t).map s.home

/-- Requires that the ends of each path of 1 to `p` arcs differ in label. -/
def checkApart (s : Skeleton) (p : Nat) (labels : Array Int) (condition : String) : Check Unit :=
  let arcs := s.arcs
  let starts := (List.range s.bags.size).filter fun t => !(s.margin t).isEmpty
  StateT.run' (s := 200000000 + 1000 * s.bags.size) <| starts.foldlM (init := ()) fun _ t => do
    let reached := (Ball.grow arcs (fun _ => true) p ⟨∅, [t]⟩).seen.toList
    spend reached.length
    (require (reached.all (labels.getD · 0 != labels.getD t 0)) condition : Work Unit)

theorem checkApart_sound {p labels condition u} (h : s.checkApart p labels condition = .ok u)
    (describes : s.Describes D) : D.Apart s.home p (labels.getD · 0) := by
  intro path k short vertices arcs
  have node (i) (le : i ≤ k) := describes.node.1 (describes.homes.node (vertices i (by omega)))
  have all := (Work.Ensures.run (.foldlM (P := fun _ => True) trivial fun _ t _ _ =>
    .skip fun _ => .imp .lift fun _ ok => ⟨trivial, require_ok.1 ok⟩ :
    Work.Ensures _ fun _ => True ∧ ∀ t ∈ (_ : List Nat),
      (Ball.grow s.arcs (fun _ => true) p ⟨∅, [t]⟩).seen.toList.all
        (labels.getD · 0 != labels.getD t 0)) h).2
  refine bne_iff_ne.1 (List.all_eq_true.1 (all (s.home (path 0)) ?_) _
    (Std.HashSet.mem_toList.2 ?_))
  · refine List.mem_filter.2 ⟨List.mem_range.2 (node 0 (by omega)), ?_⟩
    simpa using Array.ne_empty_of_mem (describes.mem_margin (vertices 0 (by omega)))
  · refine Ball.path_mem_grow (by simp [Ball.Sound]) (fun i => s.home (path i)) (.inr (.head _))
      short fun i le => ⟨?_, rfl⟩
    simpa [Skeleton.arcs, node i le] using
      ⟨_, describes.mem_adhesion (arcs i le).1 (arcs i le).2, rfl⟩

end Skeleton

def checkSkeleton (goal : Goal) (c : TreeDecomposition.Certificate) : Check Citations := do
  let s ← Skeleton.check goal.graph c
  require (s.bags.size.all fun t _ => (s.margin t).size ≤ 1) "skeleton.margins"
  let labels := (Array.range s.bags.size).map fun t => goal.color ((s.margin t).getD 0 0)
  s.checkApart goal.p labels "skeleton.reach"
  return []

theorem checkSkeleton_sound {goal c citations} (h : checkSkeleton goal c = .ok citations) :
    goal.Holds := by
  simp only [checkSkeleton, bind_ok, exists_unit, require_ok, all_below, decide_eq_true_eq] at h
  obtain ⟨s, checked, single, apart, -⟩ := h
  obtain ⟨D, describes, -⟩ := Skeleton.check_sound checked
  intro S connected
  have node {v} (hv : S v) := describes.node.1 (describes.homes.node (connected.mem hv))
  have only {v} (hv : S v) : (s.margin (s.home v)).getD 0 0 = v := by
    obtain ⟨i, lt, same⟩ := Array.getElem_of_mem (describes.mem_margin (connected.mem hv))
    obtain rfl : i = 0 := by have := single _ (node hv); omega
    simpa [lt] using same
  refine (describes.homes.climb connected (color := goal.color)
    (Skeleton.checkApart_sound apart describes) fun u v hu hv same => ?_).imp_right ?_
  · rw [← only hu, ← only hv] at same
    simpa [node hu, node hv] using same
  · exact fun ⟨x, hx, _, top⟩ => ⟨x, hx, fun u hu same => by
      rw [← only hu, top u x hu hx same rfl, only hx]⟩

end Verified.CenteredColoring
