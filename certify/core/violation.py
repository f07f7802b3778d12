"""The definition: a coloring is p-centered unless some vertex set violates it."""

from collections import Counter
from collections.abc import Mapping, Set

from certify.core.graph import Graph, distances, induced


def is_violation(graph: Graph, colors: Mapping[int, int], p: int, vertices: Set[int]) -> bool:
    """Whether the set is non-empty and connected, with at most p colors, none of them unique."""
    counts = Counter(colors[vertex] for vertex in vertices)
    if not counts or len(counts) > p or 1 in counts.values():
        return False
    return len(distances(induced(graph, vertices), [min(vertices)])) == len(vertices)
