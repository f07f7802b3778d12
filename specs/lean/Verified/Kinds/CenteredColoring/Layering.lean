import Verified.Kinds.CenteredColoring.Layers

/-! The rule `layering` (Lemma 6). Sorted by layer, the vertices of a window form an interval. -/

namespace Verified.CenteredColoring

structure Window where
  first : Int
  last : Int
  root : Option Nat
  premise : Nat
  deriving Inhabited

/-- In an ascending array, the number of entries below `x`. -/
def countBelow (items : @& Array Int) (x : @& Int) (low := 0) (high := items.size) : Nat :=
  if low < high then
    let middle := (low + high) / 2
    if items.getD middle 0 < x then countBelow items x (middle + 1) high
    else countBelow items x low middle
  else low
termination_by high - low

theorem lt_countBelow {items : Array Int} {x i} (ascending : items.toList.Pairwise (· ≤ ·))
    (hi : i < items.size) : i < countBelow items x ↔ items[i] < x := by
  suffices ∀ low high, high ≤ items.size → (i < low → items[i] < x) → (high ≤ i → x ≤ items[i]) →
      (i < countBelow items x low high ↔ items[i] < x) from
    this 0 _ (Nat.le_refl _) nofun (by omega)
  have compare (j) (hj : j < items.size) :
      (i ≤ j → items[i] ≤ items.getD j 0) ∧ (j ≤ i → items.getD j 0 ≤ items[i]) := by
    have up := List.pairwise_iff_getElem.1 ascending i j hi hj
    have down := List.pairwise_iff_getElem.1 ascending j i hj hi
    rw [← Array.getElem_eq_getD (h := hj)]
    clear ascending
    grind
  intro low high
  fun_induction countBelow items x low high with
  | case1 low high _ middle _ ih | case2 low high _ middle _ ih =>
    intro inside below above
    have := compare middle (by omega)
    exact ih (by omega) (by omega) (by omega)
  | case3 => omega

/-- For each place in `ascending`, the window that reaches furthest among those that start no
later. The proof does not rely on this. -/
def furthest (ascending : Array Int) (windows : Array Window) : Array Nat :=
  let better (i j : Nat) := match windows[i]?, windows[j]? with
    | some one, some other => if one.last < other.last then j else i
    | none, _ => j
    | _, none => i
  let starting := windows.size.fold (init := Array.replicate ascending.size windows.size)
    fun j _ best => best.modify (countBelow ascending windows[j].first) (better · j)
  starting.foldl (fun best j => best.push (better (best.back?.getD j) j)) #[]

def checkLayering (goal : Goal) (layers : Array Int) (windows : Array Window) :
    Check Citations := do
  checkLayers "layering" goal layers
  let layer v := layers.getD v 0
  let order := ((List.range goal.graph.n).mergeSort fun u v => layer u ≤ layer v).toArray
  let ascending := order.map layer
  let best := furthest ascending windows
  require (ascending.size.all fun i _ => windows[best.getD i 0]?.any fun window =>
    window.first ≤ ascending[i] &&
      countBelow ascending (ascending[i] + goal.p) ≤ countBelow ascending (window.last + 1))
    "layering.windows"
  require (windows.all fun window => window.root.all fun root =>
    root < goal.graph.n && layer root < window.first) "layering.root"
  let adjacency := goal.graph.adjacency
  return citeEach windows.size fun j =>
    let window := windows.getD j default
    let scope :=
      order.extract (countBelow ascending window.first) (countBelow ascending (window.last + 1))
    let roots := window.root.toArray
    let spokes := roots.flatMap fun root =>
      (scope.filter fun v => (adjacency.getD v #[]).any (layer · < window.first)).map (root, ·)
    { premise := window.premise, members := scope ++ roots, scope, cell := layer
      pairs := edgesAt adjacency scope ++ spokes, condition := "layering.colors" }

theorem checkLayering_sound {goal layers windows citations}
    (h : checkLayering goal layers windows = .ok citations) (met : citations.Met goal) :
    goal.Holds := by
  simp only [checkLayering, bind_ok, exists_unit, require_ok, pure_ok, all_below] at h
  generalize sort : List.toArray (List.mergeSort _ _) = order at h
  have place {v} (hv : v < goal.graph.n) : ∃ i, ∃ _ : i < order.size, order[i] = v :=
    Array.getElem_of_mem (by simpa [← sort] using hv)
  have below {x i} (hi : i < order.size) :
      i < countBelow (order.map (layers.getD · 0)) x ↔ layers.getD order[i] 0 < x := by
    rw [lt_countBelow _ (by simpa using hi), Array.getElem_map]
    simp only [← sort, Array.toList_map, List.pairwise_map]
    exact (List.pairwise_mergeSort (by simp only [decide_eq_true_eq]; omega)
      (by simp only [Bool.or_eq_true, decide_eq_true_eq]; omega) _).imp of_decide_eq_true
  obtain ⟨layered, cover, -, rfl⟩ := h
  intro S connected
  refine (checkLayers_sound layered connected).elim .inl fun ⟨⟨u, hu, span⟩, sameLayer⟩ => ?_
  obtain ⟨i, hi, rfl⟩ := place (connected.mem hu)
  have covered := cover i (by simpa using hi)
  generalize (furthest ..).getD i 0 = j at covered
  simp only [Option.any_eq_true, Array.getElem?_eq_some_iff, Bool.and_eq_true, decide_eq_true_eq,
    Array.getElem_map] at covered
  obtain ⟨window, ⟨hj, chosen⟩, starts, reaches⟩ := covered
  have met := met.each hj
  rw [← Array.getElem_eq_getD (h := hj), chosen] at met
  have inside (v) (hv : S v) : v ∈ order.extract
      (countBelow (order.map (layers.getD · 0)) window.first)
      (countBelow (order.map (layers.getD · 0)) (window.last + 1)) := by
    obtain ⟨k, hk, rfl⟩ := place (connected.mem hv)
    have := span _ hv
    have := below (x := window.first) hk
    have := below (x := layers.getD order[i] 0 + goal.p) hk
    refine Array.mem_extract_iff_getElem.2
      ⟨k - countBelow (order.map (layers.getD · 0)) window.first, by omega, ?_⟩
    congr 1
    omega
  exact met _ S connected ⟨fun v hv => ⟨inside v hv, Array.mem_append_left _ (inside v hv)⟩,
    fun u v hu hv edge => .inr ((joined_in_edgesAt (inside u hu) (inside v hv) edge).imp
      (Array.mem_append_left _) (Array.mem_append_left _)),
    fun _ _ hu hv same => ⟨sameLayer hu hv same, id⟩⟩

end Verified.CenteredColoring
