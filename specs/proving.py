"""Proving a claim with z3, together with the controls that show it to be no empty one."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import z3
from z3 import BoolRef, Not

from specs.statement import Refuted

# z3 gives up after a number of its own steps, and not of seconds, so the machine's speed is no
# part of a result.
STEP_LIMIT = 2_000_000_000


@dataclass(frozen=True)
class Claim:
    """The background and the hypotheses imply the conclusion."""

    # Each is needed: without it, z3 must find a counterexample.
    hypotheses: Mapping[str, BoolRef]
    conclusion: BoolRef
    # What can be arranged in every instance: ranges, numberings, and choices of named objects.
    background: Sequence[BoolRef] = ()
    # Stronger conclusions, to each of which z3 must find a counterexample.
    too_strong: Mapping[str, BoolRef] = field(default_factory=dict)
    # Only truth values and bit vectors occur, so the faster SAT solver applies.
    propositional: bool = False
    step_limit: int = STEP_LIMIT


def establish(build: Callable[..., Claim], *sizes: int) -> int:
    """A job: prove the claim and run its controls. Formulas do not pickle, so it builds them."""
    claim = build(*sizes)
    return prove(claim) + control(claim)


def prove(claim: Claim) -> int:
    formulas = [*claim.hypotheses.values(), Not(claim.conclusion)]
    if (model := _model(claim, formulas, "the claim")) is not None:
        raise Refuted(f"the claim has a counterexample: {' '.join(model.sexpr().split())}")
    return 1


def control(claim: Claim) -> int:
    """Require a model wherever there should be one, and give the number of queries."""

    def require_model(query: str, fault: str, *formulas: BoolRef) -> None:
        if _model(claim, formulas, query, finite=True) is None:
            raise Refuted(fault)

    everything = claim.hypotheses.values()
    require_model("the hypotheses alone", "the hypotheses are inconsistent", *everything)
    for name in claim.hypotheses:
        others = [formula for other, formula in claim.hypotheses.items() if other != name]
        query = f"the claim without {name!r}"
        require_model(query, f"{query} has no counterexample", *others, Not(claim.conclusion))
    for name, stronger in claim.too_strong.items():
        query = f"the stronger claim {name!r}"
        require_model(query, f"{query} has no counterexample", *everything, Not(stronger))
    return 1 + len(claim.hypotheses) + len(claim.too_strong)


def _over_four_elements(formula: BoolRef) -> BoolRef:
    """Give each uninterpreted sort four elements, and write out the quantifiers over them.

    A model of the result is one of the formula. z3 seldom finds a finite model by itself.
    """
    printer = z3.SimpleSolver(formula.ctx)
    printer.add(formula)
    text = re.sub(r"\(declare-sort (\w+) 0\)", r"(define-sort \1 () (_ BitVec 2))", printer.sexpr())
    finite = z3.And(*z3.parse_smt2_string(text, ctx=formula.ctx))
    return z3.Tactic("elim-small-bv", formula.ctx)(finite).as_expr()


def _model(
    claim: Claim, formulas: Iterable[BoolRef], query: str, *, finite: bool = False
) -> z3.ModelRef | None:
    """A model of the background and the formulas, or None if z3 proves that there is none."""
    # A context of its own keeps earlier queries from steering the search.
    context = z3.Context()
    formula = z3.And(*claim.background, *formulas).translate(context)
    # Not the default solver: some of its tactics switch strategy by the clock.
    solver = z3.SolverFor("QF_FD", context) if claim.propositional else z3.SimpleSolver(context)
    solver.set(rlimit=claim.step_limit)
    solver.add(_over_four_elements(formula) if finite and not claim.propositional else formula)
    answer = solver.check()
    if answer == z3.unsat:
        return None
    if answer == z3.sat:
        return solver.model()
    raise Refuted(f"z3 answers unknown on {query}: {solver.reason_unknown()}")
