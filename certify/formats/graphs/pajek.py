"""Pajek's .net: `*Vertices n` and their labels, then sections of edges on the vertices 1..n.

networkx would take unknown vertices for new ones, merge equal labels, and skip `*Arcslist`.
"""

import re
from collections.abc import Iterator

from certify.formats.graphs.declarations import DIRECTED, name_by_labels
from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.packed import Numerals
from certify.formats.table import is_number, is_zero, words_of
from certify.formats.text import Binary, Text
from certify.formats.wording import excerpt

_SECTIONS = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
_VERTEX = re.compile(r'(\S+)\s*+(?:"(.*?)"(?!\S)|([^\s"]\S*)|$)')


def parse_pajek(binary: Binary, *, by_id: bool = False) -> NamedGraph:
    text = binary.text(lenient=by_id)
    reader = _Reader(text)
    graph = NamedGraph(text.source, Numerals(reader.count))
    if re.search(r"(?i)\*(arcs|matrix)", text.content):
        one_way = graph.add_arcs(reader.edges())
        if reader.directed_at and (one_way or reader.has_arcs):
            graph.note(reader.directed_at, DIRECTED)
    else:
        graph.add_edges(reader.edges())
    if reader.weighted_at:
        graph.note(reader.weighted_at, "ignored the weights")
    if not by_id:
        name_by_labels(graph, [label for _, label in sorted(reader.labels.items())], "pajek")
    return graph


class _Reader:
    def __init__(self, text: Text) -> None:
        self.text = text
        self.lines = text.lines(comments=("%",))
        number, line = next(self.lines, (1, ""))
        if line.lower().startswith("*network"):
            number, line = next(self.lines, (number, ""))
        words = line.split(maxsplit=3)
        if len(words) not in (2, 3) or words[0].lower() != "*vertices":
            raise text.unexpected(number, "Pajek's '*Vertices N'", line)
        self.count = text.vertex_count(number, words[1])
        # A two-mode network gives the size of its first side, and its matrix joins the sides.
        self.side = text.natural(number, words[2], "the size of a side") if words[2:] else 0
        self.labels: dict[int, str] = {}
        self.directed_at = self.weighted_at = 0
        self.has_arcs = False

    def vertex(self, line: int, word: str) -> int:
        return self.text.index(line, word, "vertex", self.count)

    def edges(self) -> Iterator[NumberedEdge]:
        section = "*vertices"
        for number, line in self.lines:
            words = words_of(line)
            if line.startswith("*"):
                if (section := words[0].lower()) not in _SECTIONS:
                    wanted = "*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix"
                    raise self.text.unexpected(number, wanted, line)
                if section == "*matrix":
                    yield from self.matrix(number)
            elif section == "*vertices":
                self.take_label(number, line)
            elif section == "*matrix" or (len(words) < 2 and not section.endswith("list")):
                raise self.text.unexpected(number, "an edge or a new section", line)
            else:
                if section.startswith("*arcs") and not self.has_arcs:
                    self.has_arcs, self.directed_at = True, number
                if not section.endswith("list") and words[2:]:
                    self.take_weight(number, words[2])
                    del words[2:]
                one = self.vertex(number, words[0])
                yield from ((number, one, self.vertex(number, word)) for word in words[1:])

    def take_label(self, number: int, line: str) -> None:
        if not (match := _VERTEX.match(line)):
            raise self.text.error(number, f"the label in {excerpt(line)} is never closed")
        if (vertex := self.vertex(number, match[1])) in self.labels:
            raise self.text.error(number, f"vertex {vertex + 1} is listed twice")
        label = match[2] or match[3] or ""
        self.labels[vertex] = label.replace("&#34;", '"').replace('\\"', '"')

    def take_weight(self, number: int, word: str) -> None:
        if is_number(word) and word not in ("1", "1.0"):
            self.weighted_at = self.weighted_at or number

    def matrix(self, number: int) -> Iterator[NumberedEdge]:
        if not self.side:
            self.directed_at = self.directed_at or number
        for row in range(self.side or self.count):
            number, line = next(self.lines, (number, ""))
            values = words_of(line)
            if len(values) != self.count - self.side or not all(map(is_number, values)):
                raise self.text.unexpected(number, f"{self.count - self.side} numbers", line)
            for column, value in enumerate(values, self.side):
                if not is_zero(value):
                    self.take_weight(number, value)
                    yield number, row, column
