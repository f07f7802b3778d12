import Std.Data.HashSet

/-! Breadth-first search, at a cost that depends only on what it reaches. -/

namespace Verified

structure Ball where
  seen : Std.HashSet Nat
  /-- The vertices whose arcs are still to be followed. -/
  frontier : List Nat

namespace Ball

variable (next : Array (Array Nat)) (allowed : Nat → Bool)

@[inline] def visit (b : Ball) (v : Nat) : Ball :=
  if allowed v && !b.seen.contains v then ⟨b.seen.insert v, v :: b.frontier⟩ else b

@[inline] def round (b : Ball) : Ball :=
  b.frontier.foldl (fun b u => (next.getD u #[]).foldl (visit allowed) b) ⟨b.seen, []⟩

/-- Follows the arcs to allowed vertices, for so many rounds. -/
@[specialize] def grow (rounds : Nat) (b : Ball) : Ball :=
  match rounds with
  | 0 => b
  | rounds + 1 => if b.frontier.isEmpty then b else grow rounds (round next allowed b)

/-- All arcs from `u` have been followed. -/
def Followed (b : Ball) (u : Nat) : Prop := ∀ v ∈ next.getD u #[], allowed v → v ∈ b.seen

def Sound (b : Ball) : Prop := ∀ u ∈ b.seen, u ∈ b.frontier ∨ b.Followed next allowed u

variable {next allowed} {b : Ball}

private theorem visit_all (l : List Nat) (b : Ball) (v : Nat) :
    (v ∈ (l.foldl (visit allowed) b).seen ↔ v ∈ b.seen ∨ v ∈ l ∧ allowed v) ∧
    (v ∈ (l.foldl (visit allowed) b).frontier ↔
      v ∈ b.frontier ∨ v ∉ b.seen ∧ v ∈ l ∧ allowed v) := by
  induction l generalizing b with
  | nil => simp
  | cons u l ih =>
    simp only [List.foldl_cons, ih]
    clear ih
    unfold visit
    split <;> grind

private theorem round_spec (h : b.Sound next allowed) :
    (b.round next allowed).Sound next allowed ∧ (∀ u ∈ b.seen, u ∈ (b.round next allowed).seen) ∧
    ∀ u, u ∈ b.seen ∨ u ∈ b.frontier → (b.round next allowed).Followed next allowed u := by
  have same : b.round next allowed = (b.frontier.flatMap fun u => (next.getD u #[]).toList).foldl
      (visit allowed) ⟨b.seen, []⟩ := by
    simp only [round, List.foldl_flatMap, Array.foldl_toList]
  have followed (u) (hu : u ∈ b.seen ∨ u ∈ b.frontier) :
      (b.round next allowed).Followed next allowed u := by
    intro v arc ok
    simp only [same, visit_all, List.mem_flatMap, Array.mem_toList_iff]
    rcases hu.elim (h u) .inl with waiting | done
    · exact .inr ⟨⟨u, waiting, arc⟩, ok⟩
    · exact .inl (done v arc ok)
  refine ⟨fun u hu => ?_,
    by simp +contextual only [same, visit_all, true_or, implies_true], followed⟩
  by_cases old : u ∈ b.seen
  · exact .inr (followed u (.inl old))
  · simp only [same, visit_all] at hu ⊢
    exact .inl (.inr ⟨old, hu.resolve_left old⟩)

theorem grow_sound (rounds : Nat) (h : b.Sound next allowed) :
    (b.grow next allowed rounds).Sound next allowed ∧
      ∀ u ∈ b.seen, u ∈ (b.grow next allowed rounds).seen := by
  fun_induction grow next allowed rounds b with
  | case1 | case2 => exact ⟨h, fun _ => id⟩
  | case3 b rounds _ ih =>
    have ⟨sound, kept, _⟩ := round_spec h
    exact ⟨(ih sound).1, fun u hu => (ih sound).2 u (kept u hu)⟩

/-- The search finds the end of every path of 1 to `rounds` arcs. -/
theorem path_mem_grow {rounds k : Nat} (h : b.Sound next allowed) (path : Nat → Nat)
    (start : path 0 ∈ b.seen ∨ path 0 ∈ b.frontier) (short : k < rounds)
    (arcs : ∀ i ≤ k, path (i + 1) ∈ next.getD (path i) #[] ∧ allowed (path (i + 1))) :
    path (k + 1) ∈ (b.grow next allowed rounds).seen := by
  fun_induction grow next allowed rounds b generalizing path k with
  | case1 => omega
  | case2 b rounds empty =>
    rw [List.isEmpty_iff] at empty
    suffices ∀ i ≤ k + 1, path i ∈ b.seen from this _ (Nat.le_refl _)
    intro i le
    induction i with
    | zero => simpa [empty] using start
    | succ i ih =>
      exact (h _ (ih (by omega))).resolve_left (by simp [empty]) _
        (arcs i (by omega)).1 (arcs i (by omega)).2
  | case3 b rounds _ ih =>
    have ⟨sound, _, followed⟩ := round_spec h
    have second := followed _ start _ (arcs 0 (by omega)).1 (arcs 0 (by omega)).2
    cases k with
    | zero => exact (grow_sound rounds sound).2 _ second
    | succ k =>
      exact ih sound (fun i => path (i + 1)) (.inl second) (by omega) fun i _ => arcs _ (by omega)

end Ball
end Verified
