"""sparse6, one graph to a file. networkx would take stray characters and drop a damaged end."""

import re

from certify.formats.graphs.six_bits import bits_of, count_and_body, only_line, require_room
from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.strictness import refuse_if_strict
from certify.formats.text import Text
from certify.formats.wording import excerpt


def parse_sparse6(text: Text) -> NamedGraph:
    number, code = only_line(text, "sparse6")
    if not code.startswith(":"):
        raise text.error(number, f"a sparse6 line starts with ':', not {excerpt(code[0])}")
    count, body = count_and_body(text, number, code, "sparse6", start=1)
    text.vertex_count(number, str(count))

    step = 1 + max(count - 1, 0).bit_length()  # one bit that moves on a vertex, then a vertex
    require_room(text, number, 6 * len(body) // step)
    bits = bits_of(body)
    edges: list[NumberedEdge] = []
    vertex = used = 0
    for start in range(0, len(bits) - step + 1, step):
        vertex += bits[start] == "1"
        other = int(bits[start + 1 : start + step] or "0", 2)
        if vertex >= count:
            break
        if other > vertex:
            vertex = other
        else:
            edges.append((number, other, vertex))
            used = start + step
    if len(bits) - used >= 6 or not re.fullmatch("0?1*", bits[used:]):
        raise text.error(number, "what follows the last edge of the sparse6 line is no padding")
    # The padding opens with 0 only where ones would read as a loop at the last vertex.
    if bits[used:].startswith("0"):
        last = edges[-1][2] if edges else None
        if not (count == 1 << (step - 1) and last == count - 2 and len(bits) - used >= step):
            refuse_if_strict(text, number, "the padding opens with a needless 0")

    graph = NamedGraph(text.source, [str(vertex) for vertex in range(count)], named_by_order=True)
    graph.add_edges(edges)
    return graph
