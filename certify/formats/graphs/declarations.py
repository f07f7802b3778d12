"""What GraphML and GML share: nodes declared with an id, and edges that refer to the ids."""

import re
from dataclasses import dataclass, field

from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.text import Text
from certify.formats.wording import excerpt

MOST_NESTING = 10_000  # each open level takes far more memory than its few bytes in the file

_UNWRITABLE = re.compile(r"[\0\n\r\ud800-\udfff]")


def is_name(name: str) -> bool:
    """Whether a line of a text file can hold it."""
    return bool(name.strip()) and not _UNWRITABLE.search(name)


@dataclass
class Declarations:
    text: Text
    nodes: dict[str, int] = field(default_factory=dict)  # the line of each id
    edges: list[tuple[int, str, str]] = field(default_factory=list)
    directed_at: int | None = None  # the first line that gives edges a direction

    def add(self, line: int, kind: str, values: dict[str, str]) -> None:
        """Take a node or an edge, with its attributes."""
        for key in ("id",) if kind == "node" else ("source", "target"):
            if key not in values:
                raise self.text.error(line, f"the {kind} has no {key}")
        if kind == "node":
            self.add_node(line, values["id"])
        else:
            self.edges.append((line, values["source"], values["target"]))

    def add_node(self, line: int, id: str) -> None:
        if not is_name(id):
            raise self.text.error(line, f"the id {excerpt(id)} cannot name a vertex")
        if id in self.nodes:
            raise self.text.error(line, f"node {excerpt(id)} is on line {self.nodes[id]} already")
        self.nodes[id] = line
        self.text.vertex_count(line, str(len(self.nodes)))

    def graph(self) -> NamedGraph:
        index = {id: vertex for vertex, id in enumerate(self.nodes)}
        edges: list[NumberedEdge] = []
        for line, source, target in self.edges:
            for end in (source, target):
                if end not in index:
                    raise self.text.error(line, f"no node has the id {excerpt(end)}")
            edges.append((line, index[source], index[target]))
        graph = NamedGraph(self.text.source, list(index))
        if self.directed_at is None:
            graph.add_edges(edges)
        else:
            graph.note(self.directed_at, "the graph is directed; ignored the directions")
            graph.add_arcs(edges)
        return graph
