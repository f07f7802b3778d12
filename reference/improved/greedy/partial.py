"""A coloring under construction, with a count of the work spent on it."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from math import inf
from typing import TypeAlias

Adjacency: TypeAlias = Sequence[Collection[int]]

UNCOLORED = 0
_WIDEST_BALL = 100
_FADING = 0.2


class OutOfWork(Exception):
    """A test reached the limit that was set for it, and decided nothing."""


class PartialColoring:
    """Its users keep it p-centered on the colored vertices. Vertices count from 0.

    A color is a power of two, so that a set of colors is their sum.
    A unit of work is about one look at a neighbor.
    """

    def __init__(self, neighbors: Adjacency, p: int, colors: Iterable[int] | None = None) -> None:
        self.neighbors = neighbors
        self.p = p
        self.color_of = [UNCOLORED] * len(neighbors)
        self.class_sizes: Counter[int] = Counter()
        self.shared = 0  # the colors of two vertices or more: no other is in a violation
        self.work = 0
        self.work_limit = inf
        for v, color in enumerate(colors or ()):
            self.assign(v, color)

    def assign(self, v: int, color: int) -> None:
        self.color_of[v] = color
        self.class_sizes[color] += 1
        if self.class_sizes[color] == 2:
            self.shared |= color

    def erase(self, v: int) -> None:
        color = self.color_of[v]
        self.color_of[v] = UNCOLORED
        self.class_sizes[color] -= 1
        if self.class_sizes[color] == 1:
            self.shared ^= color
        elif self.class_sizes[color] == 0:
            del self.class_sizes[color]

    def spend(self, work: int) -> None:
        self.work += work
        if self.work > self.work_limit:
            raise OutOfWork

    def crowding(self, v: int, radius: int) -> dict[int, float]:
        """How much there is of each color near v, with far vertices counting for less."""
        neighbors, color_of = self.neighbors, self.color_of
        crowd: dict[int, float] = {}
        reached, layer, weight = {v}, [v], 1.0
        for _ in range(radius):
            inner, layer = layer, []
            for u in inner:
                if len(reached) > _WIDEST_BALL or len(neighbors[u]) > _WIDEST_BALL:
                    continue
                self.work += 3 * len(neighbors[u])
                for w in neighbors[u]:
                    if w not in reached:
                        reached.add(w)
                        layer.append(w)
                        crowd[color_of[w]] = crowd.get(color_of[w], 0) + weight
            weight *= _FADING
        return crowd
