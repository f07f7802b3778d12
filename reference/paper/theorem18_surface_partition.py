"""Theorem 18: a partition into geodesics on a surface."""

from collections.abc import Sequence

from reference.graphs.basics import Edge, Graph
from reference.graphs.cutting import cut_open
from reference.graphs.embedding import Embedding, require_embedding
from reference.paper.lemma17_cut_graph import find_cut_graph
from reference.paper.theorem04_partition.theorem import partition_plane
from reference.results.partitions import DistanceWitness, GeodesicPartition


def partition_surface(graph: Graph, embedding: Embedding) -> GeodesicPartition:
    """Theorem 18. Geodesics of the graph, of which at most 2 gamma are exceptional.

    The quotient less those has a decomposition of width at most 8.
    """
    require_embedding(graph, embedding)
    partition, _ = cut_and_partition(embedding)
    return partition


def cut_and_partition(embedding: Embedding) -> tuple[GeodesicPartition, Sequence[Edge]]:
    """The partition, and the edges of K. A sphere is not cut, so there this is Theorem 4.

    A leg is a shortest path to the enclosing cycle, which shields it from C_0. So the ball that
    witnesses it in G-hat misses K, and witnesses it in G too.
    """
    cut = find_cut_graph(embedding, cut_spheres=False)  # K, and its partition Q
    disks = cut_open(embedding, cut.edges)  # G-hat
    inside = partition_plane(disks.rotation, disks.origin, disks.boundaries)  # P-hat less R

    exceptional = range(len(inside.parts), len(inside.parts) + len(cut.geodesics))
    of_cut = [
        DistanceWitness(witness.values, [exceptional[at] for at in witness.parts])
        for witness in cut.witnesses
    ]
    partition = GeodesicPartition(
        [*inside.parts, *cut.geodesics],
        [*inside.witnesses, *of_cut],
        inside.decomposition,
        list(exceptional),
    )
    return partition, cut.edges
