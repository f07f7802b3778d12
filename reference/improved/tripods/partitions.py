"""The partitions of a networkx graph."""

from collections.abc import Sequence

from certify.formats.named_graph import require_undirected
from reference.graphs.basics import Graph, Vertex
from reference.graphs.embedding import Embedding, require_embedding, straightened
from reference.graphs.planar_embedding import planar_rotation
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.improved.tripods.numbered import NumberedPartition, partition_rotation
from reference.results.partitions import DistanceWitness, GeodesicPartition, LayeredPartition

TRIPOD_WIDTH = 3
VERTICAL_WIDTH = 6


def partition_tripods(graph: Graph, embedding: Embedding | None = None) -> LayeredPartition:
    """Parts of at most three vertical paths of one BFS forest, with a quotient of width <= 3.

    A plane embedding spares the planarity test. Raises `NotPlanarError` for any other graph.
    """
    found = partition_numbered(graph, embedding, tripods=True)
    parts, decomposition = _named(found, list(graph))
    return LayeredPartition(parts, dict(zip(graph, found.layers, strict=True)), decomposition)


def partition_vertical(graph: Graph, embedding: Embedding | None = None) -> GeodesicPartition:
    """Vertical paths of one BFS forest, with a quotient of width <= 6. The layering is the witness.

    A plane embedding spares the planarity test. Raises `NotPlanarError` for any other graph.
    """
    found = partition_numbered(graph, embedding, tripods=False)
    parts, decomposition = _named(found, list(graph))
    layering = DistanceWitness(dict(zip(graph, found.layers, strict=True)), range(len(parts)))
    return GeodesicPartition(parts, [layering] if parts else [], decomposition)


def partition_numbered(
    graph: Graph, embedding: Embedding | None, *, tripods: bool
) -> NumberedPartition:
    require_undirected(graph)
    if embedding is not None:
        require_embedding(graph, embedding)
        index = {vertex: position for position, vertex in enumerate(graph)}
        rotations = straightened(embedding).rotations
        rotation = [[index[v] for v in rotations[u]] for u in graph]
        if found := partition_rotation(rotation, tripods=tripods):
            return found
    if found := partition_rotation(planar_rotation(graph), tripods=tripods):
        return found
    raise RuntimeError("the planarity test's embedding is not plane")


def _named(
    found: NumberedPartition, vertices: Sequence[Vertex]
) -> tuple[list[list[Vertex]], TreeDecomposition]:
    parts = [[vertices[v] for v in part] for part in found.parts]
    bags = [[parts[index][0] for index in bag] for bag in found.bags]
    return parts, TreeDecomposition(bags, found.parents)
