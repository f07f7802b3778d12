"""Comparing the formulas of a proof with the checker's code, one instance at a time."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from certify.core.outcome import Rejection
from specs.bounded.logic import Assignment, Formula, Formulas, model_of
from specs.statement import Refuted


class Instance(NamedTuple):
    call: Callable[[], object]  # of the checker; a `partial`, which shows its arguments
    assignment: Assignment  # the same input, as values of the unknowns


def compare(conditions: Mapping[str, Formula], instances: Iterable[Instance]) -> int:
    """Require that the checker accepts exactly if all formulas hold, and else names a false one.

    The instances must draw every answer from the checker, or some formula would go untested.
    """
    answers: set[str | None] = set()
    formulas = Formulas(list(conditions.values()))
    count = 0
    for call, assignment in instances:
        values = formulas.values(model_of(assignment))
        false = [name for name, value in zip(conditions, values, strict=True) if not value]
        answer = failed_condition(call)
        if false if answer is None else answer not in false:
            raise Refuted(f"the checker answers {answer or 'valid'}, unlike the formulas: {call}")
        answers.add(answer)
        count += 1
    if unseen := {None, *conditions} - answers:
        raise Refuted(f"no instance is answered with {sorted(name or 'valid' for name in unseen)}")
    return count


def failed_condition(call: Callable[[], object]) -> str | None:
    try:
        call()
    except Rejection as rejection:
        return rejection.rule
    return None
