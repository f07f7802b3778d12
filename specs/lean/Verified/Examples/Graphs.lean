import Verified.Basic.ArrayGraph
import Verified.Basic.Forests

/-! For each definition up to minors, a case where it holds and one where it fails. So none is
always true or always false by accident. -/

namespace Verified.Examples

/-- 0 - 1 - 2 -/
abbrev path := ArrayGraph.toGraph ⟨3, #[0, 1], #[1, 2]⟩
abbrev triangle := ArrayGraph.toGraph ⟨3, #[0, 1, 0], #[1, 2, 2]⟩
/-- Two vertices without an edge. -/
abbrev apart := ArrayGraph.toGraph ⟨2, #[], #[]⟩

theorem path_adj {u v} : path.Adj u v ↔ u < 3 ∧ v < 3 ∧ (u + 1 = v ∨ v + 1 = u) := by
  simp [ArrayGraph.toGraph_Adj, ArrayGraph.pairs]; omega

theorem triangle_adj {u v} : triangle.Adj u v ↔ u < 3 ∧ v < 3 ∧ u ≠ v := by
  simp [ArrayGraph.toGraph_Adj, ArrayGraph.pairs]; omega

theorem apart_adj {u v} : ¬ apart.Adj u v := by simp [ArrayGraph.toGraph_Adj, ArrayGraph.pairs]

/-! ## Graphs -/

example : Finite (· < 3) := ⟨3, fun _ => id⟩
example : ¬ Finite fun _ => True := fun ⟨n, bound⟩ => Nat.lt_irrefl n (bound n trivial)

example : (path.induce (· ≠ 2)).Adj 0 1 := by simp [path_adj]
example : ¬ (path.induce (· ≠ 2)).Adj 1 2 := by simp

example : path.Walk 0 2 2 := .cons (v := 1) (by simp [path_adj]) (.single (by simp [path_adj]))

theorem path_walk {u v k} (walk : path.Walk u v k) : v ≤ u + k := by
  induction walk with
  | nil => omega
  | cons edge _ ih => rw [path_adj] at edge; omega

example : ¬ path.Walk 0 2 1 := fun walk => absurd (path_walk walk) (by omega)

theorem path_connected : path.Connected (· < 3) :=
  .of_rank 0 id (by simp) (by omega) fun v _ _ => ⟨v - 1, by simp only [path_adj, id]; omega⟩

theorem ends_apart {S : VertexSet} (h : path.Connected S) (first : S 0) (last : S 2) : S 1 := by
  refine (h.spread (fun v => v = 0 ∨ S 1) first (.inl rfl) ?_ 2 last).resolve_left (by omega)
  simp only [path_adj]; grind

example : ¬ path.Connected fun v => v = 0 ∨ v = 2 := fun h => by
  simpa using ends_apart h (.inl rfl) (.inr rfl)
example : ¬ path.Connected fun _ => False := fun h => h.nonempty.elim fun _ => id

example : path.Geodesic [0, 1, 2] where
  nonempty := by simp
  vertices := by simp
  adjacent | 0, _ | 1, _ => by simp [path_adj]
  shortest walk := by simpa using path_walk walk
example : ¬ triangle.Geodesic [0, 1, 2] := fun h => by
  simpa using h.shortest (.single (by simp [triangle_adj]))

/-! ## Centered colorings -/

/-- On the path: 0, 1, 0. -/
def parity : Coloring := fun v => v % 2

example : MoreColorsThan 1 parity (· < 3) := ⟨[0, 1], by decide⟩

theorem one_color {p color S} (same : ∀ u v, S u → S v → color u = color v) :
    ¬ MoreColorsThan (p + 1) color S
  | ⟨u :: v :: _, inside, different, _⟩ => by
    have := same u v (inside u (by simp)) (inside v (by simp))
    simp [this] at different

example : ¬ MoreColorsThan 1 (fun _ => 0) (· < 3) := one_color fun _ _ _ _ => rfl

example : HasUniqueColor parity (· < 3) := ⟨1, by decide, fun u _ => by simp only [parity]; omega⟩

theorem no_unique {color} (same : ∀ u v, u < 3 → v < 3 → color u = color v) :
    ¬ HasUniqueColor color (· < 3) := fun ⟨v, inside, unique⟩ => by
  have := unique 0 (by omega) (same _ _ (by omega) inside)
  have := unique 1 (by omega) (same _ _ (by omega) inside)
  omega

example : ¬ HasUniqueColor (fun _ => 0) (· < 3) := no_unique fun _ _ _ _ => rfl

theorem parity_centered : path.Centered 2 parity := fun S h => .inr <| by
  have small (v) (inside : S v) : v < 3 := h.mem inside
  by_cases middle : S 1
  · exact ⟨1, middle, fun u hu => by have := small u hu; simp only [parity]; omega⟩
  · obtain ⟨v, hv⟩ := h.nonempty
    refine ⟨v, hv, fun u hu _ => ?_⟩
    have := ends_apart h; have := small u hu; have := small v hv
    obtain rfl | rfl | rfl : u = 0 ∨ u = 1 ∨ u = 2 := by omega
    all_goals obtain rfl | rfl | rfl : v = 0 ∨ v = 1 ∨ v = 2 := by omega
    all_goals simp_all

theorem not_centered {color} (same : ∀ u v, u < 3 → v < 3 → color u = color v) :
    ¬ path.Centered 2 color := fun h => (h _ path_connected).elim (one_color same) (no_unique same)

example : ¬ path.Centered 2 fun _ => 0 := not_centered fun _ _ _ _ => rfl

theorem parity_colors : path.ColorsAtMost parity 2 := ⟨[0, 1], by decide, by simp [parity]; omega⟩

theorem same_color {color j} (h : path.ColorsAtMost color j) (few : j < 2) (u v) (hu : u < 3)
    (hv : v < 3) : color u = color v :=
  match h with
  | ⟨[], _, all⟩ => by simpa using all u hu
  | ⟨[_], _, all⟩ => by rw [List.mem_singleton.1 (all u hu), List.mem_singleton.1 (all v hv)]
  | ⟨_ :: _ :: _, short, _⟩ => by simp at short; omega

example : ¬ path.ColorsAtMost parity 1 := fun h =>
  absurd (same_color h (by omega) 0 1 (by omega) (by omega)) (by decide)

example : path.MinimumColoring 2 parity 2 :=
  ⟨parity_centered, parity_colors, fun centered colors =>
    Nat.le_of_not_lt fun few => not_centered (same_color colors few) centered⟩
example {color} : ¬ path.MinimumColoring 2 color 3 := fun h =>
  absurd (h.minimum parity_centered parity_colors) (by omega)

/-! ## Treedepth and treewidth -/

/-- The root 1 has the children 0 and 2. -/
def fork : Forest where
  Node := (· < 3)
  parent t := if t = 0 ∨ t = 2 then some 1 else none
  depth t := if t = 1 then 1 else 2
  finite := ⟨3, fun _ => id⟩
  parent_mem := by grind
  depth_root := by grind
  depth_child := by grind

/-- No forest has a cycle. -/
example (F : Forest) : ¬ (F.parent 0 = some 1 ∧ F.parent 1 = some 0) := fun ⟨a, b⟩ => by
  have := F.depth_child a; have := F.depth_child b; omega

example : fork.Ancestor 1 0 := .of_parent rfl
example : ¬ fork.Ancestor 2 0 := fun h => absurd h.eq_or_depth_lt (by decide)

example : fork.graph.Adj 1 0 := .inl rfl
example : ¬ fork.graph.Adj 0 2 := by simp [Forest.graph, fork]

theorem fork_depth : fork.DepthAtMost 2 := fun t _ => by simp only [fork]; split <;> omega
example : ¬ fork.DepthAtMost 1 := fun h => absurd (h 0 (by simp [fork])) (by decide)

theorem fork_path : path.TreedepthForest fork where
  nodes _ := .rfl
  edges {u v} edge :=
    have : fork.parent v = some u ∨ fork.parent u = some v := by
      rw [path_adj] at edge; simp [fork]; omega
    this.imp .of_parent .of_parent
example : ¬ triangle.TreedepthForest fork := fun h =>
  (h.edges (u := 0) (v := 2) (by simp [triangle_adj])).elim
    (absurd ·.eq_or_depth_lt (by decide)) (absurd ·.eq_or_depth_lt (by decide))

theorem path_treedepth : path.TreedepthAtMost 2 := ⟨fork, fork_path, fork_depth⟩

theorem triangle_treedepth : triangle.TreedepthAtLeast 3 := fun d ⟨F, forest, shallow⟩ => by
  have node (v) (h : v < 3) : F.Node v := (forest.nodes v).2 h
  have range (v) (h : v < 3) := And.intro (F.depth_pos (node v h)) (shallow v (node v h))
  have differ (u v) (h : u < 3 ∧ v < 3 ∧ u ≠ v) : F.depth u ≠ F.depth v := by
    rcases forest.edges (triangle_adj.2 h) with above | above <;>
      have := above.eq_or_depth_lt <;> omega
  have := range 0; have := range 1; have := range 2
  have := differ 0 1; have := differ 1 2; have := differ 0 2
  omega

example : ¬ triangle.TreedepthAtMost 2 := fun h => absurd (triangle_treedepth 2 h) (by omega)
example : ¬ path.TreedepthAtLeast 3 := fun h => absurd (h 2 path_treedepth) (by omega)

/-- The bags `[0, 1]`, `[1]` and `[1, 2]`. -/
def pathDecomposition : path.TreeDecomposition where
  tree := fork
  bag t := if t = 1 then [1] else [1, t]
  one_root := by simp only [fork]; grind
  vertices := by simp only [fork]; grind
  connected {v} (inside : v < 3) :=
    Forest.connected_of_top v inside ⟨inside, by grind⟩ fun t _ _ =>
      ⟨1, by simp only [fork] at *; grind⟩
  edges {u v} edge := ⟨u + v - 1, by rw [path_adj] at edge; simp only [fork]; grind⟩

theorem path_width : pathDecomposition.WidthAtMost 1 :=
  ⟨by omega, fun t _ => by simp only [pathDecomposition]; split <;> simp⟩
example : ¬ pathDecomposition.WidthAtMost 0 := fun h =>
  absurd (h.2 0 (by simp [pathDecomposition, fork])) (by decide)

/-- Every decomposition of a triangle has all of it in one bag: that of the deepest home. -/
theorem triangle_bag (D : triangle.TreeDecomposition) :
    ∃ t, D.tree.Node t ∧ ∀ v, v < 3 → v ∈ D.bag t := by
  have homes (v : Fin 3) := Forest.exists_top_between (D.connected (v := v) v.2)
  obtain ⟨home, spec⟩ := Classical.axiomOfChoice homes
  let total := D.tree.depth (home 0) + D.tree.depth (home 1) + D.tree.depth (home 2)
  have bound : ∀ v, D.tree.depth (home v) ≤ total | 0 | 1 | 2 => by omega
  obtain ⟨u, -, deepest⟩ :=
    exists_least (fun v => total - D.tree.depth (home v)) (S := fun _ => True) ⟨0, trivial⟩
  refine ⟨home u, (spec u).1.1, fun v hv => ?_⟩
  by_cases same : u = v
  · exact same ▸ (spec u).1.2
  obtain ⟨t, node, holdsU, holdsV⟩ := D.edges (triangle_adj.2 ⟨u.2, hv, same⟩)
  have belowU := ((spec u).2 t ⟨node, holdsU⟩).1
  obtain ⟨belowV, between⟩ := (spec ⟨v, hv⟩).2 t ⟨node, holdsV⟩
  refine (between _ ?_ belowU).2
  refine (belowV.total belowU).elim id fun above => ?_
  have := deepest ⟨v, hv⟩ trivial; have := bound ⟨v, hv⟩
  exact above.eq_or_depth_lt.resolve_right (by omega) ▸ .refl

example : ¬ ∃ D : triangle.TreeDecomposition, D.bag = pathDecomposition.bag := fun ⟨D, same⟩ => by
  obtain ⟨t, -, all⟩ := triangle_bag D
  have := all 0; have := all 2
  simp only [same, pathDecomposition] at *
  grind

theorem path_treewidth : path.TreewidthAtMost 1 := ⟨_, path_width⟩

theorem triangle_treewidth : triangle.TreewidthAtLeast 2 := fun w ⟨D, _, narrow⟩ => by
  obtain ⟨t, node, all⟩ := triangle_bag D
  have := narrow t node; have := all 0; have := all 1; have := all 2
  rcases h : D.bag t with _ | ⟨a, _ | ⟨b, _ | _⟩⟩ <;> simp only [h] at * <;> grind

example : ¬ triangle.TreewidthAtMost 1 := fun h => absurd (triangle_treewidth 1 h) (by omega)
example : ¬ path.TreewidthAtLeast 2 := fun h => absurd (h 1 path_treewidth) (by omega)

/-! ## Partitions and layerings -/

example : path.Partition [[0, 2], [1]] := ⟨by grind, by decide, by simp; omega⟩
example : ¬ path.Partition [[0, 1], [1, 2]] := fun h => absurd h.disjoint (by decide)

example : (path.quotient [[0, 2], [1]]).Adj 0 1 := by simp [Graph.quotient, path_adj]
example : ¬ (path.quotient [[0], [2], [1]]).Adj 0 1 := by simp [Graph.quotient, path_adj]

example : path.Layering (↑·) := by simp only [Graph.Layering, path_adj]; omega
example : ¬ triangle.Layering (↑·) := fun h => absurd (h 2 0 (by simp [triangle_adj])) (by decide)

/-! ## Subgraphs and minors -/

example : path.SubgraphEmbedding triangle id :=
  ⟨id, fun _ _ => id, by simp only [path_adj, triangle_adj, id]; omega⟩
example : ¬ triangle.SubgraphEmbedding path id := fun h => by
  simpa [path_adj] using h.edges (u := 0) (v := 2) (by simp [triangle_adj])

example : path.Isomorphism path (2 - ·) where
  vertices := by simp; omega
  injective := by simp; omega
  edges := by simp only [path_adj]; omega
  onto {w} h := ⟨2 - w, by simp at h ⊢; omega⟩
  induced := by simp only [path_adj, ArrayGraph.toGraph_V]; omega
example : ¬ path.Isomorphism triangle id := fun h => by
  simpa [path_adj] using h.induced (u := 0) (v := 2) (by simp) (by simp) (by simp [triangle_adj])

theorem path_model : path.MinorModel triangle fun x v => v = x where
  connected h := .single h
  disjoint := by omega
  edges {x y} edge := ⟨x, y, rfl, rfl, by rw [path_adj] at edge; rw [triangle_adj]; omega⟩
example : ¬ path.MinorModel triangle fun _ v => v = 0 := fun h =>
  absurd (h.disjoint (x := 0) (y := 1) (by simp) (by simp) rfl rfl) (by omega)

example : path.MinorOf triangle := ⟨_, path_model⟩
example : ¬ path.MinorOf apart := fun ⟨_, model⟩ =>
  have ⟨_, _, _, _, edge⟩ := model.edges (x := 0) (y := 1) (by simp [path_adj])
  apart_adj edge

end Verified.Examples
