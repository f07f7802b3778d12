"""Partitions with a layering, and a tree decomposition of the quotient."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from operator import ne

from certify.core.edge_list import EdgeList
from certify.core.goal import renumbered
from certify.core.graph import check_parts
from certify.core.outcome import Rejection, require_count
from certify.core.tree_decomposition import check_tree_decomposition

Parts = Sequence[Sequence[int]]


def check_layered_partition(
    graph: EdgeList, parts: Parts, layers: Sequence[int], bags: Parts, parents: Sequence[int | None]
) -> dict[str, int]:
    """`bags` hold indices into `parts`.

    >>> change = valid(check_layered_partition, EdgeList(3, [(0, 1), (1, 2)]),
    ...     parts=[[0, 1], [2]], layers=[0, 1, 2], bags=[[0, 1]], parents=[None])
    >>> change(layers=[0, 1])  # each vertex needs one layer
    layered-partition.layers
    >>> change(layers=[0, 1, 3])  # no edge may skip a layer
    layered-partition.edges
    >>> change(bags=[[0, 1, 2]])  # bags may hold only parts
    layered-partition.bags
    """
    part_of = list(map(check_parts(graph.vertices, parts).__getitem__, graph))
    require_count("layered-partition.layers", graph, "vertices", layers, "layer numbers")
    following: list[int | None] = [None] * len(graph)
    for part in parts:
        for vertex, after in pairwise(part):
            following[vertex] = after
    lower = _check_edges(graph, layers, following)

    facts = {
        "parts": len(parts),
        "width": _check_quotient(graph, parts, part_of, bags, parents),
        "layered_width": _layered_width(part_of, layers),
    }
    if _is_breadth_first(graph, layers, lower):
        ends_run = list(map(ne, lower, following))
        runs = (sum(map(ends_run.__getitem__, part)) for part in parts)
        facts["vertical_paths"] = max(runs, default=0)
    return facts


def _check_edges(graph: EdgeList, layers: Sequence[int], preferred: list[int | None]) -> list[int]:
    """For each vertex a neighbor one layer lower, the preferred one if it is such. Else itself."""
    lower = list(graph)
    for one, other in graph.edges:
        if rise := layers[other] - layers[one]:
            if rise == 1:
                low, high = one, other
            elif rise == -1:
                low, high = other, one
            else:
                raise Rejection("layered-partition.edges", "an edge skips a layer", [one, other])
            if lower[high] != preferred[high]:
                lower[high] = low
    return lower


def _check_quotient(
    graph: EdgeList, parts: Parts, part_of: list[int], bags: Parts, parents: Sequence[int | None]
) -> int:
    indices = range(len(parts))
    for node, bag in enumerate(bags):
        for index in bag:
            if index not in indices:
                reason = f"a bag holds part {index}, which does not exist"
                raise Rejection("layered-partition.bags", reason, bags=[node])
    # An edge may be listed several times, which a tree decomposition's check does not mind.
    edges = [(a, b) for one, other in graph.edges if (a := part_of[one]) != (b := part_of[other])]
    try:
        return check_tree_decomposition(EdgeList(len(parts), edges), bags, parents).width
    except Rejection as rejection:
        rejection.vertices = [parts[index][0] for index in rejection.vertices]
        rejection.reason += " (in the quotient, where a part's first vertex stands for it)"
        raise


def _layered_width(part_of: list[int], layers: Sequence[int]) -> int:
    return max(Counter(zip(part_of, renumbered(layers), strict=True)).values(), default=0)


def _is_breadth_first(graph: EdgeList, layers: Sequence[int], lower: list[int]) -> bool:
    """Whether the layers are the distances from one root in each component."""
    roots = [vertex for vertex in graph if lower[vertex] == vertex]
    if any(layers[vertex] != 0 for vertex in roots):
        return False
    # From each vertex, `lower` leads down to a root. So no layer is negative.
    if len(roots) == 1:
        return True
    root = list(graph)
    for vertex in sorted(graph, key=layers.__getitem__):
        root[vertex] = root[lower[vertex]]
    return all(root[one] == root[other] for one, other in graph.edges)
