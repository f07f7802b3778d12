"""What lhp's input and output share: a count, then rows of numbers."""

import re
from collections.abc import Iterable, Iterator

from certify.formats.table import COMMENTS, Row
from certify.formats.text import Text
from certify.formats.wording import counted, excerpt

_SEPARATOR = re.compile(r"\s*[,;]\s*|\s+")
_PLAIN = re.compile(r"[0-9 -]+")
_QUOTED = re.compile(r'"([0-9 -]*)"')
_NO_ROW = re.compile(r'sep=.?|c(\s.*)?|"[#%].*')
_TAIL = re.compile(r"[\s,;]#(?!\S).*")


def number_rows(text: Text) -> Iterator[Row]:
    return number_rows_in(text.lines(COMMENTS))


def number_rows_in(lines: Iterable[tuple[int, str]]) -> Iterator[Row]:
    """An empty cell stays, unless it only pads its row."""
    for number, line in lines:
        if _PLAIN.fullmatch(line):
            yield number, line.split()
        elif not _NO_ROW.fullmatch(line):
            cells = _QUOTED.sub(r"\1", _TAIL.sub("", line)).rstrip(",; \t").strip()
            if cells:
                yield number, _SEPARATOR.split(cells)


def announced_rows(text: Text, noun: str, rows_each: int) -> tuple[int, list[Row]]:
    """The line of the count, and the rows that follow it."""
    rows = number_rows(text)
    header_line, count = announced_count(text, rows, noun)
    body = list(rows)
    require_rows(text, header_line, count, len(body), noun, rows_each)
    return header_line, body


def announced_count(text: Text, rows: Iterator[Row], noun: str) -> tuple[int, int]:
    """The line of the count, and the count."""
    header_line, header = next(rows, (1, []))
    if len(header) != 1:
        found = excerpt(text.line(header_line)) if header else "nothing"
        raise text.error(header_line, f"expected the number of {noun}s, found {found}")
    return header_line, text.natural(header_line, header[0], f"the number of {noun}s")


def require_rows(
    text: Text, header_line: int, count: int, found: int, noun: str, rows_each: int = 1
) -> None:
    if found != count * rows_each:
        each = f" of {rows_each} lines each" if rows_each > 1 else ""
        cause = f"announces {counted(count, noun)}{each}, but has {counted(found, 'more line')}"
        raise text.error(header_line, cause)
