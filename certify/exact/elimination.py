"""The treedepth forest and the tree decomposition that an elimination order stands for.

To eliminate a vertex is to delete it and make its neighbors a clique. An order lists each of the
vertices 0, 1, ... once, and its first is eliminated first. The core checks what is built here.
"""

from collections.abc import Sequence
from itertools import pairwise

from certify.core.graph import Graph
from certify.core.outcome import BUILDING_COST, Budget


def elimination_tree(graph: Graph, order: Sequence[int]) -> list[int | None]:
    """Each vertex's parent: of its neighbors when it is eliminated, the one that goes first.

    Liu's algorithm needs no cliques: a vertex adopts the roots above its eliminated neighbors.
    """
    if sorted(order) != list(range(len(graph))):
        raise ValueError("an elimination order must list each vertex once")
    parents: list[int | None] = [None] * len(graph)
    above = [-1] * len(graph)  # once eliminated, an ancestor, or the vertex itself if it is a root
    for vertex in order:
        above[vertex] = vertex
        for below in graph[vertex]:
            while above[below] not in (-1, vertex):
                following, above[below] = above[below], vertex  # shortens later climbs
                if following == below:
                    parents[below] = vertex
                below = following
    return parents


def elimination_bags(
    graph: Graph, order: Sequence[int], budget: Budget
) -> tuple[list[list[int]], list[int | None]]:
    """The bags and their parents. Bag v has v, and its neighbors when it is eliminated."""
    parents = elimination_tree(graph, order)
    bags: list[list[int]] = [[] for _ in graph]
    children: list[list[int]] = [[] for _ in graph]
    for vertex in order:
        # A bag is no larger than this, and each bag is counted again only once, by its parent.
        inherited = [bags[child] for child in children[vertex]]
        budget.spend(BUILDING_COST * (1 + len(graph[vertex]) + sum(map(len, inherited))))
        reached = graph[vertex].union([vertex], *inherited)
        bags[vertex] = [other for other in reached if not bags[other]]  # those not yet eliminated
        if (parent := parents[vertex]) is not None:
            children[parent].append(vertex)
    # Components share no vertex, so their trees can be joined in any way.
    for root, following in pairwise([vertex for vertex in order if parents[vertex] is None]):
        parents[root] = following
    return bags, parents


def depths(parents: Sequence[int | None]) -> list[int]:
    """Of each vertex of a forest, from 0 for a root. As colors they are centered for every p."""
    depth = [-1] * len(parents)
    for start in range(len(parents)):
        path: list[int] = []
        vertex: int | None = start
        while vertex is not None and depth[vertex] < 0:
            path.append(vertex)
            vertex = parents[vertex]
        for level, below in enumerate(reversed(path), 0 if vertex is None else depth[vertex] + 1):
            depth[below] = level
    return depth
