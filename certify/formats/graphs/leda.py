"""LEDA's .gw: a header, the nodes' labels, and edges `source target reverse |{label}|`."""

import re
from collections.abc import Iterator

from certify.formats.graphs.declarations import DIRECTED, name_by_labels
from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.packed import Numerals
from certify.formats.text import Binary

_LABEL = re.compile(r"\|\{(.*)\}\|")
_EDGE = re.compile(r"(\d+)\s+(\d+)\s+\d+(?:\s+\|\{.*\}\|)?")


def parse_leda(binary: Binary, *, by_id: bool = False) -> NamedGraph:
    text = binary.text(lenient=by_id)
    lines = text.lines(comments=("#",))
    number = 1  # of the latest line

    def take(wanted: str, form: str | re.Pattern[str]) -> re.Match[str]:
        nonlocal number
        number, line = next(lines, (number, ""))
        if not (match := re.fullmatch(form, line)):
            raise text.unexpected(number, wanted, line)
        return match

    def edges(count: int) -> Iterator[NumberedEdge]:
        size = take("the number of edges", r"\d+")[0]
        for _ in range(text.natural(number, size, "the number of edges")):
            ends = take("an edge 'SOURCE TARGET REVERSE |{LABEL}|'", _EDGE).groups()
            one, other = (text.index(number, end, "node", count) for end in ends)
            yield number, one, other

    take("'LEDA.GRAPH'", r"LEDA\.GRAPH")
    take("the type of the nodes' labels", ".+")
    take("the type of the edges' labels", ".+")
    # Older files have no line for the direction, and are directed.
    size = direction = take("-1, -2 or the number of nodes", r"-[12]|\d+")[0]
    direction_line = number
    if direction.startswith("-"):
        size = take("the number of nodes", r"\d+")[0]
    count = text.vertex_count(number, size)
    labels = [take("a node '|{LABEL}|'", _LABEL)[1] for _ in range(count)]

    graph = NamedGraph(text.source, Numerals(count))
    if direction == "-2":
        graph.add_edges(edges(count))
    else:
        graph.note(direction_line, DIRECTED)
        graph.add_arcs(edges(count))
    take("the end of the file after the announced edges", "")
    if not by_id:
        name_by_labels(graph, labels, "leda")
    return graph
