"""Elimination orders that are found quickly, and are often narrow.

Each stops before a vertex with more than `width` neighbors. What is left shares one bag.
"""

from heapq import heapify, heappop, heappush
from random import Random

from certify.core.graph import Graph, distances
from certify.exact.optimal_treewidth.interval import Step
from certify.exact.optimal_treewidth.work import Search

_MOST_NEW_EDGES = 3 * 10**6  # these two keep memory within bounds
_MOST_ENTRIES = 4 * 10**7


def eliminate(graph: Graph, vertex: int) -> Step:
    around = graph.pop(vertex)
    for other in around:
        graph[other] |= around
        graph[other] -= {vertex, other}
    return vertex, tuple(around)


def least_degree(given: Graph, width: int) -> Search[list[Step]]:
    graph = {vertex: set(around) for vertex, around in given.items()}
    heap = [(len(around), vertex) for vertex, around in graph.items()]
    heapify(heap)
    steps: list[Step] = []
    while heap and heap[0][0] <= width:
        degree, vertex = heappop(heap)
        if vertex in graph and len(graph[vertex]) == degree:
            steps.append(eliminate(graph, vertex))
            for other in steps[-1][1]:
                heappush(heap, (len(graph[other]), other))
            yield 4 + 2 * degree + degree * degree // 30
    return steps


def least_fill(given: Graph, width: int, random: Random, noise: float = 0) -> Search[list[Step]]:
    """Take the vertex that adds the fewest edges, a number that `noise` may stretch."""
    graph = {vertex: set(around) for vertex, around in given.items()}
    stretch = {vertex: 1 + (noise + 1e-6) * random.random() for vertex in graph}
    fill = {}
    for vertex, around in graph.items():
        degree = len(around)
        fill[vertex] = (degree * (degree - 1) - sum(len(graph[v] & around) for v in around)) // 2
        yield 2 + degree + degree * min(degree, 1000) // 50

    def entries(vertices: Graph | set[int]) -> list[tuple[float, int]]:
        return [(fill[v] * stretch[v], v) for v in vertices if len(graph[v]) <= width]

    heapify(heap := entries(graph))
    steps: list[Step] = []
    new_edges = 0
    while heap and new_edges < _MOST_NEW_EDGES:
        score, vertex = heappop(heap)
        if vertex not in graph or score != fill[vertex] * stretch[vertex]:
            continue
        if len(around := graph[vertex]) > width:
            continue
        new_edges += fill[vertex]
        changed = set(around)
        for one in around:
            for other in (missing := around - graph[one] - {one}):
                common = graph[one] & graph[other]
                for third in common:
                    fill[third] -= 1
                changed |= common
                fill[one] += len(graph[one]) - len(common)
                fill[other] += len(graph[other]) - len(common)
                graph[one].add(other)
                graph[other].add(one)
            yield 3 + len(missing) * (2 + len(graph[one]) // 8)
        for one in around:
            fill[one] -= len(graph[one]) - len(around)
            graph[one].remove(vertex)
        del graph[vertex]
        steps.append((vertex, tuple(around)))
        for entry in entries(changed - {vertex}):
            heappush(heap, entry)
        if len(heap) > 8 * len(graph) + 100:
            heapify(heap := entries(graph))
    return steps


def sweep(graph: Graph, width: int, random: Random) -> Search[list[Step]]:
    """Grow one connected set from a far corner, with as few neighbors as can be. It suits grids."""
    steps: list[Step] = []
    unseen = {vertex: len(around) for vertex, around in graph.items()}  # neighbors not yet reached
    reached: dict[int, int] = {}  # when
    entries = 0
    for start in random.sample(list(graph), len(graph)):
        if start in reached:
            continue
        *_, corner = (component := distances(graph, [start]))
        yield len(component)
        front, heap, new = set[int](), list[tuple[int, int, int]](), [corner]
        while new or front:
            for vertex in new:
                reached[vertex] = len(reached)
                front.add(vertex)
                heappush(heap, (unseen[vertex], reached[vertex], vertex))
                for other in graph[vertex]:
                    unseen[other] -= 1
                    if other in front:
                        heappush(heap, (unseen[other], reached[other], other))
            while (vertex := heappop(heap)[2]) not in front:
                pass
            front.remove(vertex)
            new = [other for other in graph[vertex] if other not in reached]
            entries += (degree := len(front) + len(new))
            if degree > width or entries > _MOST_ENTRIES:
                return steps
            steps.append((vertex, (*front, *new)))
            yield 4 + len(graph[vertex]) + degree // 30
    return steps
