"""Partitions into geodesics, with a tree decomposition of the quotient less some parts."""

from collections.abc import Sequence

from certify.core.geodesics import DistanceWitness, check_geodesics
from certify.core.graph import Graph, check_parts, induced, quotient
from certify.core.outcome import Budget, Rejection
from certify.core.tree_decomposition import check_tree_decomposition


def check_geodesic_partition(
    graph: Graph,
    parts: Sequence[Sequence[int]],
    exceptional: Sequence[int],
    witnesses: Sequence[DistanceWitness],
    bags: Sequence[Sequence[int]],
    parents: Sequence[int | None],
    budget: Budget,
) -> dict[str, int]:
    """`exceptional` and `bags` hold indices into `parts`.

    >>> change = valid(check_geodesic_partition, graph("0-1-2"), parts=[[0, 1], [2]],
    ...     exceptional=[1], witnesses=[], bags=[[0]], parents=[None])
    >>> change(exceptional=[1, 2])  # exceptional parts must exist, each once
    geodesic-partition.exceptional
    >>> change(bags=[[0, 1]])  # bags may hold only the other parts
    geodesic-partition.bags
    """
    part_of = check_parts(graph, parts)
    check_geodesics(graph, parts, witnesses, budget)

    ordinary = set(range(len(parts)))
    for index in exceptional:
        if index not in ordinary:
            reason = f"the exceptional part {index} does not exist or is listed twice"
            raise Rejection("geodesic-partition.exceptional", reason)
        ordinary.remove(index)
    for node, bag in enumerate(bags):
        if strays := [index for index in bag if index not in ordinary]:
            reason = f"a bag holds part {min(strays)}, exceptional or non-existent"
            raise Rejection("geodesic-partition.bags", reason, bags=[node])

    # As in a derivation, a part's first vertex stands for it, so that rejections can name it.
    merged = quotient(graph, {vertex: parts[index][0] for vertex, index in part_of.items()})
    try:
        decomposition = check_tree_decomposition(
            induced(merged, (parts[index][0] for index in ordinary)),
            [[parts[index][0] for index in bag] for bag in bags],
            parents,
        )
    except Rejection as rejection:
        rejection.reason += " (in the quotient, where a part's first vertex stands for it)"
        raise
    return {
        "parts": len(parts),
        "geodesics": len(parts),
        "exceptional": len(exceptional),
        "width": decomposition.width,
    }
