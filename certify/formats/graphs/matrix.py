"""An adjacency matrix as rows of numbers, perhaps under its order or its vertices' names."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from certify.formats.errors import InputError
from certify.formats.graphs.edge_header import titles_ends
from certify.formats.graphs.listg import without_title
from certify.formats.named_graph import NamedGraph, numbered_from_zero
from certify.formats.strictness import refuse_repeats
from certify.formats.table import Row, Table, is_number, is_zero
from certify.formats.text import COMMENTS, Text
from certify.formats.wording import excerpt

_ONE = re.compile(r"1([.,]0*)?(e\+0+)?|true", re.IGNORECASE)
_Entry = tuple[int, int, int, str]  # its line, row, column and value


class _Layout(NamedTuple):
    table: Table
    order: int
    has_header: bool  # a first row that is not the matrix's
    is_counted: bool  # only then may it be the upper triangle
    names: list[str] | None = None


def parse_matrix(text: Text) -> NamedGraph:
    layout = _layout(text)
    text = layout.table.text
    names = layout.names
    graph = (
        NamedGraph(text.source, names) if names else numbered_from_zero(text.source, layout.order)
    )
    weighted = None

    def arcs() -> Iterator[tuple[int, int, int]]:
        nonlocal weighted
        for count, (line, row, column, value) in enumerate(_entries(layout), start=1):
            if weighted is None and not _ONE.fullmatch(value):
                weighted = line
            if count % 2**16 == 0:
                text.require_room(line, count // 2)
            yield line, row, column

    one_way = graph.add_arcs(arcs())
    if not _is_triangle(layout):
        graph.note_one_way(one_way)
    if weighted:
        graph.note(weighted, "read an adjacency matrix, and ignored its values as weights")
    refuse_repeats(text, arcs(), directed=True)
    return graph


def resembles_matrix(text: Text) -> bool:
    """A table of numbers may be square by chance, so the values must suit a graph."""
    lines = text.lines(COMMENTS)
    _, first = next(lines, (1, ""))
    most = int(first) if re.fullmatch("[1-9][0-9]{0,8}", first) else 0
    if (
        not 0
        < sum(1 for _ in islice(lines, max(most, len(first)) + 2))
        <= max(most, len(first)) + 1
    ):
        return False
    try:
        layout = _layout(text)
        if layout.names and titles_ends(layout.names):
            return False
        if all(_ONE.fullmatch(value) for *_, value in _entries(layout)):
            return layout.order > 1 or layout.is_counted
        if layout.is_counted or layout.order < 3:
            return False
        values = {(row, column): value for _, row, column, value in _entries(layout)}
    except InputError:
        return False
    is_symmetric = all(values.get(place[::-1]) == value for place, value in values.items())
    return all(row != column for row, column in values) or (layout.order > 3 and is_symmetric)


def opens_like_matrix(text: Text) -> bool:
    """Whether its faults should be told as a matrix's."""
    try:
        first, second, *_ = *(fields for _, fields in islice(Table(text), 2)), [""], [""]
    except InputError:
        return False
    is_labelled = first[0] == "" and second[0] in first[1:2] and not is_number(second[0])
    return len(first) > 3 and (is_labelled or {*first, *second} <= {"0", "1"})


def _layout(text: Text) -> _Layout:
    text, order = without_title(text)
    table = Table(text)
    if order is not None:
        return _Layout(table, order, has_header=False, is_counted=True)
    number, first = next(iter(table), (1, []))
    if not first:
        raise text.error(1, "holds no matrix")
    height = sum(1 for _ in table)
    if len(first) == 1 and first[0].isdigit() and (len(first[0]) != height or first[0].strip("01")):
        return _Layout(table, text.vertex_count(number, first[0]), has_header=True, is_counted=True)
    is_numbering = len(first) == height - 1 and first == list(map(str, range(len(first))))
    if not is_numbering and all(map(_is_value, first)):
        order = text.vertex_count(number, str(height))
        return _Layout(table, order, has_header=False, is_counted=False)

    names = first[1:] if len(first) == height or not first[0] else first  # less the corner
    if not all(names) or len(set(names)) < len(names):
        raise text.error(number, "each column of the matrix needs a name of its own")
    order = text.vertex_count(number, str(len(names)))
    return _Layout(table, order, has_header=True, is_counted=False, names=names)


def _is_value(field: str) -> bool:
    return (is_number(field) and field.lower() != "nan") or field.lower() in ("true", "false")


def _rows(layout: _Layout) -> Iterator[Row]:
    """Without their names. Digits need no separator."""
    text, names = layout.table.text, layout.names
    for row, (number, fields) in enumerate(islice(layout.table, layout.has_header, None)):
        if names and row < len(names) == len(fields) - 1:
            # R heads unnamed columns V1, V2, ... or X1, X2, ..., and rows 1, 2, ...
            if names[row] not in (fields[0], f"V{fields[0]}", f"X{fields[0]}"):
                raise text.unexpected(number, f"the row of {excerpt(names[row])}", fields[0])
            del fields[0]
        is_packed = len(fields) == 1 and not fields[0].strip("01")
        yield number, list(fields[0]) if is_packed else fields


def _is_triangle(layout: _Layout) -> bool:
    _, first = next(_rows(layout), (0, []))
    return layout.is_counted and len(first) == layout.order - 1


def _entries(layout: _Layout) -> Iterator[_Entry]:
    """Those that are not 0."""
    text, order, is_triangle = layout.table.text, layout.order, _is_triangle(layout)
    height, number, row = order - is_triangle, 1, -1
    for row, (number, fields) in enumerate(_rows(layout)):
        start = row + 1 if is_triangle else 0
        if row == height:
            raise text.error(number, f"one row more than a matrix of {order} vertices has")
        if len(fields) != order - start:
            cause = (
                f"has {len(fields)} entries, but a matrix of {order} vertices needs {order - start}"
            )
            raise text.error(number, cause)
        for column, value in enumerate(fields, start):
            if value == "0":
                continue
            if not _is_value(value):
                raise text.unexpected(number, "a number in the matrix", value)
            if not (is_zero(value) or value.lower() == "false"):
                yield number, row, column, value
    if row + 1 < height:
        raise text.error(number, f"the matrix ends after {row + 1} of its {height} rows")
