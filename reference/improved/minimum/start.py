"""Colorings that cost little: the first upper bounds."""

from collections.abc import Collection, Sequence

from reference.improved.greedy import color_greedily
from reference.improved.minimum.backtracking import backtrack
from reference.improved.minimum.clock import Clock, OutOfTime
from reference.improved.minimum.piece import RETREATS, tight_order, violations_among

_MOST_VERTICES_AS_BITS = 100
_LARGEST_GREEDY_P = 5  # the test of a color takes time exponential in p
_SMALL = 24  # so few vertices have few repeated colors, whatever p is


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
