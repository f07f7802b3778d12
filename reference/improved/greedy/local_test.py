"""Which colors may an uncolored vertex v take? Two exact tests.

A violation is a connected set with at most p colors, none of them unique in it. There is none so
far, so a new one holds v and a rival: another vertex of the color that v takes.

`violations(color)` yields the rivals in one violation after another. A caller that goes on must
first uncolor one of them. Once it ends, v may take the color.
"""

from collections import Counter
from collections.abc import Iterator
from typing import TypeAlias

from reference.improved.greedy.partial import PartialColoring

_STEP_WORK = 20

# The component of v under some colors; these colors; those that it repeats; those not to be added.
_Region: TypeAlias = tuple[set[int], int, int, int]


class ByColorSets:
    """Grows the component of v a color at a time, and so meets each set of colors once.

    If there is a violation, then the component under exactly its colors is one too. Until it
    touches a rival, the growth is the same whatever color v takes, and is done once for all.
    """

    def __init__(self, partial: PartialColoring, v: int) -> None:
        self._partial = partial
        self._v = v
        self._contacts: list[tuple[int, _Region]] | None = None
        self._adjacent = 0  # the colors of the neighbors
        for u in partial.neighbors[v]:
            self._adjacent |= partial.color_of[u]
        partial.work += _STEP_WORK + len(partial.neighbors[v])

    def allows(self, color: int) -> bool:
        if color & self._adjacent:
            return False
        for region in self._regions_touching(color):
            if self._violation_from(region, color):
                return False
        return True

    def violations(self, color: int) -> Iterator[list[int]]:
        color_of = self._partial.color_of
        if color & self._adjacent:
            yield from ([u] for u in self._touching({self._v}, color))
            regions = [({self._v}, 0, 0, ~self._partial.shared)]
        else:
            regions = self._regions_touching(color)
        for region in regions:
            while violation := self._violation_from(region, color):
                yield [u for u in violation if color_of[u] == color]

    def _regions_touching(self, color: int) -> list[_Region]:
        if self._contacts is None:
            self._contacts = self._find_contacts()
        self._partial.spend(_STEP_WORK + len(self._contacts))
        return [region for touched, region in self._contacts if touched & color]

    def _find_contacts(self) -> list[tuple[int, _Region]]:
        """The regions of fewer than p colors, each with the colors that it is first to touch."""
        most = self._partial.p - 1
        contacts: list[tuple[int, _Region]] = []
        queue = [({self._v}, 0, 0, ~self._partial.shared, self._adjacent)] if most else []
        for component, colors, repeated, barred, touched in queue:
            goes_on = colors.bit_count() + 1 < most
            for color, starts in self._rim(component, barred).items():
                barred |= color
                wider, again, beyond = self._widen(component, starts, colors | color)
                again |= repeated | color if len(starts) > 1 else repeated
                if beyond & ~touched:
                    contacts.append((beyond & ~touched, (wider, colors | color, again, barred)))
                if goes_on:
                    queue.append((wider, colors | color, again, barred, touched | beyond))
        return contacts

    def _violation_from(self, region: _Region, own: int) -> set[int] | None:
        component, colors, repeated, barred = region
        rivals = self._touching(component, own)
        stack = [(component, rivals, colors | own, repeated | own * bool(rivals), barred | own)]
        while stack:
            component, starts, colors, repeated, barred = stack.pop()
            component, again, _ = self._widen(component, starts, colors)
            repeated |= again
            if repeated == colors:
                return component
            if colors.bit_count() < self._partial.p:
                for color, starts in self._rim(component, barred).items():
                    barred |= color
                    again = repeated | color if len(starts) > 1 else repeated
                    stack.append((component, starts, colors | color, again, barred))
        return None

    def _touching(self, component: set[int], color: int) -> set[int]:
        return self._rim(component, ~color).get(color, set())

    def _rim(self, component: set[int], barred: int) -> dict[int, set[int]]:
        """The neighbors of the component, by color."""
        neighbors, color_of = self._partial.neighbors, self._partial.color_of
        rim: dict[int, set[int]] = {}
        wanted, work = ~barred, _STEP_WORK
        for u in component:
            work += len(neighbors[u])
            for w in neighbors[u]:
                if color := color_of[w] & wanted:
                    if color in rim:
                        rim[color].add(w)
                    else:
                        rim[color] = {w}
        self._partial.spend(work)
        return rim

    def _widen(
        self, component: set[int], starts: set[int], colors: int
    ) -> tuple[set[int], int, int]:
        """The component once `starts` join it, the colors found past them, the others touched."""
        neighbors, color_of = self._partial.neighbors, self._partial.color_of
        reached, queue = component | starts, list(starts)
        found = touched = 0
        work = _STEP_WORK + len(reached) // 4
        for u in queue:
            work += len(neighbors[u])
            for w in neighbors[u]:
                color = color_of[w]
                if not color & colors:
                    touched |= color
                elif w not in reached:
                    reached.add(w)
                    queue.append(w)
                    found |= color
        self._partial.spend(work)
        return reached, found, touched


class ByPeeling:
    """Peels unique colors off the whole component of v. Exact if there are at most p colors."""

    def __init__(self, partial: PartialColoring, v: int) -> None:
        self._partial = partial
        self._v = v

    def violations(self, color: int) -> Iterator[list[int]]:
        while rivals := self._rivals_left(color):
            yield rivals

    def _rivals_left(self, own: int) -> list[int]:
        color_of = self._partial.color_of
        colors = self._partial.shared | own
        while True:
            others = self._others_under(colors)
            counts = Counter(color_of[u] for u in others)
            if own not in counts:
                return []
            counts[own] += 1
            if 1 not in counts.values():
                return [u for u in others if color_of[u] == own]
            colors = sum(color for color, count in counts.items() if count > 1)

    def _others_under(self, colors: int) -> list[int]:
        neighbors, color_of = self._partial.neighbors, self._partial.color_of
        reached, queue, work = {self._v}, [self._v], 3 * _STEP_WORK
        for u in queue:
            work += 4 + len(neighbors[u])
            for w in neighbors[u]:
                if color_of[w] & colors and w not in reached:
                    reached.add(w)
                    queue.append(w)
        self._partial.spend(work)
        return queue[1:]
