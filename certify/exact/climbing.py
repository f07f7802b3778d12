"""The largest p for which a coloring has a property that gets stronger as p grows."""

from collections.abc import Callable, Mapping

from certify.core.graph import Graph
from certify.core.outcome import Budget, Undecided
from certify.exact.findings import LargestP, Violation
from certify.exact.peeling import cores

Find = Callable[[Graph, Mapping[int, int], int, Budget], list[int] | None]
Shrink = Callable[[Graph, Mapping[int, int], int, list[int], Budget], Violation]

_SINGLE_STEPS = 8


def climb(
    graph: Graph, colors: Mapping[int, int], find: Find, shrink: Shrink, budget: Budget
) -> LargestP:
    """A violation with i colors must rule out p = i, and contain a set without a unique color."""
    used = len(set(colors.values()))
    holds, fails, violation = 0, used + 1, None
    try:
        if next(cores(graph, colors, graph, budget), None) is None:
            return LargestP(None, None)
        while holds + 1 < fails:
            # The cost can grow exponentially with p, so do not overshoot early. Where the first
            # steps all pass, the answer may be in the thousands: then double, and bisect.
            p = holds + 1 if holds < _SINGLE_STEPS else min(2 * holds, (holds + fails) // 2)
            if (found := find(graph, colors, p, budget)) is None:
                holds = p
            else:
                fails, violation = len({colors[vertex] for vertex in found}), found
    except Undecided:
        return LargestP(holds, None)
    if violation is None:  # no set has more colors than were tried
        return LargestP(None, None)
    return LargestP(holds, shrink(graph, colors, fails, violation, budget))
