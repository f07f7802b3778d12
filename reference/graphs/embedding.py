"""Embeddings in surfaces, orientable or not, as rotation systems with edge signs."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import networkx as nx

from certify.formats.embedded.faces import NoSurface, RotationSystem, glue_faces
from certify.formats.errors import InputError
from certify.formats.named_graph import require_undirected
from reference.graphs.basics import Edge, Graph, Vertex, components_within, misfit, spanning_forest


@dataclass(frozen=True)
class Embedding:
    """Each vertex's neighbors in cyclic order, and the edges of sign -1.

    Each component lies in a surface of its own, in which all its faces are disks.
    """

    rotations: Mapping[Any, Sequence[Vertex]]
    twisted: Collection[Edge] = ()

    @classmethod
    def from_faces(cls, faces: Iterable[Sequence[Vertex]]) -> Embedding:
        """Glue closed walks, in either direction, along their common edges; cap the boundary."""
        index: dict[Vertex, int] = {}
        walks = [[index.setdefault(vertex, len(index)) for vertex in face] for face in faces]
        vertices = list(index)
        try:
            return named_embedding(glue_faces(len(vertices), walks), vertices)
        except NoSurface as fault:
            noun = "vertex" if len(fault.vertices) == 1 else "edge between"
            at = " and ".join(repr(vertices[number]) for number in fault.vertices)
            cause = f"the faces form no surface: the {noun} {at} {fault.cause}"
            raise InputError(f"{cause} (face {fault.face})") from None

    def to_graph(self) -> Graph:
        graph: Graph = nx.empty_graph(list(self.rotations))
        graph.add_edges_from((u, v) for u, around in self.rotations.items() for v in around)
        return graph

    def faces(self) -> list[list[Vertex]]:
        """The closed walk around each face. Walks may repeat vertices and edges."""
        return list(self._face_walks())

    @cached_property
    def euler_genus(self) -> int:
        """2 - V + E - F, summed over the components."""
        edge_count = sum(map(len, self.rotations.values())) // 2
        component_count = len(components_within(self.rotations, self.rotations))
        return 2 * component_count - len(self.rotations) + edge_count - len(self.faces())

    @property
    def orientable(self) -> bool:
        return not straightened(self).twisted

    @cached_property
    def twisted_darts(self) -> set[Edge]:
        """The twisted edges, both ways round."""
        return {dart for u, v in self.twisted for dart in ((u, v), (v, u))}

    def _face_walks(self) -> Iterator[list[Vertex]]:
        rotations, twisted = self.rotations, self.twisted_darts
        place = {u: {v: at for at, v in enumerate(around)} for u, around in rotations.items()}
        # Corner i lies between the edges i and i + 1, and belongs to exactly one face.
        traced = {u: [False] * len(around) for u, around in rotations.items()}
        for start, around in rotations.items():
            if not around:
                yield [start]
            for first in range(len(around)):
                walk = []
                u, at, turn = start, first, 1
                while not traced[u][corner := at if turn == 1 else at - 1]:
                    traced[u][corner] = True
                    walk.append(u)
                    v = rotations[u][(at + turn) % len(rotations[u])]
                    if (u, v) in twisted:
                        turn = -turn
                    u, at = v, place[v][u]
                if walk:
                    yield walk


def named_embedding(system: RotationSystem, vertices: Sequence[Vertex]) -> Embedding:
    """An embedding on 0, 1, ..., carried over to `vertices`."""
    return Embedding(
        {
            vertex: [vertices[other] for other in around]
            for vertex, around in zip(vertices, system.rotations, strict=True)
        },
        [(vertices[u], vertices[v]) for u, v in system.twisted],
    )


def with_twisted_darts(
    rotations: Mapping[Any, Sequence[Vertex]], darts: Collection[Edge]
) -> Embedding:
    """The embedding whose twisted edges are those with a dart in `darts`, each listed once."""
    twisted = []
    if darts:
        done = set()
        for u, around in rotations.items():
            done.add(u)
            twisted += [
                (u, v) for v in around if v not in done and ((u, v) in darts or (v, u) in darts)
            ]
    return Embedding(rotations, twisted)


def flipped(embedding: Embedding, vertices: Collection[Vertex]) -> Embedding:
    """Reverse these vertices' rotations and the signs of their edges, which changes no face."""
    if not vertices:
        return embedding
    rotations = {
        u: around[::-1] if u in vertices else around for u, around in embedding.rotations.items()
    }
    darts = {
        (u, v)
        for u, around in rotations.items()
        for v in around
        if ((u, v) in embedding.twisted_darts) ^ (u in vertices) ^ (v in vertices)
    }
    return with_twisted_darts(rotations, darts)


def straightened(embedding: Embedding) -> Embedding:
    """The same faces, with no twisted edge left in any orientable component."""
    if not embedding.twisted:
        return embedding
    odd: set[Vertex] = set()  # their paths to a root are twisted
    for v, parent in spanning_forest(embedding.rotations, embedding.rotations).items():
        if (parent in odd) != ((parent, v) in embedding.twisted_darts):
            odd.add(v)
    return flipped(embedding, odd)


def require_rotation_system(embedding: object) -> Embedding:
    if not isinstance(embedding, Embedding) or not isinstance(embedding.rotations, Mapping):
        cause = f"expected an Embedding of a mapping of rotations, not a {type(embedding).__name__}"
        raise InputError(f"{cause}; Embedding(planar.get_data()) converts one of networkx's")
    listed = {u: set(around) for u, around in embedding.rotations.items()}
    for u, around in embedding.rotations.items():
        if len(listed[u]) < len(around) or u in listed[u]:
            raise misfit("embedding.rotation", f"that of {u!r} repeats a vertex")
        for v in around:
            if u not in listed.get(v, ()):
                raise misfit("embedding.rotation", f"{u!r} lists {v!r}, which does not list it")
    seen = set()
    for u, v in embedding.twisted:
        if v not in listed.get(u, ()) or (u, v) in seen:
            raise misfit("embedding.twisted", f"the pair {u!r}, {v!r} is no edge, or is repeated")
        seen |= {(u, v), (v, u)}
    return embedding


def require_embedding(graph: Graph, embedding: Embedding) -> None:
    require_undirected(graph)
    rotations = require_rotation_system(embedding).rotations
    for u in rotations:
        if u not in graph:
            raise misfit("embedding.rotation-count", f"{u!r} is not in the graph")
    for u in graph:
        if u not in rotations:
            raise misfit("embedding.rotation-count", f"the vertex {u!r} has no rotation")
        if set(rotations[u]) != set(graph.adj[u]) - {u}:
            raise misfit("embedding.rotation", f"that of {u!r} is not its neighbors in the graph")
