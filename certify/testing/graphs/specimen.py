"""A generated graph, with the evidence that it is in its class."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import networkx as nx

from certify.core.embedding import Drawing, Embedding, check_embedding
from certify.core.graph import Graph

Edge = tuple[int, int]  # the smaller end first


def edge(one: int, other: int) -> Edge:
    return (one, other) if one < other else (other, one)


@dataclass(frozen=True)
class Specimen:
    """On the vertices 0, 1, ... A class without embeddings has the rotations in any order."""

    rotations: tuple[tuple[int, ...], ...]
    twisted: frozenset[Edge] = frozenset()
    bags: tuple[frozenset[int], ...] = ()  # a tree decomposition, if the class needs one
    parents: tuple[int | None, ...] = ()  # each comes before its children

    @classmethod
    def from_edges(cls, order: int, edges: Iterable[Edge]) -> Specimen:
        """Drawn with the vertices on a circle, and the edges as chords."""
        neighbors: list[set[int]] = [set() for _ in range(order)]
        for one, other in edges:
            neighbors[one].add(other)
            neighbors[other].add(one)
        return cls(tuple(tuple(sorted(around)) for around in neighbors))

    @property
    def order(self) -> int:
        return len(self.rotations)

    @cached_property
    def edges(self) -> list[Edge]:
        return sorted((v, u) for v, around in enumerate(self.rotations) for u in around if v < u)

    def adjacency(self) -> Graph:
        return {vertex: set(around) for vertex, around in enumerate(self.rotations)}

    def to_networkx(self) -> nx.Graph[int]:
        graph: nx.Graph[int] = nx.Graph()
        graph.add_nodes_from(range(self.order))
        graph.add_edges_from(self.edges)
        return graph

    def drawing(self) -> Drawing:
        """The embedding, as the checker measures it."""
        return check_embedding(self.adjacency(), Embedding(self.rotations, sorted(self.twisted)))

    def faces(self) -> list[list[int]]:
        """As closed walks, which all turn the same way if no edge is twisted."""
        passed: set[tuple[int, int]] = set()  # corner i of a vertex follows entry i of its rotation
        walks = []
        for start, around in enumerate(self.rotations):
            for first in range(len(around)):
                vertex, corner, mirrored, walk = start, first, False, []
                while (vertex, corner) not in passed:
                    passed.add((vertex, corner))
                    walk.append(vertex)
                    here = self.rotations[vertex]
                    ahead = here[corner if mirrored else (corner + 1) % len(here)]
                    mirrored ^= edge(vertex, ahead) in self.twisted
                    there = self.rotations[ahead]
                    vertex, corner = ahead, (there.index(vertex) - mirrored) % len(there)
                if walk:
                    walks.append(walk)
        return walks

    def on_vertices(self, kept: Sequence[int]) -> Specimen:
        """The induced subgraph, in which `kept[i]` becomes vertex i."""
        new = {vertex: number for number, vertex in enumerate(kept)}
        return Specimen(
            tuple(tuple(new[u] for u in self.rotations[v] if u in new) for v in kept),
            frozenset(edge(new[u], new[v]) for u, v in self.twisted if u in new and v in new),
            tuple(frozenset(new[v] for v in bag if v in new) for bag in self.bags),
            self.parents,
        )
