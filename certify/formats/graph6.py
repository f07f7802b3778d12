"""graph6, one graph to a file. networkx decodes it, after the checks that it leaves out."""

import re

from certify.formats.named_graph import NamedGraph
from certify.formats.text import Text
from certify.formats.wording import excerpt

HEADER = ">>graph6<<"


def parse_graph6(text: Text) -> NamedGraph:
    import networkx as nx

    lines = [(number, line.removeprefix(HEADER)) for number, line in text.lines() if line != HEADER]
    if not lines:
        raise text.error(1, "holds no graph")
    if len(lines) > 1:
        raise text.error(lines[1][0], "expected one graph6 graph, found a further line")
    number, code = lines[0]
    if stray := re.search(r"[^?-~]", code):
        cause = f"{excerpt(stray[0])} at position {stray.start() + 1} is no graph6 character"
        raise text.error(number, cause)

    marks, digits = (2, 6) if code.startswith("~~") else (1, 3) if code[0] == "~" else (0, 1)
    size, body = code[marks : marks + digits], code[marks + digits :]
    if len(size) < digits:
        raise text.error(number, "the graph6 line ends within the number of vertices")
    vertex_count = sum((ord(digit) - 63) << 6 * place for place, digit in enumerate(size[::-1]))
    bits = vertex_count * (vertex_count - 1) // 2
    if len(body) != (needed := (bits + 5) // 6):
        cause = f"graph6 on {vertex_count} vertices has {needed} edge characters, not {len(body)}"
        raise text.error(number, cause)
    if body and (ord(body[-1]) - 63) % (1 << -bits % 6):
        raise text.error(number, "the padding bits of the graph6 line are not zero")

    graph = NamedGraph(text.source, [str(vertex) for vertex in range(vertex_count)])
    graph.named_by_order = True
    decoded = nx.from_graph6_bytes(code.encode("ascii"))
    graph.add_edges((number, one, other) for one, other in decoded.edges())
    return graph
