"""LAD, a stream of numbers: n, then the degree and neighbors of each of the vertices 0..n-1."""

from certify.formats.named_graph import NamedGraph, NumberedEdge, numbered_from_zero
from certify.formats.strictness import refuse_if_strict, refuse_layout_if_strict, refuse_repeats
from certify.formats.text import Text
from certify.formats.wording import excerpt


def resembles_lad(text: Text) -> bool:
    """A line for each vertex must show it: an edge list under a count can pass as a stream."""
    [count], *rows = (line.split() for _, line in text.lines())
    return (
        count == str(len(rows))
        and all(words[0] == str(len(words) - 1) for words in rows)
        and any(len(words) != 2 for words in rows)
    )


def parse_lad(text: Text) -> NamedGraph:
    tokens = ((number, word) for number, line in text.lines() for word in line.split())
    header_line, word = next(tokens, (1, ""))
    if not word:
        raise text.error(1, "holds no graph")
    count = text.vertex_count(header_line, word)
    arcs: list[NumberedEdge] = []
    number = header_line  # of the latest token
    for vertex in range(count):
        degree_line, word = next(tokens, (header_line, ""))
        if not word:
            raise text.error(header_line, f"announces {count} vertices, but the file has {vertex}")
        if degree_line != number + 1:
            refuse_if_strict(text, degree_line, f"vertex {vertex} does not start the next line")
        number = degree_line
        degree = text.natural(degree_line, word, f"the degree of vertex {vertex}")
        for seen in range(degree):
            number, word = next(tokens, (degree_line, ""))
            if not word:
                cause = f"ends after {seen} of the {degree} neighbors of vertex {vertex}"
                raise text.error(number, cause)
            if number != degree_line:
                refuse_if_strict(text, number, f"continues the line of vertex {vertex}")
            if (other := text.natural(number, word, "a vertex")) >= count:
                hint = " (this format counts from 0)" if other == count else ""
                raise text.error(number, f"vertex {other} is outside 0..{count - 1}{hint}")
            arcs.append((number, vertex, other))
    if further := next(tokens, None):
        cause = (
            f"{excerpt(further[1])} follows the {count} vertices that line {header_line} announces"
        )
        raise text.error(further[0], cause)
    refuse_layout_if_strict(text, "a blank line")
    refuse_repeats(text, arcs, directed=True, loops=True)
    graph = numbered_from_zero(text.source, count)
    graph.note_one_way(graph.add_arcs(arcs))
    return graph
