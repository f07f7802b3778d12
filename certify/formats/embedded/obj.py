"""Wavefront OBJ: `v` lines for the vertices 1..n, and `f` lines for the faces."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain

from certify.formats.embedded.mesh import COMMENTS, DECIMAL, Mesh, require_numbers, statements
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import current_policy
from certify.formats.strictness import refuse_if_strict, refuse_layout_if_strict
from certify.formats.table import Row, is_number
from certify.formats.text import BLANKS, NATURAL, LineCursor, Text, all_match
from certify.formats.wording import excerpt

_FEWEST_VERTICES = {"f": 3, "fo": 3, "l": 2, "p": 1}
_GEOMETRY = {"v", *_FEWEST_VERTICES}
_VECTORS = {"vt", "vn", "vp", "vc"}
_APPEARANCE = {
    *("g", "o", "s", "mg", "mtllib", "usemtl", "maplib", "usemap"),
    *("bevel", "c_interp", "d_interp", "lod", "shadow_obj", "trace_obj"),
}
_KEYWORDS = _GEOMETRY | _VECTORS | _APPEARANCE
_PROPER_SIZES = {"v": (3, 4), "vt": (1, 2, 3), "vn": (3,), "vp": (1, 2, 3), "vc": ()}
_PROPER_FORMS = {"p": ("v",), "l": ("v", "v/v")}
_FACE_FORMS = ("v", "v/v", "v//v", "v/v/v")
_REFERENCE = re.compile(r"(-?)([0-9]+)(?:/(?:-?[0-9]+)?){0,2}")  # v, v/vt, v//vn or v/vt/vn
_COORDINATES = re.compile(f"v(?:{BLANKS}{DECIMAL}){{3,}}|v[tn](?:{BLANKS}{DECIMAL})+")
_TRIANGLE = re.compile("f" + f"{BLANKS}(?!0){NATURAL}(?:/[0-9]*){{0,2}}" * 3)


def resembles_obj(text: Text) -> bool:
    """Edges such as 'v w' and 'f 1 2' look like statements, but none has three coordinates."""
    named = text.suffix == ".obj"
    only_statements = True
    for _, words in statements(text.lines(COMMENTS)):
        if words[0] == "v" and len(words) > 3 and all(map(is_number, words[1:4])):
            return True
        only_statements &= words[0] in _KEYWORDS
        if not (named or only_statements):
            return False
    return named and only_statements


def parse_obj(text: Text) -> NamedGraph:
    mesh = Mesh(text, first_number=1)
    vertex_count = 0
    cursor = LineCursor(text, COMMENTS)
    for numbers, lines in cursor.blocks():
        if all_match(_TRIANGLE, lines):
            words = re.sub(r"/[0-9/]*", "", " ".join(lines)).split()
            del words[::4]
            mesh.add_triangles(numbers, [number - 1 for number in map(int, words)])
            continue
        if all_match(_COORDINATES, lines):
            total = vertex_count + sum(line[1].isspace() for line in lines)
            if not current_policy().excess_of_vertices(total):
                vertex_count = total
                continue
        rows = statements(zip(numbers, lines, strict=True))
        for row in _joined(text, rows, statements(cursor)):
            vertex_count = _take(text, row, mesh, vertex_count)

    # A face may come before its vertices.
    has_stray = max(mesh.faces.items, default=-1) >= vertex_count
    faces = zip(mesh.faces, mesh.face_lines, strict=True) if has_stray else ()
    for walk, number in chain(faces, mesh.strokes.items()):
        if max(walk) >= vertex_count:
            raise text.error(number, f"vertex {max(walk) + 1} is outside 1..{vertex_count}")
    if not (mesh.face_lines or mesh.strokes):
        raise text.error(1, "holds no face")  # OBJ has no counts that would show a lost end
    if current_policy().strict:
        _refuse_unused_parts_if_strict(text)
    graph = NamedGraph(text.source, [str(vertex) for vertex in range(1, vertex_count + 1)])
    mesh.embed(graph)
    return graph


def _take(text: Text, row: Row, mesh: Mesh, vertex_count: int) -> int:
    """Add a statement to the mesh. Gives the new number of vertices."""
    number, (keyword, *words) = row
    if keyword == "v":
        require_numbers(text, number, words, "a coordinate")
        if len(words) < 3:
            raise text.error(number, f"a vertex needs 3 coordinates, not {len(words)}")
        return text.vertex_count(number, str(vertex_count + 1))
    if keyword in _FEWEST_VERTICES:
        walk = [_vertex(text, number, word, vertex_count) for word in words]
        if len(walk) < (fewest := _FEWEST_VERTICES[keyword]):
            cause = f"{keyword!r} needs {fewest} or more vertices, not {len(walk)}"
            raise text.error(number, cause)
        if keyword.startswith("f"):
            mesh.add_face(number, walk)
        else:
            mesh.add_stroke(number, walk)
    elif keyword in _VECTORS:
        require_numbers(text, number, words, "a coordinate")
    elif keyword not in _APPEARANCE:
        raise text.error(number, f"{excerpt(keyword)} is no statement of a polygon mesh")
    return vertex_count


def _refuse_unused_parts_if_strict(text: Text) -> None:
    """A second pass, over what does not bear on the graph."""
    refuse_layout_if_strict(text)
    total = Counter(words[0] for _, words in _joined(text, statements(text.lines(COMMENTS))))
    so_far: Counter[str] = Counter()
    for number, (keyword, *words) in _joined(text, statements(text.lines(COMMENTS))):
        so_far[keyword] += 1
        if keyword in _PROPER_SIZES and len(words) not in _PROPER_SIZES[keyword]:
            refuse_if_strict(
                text, number, f"the format has no {keyword!r} with {len(words)} numbers"
            )
        if keyword not in _FEWEST_VERTICES:
            continue
        form, *others = {re.sub(r"-?[0-9]+", "v", word) for word in words}
        if others or form not in _PROPER_FORMS.get(keyword, _FACE_FORMS):
            refuse_if_strict(
                text, number, f"the vertices are not all in one form that {keyword!r} has"
            )
        for word in words:
            for kind, index in zip(("vt", "vn"), word.split("/")[1:], strict=False):
                most = (so_far if index.startswith("-") else total)[kind]
                if index and not 1 <= text.natural(number, index.lstrip("-"), kind) <= most:
                    refuse_if_strict(text, number, f"there is no {kind} {index}")


def _joined(text: Text, rows: Iterator[Row], later: Iterable[Row] = ()) -> Iterator[Row]:
    """The statements, each continued past a backslash at the end of a line, even into `later`."""
    following = chain(rows, later)
    for number, words in rows:
        while words and words[-1].endswith("\\"):
            _, more = next(following, (number, []))
            # After a name that ends in a backslash, a vertex or face would be lost.
            if not more or more[0] in _GEOMETRY:
                raise text.error(number, "ends in a backslash, but no line continues it")
            words[-1:] = [*words[-1][:-1].split(), *more]
        yield number, words


def _vertex(text: Text, line: int, word: str, count_so_far: int) -> int:
    if not (reference := _REFERENCE.fullmatch(word)):
        raise text.unexpected(line, "a vertex such as 7 or 7/2/5", word)
    number = text.natural(line, reference[2], "a vertex")
    if number == 0:
        raise text.error(line, "there is no vertex 0 (this format counts from 1)")
    if not reference[1]:
        return number - 1
    if number > count_so_far:
        raise text.error(line, f"vertex -{number} counts back past the first of {count_so_far}")
    return count_so_far - number
