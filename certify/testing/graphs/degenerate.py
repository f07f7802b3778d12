"""The small graphs on which programs most often fail, whatever their class."""

from dataclasses import replace

from certify.testing.graphs.hosts import complete
from certify.testing.graphs.specimen import Specimen, edge


def degenerate_graphs() -> dict[str, Specimen]:
    """By name, the simplest first. Each has a plane embedding and a narrowest decomposition."""
    triangle = [(0, 1), (0, 2), (1, 2)]
    graphs = {
        "no vertex": complete(0),
        "one vertex": complete(1),
        "two vertices and no edge": Specimen.from_edges(2, []),
        "one edge": complete(2),
        "an edge, then an isolated vertex": Specimen.from_edges(3, [(0, 1)]),
        "an isolated vertex, then an edge": Specimen.from_edges(3, [(1, 2)]),
        "a path on 3 vertices": Specimen.from_edges(3, [(0, 1), (1, 2)]),
        "a triangle": complete(3),
        "two disjoint edges": Specimen.from_edges(4, [(0, 1), (2, 3)]),
        "a cycle on 4 vertices": Specimen.from_edges(4, [edge(v, (v + 1) % 4) for v in range(4)]),
        "K4": Specimen(((1, 2, 3), (0, 3, 2), (0, 1, 3), (0, 2, 1))),
        "two triangles at a vertex": Specimen.from_edges(5, [*triangle, (2, 3), (2, 4), (3, 4)]),
        "two disjoint triangles": Specimen.from_edges(6, [*triangle, (3, 4), (3, 5), (4, 5)]),
        "12 vertices and no edge": Specimen.from_edges(12, []),
        "a star on 12 vertices": Specimen.from_edges(12, [(0, v) for v in range(1, 12)]),
        "a path on 12 vertices": Specimen.from_edges(12, [(v, v + 1) for v in range(11)]),
    }
    return {name: _decomposed(graph) for name, graph in graphs.items()}


def _decomposed(graph: Specimen) -> Specimen:
    """By eliminating the vertices from the last to the first. Node v + 1 is that of vertex v."""
    earlier = [{u for u in around if u < v} for v, around in enumerate(graph.rotations)]
    for neighbors in reversed(earlier):
        if neighbors:
            earlier[max(neighbors)] |= neighbors - {max(neighbors)}
    bags = (frozenset({vertex, *neighbors}) for vertex, neighbors in enumerate(earlier))
    parents = (max(neighbors, default=-1) + 1 for neighbors in earlier)
    return replace(graph, bags=(frozenset(), *bags), parents=(None, *parents))
