"""Treedepth forests.

A rooted forest on the vertices that are not omitted, such that each edge between two of them joins
an ancestor and a descendant. Its depth is the most vertices on a path from a root to a leaf.
"""

from array import array
from collections.abc import Sequence

from certify.core.edge_list import EdgeList, edges_of, vertices_of
from certify.core.graph import Graph, check_vertices
from certify.core.outcome import Rejection


def check_treedepth_forest(
    graph: Graph | EdgeList,
    parents: Sequence[int | None],
    omitted: Sequence[int] = (),
    claimed_depth: int | None = None,
) -> dict[str, int]:
    """The vertices of `graph` are 0, 1, ..., and `parents` is in their order.

    >>> change = valid(check_treedepth_forest, graph("0-1 2"), parents=[None, 0, None])
    >>> change(parents=[None, 0])  # each vertex needs one parent
    treedepth-forest.parent-count
    >>> change(omitted=[3])  # only vertices may be omitted, each once
    treedepth-forest.omitted
    >>> change(parents=[None, 0, 3])  # a parent must be a vertex, or None
    treedepth-forest.parents
    >>> change(omitted=[1])  # an omitted vertex may neither have nor be a parent
    treedepth-forest.detached
    >>> change(parents=[None, 0, 2])  # parents must lead to a root
    treedepth-forest.acyclic
    >>> change(parents=[None, 2, None])  # an edge must join an ancestor and a descendant
    treedepth-forest.edges
    >>> change(claimed_depth=3)  # a claimed depth must be exact
    treedepth-forest.depth
    """
    if len(parents) != len(graph):
        reason = f"the numbers of vertices ({len(graph)}) and of parents ({len(parents)}) differ"
        raise Rejection("treedepth-forest.parent-count", reason)
    known: Graph = {vertex: set() for vertex in omitted if vertex in vertices_of(graph)}
    left_out = check_vertices("treedepth-forest.omitted", "an omitted vertex", known, omitted)
    start, end, depth = _preorder(parents, left_out)

    # The runs of two subtrees are nested if one root is above the other, and else disjoint.
    earliest = len(parents)
    for one, other in edges_of(graph):
        if start[one] >= end[other] or start[other] >= end[one]:
            earliest = min(earliest, start[one], start[other])
    if earliest < len(parents):
        one = start.index(earliest)
        other = next(vertex for vertex in graph[one] if start[vertex] >= end[one])
        reason = "neither end of an edge is an ancestor of the other"
        raise Rejection("treedepth-forest.edges", reason, [one, other])

    if claimed_depth not in (None, depth):
        reason = f"the depth is given as {claimed_depth}, but is {depth}, counted in vertices"
        raise Rejection("treedepth-forest.depth", reason)
    return {"depth": depth, "omitted": len(left_out)}


def _preorder(
    parents: Sequence[int | None], left_out: set[int]
) -> tuple[Sequence[int], Sequence[int], int]:
    """Check that `parents` is a forest on the vertices not left out, and walk it in preorder.

    Gives where each vertex's subtree starts and ends in that order, and the depth. The run of an
    omitted vertex is from -1 to the very end, so that it holds every other.
    """
    count = len(parents)
    # Linked lists of children. The roots are the children of an extra vertex, `count`.
    child, sibling = array("i", [-1]) * (count + 1), array("i", [-1]) * count
    for vertex, parent in enumerate(parents):
        if parent is None:
            if vertex in left_out:
                continue
            parent = count
        elif not 0 <= parent < count:
            reason = f"the parent {parent} is no vertex (a root's parent is null)"
            raise Rejection("treedepth-forest.parents", reason, [vertex])
        elif vertex in left_out or parent in left_out:
            reason = f"an omitted vertex {'has' if vertex in left_out else 'is'} a parent"
            raise Rejection("treedepth-forest.detached", reason, [vertex, parent])
        sibling[vertex], child[parent] = child[parent], vertex

    start, end = array("i", [-1]) * count, array("i", [count]) * count
    path: list[int] = []
    vertex, visited, depth = child[count], 0, 0
    while vertex >= 0 or path:
        if vertex >= 0:
            start[vertex] = visited
            visited += 1
            path.append(vertex)
            if len(path) > depth:
                depth = len(path)
            vertex = child[vertex]
        else:
            done = path.pop()
            end[done] = visited
            vertex = sibling[done]
    if visited + len(left_out) < count:
        lost = next(each for each in range(count) if start[each] < 0 and each not in left_out)
        raise Rejection("treedepth-forest.acyclic", "a vertex's ancestors run in a cycle", [lost])
    return start, end, depth
