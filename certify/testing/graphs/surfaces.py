"""Triangulations of closed surfaces."""

from collections import defaultdict
from itertools import combinations

from certify.formats.embedded.faces import glue_faces
from certify.testing.graphs.choices import Choose, pick
from certify.testing.graphs.specimen import Edge, Specimen, edge

Triangle = tuple[int, ...]

# K7 in the torus, and K6 in the projective plane. The first face of each is 0, 1, 2.
_HANDLE = [
    tuple((0, 1, 3, 2, 4, 5, 6)[(start + step) % 7] for step in steps)
    for start in range(7)
    for steps in ((0, 1, 3), (0, 2, 3))
]
_CROSSCAP: list[Triangle] = [
    face
    for rim in range(5)
    for face in (
        (0, 1 + rim, 1 + (rim + 1) % 5),
        (1 + rim, 1 + (rim + 1) % 5, 1 + (rim + 3) % 5),
    )
]


def least_order(euler_genus: int, orientable: bool) -> int:
    """Of the triangulations made here. The surface may have smaller ones."""
    return 3 + sum(max(map(max, piece)) - 2 for piece in _summands(euler_genus, orientable))


def triangulation(
    choose: Choose, order: int, euler_genus: int = 0, orientable: bool = True
) -> Specimen:
    system = glue_faces(order, triangles(choose, order, euler_genus, orientable))
    return Specimen(tuple(map(tuple, system.rotations)), frozenset(system.twisted))


def triangles(
    choose: Choose, order: int, euler_genus: int = 0, orientable: bool = True
) -> list[Triangle]:
    """Every plane triangulation can come out, as each has a vertex of degree at most 5."""
    faces: list[Triangle] = [(0, 1, 2), (0, 2, 1)]
    used = 3
    for piece in _summands(euler_genus, orientable):
        fresh = max(map(max, piece)) - 2
        name = [*faces.pop(choose(0, len(faces) - 1)), *range(used, used + fresh)]
        faces += [tuple(name[vertex] for vertex in face) for face in piece[1:]]
        used += fresh
    mesh = _Mesh(faces)
    for vertex in range(used, order):
        link = mesh.split(choose(0, len(faces) - 1), vertex)
        for _ in range(choose(0, 3)):
            mesh.flip(link, pick(choose, link), vertex)
    return faces


def _summands(euler_genus: int, orientable: bool) -> list[list[Triangle]]:
    crosscaps = 0 if orientable else 2 - euler_genus % 2
    return [_CROSSCAP] * crosscaps + [_HANDLE] * ((euler_genus - crosscaps) // 2)


class _Mesh:
    """Edits a list of faces in place."""

    def __init__(self, faces: list[Triangle]) -> None:
        self._faces = faces
        self._beside: defaultdict[Edge, list[int]] = defaultdict(list)
        for index, face in enumerate(faces):
            for side in _sides(face):
                self._beside[side].append(index)

    def split(self, index: int, vertex: int) -> list[Edge]:
        """Put a new vertex into a face, and give the edges around it."""
        link = _sides(self._faces[index])
        places = [index, len(self._faces), len(self._faces) + 1]
        self._faces += [(), ()]
        for place, side in zip(places, link, strict=True):
            self._put(place, (*side, vertex))
        return link

    def flip(self, link: list[Edge], side: Edge, vertex: int) -> None:
        """Join the vertex to what lies beyond an edge of its link, unless they are adjacent."""
        places = list(self._beside[side])
        [beyond] = {v for place in places for v in self._faces[place]} - {*side, vertex}
        if not self._beside[edge(vertex, beyond)]:
            link.remove(side)
            for place, end in zip(places, side, strict=True):
                self._put(place, (end, beyond, vertex))
                link.append(edge(end, beyond))

    def _put(self, index: int, face: Triangle) -> None:
        for side in _sides(self._faces[index]):
            self._beside[side].remove(index)
        self._faces[index] = face
        for side in _sides(face):
            self._beside[side].append(index)


def _sides(face: Triangle) -> list[Edge]:
    return list(combinations(sorted(face), 2))
