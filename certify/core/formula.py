"""Formulas in conjunctive normal form, kept as the DIMACS text that a solver reads."""

from collections.abc import Sequence
from itertools import chain

from certify.core.outcome import BUILDING_COST, Budget


class Formula:
    """Variables are 1, 2, ..., and a literal is a variable or its negative."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._variables = 0
        self._clauses = 0
        self._lines: list[str] = []

    def fresh(self, count: int) -> range:
        """Variables that no clause has yet."""
        self._budget.spend(BUILDING_COST * count)
        self._variables += count
        return range(self._variables - count + 1, self._variables + 1)

    def add(self, clauses: Sequence[Sequence[int]]) -> None:
        """Callers add a linear number of literals at a time, so that the limits are met in time."""
        literals = tuple(chain.from_iterable(clauses))
        self._budget.spend(BUILDING_COST * len(literals))
        self._clauses += len(clauses)
        self._lines.append("".join(["%d " * len(clause) + "0\n" for clause in clauses]) % literals)

    def take_dimacs(self) -> str:
        """The clauses that were added since the last call."""
        text = "".join([f"p cnf {self._variables} {self._clauses}\n", *self._lines])
        self._clauses, self._lines = 0, []
        return text
