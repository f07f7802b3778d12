"""A rotation system as an answer: lines `v: a b c`, or an object of lists. See docs/answers.md."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from certify.formats.answers.literals import parse_literals
from certify.formats.answers.name_rows import (
    Line,
    content_lines,
    find_vertices,
    only_reading,
    possible_separators,
    split_lines,
    split_names,
    unquoted,
    without_header,
)
from certify.formats.answers.vertex_lookup import VertexLookup
from certify.formats.answers.vertex_rows import VertexRows
from certify.formats.named_graph import NamedGraph
from certify.formats.table import Row
from certify.formats.text import Text
from certify.formats.wording import excerpt

_LIST_AT_END = re.compile(r"""([^\[]*?)[\s,;:]+"?(\[.*\])"?[\s,;]*""")
_TUPLE_AT_END = re.compile(r"""([^(]*?)[\s,;:]+"?(\(.*\))"?[\s,;]*""")
# After a semicolon or a tab, commas need no quotes.
_TWO_COLUMNS = re.compile(r'([^,;\t]*+)(?:[,;\t]\s*+"([^"]*)"|[;\t]([^;"\t]*+)|,([^,;"]*+))[,;\s]*')


def parse_rotation_rows(text: Text, graph: NamedGraph) -> VertexRows:
    lookup = VertexLookup(graph.source, graph.names)
    if not (lines := content_lines(text, lookup)):
        raise text.error(1, "expected a vertex and its neighbors, found nothing")
    opening = lines[0][1][0]

    def read(rows: Callable[[], Iterator[Row]], *, table: bool = True) -> VertexRows:
        notes: list[str] = []
        named = without_header(text, rows(), lookup, notes, keyed=True) if table else rows()
        return _by_vertex(text, graph, find_vertices(text, named, lookup), notes, lines[-1][0])

    readings: list[Callable[[], VertexRows]] = []
    if opening not in "[{" or opening in lookup.characters:
        marked = any(mark in line for _, line in lines for mark in ":[(")
        for separator in possible_separators(lines, lookup):
            if marked:
                readings.append(partial(read, partial(_headed, text, lines, separator, lookup)))
            readings.append(partial(read, partial(split_lines, lines, separator, lookup)))
        if lookup.is_numbered and any(_TWO_COLUMNS.fullmatch(line) for _, line in lines):
            readings.append(partial(read, partial(_two_columns, lines)))
    if opening in "[{":
        readings.append(partial(read, partial(_object, text), table=False))
    return only_reading(text, readings, lambda reading: reading.rows)


def _headed(text: Text, lines: list[Line], separator: str, lookup: VertexLookup) -> Iterator[Row]:
    """The vertex is set off by a colon, or its neighbors by brackets."""
    for number, line in lines:
        if match := _list_at_end(line, lookup):
            first, *further = parse_literals(text, match[2], number)
            if further:
                raise text.error(number, "expected one list of neighbors")
            yield number, [unquoted(match[1], lookup), *(item.name for item in first.items)]
        elif (colon := _colon(text, number, line, lookup)) < 0:
            yield number, split_names(line, separator, lookup)
        else:
            head, rest = unquoted(line[:colon].strip(), lookup), line[colon + 1 :].strip()
            yield number, [head, *split_names(rest.removeprefix(separator), separator, lookup)]


def _list_at_end(line: str, lookup: VertexLookup) -> re.Match[str] | None:
    for bracket, form in (("[", _LIST_AT_END), ("(", _TUPLE_AT_END)):
        if bracket in line and bracket not in lookup.characters:
            return form.fullmatch(line)
    return None


def _two_columns(lines: list[Line]) -> Iterator[Row]:
    """All neighbors are in one cell. They are numbers, which hold no separator."""
    for number, line in lines:
        match = _TWO_COLUMNS.fullmatch(line)
        head, rest = (match[1], match[2] or match[3] or match[4] or "") if match else (line, "")
        yield (
            number,
            [head.strip(' "'), *(re.split(r"\s*[,;]\s*|\s+", rest.strip()) if rest else [])],
        )


def _colon(text: Text, number: int, line: str, lookup: VertexLookup) -> int:
    if ":" not in lookup.characters:
        return line.find(":")
    colons = [match.start() for match in re.finditer(":", line[:1000])]
    colons = [colon for colon in colons if lookup.has(unquoted(line[:colon].strip(), lookup))]
    spaced = [colon for colon in colons if not line[colon + 1 : colon + 2].strip()]
    if len(spaced or colons) > 1:
        raise text.error(number, "cannot tell which colon ends the vertex; put it in double quotes")
    return (spaced or colons or [-1])[0]


def _object(text: Text) -> Iterator[Row]:
    first, *further = parse_literals(text)
    if first.bracket != "{" or further:
        line = further[0].line if first.bracket == "{" else first.line
        raise text.error(line, "expected one object from each vertex to the list of its neighbors")
    for vertex, rotation in first.pairs:
        if not rotation.is_list:
            raise text.error(vertex.line, f"the neighbors of {excerpt(vertex.name)} must be a list")
        yield vertex.line, [vertex.name, *(item.name for item in rotation.items)]


def _by_vertex(
    text: Text, graph: NamedGraph, rows: list[tuple[int, list[int]]], notes: list[str], last: int
) -> VertexRows:
    rotations: list[list[int]] = [[] for _ in graph.names]
    lines: dict[int, int] = {}
    for number, row in rows:
        if not row:
            continue
        if (vertex := row[0]) in lines:
            name = excerpt(graph.names[vertex])
            raise text.error(number, f"vertex {name} has neighbors on line {lines[vertex]} already")
        lines[vertex], rotations[vertex] = number, row[1:]
    if missing := sorted({end for edge in graph.edges for end in edge} - lines.keys()):
        more = f" and {len(missing) - 1} more" if missing[1:] else ""
        name = excerpt(graph.names[missing[0]])
        raise text.error(last, f"ends without the neighbors of vertex {name}{more}")
    where = [lines.get(vertex, last) for vertex in range(len(rotations))]
    return VertexRows(text.source, rotations, where, notes)
