"""What OFF and OBJ share: statements, coordinates, and the way from faces to an embedded graph."""

import re
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from certify.formats.embedded import faces
from certify.formats.embedded.faces import Corners, NoSurface, RotationSystem, edge_between
from certify.formats.embedded.oriented_triangles import glue_oriented_triangles
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.packed import PackedPairs, PackedRows
from certify.formats.strictness import refuse_if_strict
from certify.formats.table import Row, is_number
from certify.formats.text import Text
from certify.formats.wording import counted, excerpt

Walk = tuple[int, ...]  # vertices, counted from 0

COMMENTS = ("#",)
DECIMAL = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"

_DECIMAL = re.compile(DECIMAL)
_FIRST_LOOK = 2**16  # corners


class Seams(NamedTuple):
    clash: tuple[int, int] | None  # see `Corners.first_clash`
    boundary: set[int]  # see `Corners.boundary`


class Mesh:
    def __init__(self, text: Text, first_number: int) -> None:
        self.faces = PackedRows()
        self.face_lines = array("q")
        self.strokes: dict[Walk, int] = {}  # points and polylines, and the first line of each
        self.stroke_counts: Counter[Walk] = Counter()
        self._text = text
        self._first_number = first_number  # what the file calls vertex 0
        self._next_look = _FIRST_LOOK

    def add_face(self, line: int, walk: Sequence[int]) -> None:
        self.faces.append(walk)
        self.face_lines.append(line)
        self._refuse_piled_faces()

    def add_triangles(self, lines: Sequence[int], vertices: list[int]) -> None:
        """Three of the vertices belong to each line."""
        self.faces.extend(vertices, 3)
        self.face_lines.extend(lines)
        self._refuse_piled_faces()

    def add_stroke(self, line: int, walk: Sequence[int]) -> None:
        self.strokes.setdefault(tuple(walk), line)
        self.stroke_counts[tuple(walk)] += 1

    def _refuse_piled_faces(self) -> None:
        """Now and then, pair the sides early if few vertices have very many corners."""
        if (size := len(self.faces.items)) < self._next_look:
            return
        self._next_look = 4 * size
        if 32 * len(set(self.faces.items[::7])) > size:  # a plane mesh has 6 corners to a vertex
            return
        used = sorted(set(self.faces.items))
        index = {vertex: place for place, vertex in enumerate(used)}
        try:
            Corners(len(used), PackedRows(map(index.__getitem__, face) for face in self.faces))
        except NoSurface as fault:
            vertices = [used[place] for place in fault.vertices]
            raise self._no_surface(self.face_lines[fault.face], vertices, fault.cause) from None

    def embed(self, graph: NamedGraph) -> Seams:
        """Give a graph that has only its names the mesh's edges and embedding."""
        count = len(graph.names)
        try:
            if oriented := glue_oriented_triangles(count, self.faces):
                embedding, seams = RotationSystem(oriented[0], []), Seams(None, oriented[1])
            else:
                corners = Corners(count, self.faces)
                embedding = faces.glue_corners(corners)
                seams = Seams(corners.first_clash(), corners.boundary())
        except NoSurface as fault:
            line = self.face_lines[fault.face]
            raise self._no_surface(line, fault.vertices, fault.cause) from None
        graph.embedding = embedding
        # Gluing leaves no loop, and no neighbor twice in a rotation.
        rotations = enumerate(embedding.rotations)
        keys = (u * count + v for u, rotation in rotations for v in rotation if u < v)
        graph.edges = PackedPairs(count, keys)
        if self.strokes:
            self._pass_over_strokes(graph)
        if free_sides := 2 * len(graph.edges) - len(self.faces.items):
            graph.note(None, f"capped the mesh's boundary of {counted(free_sides, 'edge')}")
        if unused := [vertex for vertex, around in enumerate(embedding.rotations) if not around]:
            name = graph.names[unused[0]]
            which = f"vertex {name} and {len(unused) - 1} more" if unused[1:] else f"vertex {name}"
            graph.note(None, f"no face has {which}; kept as isolated")
        return seams

    def _pass_over_strokes(self, graph: NamedGraph) -> None:
        edges = set(graph.edges)
        for path, line in self.strokes.items():
            for ends in pairwise(path):
                if edge_between(*ends) not in edges:
                    raise self._no_surface(line, ends, "is in no face")
        count = counted(self.stroke_counts.total(), "point or line element")
        graph.note(min(self.strokes.values()), f"ignored {count}, adding no edge to the faces")

    def _no_surface(self, line: int, vertices: Sequence[int], cause: str) -> InputError:
        names = "-".join(str(vertex + self._first_number) for vertex in vertices)
        part = "edge" if vertices[1:] else "vertex"
        return self._text.error(line, f"the mesh is no surface: {part} {names} {cause}")


def statements(lines: Iterable[tuple[int, str]]) -> Iterator[Row]:
    """The words of each line before any #."""
    return ((number, line.partition("#")[0].split()) for number, line in lines)


def require_numbers(text: Text, line: int, words: list[str], meaning: str) -> None:
    for word in words:
        if not _DECIMAL.fullmatch(word):
            if not is_number(word):
                raise text.error(line, f"{meaning} must be a number, not {excerpt(word)}")
            refuse_if_strict(text, line, f"{excerpt(word)} is no decimal number")
