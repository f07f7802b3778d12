"""Coloring with z3, which learns of a connected set only once a model violates it."""

from collections.abc import Iterable
from itertools import combinations

from reference.improved.minimum.backtracking import Attempt
from reference.improved.minimum.solver import Solver
from reference.improved.minimum.violations import Violations, members

_CONFLICTS_PER_ROUND = 100  # what reading and testing a model costs, in z3's units


class SetFormula:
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
