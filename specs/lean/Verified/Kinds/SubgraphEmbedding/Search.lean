import Verified.Basic.Check
import Verified.Basic.Neighbors

/-! An exhaustive search that shows that a graph has no copy of a pattern. -/

namespace Verified.SubgraphEmbedding

variable {h g : ArrayGraph} {f : Nat → Nat}

theorem degree_le (copy : h.toGraph.SubgraphEmbedding g.toGraph f) (x : Nat) :
    h.neighbors.degree x ≤ g.neighbors.degree (f x) :=
  length_le_of_injection (m := (g.neighbors.of (f x)).toList) f Neighbors.nodup_of
    (by simpa using fun _ edge => copy.edges edge)
    fun _ ha _ hb => copy.injective (Graph.right_mem _ (Neighbors.mem_of.1 (by simpa using ha)))
      (Graph.right_mem _ (Neighbors.mem_of.1 (by simpa using hb)))

/-- The vertices of degree `d` or more. -/
def heavy (n : Nat) (neighbors : Neighbors) (d : Nat) : List Nat :=
  (List.range n).filter (d ≤ neighbors.degree ·)

theorem heavy_le (copy : h.toGraph.SubgraphEmbedding g.toGraph f) (d : Nat) :
    (heavy h.n h.neighbors d).length ≤ (heavy g.n g.neighbors d).length := by
  refine length_le_of_injection f (List.nodup_range.filter _) ?_ ?_ <;>
    simp only [heavy, List.mem_filter, List.mem_range, decide_eq_true_eq]
  · exact fun x hx => ⟨copy.vertices hx.1, Nat.le_trans hx.2 (degree_le copy x)⟩
  · exact fun _ ha _ hb => copy.injective ha.1 hb.1

/-- A vertex of the pattern, and its image. -/
abbrev Placed := List (Nat × Nat)

def fits (pattern host : Neighbors) (placed : Placed) (x v : Nat) : Bool :=
  pattern.degree x ≤ host.degree v &&
    placed.all fun (y, u) => (u != v || y == x) && (!pattern.adjacent y x || host.adjacent u v)

/-- The shortest list of neighbors that must hold the image of `x`, or else all vertices. -/
def candidates (pattern host : Neighbors) (all : Array Nat) (x : Nat) : Placed → Array Nat
  | [] => all
  | (y, u) :: placed =>
    let others := candidates pattern host all x placed
    if host.degree u < others.size && pattern.adjacent y x then host.of u else others

/-- Shows that `placed` extends to no copy, by placing the vertices of `order` in every way.
Gives the steps that are left. -/
def refute (pattern host : Neighbors) (all : Array Nat) :
    (order : List Nat) → Placed → (steps : Nat) → Check Nat
  | [], _, _ => throw (.invalid "subgraph-embedding.absent")
  | x :: order, placed, steps => do
    let images := candidates pattern host all x placed
    let cost := (images.size + 1) * (placed.length + 1)
    withinLimit (cost ≤ steps) "the search for a copy of the pattern takes too many steps"
    images.foldlM (init := steps - cost) fun steps v =>
      if fits pattern host placed x v then refute pattern host all order ((x, v) :: placed) steps
      else pure steps

private theorem foldlM_ok {step : Nat → Nat → Check Nat} {l : List Nat} {v start last}
    (h : l.foldlM step start = .ok last) (mem : v ∈ l) : ∃ a b, step a v = .ok b := by
  induction l generalizing start with
  | nil => cases mem
  | cons _ _ ih =>
    rw [List.foldlM_cons] at h
    obtain ⟨_, first, rest⟩ := bind_ok.1 h
    rcases List.mem_cons.1 mem with rfl | mem
    · exact ⟨_, _, first⟩
    · exact ih rest mem

theorem refute_sound (copy : h.toGraph.SubgraphEmbedding g.toGraph f) {order placed steps left}
    (vertices : ∀ x ∈ order, x < h.n) (agrees : ∀ p ∈ placed, p.1 < h.n ∧ p.2 = f p.1) :
    refute h.neighbors g.neighbors (.range g.n) order placed steps ≠ .ok left := by
  induction order generalizing placed steps left with
  | nil => simp [refute]
  | cons x order ih =>
    obtain ⟨hx, vertices⟩ := List.forall_mem_cons.1 vertices
    have listed : f x ∈ candidates h.neighbors g.neighbors (.range g.n) x placed := by
      induction placed with
      | nil => exact Array.mem_range.2 (copy.vertices hx)
      | cons p placed ih =>
        obtain ⟨⟨-, image⟩, agrees⟩ := List.forall_mem_cons.1 agrees
        simp only [candidates, Bool.and_eq_true, Neighbors.adjacent_iff, image]
        split
        next shorter => exact Neighbors.mem_of.2 (copy.edges shorter.2)
        next => exact ih agrees
    have fit : fits h.neighbors g.neighbors placed x (f x) := by
      simp only [fits, degree_le copy, decide_true, Bool.true_and, List.all_eq_true]
      intro p mem
      obtain ⟨hy, image⟩ := agrees p mem
      have := copy.injective hy hx
      have : h.neighbors.adjacent p.1 x → g.neighbors.adjacent (f p.1) (f x) := by
        simpa using copy.edges
      clear ih agrees vertices listed
      grind
    intro done
    simp only [refute, bind_ok, exists_unit, ← Array.foldlM_toList] at done
    obtain ⟨_, _, branch⟩ := foldlM_ok done.2 (Array.mem_toList_iff.2 listed)
    rw [if_pos fit] at branch
    exact ih vertices (List.forall_mem_cons.2 ⟨⟨hx, rfl⟩, agrees⟩) branch

/-- Next comes the vertex with the most placed neighbors, and then that of highest degree. -/
def placingOrder (pattern : Neighbors) : List Nat := Id.run do
  let n := pattern.lists.size
  let mut score := pattern.lists.map (·.size)
  let mut left := List.range n
  let mut order := #[]
  for _ in [0:n] do
    let x := left.foldl (init := left.headD 0) fun x y =>
      if score.getD x 0 < score.getD y 0 then y else x
    order := order.push x
    left := left.erase x
    score := (pattern.of x).foldl (·.modify · (· + n)) score
  return order.toList

def maxSteps := 10 ^ 9

/-- This bounds the depth of the recursion. -/
def maxPattern := 2000

def checkAbsent (h g : ArrayGraph) : Check Unit := do
  let pattern := h.neighbors
  let host := g.neighbors
  let degrees := ascending ((pattern.lists.map (·.size)).push 0)
  if degrees.any fun d => (heavy g.n host d).length < (heavy h.n pattern d).length then return
  withinLimit (h.n ≤ maxPattern) "the pattern is too large to search for"
  let _ ← refute pattern host (.range g.n) ((placingOrder pattern).filter (· < h.n)) [] maxSteps

theorem checkAbsent_sound (done : checkAbsent h g = .ok ()) :
    ¬ h.toGraph.SubgraphEmbedding g.toGraph f := by
  intro copy
  simp only [checkAbsent, Array.any_eq_true', decide_eq_true_eq, Nat.not_lt.2 (heavy_le copy _),
    and_false, exists_false, if_false, bind_ok, exists_unit] at done
  obtain ⟨-, _, done, -⟩ := done
  exact refute_sound copy (by simp) (by simp) done

end Verified.SubgraphEmbedding
