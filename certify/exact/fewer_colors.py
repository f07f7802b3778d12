"""Whether q colors suffice for a p-centered coloring, decided without evidence."""

from collections.abc import Iterator, Mapping, Sequence
from heapq import heapify, heappop, heappush

from certify.core.formula import Formula, SetsFormula, require_treedepth
from certify.core.graph import Graph, induced
from certify.core.outcome import Budget
from certify.exact.centered_search import find_violation, minimal_violation
from certify.exact.traversal import components
from certify.exact.z3_formula import FormulaSolver

_FIRST_PIECE = 64  # vertices; the formula for treedepth is quadratic, and a piece may refute


def find_coloring(graph: Graph, p: int, q: int, budget: Budget) -> dict[int, int] | None:
    """A p-centered coloring with at most q colors, or None if there is none."""
    if q < 0:
        return None
    colors: dict[int, int] = {}
    for members in sorted(components(graph, graph, budget), key=len, reverse=True):
        if len(members) <= q:
            colors.update((vertex, color) for color, vertex in enumerate(members))
            continue
        component = induced(graph, members)
        order = _densest_first(component, budget)
        found = (_by_ranks if q <= p else _by_sets)(component, order, p, q, budget)
        if found is None:
            return None
        colors.update(found)
    if len(set(colors.values())) > q or (p and find_violation(graph, colors, p, budget)):
        raise RuntimeError("z3's model is no centered coloring with fewer colors")
    return colors


def _densest_first(graph: Graph, budget: Budget) -> list[int]:
    """Next is a vertex with the most earlier neighbors: early clashes fix the first colors."""
    waiting = [(0, -len(around), vertex) for vertex, around in graph.items()]
    heapify(waiting)
    earlier = dict.fromkeys(graph, 0)
    order = []
    while earlier:
        budget.poll()
        if (vertex := heappop(waiting)[2]) in earlier:
            del earlier[vertex]
            order.append(vertex)
            for other in filter(earlier.__contains__, graph[vertex]):
                earlier[other] += 1
                heappush(waiting, (-earlier[other], -len(graph[other]), other))
    return order


def _by_ranks(
    graph: Graph, order: Sequence[int], p: int, q: int, budget: Budget
) -> dict[int, int] | None:
    size = _FIRST_PIECE
    while True:
        formula = Formula(budget)
        variables = require_treedepth(formula, graph, order[:size], q)
        ranks = FormulaSolver(budget).coloring(formula.take_dimacs(), variables)
        if ranks is None or size >= len(order):
            return ranks
        size *= 4


def _by_sets(
    graph: Graph, order: Sequence[int], p: int, q: int, budget: Budget
) -> dict[int, int] | None:
    formula, solver = Formula(budget), FormulaSolver(budget)
    colorings = SetsFormula(formula, order, p, q)
    violated = [[one, other] for one in order for other in sorted(graph[one]) if one < other]
    while True:
        for members in violated:
            colorings.require(members)
        colors = solver.coloring(formula.take_dimacs(), colorings.color)
        if colors is None or not (violated := list(_violations(graph, colors, p, budget))):
            return colors


def _violations(
    graph: Graph, colors: Mapping[int, int], p: int, budget: Budget
) -> Iterator[list[int]]:
    """Several for each call of the solver. Each lacks a vertex of every earlier one."""
    rest = induced(graph, graph)
    while p and (found := find_violation(rest, colors, p, budget)):
        members = minimal_violation(rest, colors, p, found, budget).vertices
        yield members
        dropped = min(members, key=lambda vertex: len(rest[vertex]))
        for other in rest.pop(dropped):
            rest[other].remove(dropped)
