import Verified.Basic.ArrayGraph

/-! Layered width, breadth-first forests and vertical paths: each holds once and fails once. -/

namespace Verified.Examples.Layers

example : LayeredWidthAtMost [[0, 1]] (fun v => v) 1 := by
  simp only [LayeredWidthAtMost, List.mem_singleton, forall_eq, List.map]
  grind

example : ¬ LayeredWidthAtMost [[0, 1]] (fun _ => 0) 1 := fun h =>
  absurd (h [0, 1] (by simp) 0) (by decide)

/-- The path 0, 1, 2, with the root 0. -/
def chain : Forest where
  Node := (· < 3)
  parent v := if 0 < v ∧ v < 3 then some (v - 1) else none
  depth := (· + 1)
  finite := ⟨3, fun _ => id⟩
  parent_mem := by grind
  depth_root := by grind
  depth_child := by grind

example : chain.VerticalPath [2, 1, 0] := fun | 0, _ | 1, _ => rfl

example : ¬ chain.VerticalPath [2, 0] := fun h => absurd (h 0 (by decide)) (by decide)

example : chain.graph.BreadthFirstForest chain := by
  refine ⟨fun _ => .rfl, .inr, fun {root v k} top walk => ?_⟩
  have inside : root < 3 := walk.left_mem
  obtain rfl : root = 0 := by simp [chain] at top; omega
  have near {u v k} (walk : chain.graph.Walk u v k) : v ≤ u + k := by
    induction walk with
    | nil => omega
    | cons edge _ ih => simp [Forest.graph, chain] at edge; omega
  refine ⟨?_, show v + 1 ≤ _ by have := near walk; omega⟩
  match v, (walk.right_mem : v < 3) with
  | 0, _ => exact .refl
  | 1, _ => exact .step .refl rfl
  | 2, _ => exact .step (s := 1) (.step .refl rfl) rfl

example : ¬ (ArrayGraph.ofPairs 3 #[(0, 1), (1, 2), (0, 2)]).toGraph.BreadthFirstForest chain :=
  fun h => absurd
    (h.shortest (root := 0) (v := 2) rfl (.single (by simp [ArrayGraph.toGraph_Adj]))).2
    (by decide)

end Verified.Examples.Layers
