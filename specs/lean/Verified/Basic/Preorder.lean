import Verified.Basic.Check
import Verified.Basic.Forests

/-! A forest given by an array of parents. A search lays it out in preorder. The proofs say nothing
about that search: they use only tests on its result. -/

namespace Verified

structure Preorder where
  /-- The nodes, each before its descendants. -/
  order : Array Nat
  /-- A node's subtree takes the places from `start` up to, but not including, `stop`. -/
  start : Array Nat
  stop : Array Nat
  depth : Array Nat

namespace Preorder

/-- Links each node's children in a list. The roots are the children of the extra node `up.size`,
which also ends each list. -/
private def link (up : Array Nat) :
    (left : Nat) → (child sibling : Array Nat) → Array Nat × Array Nat
  | 0, child, sibling => (child, sibling)
  | t + 1, child, sibling =>
    let parent := up.getD t 0
    let sibling := sibling.setIfInBounds t (child.getD parent up.size)
    link up t (child.setIfInBounds parent t) sibling

/-- Enters `next`, a child of `t`, or leaves `t` if it has no more. -/
private def visit (up child sibling : Array Nat) (t next level : Nat)
    (order start stop depth : Array Nat) : (fuel : Nat) → Preorder
  | 0 => ⟨order, start, stop, depth⟩
  | fuel + 1 =>
    if next < up.size then
      let start := start.setIfInBounds next order.size
      visit up child sibling next (child.getD next 0) (level + 1) (order.push next) start stop
        (depth.setIfInBounds next (level + 1)) fuel
    else if t < up.size then
      visit up child sibling (up.getD t 0) (sibling.getD t 0) (level - 1) order start
        (stop.setIfInBounds t order.size) depth fuel
    else ⟨order, start, stop, depth⟩

def ofParents (parents : Array (Option Nat)) : Preorder :=
  let n := parents.size
  let up := parents.map (·.getD n)
  let (child, sibling) := link up n (.replicate (n + 1) n) (.replicate n n)
  let zeros := Array.replicate n 0
  visit up child sibling n (child.getD n n) 0 (.emptyWithCapacity n) zeros zeros zeros (2 * n)

variable {parents : Array (Option Nat)} {layout : Preorder}

/-- Roots have depth 1, and each other node is one deeper than its parent. -/
def depthsFit (parents : Array (Option Nat)) (layout : Preorder) : Bool :=
  parents.size.all fun t _ =>
    match parents[t] with
    | none => layout.depth.getD t 0 == 1
    | some s => layout.depth.getD t 0 == layout.depth.getD s 0 + 1

/-- The forest on any set of nodes that holds every child and every parent. -/
def forest (fit : depthsFit parents layout) (Node : VertexSet)
    (bound : ∀ t, Node t → t < parents.size)
    (closed : ∀ s t, parents.getD t none = some s → Node t ∧ Node s) : Forest where
  Node
  parent t := parents.getD t none
  depth t := layout.depth.getD t 0
  finite := ⟨_, bound⟩
  parent_mem := closed _ _
  depth_root {t} node root := by
    have inside := bound t node
    have root : parents[t] = none := by simpa [inside] using root
    simpa [root] using all_below.1 fit t inside
  depth_child {s t} parent := by
    have inside := bound t (closed s t parent).1
    have parent : parents[t] = some s := by simpa [inside] using parent
    simpa [parent] using all_below.1 fit t inside

/-- Each node is at its place. A subtree's run goes on with a child of its root, and is followed by
a sibling unless the parent's run ends too. -/
def runsFit (parents : Array (Option Nat)) (layout : Preorder) : Bool :=
  parents.size.all fun t _ =>
    let start := layout.start.getD t 0
    let stop := layout.stop.getD t 0
    let childAt (place parent : Nat) :=
      let child := layout.order.getD place 0
      layout.start.getD child 0 == place && (parents.getD child none).isEqSome parent
    layout.order.getD start 0 == t && start < stop && (stop ≤ start + 1 || childAt (start + 1) t) &&
      parents[t].all fun s => layout.stop.getD s 0 ≤ stop || childAt stop s

@[inline] def above (layout : Preorder) (s t : Nat) : Bool :=
  let place := layout.start.getD t 0
  layout.start.getD s 0 ≤ place && place < layout.stop.getD s 0

theorem ancestor_of_above {F : Forest} (fit : runsFit parents layout)
    (same : ∀ t, F.parent t = parents.getD t none) {s t} (hs : s < parents.size)
    (ht : t < parents.size) (h : layout.above s t) : F.Ancestor s t := by
  obtain ⟨start, hstart⟩ : ∃ f : Nat → Nat, ∀ t, layout.start.getD t 0 = f t := ⟨_, fun _ => rfl⟩
  obtain ⟨stop, hstop⟩ : ∃ f : Nat → Nat, ∀ t, layout.stop.getD t 0 = f t := ⟨_, fun _ => rfl⟩
  have inside {c p} (h : F.parent c = some p) : c < parents.size := by grind
  have own {t} (h : t < parents.size) : parents[t] = F.parent t := by simp [same, h]
  have isSome {o : Option Nat} {a} : o.isEqSome a ↔ o = some a := by
    cases o <;> simp [Option.isEqSome]
  simp only [runsFit, all_below, own, hstart, hstop, ← same, isSome, Bool.and_eq_true,
    Bool.or_eq_true, beq_iff_eq, decide_eq_true_eq, Option.all_eq_true] at fit
  simp only [above, hstart, hstop, Bool.and_eq_true, decide_eq_true_eq] at h
  -- Go from `s` to `t` through first children and next siblings.
  suffices ∀ s, s < parents.size → start s ≤ start t → (start t < stop s → F.Ancestor s t) ∧
      ∀ p, F.parent s = some p → start t < stop p → F.Ancestor p t from (this s hs h.1).1 h.2
  clear h hs s
  intro s hs before
  induction gap : start t - start s using Nat.strongRecOn generalizing s with
  | ind n ih =>
    obtain ⟨⟨⟨placed, nonempty⟩, first⟩, next⟩ := fit s hs
    have own (lt : start t < stop s) : F.Ancestor s t := by
      by_cases here : start s = start t
      · exact (by rw [← placed, here, (fit t ht).1.1.1] : s = t) ▸ .refl
      · obtain ⟨place, parent⟩ := first.resolve_left (by omega)
        exact (ih _ (by omega) _ (inside parent) (by omega) rfl).2 s parent lt
    refine ⟨own, fun p parent lt => ?_⟩
    by_cases below : start t < stop s
    · exact (Forest.Ancestor.of_parent parent).trans (own below)
    · obtain ⟨place, parent⟩ := (next p parent).resolve_left (by omega)
      exact (ih _ (by omega) _ (inside parent) (by omega) rfl).2 p parent lt

end Preorder
end Verified
