"""Paths or walks: one to a line, or as lists. See docs/answers.md."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from certify.formats.answers import name_rows
from certify.formats.answers.literals import Value, parse_literals
from certify.formats.answers.name_rows import Line, Reading, remark
from certify.formats.answers.proportion import require_proportion
from certify.formats.answers.vertex_lookup import VertexLookup
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Text
from certify.formats.wording import counted, excerpt


class VertexRows(NamedTuple):
    source: str
    rows: list[list[int]]  # indices into the graph's `names`
    lines: list[int]  # one for each row
    notes: list[str]


def parse_vertex_rows(text: Text, graph: NamedGraph) -> VertexRows:
    """No row is empty. A vertex may be in any number of them."""
    require_proportion(text, graph.names, 2 * len(graph.edges))
    lookup = VertexLookup(graph.source, graph.names)

    def tables(lines: list[Line]) -> Iterator[Reading[VertexRows]]:
        for separator in name_rows.possible_separators(lines, lookup):
            yield partial(_table, text, lines, separator, lookup)

    lists = partial(_lists, text, lookup)
    readings = name_rows.table_or_literal(text, lookup, "a line of vertices", tables, lists, "[({")
    read = name_rows.only_reading(text, readings, lambda reading: reading.rows)
    read.notes.extend(name_rows.dropped_rows(text, lookup, read.lines))
    return read


def parse_paths(text: Text, graph: NamedGraph) -> VertexRows:
    paths = parse_vertex_rows(text, graph)
    first, rest = paths.rows[:1], paths.rows[1:]
    is_count = [[graph.names[vertex] for vertex in row] for row in first] == [[str(len(rest))]]
    if is_count and is_partition(rest, graph):
        cause = "could be the number of paths, or a vertex that is listed twice; remove this line"
        raise text.error(paths.lines[0], cause)
    return paths


def is_partition(rows: list[list[int]], graph: NamedGraph) -> bool:
    return sorted(vertex for row in rows for vertex in row) == list(range(len(graph.names)))


def _table(text: Text, lines: list[Line], separator: str, lookup: VertexLookup) -> VertexRows:
    notes: list[str] = []
    named = name_rows.without_header(
        text, name_rows.split_lines(lines, separator, lookup), lookup, notes
    )
    if not (rows := name_rows.find_vertices(text, named, lookup)):
        raise text.error(lines[0][0], f"expected vertices, found only {excerpt(lines[0][1])}")
    if _may_have_numbered_columns(lines, separator):
        number, first = rows[0]
        # pandas pads with NaN, and so has floats.
        if "." not in lookup.characters and any("." in line for _, line in lines):
            notes.append(remark(text, number, "took this for a header, as pandas writes it"))
            del rows[0]
        elif len(first) == 2:
            notes.append(remark(text, number, "took this for vertices, not for pandas' header"))
        elif {vertex for _, row in rows[1:] for vertex in row}.issuperset(first):
            cause = "could be vertices or pandas' header; put # before it if it is a header"
            raise text.error(number, f"{cause}, and another row before it if not")
    return _without_empty(text, rows, notes)


def _may_have_numbered_columns(lines: list[Line], separator: str) -> bool:
    """Whether it opens with `0,1,2`, and all rows are padded to that width."""
    first = lines[0][1].split(separator)
    if separator not in ",;" or not (lines[1:] and first[1:]):
        return False
    padded = all(line.count(separator) + 1 == len(first) for _, line in lines)
    return padded and first == list(map(str, range(len(first))))


def _lists(text: Text, lookup: VertexLookup) -> VertexRows:
    values = parse_literals(text)
    if len(values) == 1 and values[0].is_list and _holds_rows(text, values[0], lookup):
        values = list(values[0].items)
    for value in values:
        if not value.is_list:
            raise text.unexpected(value.line, "a list of vertices", value.name)
    named = ((value.line, [item.name for item in value.items]) for value in values)
    return _without_empty(text, name_rows.find_vertices(text, named, lookup), [])


def _holds_rows(text: Text, outer: Value, lookup: VertexLookup) -> bool:
    """`[(0, 1), (1, 2)]` is two edges, or one path in a grid."""
    if not outer.items:
        return True
    first = outer.items[0]
    if first.is_list and lookup.has(first.name):
        if all(lookup.has(item.name) for item in first.items):
            cause = f"{excerpt(first.name)} could be one vertex or several; write names as strings"
            raise text.error(first.line, cause)
        return False
    return first.is_list


def _without_empty(text: Text, rows: list[tuple[int, list[int]]], notes: list[str]) -> VertexRows:
    if empty := [number for number, row in rows if not row]:
        notes.append(remark(text, empty[0], f"ignored {counted(len(empty), 'empty list')}"))
    kept = [(number, row) for number, row in rows if row]
    return VertexRows(text.source, [row for _, row in kept], [number for number, _ in kept], notes)
