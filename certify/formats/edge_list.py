"""Edge lists: two vertex names to a line, and perhaps a weight."""

import csv
import re

from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Text
from certify.formats.wording import excerpt

COMMENTS = ("#", "%")

_Row = tuple[int, list[str]]  # a line's number and its fields

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?|[+-]?inf|nan", re.IGNORECASE)
_INTEGER = re.compile(r"\+?0*(\d+)(\.0+)?")
# A comment after the edge, or the attributes that networkx.write_edgelist appends.
_TAIL = re.compile(r"\s#(\s.*)?$|[\s,;]\{('.*)?\}$")
_COLUMN_TITLE = re.compile(
    r"(source|target|src|dst|dest|destination|from|to|start|end|head|tail|node|vertex|id)"
    r"[ _-]?(node|vertex)?[ _-]?(id)?[ _-]?[12abuv]?",
    re.IGNORECASE,
)


def parse_edge_list(text: Text) -> NamedGraph:
    graph = NamedGraph(text.source, [])
    rows = _rows(text)
    if rows and _is_header(text, rows):
        number, titles = rows.pop(0)
        graph.note(number, f"skipped the header row {excerpt(' '.join(titles))}")
    _check_columns(text, rows)

    index: dict[str, int] = {}
    graph.add_edges(
        (number, index.setdefault(fields[0], len(index)), index.setdefault(fields[1], len(index)))
        for number, fields in rows
    )
    graph.names = list(index)
    _note_doubts(graph, rows)
    return graph


def _rows(text: Text) -> list[_Row]:
    lines = [(number, _TAIL.sub("", line)) for number, line in text.lines(COMMENTS)]
    # Spreadsheets name their separator on a first line, and write empty rows as separators.
    if lines and re.fullmatch(r"sep=.?", lines[0][1]):
        lines.pop(0)
    lines = [(number, line) for number, line in lines if line.strip(",; \t")]
    if not lines:
        return []
    first = lines[0][1]
    if "\t" not in first and (separator := next((mark for mark in ";," if mark in first), None)):
        pairs_of_tuples = re.compile(rf'[^\s"]+{separator}[^\s"]+ +[^\s"]+{separator}[^\s"]+')
        if all(pairs_of_tuples.fullmatch(line) for _, line in lines):
            cause = f"either the blank or {separator!r} could separate the columns; use tabs"
            raise text.error(lines[0][0], cause)
        return _split(text, lines, separator)

    rows = _split(text, [(number, line.replace("\t", " ")) for number, line in lines], " ")
    if all("\t" in line for _, line in lines):
        try:
            _check_columns(text, rows)
        except InputError:
            return _split(text, lines, "\t")  # names with blanks in them
    return rows


def _split(text: Text, lines: list[tuple[int, str]], separator: str) -> list[_Row]:
    rows = []
    for number, line in lines:
        if '"' not in line:
            fields = line.split() if separator == " " else line.split(separator)
        else:
            try:
                [fields] = csv.reader(
                    [line], delimiter=separator, skipinitialspace=True, strict=True
                )
            except csv.Error as error:
                raise text.error(number, f"bad quoting in {excerpt(line)}: {error}") from None
        fields = [field.strip() for field in fields]
        while fields and not fields[-1]:
            fields.pop()
        if fields:
            rows.append((number, fields))
    return rows


def _is_header(text: Text, rows: list[_Row]) -> bool:
    (number, first), rest = rows[0], [fields for _, fields in rows[1:]]
    if not 2 <= len(first) <= 3 or any(_NUMBER.fullmatch(field) for field in first):
        return False
    others = {name for fields in rest for name in fields[:2]}
    if others.intersection(first[:2]):
        return False
    if all(_COLUMN_TITLE.fullmatch(field) for field in first[:2]):
        return True
    if len(first) == 3:
        return bool(rest) and len(rest[0]) == 3
    if others and all(_NUMBER.fullmatch(name) for name in others):
        if [field.lower() for field in first] == ["u", "v"]:
            return True
        cause = (
            f"{excerpt(' '.join(first))} could be a header or an edge; "
            "put # before a header, or move an edge further down"
        )
        raise text.error(number, cause)
    return False


def _check_columns(text: Text, rows: list[_Row]) -> None:
    for number, fields in rows:
        weighted = len(fields) == 3 and _NUMBER.fullmatch(fields[2])
        if not (len(fields) == 2 or weighted) or not all(fields):
            cause = f"expected two vertices and perhaps a weight, found {excerpt(' '.join(fields))}"
            raise text.error(number, cause)
        if len(fields) != len(rows[0][1]):
            cause = f"has {len(fields)} columns, but line {rows[0][0]} has {len(rows[0][1])}"
            raise text.error(number, cause)


def _note_doubts(graph: NamedGraph, rows: list[_Row]) -> None:
    """Say how the file was read, where its author may have meant something else."""
    if not rows:
        graph.note(None, "lists no edge, so the graph is empty")
        return
    number, first = rows[0]
    if len(first) == 3:
        graph.note(number, "ignored the third column as weights")
    elif len(rows) > 3 and first[1] == str(len(rows) - 1):
        graph.note(number, "read as an edge; if it holds the counts, put # before it")
    spelling: dict[str, str] = {}
    for name in graph.names:
        if (match := _INTEGER.fullmatch(name)) and spelling.setdefault(match[1], name) != name:
            graph.note(None, f"{excerpt(spelling[match[1]])} and {excerpt(name)} are two vertices")
            break
