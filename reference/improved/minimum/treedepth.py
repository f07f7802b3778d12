"""With at most p colors, a p-centered coloring is centered, and the question is treedepth."""

from collections.abc import Collection, Iterator, Sequence

from certify.core.outcome import Budget
from certify.exact.bounds import Bounds
from certify.exact.elimination import depths
from certify.exact.optimal_treedepth import narrow
from reference.improved.minimum.clock import Clock


class ClockBudget(Budget):
    """The checker's solvers poll this. It ends when the clock does."""

    clock = Clock()

    def poll(self) -> None:
        self.clock.poll()


class Treedepth:
    """One search on the whole graph, taken further as the questions need."""

    def __init__(self, neighbors: Sequence[Collection[int]], clock: Clock) -> None:
        self._neighbors, self._clock = neighbors, clock
        self._search: Iterator[Bounds] | None = None
        self.bounds: Bounds | None = None

    def decide(self, depth: int) -> Bounds:
        """Bounds that say whether the treedepth is at most `depth`."""
        if self._search is None:
            budget = ClockBudget()
            budget.clock = self._clock
            self._search = narrow(dict(enumerate(map(set, self._neighbors))), budget)
        while self.bounds is None or self.bounds.lower <= depth < self.bounds.upper:
            self.bounds = next(self._search)
        return self.bounds

    def colors(self) -> list[int]:
        """The depths in the best forest so far."""
        return [] if self.bounds is None else depths(self.bounds.answer["parents"])
