"""Layers, components, subgraphs and quotients.

networkx answers these with sets, or with views that iterate over sets, whose order changes with
PYTHONHASHSEED. Here every order follows the graph's own, so that output is reproducible.
"""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Mapping, Set
from typing import Any, Protocol, TypeAlias, TypeVar

import networkx as nx

from certify.formats.errors import InputError

Vertex: TypeAlias = Hashable
Edge: TypeAlias = tuple[Vertex, Vertex]
Graph: TypeAlias = "nx.Graph[Any]"
_Vertex = TypeVar("_Vertex", bound=Vertex)


class Neighbors(Protocol):
    """A graph's `adj`, or a list for the vertices 0, 1, ..."""

    def __getitem__(self, vertex: Any, /) -> Iterable[Any]: ...  # noqa: ANN401


def misfit(condition: str, cause: str) -> InputError:
    """For a structure that does not fit its graph. The conditions are those of specs/format."""
    return InputError(f"rule {condition}: {cause}")


def bfs_layers(graph: Graph, root: Vertex) -> list[list[Vertex]]:
    """The vertices at distance 0, 1, ... from `root`, in the order of discovery."""
    return list(nx.bfs_layers(graph, [root]))


def spanning_forest(neighbors: Neighbors, roots: Iterable[_Vertex]) -> dict[_Vertex, _Vertex]:
    """Each vertex's parent, breadth first. A root that is not yet reached is its own parent."""
    parent: dict[_Vertex, _Vertex] = {}
    for root in roots:
        if root not in parent:
            parent[root] = root
            reached = [root]
            for u in reached:
                for v in neighbors[u]:
                    if v not in parent:
                        parent[v] = u
                        reached.append(v)
    return parent


def components(graph: Graph) -> list[list[Vertex]]:
    return as_lists(graph, nx.connected_components(graph), "component")


def components_within(neighbors: Neighbors, vertices: Iterable[_Vertex]) -> list[list[_Vertex]]:
    """The components that `vertices` induce, each breadth first from its first vertex.

    No subgraph is built, as the recursions ask this of very many small sets.
    """
    listed = list(vertices)
    unreached = set(listed)
    found = []
    for root in listed:
        if root in unreached:
            unreached.remove(root)
            component = [root]
            for u in component:
                for v in neighbors[u]:
                    if v in unreached:
                        unreached.remove(v)
                        component.append(v)
            found.append(component)
    return found


def blocks(graph: Graph) -> list[list[Vertex]]:
    """The 2-connected components, the bridges and the isolated vertices."""
    simple = induced(graph, graph)
    found = [*nx.biconnected_components(simple), *([vertex] for vertex in nx.isolates(simple))]
    return as_lists(graph, found, "block")


def numbered_neighbors(graph: Graph | Mapping[Any, Iterable[Vertex]]) -> list[list[int]]:
    """The graph less its loops, with the vertices numbered in its own order."""
    index = {vertex: position for position, vertex in enumerate(graph)}
    return [[index[v] for v in graph[u] if v != u] for u in graph]


def as_lists(graph: Graph, groups: Iterable[Collection[Vertex]], noun: str) -> list[list[Vertex]]:
    """Groups of vertices as lists. A sequence keeps its order, and a set takes the graph's."""
    position = {vertex: index for index, vertex in enumerate(graph)}
    lists = []
    for index, group in enumerate(groups):
        for vertex in group:
            if vertex not in position:
                raise InputError(f"{noun} {index} holds {vertex!r}, which is not in the graph")
        is_set = isinstance(group, Set)
        lists.append(sorted(group, key=position.__getitem__) if is_set else list(group))
    return lists


def induced(graph: Graph, vertices: Iterable[Vertex]) -> Graph:
    """A new simple graph, with its vertices in the order given."""
    position = {vertex: index for index, vertex in enumerate(vertices)}
    subgraph: Graph = nx.Graph()
    subgraph.add_nodes_from(position)
    edges = []
    for vertex, index in position.items():
        # A hub lies in many small subgraphs, and must not be scanned for each.
        neighbors = graph.adj[vertex]
        if len(neighbors) > len(position):
            inside = [other for other in position if other in neighbors]
        else:
            inside = [other for other in neighbors if other in position]
        edges += [(vertex, other) for other in inside if position[other] > index]
    subgraph.add_edges_from(edges)
    return subgraph


def without(graph: Graph, vertices: Iterable[Vertex]) -> Graph:
    deleted = set(vertices)
    return induced(graph, (vertex for vertex in graph if vertex not in deleted))


def quotient(graph: Graph, image: Mapping[Vertex, Vertex]) -> Graph:
    """The simple graph that results from merging the vertices with the same image."""
    merged: Graph = nx.Graph()
    merged.add_nodes_from(dict.fromkeys(image.values()))
    pairs = dict.fromkeys((image[one], image[other]) for one, other in graph.edges())
    merged.add_edges_from((one, other) for one, other in pairs if one != other)
    return merged
