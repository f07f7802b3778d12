"""p-centeredness from the definition, by peeling and by growing connected sets of colors."""

from collections.abc import Iterable, Mapping

from certify.core.graph import Graph
from certify.core.outcome import Budget, Undecided
from certify.core.violation import is_violation
from certify.exact.candidates import candidates
from certify.exact.climbing import climb
from certify.exact.findings import LargestP, Violation
from certify.exact.shrinking import smaller_violations


def find_violation(
    graph: Graph, colors: Mapping[int, int], p: int, budget: Budget
) -> list[int] | None:
    """A connected set with at most p colors, none of them unique, or None if there is none."""
    found = next(candidates(graph, colors, graph, p, budget), None)
    return None if found is None else _confirmed(graph, colors, p, found)


def minimal_violation(
    graph: Graph, colors: Mapping[int, int], p: int, vertices: Iterable[int], budget: Budget
) -> Violation:
    """A minimal violation inside the given one or, if time runs out, the smallest so far."""
    smallest = given = _confirmed(graph, colors, p, vertices)
    minimal = True
    try:
        for smaller in smaller_violations(graph, colors, given, budget):
            smallest = smaller
    except Undecided:
        minimal = False
    return Violation(
        given if smallest is given else _confirmed(graph, colors, p, smallest), minimal
    )


def largest_p(graph: Graph, colors: Mapping[int, int], budget: Budget) -> LargestP:
    """The largest p for which the coloring is p-centered. It does not raise `Undecided`."""
    return climb(graph, colors, find_violation, minimal_violation, budget)


def _confirmed(
    graph: Graph, colors: Mapping[int, int], p: int, vertices: Iterable[int]
) -> list[int]:
    members = set(vertices)
    if not is_violation(graph, colors, p, members):
        raise RuntimeError("the search's set is no violating subgraph")
    return sorted(members)
