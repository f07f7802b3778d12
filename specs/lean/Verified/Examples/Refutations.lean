import Verified.Kinds.MinimumColoring.Refutation

/-! Tests of the reading of a solver's proofs, on which no theorem rests. -/

namespace Verified.MinimumColoring

private def refutes (formula : Formula Nat) (proof : String) : Bool :=
  (refute (numbered formula) proof.toUTF8).toBool

private def allFour : Formula Nat :=
  [[(7, true), (9, true)], [(7, true), (9, false)], [(7, false), (9, true)],
    [(7, false), (9, false)]]

-- A formula with the empty clause needs no proof, and others do.
#guard refutes [[(7, true)], []] ""
#guard !refutes allFour ""
-- The solver may leave gaps between the numbers of its clauses.
#guard refutes allFour "8 1 0 1 2 0\n12 0 8 3 4 0\n"
#guard !refutes allFour "8 1 0 1 2 0\n12 0 8 3 0\n"

end Verified.MinimumColoring
