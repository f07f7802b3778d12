import Verified.Kinds.CenteredColoring.Rule

/-!
The chaining of steps. The last step gets the user's graph, and every other gets the graph that the
step which cites it has built. No step states its own edges or `p`.
-/

namespace Verified.CenteredColoring

/-- A goal, with the translation between its numbers of vertices and the certificate's. -/
structure Frame extends Goal where
  name : Nat → Nat
  /-- A number beyond the graph for what is no vertex of it. -/
  place : Nat → Nat

/-- Builds the goal of the cited step, and compares its colors with those of the citing one. -/
def cite (citing : Frame) (c : Citation) (step : Step) : Check Frame := do
  let n := step.vertices.size
  let places : Std.HashMap Nat Nat :=
    n.fold (fun i _ places => places.insert step.vertices[i] i) (.emptyWithCapacity n)
  require (step.colors.size == n && places.size == n) "derivation.colors"
  let down v := places.getD (citing.name v) n
  require (c.members.size == n && c.members.all fun v =>
    down v < n && citing.place (step.vertices.getD (down v) 0) == v) "derivation.vertices"
  require (fixes c.scope (fun v => (citing.color v, c.cell v))
    fun v => step.colors.getD (down (c.image v)) 0) c.condition
  return { p := citing.p, colors := step.colors
           graph := ⟨n, c.pairs.map (down ·.1), c.pairs.map (down ·.2)⟩
           name := (step.vertices.getD · 0), place := (places.getD · n) }

theorem cite_sound {citing c step cited} (h : cite citing c step = .ok cited)
    (holds : cited.Holds) : c.Met citing.toGoal := by
  simp only [cite, bind_ok, exists_unit, require_ok, pure_ok] at h
  obtain ⟨-, members, fixed, rfl⟩ := h
  generalize step.vertices.size.fold _ (_ : Std.HashMap Nat Nat) = places at members fixed holds
  simp only [Bool.and_eq_true, Array.all_eq_true', decide_eq_true_eq, beq_iff_eq] at members
  intro H S connected covers
  let down v := places.getD (citing.name v) step.vertices.size
  have member {v} (hv : S v) := members.2 _ (covers.vertices v hv).2
  refine Good.of_image (fun v => down (c.image v))
    (holds _ (connected.image _ (fun v hv => (member hv).1) fun u v hu hv edge => ?_))
    (fun u v hu hv same => ?_) fun u v hu hv same merged => (covers.colors u v hu hv same).2 ?_
  · refine Classical.or_iff_not_imp_left.2 fun ne => ⟨(member hu).1, (member hv).1, ne, ?_⟩
    simp only [ArrayGraph.pairs, Array.zip_map']
    exact ((covers.edges u v hu hv edge).resolve_left fun same => ne (congrArg down same)).imp
      (Array.mem_map.2 ⟨_, ·, rfl⟩) (Array.mem_map.2 ⟨_, ·, rfl⟩)
  · have := fixes_sound fixed (covers.vertices u hu).1 (covers.vertices v hv).1
    exact this (Prod.ext same (covers.colors u v hu hv same).1)
  · rw [← (member hu).2, ← (member hv).2]
    exact congrArg (fun i => citing.place (step.vertices.getD i 0)) merged

/-- Meets each citation that is owed, and those that it leads to, in at most `fuel` steps. -/
def discharge (steps : Array Step) : (fuel : Nat) → List (Frame × (Unit → Citation)) → Check Unit
  | _, [] => pure ()
  | 0, _ => throw (.invalid "derivation.reuse")
  | fuel + 1, (citing, c) :: owed => do
    let c := c ()
    let step ← requireSome steps[c.premise]? "derivation.order"
    let cited ← cite citing c step
    let citations ← step.rule.check cited.toGoal cited.place
    discharge steps fuel (citations.map (cited, ·) ++ owed)

theorem discharge_sound {steps fuel owed} (h : discharge steps fuel owed = .ok ()) :
    ∀ item ∈ owed, (item.2 ()).Met item.1.toGoal := by
  fun_induction discharge steps fuel owed with
  | case1 => nofun
  | case2 => simp at h
  | case3 fuel citing _ owed _ ih =>
    simp only [bind_ok] at h
    obtain ⟨step, -, cited, built, citations, checked, rest⟩ := h
    have ⟨inner, others⟩ := List.forall_mem_append.1 (ih _ _ rest)
    exact List.forall_mem_cons.2
      ⟨cite_sound built (Rule.check_sound checked (List.forall_mem_map.1 inner)), others⟩

/-- Each step but the last is cited exactly once, by a later one. The proof does not need this. -/
def checkOrder (steps : Array Step) : Check Unit := do
  require (!steps.isEmpty) "derivation.empty"
  require (steps.size.all fun i _ => steps[i].rule.premises.all (· < i)) "derivation.order"
  let cited := steps.flatMap (·.rule.premises)
  require (increasing (sorted cited)) "derivation.reuse"
  require (cited.size + 1 == steps.size) "derivation.unused"

def checkDerivation (g : ArrayGraph) (p : Nat) (colors : Array Int) (steps : Array Step) :
    Check Unit := do
  require (colors.size == g.n) "centered-coloring.colors"
  checkOrder steps
  discharge steps steps.size [({ p, graph := g, colors, name := id, place := id },
    fun _ => { premise := steps.size - 1, members := .range g.n, pairs := g.edges
               condition := "derivation.conclusion" })]

theorem checkDerivation_sound {g p colors steps u} (h : checkDerivation g p colors steps = .ok u) :
    colors.size = g.n ∧ g.toGraph.Centered p (colors.getD · 0) := by
  simp only [checkDerivation, bind_ok, exists_unit, require_ok, beq_iff_eq] at h
  exact ⟨h.1, fun S connected => discharge_sound h.2.2 _ (.head _) _ S connected
    ⟨fun v hv => and_self_iff.2 (mem_range_of_connected connected hv),
     fun _ _ _ _ edge => .inr (ArrayGraph.adj_iff_edges.1 edge), fun _ _ _ _ _ => ⟨rfl, id⟩⟩⟩

end Verified.CenteredColoring
