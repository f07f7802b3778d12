"""Colorings without a proof, as other programs write them. See docs/answers.md."""

import json
import re
import unicodedata
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from certify.formats.answers import name_rows
from certify.formats.answers.coloring_table import likely_separators, table_entries, table_lines
from certify.formats.answers.literals import parse_literals
from certify.formats.answers.name_rows import Entry, remark
from certify.formats.answers.proportion import require_proportion
from certify.formats.answers.sequences import array_entries
from certify.formats.answers.vertex_lookup import VertexLookup
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import current_policy
from certify.formats.strictness import require_plain_lines
from certify.formats.table import COMMENTS, is_number
from certify.formats.text import Text
from certify.formats.wording import counted, excerpt

_OWN_COLOR = re.compile(r" (0|[1-9][0-9]*)\n")
_DIMACS_OPENING = re.compile(r"(l\s+\d+\s+\S+|s\s+col\s+\d+|p\s+(edge|col)\s+\d+\s+\d+)$")
_DIMACS_LINE = re.compile(r"c(\s.*)?|(s\s+col|b|l\s+[0-9]+)\s+[0-9]+")
_CONCUSS_LINE = re.compile(r"([0-9]+:\s+)?[0-9]+")

_Count = tuple[int, int]  # a line's number, and the number of colors that it announces
_CERTIFICATE_FIELDS = {"format", "kind", "vertices"}
_STRING = re.compile(r'"(?:[^"\\]|\\.)*+"(\s*:)?')
_NO_VALUE = re.compile(r"|[-?]|#?n/a|na|<na>|#nv|#[\w/]+[!?]|none|null|[+-]?(nan|inf)", re.I)
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_THREE_DECIMALS = re.compile(r"[+-]?\d+[.,]\d{3}")
_HUGE_EXPONENT = re.compile(r"e[+-]?\d{4}", re.IGNORECASE)


class BareColoring(NamedTuple):
    source: str
    colors: list[str]  # one for each of the graph's `names`; integers are in plain digits
    notes: list[str]


def parse_coloring(text: Text, graph: NamedGraph) -> BareColoring:
    if (colors := _own_colors(text, graph)) is not None:
        return BareColoring(text.source, colors, [])
    require_proportion(text, graph.names)
    reader = _Reader(text, graph)
    if reader.is_json():
        return reader.coloring(_json_entries(text), [], None)
    return reader.dimacs() if reader.is_dimacs() else reader.table()


def parse_color_array(text: Text, graph: NamedGraph) -> BareColoring:
    return _Reader(text, graph).coloring(*array_entries(text, graph), None)


def is_own_coloring(text: Text, graph: NamedGraph) -> bool:
    """Whether it is just what `centered color --coloring` writes.

    Names can make that file look like any other kind, so ask this first.
    """
    return bool(graph.names) and _own_colors(text, graph) is not None


def _own_colors(text: Text, graph: NamedGraph) -> list[str] | None:
    colors = []
    position = 0
    for name in graph.names:
        name = name.lstrip("\ufeff")  # decoding drops the mark at the start of a line
        while text.content.startswith("\ufeff", position):
            position += 1
        color = _OWN_COLOR.match(text.content, position + len(name))
        if not (color and text.content.startswith(name, position)):
            return None
        colors.append(color[1])
        position = color.end()
    return colors if position == len(text.content) else None


class _Reader:
    def __init__(self, text: Text, graph: NamedGraph) -> None:
        self.text = text
        self.graph = graph
        self.lookup = VertexLookup(graph.source, graph.names)

    def is_json(self) -> bool:
        if not self.text.is_json:
            return False
        _, first = next(self.text.lines())
        opens_an_object = re.match(r'\{\s*("[^"]*"\s*:|$)', first)
        return bool(opens_an_object) or not name_rows.starts_with_vertex(first, self.lookup)

    def is_dimacs(self) -> bool:
        _, first = next(self.text.lines(comments=("c", "b")), (1, ""))
        return bool(_DIMACS_OPENING.match(first)) and not self.lookup.has(first.rsplit(None, 1)[0])

    def dimacs(self) -> BareColoring:
        text = self.text
        require_plain_lines(text, _DIMACS_LINE, "a line 'c ...', 's col K', 'b K' or 'l V K'")
        entries: list[Entry] = []
        count = None
        notes = []
        for number, line in text.lines(comments=("c",)):
            match line.split():
                case ["l", vertex, color]:
                    entries.append((number, vertex, color))
                case ["s", "col", colors] if count is None:
                    count = number, text.natural(number, colors, "the number of colors")
                case ["b", bound]:
                    text.natural(number, bound, "the bound")
                    notes.append(remark(text, number, "did not check the lower bound"))
                case _:
                    raise text.unexpected(number, "'l VERTEX COLOR'", line)
        if count is None and current_policy().strict:
            raise text.error(entries[0][0] if entries else 1, "--strict expects a line 's col K'")
        names = self.graph.names
        numbers = {str(vertex): name for vertex, name in enumerate(names, start=1)}
        if self.graph.named_by_order and entries and {each[1] for each in entries} == set(numbers):
            words = f"took vertex 1 for the graph's {names[0]}, and so on"
            notes.append(remark(text, entries[0][0], words))
            entries = [(number, numbers[vertex], color) for number, vertex, color in entries]
        return self.coloring(entries, notes, count)

    def table(self) -> BareColoring:
        text, lines = self.text, table_lines(self.text, self.lookup)
        count = None
        opening = [each for each in lines[:100] if not each[1].startswith(COMMENTS)][:2]
        if len(opening) == 2 and opening[0][1].strip().isdigit() and ":" in opening[1][1]:
            number, line = opening[0]
            count = number, text.natural(number, line.strip(), "the number of colors")
            lines.remove(opening[0])
            require_plain_lines(text, _CONCUSS_LINE, "a count, then lines 'VERTEX: COLOR'")

        def read(separator: str) -> BareColoring:
            entries, header = table_entries(text, lines, separator, self.lookup.has)
            if count and current_policy().strict:
                for number, _, color in entries:
                    if text.natural(number, color, "a color") >= count[1]:
                        cause = f"--strict expects a color below {count[1]}, not {color}"
                        raise text.error(number, cause)
            notes = [remark(text, header, "took this for a header")] if header else []
            return self.coloring(entries, notes, count)

        separators = [":"] if count else likely_separators(lines, self.lookup)
        readings = [partial(read, separator) for separator in separators]
        return name_rows.only_reading(text, readings, lambda reading: reading.colors)

    def coloring(
        self, entries: list[Entry], notes: list[str], count: _Count | None
    ) -> BareColoring:
        text, names = self.text, self.graph.names
        found = name_rows.by_vertex(text, self.lookup, entries, "a color")
        missing = [name for vertex, name in enumerate(names) if vertex not in found]
        last = entries[-1][0] if entries else 1
        name_rows.refuse_missing(text, last, "ends without a color for", missing)
        first_line: dict[str, int] = {}
        for number, _, spelling in entries:
            first_line.setdefault(spelling, number)
        standard = _standard_colors(text, first_line)
        if count and (used := len(set(standard.values()))) != count[1]:
            cause = f"the header announces {counted(count[1], 'color')}, but the file has {used}"
            raise text.error(count[0], cause)
        if "-1" in first_line:
            notes.append(remark(text, first_line["-1"], "took -1 for a color, not for its absence"))
        notes += name_rows.dropped_rows(text, self.lookup, (number for number, _, _ in entries))
        colors = [standard[found[vertex][2]] for vertex in range(len(names))]
        return BareColoring(text.source, colors, notes)


def is_json_coloring(text: Text, graph: NamedGraph) -> bool:
    """Whether it is a JSON object with no sign of a certificate. Broken JSON is neither."""
    if not re.match(r"\s*\{", text.content) or re.search(r'"vertices"\s*:\s*\[', text.content):
        return False
    if (pairs := name_rows.if_readable(_pairs, text)) is None:
        return False
    return not _CERTIFICATE_FIELDS.intersection(dict(pairs)).difference(graph.names)


def _json_entries(text: Text) -> list[Entry]:
    if re.match(r"""\s*\{\s*[\w('-]""", text.content):
        return _printed_entries(text)
    entries = []
    lines = (line for line, token in text.tokens(_STRING) if token.endswith(":"))
    # The keys found in the text match the pairs up to the first nested value, which is refused.
    for (name, color), line in zip(_pairs(text), lines, strict=False):
        if not isinstance(color, str):
            raise text.error(line, f"the color of {excerpt(name)} must be a number or a string")
        entries.append((line, name, color.strip()))
    return entries


def _printed_entries(text: Text) -> list[Entry]:
    first, *further = parse_literals(text)
    if further:
        raise text.error(further[0].line, "expected one dict from vertices to colors")
    for vertex, color in first.pairs:
        if color.bracket not in ("", "("):
            cause = f"the color of {excerpt(vertex.name)} must be a number, a string or a tuple"
            raise text.error(vertex.line, cause)
    return [(vertex.line, vertex.name, color.name.strip()) for vertex, color in first.pairs]


def _pairs(text: Text) -> tuple[tuple[str, object], ...]:
    """With repeated keys, and with numbers as they are spelled."""
    try:
        pairs = json.loads(text.content, object_pairs_hook=tuple, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        raise text.error(error.lineno, f"bad JSON at column {error.colno}: {error.msg}") from None
    except RecursionError:
        raise text.error(1, "the JSON is nested too deeply") from None
    if not isinstance(pairs, tuple):
        raise text.error(1, "expected a JSON object from vertex names to colors")
    return pairs


def _standard_colors(text: Text, first_line: dict[str, int]) -> dict[str, str]:
    """The color of each spelling. `first_line` says where each first occurs.

    A color that is split in two could make a bad coloring pass.
    """
    numbers = [spelling for spelling in first_line if is_number(spelling)]
    three_decimals = all(map(_THREE_DECIMALS.fullmatch, numbers))
    colors: dict[str, str] = {}
    lookalikes: dict[str | Decimal, str] = {}
    for spelling, line in first_line.items():
        if _NO_VALUE.fullmatch(spelling):
            raise text.error(line, f"expected a color, found {excerpt(spelling)}")
        if numbers and not is_number(spelling):
            cause = f"the color {excerpt(spelling)} is no number, unlike {excerpt(numbers[0])}"
            raise text.error(line, f"{cause} on line {first_line[numbers[0]]}")
        if _THOUSANDS.fullmatch(spelling) and not three_decimals:
            cause = f"{excerpt(spelling)} could have decimals or thousands; write digits alone"
            raise text.error(line, cause)
        if numbers and _HUGE_EXPONENT.search(spelling):
            raise text.error(line, f"the exponent of the color {excerpt(spelling)} is too large")
        color, likeness = _number(spelling) if numbers else _word(spelling)
        if (earlier := lookalikes.setdefault(likeness, color)) != color:
            both = f"{excerpt(earlier)} and {excerpt(color)}"
            raise text.error(line, f"{both} could be one color or two; spell them alike or apart")
        colors[spelling] = color
    return colors


def _number(spelling: str) -> tuple[str, Decimal]:
    value = Decimal(spelling.replace(",", "."))
    whole = value.to_integral_value()
    if whole != value:
        return spelling, value  # 1.1 and 1.10 may be pairs of colors
    return f"{whole:f}" if whole else "0", value


def _word(spelling: str) -> tuple[str, str]:
    folded = unicodedata.normalize("NFKC", spelling).casefold()
    visible = "".join(char for char in folded if char.isprintable() and char != " ")
    return unicodedata.normalize("NFC", spelling), visible.strip(".,;:'\"")
