"""Theorem 16: planar graphs."""

from certify.formats.errors import require_p
from reference.graphs.basics import Graph
from reference.graphs.planar_embedding import require_planar
from reference.paper.corollary08_geodesics import lift_through_geodesics
from reference.paper.lemma15_treewidth import color_bounded_treewidth, treewidth_bound
from reference.paper.theorem04_partition.theorem import QUOTIENT_WIDTH, partition_planar
from reference.results.coloring import Coloring, require_instance


def color_planar(graph: Graph, p: int) -> Coloring:
    """Theorem 16: Corollary 8, with Theorem 4's partitions and Lemma 15 on their quotients.

    Raises `NotPlanarError` for any other graph.
    """
    p = require_instance(graph, p)
    require_planar(graph)  # the windows alone can be planar when the graph is not
    return lift_through_geodesics(graph, p, partition_planar, color_bounded_treewidth)


def planar_bound(p: int) -> int:
    """Theorem 16's number of colors: (p + 1) (4p + 1)^2 C(p + 8, 8)^2."""
    p = require_p(p)
    return treewidth_bound(p, QUOTIENT_WIDTH) ** 2 * (p + 1) * (4 * p + 1) ** 2
