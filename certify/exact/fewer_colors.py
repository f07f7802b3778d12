"""Whether q colors suffice for a p-centered coloring, decided without evidence."""

from collections.abc import Iterator, Mapping, Sequence
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from certify.core.formula import Formula, SetsFormula, require_treedepth
from certify.core.graph import Graph, induced
from certify.core.outcome import Budget
from certify.exact.centered_search import find_violation, minimal_violation
from certify.exact.elimination import depths
from certify.exact.optimal_treedepth import narrow
from certify.exact.traversal import components

_MOST_BY_FORMULA = 10  # vertices; z3 settles so few at once, and any SAT solver can repeat it


class Evidence(NamedTuple):
    """That q colors do not suffice, as in a certificate."""

    encoding: str
    sets: Sequence[Sequence[int]]
    proof: object = None  # of the treedepth; without one, z3 has refuted the formula


def find_coloring(graph: Graph, p: int, q: int, budget: Budget) -> dict[int, int] | Evidence:
    """A p-centered coloring with at most q colors, or what shows that there is none."""
    if q < 0:
        return Evidence("sets", [])
    pieces = sorted(components(graph, graph, budget), key=len, reverse=True)
    colors: dict[int, int] = {}
    if q <= p and len(graph) > _MOST_BY_FORMULA:
        bounds = next(each for each in narrow(graph, budget) if not each.lower <= q < each.upper)
        if bounds.lower > q:
            return Evidence("treedepth", list(map(sorted, pieces)), bounds.proof())
        colors, pieces = dict(enumerate(depths(bounds.answer["parents"]))), []
    for members in pieces:
        if len(members) <= q:
            colors.update((vertex, color) for color, vertex in enumerate(members))
            continue
        component = induced(graph, members)
        order = _densest_first(component, budget)
        found = (_by_ranks if q <= p else _by_sets)(component, order, p, q, budget)
        if isinstance(found, Evidence):
            return found
        colors.update(found)
    if len(set(colors.values())) > q or (p and find_violation(graph, colors, p, budget)):
        raise RuntimeError("what the search found is no centered coloring with fewer colors")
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
) -> dict[int, int] | Evidence:
    from certify.exact.z3_formula import FormulaSolver  # z3 is slow to load

    formula = Formula(budget)
    variables = require_treedepth(formula, graph, order, q)
    ranks = FormulaSolver(budget).coloring(formula.take_dimacs(), variables)
    return Evidence("treedepth", [order]) if ranks is None else ranks


def _by_sets(
    graph: Graph, order: Sequence[int], p: int, q: int, budget: Budget
) -> dict[int, int] | Evidence:
    from certify.exact.z3_formula import FormulaSolver  # z3 is slow to load

    formula, solver = Formula(budget), FormulaSolver(budget)
    colorings = SetsFormula(formula, order, p, q)
    # In this order, a certificate's formula breaks the symmetry of the colors as this one does.
    place = {vertex: at for at, vertex in enumerate(order)}
    violated = [[u, v] for v in order for u in sorted(graph[v]) if place[u] < place[v]]
    sets = []
    while True:
        sets += violated
        for members in violated:
            colorings.require(members)
        colors = solver.coloring(formula.take_dimacs(), colorings.color)
        if colors is None:
            return Evidence("sets", sets)
        if not (violated := list(_violations(graph, colors, p, budget))):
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
