"""PACE .gr: the header `p tw n m` or `p tdp n m`, then m edges on the vertices 1..n."""

from collections.abc import Collection, Iterator
from itertools import compress, islice
from operator import eq

from certify.formats.named_graph import NamedGraph
from certify.formats.pace import reading
from certify.formats.packed import Numerals, PackedPairs
from certify.formats.policy import current_policy
from certify.formats.strictness import refuse_if_strict
from certify.formats.text import Block, Text
from certify.formats.wording import excerpt

_Ignored = tuple[int, int, str]  # the first one's line, how many there are, and of what


def parse_pace_graph(text: Text) -> NamedGraph:
    header_line, header, body = reading.head_and_body(text)
    fields = header.split(maxsplit=4)
    if len(fields) != 4 or fields[0] != "p" or fields[1] not in ("tw", "tdp"):
        found = excerpt(header) if header else "nothing"
        raise text.error(header_line, f"expected the header 'p tw VERTICES EDGES', found {found}")
    count = text.vertex_count(header_line, fields[2])
    edge_count = text.natural(header_line, fields[3], "the number of edges")

    listed, loops = _listed_edges(text, body, header_line, count, edge_count)
    edges, ignored = _simplified(text, listed, loops)
    if current_policy().strict and fields[1] == "tdp":
        if ignored:
            line, _, noun = min(ignored)
            refuse_if_strict(text, line, f"in a 'p tdp' graph, a {noun}")
        _require_connected(text, header_line, count, edges)
    graph = NamedGraph(text.source, Numerals(count), edges)
    for each in ignored:
        graph.note_ignored(*each)
    return graph


def _listed_edges(
    text: Text, body: Iterator[Block], header_line: int, count: int, edge_count: int
) -> tuple[PackedPairs, list[int]]:
    """Each line's edge, with the smaller end first, and the lines of the loops."""
    listed = PackedPairs(count)
    loops: list[int] = []

    def line_by_line(numbered: Iterator[tuple[int, str]]) -> Iterator[int]:
        for seen, (number, line) in enumerate(numbered, start=len(listed) + 1):
            if len(tokens := line.split(maxsplit=2)) != 2:
                raise text.error(number, f"expected an edge of two vertices, found {excerpt(line)}")
            yield from (text.index(number, token, "vertex", count) for token in tokens)
            if seen > edge_count:
                cause = f"one edge more than the {edge_count} that line {header_line} announces"
                raise text.error(number, cause)

    for numbers, lines in body:
        ends = reading.index_pairs(lines, count)
        if ends is None or len(listed) + len(lines) > edge_count:
            ends = list(line_by_line(zip(numbers, lines, strict=True)))
        ones, others = ends[::2], ends[1::2]
        loops += compress(numbers, map(eq, ones, others))
        pairs = zip(ones, others, strict=True)
        listed.keys.extend([u * count + v if u < v else v * count + u for u, v in pairs])
    if len(listed) < edge_count:
        cause = f"the header announces {edge_count} edges, but the file has {len(listed)}"
        raise text.error(header_line, cause)
    return listed, loops


def _simplified(
    text: Text, listed: PackedPairs, loops: list[int]
) -> tuple[PackedPairs, list[_Ignored]]:
    if not loops and len(set(listed.keys)) == len(listed):
        return listed, []
    step = listed.base + 1  # the keys of loops are its multiples
    edges = PackedPairs(listed.base, dict.fromkeys(key for key in listed.keys if key % step))
    ignored = [(loops[0], len(loops), "loop")] if loops else []
    if repeats := len(listed) - len(loops) - len(edges):
        # Up to the first repeat, the file lists the edges that were kept.
        kept = iter(edges.keys)
        place = next(i for i, key in enumerate(listed.keys) if key % step and key != next(kept, -1))
        line, _ = next(islice(text.lines(reading.COMMENTS), place + 1, None))
        ignored.append((line, repeats, "repeated edge"))
    return edges, ignored


def _require_connected(
    text: Text, line: int, vertex_count: int, edges: Collection[tuple[int, int]]
) -> None:
    """A `p tdp` graph is connected, and has no isolated vertex even if it is the only one."""
    ends = {end for edge in edges for end in edge}
    if len(ends) < vertex_count:
        alone = next(vertex for vertex in range(vertex_count) if vertex not in ends)
        refuse_if_strict(text, line, f"in a 'p tdp' graph, the isolated vertex {alone + 1}")
    leader = list(range(vertex_count))

    def find(vertex: int) -> int:
        while (above := leader[vertex]) != vertex:
            leader[vertex] = leader[above]
            vertex = leader[above]
        return vertex

    for one, other in edges:
        leader[find(other)] = find(one)
    for vertex in range(vertex_count):
        if find(vertex) != find(0):
            what = f"in a 'p tdp' graph, a second component (with vertex {vertex + 1})"
            refuse_if_strict(text, line, what)
