"""PACE .td: the header `s td bags largest-bag n`, lines `b number vertex...`, and tree edges."""

import re
from array import array
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import accumulate, compress, pairwise
from operator import not_
from typing import NamedTuple

from certify.formats.named_graph import NamedGraph
from certify.formats.pace import reading
from certify.formats.packed import PackedPairs, PackedRows
from certify.formats.policy import current_policy
from certify.formats.strictness import refuse_if_strict
from certify.formats.text import Text
from certify.formats.wording import counted

_LONGEST_IN_BULK = 2**16  # characters; a longer line is not split into all its words at once


class PaceDecomposition(NamedTuple):
    """The file's content, counted from 0. It need not be a tree decomposition."""

    source: str
    bags: Sequence[Sequence[int]]  # indices into the graph's `names`
    edges: Collection[tuple[int, int]]
    header_line: int
    bag_lines: Sequence[int]
    edge_lines: Sequence[int]


def parse_pace_decomposition(text: Text, graph: NamedGraph) -> PaceDecomposition:
    """Only the names, source and notes of `graph` are used, so it may stand for a quotient."""
    line, header, blocks = reading.head_and_body(text)
    if len(fields := header.split(maxsplit=5)) != 5 or fields[:2] != ["s", "td"]:
        raise text.unexpected(line, "the header 's td BAGS LARGEST-BAG VERTICES'", header)
    bag_count = text.natural(line, fields[2], "the number of bags")
    largest = text.natural(line, fields[3], "the size of the largest bag")
    vertex_count = text.natural(line, fields[4], "the number of vertices")
    if vertex_count != (count := len(graph.lazy_names)):
        cause = f"the header says {vertex_count} vertices, but {graph.source} has {count}"
        raise text.error(line, cause)
    numbered = reading.numbered_vertices(text, line, graph, ".td", "tree-decomposition")

    body = _Body(text, bag_count, vertex_count)
    for numbers, lines in blocks:
        if not body.add_block(numbers, lines):
            for each in zip(numbers, lines, strict=True):
                body.add_line(*each)
    bags, bag_lines = body.in_order(line)
    if (size := max(map(len, bags), default=0)) != largest:
        cause = f"the header says that the largest bag has {largest} vertices"
        raise text.error(line, f"{cause}, but it has {size}")
    if current_policy().strict:
        _require_tree_edges(text, body.edges, body.edge_lines, bag_lines)
    if repeats := body.repeat_lines:
        which = counted(len(repeats), "bag") + (", the first here" if repeats[1:] else "")
        graph.notes.append(
            f"{text.source}: line {repeats[0]}: ignored repeated vertices in {which}"
        )
    if numbered is not None:
        bags = [tuple(map(numbered.__getitem__, bag)) for bag in bags]
    return PaceDecomposition(text.source, bags, body.edges, line, bag_lines, body.edge_lines)


class _Body:
    """The lines after the header, as far as they have been read."""

    def __init__(self, text: Text, bag_count: int, vertex_count: int) -> None:
        self.text = text
        self.bag_count = bag_count
        self.vertex_count = vertex_count
        self.edges = PackedPairs(bag_count)
        self.edge_lines = array("q")
        self.repeat_lines = array("q")  # of the bags that list a vertex twice
        self._bags = PackedRows()  # in the file's order
        self._bag_lines = array("q")
        # Each bag's place in that order. A header gets no more room than the file can fill.
        fits = bag_count <= len(text.content) // len("b 1")
        self._places = array("q", [0]) * bag_count if fits else defaultdict[int, int](int)

    def add_block(self, numbers: Sequence[int], lines: list[str]) -> bool:
        """Add all the lines, or none."""
        if max(map(len, lines), default=0) > _LONGEST_IN_BULK:
            return False
        is_bag = [line[0] == "b" for line in lines]
        rows = list(map(str.split, compress(lines, is_bag)))
        if not all(row[0] == "b" and len(row) > 1 for row in rows):
            return False
        nodes = reading.indices([row[1] for row in rows], self.bag_count)
        tokens = [token for row in rows for token in row[2:]]
        vertices = reading.indices(tokens, self.vertex_count)
        ends = reading.index_pairs(list(compress(lines, map(not_, is_bag))), self.bag_count)
        if nodes is None or vertices is None or ends is None:
            return False
        cuts = list(accumulate((len(row) - 2 for row in rows), initial=0))
        if sum(len(set(vertices[start:end])) for start, end in pairwise(cuts)) < len(vertices):
            return False
        for number, node in zip(compress(numbers, is_bag), nodes, strict=True):
            self._announce(number, node)
        self._bags.ends.extend(map(len(self._bags.items).__add__, cuts[1:]))
        self._bags.items.fromlist(vertices)
        self._add_edges(compress(numbers, map(not_, is_bag)), ends)
        return True

    def add_line(self, number: int, line: str) -> None:
        index, tokens = self.text.index, line.split(maxsplit=2)
        if tokens[0] == "b" and len(tokens) > 1:
            self._announce(number, index(number, tokens[1], "bag", self.bag_count))
            words = Counter(word[0] for word in re.finditer(r"\S+", "".join(tokens[2:])))
            vertices = (index(number, word, "vertex", self.vertex_count) for word in words)
            if len(bag := list(dict.fromkeys(vertices))) < words.total():
                self.repeat_lines.append(number)
            self._bags.append(bag)
        elif len(tokens) == 2:
            ends = [index(number, token, "bag", self.bag_count) for token in tokens]
            self._add_edges([number], ends)
        else:
            raise self.text.unexpected(number, "a bag or a tree edge", line)

    def in_order(self, header_line: int) -> tuple[list[Sequence[int]], Sequence[int]]:
        """The bags and their lines, by the bags' numbers."""
        places, vertices = self._places, self._bags.items
        cuts = array("q", [0]) + self._bags.ends
        if len(self._bag_lines) < self.bag_count:
            missing = next(node for node in range(self.bag_count) if not places[node])
            cause = f"the header announces {self.bag_count} bags, but bag {missing + 1} is missing"
            raise self.text.error(header_line, cause)
        order = array("q", map(places.__getitem__, range(self.bag_count)))
        lines = array("q", [self._bag_lines[place - 1] for place in order])
        # Made only now, the tuples lie in memory in the order in which the checks visit them.
        return [tuple(vertices[cuts[place - 1] : cuts[place]]) for place in order], lines

    def _announce(self, number: int, node: int) -> None:
        if place := self._places[node]:
            cause = f"bag {node + 1} is on line {self._bag_lines[place - 1]} already"
            raise self.text.error(number, cause)
        self._bag_lines.append(number)
        self._places[node] = len(self._bag_lines)

    def _add_edges(self, numbers: Iterable[int], ends: list[int]) -> None:
        if len(self.edges) > self.bag_count:  # these hold a cycle already
            return
        base, pairs = self.bag_count, zip(ends[::2], ends[1::2], strict=True)
        self.edges.keys.extend([one * base + other for one, other in pairs])
        self.edge_lines.extend(numbers)


def _require_tree_edges(
    text: Text, edges: Iterable[tuple[int, int]], lines: Sequence[int], bag_lines: Iterable[int]
) -> None:
    """Tree edges follow the bags, and have their smaller end first."""
    if lines and (late := [line for line in bag_lines if line > lines[0]]):
        refuse_if_strict(text, min(late), f"a bag after the tree edge of line {lines[0]}")
    for (one, other), line in zip(edges, lines, strict=True):
        if one >= other:
            refuse_if_strict(text, line, "a tree edge without its smaller end first")
