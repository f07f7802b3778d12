"""Corollary 8: lifting through partitions into geodesics."""

from collections.abc import Callable, Hashable, Mapping
from typing import Any

from certify.formats.errors import InputError
from reference.graphs.basics import Graph
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.paper.lemma06_layering import lift_through_layering
from reference.paper.lemma07_partition import lift_through_partition
from reference.results.coloring import Coloring
from reference.results.partitions import GeodesicPartition


def lift_through_geodesics(
    graph: Graph,
    p: int,
    partition: Callable[[Graph], GeodesicPartition],
    inner: Callable[[Graph, int, TreeDecomposition], Coloring | Mapping[Any, Hashable]],
) -> Coloring:
    """Corollary 8. If `inner` uses at most f colors, the result has at most (p+1) (4p+1)^2 f^2.

    `partition` gives P_G for minors G of the graph. `inner(quotient, p, decomposition)` colors
    G / P_G, and is handed the decomposition that came with the partition.
    """

    def color_small_radius(window: Graph, p: int) -> Coloring:
        # The radius is at most 2p, so a geodesic has at most 4p + 1 vertices.
        found = partition(window)
        if not isinstance(found, GeodesicPartition):
            cause = f"must return a GeodesicPartition, not a {type(found).__name__}"
            raise InputError(f"the partition method {cause}")
        return lift_through_partition(
            window,
            p,
            found.parts,
            lambda quotient, p: inner(quotient, p, found.decomposition),
            witnesses=found.witnesses,
        )

    return lift_through_layering(graph, p, color_small_radius)
