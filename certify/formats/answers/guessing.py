"""The reader for an answer without a keyword: the one that it fits, or else the likeliest."""

import re
from itertools import islice

from certify.formats.answers.colorings import parse_coloring
from certify.formats.answers.detection import KIND_OF_FORM
from certify.formats.answers.name_rows import Line, content_lines, if_readable, starts_with_vertex
from certify.formats.answers.proportion import require_proportion
from certify.formats.answers.rotation_rows import parse_rotation_rows
from certify.formats.answers.vertex_lookup import VertexLookup
from certify.formats.answers.vertex_rows import is_partition, parse_vertex_rows
from certify.formats.embedded.faces import edge_between
from certify.formats.embedded.obj import parse_obj, resembles_obj
from certify.formats.embedded.off import has_off_keyword, parse_off, resembles_off
from certify.formats.embedded.outline import is_outline
from certify.formats.embedded.planar_code import is_planar_code, parse_plantri
from certify.formats.embedded.triangles import parse_triangles, resembles_triangles
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Binary, Text
from certify.formats.wording import excerpt

_PLANTRI = re.compile(r"\d+\s+[a-~]*,[a-~,]*")
_MAPPING_HEADER = re.compile(r"\W*(pattern\W+(host|target)|(host|target)\W+pattern)\W*", re.I)
_DIMACS_COLORING = re.compile(r"l\s+\d+\s+\S+|s\s+col\b.*")
_GRAPH_HEADER = re.compile(r"p\s+(tw|tdp|edges?|col)\s.*")
_WORD = re.compile(r'"[^"]*"|[^\s,;:\[\]]+')
_ROTATION_TITLE = re.compile(r"neighbou?r|rotation|adjacen", re.I)
_OTHER_TITLE = re.compile(r"parent|father|path|part|geodesic|bag|image|host|target|pattern", re.I)


def carries_embedding(binary: Binary, graph: NamedGraph) -> bool:
    """Whether it opens as only a mesh or a code does."""
    text = binary.text(lenient=True)
    _, first = next(text.lines(("#",)), (1, ""))
    if is_planar_code(binary):
        return True
    if not (has_off_keyword(text) or resembles_obj(text) or _PLANTRI.fullmatch(first)):
        return False
    if first.split()[:1] and first.split()[0] not in graph.names:
        return True
    return any(if_readable(parse, text) for parse in (parse_off, parse_obj, parse_plantri))


def guess_form(binary: Binary, graph: NamedGraph, *, embedding: bool) -> str:
    """With `embedding`, the user has said that it is one, and only its format is open."""
    text = binary.text(lenient=True)
    faces = parse_off if resembles_off(text) else None
    if faces is None and resembles_triangles(text):
        faces = parse_triangles
    if embedding:
        return "embedding" if faces and not _fits_rotations(text, graph) else "rotations"
    if faces and if_readable(faces, text) and not _fits_rotations(text, graph):
        return "embedding"

    text = binary.text()
    require_proportion(text, graph.names, 2 * len(graph.edges))
    lookup = VertexLookup(graph.source, graph.names)
    if not (lines := content_lines(text, lookup)):
        raise text.error(1, "is empty but for comments, so it holds no answer")
    fits = {"coloring": _fits_coloring, "paths": _fits_paths, "rotations": _fits_rotations}
    fitting = [reader for reader, fit in fits.items() if fit(text, graph)]
    if fitting[1:]:
        options = " or ".join(f"--kind {KIND_OF_FORM[reader]}" for reader in fitting)
        raise text.error(lines[0][0], f"is well-formed as two kinds; say which with {options}")
    if fitting == ["coloring"]:
        _require_colors(text, graph, lines[0], lookup)
    if fitting:
        return fitting[0]
    if faces and not if_readable(parse_vertex_rows, text, graph):
        return "embedding"
    if reader := _by_opening(text, lines, lookup):
        return reader
    reader = "paths" if _opens_a_list(lines, lookup) else _by_shape(lines, graph, lookup)
    if reader == "paths":
        _require_paths(text, graph, lines[0][0])
    if reader != "tree":
        kind = KIND_OF_FORM[reader]
        words = f"is not well-formed as any kind; read it as a {kind}, unless --kind names another"
        graph.notes.append(f"{text.source}: {words}")
    return reader


def _require_colors(text: Text, graph: NamedGraph, first: Line, lookup: VertexLookup) -> None:
    """Nearly any two columns read as a coloring, so a wrong answer of another kind would pass."""
    number, line = first
    advice = "say what it is with --kind, or give -p for a coloring"
    if not starts_with_vertex(line, lookup) and not text.is_json:
        titles = [title for title in _WORD.findall(line) if not re.search("colou?r", title, re.I)]
        others = [t for t in titles if _OTHER_TITLE.search(t) or _ROTATION_TITLE.search(t)]
        if others and len(titles) == len(_WORD.findall(line)):
            raise text.error(
                number, f"the column {excerpt(others[0])} may hold no colors; {advice}"
            )
    colors = set(parse_coloring(text, graph).colors)
    tuples = (re.fullmatch(r"\((.*)\)", color) for color in colors)
    if all(each and all(map(lookup.has, re.findall(r"[^\s,']+", each[1]))) for each in tuples):
        raise text.error(number, f"the tuples could be colors or rotations; {advice}")


def _require_paths(text: Text, graph: NamedGraph, line: int) -> None:
    """A partition with a fault is invalid. Colors without their vertices are no such thing."""
    if not (read := if_readable(parse_vertex_rows, text, graph)):
        return
    listed, count = [vertex for row in read.rows for vertex in row], len(graph.names)
    is_sequence = len(listed) == count and len(read.rows) in (1, count)
    is_pairs = len(read.rows) == count and all(len(row) == 2 for row in read.rows)
    if is_sequence or is_pairs:
        cause = "could be colors, or paths that repeat a vertex, or parents"
        advice = "give -p, --kind geodesic-partition or --kind treedepth-forest"
        raise text.error(line, f"{cause}; {advice}")


def _opens_a_list(lines: list[Line], lookup: VertexLookup) -> bool:
    return lines[0][1][0] == "[" and "[" not in lookup.characters


def _fits_coloring(text: Text, graph: NamedGraph) -> bool:
    if not (read := if_readable(parse_coloring, text, graph)):
        return False
    # In `a: b c`, the color "b c" is rather a list of neighbors.
    names = set(graph.names)
    lists = (_WORD.findall(color) for color in set(read.colors))
    return not any(words[1:] and names.issuperset(words) for words in lists)


def _fits_paths(text: Text, graph: NamedGraph) -> bool:
    """Nearly any table of numbers reads as paths, so only a partition counts."""
    read = if_readable(parse_vertex_rows, text, graph)
    return read is not None and is_partition(read.rows, graph)


def _fits_rotations(text: Text, graph: NamedGraph) -> bool:
    if not (read := if_readable(parse_rotation_rows, text, graph)):
        return False
    edges = {edge_between(one, other) for one, row in enumerate(read.rows) for other in row}
    return edges == set(graph.edges) and sum(map(len, read.rows)) == 2 * len(edges)


def _by_opening(text: Text, lines: list[Line], lookup: VertexLookup) -> str | None:
    number, first = lines[0]
    if first[0] == "{" and "{" not in lookup.characters:
        entry = re.search(r"""\{\s*["']?([^"':]*)["']?\s*:\s*(\[?)""", text.content[:10_000])
        if not entry or not (lookup.has(entry[1]) or entry[1].isdigit()):
            return "certificate"
        return "rotations" if entry[2] else "coloring"
    if _opens_a_list(lines, lookup) or starts_with_vertex(first, lookup):
        return None
    if is_outline(text):
        cause = "is an outline; centered decompose --decomposition turns it into a certificate"
        raise text.error(number, cause)
    if _ROTATION_TITLE.search(first):
        return "rotations"
    if _MAPPING_HEADER.fullmatch(first):
        return "mappings"
    if _DIMACS_COLORING.fullmatch(first) or re.search("colou?r", first, re.IGNORECASE):
        return "coloring"
    if re.match(r"b\s+\d|s\s", first):
        return "td"
    if _GRAPH_HEADER.fullmatch(first):
        raise text.error(number, "is a graph, not an answer; the graph comes first")
    words = (word.strip("\"'") for _, line in lines[:100] for word in _WORD.findall(line))
    known = any(word.isdigit() or lookup.has(word) for word in words)
    if not known and not any(starts_with_vertex(line, lookup) for _, line in lines[:100]):
        cause = f"{excerpt(first)} starts neither a JSON certificate nor another known answer"
        raise text.error(number, f"{cause} (centered writes a certificate with -o)")
    return None


def _by_shape(lines: list[Line], graph: NamedGraph, lookup: VertexLookup) -> str:
    """A partition has n words, a coloring 2n, and a rotation system n + 2m on n lines."""
    rows = [_WORD.findall(line) for _, line in lines]
    count, words = len(graph.names), sum(map(len, rows))
    if 2 * sum(len(row) == 1 for row in rows) > len(rows) and rows[0] and rows[0][0].isdigit():
        numbers = [row[0] for row in rows if row]
        # Parents repeat, or have the 0 of a root.
        rooted = "0" in numbers[1:] and not lookup.has("0") and str(count) not in numbers[1:]
        if words <= len(rows) + 1 and (rooted or len(set(numbers)) < len(numbers) - 1):
            return "tree"
    pairs = 2 * sum(len(row) == 2 for row in rows) > len(rows)
    if ":" not in lookup.characters and any(":" in line for _, line in islice(lines, 3)):
        return "coloring" if pairs else "rotations"
    if abs(words - count) < min(abs(words - 2 * count), abs(words - count - 2 * len(graph.edges))):
        return "paths"
    if 4 * len(rows) < 3 * count:
        return "paths"
    return "coloring" if pairs else "rotations"
