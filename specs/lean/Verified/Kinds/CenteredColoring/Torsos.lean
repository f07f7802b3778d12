import Verified.Kinds.CenteredColoring.Skeleton

/-! The rule `torsos` (Lemma 9). -/

namespace Verified.CenteredColoring

def clique (vertices : Array Nat) : Array (Nat × Nat) :=
  vertices.flatMap fun u => (vertices.filter (u < ·)).map (u, ·)

theorem joined_in_clique {vertices u v} (hu : u ∈ vertices) (hv : v ∈ vertices) (ne : u ≠ v) :
    (u, v) ∈ clique vertices ∨ (v, u) ∈ clique vertices := by
  simpa [clique, hu, hv] using Nat.lt_or_gt_of_ne ne

/-- For each node, its children and its parent. -/
def treeNeighbors (count : Nat) (parents : Array (Option Nat)) : Array (Array Nat) :=
  ArrayGraph.adjacency <| .ofPairs count <|
    (Array.range count).map fun t => (t, (parents.getD t none).getD t)

/-- The most pairs of vertices that the cliques of one torso may have. -/
def cliqueLimit := 50000000

def checkTorsos (goal : Goal) (c : TreeDecomposition.Certificate) (labels : Array Int)
    (premises : Array Nat) : Check Citations := do
  let s ← Skeleton.check goal.graph c
  let count := s.bags.size
  require (labels.size == count) "torsos.labels"
  require (premises.size == count) "torsos.premises"
  s.checkApart goal.p labels "torsos.reach"
  require (fixes (.range goal.graph.n) goal.color fun v => labels.getD (s.home v) 0)
    "torsos.label-colors"
  let neighbors := treeNeighbors count c.parents
  -- Many children may hang on one set, which is then listed once.
  let adhesions t := Std.HashSet.toArray <| .ofList <|
    (neighbors.getD t #[]).toList.map fun other =>
      sorted (s.adhesion (if c.parents.getD other none = some t then other else t))
  withinLimit (count.all fun t _ => ((adhesions t).map (·.size ^ 2 / 2)).sum ≤ cliqueLimit)
    "a torso has too many edges"
  let adjacency := goal.graph.adjacency
  return citeEach count fun t =>
    let scope := s.margin t
    -- An edge of the bag that misses the margin lies in a clique.
    let edges := edgesAt adjacency scope fun u v => u < v || s.home v != t
    { premise := premises.getD t 0, members := s.bags.getD t #[], scope
      pairs := edges ++ (adhesions t).flatMap clique, condition := "torsos.colors" }

theorem checkTorsos_sound {goal c labels premises citations}
    (h : checkTorsos goal c labels premises = .ok citations) (met : citations.Met goal) :
    goal.Holds := by
  simp only [checkTorsos, bind_ok, exists_unit, require_ok, pure_ok] at h
  obtain ⟨s, checked, -, -, apart, labelled, -, rfl⟩ := h
  obtain ⟨D, describes, parents⟩ := Skeleton.check_sound checked
  intro S connected
  refine (describes.homes.climb connected (Skeleton.checkApart_sound apart describes)
    fun u v hu hv => fixes_sound labelled (mem_range_of_connected connected hu)
      (mem_range_of_connected connected hv)).elim .inl fun ⟨x, hx, below, top⟩ => ?_
  have margin {v} (h : S v ∧ s.home v = s.home x) : v ∈ s.margin (s.home x) :=
    h.2 ▸ describes.mem_margin (connected.mem h.1)
  have node := describes.node.1 (describes.homes.node (connected.mem hx))
  refine (met.each node _ _ (describes.homes.connected_torso connected hx below)
    ⟨fun v hv => ⟨margin hv, (Array.mem_filter.1 (margin hv)).1⟩, ?_,
      fun _ _ _ _ _ => ⟨rfl, id⟩⟩).imp
    (·.mono fun _ => And.left) fun ⟨v, hv, unique⟩ =>
      ⟨v, hv.1, fun u hu same => unique u ⟨hu, top u v hu hv.1 same hv.2⟩ same⟩
  rintro u v hu hv ⟨-, -, ne, edge | ⟨child, parent, mu, mv⟩⟩
  · exact .inr <| (Nat.lt_or_gt_of_ne ne).imp
      (fun lt => Array.mem_append_left _ (mem_edgesAt (margin hu) edge (by simp [lt])))
      (fun lt => Array.mem_append_left _
        (mem_edgesAt (margin hv) (Graph.symm _ edge) (by simp [show v < u from lt])))
  have other : s.home x ≠ child := fun same => by
    have := D.tree.depth_child parent; rw [same] at this; omega
  have lt := describes.node.1 (D.tree.parent_mem parent).1
  rw [parents] at parent
  have neighbor : child ∈ (treeNeighbors s.bags.size c.parents).getD (s.home x) #[] := by
    refine ArrayGraph.mem_adjacency.2 ⟨node, lt, other, .inr ?_⟩
    rw [ArrayGraph.pairs_ofPairs]
    exact Array.mem_map.2 ⟨child, Array.mem_range.2 lt, by rw [parent]; rfl⟩
  refine .inr <| (joined_in_clique (mem_sorted.2 (describes.mem_adhesion mu (hu.2 ▸ other)))
    (mem_sorted.2 (describes.mem_adhesion mv (hv.2 ▸ other))) ne).imp ?_ ?_
  all_goals
    refine fun mem => Array.mem_append_right _ (Array.mem_flatMap.2 ⟨_, ?_, mem⟩)
    rw [Std.HashSet.mem_toArray, Std.HashSet.mem_ofList, List.contains_iff_mem]
    exact List.mem_map.2 ⟨child, Array.mem_toList_iff.2 neighbor, by rw [if_pos parent]⟩

end Verified.CenteredColoring
