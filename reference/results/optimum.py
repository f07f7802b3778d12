"""The least depth or width of a graph."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from reference.graphs.basics import Vertex
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.results.treedepth_forest import TreedepthForest


@dataclass(frozen=True)
class Optimum:
    """The optimum lies from `lower` to `upper`. They differ if the time ran out."""

    best: TreedepthForest | TreeDecomposition  # its depth or width is `upper`
    lower: int
    upper: int
    proof: object = field(repr=False)  # of `lower`, as in a certificate with these vertices
    vertices: Sequence[Vertex] = field(repr=False)

    @property
    def minimum(self) -> int | None:
        return self.lower if self.lower == self.upper else None
