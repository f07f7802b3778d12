"""Rule `layering`."""

from collections.abc import Iterable, Sequence
from itertools import permutations, product
from random import Random

import z3

from certify.core.rules.layering import Layering, Window
from specs.bounded.instances import miscounted, rarely
from specs.bounded.logic import (
    Assignment,
    Formula,
    Number,
    all_of,
    any_of,
    at_least,
    at_most_one,
    both,
    implies,
)
from specs.bounded.rules.encoding import Encoding
from specs.bounded.rules.layers import UnknownLayers
from specs.bounded.structures import (
    Graph,
    assign_subset,
    included,
    intersection,
    meet,
    unknown_subset,
)


class UnknownWindow:
    def __init__(self, index: int, graph: Graph, layer: Sequence[Number]) -> None:
        self.listed = z3.Bool(f"window[{index}]")
        self.first, self.last = z3.Int(f"first[{index}]"), z3.Int(f"last[{index}]")
        self.root = root = unknown_subset(f"root[{index}]", graph.n)  # empty if there is none
        self.below = intersection(graph.vertices, [each < self.first for each in layer])
        self.inside = [
            both(self.listed, vertex, ~below, each <= self.last)
            for vertex, below, each in zip(graph.vertices, self.below, layer, strict=True)
        ]
        self.entries = intersection(self.inside, [meet(row, self.below) for row in graph.edge])

        def adjacent(u: int, v: int) -> Formula:
            """The root has none of its own edges."""
            at_root = both(root[u], self.entries[v]) | both(root[v], self.entries[u])
            return at_root | both(~root[u], ~root[v], graph.edge[u][v])

        self.graph = Graph([self.inside[v] | root[v] for v in range(graph.n)], adjacent)

    def types(self) -> Formula:
        return both(at_most_one(self.root), implies(any_of(self.root), self.listed))

    def assign(self, window: Window) -> Assignment:
        yield from [(self.listed, True), (self.first, window.first), (self.last, window.last)]
        yield from assign_subset(self.root, [] if window.root is None else [window.root])


class LayeringEncoding(Encoding[Layering]):
    """The premise of window i is step i."""

    name = "layering"
    evidence_bound = "≤ {pieces} windows, any roots, layers and ends any integers"

    def encode(self) -> None:
        graph, color, n, p = self.graph, self.color, self.n, self.p
        self.layers = UnknownLayers(n)
        layer = self.layers.of
        windows = self.windows = [UnknownWindow(i, graph, layer) for i in range(self.pieces)]
        inner = [self.cite(window.graph, hint=self.suspect) for window in windows]
        color_and_layer = self.layers.refine(color)
        # For each point, the vertices of the p layers from its own on.
        strips = [
            intersection(graph.vertices, [both(low <= each, each < low + p) for each in layer])
            for low in layer
        ]
        self.held = [[included(strip, window.inside) for window in windows] for strip in strips]
        self.conditions = {
            **self.layers.conditions("layering", graph, color, p),
            "layering.windows": included(graph.vertices, list(map(any_of, self.held))),
            "layering.root": all_of(included(window.root, window.below) for window in windows),
            "layering.colors": all_of(
                map(color_and_layer.fixes, inner, [window.inside for window in windows])
            ),
        }

    def evidence_types(self) -> Formula:
        return all_of(window.types() for window in self.windows)

    def numbering(self) -> Formula:
        """Number the points by their layers.

        Then if some window holds the p layers from H's first point on, let it be window 0.
        """
        window_first = all_of(
            implies(both(self.suspect[v], ~any_of(self.suspect[:v]), any_of(held)), held[0])
            for v, held in enumerate(self.held)
        )
        return both(self.layers.ascending(), window_first)

    def typical(self) -> Formula:
        """There are more than p + 1 layers, no window has all, and a root has a neighbor."""
        many_layers = any_of(high > low + self.p for low, high in permutations(self.layers.of, 2))
        return both(
            super().typical(),
            many_layers,
            ~any_of(at_least(self.n, window.inside) for window in self.windows),
            any_of(both(any_of(window.root), any_of(window.entries)) for window in self.windows),
        )

    def assign(self, evidence: Layering, vertices: Sequence[int]) -> Assignment:
        yield from self.layers.assign(evidence.layers, vertices)
        for window in evidence.windows:
            yield from self.windows[window.premise].assign(window)

    def cited(self, evidence: Layering) -> Sequence[int]:
        return [window.premise for window in evidence.windows]

    def every_evidence(self, vertices: Sequence[int]) -> Iterable[Layering]:
        """Layers from 0 to 2, and at most one window, with such ends and any root."""
        for layers in product(range(3), repeat=len(vertices)):
            yield Layering(layers, [])
            for first, last, root in product(range(3), range(3), [None, *vertices]):
                yield Layering(layers, [Window(first, last, root, 0)])

    def random_evidence(self, vertices: Sequence[int], random: Random) -> Layering:
        ascending, layer = [], random.randint(-5, 2)
        for _ in vertices:
            layer += random.choice([0, 0, 1, 1, 1, 2, self.p + 1])
            ascending.append(layer)
        layers = random.sample(ascending, len(ascending))
        firsts = sorted(set(layers))[: self.pieces]
        windows = []
        for index, low in enumerate(random.sample(firsts, len(firsts))):
            first = low + random.choice([-1, 1]) * rarely(random)
            last = low + self.p - 1 + random.choice([0, 1, 2]) - 2 * rarely(random)
            below = [v for v, each in zip(vertices, layers, strict=True) if each < first]
            root = random.choice(range(self.n) if rarely(random) else [None, *below])
            windows.append(Window(first, last, root, index))
        return Layering(miscounted(layers, random), windows)
