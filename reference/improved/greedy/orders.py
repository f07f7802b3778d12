"""Orders in which a pass may take the vertices."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from heapq import heapify, heappop, heappush
from math import isqrt
from random import Random

from reference.graphs.basics import components_within
from reference.improved.greedy.partial import Adjacency

_LEAST_HUB_DEGREE = 32


def orders(neighbors: Adjacency, random: Random) -> Iterator[list[int]]:
    """Without end, the most promising first."""
    yield breadth_first(neighbors, by_degree(neighbors))
    yield list(range(len(neighbors)))
    yield breadth_first(neighbors, reversed(by_degree(neighbors)))  # a sweep from the edge
    yield by_degeneracy(neighbors)
    yield by_degree(neighbors)
    while True:
        yield breadth_first(neighbors, random.sample(range(len(neighbors)), len(neighbors)))


def by_degree(neighbors: Adjacency) -> list[int]:
    return sorted(range(len(neighbors)), key=lambda v: -len(neighbors[v]))


def breadth_first(neighbors: Adjacency, roots: Iterable[int]) -> list[int]:
    return [v for each in components_within(neighbors, roots) for v in each]


def by_degeneracy(neighbors: Adjacency) -> list[int]:
    """Each vertex has the least degree among the vertices up to it."""
    degree = {v: len(around) for v, around in enumerate(neighbors)}
    heap = [(count, v) for v, count in degree.items()]
    heapify(heap)
    removed = []
    while degree:
        _, v = heappop(heap)
        if degree.pop(v, None) is not None:
            removed.append(v)
            for u in neighbors[v]:
                if u in degree:
                    degree[u] -= 1
                    heappush(heap, (degree[u], u))
    return removed[::-1]


def tight_order(
    neighbors: Adjacency | Mapping[int, Collection[int]], vertices: Collection[int]
) -> list[int]:
    """Next comes the vertex with the most neighbors before it, so that conflicts show early."""
    earlier = dict.fromkeys(vertices, 0)
    heap = sorted((0, -len(neighbors[v]), v) for v in vertices)
    order = []
    while earlier:
        if (v := heappop(heap)[2]) in earlier:
            del earlier[v]
            order.append(v)
            for u in neighbors[v]:
                if u in earlier:
                    earlier[u] += 1
                    heappush(heap, (-earlier[u], -len(neighbors[u]), u))
    return order


def set_hubs_aside(neighbors: Adjacency, order: list[int]) -> tuple[list[int], list[int]]:
    """The other vertices, and the hubs. A graph with m edges has at most sqrt(2m) hubs.

    Once a hub has a color, each neighbor's test may walk through all the others.
    """
    most = max(_LEAST_HUB_DEGREE, isqrt(sum(map(len, neighbors))))
    hubs = [v for v in order if len(neighbors[v]) > most]
    return [v for v in order if len(neighbors[v]) <= most], hubs
