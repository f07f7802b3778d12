"""What several formats share: nodes declared with an id and a label, and edges between ids."""

import re
from collections.abc import Iterator, Mapping
from itertools import repeat

from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.text import Text
from certify.formats.wording import excerpt

MOST_NESTING = 10_000  # each open level takes far more memory than its few bytes in the file
DIRECTED = "the graph is directed; ignored the directions"

_UNWRITABLE = re.compile(r"[\0\n\r\ud800-\udfff]")


def is_name(name: str) -> bool:
    """Whether a line of a text file can hold it."""
    return bool(name.strip()) and not _UNWRITABLE.search(name)


def name_by_labels(graph: NamedGraph, labels: list[str], format: str) -> None:
    """If each vertex has its own."""
    if not any(labels) or labels == list(graph.lazy_names[: len(labels) + 1]):
        return
    if all(map(is_name, labels)) and len(set(labels)) == len(graph.lazy_names):
        graph.names = labels
        advice = f"for their ids, use the format {format}-ids"
        graph.note(None, f"named the vertices by their labels; {advice}")
    else:
        graph.note(None, "named the vertices by their ids, as not each has a label of its own")


class Declarations:
    """An edge may come before its ends. So it is kept, but from its third time only counted."""

    def __init__(self, text: Text) -> None:
        self.text = text
        self.nodes: dict[str, int] = {}  # the line of each id
        self.directed_at: int | None = None  # the first line that gives edges a direction
        self._edges: list[tuple[int, tuple[str, str]]] = []
        self._uses: dict[tuple[str, str], int] = {}

    @property
    def edge_count(self) -> int:
        return sum(self._uses.values())

    def add(self, line: int, kind: str, values: Mapping[str, str]) -> None:
        """Take a node or an edge, with its attributes."""
        for key in ("id",) if kind == "node" else ("source", "target"):
            if key not in values:
                raise self.text.error(line, f"the {kind} has no {key}")
        if kind == "node":
            self._add_node(line, values["id"])
        else:
            ends = values["source"], values["target"]
            self._uses[ends] = uses = self._uses.get(ends, 0) + 1
            if uses <= 2:
                self._edges.append((line, ends))

    def _add_node(self, line: int, id: str) -> None:
        if not is_name(id):
            raise self.text.error(line, f"the id {excerpt(id)} cannot name a vertex")
        if id in self.nodes:
            raise self.text.error(line, f"node {excerpt(id)} is on line {self.nodes[id]} already")
        self.nodes[id] = line
        self.text.vertex_count(line, str(len(self.nodes)))

    def graph(self) -> NamedGraph:
        graph = NamedGraph(self.text.source, list(self.nodes))
        if self.directed_at is None:
            graph.add_edges(self._numbered_edges())
        else:
            graph.note(self.directed_at, DIRECTED)
            graph.add_arcs(self._numbered_edges())
        return graph

    def _numbered_edges(self) -> Iterator[NumberedEdge]:
        index = {id: vertex for vertex, id in enumerate(self.nodes)}
        for line, (source, target) in self._edges:
            for end in (source, target):
                if end not in index:
                    raise self.text.error(line, f"no node has the id {excerpt(end)}")
            yield line, index[source], index[target]
        for (source, target), uses in self._uses.items():
            if uses > 2:  # no note gives their line, as they are not the first repeats
                yield from repeat((0, index[source], index[target]), uses - 2)
