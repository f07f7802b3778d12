"""The vertices of a format that does not declare them: each name that occurs is one."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.policy import current_policy
from certify.formats.strictness import doubt, refuse_repeats
from certify.formats.table import Row, is_number
from certify.formats.text import Text
from certify.formats.wording import excerpt

_NUMERAL = re.compile(r"\+?(-?)(\d+)(?:\.(\d*))?(?:[eE]\+?(\d{1,2}))?")
_PLAIN_NUMERAL = re.compile("0|[1-9][0-9]*")
_MISSING = ("NA", "NaN", "nan", "N/A", "n/a", "NULL", "null", "None", "inf", "Inf")
_MANY_MARKS = re.compile(r"[^\w\0-\x7f]{31}")  # normalizing a run of accents takes quadratic time
_BRACKETS = {"(": ")", "[": "]", "{": "}", "'": "'"}


class Roster:
    def __init__(self, text: Text) -> None:
        self.text = text
        self.index: dict[str, int] = {}
        self._lines: list[int] = []  # where each name first occurs
        self._most = current_policy().most_vertices()

    def vertex(self, line: int, name: str) -> int:
        if name not in self.index:
            if not name:
                raise self.text.error(line, "expected a vertex, found an empty field")
            if len(self._lines) == self._most:
                self.text.vertex_count(line, str(self._most + 1))
            self.index[name] = len(self._lines)
            self._lines.append(line)
        return self.index[name]

    def line_of(self, name: str) -> int:
        return self._lines[self.index[name]]

    def edges(self, rows: Iterable[Row]) -> Iterator[NumberedEdge]:
        """Each row joins its first name to its others. A name on its own is just a vertex."""
        index = self.index
        for line, names in rows:
            one = None
            for name in names:
                if (vertex := index.get(name)) is None:
                    vertex = self.vertex(line, name)
                if one is None:
                    one = vertex
                else:
                    yield line, one, vertex

    def finish(self, graph: NamedGraph, rows: Iterable[Row], *, directed: bool = False) -> None:
        """Name the graph's vertices. Only strict reading goes through the rows a second time."""
        graph.names = list(self.index)
        # Names are compared as text, so one vertex spelled in two ways would count as two.
        if not all(map(_PLAIN_NUMERAL.fullmatch, self.index)):
            self._check_code_points()
            self._check_numerals(graph)
            self._check_brackets(graph)
        refuse_repeats(self.text, self.edges(rows), directed=directed)

    def _check_code_points(self) -> None:
        for name in self.index:
            if name.isascii() or _MANY_MARKS.search(name):
                continue
            if (composed := unicodedata.normalize("NFC", name)) != name and composed in self.index:
                cause = f"{excerpt(name)} is also spelled with other code points; normalize to NFC"
                raise self.text.error(self.line_of(name), cause)

    def _check_numerals(self, graph: NamedGraph) -> None:
        is_numbered = all(is_number(name.split(maxsplit=1)[0]) for name in self.index)
        spaced = [name for name in self.index if not is_number(name)] if is_numbered else []
        if 0 < len(spaced) < len(self.index):
            raise self.text.unexpected(self.line_of(spaced[0]), "the number of a vertex", spaced[0])

        missing = [name for name in _MISSING if name in self.index]
        others = (name for name in self.index if name not in missing)
        if 0 < len(missing) < len(self.index) and all(map(is_number, others)):
            remark = f"read {missing[0]!r} as a vertex, though it may mark a missing number"
            doubt(self.text, graph, self.line_of(missing[0]), remark)

        spelling: dict[str, str] = {}
        noted = False
        for name in self.index:
            if (value := _integer(name)) and (earlier := spelling.setdefault(value, name)) != name:
                line, both = self.line_of(name), f"{excerpt(earlier)} and {excerpt(name)}"
                if is_numbered and re.search("[.eE]", earlier + name):
                    cause = f"{both} could be one vertex or two; spell them alike"
                    raise self.text.error(line, cause)
                if not noted:
                    doubt(self.text, graph, line, f"{both} are two vertices")  # as bit strings are
                    noted = True

    def _check_brackets(self, graph: NamedGraph) -> None:
        """A separator inside brackets cuts a name, or a pair, into two halves."""
        marked = [name for name in self.index if name[0] in _BRACKETS]
        for left, right in _BRACKETS.items():
            opened = next((n for n in marked if n[0] == left and right not in n[1:]), None)
            closing = re.compile(f"[^{re.escape(left)}]+{re.escape(right)}(?!\\w)")
            if opened and any(map(closing.match, self.index)):
                remark = (
                    f"read {excerpt(opened)} as a name; if it is a part of one, quote the whole"
                )
                doubt(self.text, graph, self.line_of(opened), remark)
                return


def _integer(name: str) -> str | None:
    """The plain spelling of an integer such as 01, 1.0 or R's 1e+05."""
    if not (match := _NUMERAL.fullmatch(name)):
        return None
    if not name.isascii():  # digits of another script, or of full width
        return _integer("".join(str(unicodedata.digit(char, char)) for char in name))
    sign, whole, fraction, exponent = match.groups("")
    shift = int(exponent or 0)
    if fraction[shift:].strip("0"):
        return None
    digits = (whole + fraction[:shift].ljust(shift, "0")).lstrip("0")
    return sign + digits if digits else "0"
