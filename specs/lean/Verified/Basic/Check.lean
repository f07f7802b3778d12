/-! How a check ends, and the lemmas that take a successful one apart. -/

namespace Verified

inductive Failure
  /-- The named condition fails. -/
  | invalid (condition : String)
  /-- A limit was reached. -/
  | undecided (reason : String)
  deriving DecidableEq

abbrev Check := Except Failure

@[inline] def require (holds : Bool) (condition : String) : Check Unit :=
  if holds then .ok () else .error (.invalid condition)

@[inline] def withinLimit (holds : Bool) (reason : String) : Check Unit :=
  if holds then .ok () else .error (.undecided reason)

@[inline] def requireSome {α} (value : Option α) (condition : String) : Check α :=
  match value with
  | some a => .ok a
  | none => .error (.invalid condition)

/-- Runs a check on each of 0 to `n - 1`. -/
@[inline] def forEach (n : Nat) (check : (i : Nat) → i < n → Check Unit) : Check Unit :=
  go n (Nat.le_refl n)
where
  @[specialize] go : (left : Nat) → left ≤ n → Check Unit
    | 0, _ => .ok ()
    | left + 1, h => do check (n - (left + 1)) (by omega); go left (by omega)

variable {α β : Type} {holds : Bool} {text : String}

@[simp] theorem require_ok {u} : require holds text = .ok u ↔ holds := by
  cases holds <;> simp [require]

@[simp] theorem withinLimit_ok {u} : withinLimit holds text = .ok u ↔ holds := by
  cases holds <;> simp [withinLimit]

@[simp] theorem requireSome_ok {value : Option α} {a} :
    requireSome value text = .ok a ↔ value = some a := by
  cases value <;> simp [requireSome]

@[simp] theorem bind_ok {ε} {x : Except ε α} {f : α → Except ε β} {b} :
    x >>= f = .ok b ↔ ∃ a, x = .ok a ∧ f a = .ok b := by
  cases x <;> simp [bind, Except.bind]

@[simp] theorem map_ok {ε} {x : Except ε α} {f : α → β} {b} :
    f <$> x = .ok b ↔ ∃ a, x = .ok a ∧ f a = b := by
  cases x <;> simp [Functor.map, Except.map]

@[simp] theorem pure_ok {ε} {a b : α} : (pure a : Except ε α) = .ok b ↔ a = b := by
  simp [pure, Except.pure]

@[simp] theorem throw_ok {ε} {e : ε} {b : α} : (throw e : Except ε α) = .ok b ↔ False := by
  simp [throw, throwThe, MonadExceptOf.throw]

@[simp] theorem exists_unit {P : Unit → Prop} : (∃ u, P u) ↔ P () := ⟨fun ⟨_, h⟩ => h, (⟨_, ·⟩)⟩

@[simp] theorem forEach_ok {n check u} : forEach n check = .ok u ↔ ∀ i h, check i h = .ok () := by
  suffices ∀ left h, forEach.go n check left h = .ok u ↔ ∀ i h, n - left ≤ i → check i h = .ok () by
    simp [forEach, this]
  intro left h
  induction left with
  | zero => simp only [forEach.go]; grind
  | succ left ih => simp only [forEach.go, bind_ok, exists_unit, ih]; grind

@[simp] theorem all_below {n : Nat} {test : (i : Nat) → i < n → Bool} :
    n.all test ↔ ∀ i h, test i h := by
  simp [Nat.all_eq_finRange_all, Fin.forall_iff]

end Verified
