"""A plane graph as arrays over its half-edges."""

from array import array
from collections.abc import Iterator
from itertools import accumulate, chain, compress, pairwise
from operator import ne

from reference.graphs.planar_embedding import Rotation

_LEAST_HUB_DEGREE = 24


class HalfEdges:
    """Those that leave v are numbered from `first[v]` on, in the order of its rotation."""

    def __init__(self, rotation: Rotation) -> None:
        self.first = first = array("i", accumulate(map(len, rotation), initial=0))
        self.head = array("i", chain.from_iterable(rotation))
        self.twin = twin = array("i", [0]) * len(self.head)
        tables = [
            around if len(around) < _LEAST_HUB_DEGREE else _Hub(around) for around in rotation
        ]
        for u, around in enumerate(rotation):
            for half, v in enumerate(around, first[u]):
                if u < v:
                    twin[half] = back = first[v] + tables[v].index(u)
                    twin[back] = half
        clockwise = array("i", range(1, len(self.head) + 1))
        for start, end in pairwise(first):
            if start < end:
                clockwise[end - 1] = start
        # The next half-edge around the face on the left.
        self.following = array("i", map(clockwise.__getitem__, self.twin))

    def other_faces(self) -> Iterator[list[int]]:
        """The walk around each face that is no triangle."""
        following = self.following
        step = following.__getitem__
        halves = range(len(following))
        seen: set[int] = set()
        for half in compress(halves, map(ne, map(step, map(step, following)), halves)):
            walk = []
            while half not in seen:
                seen.add(half)
                walk.append(self.head[half])
                half = following[half]
            if walk:
                yield walk


class _Hub:
    """Finds a neighbor's place without a scan, which would take quadratic time in all."""

    def __init__(self, around: list[int]) -> None:
        self.index = {v: place for place, v in enumerate(around)}.__getitem__
