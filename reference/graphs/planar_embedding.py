"""Plane embeddings, as rotation systems on the vertices 0, 1, ..., and their faces."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from importlib.util import find_spec
from typing import Any, cast

import networkx as nx

from certify.formats.errors import InputError
from reference.graphs.basics import Graph, numbered_neighbors

Rotation = list[list[int]]  # each vertex's neighbors, in clockwise order

_NOT_PLANAR = "the graph is not planar"
_is_fast = ContextVar("fast_planarity", default=False)


class NotPlanarError(InputError):
    """The construction needs a planar graph."""


def is_planar(graph: Graph) -> bool:
    if _is_fast.get():
        return _compiled_rotation(numbered_neighbors(graph)) is not None
    return nx.is_planar(graph)


def require_planar(graph: Graph) -> None:
    if not is_planar(graph):
        raise NotPlanarError(_NOT_PLANAR)


def planar_rotation(graph: Graph) -> Rotation:
    """An embedding of the graph less its loops, with the vertices numbered in its own order."""
    if _is_fast.get():
        if (rotation := _compiled_rotation(numbered_neighbors(graph))) is None:
            raise NotPlanarError(_NOT_PLANAR)
        return rotation
    is_plane, embedding = nx.check_planarity(graph)
    if not is_plane:
        raise NotPlanarError(_NOT_PLANAR)
    around = cast("nx.PlanarEmbedding[Any]", embedding).neighbors_cw_order
    index = {vertex: position for position, vertex in enumerate(graph)}
    return [[index[other] for other in around(vertex)] for vertex in graph]


def face_walks(rotation: Rotation) -> Iterator[list[int]]:
    """The closed walk around each face, with the face on its left. Walks may repeat vertices."""
    turn = [dict(zip(around, around[1:] + around[:1], strict=True)) for around in rotation]
    for start, around in enumerate(rotation):
        for following in around:
            walk = []
            tail, head = start, following
            while tail in turn[head]:
                walk.append(tail)
                tail, head = head, turn[head].pop(tail)
            if walk:
                yield walk


@contextmanager
def fast_planarity() -> Iterator[None]:
    """Within this block, the constructions test planarity in C, and not with networkx.

    The checker does not trust the `planarity` package that does it.
    """
    if find_spec("planarity") is None:
        raise InputError('the fast planarity test needs the extra "fast": pip install ".[fast]"')
    token = _is_fast.set(True)
    try:
        yield
    finally:
        _is_fast.reset(token)


def _compiled_rotation(neighbors: list[list[int]]) -> list[list[int]] | None:
    """For a simple graph on 0, 1, ... None if it is not planar."""
    import planarity

    size = len(neighbors)
    if size < 3:
        return neighbors
    if sum(map(len, neighbors)) > 2 * (3 * size - 6):
        return None
    graph = planarity.Graph()
    graph.gp_EnsureVertexCapacity(size)
    first = graph.gp_LowerBoundVertices()
    for u, around in enumerate(neighbors):
        for v in around:
            if u < v:
                graph.gp_DynamicAddEdge(first + u, 0, first + v, 0)
    if graph.gp_Embed(planarity.EMBEDFLAGS_PLANAR) == planarity.NONEMBEDDABLE:
        return None
    graph.gp_SortVertices()  # embedding renumbers them in depth-first order
    number = list(range(-first, size))  # shared, since a million new integers take room
    rotation = []
    for u, around in enumerate(neighbors):
        edge, ordered = graph.gp_GetFirstEdge(first + u), []
        for _ in around:
            ordered.append(number[graph.gp_GetNeighbor(edge)])
            edge = graph.gp_GetNextEdge(edge)
        rotation.append(ordered)
    return rotation
