"""Plane embeddings, as rotation systems on the vertices 0, 1, ..., and their faces."""

from collections.abc import Iterator
from typing import Any, cast

import networkx as nx

from certify.formats.errors import InputError
from reference.graphs import fast_planarity
from reference.graphs.basics import Graph, numbered_neighbors

Rotation = list[list[int]]  # each vertex's neighbors, in clockwise order

_NOT_PLANAR = "the graph is not planar"


class NotPlanarError(InputError):
    """The construction needs a planar graph."""


def is_planar(graph: Graph) -> bool:
    if fast_planarity.is_requested.get():
        return fast_planarity.compiled_rotation(numbered_neighbors(graph)) is not None
    return nx.is_planar(graph)


def require_planar(graph: Graph) -> None:
    if not is_planar(graph):
        raise NotPlanarError(_NOT_PLANAR)


def planar_rotation(graph: Graph) -> Rotation:
    """An embedding of the graph less its loops, with the vertices numbered in its own order."""
    if fast_planarity.is_requested.get():
        if (rotation := fast_planarity.compiled_rotation(numbered_neighbors(graph))) is None:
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
