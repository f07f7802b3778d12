"""Narrowing the interval that holds the minimum, from both ends."""

from collections.abc import Collection, Sequence
from contextlib import suppress

from certify.formats.errors import require_seconds
from reference.graphs.basics import Graph, Vertex, components_within, numbered_neighbors
from reference.improved.minimum.clock import Clock, OutOfTime
from reference.improved.minimum.piece import Piece, Refutation, tight_order
from reference.improved.minimum.start import starting_colors
from reference.results.coloring import numbered, require_instance
from reference.results.minimum_coloring import MinimumColoring

MOST_VERTICES = 3000  # of a larger component, only so many go into the lower bound
_FIRST_CONFLICTS = 2000
_MOST_FROM_ABOVE = 24  # so small a graph is mostly settled by refuting one number of colors


def minimum_coloring(graph: Graph, p: int, *, timeout: float | None = None) -> MinimumColoring:
    """A p-centered coloring with the fewest colors or, after `timeout` seconds, an interval."""
    return minimum_within(graph, require_instance(graph, p), Clock(require_seconds(timeout)))


def minimum_within(graph: Graph, p: int, clock: Clock) -> MinimumColoring:
    found = narrow(numbered_neighbors(graph), p, clock)
    vertex_at: dict[Vertex, Vertex] = dict(enumerate(graph))
    colors = {vertex_at[v]: found.colors[v] for v in vertex_at}
    sets = [[vertex_at[v] for v in each] for each in found.sets]
    return MinimumColoring(p, colors, found.lower, sets, found.encoding)


def narrow(
    neighbors: Sequence[Collection[int]], p: int, clock: Clock, enough: int = 0
) -> MinimumColoring:
    """For a graph on 0, 1, ... It also stops at a coloring with at most `enough` colors."""
    interval = _Interval(neighbors, p, clock, enough)
    with suppress(OutOfTime):
        interval.close()
    colors = numbered(dict(enumerate(interval.colors)))
    refuted, encoding, sets = interval.refutation
    return MinimumColoring(p, colors, refuted + 1, sets, encoding)


class _Interval:
    def __init__(
        self, neighbors: Sequence[Collection[int]], p: int, clock: Clock, enough: int
    ) -> None:
        self._neighbors, self._p, self._clock, self._enough = neighbors, p, clock, enough
        vertices = range(len(neighbors))
        components = components_within(dict(enumerate(neighbors)), vertices)
        self._orders = [tight_order(neighbors, component) for component in components]
        self.colors = [0] * len(neighbors)
        for order in self._orders:
            self._paint(order, range(len(order)))
        self.refutation = Refutation(0, "sets", [[0]]) if neighbors else Refutation(-1, "sets", [])

    def close(self) -> None:
        for order in self._orders:
            self._paint(order, starting_colors(self._neighbors, order, self._p, self._clock))
        for order in sorted(self._orders, key=self._color_count, reverse=True):
            self._close_component(order)

    def _close_component(self, order: list[int]) -> None:
        """Take turns at both ends with growing effort, so that a timeout finds both advanced."""
        upper = self._color_count(order)
        if upper <= self._goal():
            return
        is_whole = len(order) <= MOST_VERTICES
        piece = Piece(self._neighbors, order[:MOST_VERTICES], self._p, self._clock)
        conflicts, from_above = _FIRST_CONFLICTS, is_whole and len(order) <= _MOST_FROM_ABOVE
        while upper > self._goal():
            self._clock.poll()
            asked = upper - 1 if from_above else max(self._goal(), piece.clique_size - 1)
            colors, is_refuted = piece.attempt(asked, conflicts)
            if is_refuted:
                self.refutation = piece.refutation(asked)
            elif colors is None:
                conflicts *= 1 if from_above else 4
                from_above = is_whole and not from_above
            elif is_whole:
                self._paint(order, colors)
                upper = self._color_count(order)
            else:
                return

    def _goal(self) -> int:
        """No component needs a coloring with fewer colors than this."""
        return max(self.refutation.color_count + 1, self._enough)

    def _color_count(self, order: list[int]) -> int:
        return len({self.colors[v] for v in order})

    def _paint(self, order: list[int], colors: Sequence[int]) -> None:
        """Number the colors without gaps, so that the components share them."""
        number: dict[int, int] = {}
        for v, color in zip(order, colors, strict=True):
            self.colors[v] = number.setdefault(color, len(number))
