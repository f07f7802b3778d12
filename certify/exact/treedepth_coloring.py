"""Treedepth-p colorings: any i <= p colors induce a subgraph of treedepth at most i.

A violation is a connected set whose treedepth exceeds its number of colors, which is at most p.
Take a minimal one. If a color were unique in it, or on leaves alone, deleting that color would
lower the treedepth by one at most and leave a smaller violation. So it lies in one of the
`candidates` with the same colors, and that is a violation too.
"""

from collections.abc import Mapping

from certify.core.graph import Graph
from certify.core.outcome import Budget, Undecided
from certify.exact.candidates import candidates
from certify.exact.findings import LargestP, Violation, climb, confirmed
from certify.exact.peeling import cores
from certify.exact.treedepth import Treedepth, dissection_depth

_SHRINKING_POLLS = 1_000_000  # a few seconds at most


def find_violation(
    graph: Graph, colors: Mapping[int, int], p: int, budget: Budget
) -> Violation | None:
    """A connected set with i <= p colors and treedepth above i, or None if there is none."""
    found = _find(graph, colors, p, budget)
    return None if found is None else _shrink(graph, colors, p, found, budget)


def largest_p(graph: Graph, colors: Mapping[int, int], budget: Budget) -> LargestP:
    """The largest p for which it is a treedepth-p coloring. It does not raise `Undecided`."""
    return climb(graph, colors, _find, _shrink, budget)


def _find(
    graph: Graph, colors: Mapping[int, int], p: int, budget: Budget, among: set[int] | None = None
) -> list[int] | None:
    budget.poll()
    treedepth = Treedepth(graph, budget)
    for core in cores(graph, colors, graph if among is None else among, budget):
        # A violation has fewer colors than the treedepth of the core that it lies in.
        limit = min(p, len({colors[vertex] for vertex in core}))
        most = dissection_depth(graph, core, limit, budget) - 1
        for candidate in candidates(graph, colors, core, most, budget):
            used = len({colors[vertex] for vertex in candidate})
            if (obstacle := treedepth.obstacle(candidate, used)) is not None:
                # The core knows no treedepth, but what is too deep cannot be centered.
                confirmed(graph, colors, p, next(cores(graph, colors, obstacle, budget), []))
                return obstacle
    return None


class _Allowance(Budget):
    """Also ends after a number of polls, which unlike a time is the same in every run."""

    def __init__(self, budget: Budget, polls: int) -> None:
        super().__init__()
        self._budget = budget
        self._polls = polls

    def poll(self) -> None:
        self._polls -= 1
        if self._polls < 0:
            raise Undecided("shrinking is not cheap")
        self._budget.poll()


def _shrink(
    graph: Graph, colors: Mapping[int, int], p: int, violation: list[int], budget: Budget
) -> Violation:
    """Try to do without ever shorter runs of vertices, and at last without single ones."""
    allowance = _Allowance(budget, _SHRINKING_POLLS)
    kept, run = set(violation), len(violation)
    minimal = True
    try:
        while run > 1:
            order = sorted(kept)
            run = max(min(run, len(order)) // 2, 1)
            for start in range(0, len(order), run):
                rest = kept.difference(order[start : start + run])
                if len(rest) < len(kept):
                    kept = set(_find(graph, colors, p, allowance, rest) or kept)
    except Undecided:
        minimal = False
    return Violation(sorted(kept), minimal)
