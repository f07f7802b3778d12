"""The queries to z3: no counterexample with the needed conditions, and one without any of them."""

from collections.abc import Iterable

import z3

from certify.core.violation import is_violation
from specs.bounded.logic import Formula, Model
from specs.bounded.rules.encoding import AnyEncoding, Premise, Size, encoded
from specs.bounded.rules.unneeded import SURPLUS
from specs.bounded.structures import constant_subset, subsets, violation
from specs.statement import Refuted


def sound(rule: type[AnyEncoding], size: Size) -> int:
    """No step meets the needed conditions, has true premises, and has a false conclusion."""
    step = encoded(rule, size)
    if (model := search(step, [*_needed(step).values(), _conclusion_fails(step)])) is not None:
        raise Refuted(f"{rule.name} is unsound at {size}: {_describe(model)}")
    return 1


def satisfiable(rule: type[AnyEncoding], size: Size) -> int:
    """Some typical step on n vertices meets all conditions, and has true premises."""
    step = encoded(rule, size)
    if search(step, [*step.conditions.values(), *step.graph.vertices, step.typical()]) is None:
        raise Refuted(f"{rule.name} allows no typical step at {size}")
    return 1


def each_needed(rule: type[AnyEncoding], size: Size) -> int:
    """Without any one needed condition there is a counterexample, which meets all the others."""
    step = encoded(rule, size)
    fails, needed = _conclusion_fails(step), _needed(step)
    for dropped in needed:
        kept = [formula for name, formula in step.conditions.items() if name != dropped]
        if search(step, [*kept, fails]) is None:
            raise Refuted(f"{rule.name} has no counterexample without {dropped} at {size}")
    return len(needed)


def search(step: AnyEncoding, formulas: Iterable[Formula]) -> Model | None:
    """A step with true premises at which the formulas hold, if there is one.

    A premise says of every set that it is no violation. z3 is told so for the hint only, which is
    a weaker hypothesis, so None is right. A model counts once `is_violation` confirms its premises
    on all sets. Until then, the sets that refute them are added.
    """
    solver = z3.SimpleSolver()
    solver.add(step.types(), step.numbering(), *formulas)
    solver.add([~violation(graph, color, step.p, hint) for graph, color, hint in step.premises])
    added: set[tuple[int, tuple[int, ...]]] = set()
    while (answer := solver.check()) == z3.sat:
        model = solver.model()
        refuting = {
            (index, subset)
            for index, premise in enumerate(step.premises)
            if (subset := _smallest_violation(premise, step.p, model))
        }
        if not refuting:
            return model
        if refuting & added:
            raise Refuted(f"z3 and is_violation disagree on a premise: {_describe(model)}")
        added |= refuting
        for index, subset in sorted(refuting):
            graph, color, _ = step.premises[index]
            solver.add(~violation(graph, color, step.p, constant_subset(subset, step.n)))
    if answer != z3.unsat:
        raise Refuted(f"z3 answers unknown: {solver.reason_unknown()}")
    return None


def _needed(step: AnyEncoding) -> dict[str, Formula]:
    surplus = SURPLUS.get(step.name, ())
    return {name: formula for name, formula in step.conditions.items() if name not in surplus}


def _conclusion_fails(step: AnyEncoding) -> Formula:
    return violation(step.graph, step.color, step.p, step.suspect)


def _smallest_violation(premise: Premise, p: int, model: Model) -> tuple[int, ...]:
    """Empty if the premise is true."""
    graph, colors = premise.graph.at(model), premise.color.at(model)
    return next((each for each in subsets(graph) if is_violation(graph, colors, p, set(each))), ())


def _describe(model: Model) -> str:
    """The unknowns that are not false."""
    values = sorted((str(unknown), model[unknown]) for unknown in model.decls())
    return ", ".join(
        name if z3.is_true(value) else f"{name} = {value}"
        for name, value in values
        if not z3.is_false(value)
    )
