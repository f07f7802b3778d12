"""Proposition 23: a treedepth forest from a centered coloring."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Mapping
from typing import Any

from certify.formats.errors import InputError
from certify.formats.named_graph import require_undirected
from reference.graphs.basics import Graph, Neighbors, Vertex, components_within
from reference.results.coloring import Coloring
from reference.results.treedepth_forest import TreedepthForest


class NotCenteredError(InputError):
    """`vertices` induce a connected subgraph in which no color occurs exactly once."""

    def __init__(self, vertices: list[Vertex]) -> None:
        super().__init__(
            f"the coloring is not centered: no color is unique in a connected subgraph of "
            f"{len(vertices)} vertices, among them {vertices[0]!r}"
        )
        self.vertices = vertices


def treedepth_forest(
    graph: Graph,
    coloring: Coloring | Mapping[Any, Hashable],
    colors: Collection[Hashable] | None = None,
) -> TreedepthForest:
    """Proposition 23. A forest of depth at most |X| of the subgraph with the colors X.

    `coloring` is lambda, and `colors` is X, by default all. If the coloring is not centered on
    that subgraph, which takes |X| > p for a p-centered one, this raises `NotCenteredError`.
    """
    require_undirected(graph)
    color_of = coloring.colors if isinstance(coloring, Coloring) else coloring
    if not isinstance(color_of, Mapping):
        raise InputError(f"expected a Coloring or a mapping, not a {type(coloring).__name__}")
    for vertex in graph:
        if vertex not in color_of:
            raise InputError(f"the vertex {vertex!r} has no color")
    used = {color_of[vertex] for vertex in graph}
    listed = used if colors is None else list(colors)
    for color in listed:
        if color not in used:
            raise InputError(f"no vertex has the color {color!r}")
    chosen = set(listed)
    return forest_of_centers(graph.adj, color_of, (v for v in graph if color_of[v] in chosen))


def forest_of_centers(
    neighbors: Neighbors, color_of: Mapping[Any, Hashable], vertices: Iterable[Vertex]
) -> TreedepthForest:
    """A component's vertices of unique color go on top, and the rest, without those colors, below.

    So no color repeats on a path from a root, and each vertex is visited at most |X| times.
    """
    parents: dict[Vertex, Vertex | None] = {}
    pending: list[tuple[Vertex | None, Iterable[Vertex]]] = [(None, vertices)]
    while pending:
        above, rest = pending.pop()
        for component in components_within(neighbors, rest):
            count = Counter(color_of[v] for v in component)
            centers = [v for v in component if count[color_of[v]] == 1]
            if not centers:
                raise NotCenteredError(component)
            parents.update(zip(centers, [above, *centers], strict=False))
            if len(centers) < len(component):
                pending.append((centers[-1], [v for v in component if v not in parents]))
    return TreedepthForest(parents)
