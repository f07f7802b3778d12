"""A p-centered coloring with few colors: each vertex takes the first color that does no harm."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Set
from itertools import count
from math import isqrt

from reference.graphs.basics import components_within

_LEAST_HUB_DEGREE = 32


def color_greedily(
    neighbors: Mapping[int, Collection[int]], p: int, poll: Callable[[], None] = lambda: None
) -> dict[int, int]:
    """One pass over a simple graph, breadth first from a vertex of highest degree.

    The colors are 1, 2, ... A hub gets a color of its own, or each neighbor's test would walk
    through all the others. A graph with m edges has at most sqrt(2m) hubs.
    """
    by_degree = sorted(neighbors, key=lambda v: -len(neighbors[v]))
    hub_degree = max(_LEAST_HUB_DEGREE, isqrt(sum(map(len, neighbors.values()))))
    partial = _PartialColoring(neighbors, p)
    hubs = []
    for component in components_within(neighbors, by_degree):
        for v in component:
            poll()
            if len(neighbors[v]) > hub_degree:
                hubs.append(v)
            else:
                partial.color_first_fit(v)
    first_free = max(partial.color_of.values(), default=0) + 1
    return partial.color_of | dict(zip(hubs, count(first_free), strict=False))


class _PartialColoring:
    """A coloring that is p-centered on the vertices colored so far."""

    def __init__(self, neighbors: Mapping[int, Collection[int]], p: int) -> None:
        self._neighbors = neighbors
        self._p = p
        self.color_of: dict[int, int] = {}
        # Each vertex's colored neighbors, by color.
        self._around: dict[int, dict[int, list[int]]] = {v: {} for v in neighbors}

    def color_first_fit(self, v: int) -> None:
        for color in count(1):
            if color not in self._around[v]:
                self.color_of[v] = color
                if not any(self._has_violation(v, each) for each in self._components(v)):
                    break
        for u in self._neighbors[v]:
            self._around[u].setdefault(color, []).append(v)

    def _components(self, v: int) -> Iterator[Set[int]]:
        """The component of v under each set of p colors that can be grown from it, once a set.

        Any new violation holds v, and so lies in one of these.
        """
        own = self.color_of[v]
        stack = [({v}, [own], {own})]  # a component, its colors, and those not to be added
        while stack:
            component, colors, barred = stack.pop()
            touching: dict[int, list[int]] = {}
            for u in component if len(colors) < self._p else ():
                for color, others in self._around[u].items():
                    if color not in barred:
                        touching.setdefault(color, []).extend(others)
            if not touching:
                yield component
            for color, others in touching.items():
                barred = barred | {color}
                wider = [*colors, color]
                stack.append((self._spread(component, others, wider), wider, barred))

    def _spread(self, component: set[int], starts: list[int], colors: list[int]) -> set[int]:
        reached = component.union(starts)
        queue = list(reached - component)
        for u in queue:
            around = self._around[u]
            for color in colors:
                for other in around.get(color, ()):
                    if other not in reached:
                        reached.add(other)
                        queue.append(other)
        return reached

    def _has_violation(self, v: int, component: Set[int]) -> bool:
        """Peel off the unique colors, which no violation holds, until v goes or none is left."""
        color_of = self.color_of
        while len(component) > 3:  # the coloring is proper
            colors = [color_of[u] for u in component]
            if colors.count(color_of[v]) == 1:
                return False
            repeated = [color for color, times in Counter(colors).items() if times > 1]
            if len(repeated) == len(set(colors)):
                return True
            # A peeled vertex was the only one of its color, so the walk stays in the component.
            component = self._spread(set(), [v], repeated)
        return False
