"""Theorem 4, from Claim 1."""

from certify.formats.named_graph import require_undirected
from reference import progress
from reference.geodesics import DistanceWitness, GeodesicPartition
from reference.graphs.basics import Graph, Vertex, components
from reference.graphs.planar_embedding import Rotation, planar_rotation
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.graphs.triangulation import Triangulation, triangulate
from reference.paper.theorem04_partition.recursion import Recursion

QUOTIENT_WIDTH = 8


def partition_planar(graph: Graph) -> GeodesicPartition:
    """Theorem 4. Geodesics of the graph, with a decomposition of the quotient of width <= 8.

    Raises `NotPlanarError` for any other graph.
    """
    require_undirected(graph)
    vertices: list[Vertex] = list(graph)
    index = {vertex: position for position, vertex in enumerate(vertices)}
    rotation = planar_rotation(graph)  # G
    third = triangulate(rotation)  # G+

    with progress.task("Theorem 4", len(vertices)) as advance:
        recursion = Recursion(rotation, third, advance)
        for component in components(graph):
            outer = _outer_face([index[vertex] for vertex in component], rotation, third)
            cycle = [recursion.add_part([corner]) for corner in outer]
            # The components' trees are joined at the first one's root.
            node = recursion.add_node(cycle, 0 if recursion.bags else None)
            if len(component) >= 3:
                recursion.partition_inside(cycle, node)

    parts = [[vertices[v] for v in part] for part in recursion.parts]
    witnesses = [
        DistanceWitness({vertices[v]: value for v, value in _ball(rotation, part).items()}, [at])
        for at, part in enumerate(recursion.parts)
        if len(part) > 2
    ]
    bags = [[parts[at][0] for at in bag] for bag in recursion.bags]
    return GeodesicPartition(parts, witnesses, TreeDecomposition(bags, recursion.parents))


def _outer_face(component: list[int], rotation: Rotation, third: Triangulation) -> list[int]:
    """A face, run with the rest of the graph on its left; or all of a component too small for one.

    Any face will do. One at a vertex of the highest degree tends to be near all the rest, as the
    root of a window of Lemma 6 is, which keeps the legs and their witnesses short.
    """
    if len(component) < 3:
        return component
    hub = max(component, key=lambda vertex: len(rotation[vertex]))
    neighbor = rotation[hub][0]
    return [neighbor, hub, third[hub][neighbor]]


def _ball(neighbors: Rotation, leg: list[int]) -> dict[int, int]:
    """A leg's distance witness: its length less the distance from its inner end, while positive.

    The ball stays inside the cycle that the leg was drawn in.
    """
    value = {leg[0]: len(leg) - 1}
    newest = [leg[0]]
    for remaining in range(len(leg) - 2, 0, -1):
        ring = {other: remaining for v in newest for other in neighbors[v] if other not in value}
        value.update(ring)
        newest = list(ring)
    return value
