"""The cheap attempt: first fit in the vertices' order, with a limited number of retreats.

It avoids violated sets: connected, with at most p colors, and none of them unique.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reference.improved.minimum.clock import Clock


def members(vertices: int) -> Iterator[int]:
    while vertices:
        lowest = vertices & -vertices
        yield lowest.bit_length() - 1
        vertices ^= lowest


class Violations:
    """Finds violated sets in partial colorings, which are given as lists of color classes."""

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


class Attempt(NamedTuple):
    """With neither a coloring nor a refutation, the effort ran out."""

    colors: list[int] | None = None
    is_refuted: bool = False


def backtrack(
    violations: Violations, color_count: int, retreats: int, met: dict[int, None] | None = None
) -> Attempt:
    """Colors are first used in ascending order, as in the formula.

    `met` collects the violated sets. After a refutation, they alone rule out every coloring.
    """
    size = len(violations.neighbors)
    classes = [0] * color_count
    colors: list[int] = []
    color = 0
    while (v := len(colors)) < size:
        if color < color_count and (color == 0 or classes[color - 1]):
            if violated := violations.on_adding(v, color, classes):
                if met is not None:
                    met[violations.minimal(v, color, classes, violated)] = None
                color += 1
            else:
                classes[color] |= 1 << v
                colors.append(color)
                color = 0
        elif not colors or (retreats := retreats - 1) < 0:
            return Attempt(is_refuted=not colors)
        else:
            violations.clock.poll()
            color = colors.pop()
            classes[color] ^= 1 << v - 1
            color += 1
    return Attempt(colors)
