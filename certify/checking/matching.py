"""The user's graph, numbered as the answer numbers it."""

from collections.abc import Sequence

from certify.core.edge_list import EdgeList
from certify.core.graph import Graph
from certify.core.outcome import Rejection
from certify.formats.named_graph import NamedGraph


def core_edge_list(graph: NamedGraph) -> EdgeList:
    """For an answer that was read into the graph's own numbering."""
    return EdgeList(len(graph.lazy_names), graph.edges)


def matched_edge_list(graph: NamedGraph, names: Sequence[str]) -> EdgeList:
    """As `core_graph`, for a check that needs no sets of neighbors."""
    if len(names) == len(graph.lazy_names) and names == graph.names:
        return core_edge_list(graph)
    place = _places(graph, names)
    return EdgeList(len(place), [(place[one], place[other]) for one, other in graph.edges])


def core_graph(graph: NamedGraph, names: Sequence[str]) -> Graph:
    """Number the vertices by their place in `names`, which must list each exactly once.

    A rejection's indices point into `names` followed by the graph's own names.
    """
    place = _places(graph, names)
    adjacency: Graph = {index: set() for index in sorted(place)}
    for one, other in graph.edges:
        adjacency[place[one]].add(place[other])
        adjacency[place[other]].add(place[one])
    return adjacency


def _places(graph: NamedGraph, names: Sequence[str]) -> list[int]:
    """For each vertex of the graph, its place in `names`."""
    place: dict[str, int] = {}
    known = set(names).intersection(graph.lazy_names)
    for index, name in enumerate(names):
        if name not in known:
            reason = "the certificate has a vertex that the graph lacks"
            raise Rejection("vertices.unknown", reason, [index])
        if place.setdefault(name, index) != index:
            raise Rejection("vertices.repeated", "the certificate lists a vertex twice", [index])
    for index, name in enumerate(graph.lazy_names, start=len(names)):
        if name not in place:
            reason = "the graph has a vertex that the certificate lacks"
            raise Rejection("vertices.missing", reason, [index])
    return [place[name] for name in graph.names]
