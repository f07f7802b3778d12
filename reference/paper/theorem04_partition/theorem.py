"""Theorem 4, from Claim 1."""

from collections.abc import Sequence

from certify.formats.named_graph import require_undirected
from reference import progress
from reference.graphs.basics import Graph, Vertex, components_within
from reference.graphs.planar_embedding import Rotation, planar_rotation
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.graphs.triangulation import Triangulation, triangulate
from reference.paper.theorem04_partition.recursion import Recursion
from reference.results.partitions import DistanceWitness, GeodesicPartition

QUOTIENT_WIDTH = 8


def partition_planar(graph: Graph) -> GeodesicPartition:
    """Theorem 4. Geodesics of the graph, with a decomposition of the quotient of width <= 8.

    Raises `NotPlanarError` for any other graph.
    """
    require_undirected(graph)
    return partition_plane(planar_rotation(graph), list(graph))


def partition_plane(
    rotation: Rotation, vertices: Sequence[Vertex], boundaries: Sequence[list[int]] = ()
) -> GeodesicPartition:
    """Theorem 4 for a plane graph G on 0, 1, ..., which stand for `vertices`.

    For Theorem 18, a component may be a disk within one of the cycles `boundaries`. Such a cycle
    starts the recursion like a single part, and is left out of the result.
    """
    third = triangulate(rotation)  # G+
    boundary_from = {cycle[0]: cycle for cycle in boundaries}

    with progress.task("Theorem 4", len(vertices)) as advance:
        recursion = Recursion(rotation, third, advance)
        for component in map(sorted, components_within(rotation, range(len(rotation)))):
            given = [boundary_from[v] for v in component if v in boundary_from]
            outer = given or [[corner] for corner in _outer_face(component, rotation, third)]
            cycle = [recursion.add_part(path) for path in outer]
            # The components' trees are joined at the first one's root.
            node = recursion.add_node(cycle, 0 if recursion.bags else None)
            if len(component) >= 3:
                recursion.partition_inside(cycle, node)

    kept = {at: part for at, part in enumerate(recursion.parts) if part[0] not in boundary_from}
    parts = [[vertices[v] for v in part] for part in kept.values()]
    witnesses = [
        DistanceWitness({vertices[v]: value for v, value in _ball(rotation, part).items()}, [at])
        for at, part in enumerate(kept.values())
        if len(part) > 2
    ]
    bags = [[vertices[kept[at][0]] for at in bag if at in kept] for bag in recursion.bags]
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
