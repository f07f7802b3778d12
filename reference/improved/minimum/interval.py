"""Narrowing the interval that holds the minimum from both ends, starting from a cheap coloring."""

from collections.abc import Collection, Sequence
from contextlib import suppress

from certify.formats.errors import require_seconds
from reference.graphs.basics import Graph, Vertex, components_within, numbered_neighbors
from reference.improved.greedy import color_greedily
from reference.improved.greedy.orders import tight_order
from reference.improved.minimum.backtracking import backtrack
from reference.improved.minimum.clock import Clock, OutOfTime
from reference.improved.minimum.piece import RETREATS, Piece, Refutation, violations_among
from reference.improved.minimum.treedepth import Treedepth
from reference.results.coloring import MinimumColoring, numbered, require_instance

MOST_VERTICES = 3000  # of a larger component, only so many go into the lower bound
_FIRST_CONFLICTS = 2000
_MOST_FROM_ABOVE = 24  # so small a graph is mostly settled by refuting one number of colors
_MOST_VERTICES_AS_BITS = 100
_LARGEST_GREEDY_P = 5  # the test of a color takes time exponential in p
_SMALL = 24  # so few vertices have few repeated colors, whatever p is


def minimum_coloring(graph: Graph, p: int, *, timeout: float | None = None) -> MinimumColoring:
    """A p-centered coloring with the fewest colors or, after `timeout` seconds, an interval."""
    return minimum_within(graph, require_instance(graph, p), Clock(require_seconds(timeout)))


def minimum_within(graph: Graph, p: int, clock: Clock) -> MinimumColoring:
    found = narrow(numbered_neighbors(graph), p, clock)
    vertex_at: dict[Vertex, Vertex] = dict(enumerate(graph))
    colors = {vertex_at[v]: found.colors[v] for v in vertex_at}
    sets = [[vertex_at[v] for v in each] for each in found.sets]
    return MinimumColoring(p, colors, found.lower, sets, found.encoding, found.proof)


def narrow(
    neighbors: Sequence[Collection[int]], p: int, clock: Clock, enough: int = 0
) -> MinimumColoring:
    """For a graph on 0, 1, ... It also stops at a coloring with at most `enough` colors."""
    interval = _Interval(neighbors, p, clock, enough)
    with suppress(OutOfTime):
        interval.close()
    interval.take_from_treedepth()
    colors = numbered(dict(enumerate(interval.colors)))
    refuted, encoding, sets, proof = interval.refutation
    return MinimumColoring(p, colors, refuted + 1, sets, encoding, proof)


class _Interval:
    def __init__(
        self, neighbors: Sequence[Collection[int]], p: int, clock: Clock, enough: int
    ) -> None:
        self._neighbors, self._p, self._clock, self._enough = neighbors, p, clock, enough
        vertices = range(len(neighbors))
        components = components_within(dict(enumerate(neighbors)), vertices)
        self._orders = [tight_order(neighbors, component) for component in components]
        self._treedepth = Treedepth(neighbors, clock)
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
        piece = Piece(self._neighbors, order[:MOST_VERTICES], self._p, self._clock, self._treedepth)
        conflicts, from_above = _FIRST_CONFLICTS, is_whole and len(order) <= _MOST_FROM_ABOVE
        while upper > self._goal():
            self._clock.poll()
            asked = upper - 1 if from_above else max(self._goal(), piece.clique_size - 1)
            colors, is_refuted = piece.attempt(asked, conflicts)
            if is_refuted:
                self.refutation = piece.refutation(asked) or Refutation(asked, "treedepth", [])
            elif colors is None:
                conflicts *= 1 if from_above else 4
                from_above = is_whole and not from_above
            elif is_whole:
                self._paint(order, colors)
                upper = self._color_count(order)
            else:
                return

    def take_from_treedepth(self) -> None:
        """Its bounds may have passed those that were asked for. Its proof is built only now."""
        if (bounds := self._treedepth.bounds) is None:
            return
        colors = self._treedepth.colors()
        for order in self._orders:
            if len({colors[v] for v in order}) < self._color_count(order):
                self._paint(order, [colors[v] for v in order])
        refuted = min(bounds.lower - 1, self._p)
        if refuted >= self.refutation.color_count:
            self.refutation = Refutation(refuted, "treedepth", self._orders, bounds.proof())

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


def cheap_colors(
    neighbors: Sequence[Collection[int]], p: int, color_count: int, clock: Clock
) -> dict[int, int] | None:
    """A coloring with at most so many colors, if the graph is small and backtracking finds one."""
    if len(neighbors) > _MOST_VERTICES_AS_BITS:
        return None
    order = tight_order(neighbors, range(len(neighbors)))
    violations = violations_among(neighbors, order, p, clock)
    try:
        colors = backtrack(violations, min(color_count, len(order)), RETREATS).colors
    except OutOfTime:
        return None
    return None if colors is None else dict(zip(order, colors, strict=True))


def starting_colors(
    neighbors: Sequence[Collection[int]], order: Sequence[int], p: int, clock: Clock
) -> list[int]:
    """For the component in `order`, and in that order."""
    if p > _LARGEST_GREEDY_P and len(order) > _SMALL:
        color_of = _ranks_by_layers(neighbors, order, clock)
    elif len(order) > _MOST_VERTICES_AS_BITS:
        color_of = color_greedily({v: neighbors[v] for v in order}, p, clock.poll)
    else:
        first_fit = backtrack(violations_among(neighbors, order, p, clock), len(order), 0)
        return first_fit.colors or []
    return [color_of[v] for v in order]


def _ranks_by_layers(
    neighbors: Sequence[Collection[int]], order: Sequence[int], clock: Clock
) -> dict[int, int]:
    """Depths in a treedepth forest, which cuts each component at its median layer."""
    depth_of: dict[int, int] = {}
    pending = [(set(order), 0)]
    while pending:
        vertices, depth = pending.pop()
        for root in sorted(vertices):
            if root in vertices:
                clock.poll()
                farthest = next(reversed(_layers(neighbors, vertices, root)))
                layer_of = _layers(neighbors, vertices, farthest)
                vertices.difference_update(layer_of)
                median = list(layer_of.values())[len(layer_of) // 2]
                # The layer before it cuts as well, and is the smaller one in a star.
                cuts = [[v for v in layer_of if layer_of[v] == at] for at in (median, median - 1)]
                cut = min(filter(None, cuts), key=len)
                depth_of.update((v, at) for at, v in enumerate(cut, depth))
                pending.append((layer_of.keys() - set(cut), depth + len(cut)))
    return depth_of


def _layers(neighbors: Sequence[Collection[int]], vertices: set[int], root: int) -> dict[int, int]:
    layer_of, reached = {root: 0}, [root]
    for v in reached:
        for u in neighbors[v]:
            if u in vertices and u not in layer_of:
                layer_of[u] = layer_of[v] + 1
                reached.append(u)
    return layer_of
