"""Edge lists: two vertex names to a line, and perhaps a weight."""

import csv
import re

from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Text
from certify.formats.wording import excerpt

COMMENTS = ("#", "%")

_Row = tuple[int, list[str]]  # a line's number and its fields

_NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?|[+-]?inf|nan", re.IGNORECASE)
_INTEGER = re.compile(r"\+?(\d+)(\.0+)?")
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
    _check_stray_words(text, rows)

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
        if all(_is_pair_of_tuples(line, separator) for _, line in lines):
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


def _is_pair_of_tuples(line: str, separator: str) -> bool:
    words = line.split()
    return len(words) == 2 and '"' not in line and all(separator in word[1:-1] for word in words)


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


def _check_stray_words(text: Text, rows: list[_Row]) -> None:
    """Among numbered vertices, "3 4" is a number and a stray word, not a name with a blank."""
    spaced = [(number, name) for number, fields in rows for name in fields[:2] if " " in name]
    if not spaced or len(spaced) == 2 * len(rows):
        return
    if all(_NUMBER.fullmatch(name.split()[0]) for _, fields in rows for name in fields[:2]):
        number, name = spaced[0]
        raise text.error(number, f"expected the number of a vertex, found {excerpt(name)}")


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
        match = _INTEGER.fullmatch(name)
        if match and (earlier := spelling.setdefault(match[1].lstrip("0"), name)) != name:
            graph.note(None, f"{excerpt(earlier)} and {excerpt(name)} are two vertices")
            break
