import Verified.Basic.Arrays
import Verified.Basic.Preorder
import Verified.Kind

namespace Verified.TreedepthForest

structure Certificate where
  parents : Array (Option Nat)
  omitted : Array Nat := #[]

def fields : Fields Certificate :=
  return { parents := ← field "parents", omitted := (← optionalField "omitted").getD #[] }

structure Figures where
  depth : Nat
  omitted : Nat

def Claim (G : Graph) (c : Certificate) (figures : Figures) : Prop :=
  figures.omitted = c.omitted.size ∧
  ∃ F : Forest, (∀ v, F.parent v = c.parents.getD v none) ∧
    (G.induce (· ∉ c.omitted)).TreedepthForest F ∧ F.DepthAtMost figures.depth

theorem Claim.treedepth {G parents figures} (h : Claim G { parents } figures) :
    G.TreedepthAtMost figures.depth :=
  have ⟨_, F, _, forest, depth⟩ := h
  ⟨F, Graph.induce_eq_self (G := G) (S := (· ∉ #[])) (by simp) ▸ forest, depth⟩

@[inline] def greatest (n : Nat) (f : Nat → Nat) : Nat := n.fold (fun i _ most => max most (f i)) 0

theorem le_greatest {n i} (f : Nat → Nat) (h : i < n) : f i ≤ greatest n f := by
  induction n with
  | zero => omega
  | succ n ih => simp only [greatest, Nat.fold_succ] at ih ⊢; grind

def check (g : ArrayGraph) (c : Certificate) : Check Figures := do
  require (c.parents.size == g.n) "treedepth-forest.parent-count"
  require (c.omitted.all (· < g.n) && increasing (sorted c.omitted)) "treedepth-forest.omitted"
  require (c.parents.all (·.all (· < g.n))) "treedepth-forest.parents"
  -- The shortest array that serves, so that it is empty if nothing is omitted.
  let marked := marks (if c.omitted.isEmpty then 0 else g.n) c.omitted
  let omitted (v : Nat) := marked[v]?.getD false
  require (c.parents.size.all fun v _ => c.parents[v].all fun u => !omitted v && !omitted u)
    "treedepth-forest.detached"
  let layout := Preorder.ofParents c.parents
  require (layout.depthsFit c.parents && layout.runsFit c.parents) "treedepth-forest.acyclic"
  require (g.allListed fun u v => omitted u || omitted v || layout.above u v || layout.above v u)
    "treedepth-forest.edges"
  return ⟨greatest g.n fun v => if omitted v then 0 else layout.depth.getD v 0, c.omitted.size⟩

theorem check_sound {g c figures} (h : check g c = .ok figures) : Claim g.toGraph c figures := by
  simp only [check, bind_ok, exists_unit, require_ok, pure_ok, all_below, beq_iff_eq,
    Bool.and_eq_true] at h
  obtain ⟨count, -, parents, detached, ⟨depths, runs⟩, edges, rfl⟩ := h
  have marked {v} (h : v < g.n) : (marks (if c.omitted.isEmpty then 0 else g.n) c.omitted)[v]?.getD
      false = decide (v ∈ c.omitted) := by
    rw [Bool.eq_iff_iff, marks_iff]
    by_cases empty : c.omitted = #[] <;> simp [empty, h]
  generalize marks .. = table at *
  let F := Preorder.forest depths (fun v => v < g.n ∧ v ∉ c.omitted) (by omega) fun u v parent => by
    have inside : v < c.parents.size := by clear detached edges marked parents; grind
    simp [inside] at parent
    have hu : u < g.n := by simpa [parent] using Array.all_eq_true.1 parents v inside
    simpa [parent, marked, hu, count ▸ inside] using detached v inside
  refine ⟨rfl, F, fun _ => rfl, ⟨fun _ => .rfl, fun {u v} ⟨edge, keptU, keptV⟩ => ?_⟩, ?_⟩
  · have hu : u < g.n := edge.1
    have hv : v < g.n := edge.2.1
    have : (Preorder.ofParents c.parents).above u v ∨ (Preorder.ofParents c.parents).above v u := by
      simpa [marked, hu, hv, keptU, keptV, or_comm] using ArrayGraph.allListed_sound edges edge
    exact this.imp (Preorder.ancestor_of_above runs (fun _ => rfl) (by omega) (by omega))
      (Preorder.ancestor_of_above runs (fun _ => rfl) (by omega) (by omega))
  · intro v ⟨inside, kept⟩
    refine Nat.le_trans ?_ (le_greatest _ inside)
    simp [marked, inside, kept, F, Preorder.forest]

def kind : Kind where
  name := "treedepth-forest"
  Certificate
  Figures
  fields
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence f := s!"a treedepth forest of depth {f.depth}" ++
    if f.omitted = 0 then "" else s!", which omits {f.omitted} of the vertices"
  facts f := [("depth", toString f.depth), ("omitted", toString f.omitted)]

end Verified.TreedepthForest
