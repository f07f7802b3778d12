"""Single passes: each vertex takes the first color that does no harm."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass

from reference import progress
from reference.graphs.basics import numbered_neighbors
from reference.improved.greedy.local_test import ByColorSets
from reference.improved.greedy.orders import breadth_first, by_degree, set_hubs_aside
from reference.improved.greedy.partial import OutOfWork, PartialColoring

# The test takes time exponential in p. Past these limits a vertex takes a new color untested.
MOST_WORK_AT_A_VERTEX = 2_000_000
_MEAN_WORK_AT_A_VERTEX = 150_000
_SPARE_WORK = 10_000_000


@dataclass(frozen=True)
class Spacing:
    """The order in which a vertex tries the colors: the least crowded within `radius` first.

    Packing the low colors tightly makes large components with few colors, which then forbid
    much. That pays around hubs, and loses on meshes.
    """

    radius: int
    is_strict: bool = False  # only colors that are absent within the radius

    def arrange(self, partial: PartialColoring, v: int) -> list[int]:
        colors = list(partial.class_sizes)
        partial.work += 2 * len(colors)
        if not self.radius:
            return colors
        crowd = partial.crowding(v, self.radius)
        if self.is_strict:
            return [color for color in colors if color not in crowd]
        return sorted(colors, key=lambda color: crowd.get(color, 0))


PACKED = Spacing(0)


def color_greedily(
    neighbors: Mapping[int, Collection[int]], p: int, poll: Callable[[], None] = lambda: None
) -> dict[int, int]:
    """One pass over a simple graph, breadth first from a vertex of highest degree.

    The colors are 1, 2, ... A hub gets a color of its own. No limit cuts a test short.
    """
    names, adjacency = list(neighbors), numbered_neighbors(neighbors)
    others, hubs = set_hubs_aside(adjacency, breadth_first(adjacency, by_degree(adjacency)))
    partial = PartialColoring(adjacency, p)
    for v in others:
        poll()
        partial.assign(v, _first_fit(partial, v, PACKED))
    for v in hubs:
        partial.assign(v, _new_color(partial))
    return {names[v]: partial.color_of[v].bit_length() for v in others + hubs}


def color_in_order(
    partial: PartialColoring, order: list[int], spacing: Spacing, most_colors: int
) -> bool:
    """Color a blank graph, hubs last. False, and unfinished, if it takes too many colors."""
    others, hubs = set_hubs_aside(partial.neighbors, order)
    allowance = _SPARE_WORK
    with progress.task("Coloring greedily", len(order)) as advance:
        for v in others + hubs:
            allowance += _MEAN_WORK_AT_A_VERTEX
            partial.work_limit = min(allowance, partial.work + MOST_WORK_AT_A_VERTEX)
            partial.assign(v, _first_fit(partial, v, spacing))
            if len(partial.class_sizes) > most_colors:
                return False
            advance(1)
    return True


def _first_fit(partial: PartialColoring, v: int, spacing: Spacing) -> int:
    test = ByColorSets(partial, v)
    with suppress(OutOfWork):
        for color in spacing.arrange(partial, v):
            if test.allows(color):
                return color
    return _new_color(partial)


def _new_color(partial: PartialColoring) -> int:
    return 1 << len(partial.class_sizes)
