"""PACE .tree: the depth, then each vertex's parent, 0 for a root. One number a line."""

from array import array
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from certify.formats.named_graph import NamedGraph
from certify.formats.pace import reading
from certify.formats.strictness import refuse_if_strict
from certify.formats.text import Block, Text
from certify.formats.wording import counted, excerpt


class PaceForest(NamedTuple):
    """The file's content, in the order of the graph's `names`. It need not be a forest."""

    source: str
    depth: int
    parents: list[int | None]  # indices into `names`
    depth_line: int
    lines: Sequence[int]


def resembles_pace_forest(text: Text, graph: NamedGraph) -> bool:
    """The format has no keyword, so only its exact shape tells it from other lists of numbers."""
    count = 0
    for _, lines in text.blocks(reading.COMMENTS):
        if not "".join(lines).isdigit():
            return False
        count += len(lines)
    return count == len(graph.lazy_names) + 1


def parse_pace_forest(text: Text, graph: NamedGraph) -> PaceForest:
    depth_line, first, body = reading.head_and_body(text, comments=False)
    if not first:
        raise text.error(depth_line, "expected the depth of the forest, found nothing")
    depth = text.natural(depth_line, first, "the depth")
    numbered = reading.numbered_vertices(text, depth_line, graph, ".tree", "treedepth-forest")

    count = len(graph.lazy_names)
    parents: list[int | None] = []
    lines = array("q")
    for block in body:
        found = reading.indices(block[1], count, zero=True)
        if found is None or len(parents) + len(found) > count:
            found = list(_line_by_line(text, block, len(parents), graph))
        parents += [None if parent < 0 else parent for parent in found]
        lines.extend(block[0])
    if len(parents) < count:
        cause = f"ends after the depth and {counted(len(parents), 'parent')}"
        cause += f", but {graph.source} needs {count}, one for each vertex"
        if len(parents) + 1 == count:
            cause += "; for an array of colors give -p, and of parents --kind treedepth-forest"
        raise text.error(lines[-1] if lines else depth_line, cause)
    if parents.count(None) > 1:
        second = parents.index(None, parents.index(None) + 1)
        refuse_if_strict(text, lines[second], "a second root")

    if numbered is not None:
        for vertex, parent, line in list(zip(numbered, parents, lines, strict=True)):
            parents[vertex] = None if parent is None else numbered[parent]
            lines[vertex] = line
    return PaceForest(text.source, depth, parents, depth_line, lines)


def _line_by_line(text: Text, block: Block, earlier: int, graph: NamedGraph) -> Iterator[int]:
    count = len(graph.lazy_names)
    for vertex, (number, line) in enumerate(zip(*block, strict=True), start=earlier + 1):
        if vertex > count:
            cause = f"expected the end after {counted(count, 'parent')}, found {excerpt(line)}"
            raise text.error(number, f"{cause}; there is one for each vertex of {graph.source}")
        meaning = f"the parent of vertex {vertex}"
        parent = text.natural(number, line, meaning)
        if parent > count:
            raise text.error(number, f"{meaning} is {parent}, outside 1..{count} (a root has 0)")
        yield parent - 1
