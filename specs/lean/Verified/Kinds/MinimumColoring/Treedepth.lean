import Verified.Kinds.MinimumColoring.Refutation
import Verified.Kinds.MinimumTreedepth.Shallow

/-! The encoding "treedepth": a forest of depth at most `q` satisfies the formula. -/

namespace Verified.MinimumColoring.Treedepth

open List

/-- Some connected set holds `u` and `v`, and only vertices of rank at most `i`. The roots of the
forest have rank `q`, their children `q - 1`, and so on. -/
def joined (u v i : Nat) : Nat × Nat × Nat := (min u v, max u v, i)

def formula (q : Nat) (vertices : List Nat) (neighbors : Nat → List Nat) :
    Formula (Nat × Nat × Nat) :=
  vertices.flatMap (fun u =>
    [[(joined u u 0, false)], [(joined u u q, true)]] ++ vertices.flatMap fun v =>
      (if v ≤ u then (range q).flatMap fun i =>
        [[(joined u v i, false), (joined u v (i + 1), true)]]
        else []) ++
      if v < u then
        (range (q + 1)).flatMap (fun i => [[(joined u v i, false), (joined u u i, true)],
          [(joined u v i, false), (joined v v i, true)]]) ++
        (range q).flatMap fun i =>
          [[(joined u v (i + 1), false), (joined u u i, true), (joined v v i, true)]]
      else []) ++
  vertices.flatMap fun v => (neighbors v).flatMap fun w => vertices.flatMap fun u =>
    if u ≠ w then (range q).flatMap fun i =>
      [[(joined u v (i + 1), false), (joined w w (i + 1), false), (joined u w (i + 1), true)]]
    else []

theorem connected_insert {G : Graph} {S v w} (h : G.Connected S) (inside : S v) (edge : G.Adj v w) :
    G.Connected fun x => S x ∨ x = w :=
  .of_spread v (G.left_mem edge) (.inl inside) fun P start step x mem => mem.elim
    (h.spread P inside start (fun a b ha hb => step a b (.inl ha) (.inl hb)) x)
    fun same => same ▸ step v w (.inl inside) (.inr rfl) edge start

theorem formula_holds {G : Graph} {q vertices neighbors} (shallow : G.TreedepthAtMost q)
    (inside : ∀ v ∈ vertices, G.V v) (edges : ∀ v, ∀ w ∈ neighbors v, G.Adj v w) :
    ∃ meaning, Holds meaning (formula q vertices neighbors) := by
  obtain ⟨F, forest, depth⟩ := shallow
  let J (u v i : Nat) := ∃ S, G.Connected S ∧ S u ∧ S v ∧ ∀ x, S x → q < F.depth x + i
  let meaning (x : Nat × Nat × Nat) := J x.1 x.2.1 x.2.2
  have means (u v i) : meaning (joined u v i) ↔ J u v i := by
    simp only [meaning, joined, Nat.min_def, Nat.max_def]
    split
    · rfl
    · exact exists_congr fun _ => and_congr_right fun _ => and_left_comm
  have alone {u i} (h : G.V u) : J u u i ↔ q < F.depth u + i :=
    ⟨fun ⟨_, _, hu, _, low⟩ => low u hu,
      fun low => ⟨_, .single h, rfl, rfl, fun _ same => same ▸ low⟩⟩
  have implies (a b : Prop) : ¬ a ∨ b ↔ (a → b) := by by_cases h : a <;> simp [h]
  refine ⟨meaning, ?_⟩
  simp only [formula, holds_append, holds_flatMap, holds_ite, holds_cons, holds_nil, any_cons,
    any_nil, Bool.or_false, Bool.or_eq_true, decide_eq_true_eq, and_true]
  simp only [means, Bool.false_eq_true, iff_false, iff_true, implies]
  refine ⟨fun u hu => ⟨?_, fun v hv => ⟨?_, fun lt => ⟨fun i _ => ?_, fun i _ => ?_⟩⟩⟩, ?_⟩
  · have node := (forest.nodes u).2 (inside u hu)
    have := depth u node; have := F.depth_pos node
    simp only [alone (inside u hu)]; omega
  · exact fun _ _ _ ⟨S, connected, hu, hv, low⟩ =>
      ⟨S, connected, hu, hv, fun x h => Nat.lt_succ_of_lt (low x h)⟩
  · exact ⟨fun ⟨S, connected, hu, _, low⟩ => ⟨S, connected, hu, hu, low⟩,
      fun ⟨S, connected, _, hv, low⟩ => ⟨S, connected, hv, hv, low⟩⟩
  · intro ⟨S, connected, su, sv, low⟩
    obtain ⟨top, mem, above⟩ := forest.exists_top connected
    have := low top mem; have := (above u su).eq_or_depth_lt; have := (above v sv).eq_or_depth_lt
    rw [alone (inside u hu), alone (inside v hv)]; omega
  · intro v _ w near u _ _ i _ ⟨S, connected, su, sv, low⟩ ⟨_, _, sw, _, lowW⟩
    exact ⟨_, connected_insert connected sv (edges v w near), .inl su, .inr rfl,
      fun x h => h.elim (low x) (· ▸ lowW w sw)⟩

end Verified.MinimumColoring.Treedepth
