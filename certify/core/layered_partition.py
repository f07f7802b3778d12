"""Partitions with a layering, and a tree decomposition of the quotient."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from certify.core.edge_list import EdgeList
from certify.core.goal import renumbered
from certify.core.graph import check_parts
from certify.core.outcome import Rejection
from certify.core.tree_decomposition import check_tree_decomposition

Parts = Sequence[Sequence[int]]


def check_layered_partition(
    graph: EdgeList, parts: Parts, layers: Sequence[int], bags: Parts, parents: Sequence[int | None]
) -> dict[str, int]:
    """`bags` hold indices into `parts`."""
    part_of = list(map(check_parts(graph.vertices, parts).__getitem__, graph))
    if len(layers) != len(graph):
        reason = f"there are {len(graph)} vertices but {len(layers)} layer numbers"
        raise Rejection("layered-partition.layers", reason)
    for one, other in graph.edges:
        if abs(layers[one] - layers[other]) > 1:
            raise Rejection("layered-partition.edges", "an edge skips a layer", [one, other])

    facts = {
        "parts": len(parts),
        "width": _check_quotient(graph, parts, part_of, bags, parents),
        "layered_width": _layered_width(part_of, layers),
    }
    if _is_breadth_first(graph, layers):
        facts["vertical_paths"] = _most_runs(graph, parts, layers)
    return facts


def _check_quotient(
    graph: EdgeList, parts: Parts, part_of: list[int], bags: Parts, parents: Sequence[int | None]
) -> int:
    indices = range(len(parts))
    for node, bag in enumerate(bags):
        for index in bag:
            if index not in indices:
                reason = f"a bag holds part {index}, which does not exist"
                raise Rejection("layered-partition.bags", reason, bags=[node])
    pairs = ((part_of[one], part_of[other]) for one, other in graph.edges)
    # An edge may be listed several times, which a tree decomposition's check does not mind.
    merged = EdgeList(len(parts), [pair for pair in pairs if pair[0] != pair[1]])
    try:
        return check_tree_decomposition(merged, bags, parents).width
    except Rejection as rejection:
        rejection.vertices = [parts[index][0] for index in rejection.vertices]
        rejection.reason += " (in the quotient, where a part's first vertex stands for it)"
        raise


def _layered_width(part_of: list[int], layers: Sequence[int]) -> int:
    return max(Counter(zip(part_of, renumbered(layers), strict=True)).values(), default=0)


def _is_breadth_first(graph: EdgeList, layers: Sequence[int]) -> bool:
    """Whether the layers, of which no edge skips one, are distances from one root per component."""
    root = list(graph)  # at first a neighbor one layer lower, if there is one
    for one, other in graph.edges:
        if layers[one] < layers[other]:
            root[other] = one
        elif layers[other] < layers[one]:
            root[one] = other
    if any(root[vertex] == vertex and layers[vertex] != 0 for vertex in graph):
        return False
    # So no layer is negative, and from each vertex these neighbors lead to layer 0.
    for vertex in sorted(graph, key=layers.__getitem__):
        root[vertex] = root[root[vertex]]
    return all(root[one] == root[other] for one, other in graph.edges)


def _most_runs(graph: EdgeList, parts: Parts, layers: Sequence[int]) -> int:
    """A run of a part's list goes on while the next vertex is a neighbor one layer lower."""
    following: list[int | None] = [None] * len(graph)
    for part in parts:
        for vertex, after in pairwise(part):
            if layers[after] < layers[vertex]:
                following[vertex] = after
    ends_run = [True] * len(graph)
    for one, other in graph.edges:
        if following[one] == other:
            ends_run[one] = False
        elif following[other] == one:
            ends_run[other] = False
    return max((sum(map(ends_run.__getitem__, part)) for part in parts), default=0)
