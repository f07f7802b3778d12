"""Whether an edge list's first row is a header, and which columns then hold the ends."""

import re
from collections.abc import Iterator
from itertools import islice

from certify.formats.errors import InputError
from certify.formats.table import Row, Table, is_edge, is_number
from certify.formats.text import Text
from certify.formats.wording import excerpt

OTHER_FORMATS = "if it is no edge list, try --format adjlist, --format matrix or --format glasgow"

_FILLER = re.compile(r"node|vertex|id|[ _.-]")
# Titles less the filler. The first pair present counts.
_END_TITLES = [
    ("source", "target"),
    ("source", "destination"),
    ("src", "dst"),
    ("src", "dest"),
    ("from", "to"),
    ("tail", "head"),
    ("start", "end"),
]
_NAME_LIKE_END_TITLES = [("u", "v"), ("1", "2")]  # "u v" and "node1 node2" may well be edges
_WEIGHT_TITLE = re.compile(r"w|weight|cost|length|distance|capacity|value|count", re.IGNORECASE)
_INDEX_TITLES = ("", "Unnamed: 0")  # as pandas and R head their row numbers


def end_columns(table: Table, first_row: Row) -> tuple[int, int] | None:
    """The columns of the edges' ends, or None if the first row is an edge."""
    text, (number, first) = table.text, first_row
    if len(first) < 2:
        return None
    has_rows = any(_below(table))
    has_index = first[0] in _INDEX_TITLES and all(fields[0] for fields in _below(table))
    if any(map(is_number, first)) and not has_index:
        if first == ["0", "1"] and has_rows and not any(map(is_number, _names(table))):
            raise _header_or_edge(text, number)
        return None
    if not has_index and (is_edge(first) or not titles_ends(first)) and recurs(table, first):
        return None

    def is_numbered() -> bool:
        return has_rows and all(map(is_number, _names(table)))

    titles = _titles(first)
    for pair in _END_TITLES + _NAME_LIKE_END_TITLES:
        if pair[0] in titles and pair[1] in titles:
            if pair in _NAME_LIKE_END_TITLES and len(first) == 2 and not is_numbered():
                if not has_rows:
                    return None
                raise _header_or_edge(text, number)
            one, other = sorted(map(titles.index, pair))
            return one, other

    if len(first) == 2:
        if not has_index and is_numbered():
            raise _header_or_edge(text, number)
        return None
    candidates = [
        column
        for column in range(has_index, len(first))
        if not _WEIGHT_TITLE.fullmatch(first[column])
    ]
    # Without an index column, only weights below it show that the row is a header.
    weights = set(range(has_index, len(first))).difference(candidates)
    if len(candidates) == 2 and (has_index or (has_rows and _all_numbers(table, weights))):
        return candidates[0], candidates[1]
    cause = (
        f"expected two vertices and perhaps a weight, found {excerpt(text.line(number))}; "
        f"if it is a header, title the ends' columns source and target; {OTHER_FORMATS}"
    )
    raise text.error(number, cause)


def titles_ends(fields: list[str]) -> bool:
    """Whether the row has the usual titles of an edge's ends, such as source and target."""
    return any(map(set(_titles(fields)).issuperset, _END_TITLES))


def recurs(table: Table, first: list[str]) -> bool:
    """Whether a field of the first row is an end in a later row."""
    if len(first) <= 3 and all(table.text.content.count(field) == 1 for field in first):
        return False  # without splitting every row
    return not set(first).isdisjoint(_names(table))


def _below(table: Table) -> Iterator[list[str]]:
    return (fields for _, fields in islice(table, 1, None))


def _names(table: Table) -> Iterator[str]:
    return (name for fields in _below(table) for name in fields[:2])


def _titles(fields: list[str]) -> list[str]:
    # pandas numbers untitled columns, and its "1" and "2" are not node1 and node2.
    return ["" if is_number(field) else _FILLER.sub("", field.lower()) for field in fields]


def _all_numbers(table: Table, columns: set[int]) -> bool:
    cells = (fields[column : column + 1] for fields in _below(table) for column in columns)
    return bool(columns) and all(cell and is_number(cell[0]) for cell in cells)


def _header_or_edge(text: Text, number: int) -> InputError:
    cause = f"{excerpt(text.line(number))} could be a header or an edge"
    return text.error(number, f"{cause}; put # before a header, or move an edge further down")
