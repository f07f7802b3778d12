"""DIMACS .col: the header `p edge n m` or `p col n m`, then m lines `e u v` on vertices 1..n."""

from collections import Counter
from collections.abc import Iterator

from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.packed import Numerals
from certify.formats.strictness import refuse_if_strict, refuse_layout_if_strict, refuse_repeats
from certify.formats.table import is_number
from certify.formats.text import Text
from certify.formats.wording import counted


def parse_dimacs(text: Text) -> NamedGraph:
    lines = text.lines(comments=("c",))
    header_line, header = next(lines, (1, ""))
    fields = header.split()
    if len(fields) != 4 or fields[0] != "p" or fields[1] not in ("edge", "edges", "col"):
        raise text.unexpected(header_line, "the header 'p edge VERTICES EDGES'", header)
    vertex_count = text.vertex_count(header_line, fields[2])
    edge_count = text.natural(header_line, fields[3], "the number of edges")

    edges, descriptors = _body(text, lines, vertex_count)
    if len(edges) != edge_count and not _lists_both_ways(edges, edge_count):
        cause = f"the header announces {counted(edge_count, 'edge')}, but the file has {len(edges)}"
        raise text.error(header_line, cause)
    if fields[1] != "edge":
        refuse_if_strict(text, header_line, f"the header says {fields[1]!r} in place of 'edge'")
    refuse_layout_if_strict(text, "a blank line", "an indented line", "a character outside ASCII")
    refuse_repeats(text, edges)
    graph = NamedGraph(text.source, Numerals(vertex_count))
    graph.add_edges(edges)
    if descriptors:
        count = counted(len(descriptors), "line")
        graph.note(descriptors[0], f"ignored {count} of weights, coordinates or parameters")
    return graph


def _body(
    text: Text, lines: Iterator[tuple[int, str]], count: int
) -> tuple[list[NumberedEdge], list[int]]:
    """The edges, and the lines of the optional descriptors."""
    edges: list[NumberedEdge] = []
    descriptors = []
    dimension = None
    for number, line in lines:
        match line.split():
            case ["e", one, other]:
                start = text.index(number, one, "vertex", count)
                edges.append((number, start, text.index(number, other, "vertex", count)))
                continue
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
        descriptors.append(number)
    return edges, descriptors


def _lists_both_ways(edges: list[NumberedEdge], edge_count: int) -> bool:
    """Whether the count is true of the edges, each of which has a line for either direction."""
    arcs = Counter((one, other) for _, one, other in edges if one != other)
    return len(edges) == len(arcs) == 2 * edge_count and all(arc[::-1] in arcs for arc in arcs)
