"""The part of a graph that a picture shows. Vertices are indices into the graph's names."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from certify.drawing.layout import Rotations, place_graph
from certify.drawing.lettering import label
from certify.drawing.scene import FAINT, Lines, Node, Panel, Picture
from certify.formats.named_graph import NamedGraph


class Scope(NamedTuple):
    size: int
    center: int | None = None


class Adjacency:
    def __init__(self, count: int, edges: Iterable[tuple[int, int]]) -> None:
        ends = np.fromiter(chain.from_iterable(edges), dtype=np.intp).reshape(-1, 2)
        arcs = sparse.csr_matrix((np.ones(len(ends)), ends.T), shape=(count, count))
        self.count, self._matrix = count, (arcs + arcs.T).sorted_indices()

    def neighbors(self, vertex: int) -> list[int]:
        start, stop = self._matrix.indptr[vertex : vertex + 2]
        return list(self._matrix.indices[start:stop].tolist())

    def middle(self) -> int:
        """Halfway along a long shortest path in the largest component."""
        _, component = csgraph.connected_components(self._matrix)
        end = np.argmax(component == np.bincount(component).argmax())
        for _ in range(2):
            order, parents = csgraph.breadth_first_order(self._matrix, end)
            end = order[-1]
        path = [end]
        while parents[path[-1]] >= 0:
            path.append(parents[path[-1]])
        return int(path[len(path) // 2])


def outward(sources: Iterable[int], neighbors: Callable[[int], Iterable[int]]) -> Iterator[int]:
    """Breadth first, and only as far as is asked for."""
    queue = list(dict.fromkeys(sources))
    seen = set(queue)
    yield from list(queue)
    for vertex in queue:
        for neighbor in neighbors(vertex):
            if neighbor not in seen:
                seen.add(neighbor)
                queue.append(neighbor)
                yield neighbor


def component_by_component(
    starts: Iterable[int], neighbors: Callable[[int], Iterable[int]], most: int
) -> list[int]:
    found: dict[int, None] = {}
    for start in starts:
        if len(found) >= most:
            break
        if start not in found:
            found.update(dict.fromkeys(islice(outward([start], neighbors), most - len(found))))
    return list(found)


class View:
    """An induced subgraph, with a node for each vertex. Mark those before asking for `panel`."""

    def __init__(
        self, graph: NamedGraph, adjacency: Adjacency, shown: Iterable[int], id: str = "vertex"
    ) -> None:
        self.id = id
        self.nodes = {v: Node(f"{id}-{v}", label(graph.names[v])) for v in sorted(shown)}
        self.edges: list[tuple[int, int]] = []
        for vertex, node in self.nodes.items():
            around = adjacency.neighbors(vertex)
            inside = [other for other in around if other in self.nodes]
            self.edges += [(vertex, other) for other in inside if vertex < other]
            node.is_open = len(inside) < len(around)
        self.notes: list[str] = []

    def mark(self, vertices: Iterable[int], color: str, badge: str = "") -> None:
        for vertex in self.nodes.keys() & vertices:
            self.nodes[vertex].color, self.nodes[vertex].badge = color, badge

    def lines(
        self,
        id: str,
        pairs: Iterable[Sequence[int]],
        color: str,
        width: float = 4.5,
        is_dashed: bool = False,
    ) -> Lines:
        nodes = self.nodes
        shown = [(nodes[a], nodes[b]) for a, b in pairs if a in nodes and b in nodes]
        return Lines(id, shown, color, width, is_dashed)

    def panel(
        self, heading: str = "", lines: Iterable[Lines] = (), rotations: Rotations | None = None
    ) -> Panel:
        place_graph(self.nodes, self.edges, rotations=rotations)
        width = 1.1 if len(self.edges) <= 4 * len(self.nodes) else 0.5
        plain = self.lines(f"{self.id}-edges", self.edges, FAINT, width)
        return Panel(heading, list(self.nodes.values()), [plain, *lines])

    def picture(self, panels: list[Panel], *legend: str) -> Picture:
        sentences = list(legend) if self.nodes else ["The graph has no vertices."]
        if any(node.is_open for node in self.nodes.values()):
            sentences.append("A dashed vertex has neighbors that are not shown.")
        return Picture(panels, [sentence for sentence in sentences if sentence], self.notes)


def view_of(graph: NamedGraph, scope: Scope, focus: Sequence[int] = (), id: str = "vertex") -> View:
    """The whole graph, or else a ball about the user's center, about `focus`, or in the middle."""
    adjacency = Adjacency(count := len(graph.names), graph.edges)
    if count <= scope.size:
        return View(graph, adjacency, range(count), id)
    centers = [scope.center] if scope.center is not None else focus or [adjacency.middle()]
    ball = list(islice(outward(centers, adjacency.neighbors), scope.size))
    inside = set(ball)
    rest = (vertex for vertex in range(count) if vertex not in inside)
    if scope.center is None:
        ball += component_by_component(rest, adjacency.neighbors, scope.size - len(ball))
    view = View(graph, adjacency, ball, id)
    around = label(graph.names[centers[0]])
    view.notes.append(f"only {len(ball)} of the {count} vertices are shown, around {around}")
    return view
