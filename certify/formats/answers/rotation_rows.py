"""A rotation system as an answer: lines `v: a b c`, or an object of lists. See docs/answers.md."""

import re
from collections.abc import Iterator
from functools import partial

from certify.formats.answers import name_rows
from certify.formats.answers.literals import parse_literals
from certify.formats.answers.name_rows import Line, Reading, split_names, unquoted
from certify.formats.answers.proportion import require_proportion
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
    require_proportion(text, graph.names, 2 * len(graph.edges))
    lookup = VertexLookup(graph.source, graph.names)

    def read(rows: Iterator[Row], *, table: bool = True) -> VertexRows:
        notes: list[str] = []
        named = name_rows.without_header(text, rows, lookup, notes, keyed=True) if table else rows
        listed = name_rows.find_vertices(text, named, lookup)
        entries = [(number, graph.names[row[0]], row[1:]) for number, row in listed if row]
        found = name_rows.by_vertex(text, lookup, entries, "neighbors")
        last = name_rows.content_lines(text, lookup)[-1][0] if len(found) < len(graph.names) else 0
        ends = {end for edge in graph.edges for end in edge}
        missing = [graph.names[vertex] for vertex in sorted(ends - found.keys())]
        name_rows.refuse_missing(text, last, "ends without the neighbors of", missing)
        entries = [found.get(vertex, (last, name, [])) for vertex, name in enumerate(graph.names)]
        notes += name_rows.dropped_rows(text, lookup, (number for number, _ in listed))
        rotations = [rotation for _, _, rotation in entries]
        return VertexRows(text.source, rotations, [line for line, _, _ in entries], notes)

    def tables(lines: list[Line]) -> Iterator[Reading[VertexRows]]:
        marked = any(mark in line for _, line in lines for mark in ":[(")  # quoted lists too
        for separator in name_rows.possible_separators(lines, lookup):
            if marked:
                yield partial(read, _headed(text, lines, separator, lookup))
            yield partial(read, name_rows.split_lines(lines, separator, lookup))
        if lookup.is_numbered and any(_TWO_COLUMNS.fullmatch(line) for _, line in lines):
            yield partial(read, _two_columns(lines))

    literal = partial(read, _object(text), table=False)
    readings = name_rows.table_or_literal(
        text, lookup, "a vertex and its neighbors", tables, literal
    )
    return name_rows.only_reading(text, readings, lambda reading: reading.rows)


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
        neighbors = re.split(r"\s*[,;]\s*|\s+", rest.strip()) if rest else []
        yield number, [head.strip(' "'), *neighbors]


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
