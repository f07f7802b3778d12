"""The header row above lines of vertices."""

import re
from collections.abc import Iterator
from itertools import chain

from certify.formats.answers.name_rows import remark
from certify.formats.answers.vertex_lookup import VertexLookup
from certify.formats.table import Row
from certify.formats.text import Text
from certify.formats.wording import excerpt

_WORDS = re.compile(r"[^\W\d]\w*+(?:[ .-][^\W\d]\w*+)*+")
_KNOWN = re.compile(
    r"(vertex|vertices|nodes?|neighbou?rs?|rotations?|paths?|parts?|geodesics?|walks?|edges?|steps?"
    r"|source|target|src|dst|from|to|tail|head|start|end|column|[uv])([ _.-]?(\d+|id|name))?",
    re.IGNORECASE,
)
_KEY = re.compile(r"(vertex|node)([ _.-]?(id|name))?|v", re.IGNORECASE)
# Read as vertices, the numbers in such a column would change the answer.
_NO_VERTICES = re.compile(
    r"(paths?|parts?|geodesics?|walks?|edges?|id|index|number|no|nr|row|position|order|weight|cost"
    r"|length|size|count|degree|sign|colou?r|class|layer)([ _.-]?(\d+|id|index|number|no))?",
    re.IGNORECASE,
)


def without_header(
    text: Text, rows: Iterator[Row], lookup: VertexLookup, notes: list[str], *, keyed: bool = False
) -> Iterator[Row]:
    """With `keyed`, the first column says which vertex a row is about."""
    if (first := next(rows, None)) is None:
        return rows
    number, cells = first
    if len(cells) > 1 and cells == ["", *map(str, range(len(cells) - 1))]:
        notes.append(remark(text, number, "took this for a header, as pandas writes it"))
        return rows if keyed else _without_index(text, rows)
    if not cells or not all(_is_title(cell, lookup) for cell in cells):
        return chain([first], rows)
    if keyed and not _KEY.fullmatch(cells[0]) and any(map(_KEY.fullmatch, cells)):
        raise text.error(number, "the column of the vertex must come before its neighbors")
    others = cells[1:] if keyed or len(cells) == 1 else cells
    if title := next(filter(_NO_VERTICES.fullmatch, others), None):
        cause = f"the column {excerpt(title)} may not hold vertices"
        raise text.error(number, f"{cause}; remove it, or the header if it does")
    notes.append(remark(text, number, "took this for a header"))
    return rows


def _is_title(cell: str, lookup: VertexLookup) -> bool:
    """Where vertices are words, an unknown word is likelier a misspelled vertex."""
    if lookup.has(cell):
        return False
    return bool(_KNOWN.fullmatch(cell) or (_WORDS.fullmatch(cell) and lookup.is_numbered))


def _without_index(text: Text, rows: Iterator[Row]) -> Iterator[Row]:
    for index, (number, cells) in enumerate(rows):
        if cells[:1] != [str(index)]:
            raise text.error(number, f"expected the row number {index} in the untitled column")
        yield number, cells[1:]
