"""What the two deciders for colorings report: a confirmed violation, or the largest p."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from certify.core.graph import Graph
from certify.core.outcome import Budget, Undecided
from certify.core.violation import is_violation
from certify.exact.peeling import cores

_SINGLE_STEPS = 8


class Violation(NamedTuple):
    vertices: list[int]  # ascending
    minimal: bool  # proved to have no proper subset that violates


class LargestP(NamedTuple):
    p: int | None  # the largest that is proved to hold; None if every p holds
    violation: Violation | None  # rules out p + 1; None if every p holds or time ran out

    @property
    def settled(self) -> bool:
        """False if time ran out, so that a larger p may hold too."""
        return self.p is None or self.violation is not None


Find = Callable[[Graph, Mapping[int, int], int, Budget], list[int] | None]
Shrink = Callable[[Graph, Mapping[int, int], int, list[int], Budget], Violation]


def confirmed(
    graph: Graph, colors: Mapping[int, int], p: int, vertices: Iterable[int]
) -> list[int]:
    """The vertices in ascending order, once the core agrees that they are a violation."""
    members = set(vertices)
    if not is_violation(graph, colors, p, members):
        raise RuntimeError("the decider's set is no violating subgraph")
    return sorted(members)


def climb(
    graph: Graph, colors: Mapping[int, int], find: Find, shrink: Shrink, budget: Budget
) -> LargestP:
    """The largest p for which the coloring has a property that gets stronger as p grows.

    A violation with i colors must rule out p = i, and contain a set without a unique color.
    """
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
