"""The connected sets with at most p colors and no unique one, which both deciders look for."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.color_growth import HUB_DEGREE, Growth
from certify.exact.peeling import cores

_WORK_PER_PEELING = 60  # per vertex and edge: what keeps peeling a small share of the time


def candidates(
    graph: Graph, colors: Mapping[int, int], vertices: Iterable[int], p: int, budget: Budget
) -> Iterator[list[int]]:
    """Yield such sets among `vertices`: at least one, if there is one.

    If the coloring is not proper, the only one may be an edge of one color. Otherwise every
    such set in which each color has a vertex that is no leaf lies in a yielded set with the
    same colors.
    """
    budget.poll()
    pending = [cores(graph, colors, vertices, budget)] if p > 0 else []
    while pending:
        if (core := next(pending[-1], None)) is None:
            pending.pop()
            continue
        if len({colors[vertex] for vertex in core}) <= p:
            yield core
        growth = Growth(graph, colors, core, p, budget)
        if edge := _edge_of_one_color(growth, budget):
            yield edge
            return
        if p == 1:
            continue
        left = Counter(growth.color)
        enough = _WORK_PER_PEELING * (len(core) + sum(growth.degree) // 2)
        for root in _roots(growth, left):
            if left[growth.color[root]] > 1:
                yield from growth.through(root)
            else:  # the last vertex of a color is unique wherever it occurs
                growth.delete(root)
            left[growth.color[root]] -= 1
            if growth.work > enough:
                # The deleted roots may have cut the core into pieces that peel.
                pending.append(cores(graph, colors, growth.remaining(), budget))
                break


def _edge_of_one_color(growth: Growth, budget: Budget) -> list[int] | None:
    color = growth.color
    for vertex, around in enumerate(growth.neighbors):
        budget.poll()
        for other in around:
            if color[other] == color[vertex]:
                return [growth.names[vertex], growth.names[other]]
    return None


def _roots(growth: Growth, sizes: Mapping[int, int]) -> list[int]:
    """Any order is right. Hubs go first, so that few searches cross them. Then rare colors:
    a second vertex of such a color is seldom in reach, which ends a search early."""
    classes: list[list[int]] = [[] for _ in sizes]
    hubs: list[int] = []
    for vertex, degree in enumerate(growth.degree):
        (hubs if degree > HUB_DEGREE else classes[growth.color[vertex]]).append(vertex)
    hubs.sort(key=growth.degree.__getitem__, reverse=True)
    classes.sort(key=len)
    return hubs + [vertex for members in classes for vertex in members]
