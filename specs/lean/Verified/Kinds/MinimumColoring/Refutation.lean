import Std.Tactic.BVDecide.LRAT.Checker
import Std.Tactic.BVDecide.LRAT.Parser
import Verified.Basic.Check
import Verified.Basic.Index

/-! Formulas over named variables, and the check of a solver's proof that one is unsatisfiable. -/

namespace Verified.MinimumColoring

open Std.Sat Std.Tactic.BVDecide

/-- A list of clauses. The literal `(x, true)` is `x`, and `(x, false)` its negation. -/
abbrev Formula (α : Type) := List (List (α × Bool))

variable {α : Type}

def Holds (meaning : α → Prop) (formula : Formula α) : Prop :=
  ∀ clause ∈ formula, ∃ literal ∈ clause, (meaning literal.1 ↔ literal.2)

variable {meaning : α → Prop}

@[simp] theorem holds_nil : Holds meaning [] := nofun

open Classical in
@[simp] theorem holds_cons {clause rest} : Holds meaning (clause :: rest) ↔
    clause.any (fun l => decide (meaning l.1 ↔ l.2)) ∧ Holds meaning rest := by
  simp only [Holds, List.forall_mem_cons, List.any_eq_true, decide_eq_true_eq]

@[simp] theorem holds_append {one other} :
    Holds meaning (one ++ other) ↔ Holds meaning one ∧ Holds meaning other := List.forall_mem_append

@[simp] theorem holds_flatMap {β} {items : List β} {f} :
    Holds meaning (items.flatMap f) ↔ ∀ a ∈ items, Holds meaning (f a) := List.forall_mem_flatMap

@[simp] theorem holds_ite {p} [Decidable p] {formula} :
    Holds meaning (if p then formula else []) ↔ (p → Holds meaning formula) := by
  split <;> simp [*]

variable [BEq α] [Hashable α] [LawfulBEq α]

/-- Numbers the variables in the order of their first appearance. -/
@[specialize] def numbered (formula : Formula α) : CNF Nat :=
  let names := Index.of (Index.of (formula.toArray.flatMap (·.toArray.map (·.1)))).firsts
  ⟨formula.toArray.map (·.map fun (x, sign) => (names.find x, sign))⟩

theorem not_holds_of_unsat {formula : Formula α} (unsat : (numbered formula).Unsat) :
    ¬ Holds meaning formula := by
  classical
  intro holds
  unfold numbered at unsat
  extract_lets names at unsat
  refine Bool.false_ne_true ((unsat fun i => names.keys[i]?.any (meaning ·)).symm.trans ?_)
  simp only [CNF.eval, Array.all_eq_true', Array.forall_mem_map, List.mem_toArray, CNF.Clause.eval,
    List.any_eq_true]
  intro clause listed
  obtain ⟨⟨x, sign⟩, mem, same⟩ := holds clause listed
  have named : x ∈ names.keys := Index.mem_firsts.2 <|
    Array.mem_flatMap_of_mem (List.mem_toArray.2 listed)
      (Array.mem_map_of_mem (f := (·.1)) (List.mem_toArray.2 mem))
  exact ⟨_, List.mem_map_of_mem mem,
    by simp [Index.get_find named, show meaning x ↔ sign from same]⟩

/-- What stands in place of a proof if the solver finds the formula satisfiable. -/
def satisfiable : ByteArray := "s SATISFIABLE".toUTF8

/-- Std's checker numbers the derived clauses without gaps, whatever the solver called them. -/
def renumber (clauses : Nat) (proof : Array LRAT.IntAction) : Array LRAT.IntAction := Id.run do
  let mut names : Std.HashMap Nat Nat := ∅
  let mut steps := #[]
  for step in proof do
    let next := clauses + 1 + names.size
    let rename (i : Nat) := if i ≤ clauses then i else names.getD i 0
    steps := steps.push <| match step with
      | .addEmpty _ hints => .addEmpty next (hints.map rename)
      | .addRup _ clause hints => .addRup next clause (hints.map rename)
      | .addRat _ clause pivot hints cases => .addRat next clause pivot (hints.map rename)
          (cases.map fun (i, hints) => (rename i, hints.map rename))
      | .del dead => .del (dead.map rename)
    match step with
    | .addRup i .. | .addRat i .. => names := names.insert i next
    | _ => pure ()
  return steps

/-- `proof` is in the format LRAT. The theorem holds whatever Std's parser makes of it. -/
def refute (cnf : CNF Nat) (proof : ByteArray) : Check Unit := do
  require (proof != satisfiable) "minimum-coloring.refutation"
  let count := cnf.clauses.size
  let steps := match cnf.clauses.findIdx? (·.isEmpty) with
    | some i => #[.addEmpty (count + 1) #[i + 1]] -- For this, cadical writes no step.
    | none => renumber count ((LRAT.parseLRATProof proof).toOption.getD #[])
  withinLimit (LRAT.check steps cnf) "the proof from cadical does not check"

theorem refute_sound {formula : Formula α} {proof} (h : refute (numbered formula) proof = .ok ()) :
    ¬ Holds meaning formula := by
  simp only [refute, bind_ok, exists_unit, withinLimit_ok] at h
  exact not_holds_of_unsat (LRAT.check_sound _ _ h.2)

end Verified.MinimumColoring
