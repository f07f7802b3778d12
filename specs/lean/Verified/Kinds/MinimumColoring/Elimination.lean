import Verified.Basic.Forests
import Verified.Basic.Orbits

/-! A `p`-centered coloring with `q ≤ p` colors bounds the treedepth by `q`: delete a vertex of
unique color from each component, again and again. -/

namespace Verified.MinimumColoring.Elimination

variable (G : Graph) (color : Coloring)

abbrev component (S : VertexSet) (v : Nat) : VertexSet := Orbit (G.induce S).Adj v

noncomputable def center (S : VertexSet) : Nat :=
  Classical.epsilon fun v => S v ∧ ∀ u, S u → color u = color v → u = v

/-- The vertices that are left after `t` rounds. -/
def alive : Nat → VertexSet
  | 0, v => G.V v
  | t + 1, v => alive t v ∧ center color (component G (alive t) v) ≠ v

/-- The vertex that round `t` deletes from the component of `v`. -/
noncomputable def top (t v : Nat) : Nat := center color (component G (alive G color t) v)

variable {G color} {p q s t u v : Nat}

theorem alive_mono (h : alive G color t v) (le : s ≤ t) : alive G color s v := by
  induction le with
  | refl => exact h
  | step _ ih => exact ih h.1

theorem alive_of_component (h : alive G color t v) (near : component G (alive G color t) v u) :
    alive G color t u := (near.mem ⟨alive_mono h (Nat.zero_le t), h⟩).2

theorem component_mono (h : component G (alive G color (t + 1)) v u) :
    component G (alive G color t) v u := by
  induction h with
  | refl => exact .refl
  | step _ edge ih =>
    exact ih.step (edge.imp (·.imp_right (·.imp (·.1) (·.1))) (·.imp_right (·.imp (·.1) (·.1))))

theorem top_eq (h : component G (alive G color t) v u) : top G color t v = top G color t u :=
  congrArg (center color) h.eq

theorem center_spec {S} (centered : G.Centered p color) (connected : G.Connected S)
    {palette : List Int} (short : palette.length ≤ p) (among : ∀ v, S v → color v ∈ palette) :
    S (center color S) ∧ ∀ u, S u → color u = color (center color S) → u = center color S :=
  Classical.epsilon_spec <| (centered S connected).resolve_left <| by
    intro ⟨list, inside, differ, long⟩
    have := differ.length_le_of_subset (l₂ := palette)
      (List.forall_mem_map.2 fun v hv => among v (inside v hv) : ∀ x ∈ list.map color, _)
    rw [List.length_map] at this; omega

theorem connected_component (h : alive G color t v) :
    G.Connected (component G (alive G color t) v) :=
  (Graph.connected_induce.1
    (Graph.connected_orbit (G := G.induce _) ⟨alive_mono h (Nat.zero_le t), h⟩)).1

/-- Each round takes a color from each component. -/
theorem exists_palette (centered : G.Centered p color) (few : G.ColorsAtMost color q) (le : q ≤ p)
    (h : alive G color t v) : ∃ palette : List Int, palette.length + t ≤ q ∧
      ∀ u, component G (alive G color t) v u → color u ∈ palette := by
  induction t with
  | zero => exact few.imp fun _ all => ⟨all.1, fun u near => all.2 u (alive_of_component h near)⟩
  | succ t ih =>
    obtain ⟨palette, short, among⟩ := ih h.1
    obtain ⟨inside, unique⟩ := center_spec centered (connected_component h.1) (by omega) among
    refine ⟨palette.erase (color (top G color t v)), ?_, fun u near => ?_⟩
    · have := List.length_pos_of_mem (among _ inside)
      rw [top, List.length_erase_of_mem (among _ inside)]; omega
    · have wider := component_mono near
      refine (List.mem_erase_of_ne fun same => (alive_of_component h near).2 ?_).2 (among u wider)
      exact (top_eq wider).symm.trans (unique u wider same).symm

theorem treedepth (centered : G.Centered p color) (few : G.ColorsAtMost color q) (le : q ≤ p) :
    G.TreedepthAtMost q := by
  classical
  have round {t v} (h : alive G color t v) :
      t < q ∧ component G (alive G color t) v (top G color t v) := by
    obtain ⟨palette, short, among⟩ := exists_palette centered few le h
    have := List.length_pos_of_mem (among v .refl)
    exact ⟨by omega, (center_spec centered (connected_component h) (by omega) among).1⟩
  -- A vertex's level is the round that deletes it.
  have (v : Nat) : ∃ level, G.V v → ∀ t, alive G color t v ↔ t ≤ level := by
    obtain ⟨first, dead, least⟩ := exists_least id (S := (¬ alive G color · v))
      ⟨q, fun h => Nat.lt_irrefl q (round h).1⟩
    refine ⟨first - 1, fun mem t => ?_⟩
    have : first ≠ 0 := fun zero => dead (zero ▸ mem)
    have := least t
    have := @alive_mono G color first t v
    clear least round; grind
  obtain ⟨level, levels⟩ := Classical.axiomOfChoice this
  have mem {t v} (h : alive G color t v) : G.V v := alive_mono h (Nat.zero_le t)
  have last {v} (h : G.V v) : alive G color (level v) v := (levels v h _).2 (Nat.le_refl _)
  have own {v} (h : G.V v) : top G color (level v) v = v :=
    Classical.byContradiction fun other => Nat.lt_irrefl _ ((levels v h (_ + 1)).1 ⟨last h, other⟩)
  have level_top {t v} (h : alive G color t v) :
      G.V (top G color t v) ∧ level (top G color t v) = t := by
    have there := alive_of_component h (round h).2
    have := (levels _ (mem there) t).1 there
    have := mt (levels _ (mem there) (t + 1)).2 fun later => later.2 (top_eq (round h).2).symm
    exact ⟨mem there, by omega⟩
  let parent (v : Nat) := if G.V v ∧ 0 < level v then some (top G color (level v - 1) v) else none
  have above {s v} (h : parent v = some s) : G.V v ∧ G.V s ∧ level v = level s + 1 := by
    obtain ⟨⟨inside, _⟩, rfl⟩ := Option.ite_some_none_eq_some.1 h
    have := level_top (alive_mono (last inside) (Nat.sub_le _ 1))
    exact ⟨inside, this.1, by omega⟩
  let F : Forest := ⟨G.V, parent, (level · + 1), G.finite, fun h => ⟨(above h).1, (above h).2.1⟩,
    fun inside root => by simpa [parent, inside] using root, fun h => by simp [(above h).2.2]⟩
  have ancestor {s t v} (le : s ≤ t) (h : alive G color t v) :
      F.Ancestor (top G color s v) (top G color t v) := by
    induction le with
    | refl => exact .refl
    | step _ ih =>
      exact .step (ih h.1) (by simp [F, parent, level_top h, top_eq (component_mono (round h).2)])
  have edge {u v} (h : G.Adj u v) (le : level u ≤ level v) : F.Ancestor u v := by
    have hv := last (G.right_mem h)
    have := ancestor le hv
    rwa [← top_eq (.single ⟨h, last (G.left_mem h), alive_mono hv le⟩), own (G.left_mem h),
      own (G.right_mem h)] at this
  exact ⟨F, ⟨fun _ => .rfl, fun h => (Nat.le_total ..).imp (edge h) (edge (G.symm h))⟩,
    fun _ h => (round (last h)).1⟩

end Verified.MinimumColoring.Elimination
