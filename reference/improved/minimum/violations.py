"""Violated sets: connected, with at most p colors, and none of them unique."""

from collections.abc import Iterator, Sequence

from reference.improved.minimum.clock import Clock


def members(vertices: int) -> Iterator[int]:
    while vertices:
        lowest = vertices & -vertices
        yield lowest.bit_length() - 1
        vertices ^= lowest


class Violations:
    """Finds them in partial colorings, which are given as lists of color classes."""

    def __init__(self, neighbors: Sequence[int], p: int, clock: Clock) -> None:
        self.neighbors = neighbors
        self.p = p
        self.clock = clock

    def on_adding(self, v: int, color: int, classes: Sequence[int]) -> int:
        """A set that a p-centered coloring would violate if v joined it, or else 0."""
        own, root = classes[color], 1 << v
        if clash := own & self.neighbors[v]:
            return root | clash & -clash
        if not own or self.p == 1:
            return 0
        others = [each for each in classes if each & (each - 1) and each != own]
        return self._grow(v, [own | root], others) if others else 0

    def minimal(self, v: int, color: int, classes: Sequence[int], violated: int) -> int:
        """Shrink an answer of `on_adding`. A smaller set rules out more colorings."""
        joined = [each | 1 << v if at == color else each for at, each in enumerate(classes)]
        for u in members(violated ^ 1 << v):
            if violated.bit_count() <= 4:  # the least there is in a proper coloring
                break
            if violated >> u & 1:
                violated = self._core(v, violated ^ 1 << u, joined) or violated
        return violated

    def _grow(self, v: int, own: list[int], others: list[int]) -> int:
        """Try each way to extend v's component by a further color, up to p of them."""
        stack = [(own, others)]
        while stack:
            self.clock.poll()
            chosen, others = stack.pop()
            if len(chosen) + len(others) <= self.p:
                chosen, others = chosen + others, []
            border = 0
            if others and len(chosen) < self.p:
                _, border = self._component(v, sum(chosen))
            touching = [each for each in others if each & border]
            if not touching and (core := self._core(v, sum(chosen), chosen)):
                return core
            for each in touching:
                others = [other for other in others if other != each]
                stack.append(([*chosen, each], others))
        return 0

    def _core(self, v: int, vertices: int, classes: Sequence[int]) -> int:
        """Peel off unique colors, which no violated set holds, until v goes or none is left."""
        while True:
            component, _ = self._component(v, vertices)
            vertices = component
            for each in classes:
                inside = each & component
                if not inside & (inside - 1):
                    vertices ^= inside
            if not vertices >> v & 1:
                return 0
            if vertices == component:
                return component

    def _component(self, v: int, vertices: int) -> tuple[int, int]:
        """That of v among the vertices, and all neighbors of its members."""
        neighbors = self.neighbors
        done, border = 1 << v, neighbors[v]
        while waiting := border & vertices & ~done:
            done |= waiting
            while waiting:
                u = waiting.bit_length() - 1
                border |= neighbors[u]
                waiting ^= 1 << u
        return done, border
