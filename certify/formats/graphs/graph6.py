"""graph6, one graph to a file: a bit for each pair of vertices, column by column."""

import math
import re
from collections.abc import Iterator

from certify.formats.graphs.six_bits import count_and_body, only_line, require_room
from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.text import Text

_VALUES = bytes.maketrans(bytes(range(63, 127)), bytes(range(64)))


def parse_graph6(text: Text) -> NamedGraph:
    number, code = only_line(text, "graph6")
    vertex_count, body = count_and_body(text, number, code, "graph6")
    bits = vertex_count * (vertex_count - 1) // 2
    if len(body) != (needed := (bits + 5) // 6):
        cause = f"graph6 on {vertex_count} vertices has {needed} edge characters, not {len(body)}"
        raise text.error(number, cause)
    values = body.encode().translate(_VALUES)
    if values and values[-1] % (1 << -bits % 6):
        raise text.error(number, "the padding bits of the graph6 line are not zero")
    text.vertex_count(number, str(vertex_count))
    require_room(text, number, int.from_bytes(values).bit_count())

    graph = NamedGraph(text.source, [str(vertex) for vertex in range(vertex_count)])
    graph.named_by_order = True
    graph.add_edges(_edges(number, values))
    return graph


def _edges(line: int, values: bytes) -> Iterator[NumberedEdge]:
    # networkx would take a step for each pair, and a sparse graph compresses to nothing.
    for match in re.finditer(rb"[^\0]", values):
        position = match.start()
        for offset in range(6):
            if values[position] & (32 >> offset):
                pair = 6 * position + offset
                column = (1 + math.isqrt(1 + 8 * pair)) // 2
                yield line, pair - column * (column - 1) // 2, column
