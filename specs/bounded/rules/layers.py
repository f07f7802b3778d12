"""The field `layers`, of `layering` and `partition`."""

from collections.abc import Sequence
from itertools import permutations

import z3

from specs.bounded.logic import Assignment, Formula, IllTyped, all_of, both, implies
from specs.bounded.structures import Coloring, Graph, pairs


class UnknownLayers:
    def __init__(self, n: int) -> None:
        self.n = n
        self.of = [z3.Int(f"layer[{v}]") for v in range(n)]

    def conditions(self, rule: str, graph: Graph, color: Coloring, p: int) -> dict[str, Formula]:
        layer = self.of
        residue = Coloring(self.n, lambda u, v: layer[u] % (p + 1) == layer[v] % (p + 1))
        return {
            f"{rule}.edges": all_of(
                implies(graph.edge[u][v], layer[v] <= layer[u] + 1)
                for u, v in permutations(range(self.n), 2)
            ),
            f"{rule}.residue": color.fixes(residue, on=graph.vertices),
        }

    def refine(self, color: Coloring) -> Coloring:
        """By the pair of color and layer."""
        return Coloring(self.n, lambda u, v: both(color.same[u][v], self.of[u] == self.of[v]))

    def ascending(self) -> Formula:
        return all_of(self.of[u] <= self.of[v] for u, v in pairs(self.n))

    def assign(self, layers: Sequence[int], vertices: Sequence[int]) -> Assignment:
        if len(layers) != len(vertices):
            raise IllTyped
        return zip((self.of[v] for v in vertices), layers, strict=True)
