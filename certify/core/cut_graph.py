"""Cut-graphs: subgraphs along which each component's surface opens into one disk."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from certify.core.embedding import Drawing, Embedding, check_embedding
from certify.core.geodesics import DistanceWitness, check_geodesics
from certify.core.graph import Graph, Pairs, check_disjoint, check_edges, induced, spanning_forest
from certify.core.outcome import Budget, Rejection


def check_cut_graph(
    graph: Graph,
    embedding: Embedding,
    geodesics: Sequence[Sequence[int]],
    witnesses: Sequence[DistanceWitness],
    edges: Pairs,
    budget: Budget,
) -> dict[str, int]:
    """The cut is `edges`, on the vertices of disjoint geodesics.

    >>> change = valid(check_cut_graph, graph("3-0-1-2-0"),
    ...     Embedding([[1, 2, 3], [0, 2], [0, 1], [0]], twisted=[]),
    ...     geodesics=[[0, 1], [2]], witnesses=[], edges=[[0, 1], [1, 2]])
    >>> change(edges=[[0, 1], [1, 2], [2, 2]])  # the cut must be a subgraph
    cut-graph.edges
    >>> change(edges=[[0, 2], [1, 2]])  # it must contain the geodesics
    cut-graph.geodesics
    >>> change(geodesics=[], edges=[], twisted=[[0, 1]])  # it must meet each component
    cut-graph.components
    >>> # it must leave one piece, not a disk and a ring
    >>> change(geodesics=[[0, 1], [2], [3]], edges=[[0, 1], [1, 2], [2, 0]])
    cut-graph.connected
    >>> change(edges=[[0, 1]])  # that piece must be a disk, not a ring
    cut-graph.disk
    """
    drawing = check_embedding(graph, embedding)
    check_disjoint(graph, geodesics)
    check_geodesics(graph, geodesics, witnesses, budget)
    check_cut(drawing, geodesics, edges)
    return {**drawing.figures(), "geodesics": len(geodesics)}


def check_cut(drawing: Drawing, paths: Sequence[Sequence[int]], edges: Pairs) -> None:
    """Check the cut-graph on the vertices of `paths`, which are paths of the drawn graph."""
    graph, component = drawing.graph, drawing.component
    spanned = induced(graph, (vertex for path in paths for vertex in path))
    cut = check_edges("cut-graph.edges", "the graph between vertices of the cut", spanned, edges)
    for path in paths:
        for edge in pairwise(path):
            if edge not in cut:
                raise Rejection("cut-graph.geodesics", "the cut lacks an edge of a geodesic", edge)
    if missed := set(component.values()).difference(map(component.__getitem__, spanned)):
        raise Rejection("cut-graph.components", "the cut misses a component", [min(missed)])

    characteristic = Counter(component[vertex] for vertex in drawing.faces)
    characteristic.update(component[vertex] for vertex in graph if vertex not in spanned)
    dual: Graph = {face: set() for face in range(len(drawing.faces))}
    for vertex, around in drawing.rotation.items():
        for index, neighbor in enumerate(around):
            if vertex < neighbor and (vertex, neighbor) not in cut:
                characteristic[component[vertex]] -= 1
                left = drawing.face_at[vertex, (index - 1) % len(around)]
                right = drawing.face_at[vertex, index]
                dual[left].add(right)
                dual[right].add(left)

    pieces = (face for face, parent in spanning_forest(dual).items() if face == parent)
    for root, count in Counter(component[drawing.faces[face]] for face in pieces).items():
        if count > 1:
            reason = f"the cut splits the surface of a component into {count} pieces"
            raise Rejection("cut-graph.connected", reason, [root])
    for root, value in characteristic.items():
        if value != 1:
            reason = f"a component's surface less the cut has Euler characteristic {value}, not 1"
            raise Rejection("cut-graph.disk", reason, [root])
