"""Matrix Market: a square matrix whose entry (i, j) joins two of the vertices 1..n."""

import re
from collections.abc import Iterator
from itertools import islice

from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.packed import Numerals
from certify.formats.policy import current_policy
from certify.formats.strictness import refuse_if_strict, refuse_layout_if_strict, refuse_repeats
from certify.formats.table import Row, is_zero, words_of
from certify.formats.text import Text
from certify.formats.wording import excerpt

# Network Repository's files have a single percent sign.
_BANNER = re.compile(
    r"%%?matrixmarket matrix (coordinate|array) "
    r"(pattern|integer|unsigned-integer|real|double|complex) "
    r"(general|symmetric|skew-symmetric|hermitian)"
)
_FIELDS_OF = {"skew-symmetric": ("integer", "real", "complex"), "hermitian": ("complex",)}
_VALUE = re.compile(r"[+-]?(([0-9]+(\.[0-9]*)?|\.[0-9]+)([ed][+-]?[0-9]+)?|inf(inity)?|nan)")


def parse_matrix_market(text: Text, *, zeros_are_edges: bool | None = None) -> NamedGraph:
    banner_line, line = next(text.lines(), (1, ""))
    banner = _BANNER.fullmatch(" ".join(line.lower().split()))
    if not banner or banner.group(1, 2) == ("array", "pattern"):
        wanted = "a banner such as '%%MatrixMarket matrix coordinate pattern symmetric'"
        raise text.unexpected(banner_line, wanted, line)
    layout, field, symmetry = banner.groups()
    value_count = {"pattern": 0, "complex": 2}.get(field, 1)

    size_line, sizes = next(_rows(text), (banner_line, []))
    if len(sizes) != (2 if layout == "array" else 3):
        wanted = "'ROWS COLUMNS'" if layout == "array" else "'ROWS COLUMNS ENTRIES'"
        raise text.unexpected(size_line, wanted, " ".join(sizes))
    count = text.vertex_count(size_line, sizes[0])
    if (columns := text.natural(size_line, sizes[1], "the number of columns")) != count:
        raise text.error(size_line, f"a graph needs a square matrix, not {count} by {columns}")

    def entries(zeros: bool | None) -> Iterator[NumberedEdge]:
        rows = islice(_rows(text), 1, None)
        if layout == "array":
            yield from _array(text, rows, size_line, count, value_count, symmetry)
            return
        total = text.natural(size_line, sizes[2], "the number of entries")
        for number, words in _announced(text, rows, size_line, total, 2 + value_count):
            row, column = text.index_pair(number, words[0], words[1], count)
            if not (value_count and _is_zero(text, number, words[2:])) or zeros:
                yield number, row, column
            elif zeros is None and row != column:
                advice = "give the format mtx-stored or mtx-nonzero"
                raise text.error(number, f"a stored 0 could be an edge or none; {advice}")

    graph = NamedGraph(text.source, Numerals(count))
    if symmetry == "general":
        graph.note_one_way(graph.add_arcs(entries(zeros_are_edges)))
    else:
        graph.add_edges(entries(zeros_are_edges))
    if value_count:
        graph.note(banner_line, "ignored the values as weights")

    if current_policy().strict:
        _refuse_spelling(text, field, symmetry, size_line)
        refuse_repeats(text, entries(zeros=True), directed=True, loops=True)
        for number, row, column in entries(zeros=True) if symmetry != "general" else ():
            if row < column + (symmetry == "skew-symmetric"):
                fault = f"a {symmetry} matrix has an entry outside its lower triangle"
                refuse_if_strict(text, number, fault)
    return graph


def _rows(text: Text) -> Iterator[Row]:
    return ((number, words_of(line.lower())) for number, line in text.lines(comments=("%",)))


def _refuse_spelling(text: Text, field: str, symmetry: str, size_line: int) -> None:
    opening = "the file does not open with %%MatrixMarket"
    refuse_layout_if_strict(
        text, opening, "a line of more than 1024 characters", "an indented comment"
    )
    if field not in _FIELDS_OF.get(symmetry, ("pattern", "integer", "real", "complex")):
        refuse_if_strict(text, 1, f"the format has no {field} {symmetry} matrix")
    stray = re.compile(r"[^\s0-9+-]" if field == "integer" else r"[^\s0-9+.eEdD-]")
    for number, line in text.lines():
        if number > size_line and stray.search(line):
            refuse_if_strict(text, number, f"{excerpt(line)} is no {field} entry")


def _array(
    text: Text, rows: Iterator[Row], size_line: int, count: int, value_count: int, symmetry: str
) -> Iterator[NumberedEdge]:
    """The nonzero entries. They come column by column, under a symmetry from the diagonal down."""
    skipped = int(symmetry == "skew-symmetric")
    general = symmetry == "general"
    total = count * count if general else count * (count + 1) // 2 - skipped * count
    places = (
        (row, column)
        for column in range(count)
        for row in range(0 if general else column + skipped, count)
    )
    values = _announced(text, rows, size_line, total, value_count)
    return (
        (number, row, column)
        for (number, words), (row, column) in zip(values, places, strict=True)
        if not _is_zero(text, number, words)
    )


def _announced(
    text: Text, rows: Iterator[Row], size_line: int, total: int, width: int
) -> Iterator[Row]:
    seen = 0
    for seen, (number, words) in enumerate(rows, start=1):
        if len(words) != width:
            cause = f"an entry under this banner has {width} numbers, not {len(words)}"
            raise text.error(number, f"{cause}: {excerpt(' '.join(words))}")
        if seen > total:
            cause = f"one entry more than the {total} that line {size_line} announces"
            raise text.error(number, cause)
        yield number, words
    if seen < total:
        raise text.error(size_line, f"announces {total} entries, but the file has {seen}")


def _is_zero(text: Text, line: int, values: list[str]) -> bool:
    for value in values:
        if not _VALUE.fullmatch(value):
            raise text.error(line, f"a value must be a number, not {excerpt(value)}")
    return all(map(is_zero, values))
