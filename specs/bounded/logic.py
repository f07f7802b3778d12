"""Formulas of z3, and their values at an assignment.

`&`, `|` and `~` are z3's connectives. The helpers call z3's C interface, since its Python wrappers
would spend longer on checking sorts than z3 does on most of the proofs.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import combinations
from typing import Any, TypeAlias

import z3

Formula: TypeAlias = Any
Number: TypeAlias = Any  # a term whose value is an integer
Model: TypeAlias = Any
# Unknowns with their values. The others are false, or 0.
Assignment: TypeAlias = Iterable[tuple[Formula | Number, bool | int]]

TRUE, FALSE = z3.BoolVal(True), z3.BoolVal(False)
# Indices and counts run from -32 to 31. None here exceeds twice the number of vertices.
Index = z3.BitVecSort(6)
index = Index.cast
_CONTEXT = z3.main_ctx()


class IllTyped(Exception):
    """No value of the unknowns stands for this evidence, so the checker must reject it."""


def all_of(formulas: Iterable[Formula]) -> Formula:
    return _connect(z3.Z3_mk_and, [TRUE, *formulas])


def any_of(formulas: Iterable[Formula]) -> Formula:
    return _connect(z3.Z3_mk_or, [FALSE, *formulas])


def both(*formulas: Formula) -> Formula:
    return _connect(z3.Z3_mk_and, formulas)


def implies(hypothesis: Formula, conclusion: Formula) -> Formula:
    return z3.BoolRef(z3.Z3_mk_implies(_CONTEXT.ref(), hypothesis.ast, conclusion.ast), _CONTEXT)


def at_most_one(formulas: Iterable[Formula]) -> Formula:
    return ~any_of(both(one, other) for one, other in combinations(formulas, 2))


def counted(formulas: Iterable[Formula], most: int) -> list[Formula]:
    """Entry i, from 0 to `most`, says that at least i of them hold."""
    reached = [TRUE] + [FALSE] * most
    for formula in formulas:
        reached = [TRUE] + [reached[i + 1] | both(reached[i], formula) for i in range(most)]
    return reached


def at_least(count: int, formulas: Iterable[Formula]) -> Formula:
    return counted(formulas, count)[count]


def in_range(number: Number, count: int | Number) -> Formula:
    return both(number >= 0, number < count)


def lookup(table: Sequence[Formula | Number], place: Number) -> Formula | Number:
    """`table[place]`, or the first entry if there is no such place."""
    result = table[0]
    for number in range(1, len(table)):
        result = z3.If(place == number, table[number], result)
    return result


def model_of(assignment: Assignment) -> Model:
    model, context = z3.Model(), _CONTEXT.ref()
    for unknown, value in assignment:
        if value:
            term = TRUE if value is True else unknown.sort().cast(value)
            symbol = z3.Z3_get_app_decl(context, unknown.ast)
            z3.Z3_add_const_interp(context, model.model, symbol, term.ast)
    return model


class Formulas:
    """Formulas that z3 evaluates in one call, as the digits of a binary number."""

    def __init__(self, formulas: Sequence[Formula]) -> None:
        self._count = len(formulas)
        one, zero = z3.BitVecVal(1, 1), z3.BitVecVal(0, 1)
        terms = [zero, *(z3.If(formula, one, zero) for formula in formulas)]
        while len(terms) > 1:  # balanced, to keep the partial results short
            paired = [z3.Concat(*pair) for pair in zip(terms[::2], terms[1::2], strict=False)]
            terms = paired + terms[2 * len(paired) :]
        self._digits = terms[0]

    def values(self, model: Model) -> list[bool]:
        number = model.eval(self._digits, model_completion=True).as_long()
        return [bool(number >> place & 1) for place in reversed(range(self._count))]


def _connect(connective: Callable[..., Any], formulas: Sequence[Formula]) -> Formula:
    operands = (z3.Ast * len(formulas))(*(formula.ast for formula in formulas))
    return z3.BoolRef(connective(_CONTEXT.ref(), len(formulas), operands), _CONTEXT)
