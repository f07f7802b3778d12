"""Partitions into geodesics, and cut-graphs made of geodesics, with their evidence."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reference.graphs.basics import Edge, Vertex
from reference.graphs.embedding import Embedding
from reference.graphs.tree_decomposition import TreeDecomposition


@dataclass(frozen=True)
class DistanceWitness:
    """Proves paths shortest: it changes by at most 1 along every edge, and by each path's length
    between that path's ends."""

    values: Mapping[Vertex, int]  # 0 where absent
    parts: Sequence[int]  # the indices of the paths that it serves


@dataclass(frozen=True)
class GeodesicPartition:
    parts: Sequence[Sequence[Vertex]]  # shortest paths, each in order
    witnesses: Sequence[DistanceWitness]  # for the parts of three or more vertices
    decomposition: TreeDecomposition  # of the quotient, where a part's first vertex stands for it
    exceptional: Sequence[int] = ()  # the indices of the parts that the decomposition leaves out


@dataclass(frozen=True)
class LayeredPartition:
    parts: Sequence[Sequence[Vertex]]  # vertical paths one after another, each from its lower end
    layers: Mapping[Vertex, int]  # no edge skips one
    decomposition: TreeDecomposition  # of the quotient, where a part's first vertex stands for it


@dataclass(frozen=True)
class CutGraph:
    """K: cutting along it leaves one disk of each component's surface."""

    geodesics: Sequence[Sequence[Vertex]]  # shortest paths that partition its vertices
    edges: Sequence[Edge]
    witnesses: Sequence[DistanceWitness]
    embedding: Embedding
