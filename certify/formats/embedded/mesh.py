"""What OFF and OBJ share: statements, coordinates, and the way from faces to an embedded graph."""

import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from certify.formats.embedded import faces
from certify.formats.embedded.faces import Corners, NoSurface, RotationSystem, edge_between
from certify.formats.embedded.oriented_triangles import glue_oriented_triangles
from certify.formats.named_graph import NamedGraph
from certify.formats.packed import PackedPairs, PackedRows
from certify.formats.strictness import refuse_if_strict
from certify.formats.table import Row, is_number
from certify.formats.text import Text
from certify.formats.wording import counted, excerpt

Element = tuple[int, Sequence[int]]  # a line's number and its vertices, counted from 0

COMMENTS = ("#",)
DECIMAL = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"

_DECIMAL = re.compile(DECIMAL)


class Seams(NamedTuple):
    clash: tuple[int, int] | None  # see `Corners.first_clash`
    boundary: set[int]  # see `Corners.boundary`


class Mesh:
    def __init__(self) -> None:
        self.faces = PackedRows()
        self.face_lines = array("q")
        self.strokes: list[Element] = []  # points and polylines

    def add_face(self, line: int, walk: Sequence[int]) -> None:
        self.faces.append(walk)
        self.face_lines.append(line)

    def add_triangles(self, lines: Sequence[int], vertices: list[int]) -> None:
        """Three of the vertices belong to each line."""
        self.faces.extend(vertices, 3)
        self.face_lines.extend(lines)

    def embed(self, text: Text, graph: NamedGraph) -> Seams:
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
            raise text.error(line, _no_surface(graph, fault.vertices, fault.cause)) from None
        graph.embedding = embedding
        # Gluing leaves no loop, and no neighbor twice in a rotation.
        rotations = enumerate(embedding.rotations)
        keys = (u * count + v for u, rotation in rotations for v in rotation if u < v)
        graph.edges = PackedPairs(count, keys)
        if self.strokes:
            self._pass_over_strokes(text, graph)
        if free_sides := 2 * len(graph.edges) - len(self.faces.items):
            graph.note(None, f"capped the mesh's boundary of {counted(free_sides, 'edge')}")
        if unused := [vertex for vertex, around in enumerate(embedding.rotations) if not around]:
            name = graph.names[unused[0]]
            which = f"vertex {name} and {len(unused) - 1} more" if unused[1:] else f"vertex {name}"
            graph.note(None, f"no face has {which}; kept as isolated")
        return seams

    def _pass_over_strokes(self, text: Text, graph: NamedGraph) -> None:
        edges = set(graph.edges)
        for line, path in self.strokes:
            for ends in pairwise(path):
                if edge_between(*ends) not in edges:
                    raise text.error(line, _no_surface(graph, ends, "is in no face"))
        count = counted(len(self.strokes), "point or line element")
        graph.note(self.strokes[0][0], f"ignored {count}, adding no edge to the faces")


def _no_surface(graph: NamedGraph, vertices: Sequence[int], cause: str) -> str:
    names = "-".join(graph.names[vertex] for vertex in vertices)
    return f"the mesh is no surface: {'edge' if vertices[1:] else 'vertex'} {names} {cause}"


def statements(lines: Iterable[tuple[int, str]]) -> Iterator[Row]:
    """The words of each line before any #."""
    return ((number, line.partition("#")[0].split()) for number, line in lines)


def require_numbers(text: Text, line: int, words: list[str], meaning: str) -> None:
    for word in words:
        if not _DECIMAL.fullmatch(word):
            if not is_number(word):
                raise text.error(line, f"{meaning} must be a number, not {excerpt(word)}")
            refuse_if_strict(text, line, f"{excerpt(word)} is no decimal number")
