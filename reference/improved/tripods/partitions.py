"""The partitions of a networkx graph, and of a plane graph on 0, 1, ..."""

from array import array
from collections.abc import Sequence
from typing import NamedTuple

from certify.formats.named_graph import require_undirected
from reference import progress
from reference.graphs.basics import Graph, Vertex
from reference.graphs.embedding import Embedding, require_embedding, straightened
from reference.graphs.planar_embedding import Rotation, planar_rotation
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.graphs.triangulation import with_faces_filled
from reference.improved.tripods.half_edges import HalfEdges
from reference.improved.tripods.regions import Forest, Regions
from reference.results.partitions import DistanceWitness, GeodesicPartition, LayeredPartition

TRIPOD_WIDTH = 3
VERTICAL_WIDTH = 6


class NumberedPartition(NamedTuple):
    parts: list[list[int]]
    layers: list[int]
    bags: list[list[int]]  # of indices of parts
    parents: list[int | None]


def partition_rotation(rotation: Rotation, *, tripods: bool) -> NumberedPartition | None:
    """None if the rotation is not plane.

    The forest is the graph's own, so its paths stay shortest whatever triangulating adds.
    """
    forest = _bfs_forest(rotation)
    edges = HalfEdges(rotation)
    walks = list(edges.other_faces())
    faces = len(walks) + (len(edges.head) - sum(map(len, walks))) // 3 + rotation.count([])
    if len(rotation) - len(edges.head) // 2 + faces != 2 * len(forest.roots):
        return None
    if walks := [walk for walk in walks if len(walk) > 3]:
        del edges
        edges = HalfEdges(with_faces_filled(rotation, walks))
    regions = Regions(edges, forest, tripods=tripods)
    with progress.task("Tripods" if tripods else "Vertical paths", len(rotation)) as advance:
        regions.split_all(advance)
    return NumberedPartition(regions.parts, list(forest.layers), regions.bags, regions.parents)


def _bfs_forest(rotation: Rotation) -> Forest:
    parents, layers = array("i", range(len(rotation))), array("i", [-1]) * len(rotation)
    roots = []
    for root in range(len(rotation)):
        if layers[root] < 0:
            roots.append(root)
            layers[root] = 0
            reached = [root]
            for u in reached:
                for v in rotation[u]:
                    if layers[v] < 0:
                        parents[v], layers[v] = u, layers[u] + 1
                        reached.append(v)
    return Forest(parents, layers, roots)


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
