"""Splitting lines into fields at blanks, tabs, commas or semicolons."""

import re
from collections.abc import Iterator
from functools import cache
from sys import intern

from certify.formats.text import COMMENTS as COMMENTS
from certify.formats.text import Text
from certify.formats.wording import excerpt

Row = tuple[int, list[str]]  # a line's number and its fields

_LONG_LINE = 2**15  # from here on, equal fields share one string
_NUMBER = re.compile(r"[+-]?((\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?|inf)|nan", re.IGNORECASE)
_ZERO = re.compile(r"[+-]?[0.,]+([ed].*)?", re.IGNORECASE)
_COMMENT = re.compile(r'"[^"]*"|(\s)#(?:\s|$)')  # quoted text is matched to pass over it
_ATTRIBUTES = re.compile(r"[\s,;]\{('.*)?\}$")  # as networkx.write_edgelist appends them
_QUOTED = r'"(?:[^"]++|"")*+"'
# As networkx writes the vertices of grids, products and quotients. They may nest four deep.
_TUPLE = r"(?:frozenset)?" + r"\((?:[^()]++|" * 3 + r"\([^()]*+\)" + r")*+\)" * 3


def is_number(field: str) -> bool:
    return _NUMBER.fullmatch(field) is not None


def is_zero(number: str) -> bool:
    return _ZERO.fullmatch(number) is not None  # by its digits: float() rounds 1e-999 to 0


def is_edge(fields: list[str]) -> bool:
    """Two names, and perhaps a weight."""
    return all(fields) and (len(fields) == 2 or (len(fields) == 3 and is_number(fields[2])))


def words_of(line: str) -> list[str]:
    if len(line) < _LONG_LINE:
        return line.split()
    return [intern(word[0]) for word in re.finditer(r"\S+", line)]


class Table:
    """The rows of a text. Each pass splits them anew, so that none has to be kept."""

    def __init__(self, text: Text) -> None:
        self.text = text
        # Spreadsheets name their separator on a first line.
        number, first = next(text.lines(COMMENTS, indented=True), (0, ""))
        declared = re.fullmatch(r" *sep=(.?)\s*", first)
        self._declaration = number if declared else None
        self._is_indented = False
        # A leading tab is an empty first cell, unless it indents every line.
        self._is_indented = all(line.startswith("\t") for _, line in self._lines())
        given = declared[1] if declared else ""
        is_used = given in (",", ";", "|", "\t") and given in next(self._masked_lines(), (0, ""))[1]
        self.separator = given if is_used else self._find_separator()

    def __iter__(self) -> Iterator[Row]:
        return self._rows(self.separator)

    def fields_of(self, number: int, line: str) -> list[str]:
        """For a line that is no row, such as a comment."""
        return self._split(number, _without_tail(self.text, number, line), self.separator)

    def _lines(self) -> Iterator[tuple[int, str]]:
        for numbers, lines in self.text.blocks(COMMENTS, indented=True):
            joined = "".join(lines)
            has_tails = "#" in joined or "}" in joined
            for number, whole in zip(numbers, lines, strict=True):
                line = _without_tail(self.text, number, whole) if has_tails else whole
                # Spreadsheets write empty rows as separators.
                if line.strip(",; \t") and number != self._declaration:
                    yield number, line.lstrip() if self._is_indented else line

    def _masked_lines(self) -> Iterator[tuple[int, str]]:
        """With one quote for each quoted field and tuple, since they must not decide anything."""
        whole = re.compile(rf"(?<![^\s,;])(?:{_QUOTED}|{_TUPLE})(?![^\s,;])")
        for number, line in self._lines():
            yield number, whole.sub('"', line) if '"' in line or "(" in line else line

    def _find_separator(self) -> str:
        """A blank stands for any white space."""
        lines = self._masked_lines
        if self.text.suffix == ".tsv" and any("\t" in line for _, line in lines()):
            return "\t"
        separated = (each for each in lines() if re.search(r"[\s,;]", each[1].strip()))
        number, first = next(separated, (0, ""))
        first = re.sub(r"(?<=[,;])\s+", " ", first.strip())  # a tab may pad a field
        if not re.search(r"\S[,;]", first) and re.search("[,;]", first):
            first = first.replace("\t", " ")
        if "\t" not in first and (mark := next((mark for mark in ";," if mark in first), None)):
            if all(_blanks_could_separate(line, mark) for _, line in lines()):
                cause = f"either the blank or {mark!r} could separate the columns; use tabs"
                raise self.text.error(number, cause)
            return mark
        if not all("\t" in line for _, line in lines()) or not self._tabs_differ_from_blanks():
            return " "
        widths = {len(fields) if is_edge(fields) else 0 for _, fields in self._rows(" ")}
        return " " if widths in ({2}, {3}) else "\t"  # names with blanks in them

    def _tabs_differ_from_blanks(self) -> bool:
        for _, lines in self.text.blocks(COMMENTS, indented=True):
            joined = "\t".join(["", *lines])
            if " " in joined or "\t\t" in joined or not joined.isascii():
                return True
        return False

    def _rows(self, separator: str) -> Iterator[Row]:
        for number, line in self._lines():
            if fields := self._split(number, line, separator):
                yield number, fields

    def _split(self, number: int, line: str, separator: str) -> list[str]:
        if len(line) > _LONG_LINE:
            cells = (cell.groups("") for cell in _field(separator).finditer(line))
            fields = [intern(self._unquoted(number, line, *cell)) for cell in cells]
        elif '"' in line or "(" in line:
            fields = [
                whole or self._unquoted(number, line, quoted, whole, plain)
                for quoted, whole, plain in _field(separator).findall(line)
            ]
        elif separator == " ":
            return line.split()
        else:
            fields = list(map(str.strip, line.split(separator)))
        while fields and not fields[-1]:
            fields.pop()
        return fields

    def _unquoted(self, number: int, line: str, quoted: str, whole: str, plain: str) -> str:
        if quoted:
            return quoted[1:-1].replace('""', '"').strip()
        field = whole or plain.strip()
        if field.startswith('"'):
            cause = "a double quote must close the field on its line, and one inside is doubled"
            raise self.text.error(number, f"bad quoting in {excerpt(line)}: {cause}")
        return field


@cache
def _field(separator: str) -> re.Pattern[str]:
    """Its groups are a field in quotes, a tuple, and any other field."""
    whole = f"(?:({_QUOTED})|({_TUPLE}))"
    if separator == " ":
        return re.compile(rf"{whole}(?!\S)|(\S+)")
    mark = re.escape(separator)
    padding = rf"[^\S{mark}]*+"
    return re.compile(rf"(?<![^{mark}])(?:{padding}{whole}{padding}(?![^{mark}])|([^{mark}]*))")


def _without_tail(text: Text, number: int, line: str) -> str:
    line = _without_attributes(line)
    if "#" not in line:
        return line
    comment = next((match for match in _COMMENT.finditer(line) if match[1]), None)
    if comment is None:
        return line
    head = _without_attributes(line[: comment.start()].rstrip())
    *earlier, last = re.split(r"[\t,;]", head.strip())
    # Where blanks do not separate the fields, "Route # 5" may be one name.
    if earlier and comment[1] == " " and not (is_number(last.strip()) or last.endswith(('"', ")"))):
        cause = "' # ' could start a comment or be part of a name; put the name in double quotes"
        raise text.error(number, cause)
    return head


def _without_attributes(line: str) -> str:
    if line.endswith(" {}") and "{'" not in line:
        return line[:-3]
    # Without the closing brace, the search would run to the end from each opening one.
    return _ATTRIBUTES.sub("", line) if line.endswith("}") else line


def _blanks_could_separate(line: str, mark: str) -> bool:
    """Whether it may be two names such as 0,1, or two names and a weight such as 0,5."""
    words = line.split(maxsplit=3)
    if len(words) == 3:
        return is_number(words[2]) and mark not in words[0] + words[1] and words[2][0] != mark
    return len(words) == 2 and '"' not in line and all(mark in word[1:-1] for word in words)
