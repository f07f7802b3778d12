"""Minor models.

Disjoint connected sets of vertices, one for each vertex of a pattern, such that an edge of the
graph joins the sets of any two adjacent vertices of the pattern. Then the pattern is a minor.
"""

from collections.abc import Sequence
from itertools import combinations

from certify.core.graph import Graph, check_disjoint, induced, quotient, spanning_forest
from certify.core.outcome import Rejection
from certify.core.subgraph_embedding import Pattern


def check_minor_model(
    graph: Graph, pattern: Pattern, branch_sets: Sequence[Sequence[int]]
) -> dict[str, int]:
    """`branch_sets` are in the order of the pattern's vertices.

    >>> path = Pattern("abc", graph("0-1-2"))
    >>> change = valid(check_minor_model, graph("0-1-2-3"), path, branch_sets=[[0], [1, 2], [3]])
    >>> change(branch_sets=[[0], [1, 2]])  # each vertex of the pattern needs a set
    minor-model.set-count
    >>> change(branch_sets=[[0], [1], [3]])  # the sets of adjacent vertices must touch
    minor-model.edges
    """
    names = pattern.names
    if len(branch_sets) != len(names):
        counts = f"pattern vertices ({len(names)}) and of branch sets ({len(branch_sets)})"
        raise Rejection("minor-model.set-count", f"the numbers of {counts} differ")
    minor = check_branch_sets(graph, branch_sets)
    for vertex, neighbors in pattern.graph.items():
        if lost := neighbors - minor[vertex]:
            ends = f"{names[vertex]!r} and {names[min(lost)]!r}"
            reason = f"no edge joins the branch sets of the pattern's adjacent {ends}"
            both = [*branch_sets[vertex], *branch_sets[min(lost)]]
            raise Rejection("minor-model.edges", reason, both)
    return {"found": True, "planar": False} if kuratowski_name(pattern.graph) else {"found": True}


def check_branch_sets(graph: Graph, branch_sets: Sequence[Sequence[int]]) -> Graph:
    """Check that the sets are disjoint and connected. Give the minor whose vertex i is set i.

    >>> change = valid(check_branch_sets, graph("0-1-2"), branch_sets=[[0, 1], [2]])
    >>> change(branch_sets=[[0, 2], [1]])  # a set must be connected
    minor-model.connected
    """
    set_of = check_disjoint(graph, branch_sets)
    inside = {v: {u for u in graph[v] if set_of.get(u) == at} for v, at in set_of.items()}
    root_of: dict[int, int] = {}
    for vertex, parent in spanning_forest(inside).items():
        if vertex == parent and root_of.setdefault(set_of[vertex], vertex) != vertex:
            reason = f"branch set {set_of[vertex]} is not connected"
            raise Rejection("minor-model.connected", reason, [root_of[set_of[vertex]], vertex])
    return quotient(induced(graph, set_of), set_of)


def kuratowski_name(graph: Graph) -> str | None:
    """Of the two graphs with 6 vertices of degree 3, K3,3 is the one without a triangle."""
    shape = len(graph), {len(neighbors) for neighbors in graph.values()}
    if shape == (5, {4}):
        return "K5"
    if shape != (6, {3}):
        return None
    pairs = (pair for neighbors in graph.values() for pair in combinations(neighbors, 2))
    return None if any(one in graph[other] for one, other in pairs) else "K3,3"
