"""pi(v), the nearest vertex of the enclosing cycle, and Pi(v), a shortest path to it.

The cycle around v consists of vertices already in parts, and shields v from all others. So one
shortest-path forest, rooted at every vertex in a part, serves all cycles of the recursion.
A new part only shortens distances, and the news is spread only as far as a question needs.

The paper breaks ties towards the side of smaller index, to make all of Pi(v) lead to the same
side as v. Following one forest has that effect too.
"""

from collections.abc import Iterable, Sequence
from heapq import heappop, heappush


class NearestBoundary:
    def __init__(self, neighbors: Sequence[Sequence[int]]) -> None:
        """`neighbors` has the edges of G only: those added to G+ shorten nothing."""
        self._neighbors = neighbors
        self._distance = [len(neighbors)] * len(neighbors)  # upper bounds, until settled
        self._foot = list(range(len(neighbors)))
        self._towards_foot = list(range(len(neighbors)))
        # By distance, the vertices that came closer and have not told their neighbors yet.
        self._untold: dict[int, list[int]] = {}
        self._untold_distances: list[int] = []  # its keys, as a heap

    def add_boundary(self, vertices: Iterable[int]) -> None:
        untold = self._untold_at(0)
        for vertex in vertices:
            self._distance[vertex] = 0
            self._foot[vertex] = vertex
            untold.append(vertex)

    def foot(self, vertex: int) -> int:
        """pi(v). Once asked, it and Pi(v) stay the same until the boundary grows."""
        while self._untold_distances and self._untold_distances[0] + 1 < self._distance[vertex]:
            self._spread(heappop(self._untold_distances))
        return self._foot[vertex]

    def leg(self, vertex: int) -> list[int]:
        """Pi(v) from v on, without its last vertex pi(v). Empty if v is on the boundary."""
        foot = self.foot(vertex)
        path = []
        while vertex != foot:
            path.append(vertex)
            vertex = self._towards_foot[vertex]
        return path

    def _spread(self, level: int) -> None:
        """One level of breadth-first search, into the vertices that it brings closer."""
        distance, foot, towards_foot = self._distance, self._foot, self._towards_foot
        further = level + 1
        improved = []
        for vertex in self._untold.pop(level):
            if distance[vertex] == level:
                for neighbor in self._neighbors[vertex]:
                    if distance[neighbor] > further:
                        distance[neighbor] = further
                        foot[neighbor] = foot[vertex]
                        towards_foot[neighbor] = vertex
                        improved.append(neighbor)
        if improved:
            self._untold_at(further).extend(improved)

    def _untold_at(self, level: int) -> list[int]:
        if level not in self._untold:
            self._untold[level] = []
            heappush(self._untold_distances, level)
        return self._untold[level]
