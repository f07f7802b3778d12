"""Treewidth up to 3, decided by the reductions of Arnborg and Proskurowski.

Eliminating a vertex deletes it and makes its neighbors a clique. A graph has treewidth at most k if
all its vertices can be eliminated, each with at most k neighbors. The reductions say which vertex
may go next, so that no choice is ever taken back.
"""

from collections import defaultdict
from itertools import combinations

from certify.core.graph import Graph
from certify.core.outcome import Budget


def reduce_to_width_three(graph: Graph, budget: Budget) -> int:
    """Eliminate vertices in place, and give the most neighbors that one had, or -1.

    If no vertex is left, that is the treewidth. Otherwise the treewidth is more than 3.
    """
    width = -1
    while graph and width < 3:
        width += 1
        _reduce(graph, width, budget)
    return width


def _reduce(graph: Graph, width: int, budget: Budget) -> None:
    pending = list(graph)
    # The vertices of degree 3 that had to stay: by their neighbors, and by each pair of those.
    stuck: dict[frozenset[int], int] = {}
    waiting: defaultdict[tuple[int, int], list[int]] = defaultdict(list)
    while pending:
        budget.poll()
        vertex = pending.pop()
        if vertex not in graph or len(around := graph[vertex]) > width:
            continue
        pairs = list(combinations(sorted(around), 2))
        if len(around) == 3 and not any(one in graph[other] for one, other in pairs):
            twin = stuck.get(frozenset(around), vertex)
            if twin == vertex or graph.get(twin) != around:
                stuck[frozenset(around)] = vertex
                for pair in pairs:
                    waiting[pair].append(vertex)
                if _is_cube_center(graph, vertex):
                    pending += around
                if not any(_is_cube_center(graph, neighbor) for neighbor in around):
                    continue
        for neighbor in graph.pop(vertex):
            graph[neighbor].remove(vertex)
        for one, other in pairs:
            graph[one].add(other)
            graph[other].add(one)
            pending += waiting.pop((one, other), ())
        pending += around


def _is_cube_center(graph: Graph, center: int) -> bool:
    """Whether it has three neighbors of degree 3, on the three pairs of three other vertices."""
    around = graph[center]
    if len(around) != 3 or any(len(graph[neighbor]) != 3 for neighbor in around):
        return False
    pairs = {frozenset(graph[neighbor] - {center}) for neighbor in around}
    outer = frozenset().union(*pairs)
    return len(pairs) == len(outer) == 3 and outer.isdisjoint(around)
