"""The input of lhp, and the output of `qhull i`: a count, then that many rows of three numbers."""

import re
from collections.abc import Iterable, Iterator

from certify.formats.embedded.mesh import Mesh
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import current_policy
from certify.formats.strictness import require_plain_lines
from certify.formats.table import COMMENTS, Row
from certify.formats.text import BLANKS, NATURAL, LineCursor, Text, all_match
from certify.formats.wording import counted

_PLAIN = re.compile(r"[0-9]+(\s+[0-9]+)*")
_TRIANGLE = re.compile(BLANKS.join([NATURAL] * 3))
_SEPARATOR = re.compile(r"\s*[,;]\s*|\s+")
_DIGITS = re.compile(r"[0-9 -]+")
_QUOTED = re.compile(r'"([0-9 -]*)"')
_NO_ROW = re.compile(r'sep=.?|c(\s.*)?|"[#%].*')
_TAIL = re.compile(r"[\s,;]#(?!\S).*")


def resembles_triangles(text: Text) -> bool:
    """A count, then rows of three numbers, a few of which may be damaged."""
    cursor = LineCursor(text, COMMENTS)
    _, first = next(number_rows(cursor), (1, []))
    if len(first) != 1 or not first[0].isdigit():
        return False
    triples = others = 0
    lad = True  # there, a row of three numbers is a vertex of degree 2
    for numbers, lines in cursor.blocks():
        if not lad and all_match(_TRIANGLE, lines):
            triples += len(lines)
            continue
        for _, cells in number_rows(zip(numbers, lines, strict=True)):
            if len(cells) == 3 and all(map(str.isdigit, cells)):
                triples += 1
                lad &= cells[0] == "2"
            else:
                others += 1
                if others > 1 + triples // 10:
                    return False
    return not lad and triples > 2 * others


def parse_triangles(text: Text) -> NamedGraph:
    require_plain_lines(text, _PLAIN, "numbers with blanks between them")
    cursor = LineCursor(text, COMMENTS)
    header_line, count = announced_count(text, number_rows(cursor), "triangle")
    try:
        mesh = _triangles(text, cursor)
    except InputError:
        # A wrong count says more than the row at which a file was cut off.
        found = sum(1 for _ in number_rows(text.lines(COMMENTS))) - 1
        require_rows(text, header_line, count, found, "triangle")
        raise
    require_rows(text, header_line, count, len(mesh.face_lines), "triangle")
    graph = NamedGraph(text.source, _names(text, header_line, mesh), named_by_order=True)
    clash, boundary = mesh.embed(graph)

    if clash:
        number, other = (mesh.face_lines[face] for face in clash)
        cause = f"this triangle and that on line {other} are not both counterclockwise"
        if current_policy().strict:
            raise text.error(number, cause)
        graph.note(number, f"{cause}; ignored the directions")
    elif current_policy().strict and not _is_plane_triangulation(graph, boundary):
        cause = "--strict expects all 2n - 4 faces of a plane triangulation, or all but 0 1 2"
        raise text.error(header_line, cause)
    return graph


def _triangles(text: Text, cursor: LineCursor) -> Mesh:
    mesh = Mesh(text, first_number=0)
    for numbers, lines in cursor.blocks():
        if all_match(_TRIANGLE, lines):
            mesh.add_triangles(numbers, list(map(int, " ".join(lines).split())))
            continue
        for number, cells in number_rows(zip(numbers, lines, strict=True)):
            if len(cells) != 3:
                raise text.unexpected(number, "the three vertices of a triangle", text.line(number))
            mesh.add_face(number, [text.natural(number, cell, "a vertex") for cell in cells])
    return mesh


def _names(text: Text, header_line: int, mesh: Mesh) -> list[str]:
    used = set(mesh.faces.items)
    if used and (last := max(used)) >= len(used):
        gap = min(set(range(len(used))) - used)
        line = mesh.face_lines[mesh.faces.row_of(mesh.faces.items.index(last))]
        hint = "this format counts from 0 (0-based)" if gap == 0 else "the numbers may have no gap"
        raise text.error(line, f"has vertex {last}, but no triangle has vertex {gap}: {hint}")
    return [str(vertex) for vertex in range(text.vertex_count(header_line, str(len(used))))]


def _is_plane_triangulation(graph: NamedGraph, boundary: set[int]) -> bool:
    if boundary not in (set(), {0, 1, 2}) or len(graph.edges) != 3 * len(graph.names) - 6:
        return False
    # A sphere beside a torus has as many edges.
    rotations = graph.embedding.rotations if graph.embedding else []
    reached, stack = {0}, [0]
    while stack:
        fresh = set(rotations[stack.pop()]) - reached
        reached |= fresh
        stack += fresh
    return len(reached) == len(rotations)


def number_rows(lines: Iterable[tuple[int, str]]) -> Iterator[Row]:
    """An empty cell stays, unless it only pads its row."""
    for number, line in lines:
        if _DIGITS.fullmatch(line):
            yield number, line.split()
        elif not _NO_ROW.fullmatch(line):
            cells = _QUOTED.sub(r"\1", _TAIL.sub("", line)).rstrip(",; \t").strip()
            if cells:
                yield number, _SEPARATOR.split(cells)


def announced_count(text: Text, rows: Iterator[Row], noun: str) -> tuple[int, int]:
    """The line of the count, and the count."""
    header_line, header = next(rows, (1, []))
    if len(header) != 1:
        found = text.line(header_line) if header else ""
        raise text.unexpected(header_line, f"the number of {noun}s", found)
    return header_line, text.natural(header_line, header[0], f"the number of {noun}s")


def require_rows(
    text: Text, header_line: int, count: int, found: int, noun: str, rows_each: int = 1
) -> None:
    if found != count * rows_each:
        each = f" of {rows_each} lines each" if rows_each > 1 else ""
        cause = f"announces {counted(count, noun)}{each}, but has {counted(found, 'more line')}"
        raise text.error(header_line, cause)
