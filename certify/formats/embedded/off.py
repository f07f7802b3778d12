"""OFF: an optional keyword, the counts, a line for each vertex, and a line for each face."""

import re
from collections.abc import Iterator

from certify.formats.embedded.mesh import COMMENTS, DECIMAL, Mesh, require_numbers, statements
from certify.formats.named_graph import NamedGraph
from certify.formats.strictness import refuse_if_strict, refuse_layout_if_strict
from certify.formats.table import Row, is_number
from certify.formats.text import BLANKS, NATURAL, Block, LineCursor, Text, all_match
from certify.formats.wording import counted, excerpt

# ModelNet's files have no blank between the keyword and the counts.
_KEYWORD = re.compile(r"(?:ST)?(?:CN?|NC?)?(4?)(n?)(?:OFF|off)(?![^\d\s])")
_PROPER_KEYWORD = re.compile(r"(ST)?C?N?4?n?OFF(?!\S)")
_PREFIX_SIZES = {"ST": 2, "C": 4, "N": 3}  # the numbers that each adds to a vertex
_COLOR_SIZES = (1, 3, 4)  # an index into a color map, RGB, RGBA
_TRIANGLE = re.compile(BLANKS.join(["3", *[NATURAL] * 3]))


def has_off_keyword(text: Text) -> bool:
    """Whether it opens as only OFF does. 'OFF ON' and 'OFF 1 2' are edges."""
    _, words = next(statements(text.lines(COMMENTS)), (1, []))
    if not words or not _KEYWORD.fullmatch(words[0]):
        return False
    return len(words) == 1 or (len(words) > 3 and all(map(str.isdigit, words[1:])))


def resembles_off(text: Text) -> bool:
    """Whether it is OFF, though its first line could be a weighted edge."""
    rows = statements(text.lines(COMMENTS))
    _, words = next(rows, (1, []))
    opening = " ".join(words)
    keyword = _KEYWORD.match(opening)
    counts = re.fullmatch(
        r" ?(\d{1,18}) (\d{1,18}) \d+", opening[keyword.end() if keyword else 0 :]
    )
    if text.suffix == ".off":
        return bool(counts or not words or (keyword and all(map(is_number, words[1:]))))
    if not counts or not _last_line_is_face(text):
        return False
    return sum(1 for _ in rows) == int(counts[1]) + int(counts[2])


def _last_line_is_face(text: Text) -> bool:
    """No edge list without a header has four numbers in a row."""
    end = len(text.content)
    words: list[str] = []
    while end > 0 and not words:
        start = text.content.rfind("\n", 0, end)
        words = text.content[start + 1 : end].partition("#")[0].split()
        end = start
    return len(words) > 3 and all(map(is_number, words))


def parse_off(text: Text) -> NamedGraph:
    cursor = LineCursor(text, COMMENTS)
    rows = statements(cursor)
    header_line, dimension, width, vertex_count, face_count = _header(text, rows)
    refuse_layout_if_strict(text)

    def announced(count: int, plural: str) -> Iterator[Block]:
        seen = 0
        for block in cursor.blocks(count):
            seen += len(block[1])
            yield block
        if seen < count:
            cause = f"the header announces {count} {plural}, but the file has {seen}"
            raise text.error(header_line, cause)

    _check_vertices(text, announced(vertex_count, "vertices"), dimension, width, vertex_count)
    graph = NamedGraph(text.source, [str(vertex) for vertex in range(vertex_count)])
    graph.named_by_order = True
    mesh = _mesh(text, announced(face_count, "faces"), graph)
    if further := next(rows, None):
        counts = f"{vertex_count} vertices and {face_count} faces"
        cause = f"one line more than the {counts} that line {header_line} announces"
        raise text.error(further[0], cause)
    mesh.embed(graph)
    return graph


def _header(text: Text, rows: Iterator[Row]) -> tuple[int, int, int, int, int]:
    """The line of the counts, the dimension, the numbers to a vertex, and two of the counts."""
    number, words = next(rows, (1, []))
    dimension, extras = 3, 0
    if keyword := _KEYWORD.match(opening := " ".join(words)):
        if not _PROPER_KEYWORD.match(opening):
            refuse_if_strict(text, number, f"{excerpt(words[0])} is no keyword [ST][C][N][4][n]OFF")
        extras = sum(size for prefix, size in _PREFIX_SIZES.items() if prefix in keyword[0])
        words = opening[keyword.end() :].split()
        if keyword[2]:
            number, words = (number, words) if words else next(rows, (number, [""]))
            dimension = text.natural(number, words.pop(0), "the dimension")
        dimension += bool(keyword[1])
        if not words:
            number, words = next(rows, (number, []))
    if len(words) != 3 and not (keyword and len(words) == 2):
        raise text.unexpected(number, "the counts 'VERTICES FACES EDGES'", " ".join(words))
    vertex_count, face_count, *_ = [
        text.natural(number, word, f"the number of {plural}")
        for word, plural in zip(words, ("vertices", "faces", "edges"), strict=False)
    ]
    text.vertex_count(number, words[0])
    if len(words) == 2:
        refuse_if_strict(text, number, "the number of edges is missing")
    return number, dimension, dimension + extras, vertex_count, face_count


def _check_vertices(
    text: Text, blocks: Iterator[Block], dimension: int, width: int, count: int
) -> None:
    """All must have as many numbers, or a face could pass for a vertex under a false count."""
    vertex = size = 0
    like_first: re.Pattern[str] | None = None
    for numbers, lines in blocks:
        if like_first and all_match(like_first, lines):
            vertex += len(lines)
            continue
        for number, words in statements(zip(numbers, lines, strict=True)):
            size = size or len(words)
            require_numbers(text, number, words, "a coordinate")
            if len(words) < dimension or len(words) != size:
                wanted = f"{counted(max(dimension, size), 'number')} for vertex {vertex}"
                raise text.unexpected(number, f"{wanted} of 0..{count - 1}", " ".join(words))
            if len(words) != width:
                fault = f"a vertex has {len(words)} numbers in place of {width}"
                refuse_if_strict(text, number, fault)
            vertex += 1
        like_first = re.compile(f"{DECIMAL}(?:{BLANKS}{DECIMAL}){{{size - 1}}}")


def _mesh(text: Text, blocks: Iterator[Block], graph: NamedGraph) -> Mesh:
    mesh = Mesh(text, first_number=0)
    colored = first_colored = 0
    for numbers, lines in blocks:
        if all_match(_TRIANGLE, lines):
            words = " ".join(lines).split()
            del words[::4]
            if max(vertices := list(map(int, words))) < len(graph.names):
                mesh.add_triangles(numbers, vertices)
                continue
        for number, words in statements(zip(numbers, lines, strict=True)):
            walk = _walk(text, number, words, len(graph.names))
            if color := words[len(walk) + 1 :]:
                require_numbers(text, number, color, "a color")
                colored, first_colored = colored + 1, first_colored or number
            if len(walk) > 2:
                mesh.add_face(number, walk)
            else:
                mesh.add_stroke(number, walk)
    # Antiprism colors vertices and edges as faces of size 1 and 2. But an edge that touches no
    # polygon is a sphere, with one face of size 2.
    in_polygon = set(mesh.faces.items if mesh.strokes else ())
    for edge in [path for path in mesh.strokes if len(path) == 2 and in_polygon.isdisjoint(path)]:
        line = mesh.strokes.pop(edge)
        for _ in range(mesh.stroke_counts.pop(edge)):
            mesh.add_face(line, edge)
    if colored:
        faces = counted(colored, "face")
        graph.note(first_colored, f"took what follows the vertices for a color, on {faces}")
    return mesh


def _walk(text: Text, number: int, words: list[str], vertex_count: int) -> list[int]:
    size = text.natural(number, words[0], "a face's number of vertices")
    if size == 0:
        raise text.unexpected(number, "a face", " ".join(words))
    corners, color = words[1 : size + 1], words[size + 1 :]
    if len(corners) < size or (color and len(color) not in _COLOR_SIZES):
        cause = f"the face announces {size} vertices, but the line has {len(words) - 1} more"
        raise text.error(number, f"{cause} numbers, and a color takes 1, 3 or 4")
    walk = [text.natural(number, word, "a vertex") for word in corners]
    if max(walk) >= vertex_count:
        cause = f"vertex {max(walk)} is outside 0..{vertex_count - 1}"
        hint = " (this format counts from 0)" if max(walk) == vertex_count else ""
        raise text.error(number, cause + hint)
    return walk
