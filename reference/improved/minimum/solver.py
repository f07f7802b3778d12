"""z3 as an incremental SAT solver. Its Python terms are slow to build, so it is given text."""

from collections.abc import Hashable, Iterable

import z3

from reference.improved.minimum.clock import Clock

_LONGEST_TIMEOUT_MS = 2**32 - 1  # z3 wraps larger ones around
_SLICE = 32_000  # conflicts. Ctrl-C takes effect between two slices, for z3's handler may drop it.


class Solver:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        # A context of its own keeps the answer independent of earlier calls.
        self._context = z3.Context()
        self._solver = z3.SolverFor("QF_FD", ctx=self._context)
        self._numbers: dict[Hashable, int] = {}
        self._terms: dict[int, z3.BoolRef] = {}
        self._pending: list[str] = []

    def __contains__(self, name: Hashable) -> bool:
        return name in self._numbers

    def variable(self, *name: Hashable) -> int:
        return self._numbers.setdefault(name, len(self._numbers) + 1)

    def add(self, *literals: int) -> None:
        self._pending.append(" ".join(map(str, literals)) + " 0\n")

    def solve(self, conflicts: int) -> bool | None:
        """Whether there is a model, or None if it takes more conflicts to say."""
        if self._pending:
            header = f"p cnf {len(self._numbers)} {len(self._pending)}\n"
            self._solver.from_string(header + "".join(self._pending))
            self._pending.clear()
        for done in range(0, conflicts, _SLICE):
            self._clock.poll()
            milliseconds = min(max(self._clock.remaining(), 0) * 1000 + 1, _LONGEST_TIMEOUT_MS)
            most = min(_SLICE, conflicts - done)
            self._solver.set(timeout=int(milliseconds), max_conflicts=most, ctrl_c=False)
            if (answer := self._solver.check()) != z3.unknown:
                return bool(answer == z3.sat)
            if "memory" in self._solver.reason_unknown():
                raise MemoryError
        return None

    def first_true(self, rows: Iterable[Iterable[int]]) -> list[int]:
        """The position in each row of the first variable that the model makes true."""
        model = self._solver.model()
        return [
            next(at for at, number in enumerate(row) if z3.is_true(model.eval(self._term(number))))
            for row in rows
        ]

    def _term(self, number: int) -> z3.BoolRef:
        if number not in self._terms:
            self._terms[number] = z3.Bool(number, self._context)
        return self._terms[number]
