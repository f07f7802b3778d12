"""A first guess at an embedding: short cycles, taken greedily while they fit together as faces."""

from collections.abc import Iterable, Sequence
from random import Random

from reference.graphs.planar_embedding import Rotation

NumberedEdge = tuple[int, int]

_LENGTHS = (3, 4, 5, 6, 8, 12)
_MOST_REACHED = 150  # by one search for a cycle; it keeps the guess linear in the graph


class ShortFaces:
    """`faces` has each edge at most twice, and at no vertex do they close up around too few edges.

    On a mesh whose faces are its shortest cycles, this finds them all.
    """

    def __init__(
        self, neighbors: Rotation, random: Random, required: Iterable[Sequence[int]] = ()
    ) -> None:
        self.faces: list[Sequence[int]] = []
        self.steps = 0
        # At each vertex, the edges that still have a free side: the other end of the fan of
        # faces that each one ends, or itself if it is in no face.
        self._fan_end = [{v: v for v in random.sample(near, len(near))} for near in neighbors]
        for face in required:
            self._add(face)

        edges = self.open_edges()
        random.shuffle(edges)
        # An edge in only two triangles leaves no choice, and rules out the separating ones.
        adjacent = [set(near) for near in neighbors]
        triangles = {(u, v): len(adjacent[u] & adjacent[v]) for u, v in edges}
        self.triangle_free = not self.faces and not any(triangles.values())
        edges.sort(key=triangles.__getitem__)
        for length in _LENGTHS:
            for u, v in edges:
                while v in self._fan_end[u] and (cycle := self._cycle_through(u, v, length)):
                    self._add(cycle)

    def open_edges(self) -> list[NumberedEdge]:
        """The edges in fewer than two faces."""
        return [(u, v) for u, ends in enumerate(self._fan_end) for v in ends if u < v]

    def loose_edges(self) -> list[NumberedEdge]:
        """The edges in no face."""
        return [(u, v) for u, v in self.open_edges() if self._fan_end[u][v] == v]

    def _may_turn(self, arriving: int, at: int, leaving: int) -> bool:
        ends = self._fan_end[at]
        return ends[arriving] != leaving or len(ends) == 2

    def _cycle_through(self, u: int, v: int, length: int) -> list[int] | None:
        fan_end = self._fan_end
        if len(fan_end[v]) > len(fan_end[u]):
            u, v = v, u
        previous = {u: u, v: u}
        newest = [v]
        for _ in range(length - 2):
            reached = []
            for x in newest:
                for y in fan_end[x]:
                    self.steps += 1
                    if y in previous or not self._may_turn(previous[x], x, y):
                        continue
                    previous[y] = x
                    if u in fan_end[y] and self._may_turn(x, y, u) and self._may_turn(y, u, v):
                        cycle = [y]
                        while cycle[-1] != u:
                            cycle.append(previous[cycle[-1]])
                        return cycle
                    if len(previous) > _MOST_REACHED:
                        return None
                    reached.append(y)
            newest = reached
        return None

    def _add(self, face: Sequence[int]) -> None:
        self.faces.append(face)
        for place, at in enumerate(face):
            ends, arriving = self._fan_end[at], face[place - 1]
            leaving = face[(place + 1) % len(face)]
            one, other = ends.pop(arriving), ends.pop(leaving)
            if one != leaving:
                ends[one], ends[other] = other, one
