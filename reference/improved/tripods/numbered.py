"""The partitions of a plane graph on 0, 1, ..."""

from array import array
from typing import NamedTuple

from reference import progress
from reference.graphs.planar_embedding import Rotation
from reference.graphs.triangulation import with_faces_filled
from reference.improved.tripods.half_edges import HalfEdges
from reference.improved.tripods.regions import Forest, Regions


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
