"""Minor models: the checker's conditions imply the definition by contracting edges.

Unknown are the graph, the pattern and the branch sets. These are sets of vertices here, one for
each vertex of the pattern, so `minor-model.set-count` and `parts.vertices` hold by construction.
A smaller graph is one with more isolated vertices.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product

from z3 import And, BoolRef, Implies, Not, Or

from certify.core.graph import Graph
from certify.core.minor_model import check_minor_model
from certify.core.subgraph_embedding import Pattern
from specs.bounded.agreement import Instance, compare
from specs.bounded.instances import every_graph
from specs.bounded.logic import TRUE, at_most_one
from specs.bounded.structures import Subset, UnknownGraph, pairs, subsets, unknown_subset
from specs.proving import Claim


class Model:
    """The input of `check_minor_model`, and its conditions."""

    def __init__(self, n: int, k: int) -> None:
        self.vertices, self.sets = range(n), range(k)
        self.graph = UnknownGraph(n, on_all_points=True)
        self.pattern = UnknownGraph(k, "pattern", on_all_points=True)
        self.edge, self.wanted = self.graph.edge, self.pattern.edge
        self.holds = [unknown_subset(f"set_{i}", n) for i in self.sets]

    def conditions(self) -> dict[str, BoolRef]:
        holds, both = self.holds, list(product(self.vertices, repeat=2))

        def touch(i: int, j: int) -> BoolRef:
            return Or([And(holds[i][u], holds[j][v], self.edge[u][v]) for u, v in both])

        return {
            "parts.nonempty": And([Or(members) for members in holds]),
            "parts.disjoint": And([at_most_one(owners) for owners in zip(*holds, strict=True)]),
            "minor-model.connected": And(
                [self.graph.induced(members).connected() for members in holds]
            ),
            "minor-model.edges": And(
                [Implies(self.wanted[i][j], touch(i, j)) for i, j in pairs(len(holds))]
            ),
        }

    def contracted(self) -> tuple[list[BoolRef], Sequence[Subset]]:
        """The vertices and edges that are left of the graph, which are a minor whatever the sets.

        From the last vertex down, each is contracted into its first neighbor in the same set.
        """
        edge, left = [list(row) for row in self.edge], [TRUE for _ in self.vertices]
        for v in reversed(self.vertices):
            into: list[BoolRef] = []
            for u in self.vertices:
                together = Or([And(members[u], members[v]) for members in self.holds])
                into.append(And(edge[u][v], together, left[u], Not(Or(into))))
            left[v] = Not(Or(into))
            for u, w in pairs(len(self.vertices)):
                gained = Or(And(into[u], edge[v][w]), And(into[w], edge[v][u]))
                edge[u][w] = edge[w][u] = Or(edge[u][w], gained)
        return left, edge

    def has_copy(self, *, induced: bool = False) -> BoolRef:
        """What is left of the sets is a one-to-one map from the pattern that keeps its edges."""
        left, edge = self.contracted()
        image = [[And(members[v], left[v]) for v in self.vertices] for members in self.holds]

        def is_kept(i: int, j: int, u: int, v: int) -> BoolRef:
            wanted, found = self.wanted[i][j], edge[u][v]
            return wanted == found if induced else Implies(wanted, found)

        return And(
            *(And(Or(row), at_most_one(row)) for row in image),
            *(at_most_one(column) for column in zip(*image, strict=True)),
            *(
                Implies(And(image[i][u], image[j][v]), is_kept(i, j, u, v))
                for i, j in pairs(len(self.sets))
                for u, v in product(self.vertices, repeat=2)
            ),
        )

    def instance(self, graph: Graph, pattern: Graph, sets: Sequence[Sequence[int]]) -> Instance:
        held = [(self.holds[i][v], v in sets[i]) for i in self.sets for v in self.vertices]
        return Instance(
            partial(check_minor_model, graph, Pattern(list(map(str, pattern)), pattern), sets),
            [*self.graph.assign(graph), *self.pattern.assign(pattern), *held],
        )


def conditions_imply_definition(n: int, k: int) -> Claim:
    unknown = Model(n, k)
    return Claim(
        unknown.conditions(),
        unknown.has_copy(),
        too_strong={
            "the copy is induced": unknown.has_copy(induced=True),
            "no edge is contracted": And(unknown.contracted()[0]),
        },
        propositional=True,
    )


def agrees_with_checker(n: int, k: int) -> int:
    unknown = Model(n, k)
    return compare(unknown.conditions(), _instances(unknown, n, k))


def _instances(unknown: Model, n: int, k: int) -> Iterator[Instance]:
    choices = product(subsets(range(n)), repeat=k)
    for graph, pattern, sets in product(every_graph(range(n)), every_graph(range(k)), choices):
        yield unknown.instance(graph, pattern, sets)
