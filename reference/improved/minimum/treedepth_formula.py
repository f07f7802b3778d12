"""With at most p colors, a p-centered coloring is centered, and the question is treedepth.

A ranking answers it: any path between two vertices of one rank passes a higher rank.
"""

from collections.abc import Sequence

from reference.improved.minimum.backtracking import Attempt
from reference.improved.minimum.clock import Clock
from reference.improved.minimum.solver import Solver
from reference.improved.minimum.violations import members


class TreedepthFormula:
    def __init__(self, neighbors: Sequence[int], depth: int, clock: Clock) -> None:
        self._solver = solver = Solver(clock)
        joined = self._joined
        vertices, ranks = range(len(neighbors)), range(1, depth + 1)
        arcs = [(v, w) for v in vertices for w in members(neighbors[v])]
        for u in vertices:
            solver.add(-joined(u, u, 0))
            solver.add(joined(u, u, depth))
            for rank in ranks:
                clock.poll()
                for v in vertices[u:]:
                    solver.add(-joined(u, v, rank - 1), joined(u, v, rank))
                for v in vertices[u + 1 :]:
                    apart = -joined(u, v, rank)
                    solver.add(apart, joined(u, u, rank))
                    solver.add(apart, joined(v, v, rank))
                    solver.add(apart, joined(u, u, rank - 1), joined(v, v, rank - 1))
                for v, w in arcs:
                    if w != u:
                        solver.add(-joined(u, v, rank), -joined(w, w, rank), joined(u, w, rank))
        self._at_most = [[joined(u, u, rank) for rank in ranks] for u in vertices]

    def attempt(self, conflicts: int) -> Attempt:
        if has_model := self._solver.solve(conflicts):
            return Attempt(self._solver.first_true(self._at_most))
        return Attempt(is_refuted=has_model is False)

    def _joined(self, u: int, v: int, rank: int) -> int:
        """A path from u to v has no higher rank. For u = v, that bounds the rank of u."""
        return self._solver.variable(min(u, v), max(u, v), rank)
