import Verified.Basic.Geodesics
import Verified.Basic.Neighbors

/-! A breadth-first forest for given layers, and the vertical paths into which it cuts a list. -/

namespace Verified.LayeredPartition

/-- Each vertex's neighbor one layer lower: the next of its part, if that will do. -/
def chooseParents (neighbors : Neighbors) (layer : Nat → Int) (parts : Array (Array Nat)) :
    Array (Option Nat) :=
  let any := neighbors.lists.mapIdx fun v around => around.find? (layer · + 1 == layer v)
  parts.foldl (init := any) fun parents part =>
    (part.size - 1).fold (init := parents) fun j _ parents =>
      let v := part[j]
      let u := part[j + 1]
      if layer u + 1 == layer v && neighbors.adjacent v u then parents.setIfInBounds v u
      else parents

/-- Whether the parents lead down the layers, to one root in layer 0 of each component. -/
def breadthFirst (g : ArrayGraph) (neighbors : Neighbors) (layer : Nat → Int)
    (parents : Array (Option Nat)) : Bool :=
  let root := (neighbors.flood ((Array.range g.n).filter (layer · == 0)) fun _ _ => true).2
  parents.size == g.n && g.allEdges (fun u v => root.getD u 0 == root.getD v 0) &&
    g.n.all fun v _ => 0 ≤ layer v &&
      match parents.getD v none with
      | none => layer v == 0 && root.getD v 0 == v
      | some u => layer u + 1 == layer v && neighbors.adjacent v u

theorem breadthFirst_sound {g : ArrayGraph} {layer parents} (layering : g.toGraph.Layering layer)
    (h : breadthFirst g g.neighbors layer parents) :
    ∃ F, g.toGraph.BreadthFirstForest F ∧ (∀ v, g.toGraph.V v → F.depth v = layer v + 1) ∧
      F.parent = (parents.getD · none) := by
  simp only [breadthFirst, Bool.and_eq_true, beq_iff_eq, ArrayGraph.allEdges_iff, all_below,
    decide_eq_true_eq] at h
  generalize Prod.snd _ = root at h
  obtain ⟨⟨size, same⟩, each⟩ := h
  have top {v} (hv : v < g.n) (h : parents.getD v none = none) :
      layer v = 0 ∧ root.getD v 0 = v := by
    simpa only [h, Bool.and_eq_true, beq_iff_eq] using (each v hv).2
  have down {u v} (h : parents.getD v none = some u) :
      layer u + 1 = layer v ∧ g.toGraph.Adj v u := by
    have hv : v < g.n := by false_or_by_contra; simp [*] at h
    simpa only [h, Bool.and_eq_true, beq_iff_eq, Neighbors.adjacent_iff] using (each v hv).2
  have positive (v hv) := (each v hv).1
  let F : Forest := {
    Node := (· < g.n), parent := (parents.getD · none), depth v := (layer v).toNat + 1
    finite := g.toGraph.finite
    parent_mem h := ⟨(down h).2.1, (down h).2.2.1⟩
    depth_root hv h := by simp [top hv h]
    depth_child h := by have := down h; have := positive _ this.2.2.1; omega }
  have above (v) (hv : v < g.n) : F.Ancestor (root.getD v 0) v := by
    induction depth : F.depth v using Nat.strongRecOn generalizing v with
    | ind _ ih =>
      cases h : F.parent v with
      | none => rw [(top hv h).2]; exact .refl
      | some u =>
        rw [same v u (down h).2]
        exact .step (ih _ (by have := F.depth_child h; omega) u (F.parent_mem h).2 rfl) h
  have along {u v k} (walk : g.toGraph.Walk u v k) : root.getD u 0 = root.getD v 0 := by
    induction walk with
    | nil => rfl
    | cons edge _ ih => exact (same _ _ edge).trans ih
  refine ⟨F, ⟨fun _ => .rfl, fun h => (down h).2, fun {r v k} h walk => ?_⟩, fun v hv => ?_, rfl⟩
  · have ⟨zero, own⟩ := top walk.left_mem h
    have := walk.symm.layer_le layering
    refine ⟨?_, show (layer v).toNat + 1 ≤ _ by omega⟩
    rw [← own, along walk]
    exact above v walk.right_mem
  · have := positive v hv
    show ((layer v).toNat + 1 : Nat) = layer v + 1
    omega

/-- Cuts a list wherever a vertex is not followed by its parent. -/
def runs (parent : Nat → Option Nat) (part : List Nat) : List (List Nat) :=
  part.foldr (init := []) fun
    | v, (u :: run) :: rest =>
      if parent v = some u then (v :: u :: run) :: rest else [v] :: (u :: run) :: rest
    | v, rest => [v] :: rest

theorem runs_spec (F : Forest) (part : List Nat) :
    (runs F.parent part).flatten = part ∧ ∀ run ∈ runs F.parent part, F.VerticalPath run := by
  unfold runs
  induction part with
  | nil => simp
  | cons v part ih =>
    rw [List.foldr_cons]
    generalize List.foldr _ _ part = rest at ih
    obtain ⟨rfl, vertical⟩ := ih
    have alone : ([v] :: rest).flatten = v :: rest.flatten ∧
        ∀ run ∈ [v] :: rest, F.VerticalPath run :=
      ⟨rfl, List.forall_mem_cons.2 ⟨fun _ h => by simp at h, vertical⟩⟩
    match rest with
    | [] | [] :: _ => exact alone
    | (u :: run) :: rest =>
      by_cases h : F.parent v = some u <;> simp only [h, if_true, if_false]
      · obtain ⟨first, others⟩ := List.forall_mem_cons.1 vertical
        exact ⟨rfl, List.forall_mem_cons.2
          ⟨fun | 0, _ => h | i + 1, hi => first i (Nat.lt_of_succ_lt_succ hi), others⟩⟩
      · exact alone

end Verified.LayeredPartition
