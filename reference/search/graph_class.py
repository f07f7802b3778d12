"""The class that a search is restricted to."""

from collections import Counter
from itertools import chain
from typing import NamedTuple

import networkx as nx

from certify.formats.named_graph import NamedGraph


class GraphClass(NamedTuple):
    planar: bool = False
    outerplanar: bool = False
    min_degree: int | None = None
    max_degree: int | None = None

    def holds(self, graph: NamedGraph) -> bool:
        size, edges = len(graph.lazy_names), list(graph.edges)
        if self.min_degree is not None or self.max_degree is not None:
            counts = Counter(chain.from_iterable(edges))
            most = size if self.max_degree is None else self.max_degree
            if not all((self.min_degree or 0) <= counts[v] <= most for v in range(size)):
                return False
        if self.outerplanar:  # just if it stays planar with a vertex joined to all
            return _is_planar(size + 1, edges + [(v, size) for v in range(size)])
        return not self.planar or _is_planar(size, edges)


def _is_planar(size: int, edges: list[tuple[int, int]]) -> bool:
    if len(edges) < 9:  # K3,3 has nine
        return True
    return len(edges) <= 3 * size - 6 and bool(nx.is_planar(nx.Graph(edges)))
