"""The answer to whether a host holds a pattern."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from reference.graphs.basics import Graph, Vertex


@dataclass(frozen=True)
class SubgraphEmbedding:
    """True only if the pattern was found. The copy need not be induced."""

    pattern: Graph
    mapping: Mapping[Any, Vertex] | None  # from the pattern to the host; None if there is no copy

    def __bool__(self) -> bool:
        return self.mapping is not None
