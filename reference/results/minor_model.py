"""The proof that a pattern is a minor."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from reference.graphs.basics import Graph, Vertex


@dataclass(frozen=True)
class MinorModel:
    pattern: Graph
    branch_sets: Mapping[Any, Collection[Vertex]]  # for each vertex of the pattern
