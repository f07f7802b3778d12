"""Asking z3 whether so many colors suffice."""

from collections.abc import Hashable, Iterable
from itertools import combinations

import z3

from reference.improved.minimum.backtracking import Attempt, Violations, members
from reference.improved.minimum.clock import Clock

_LONGEST_TIMEOUT_MS = 2**32 - 1  # z3 wraps larger ones around
_SLICE = 32_000  # conflicts. Ctrl-C takes effect between two slices, for z3's handler may drop it.
_CONFLICTS_PER_ROUND = 100  # what reading and testing a model costs, in z3's units


class Solver:
    """z3 as an incremental SAT solver. Its Python terms are slow to build, so it is given text."""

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


class SetFormula:
    """z3 learns of a connected set only once a model violates it."""

    def __init__(self, violations: Violations, color_count: int, sets: Iterable[int]) -> None:
        self.sets: dict[int, None] = {}
        self._violations = violations
        self._palette = range(color_count)
        self._solver = solver = Solver(violations.clock)
        vertices = range(len(violations.neighbors))
        self._has = [[solver.variable("has", v, c) for c in self._palette] for v in vertices]
        for v, row in enumerate(self._has):
            violations.clock.poll()
            solver.add(*row)
            for one, other in combinations(row, 2):
                solver.add(-one, -other)
            self._break_symmetry(v)
        for each in sets:
            self._add_set(each)

    def attempt(self, conflicts: int) -> Attempt:
        for _ in range(1 + conflicts // _CONFLICTS_PER_ROUND):
            if not (has_model := self._solver.solve(conflicts)):
                return Attempt(is_refuted=has_model is False)
            if colors := self._repaired(self._solver.first_true(self._has)):
                return Attempt(colors)
        return Attempt()

    def _repaired(self, model: list[int]) -> list[int] | None:
        """Follow the model where it does no harm, and add each violated set on the way."""
        classes = [0] * len(self._palette)
        colors = []
        for v, wanted in enumerate(model):
            for color in [wanted, *self._palette]:
                if not (violated := self._violations.on_adding(v, color, classes)):
                    classes[color] |= 1 << v
                    colors.append(color)
                    break
                self._add_set(self._violations.minimal(v, color, classes, violated))
        return colors if len(colors) == len(model) else None

    def _break_symmetry(self, v: int) -> None:
        """A vertex has color c only if an earlier one has color c - 1."""
        solver = self._solver
        for c in self._palette:
            before = [solver.variable("used", v - 1, c)] if v else []
            solver.add(-solver.variable("used", v, c), self._has[v][c], *before)
            if c + 1 in self._palette:
                solver.add(-self._has[v][c + 1], *before)

    def _add_set(self, vertices: int) -> None:
        """It has a unique color, or more than p colors."""
        if vertices in self.sets:
            return
        self._violations.clock.poll()
        self.sets[vertices] = None
        solver, listed = self._solver, list(members(vertices))
        ways = [solver.variable("unique", vertices, v) for v in listed]
        for (u, alone), (v, other_alone) in combinations(zip(listed, ways, strict=True), 2):
            same = self._same(u, v)
            solver.add(-alone, -same)
            solver.add(-other_alone, -same)
        p = self._violations.p
        # In a smaller set, more than p colors cannot all occur twice.
        if len(self._palette) > p and len(listed) >= 2 * (p + 1):
            ways.append(self._many_colors(vertices, listed, p + 1))
        solver.add(*ways)

    def _same(self, u: int, v: int) -> int:
        is_new = ("same", u, v) not in self._solver
        same = self._solver.variable("same", u, v)
        if is_new:
            for one, other in zip(self._has[u], self._has[v], strict=True):
                self._solver.add(-one, -other, same)
        return same

    def _many_colors(self, vertices: int, listed: list[int], needed: int) -> int:
        """A variable that implies so many colors. `reached[i]`: over i of the colors so far."""
        solver = self._solver
        reached: list[int] = []
        for c in self._palette:
            before = reached
            reached = [solver.variable("count", vertices, c, i) for i in range(min(c + 1, needed))]
            for i, variable in enumerate(reached):
                solver.add(-variable, *before[i : i + 1], *(self._has[v][c] for v in listed))
                if i:
                    solver.add(-variable, before[i - 1])
        return reached[-1]
