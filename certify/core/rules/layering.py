"""Rule `layering` (Lemma 6)."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from certify.core.goal import Checked, Goal, require_fixes
from certify.core.graph import Graph, induced
from certify.core.layers import check_layers
from certify.core.outcome import BUILDING_COST, Rejection


@dataclass(frozen=True)
class Window:
    """The layers `first` to `last`, with all lower ones merged into `root` if there is one."""

    first: int
    last: int
    root: int | None
    premise: int


@dataclass(frozen=True)
class Layering:
    layers: Sequence[int]
    windows: Sequence[Window]

    def check(self, goal: Goal) -> Checked:
        """Any p consecutive layers lie in a window, and each window has a premise that colors it.

        >>> rule = Layering(layers=[0, 1, 1], windows=[Window(0, last=2, root=None, premise=0)])
        >>> change = valid(rule, graph("0-1-2"), colors=[1, 2, 3], p=1)
        >>> change(layers=[0, 1])  # each vertex needs one layer
        layering.layers
        >>> change(layers=[0, 2, 2])  # no edge may skip a layer
        layering.edges
        >>> change(colors=[1, 2, 1])  # the color must fix the layer modulo p + 1
        layering.residue
        >>> change(last=0)  # the windows must cover the layers
        layering.windows
        >>> change(root=0)  # a root must lie below its window
        layering.root
        >>> change(colors=[1, 2, 2])  # on a layer, the color must fix the premise's
        layering.colors
        """
        layer_of = check_layers("layering", goal, self.layers)

        # Sorted, not hashed: layer numbers can be chosen to collide in a dict.
        ascending = sorted(layer_of, key=layer_of.__getitem__)
        members = [list(vertices) for _, vertices in groupby(ascending, layer_of.__getitem__)]
        occupied = [layer_of[vertices[0]] for vertices in members]
        self._check_cover(goal.p, occupied, members)
        for window in self.windows:
            span = slice(bisect_left(occupied, window.first), bisect_right(occupied, window.last))
            layers = members[span]
            degrees = sum(len(goal.graph[vertex]) for vertices in layers for vertex in vertices)
            goal.budget.spend(BUILDING_COST * degrees)  # windows may overlap at will
            inner = goal.premise(
                window.premise, _window_graph(goal.graph, layer_of, layers, window)
            )
            reason = f"two vertices of a layer share a color, but not in step {window.premise}"
            for vertices in layers:
                require_fixes("layering.colors", reason, vertices, goal.colors, inner)
        return Checked()

    def _check_cover(self, p: int, occupied: list[int], members: list[list[int]]) -> None:
        """From each occupied layer on, the occupied ones among p layers lie in one window."""
        unopened = sorted(self.windows, key=lambda window: window.first, reverse=True)
        furthest: int | None = None
        for low, lowest in zip(occupied, members, strict=True):
            while unopened and unopened[-1].first <= low:
                last = unopened.pop().last
                furthest = last if furthest is None else max(furthest, last)
            top = bisect_left(occupied, low + p) - 1
            if furthest is None or furthest < occupied[top]:
                reason = f"no window holds the layers {low} to {occupied[top]}"
                raise Rejection("layering.windows", reason, [lowest[0], members[top][0]])


def _window_graph(
    graph: Graph, layer_of: dict[int, int], layers: list[list[int]], window: Window
) -> Graph:
    built = induced(graph, (vertex for vertices in layers for vertex in vertices))
    if (root := window.root) is not None:
        if root not in layer_of or layer_of[root] >= window.first:
            reason = f"the root of the window from layer {window.first} is in no lower layer"
            raise Rejection("layering.root", reason, [root])
        built[root] = set()
        for vertex in layers[0] if layers else ():
            if any(layer_of[neighbor] < window.first for neighbor in graph[vertex]):
                built[root].add(vertex)
                built[vertex].add(root)
    return built
