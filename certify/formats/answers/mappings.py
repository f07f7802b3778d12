"""Mappings from a pattern into a host, as other programs write them. See docs/answers.md."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import chain, takewhile
from typing import NamedTuple

from certify.formats.answers import name_rows
from certify.formats.answers.glasgow import Status, parse_glasgow, resembles_glasgow
from certify.formats.answers.literals import parse_literals
from certify.formats.answers.name_rows import Entry, Line, Reading, remark
from certify.formats.answers.proportion import require_proportion
from certify.formats.answers.vertex_lookup import VertexLookup
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.table import Row, is_number
from certify.formats.text import Text
from certify.formats.wording import counted, excerpt

PATTERN, HOST = "pattern", "host"

_ONE_MAPPING = re.compile(r"\{[^{}]*+\}|=\s*+\(.*")  # as an object, or in Glasgow's output
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")
_TITLES = {
    PATTERN: re.compile("pattern.*|pat|query.*|subgraph.*|sub|motif.*|needle.*|small"),
    HOST: re.compile("host.*|target.*|image.*|data|haystack.*|big|large"),
}


class Mappings(NamedTuple):
    source: str
    mappings: list[list[int]]  # for each of the pattern's `names`, an index into the host's
    lines: list[int]  # where each mapping starts
    status: Status  # a run that was aborted may have mappings, and one that only counted has none
    notes: list[str]


def parse_mappings(
    text: Text, host: NamedGraph, pattern: NamedGraph, host_first: bool | None = None
) -> Mappings:
    """`host_first` is the direction that the user states. The file must not contradict it."""
    different = len({match[0] for match in _ONE_MAPPING.finditer(text.content)})
    require_proportion(text, host.names + pattern.names, 4 * different * len(pattern.names))
    reader = _Reader(text, host, pattern, host_first)
    if resembles_glasgow(text):
        if host_first:
            raise text.error(None, "the Glasgow solver maps pattern to host, unlike --direction")
        output = parse_glasgow(text, host, pattern)
        return reader.mappings(output.mappings, output.notes)._replace(status=output.status)
    readings = name_rows.table_or_literal(
        text, reader.either, "a mapping", reader.tables, reader.objects
    )
    return name_rows.only_reading(text, readings, lambda reading: reading.mappings)


class _Reader:
    def __init__(
        self, text: Text, host: NamedGraph, pattern: NamedGraph, host_first: bool | None
    ) -> None:
        self.text = text
        self.host_first = host_first
        self.pattern_names = pattern.names
        self.host = VertexLookup(host.source, host.names)
        self.pattern = VertexLookup(pattern.source, pattern.names)
        self.either = VertexLookup(host.source, [*host.names, *pattern.names])

    def objects(self) -> Mappings:
        values = parse_literals(self.text)
        if len(values) == 1 and values[0].is_list and values[0].items:
            values = list(values[0].items)
        listed = []
        for value in values:
            if value.bracket != "{":
                cause = "expected an object from the pattern's vertices to the host's"
                raise self.text.error(value.line, cause)
            pairs = [(key.line, key.name, to.name) for key, to in value.pairs]
            listed.append((value.line, _inverse(pairs) if self.host_first else pairs))
        return self.mappings(listed, [])

    def tables(self, lines: list[Line]) -> Iterator[Reading[Mappings]]:
        colon = [":"] if ":" in name_rows.outside_quotes(lines, self.either) else []
        # Under a separator that splits fewer lines, an error would name the wrong cause.
        split = {
            each: sum(len(row) > 1 for _, row in name_rows.split_lines(lines, each, self.either))
            for each in colon + name_rows.possible_separators(lines, self.either)
        }
        for separator, count in split.items():
            if count == max(split.values()):
                yield partial(self.table, lines, separator)

    def table(self, lines: list[Line], separator: str) -> Mappings:
        pairs = []
        for number, cells in _titled_columns(
            self.text, name_rows.split_lines(lines, separator, self.either)
        ):
            if len(cells) != 2:
                found = f"{counted(len(cells), 'column')} in {excerpt(self.text.line(number))}"
                raise self.text.error(number, f"expected a vertex and its image, found {found}")
            pairs.append((number, cells[0], cells[1]))
        notes = []
        start = pairs[0][0]
        if self.is_header(pairs):
            _, left, right = pairs.pop(0)
            host_first = _is_host_first(self.text, start, left, right)
            if not (_side_of(left) or _side_of(right)):
                self.require_one_direction(start, "these titles name neither graph", pairs)
                host_first = bool(self.host_first)
            elif self.host_first not in (None, host_first):
                raise self.text.error(start, "these titles contradict --direction")
            if host_first:
                left, right, pairs = right, left, _inverse(pairs)
            words = f"took this for a header, with {excerpt(left)} for the pattern"
            notes.append(remark(self.text, start, words))
        else:
            for number, comment in takewhile(lambda line: line[0] < start, self.text.lines()):
                if _sides_in_comment(comment) == [HOST, PATTERN]:
                    doubt = f"the comment on line {number} names the host first"
                    self.require_one_direction(start, doubt, pairs)
            pairs = _inverse(pairs) if self.host_first else pairs
        return self.mappings([(pairs[0][0] if pairs else start, pairs)], notes)

    def require_one_direction(self, line: int, doubt: str, pairs: list[Entry]) -> None:
        if self.host_first is not None:
            return
        try:
            is_ambiguous = self.images(line, pairs) != self.images(line, _inverse(pairs))
        except InputError:
            return
        if is_ambiguous:
            cause = f"{doubt}, and the rows can be read in both directions"
            raise self.text.error(line, f"{cause}; title the columns 'pattern' and 'host'")

    def is_header(self, pairs: list[Entry]) -> bool:
        _, *cells = pairs[0]
        if not any(self.either.has(cell) or is_number(cell) for cell in cells):
            return True
        # A vertex may be called "host". Then only the extra row shows the header.
        return all(map(_side_of, cells)) and len(pairs) == len(self.pattern_names) + 1

    def mappings(self, listed: list[tuple[int, list[Entry]]], notes: list[str]) -> Mappings:
        images = [self.images(line, pairs) for line, pairs in listed]
        used = (number for _, pairs in listed for number, _, _ in pairs)
        notes = notes + name_rows.dropped_rows(self.text, self.either, used)
        return Mappings(self.text.source, images, [line for line, _ in listed], "found", notes)

    def images(self, line: int, pairs: list[Entry]) -> list[int]:
        found: dict[int, tuple[int, int]] = {}
        for number, name, image_name in pairs:
            if (vertex := self.pattern.find(name)) is None:
                cause = self.pattern.unknown(name, (each for _, each, _ in pairs))
                raise self.text.error(number, cause + self.direction_hint(pairs))
            if (image := self.host.find(image_name)) is None:
                cause = self.host.unknown(image_name, (each for _, _, each in pairs))
                raise self.text.error(number, cause)
            if vertex in found:
                cause = f"vertex {excerpt(name)} has an image on line {found[vertex][0]} already"
                raise self.text.error(number, cause)
            found[vertex] = number, image
        missing = [name for vertex, name in enumerate(self.pattern_names) if vertex not in found]
        last = pairs[-1][0] if pairs else line
        name_rows.refuse_missing(self.text, last, "the mapping ends without an image for", missing)
        return [found[vertex][1] for vertex in range(len(found))]

    def direction_hint(self, pairs: list[Entry]) -> str:
        if not all(self.host.has(left) and self.pattern.has(right) for _, left, right in pairs):
            return ""
        advice = "invert it, give --direction, or head a table with 'host pattern'"
        return f"; if this maps host to pattern, {advice}"


def _inverse(pairs: list[Entry]) -> list[Entry]:
    return [(number, right, left) for number, left, right in pairs]


def _titled_columns(text: Text, rows: Iterator[Row]) -> Iterator[Row]:
    """Of a wider table, only the one column for the pattern and the one for the host."""
    first = next(rows)
    titles = first[1]
    found = [
        [column for column, title in enumerate(titles) if _side_of(title) == side]
        for side in (PATTERN, HOST)
    ]
    wider = len(titles) > 2 and all(len(columns) == 1 for columns in found)
    for number, cells in chain([first], rows):
        if wider and not max(found)[0] < len(cells) <= len(titles):
            raise text.error(number, f"expected {len(titles)} columns, found {len(cells)}")
        yield number, [cells[column] for [column] in found] if wider else cells


def _is_host_first(text: Text, line: int, left: str, right: str) -> bool:
    forward = _side_of(left) == PATTERN or _side_of(right) == HOST
    backward = _side_of(left) == HOST or _side_of(right) == PATTERN
    if forward and backward:
        raise text.error(line, "cannot tell the columns apart; title them 'pattern' and 'host'")
    return backward


def _side_of(title: str) -> str | None:
    words = [word.lower() for word in _WORD.findall(title)]
    sides = [side for side, name in _TITLES.items() if any(map(name.fullmatch, words))]
    if not sides and "graph" in words:  # but a "pattern graph" is no host
        return HOST
    return sides[0] if len(sides) == 1 else None


def _sides_in_comment(line: str) -> list[str]:
    """The graphs in the order in which a comment such as `# host -> pattern` names them."""
    sides = (_side_of(word) for word in re.split(r"[\s,;:>]+", line) if word.lower() != "graph")
    return list(dict.fromkeys(filter(None, sides)))
