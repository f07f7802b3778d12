"""The fields that kinds and steps share, with each vertex replaced by its index."""

import operator
from collections.abc import Iterable, Sequence
from typing import Any

from certify.schema import base, surfaces
from reference.graphs.basics import Edge, Graph, Vertex
from reference.graphs.embedding import Embedding
from reference.graphs.near_embedding import NearEmbedding, Vortex
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.results.partitions import DistanceWitness


def integers(numbers: Iterable[int]) -> list[int]:
    """The schema takes only plain ints, and callers may hold NumPy's."""
    return list(map(operator.index, numbers))


def parents(tree: TreeDecomposition) -> list[int | None]:
    return [None if parent is None else operator.index(parent) for parent in tree.parents]


class Indexing:
    def __init__(self, graph: Graph) -> None:
        self.index = {vertex: position for position, vertex in enumerate(graph)}

    def vertices(self, vertices: Iterable[Vertex]) -> list[int]:
        return list(map(self.index.__getitem__, vertices))

    def lists(self, lists: Iterable[Iterable[Vertex] | Edge]) -> list[list[int]]:
        return list(map(self.vertices, lists))

    def tree(self, tree: TreeDecomposition) -> dict[str, Any]:
        return {"bags": list(map(sorted, self.lists(tree.bags))), "parents": parents(tree)}

    def witnesses(self, witnesses: Sequence[DistanceWitness]) -> list[base.DistanceWitness]:
        return [
            base.DistanceWitness(
                vertices=self.vertices(witness.values),
                values=integers(witness.values.values()),
                parts=integers(witness.parts),
            )
            for witness in witnesses
        ]

    def embedding(self, embedding: Embedding, order: Iterable[Vertex]) -> dict[str, Any]:
        """The rotations follow `order`, and are empty for the vertices that are not drawn."""
        return {
            "rotations": self.lists(embedding.rotations.get(vertex, ()) for vertex in order),
            "twisted": sorted(self.lists(embedding.twisted)),
        }

    def drawing(self, near: NearEmbedding, order: Iterable[Vertex]) -> dict[str, Any]:
        """The vortices and the embedding. Until the next call, these hubs have indices too."""
        self.index.update((vortex.hub, -1 - at) for at, vortex in enumerate(near.vortices))
        vortices = list(map(self._vortex, near.vortices))
        return {"vortices": vortices, **self.embedding(near.embedding, order)}

    def near_embedding(self, near: NearEmbedding, order: Iterable[Vertex]) -> dict[str, Any]:
        return {"apices": sorted(self.vertices(near.apices)), **self.drawing(near, order)}

    def _vortex(self, vortex: Vortex) -> surfaces.Vortex:
        bags = list(map(sorted, self.lists(vortex.bags)))
        return surfaces.Vortex(boundary=self.vertices(vortex.boundary), bags=bags)
