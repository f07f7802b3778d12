"""Plane embeddings, as rotation systems on the vertices 0, 1, ..., and their faces."""

from collections.abc import Iterator
from typing import Any, cast

import networkx as nx

from certify.formats.errors import InputError
from reference.graphs.basics import Graph

Rotation = list[list[int]]  # each vertex's neighbors, in clockwise order


class NotPlanarError(InputError):
    """The construction needs a planar graph."""


def require_planar(graph: Graph) -> "nx.PlanarEmbedding[Any]":
    is_planar, embedding = nx.check_planarity(graph)
    if not is_planar:
        raise NotPlanarError("the graph is not planar")
    return cast("nx.PlanarEmbedding[Any]", embedding)


def planar_rotation(graph: Graph) -> Rotation:
    """An embedding of the graph less its loops, with the vertices numbered in its own order."""
    embedding = require_planar(graph)
    index = {vertex: position for position, vertex in enumerate(graph)}
    return [[index[other] for other in embedding.neighbors_cw_order(vertex)] for vertex in graph]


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
