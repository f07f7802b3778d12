"""Walks through a graph, within the time limit.

A tree is given by each vertex's parent, in the order of the walk. A root is its own parent.
"""

from collections.abc import Iterable, Iterator

from certify.core.graph import Graph
from certify.core.outcome import Budget


def subgraph(graph: Graph, vertices: set[int], budget: Budget) -> Graph:
    inside = {}
    for vertex in vertices:
        budget.poll()
        inside[vertex] = graph[vertex] & vertices
    return inside


def components(graph: Graph, vertices: Iterable[int], budget: Budget) -> Iterator[list[int]]:
    """The components of the induced subgraph, each in breadth-first order."""
    unreached = set(vertices)
    size, poll = len(unreached), budget.poll
    while unreached:
        component = [unreached.pop()]
        for vertex in component:
            poll()
            around = graph[vertex]
            # `&` may walk through `unreached`, which takes as long as when it was full.
            for other in around if len(around) <= size else around & unreached:
                if other in unreached:
                    unreached.remove(other)
                    component.append(other)
        yield component


def breadth_first_forest(
    graph: Graph, vertices: set[int], roots: list[int], budget: Budget
) -> dict[int, int]:
    """Of the induced subgraph, grown from all roots at once."""
    parent, reached = {root: root for root in roots}, list(roots)
    for vertex in reached:
        budget.poll()
        for other in graph[vertex] & vertices:
            if other not in parent:
                parent[other] = vertex
                reached.append(other)
    return parent


def depth_first_tree(graph: Graph, root: int, budget: Budget) -> dict[int, int]:
    parent = {root: root}
    stack = [(root, iter(graph[root]))]
    while stack:
        budget.poll()
        vertex, around = stack[-1]
        for other in around:
            if other not in parent:
                parent[other] = vertex
                stack.append((other, iter(graph[other])))
                break
        else:
            stack.pop()
    return parent


def path_to_root(parent: dict[int, int], vertex: int) -> list[int]:
    path = [vertex]
    while parent[path[-1]] != path[-1]:
        path.append(parent[path[-1]])
    return path
