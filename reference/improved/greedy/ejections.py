"""Local search: empty the smallest color class, and let its vertices push others out."""

from collections import deque
from contextlib import suppress
from math import inf
from random import Random

from reference import progress
from reference.improved.greedy.first_fit import MOST_WORK_AT_A_VERTEX, Spacing
from reference.improved.greedy.local_test import ByColorSets, ByPeeling
from reference.improved.greedy.partial import UNCOLORED, Adjacency, OutOfWork, PartialColoring

_PRICE_OF_AN_EDGE = 0.3
_WORK_SHOWN_AS_A_STEP = 2_000


class EjectionSearch:
    """A waiting vertex takes the color whose rivals are the cheapest to uncolor, and they wait.

    Its own price then rises, so that the hard vertices settle and the easy ones make room.
    """

    def __init__(
        self, neighbors: Adjacency, p: int, start: list[int], spacing: Spacing, random: Random
    ) -> None:
        self.best = start  # the last complete coloring
        self.color_count = len(set(start))
        self._partial = PartialColoring(neighbors, p, start)
        self._spacing = spacing
        self._random = random
        self._waiting: deque[int] = deque()
        self._price: list[float] = []

    def run(self, work: int, fewest_colors: int) -> None:
        """Go on until the work is spent, or the colors are known to be the fewest."""
        partial = self._partial
        begin, shown = partial.work, 0
        with progress.task("Saving colors", work // _WORK_SHOWN_AS_A_STEP, "steps") as advance:
            while partial.work < begin + work and self.color_count > fewest_colors:
                if not self._waiting:
                    self._empty_smallest_class()
                self._place(self._waiting.popleft())
                if not self._waiting:
                    self.best = list(partial.color_of)
                    self.color_count = len(partial.class_sizes)
                steps = min(partial.work - begin, work) // _WORK_SHOWN_AS_A_STEP
                advance(steps - shown)
                shown = steps

    def _empty_smallest_class(self) -> None:
        partial = self._partial
        smallest = min(partial.class_sizes, key=partial.class_sizes.__getitem__)
        self._waiting.extend(v for v, color in enumerate(partial.color_of) if color == smallest)
        for v in self._waiting:
            partial.erase(v)
        self._price = [1 + _PRICE_OF_AN_EDGE * len(around) for around in partial.neighbors]
        partial.work += 3 * len(self._price)

    def _place(self, v: int) -> None:
        partial = self._partial
        partial.work_limit = partial.work + MOST_WORK_AT_A_VERTEX
        has_few_colors = len(partial.class_sizes) <= partial.p
        test = ByPeeling(partial, v) if has_few_colors else ByColorSets(partial, v)
        chosen, least = UNCOLORED, inf
        ejected: list[int] = []
        with suppress(OutOfWork):
            for color in self._spacing.arrange(partial, v):
                price, rivals = self._clearing(test, color, least)
                if price < least:
                    chosen, least, ejected = color, price, rivals
                    if not rivals:
                        break
        if chosen == UNCOLORED:
            self._waiting.append(v)
            return
        partial.assign(v, chosen)  # first, so that the class never vanishes
        for u in ejected:
            partial.erase(u)
        if ejected:
            self._waiting.extend(ejected)
            self._price[v] += 1 + self._random.random()

    def _clearing(
        self, test: ByColorSets | ByPeeling, color: int, too_much: float
    ) -> tuple[float, list[int]]:
        """Rivals whose leaving frees the color, and their price. It stops at `too_much`."""
        color_of = self._partial.color_of
        price, leaving = 0.0, []
        try:
            for rivals in test.violations(color):
                cheapest = min(rivals, key=self._price.__getitem__)
                leaving.append(cheapest)
                color_of[cheapest] = UNCOLORED
                price += self._price[cheapest]
                if price >= too_much:
                    break
        finally:
            for u in leaving:
                color_of[u] = color
        return price, leaving
