import Verified.Basic.Check

/-! Checks that count their work, and are undecided once it runs out. -/

namespace Verified

/-- The state is the number of steps that are left. -/
abbrev Work := StateT Nat Check

@[inline] def spend (steps : Nat) : Work Unit := fun left =>
  if steps ≤ left then .ok ((), left - steps) else .error (.undecided "the work limit is reached")

/-- If the check ends well, its result has the property. -/
def Work.Ensures {α} (m : Work α) (P : α → Prop) : Prop :=
  ∀ left a rest, m left = .ok (a, rest) → P a

namespace Work.Ensures

variable {α β : Type} {m : Work α} {P Q : α → Prop} {R : β → Prop}

theorem run (h : m.Ensures P) {left a} (ok : m.run' left = .ok a) : P a := by
  obtain ⟨⟨_, rest⟩, ran, rfl⟩ := map_ok.1 ok
  exact h left _ rest ran

theorem imp (h : m.Ensures P) (weaken : ∀ a, P a → Q a) : m.Ensures Q :=
  fun _ a _ ok => weaken a (h _ a _ ok)

theorem pure {a : α} (h : P a) : (Pure.pure a : Work α).Ensures P := by
  rintro _ _ _ ⟨⟩
  exact h

theorem throw {failure} : (MonadExcept.throw failure : Work α).Ensures P := nofun

theorem lift {check : Check α} : (liftM check : Work α).Ensures (check = .ok ·) := by
  cases check <;> rintro _ _ _ ⟨⟩
  rfl

theorem bind {f : α → Work β} (h : m.Ensures P) (next : ∀ a, P a → (f a).Ensures R) :
    (m >>= f).Ensures R := by
  intro left b rest ok
  obtain ⟨⟨a, middle⟩, first, second⟩ := bind_ok.1 ok
  exact next a (h _ _ _ first) _ _ _ second

/-- Passes over a step that the proof does not need. -/
theorem skip {f : α → Work β} (next : ∀ a, (f a).Ensures R) : (m >>= f).Ensures R :=
  bind (P := fun _ => True) (fun _ _ _ _ => trivial) fun a _ => next a

/-- A loop that keeps `P`, and shows `R` of each item. -/
theorem foldlM {f : α → β → Work α} {items : List β} {start : α} (h : P start)
    (step : ∀ a, ∀ b ∈ items, P a → (f a b).Ensures fun a => P a ∧ R b) :
    (items.foldlM f start).Ensures fun a => P a ∧ ∀ b ∈ items, R b := by
  induction items generalizing start with
  | nil => exact pure ⟨h, nofun⟩
  | cons b items ih =>
    refine bind (step _ b (.head _) h) fun a ⟨ha, hb⟩ => ?_
    exact (ih ha fun a b mem => step a b (.tail _ mem)).imp fun _ h => by simpa [hb] using h

end Work.Ensures
end Verified
