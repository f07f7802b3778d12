"""DIMACS .col: the header `p edge n m` or `p col n m`, then m lines `e u v` on vertices 1..n."""

from collections.abc import Iterator
from itertools import islice

from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.packed import Numerals
from certify.formats.strictness import refuse_if_strict, refuse_layout_if_strict, refuse_repeats
from certify.formats.table import is_number, words_of
from certify.formats.text import Text
from certify.formats.wording import counted


def parse_dimacs(text: Text) -> NamedGraph:
    header_line, header = next(text.lines(comments=("c",)), (1, ""))
    fields = header.split()
    if len(fields) != 4 or fields[0] != "p" or fields[1] not in ("edge", "edges", "col"):
        raise text.unexpected(header_line, "the header 'p edge VERTICES EDGES'", header)
    vertex_count = text.vertex_count(header_line, fields[2])
    edge_count = text.natural(header_line, fields[3], "the number of edges")

    graph = NamedGraph(text.source, Numerals(vertex_count))
    body = _Body(text, vertex_count)
    graph.add_edges(body)
    if body.edges != edge_count and not _lists_both_ways(body, edge_count):
        cause = f"the header announces {counted(edge_count, 'edge')}, but the file has {body.edges}"
        raise text.error(header_line, cause)
    if fields[1] != "edge":
        refuse_if_strict(text, header_line, f"the header says {fields[1]!r} in place of 'edge'")
    refuse_layout_if_strict(text, "a blank line", "an indented line", "a character outside ASCII")
    refuse_repeats(text, body)
    if body.descriptors:
        count = counted(body.descriptors, "line")
        graph.note(body.first_descriptor, f"ignored {count} of weights, coordinates or parameters")
    return graph


class _Body:
    """Going through it gives the edges, and counts them and the optional descriptors."""

    def __init__(self, text: Text, vertex_count: int) -> None:
        self.text, self.vertex_count = text, vertex_count
        self.edges = self.descriptors = self.first_descriptor = 0

    def __iter__(self) -> Iterator[NumberedEdge]:
        text, count = self.text, self.vertex_count
        edges = descriptors = 0
        dimension = None
        for number, line in islice(text.lines(comments=("c",)), 1, None):
            words = line.split(maxsplit=3)
            if len(words) == 3 and words[0] == "e":
                one, other = text.index_pair(number, words[1], words[2], count)
                yield number, one, other
                edges += 1
                continue
            match words_of(line):
                case ["n", vertex, weight] if is_number(weight):
                    text.index(number, vertex, "vertex", count)
                case ["d", size, _]:
                    dimension = text.natural(number, size, "the dimension")
                case ["v", *point] if len(point) == dimension and all(map(is_number, point)):
                    pass
                case ["x", name, value] if is_number(value) and not is_number(name):
                    pass
                case _:
                    raise text.unexpected(number, "an edge 'e U V'", line)
            descriptors += 1
            self.first_descriptor = self.first_descriptor or number
        self.edges, self.descriptors = edges, descriptors


def _lists_both_ways(body: _Body, edge_count: int) -> bool:
    """Whether the count is true of the edges, each of which has a line for either direction."""
    arcs = {(one, other) for _, one, other in body if one != other}
    return body.edges == len(arcs) == 2 * edge_count and all(arc[::-1] in arcs for arc in arcs)
