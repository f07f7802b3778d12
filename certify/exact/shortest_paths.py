"""Whether paths are shortest, where no witness says so."""

from collections.abc import Sequence

from certify.core.graph import Graph, distances
from certify.core.outcome import Budget
from certify.exact.traversal import path_to_root


def find_shortcut(
    graph: Graph, paths: Sequence[Sequence[int]], budget: Budget
) -> tuple[int, list[int]] | None:
    """The index of a path that is no geodesic, and a shortest path between its ends."""
    long = [index for index, path in enumerate(paths) if len(path) > 2]
    if not long:
        return None
    # A layering proves each path that leads straight away from its root. The longest path's ends
    # are likely roots, and the paths that they prove are the costliest to search.
    longest = max(paths, key=len)
    budget.poll()
    layerings = [distances(graph, [end]) for end in (longest[0], longest[-1])]
    for index in long:
        first, last, length = paths[index][0], paths[index][-1], len(paths[index]) - 1
        if any(first in each and abs(each[first] - each[last]) == length for each in layerings):
            continue
        if (shorter := _path_within(graph, first, last, length - 1, budget)) is not None:
            return index, shorter
    return None


class _Ball:
    def __init__(self, graph: Graph, center: int) -> None:
        self._graph = graph
        self.parent = {center: center}
        self.rim = [center]
        self.cost = len(graph[center])  # of growing by one

    def grow(self) -> None:
        inner, self.rim = self.rim, []
        for vertex in inner:
            for neighbor in self._graph[vertex]:
                if neighbor not in self.parent:
                    self.parent[neighbor] = vertex
                    self.rim.append(neighbor)
        self.cost = sum(len(self._graph[vertex]) for vertex in self.rim)


def _path_within(
    graph: Graph, first: int, last: int, most_edges: int, budget: Budget
) -> list[int] | None:
    """Two balls meet once their radii add up to the distance. Growing the cheaper spares hubs."""
    near, far = _Ball(graph, first), _Ball(graph, last)
    for _ in range(most_edges):
        budget.poll()
        growing, other = (near, far) if near.cost <= far.cost else (far, near)
        growing.grow()
        for vertex in growing.rim:
            if vertex in other.parent:
                return (
                    path_to_root(near.parent, vertex)[::-1] + path_to_root(far.parent, vertex)[1:]
                )
    return None
