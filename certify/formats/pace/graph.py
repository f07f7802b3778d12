"""PACE .gr: a header such as `p tw n m`, then m edges on the vertices 1..n."""

from collections.abc import Collection, Iterator, Sequence
from operator import eq

from certify.formats.named_graph import NamedGraph
from certify.formats.pace import reading
from certify.formats.packed import Numerals, PackedPairs
from certify.formats.policy import current_policy
from certify.formats.strictness import refuse_if_strict
from certify.formats.text import Block, Text
from certify.formats.wording import excerpt

# The header's second word names the year's problem.
_GRAPH_PROBLEMS = ("tw", "td", "tdp", "cep", "tww", "ds")
_SIMPLE_PROBLEMS = ("tdp", "cep")  # their texts forbid loops and repeated edges
_OTHER_PROBLEMS = {
    "htd": "a hypergraph of PACE 2019",
    "ocr": "an instance of one-sided crossing minimization of PACE 2024",
    "hs": "a hitting set instance of PACE 2025",
}


def parse_pace_graph(text: Text) -> NamedGraph:
    header_line, header, body = reading.head_and_body(text)
    problem, count, edge_count = _header(text, header_line, header)
    edges = _Edges(count)
    for numbers, lines in body:
        ends = reading.index_pairs(lines, count)
        if ends is None or edges.listed + len(lines) > edge_count:
            ends = list(_line_by_line(text, (numbers, lines), edges, header_line, edge_count))
        edges.add(numbers, ends[::2], ends[1::2])
    if edges.listed < edge_count:
        cause = f"the header announces {edge_count} edges, but the file has {edges.listed}"
        raise text.error(header_line, cause)

    graph = NamedGraph(text.source, Numerals(count), edges.kept)
    if problem in _SIMPLE_PROBLEMS:
        for noun, line in edges.first_ignored.items():
            refuse_if_strict(text, line, f"in a 'p {problem}' graph, a {noun}")
    if problem == "tdp" and current_policy().strict:
        _require_connected(text, header_line, count, edges.kept)
    for noun, line in sorted(edges.first_ignored.items()):
        graph.note_ignored(line, edges.ignored[noun], noun)
    return graph


def _header(text: Text, line: int, header: str) -> tuple[str, int, int]:
    """The problem, and the numbers of vertices and edges."""
    match header.split(maxsplit=4):
        case ["p", problem, *_] if problem in _OTHER_PROBLEMS:
            cause = f"'p {problem}' opens {_OTHER_PROBLEMS[problem]}, which is no plain graph"
            raise text.error(line, cause)
        case ["p", problem, vertices, edges] if problem in _GRAPH_PROBLEMS:
            count = text.vertex_count(line, vertices)
            return problem, count, text.natural(line, edges, "the number of edges")
        case ["p", problem, _, _]:
            known = ", ".join(_GRAPH_PROBLEMS)
            cause = f"the header's problem {excerpt(problem)} is none of those on graphs: {known}"
            raise text.error(line, cause)
    raise text.unexpected(line, "the header 'p tw VERTICES EDGES'", header)


class _Edges:
    """The edges so far. Loops and repeats are only counted, so they take no memory."""

    def __init__(self, count: int) -> None:
        self.kept = PackedPairs(count)
        self.listed = 0
        self.ignored = {"loop": 0, "repeated edge": 0}
        self.first_ignored: dict[str, int] = {}  # the lines, in the order of the file
        self._seen: set[int] = set()

    def add(self, numbers: Sequence[int], ones: list[int], others: list[int]) -> None:
        base, kept, seen = self.kept.base, self.kept.keys, self._seen
        pairs = zip(ones, others, strict=True)
        keys = [u * base + v if u < v else v * base + u for u, v in pairs]
        self.listed += len(keys)
        if not self.first_ignored and not any(map(eq, ones, others)):
            seen.update(keys)
            if len(seen) == self.listed:
                kept.extend(keys)
                return
            seen.intersection_update(kept)  # happens once: from now on, each key is looked at
        for number, key, is_loop in zip(numbers, keys, map(eq, ones, others), strict=True):
            if is_loop or key in seen:
                noun = "loop" if is_loop else "repeated edge"
                self.first_ignored.setdefault(noun, number)
                self.ignored[noun] += 1
            else:
                seen.add(key)
                kept.append(key)


def _line_by_line(
    text: Text, block: Block, edges: _Edges, header_line: int, edge_count: int
) -> Iterator[int]:
    for seen, (number, line) in enumerate(zip(*block, strict=True), start=edges.listed + 1):
        if len(tokens := line.split(maxsplit=2)) != 2:
            raise text.unexpected(number, "an edge of two vertices", line)
        yield from (text.index(number, token, "vertex", edges.kept.base) for token in tokens)
        if seen > edge_count:
            cause = f"one edge more than the {edge_count} that line {header_line} announces"
            raise text.error(number, cause)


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
