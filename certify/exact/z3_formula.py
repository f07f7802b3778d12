"""Solving the core's formulas for colorings, which z3 reads as DIMACS text."""

import threading
from collections.abc import Mapping, Sequence

import z3

from certify.core.outcome import Budget
from certify.exact.z3_solving import memory_as_limit, solve


class _PerThread(threading.local):
    """A new context takes longer than a small formula does, and threads cannot share one."""

    def __init__(self) -> None:
        self.context = z3.Context()
        # The garbage collector may release its objects from any thread.
        z3.Z3_enable_concurrent_dec_ref(self.context.ref())


_THREAD = _PerThread()


class FormulaSolver:
    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._solver = z3.SolverFor("QF_FD", ctx=_THREAD.context)

    def coloring(
        self, dimacs: str, variables: Mapping[int, Sequence[int]]
    ) -> dict[int, int] | None:
        """Add the clauses to the earlier ones. None if together they are unsatisfiable.

        Otherwise each vertex gets the index of the first of its variables that is true.
        """
        with memory_as_limit():
            self._solver.from_string(dimacs)
        if (model := solve(self._solver, self._budget)) is None:
            return None
        return {vertex: self._first_true(model, own) for vertex, own in variables.items()}

    def _first_true(self, model: z3.ModelRef, variables: Sequence[int]) -> int:
        self._budget.poll()
        for index, variable in enumerate(variables):
            if z3.is_true(model.eval(z3.Bool(variable, model.ctx), model_completion=True)):
                return index
        raise RuntimeError("z3's model leaves a vertex without a color")
