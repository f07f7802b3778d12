"""From a list of faces to a rotation system with edge signs.

Each time that a face runs along an edge it takes one of the edge's two sides, and a side that no
face takes lies on the boundary. Going round a vertex alternates between a corner of a face and
the crossing of an edge. The corners met in that way are a fan, and a surface has one at a vertex.
"""

from array import array
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import compress, count
from operator import ne
from typing import cast

from certify.formats.packed import PackedRows

_BOUNDARY = -1
# Whether the rotation passes a corner in the direction of its face.
_UNSEEN, _FORWARD, _BACKWARD = range(3)

_Heading = tuple[int, bool]  # a corner, and whether it is passed forward


class NoSurface(Exception):
    """`vertices` is the vertex or the edge at fault, and `face` the index of a face at it."""

    def __init__(self, cause: str, vertices: Sequence[int], face: int) -> None:
        super().__init__(cause)
        self.cause = cause
        self.vertices = vertices
        self.face = face


def edge_between(one: int, other: int) -> tuple[int, int]:
    return (one, other) if one < other else (other, one)


class Corners:
    """The corners of all faces, numbered. Each also stands for the side by which it is left."""

    def __init__(self, vertex_count: int, faces: PackedRows) -> None:
        self.vertex_count = vertex_count
        self.face_of = faces.row_of
        # One int object for each vertex, which the rotations then share.
        self.vertex = list(map(list(range(vertex_count)).__getitem__, faces.items))
        size = len(self.vertex)
        self._typecode = "i" if size < 2**31 else "q"
        self._ahead = ahead = array(self._typecode, range(1, size + 1))
        self._behind = behind = (array(self._typecode, [-1, 0]) + ahead)[:size]
        start = 0
        for end in faces.ends:
            if start < end:
                ahead[end - 1], behind[start] = start, end - 1
                start = end
        self._opposite = self._paired_sides()
        self._passed = bytearray(size)  # set by `fans`

    def _paired_sides(self) -> Sequence[int]:
        vertex = self.vertex
        opposite = array(self._typecode, [_BOUNDARY]) * len(vertex)
        # By smaller and larger end. One table of all edges would miss the cache far more often.
        first_side: list[dict[int, int]] = [{} for _ in range(self.vertex_count)]
        for side, one, other in zip(count(), vertex, map(vertex.__getitem__, self._ahead)):
            if one < other:
                first = first_side[one].setdefault(other, side)
            elif other < one:
                first = first_side[other].setdefault(one, side)
            else:
                raise NoSurface("follows itself in a face", (one,), self.face_of(side))
            if first != side:
                if opposite[first] != _BOUNDARY:
                    cause = "borders more than two faces"
                    raise NoSurface(cause, edge_between(one, other), self.face_of(side))
                opposite[first] = side
                opposite[side] = first
        return opposite

    def fans(self) -> Iterator[tuple[int, list[int], bool]]:
        """For each fan: one of its corners, its neighbors in order, and whether it is closed.

        A fan takes its direction from an adjacent one, so a spanning forest is untwisted.
        """
        passed = self._passed
        root = 0
        while (root := passed.find(_UNSEEN, root)) >= 0:
            queue = deque([root])  # ~corner stands for going backward
            while queue:
                entry = queue.popleft()
                start = entry if entry >= 0 else ~entry
                if passed[start]:
                    continue
                neighbors, unseen, last = self._turn(start, entry >= 0)
                if last is not None:
                    neighbors, unseen = self._open_fan(start, entry >= 0)
                queue += unseen
                yield start, neighbors, last is None

    def _open_fan(self, start: int, forward: bool) -> tuple[list[int], list[int]]:
        """Go back to the boundary, and turn from there."""
        first, backward = cast(_Heading, self._turn(start, not forward)[2])
        beyond = (self._ahead if backward else self._behind)[first]
        neighbors, unseen, _ = self._turn(first, not backward)
        return [self.vertex[beyond], *neighbors], [*unseen, ~beyond if backward else beyond]

    def _turn(self, start: int, forward: bool) -> tuple[list[int], list[int], _Heading | None]:
        """Pass the corners round a vertex from `start`, until it or the boundary is reached.

        Gives the neighbors, the unseen corners at them, and where the boundary was met.
        """
        vertex, ahead, opposite, passed = self.vertex, self._ahead, self._opposite, self._passed
        center, corner = vertex[start], start
        neighbors, unseen = [], []
        while True:
            if forward:
                passed[corner] = _FORWARD
                beyond = ahead[corner]
                side = opposite[corner]
            else:
                passed[corner] = _BACKWARD
                beyond = self._behind[corner]
                side = opposite[beyond]
            neighbors.append(vertex[beyond])
            if not passed[beyond]:
                unseen.append(beyond if forward else ~beyond)
            if side == _BOUNDARY:
                return neighbors, unseen, (corner, forward)
            if vertex[side] == center:
                corner, forward = side, False
            else:
                corner, forward = ahead[side], True
            if corner == start:
                return neighbors, unseen, None

    def twisted(self) -> list[tuple[int, int]]:
        """After `fans`: the edges whose ends turn in different directions."""
        vertex, ahead, passed = self.vertex, self._ahead, self._passed
        if _BACKWARD not in passed:
            return []
        sides = compress(count(), map(ne, passed, map(passed.__getitem__, ahead)))
        return sorted({edge_between(vertex[side], vertex[ahead[side]]) for side in sides})

    def first_clash(self) -> tuple[int, int] | None:
        """After `fans`: the first face to run along an edge as an earlier one does, and that."""
        if _BACKWARD in self._passed:  # only such an edge turns a fan round
            for side, other in enumerate(self._opposite):
                if _BOUNDARY < other < side and self.vertex[other] == self.vertex[side]:
                    return self.face_of(side), self.face_of(other)
        return None

    def boundary(self) -> set[int]:
        """The vertices that some face leaves along the boundary."""
        return set(compress(self.vertex, map(_BOUNDARY.__eq__, self._opposite)))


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
