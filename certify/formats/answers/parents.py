"""A forest as lines `vertex parent`, as an object, or as an array of parents."""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from certify.formats.answers import name_rows
from certify.formats.answers.literals import parse_literals
from certify.formats.answers.name_rows import Entry, Line, Reading
from certify.formats.answers.proportion import require_proportion
from certify.formats.answers.sequences import array_entries
from certify.formats.answers.vertex_lookup import VertexLookup
from certify.formats.named_graph import NamedGraph
from certify.formats.table import Row, is_number
from certify.formats.text import Text

_ROOT_MARK = re.compile(r"|0(\.0*)?|-1(\.0*)?|-|none|null|nil|nan?|root", re.IGNORECASE)
_VERTEX_TITLE = re.compile(r"vertex|node|child|id|name|v", re.IGNORECASE)
_PARENT_TITLE = re.compile(r"parent|father|pred", re.IGNORECASE)


class Parents(NamedTuple):
    """In the order of the graph's `names`. They need not form a forest."""

    source: str
    parents: list[int | None]
    lines: list[int]
    notes: list[str]


def parse_parents(text: Text, graph: NamedGraph) -> Parents:
    require_proportion(text, graph.names)
    lookup = VertexLookup(graph.source, graph.names)

    def tables(lines: list[Line]) -> Iterator[Reading[Parents]]:
        colon = [":"] if any(":" in line for _, line in lines) else []
        for separator in colon + name_rows.possible_separators(lines, lookup):
            yield partial(_table, text, lookup, lines, separator)

    literal = partial(_object, text, lookup)
    readings = name_rows.table_or_literal(text, lookup, "a vertex and its parent", tables, literal)
    return name_rows.only_reading(text, readings, lambda reading: reading.parents)


def parse_parent_array(text: Text, graph: NamedGraph) -> Parents:
    return _forest(text, VertexLookup(graph.source, graph.names), *array_entries(text, graph))


def _table(text: Text, lookup: VertexLookup, lines: list[Line], separator: str) -> Parents:
    entries, notes = [], []
    for number, cells in _titled_columns(list(name_rows.split_lines(lines, separator, lookup))):
        if not 1 <= len(cells) <= 2:
            raise text.unexpected(number, "a vertex and its parent", text.line(number))
        entries.append((number, cells[0], "".join(cells[1:])))
    number, left, right = entries[0]
    if right and not any(lookup.has(cell) or is_number(cell) for cell in (left, right)):
        if not _PARENT_TITLE.search(left + right):
            raise text.error(number, "is neither a vertex with its parent, nor titled 'parent'")
        notes.append(name_rows.remark(text, number, "took this for a header"))
        is_reversed = not _PARENT_TITLE.search(right)
        entries = [(at, b, a) if is_reversed else (at, a, b) for at, a, b in entries[1:]]
    if entries[1:] and not any(parent for _, _, parent in entries) and separator not in lines[0][1]:
        raise text.unexpected(number, "a vertex and its parent", text.line(number))
    notes += name_rows.dropped_rows(text, lookup, (number for number, _ in lines))
    return _forest(text, lookup, entries, notes)


def _titled_columns(rows: list[Row]) -> list[Row]:
    """Of a wider table, only the one column for the vertex and the one for its parent."""
    titles = rows[0][1]
    parent = [at for at, title in enumerate(titles) if _PARENT_TITLE.search(title)]
    vertex = [at for at, title in enumerate(titles) if _VERTEX_TITLE.fullmatch(title)]
    if len(titles) <= 2 or not len(parent) == len(vertex) == 1:
        return rows
    padded = ((number, cells + [""] * len(titles)) for number, cells in rows)
    return [(number, [cells[vertex[0]], cells[parent[0]]]) for number, cells in padded]


def _object(text: Text, lookup: VertexLookup) -> Parents:
    first, *others = parse_literals(text)
    if others or first.bracket != "{":
        raise text.error(first.line, "expected an object from vertices to their parents")
    return _forest(text, lookup, [(key.line, key.name, to.name) for key, to in first.pairs], [])


def _forest(text: Text, lookup: VertexLookup, entries: list[Entry], notes: list[str]) -> Parents:
    """A root has itself, or a mark that names no vertex. One with a child may be left out."""
    found = name_rows.by_vertex(text, lookup, entries, "a parent")
    parents: dict[int, int | None] = {}
    marks: dict[str, int] = {}
    for vertex, (number, _, name) in found.items():
        if (parent := lookup.find(name)) is None:
            if not _ROOT_MARK.fullmatch(name):
                raise text.error(number, lookup.unknown(name, (each[2] for each in entries)))
            marks.setdefault(name.partition(".")[0], number)
        parents[vertex] = None if parent == vertex else parent
    if "0" in marks and len(marks) > 1:
        cause = "0 is no vertex, and roots have another mark, so these parents may count from 0"
        raise text.error(marks["0"], f"{cause}; name them as {lookup.source} does")
    last, names = entries[-1][0] if entries else 1, list(lookup.index)
    if "-1" in marks and lookup.is_numbered and not lookup.has("0"):
        notes.append(name_rows.remark(text, marks["-1"], "took the parents to count from 1"))
    if unlisted := set(parents.values()).difference(parents, [None]):
        words = f"took {len(unlisted)} of the parents for roots, since they have no line"
        notes.append(name_rows.remark(text, last, words))
    missing = [name for at, name in enumerate(names) if at not in parents and at not in unlisted]
    name_rows.refuse_missing(text, last, "ends without a parent for", missing)
    lines = [found[vertex][0] if vertex in found else last for vertex in range(len(names))]
    return Parents(text.source, list(map(parents.get, range(len(names)))), lines, notes)
