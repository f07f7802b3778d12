"""From a list of faces to a rotation system with edge signs."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from certify.formats.embedded.corners import Corners, NoSurface, edge_between
from certify.formats.packed import PackedRows

__all__ = ["NoSurface", "RotationSystem", "glue_corners", "glue_faces"]


@dataclass(frozen=True)
class RotationSystem:
    rotations: list[list[int]]  # each vertex's neighbors, in cyclic order
    twisted: list[tuple[int, int]]  # the edges of sign -1, smaller end first


def glue_faces(
    vertex_count: int,
    faces: Sequence[Sequence[int]],
    loose_edges: Iterable[tuple[int, int]] | None = None,
) -> RotationSystem:
    """Glue closed walks, in either direction, along their common edges, and cap the boundary.

    Every walk is a face of the result. An orientable component has no twisted edge.

    With `loose_edges`, the faces are only some of a graph's, and these are further edges. Open
    fans of faces at a vertex are then put side by side, and not refused.
    """
    return glue_corners(Corners(vertex_count, PackedRows(faces)), loose_edges)


def glue_corners(
    corners: Corners, loose_edges: Iterable[tuple[int, int]] | None = None
) -> RotationSystem:
    rotations: list[list[int]] = [[] for _ in range(corners.vertex_count)]
    surrounded: dict[int, int] = {}  # with loose edges: a corner of each vertex's closed fan
    for corner, neighbors, closed in corners.fans():
        vertex = corners.vertex[corner]
        if closed and loose_edges is not None:
            surrounded[vertex] = corner
        rotation = rotations[vertex]
        if rotation and (loose_edges is None or vertex in surrounded):
            cause = "is where separate fans of faces touch"
            raise NoSurface(cause, [vertex], corners.face_of(corner))
        rotation += neighbors

    if loose_edges is not None:
        in_faces = {(u, v) for u, rotation in enumerate(rotations) for v in rotation if u < v}
        for edge in dict.fromkeys(edge_between(*ends) for ends in loose_edges):
            if edge not in in_faces and edge[0] != edge[1]:
                for vertex, other in (edge, edge[::-1]):
                    if vertex in surrounded:
                        cause = "has a further edge, though faces surround it"
                        raise NoSurface(cause, [vertex], corners.face_of(surrounded[vertex]))
                    rotations[vertex].append(other)
    return RotationSystem(rotations, corners.twisted())
