"""A coloring as a table: a vertex and its color on each line, perhaps under a header row."""

import csv
import re
from bisect import insort
from collections.abc import Callable
from contextlib import suppress

from certify.formats.answers.name_rows import Entry, Line, outside_quotes
from certify.formats.answers.proportion import unused_comment_marks
from certify.formats.answers.vertex_lookup import VertexLookup
from certify.formats.table import COMMENTS, Row, is_number
from certify.formats.text import Text
from certify.formats.wording import counted, excerpt

IsVertex = Callable[[str], bool]

_SEPARATORS = (" ", "\t", ",", ";", ":")
_SAMPLE = 100
_VERTEX_TITLE = re.compile(r"(vertex|vertices|nodes?)([ _.-]?(id|name))?|id|name|v", re.IGNORECASE)
_COLOR_TITLE = re.compile(r"(\w+[ _.-])?colou?r(s|ing|[ _.-]?(id|class))?", re.IGNORECASE)
_INDEX_TITLES = ("", "Unnamed: 0")
_STRAY = re.compile(r'[\t,;"]|\s[#%]|^[\d.]+\s')
_TIGHT = re.compile(r"\s*[#%]\S")
_QUOTED_COMMENT = re.compile(r'"[#%][^"]*"[,;\s]*$')  # as a spreadsheet saves one with a comma
_TUPLE = re.compile(r"\([^()]*\)")


def table_lines(text: Text, lookup: VertexLookup) -> list[Line]:
    """With those comments that could be rows, since a cell may start as they do."""
    comments = unused_comment_marks(lookup.index)
    lines, tight = [], 0
    for number, line in text.lines(indented=True):
        if line.lstrip().startswith(comments):  # no name does, but a color or a label may
            tight += (is_tight := bool(_TIGHT.match(line)))
            if not is_tight or tight > len(lookup.index) + _SAMPLE:
                continue
        if line.strip(",; \t"):
            lines.append((number, line))
    return lines[1:] if lines and re.fullmatch(r"sep=.?", lines[0][1].strip()) else lines


def likely_separators(lines: list[Line], lookup: VertexLookup) -> list[str]:
    """Those that set the most vertices apart. Names may hold any of them, so the graph decides."""
    sample = [line for _, line in lines[:_SAMPLE] + lines[-_SAMPLE:]]
    unquoted, is_vertex = outside_quotes(lines[:_SAMPLE] + lines[-_SAMPLE:], lookup), lookup.has
    first = next((line for line in sample if not line.startswith(COMMENTS)), "")
    end = None if _COLOR_TITLE.match(first.strip(' \t"')) else -1  # colors may pass for vertices

    def fit(separator: str) -> tuple[int, int]:
        rows = [_fields(line, separator, is_vertex) for line in sample]
        split = [fields for fields in rows if len(fields) > 1]
        return sum(any(map(is_vertex, fields[:end])) for fields in split), len(split)

    fits = {each: fit(each) for each in _SEPARATORS if each == " " or each in unquoted}
    best = max(fits.values())
    return [separator for separator in fits if fits[separator] == best]


def table_entries(
    text: Text, lines: list[Line], separator: str, is_vertex: IsVertex
) -> tuple[list[Entry], int | None]:
    """The entries, and the line of the header if there is one."""
    rows, comments = [], []
    for number, line in lines:
        fields = _fields(line, separator, is_vertex)
        if line.lstrip().startswith(COMMENTS) and not (fields[1:] and is_vertex(fields[0])):
            if _TIGHT.match(line):
                comments.append((number, fields))
            continue
        if _QUOTED_COMMENT.match(line) and len(fields) < 2 and not is_vertex(fields[0]):
            continue
        if len(fields) < 2:
            raise text.unexpected(number, "a vertex and a color", line)
        quoted = line.rstrip(",; \t").endswith('"')
        if len(fields) == 2 and not quoted and _has_stray(fields[1], is_vertex):
            raise text.unexpected(number, "one color", fields[1])
        rows.append((number, fields))
    columns = _header_columns(text, rows, is_vertex) if rows else None
    header_line, titles = rows.pop(0) if columns else (None, ["", ""])
    vertex, color = columns or (0, 1)
    if vertex and comments:  # such as `#f00,a`, if that vertex has no other row
        listed = {name for _, fields in rows for name in fields[vertex : vertex + 1]}
        for number, fields in comments:
            if fields[vertex:] and is_vertex(fields[vertex]) and fields[vertex] not in listed:
                insort(rows, (number, fields))
    for number, fields in rows:
        while separator == "\t" and not columns and not fields[0]:
            del fields[0]  # only indented
        if not max(vertex, color) < len(fields) <= len(titles):
            found = f"{counted(len(fields), 'column')} in {excerpt(text.line(number))}"
            raise text.error(number, f"expected {len(titles)} columns, found {found}")
    return [(number, fields[vertex], fields[color]) for number, fields in rows], header_line


def _has_stray(color: str, is_vertex: IsVertex) -> bool:
    if not _STRAY.search(color):
        return False
    return not (is_number(color) or _TUPLE.fullmatch(color) or is_vertex(color))


def _fields(line: str, separator: str, is_vertex: IsVertex) -> list[str]:
    if separator in " :":
        fields = line.rsplit(None if separator == " " else separator, maxsplit=1)
        fields = [field.strip() for field in fields]
        if '"' not in line:
            return fields
        if is_vertex(fields[0]):
            return [fields[0], *(re.sub(r'^"([^"]*)"$', r"\1", color) for color in fields[1:])]
    fields = line.split(separator)
    if '"' in line:
        # Unmatched quotes stay, and so make a name that the graph must have.
        with suppress(csv.Error):
            [fields] = csv.reader([line], delimiter=separator, skipinitialspace=True, strict=True)
    fields = [field.strip() for field in fields]
    while fields and not fields[-1]:
        fields.pop()
    return fields


def _header_columns(text: Text, rows: list[Row], is_vertex: IsVertex) -> tuple[int, int] | None:
    """The columns of vertex and color, or None if the first row is no header."""
    number, first = rows[0]
    colors = [column for column, title in enumerate(first) if _COLOR_TITLE.fullmatch(title)]
    if len(first) > 2 and colors:
        others = [column for column in range(len(first)) if column not in colors]
        titled = [column for column in others if _VERTEX_TITLE.fullmatch(first[column])]
        vertices = titled or [column for column in others if first[column] not in _INDEX_TITLES]
        if len(colors) > 1 or len(vertices) != 1:
            cause = "cannot tell which columns to read; title one 'vertex' and one 'color'"
            raise text.error(number, cause)
        return vertices[0], colors[0]
    if len(first) > 2:
        return None
    if colors == [0] and _VERTEX_TITLE.fullmatch(first[1]):
        return 1, 0
    if is_vertex(first[0]) and all(fields[0] != first[0] for _, fields in rows[1:]):
        if 1 in colors:
            cause = f"{excerpt(text.line(number))} could be a header or color a vertex"
            raise text.error(number, f"{cause}, which has no other line")
        return None
    if first == ["", "0"] or (1 in colors and not is_number(first[0])):
        return 0, 1  # the first is how pandas heads a series
    # Other titles show only by standing above numbers.
    above_numbers = len(rows) > 1 and all(is_number(fields[-1]) for _, fields in rows[1:])
    has_number = any(map(is_number, " ".join(first).split()))
    return (0, 1) if above_numbers and not has_number and not is_vertex(first[0]) else None
