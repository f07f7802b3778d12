"""The color sets that could hold the pattern, grown one pattern vertex at a time."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from itertools import chain
from typing import TypeAlias

from reference.improved.greedy.orders import tight_order

Adjacency: TypeAlias = Mapping[int, Collection[int]]
Candidates: TypeAlias = dict[int, set[int]]  # for a pattern vertex, where it may go

# Filtering to the end can take a round for each vertex. It goes on while it removes this share.
_WORTH_ANOTHER_ROUND = 0.1


class ColorSets:
    """Gives each pattern vertex a color, and keeps the candidates whose neighbors fit.

    Some copy of the pattern within `candidates`, if there is any, is within one of the results.
    """

    def __init__(
        self,
        pattern: Adjacency,
        host: Adjacency,
        color_of: Mapping[int, int],
        candidates: Candidates,
    ) -> None:
        self._pattern, self._host = pattern, host
        self._color_of, self._candidates = color_of, candidates
        self._order = tight_order(pattern, pattern)  # it closes cycles early
        self._twin_before = _twins(pattern, self._order, candidates)

    def __iter__(self) -> Iterator[Candidates]:
        stack = [self._extensions({}, {})]
        while stack:
            if (extended := next(stack[-1], None)) is None:
                stack.pop()
            elif len(stack) == len(self._order):
                yield extended[1]
            else:
                stack.append(self._extensions(*extended))

    def _extensions(
        self, colors: dict[int, int], kept: Candidates
    ) -> Iterator[tuple[dict[int, int], Candidates]]:
        w = self._order[len(colors)]
        by_color: dict[int, set[int]] = {}
        for v in self._beside(w, kept):
            by_color.setdefault(self._color_of[v], set()).add(v)
        # Twins can swap places, so one order of their colors is enough.
        least = colors[self._twin_before[w]] if w in self._twin_before else 0
        uses = Counter(colors.values())
        # New colors first: they keep the vertices apart, so a copy tends to show sooner.
        for color in sorted(by_color, key=lambda color: (uses[color], color)):
            if color >= least:
                wider, narrowed = {**colors, w: color}, {**kept, w: by_color[color]}
                if self._narrow(w, wider, narrowed) and self._keeps_apart(wider, narrowed):
                    yield wider, narrowed

    def _beside(self, w: int, kept: Candidates) -> set[int]:
        """The candidates of w that touch those of each of its colored neighbors."""
        host, found = self._host, self._candidates[w]
        anchors = [kept[x] for x in self._pattern[w] if x in kept]
        anchors.sort(key=lambda vertices: sum(map(len, map(host.__getitem__, vertices))))
        if anchors:
            found = found.intersection(chain.from_iterable(map(host.__getitem__, anchors[0])))
        for vertices in anchors[1:]:
            found = {v for v in found if not vertices.isdisjoint(host[v])}
        return found

    def _narrow(self, newest: int, colors: dict[int, int], kept: Candidates) -> bool:
        """Drop candidates that lack neighbors in the right places. False if none remains."""
        host, changed = self._host, {newest: None}
        while changed:
            x = next(iter(changed))
            del changed[x]
            for w in self._pattern[x]:
                if w not in kept:
                    continue
                # The neighbors of w that share x's color need that many different vertices.
                alike = [kept[y] for y in self._pattern[w] if colors.get(y) == colors[x]]
                left = {v for v in kept[w] if not kept[x].isdisjoint(host[v])}
                if len(alike) > 1:
                    union = set().union(*alike)
                    left = {v for v in left if len(union.intersection(host[v])) >= len(alike)}
                if not left:
                    return False
                if len(left) <= (1 - _WORTH_ANOTHER_ROUND) * len(kept[w]):
                    changed[w] = None
                kept[w] = left
        return True

    @staticmethod
    def _keeps_apart(colors: dict[int, int], kept: Candidates) -> bool:
        """Whether the vertices that share a color could all go to different places."""
        sharing: dict[int, list[set[int]]] = {}
        for w, color in colors.items():
            sharing.setdefault(color, []).append(kept[w])
        for alike in sharing.values():
            union: set[int] = set()
            for needed, vertices in enumerate(sorted(alike, key=len), 1):
                if len(vertices) >= len(alike):
                    break
                union |= vertices
                if len(union) < needed:
                    return False
        return True


def _twins(pattern: Adjacency, order: list[int], candidates: Candidates) -> dict[int, int]:
    """For each vertex, the last one before it with the same neighbors and candidates."""
    return {
        w: x
        for position, w in enumerate(order)
        for x in order[:position]
        if set(pattern[w]) - {x} == set(pattern[x]) - {w} and candidates[w] == candidates[x]
    }
