"""Distance witnesses: if `check_geodesics` accepts, each part is a shortest path.

Unknown are the graph, the parts with their lengths, and each witness's lists. Values are integers
of any size. The parts may even overlap or repeat a vertex, which the checker's callers rule out.
A smaller instance is one with more isolated vertices, one-vertex parts and empty witnesses.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise, permutations, product

from z3 import Abs, And, BoolRef, ExprRef, If, Implies, Int, IntVal, Not, Or

from certify.core.geodesics import DistanceWitness, check_geodesics
from certify.core.graph import Graph
from certify.core.outcome import Budget
from specs.bounded.agreement import Instance, compare
from specs.bounded.instances import every_graph
from specs.bounded.logic import in_range, lookup
from specs.bounded.structures import UnknownGraph, within
from specs.proving import Claim

# These keep the evidence well-formed. The proof goes through without them.
UNNEEDED = ("distance-witness.function", "distance-witness.vertices", "distance-witness.parts")


class Integers:
    """An unknown list of at most `capacity` integers."""

    def __init__(self, name: str, capacity: int) -> None:
        self.length = Int(f"{name}_length")
        self.entries = [Int(f"{name}_{place}") for place in range(capacity)]
        self.has = [self.length > place for place in range(capacity)]
        self.fits = in_range(self.length, capacity + 1)

    def holds(self, number: int) -> BoolRef:
        return Or(
            [has & (entry == number) for has, entry in zip(self.has, self.entries, strict=True)]
        )

    def all_in_range(self, count: int | ExprRef) -> BoolRef:
        entries = zip(self.has, self.entries, strict=True)
        return And([Implies(has, in_range(entry, count)) for has, entry in entries])

    def without_repeats(self) -> BoolRef:
        return And(
            [
                Implies(self.has[later], entry != earlier)
                for later, entry in enumerate(self.entries)
                for earlier in self.entries[:later]
            ]
        )

    def assignment(self, values: Sequence[int]) -> Iterator[tuple[ExprRef, int]]:
        yield self.length, len(values)
        yield from zip(self.entries, values, strict=False)


class Witness:
    def __init__(self, name: str, n: int, part_count: int) -> None:
        self.vertices = Integers(f"{name}_vertices", n)
        self.values = Integers(f"{name}_values", n)
        self.parts = Integers(f"{name}_parts", part_count)
        self.value = [IntVal(0)] * n
        for place, vertex in enumerate(self.vertices.entries):
            given = And(self.vertices.has[place], self.values.has[place])
            self.value = [
                If(And(given, vertex == v), self.values.entries[place], self.value[v])
                for v in range(n)
            ]


class Geodesics:
    """The input of `check_geodesics`, and its conditions."""

    def __init__(self, n: int, part_count: int, witness_count: int) -> None:
        self.n = n
        self.graph = UnknownGraph(n, on_all_points=True)
        self.edge = self.graph.edge
        self.parts = [Integers(f"part{i}", n) for i in range(part_count)]
        self.witnesses = [Witness(f"witness{i}", n, part_count) for i in range(witness_count)]

    def ranges(self) -> list[BoolRef]:
        lists = [each for w in self.witnesses for each in (w.vertices, w.values, w.parts)]
        return [each.fits for each in (*lists, *self.parts)] + [
            And(part.length >= 1, part.all_in_range(self.n)) for part in self.parts
        ]

    def conditions(self) -> dict[str, BoolRef]:
        parts, witnesses = self.parts, self.witnesses
        return {
            "geodesic.path": And([self._is_walk(part) for part in parts]),
            "distance-witness.function": And(
                [
                    And(w.vertices.length == w.values.length, w.vertices.without_repeats())
                    for w in witnesses
                ]
            ),
            "distance-witness.vertices": And([w.vertices.all_in_range(self.n) for w in witnesses]),
            "distance-witness.edges": And([self._tested_edges_pass(w) for w in witnesses]),
            "distance-witness.parts": And([w.parts.all_in_range(len(parts)) for w in witnesses]),
            "distance-witness.ends": And(
                [
                    Implies(w.parts.holds(i), _change(w, part) == part.length - 1)
                    for w in witnesses
                    for i, part in enumerate(parts)
                ]
            ),
            "distance-witness.missing": And(
                [
                    Or(part.length <= 2, *(w.parts.holds(i) for w in witnesses))
                    for i, part in enumerate(parts)
                ]
            ),
        }

    def _is_walk(self, part: Integers) -> BoolRef:
        return And(
            [
                Implies(has, lookup([lookup(row, v) for row in self.edge], u))
                for has, (u, v) in zip(part.has[1:], pairwise(part.entries), strict=True)
            ]
        )

    def _tested_edges_pass(self, witness: Witness) -> BoolRef:
        """The checker's shortcut: it looks at no edge from a vertex whose value is 0 or 1."""
        value = witness.value
        return And(
            [
                Implies(
                    And(Not(in_range(value[u], 2)), self.edge[u][v]),
                    And(value[u] - 1 <= value[v], value[v] <= value[u] + 1),
                )
                for u, v in permutations(range(self.n), 2)
            ]
        )

    def is_shortest(self, part: Integers) -> BoolRef:
        """The part's number of edges is the distance of its ends, by breadth-first search."""
        start = [part.entries[0] == v for v in range(self.n)]
        balls = within(self.n - 1, start, self.edge)
        return And(
            self._is_walk(part),
            *(
                Implies(lookup(ball, _last(part)), part.length - 1 <= radius)
                for radius, ball in enumerate(balls)
            ),
        )

    def instance(
        self, graph: Graph, parts: Sequence[Sequence[int]], witnesses: Sequence[DistanceWitness]
    ) -> Instance:
        assignment = list(self.graph.assign(graph))
        for unknown, part in zip(self.parts, parts, strict=True):
            assignment += unknown.assignment(part)
        for each, witness in zip(self.witnesses, witnesses, strict=True):
            assignment += each.vertices.assignment(witness.vertices)
            assignment += each.values.assignment(witness.values)
            assignment += each.parts.assignment(witness.parts)
        return Instance(partial(check_geodesics, graph, parts, witnesses, Budget()), assignment)


def _last(part: Integers) -> ExprRef:
    return lookup(part.entries, part.length - 1)


def _change(witness: Witness, part: Integers) -> ExprRef:
    return Abs(lookup(witness.value, part.entries[0]) - lookup(witness.value, _last(part)))


def parts_are_shortest(n: int, part_count: int, witness_count: int) -> Claim:
    unknown = Geodesics(n, part_count, witness_count)
    conditions = unknown.conditions()
    return Claim(
        {name: formula for name, formula in conditions.items() if name not in UNNEEDED},
        And([unknown.is_shortest(part) for part in unknown.parts]),
        background=unknown.ranges(),
        too_strong={"no part holds every vertex": unknown.parts[0].length < n},
    )


def agrees_with_checker(n: int) -> int:
    unknown = Geodesics(n, part_count=2, witness_count=2)
    return compare(unknown.conditions(), (unknown.instance(*each) for each in _inputs(n)))


def _inputs(n: int) -> Iterator[tuple[Graph, list[Sequence[int]], list[DistanceWitness]]]:
    idle = DistanceWitness([], [], [])
    # Each graph and part, with the positions along the part as values.
    for graph, size in product(every_graph(range(n)), range(1, n + 1)):
        for part, served in product(permutations(range(n), size), ([], [1], [0, 1])):
            yield graph, [[0], part], [DistanceWitness(part, range(size), served), idle]
    # Each function with values on both sides of 0 and 1, in each graph that has the part.
    parts: list[Sequence[int]] = [[0, 1, 2], [n - 1]]
    hosts = [graph for graph in every_graph(range(n)) if {0, 2} <= graph[1]]
    for graph, given in product(hosts, product((None, -1, 0, 1, 2), repeat=n)):
        value = {v: each for v, each in enumerate(given) if each is not None}
        yield graph, parts, [idle, DistanceWitness(list(value), list(value.values()), [0])]
    # Lists that repeat, point nowhere, or differ in length.
    for vertices, values, index in product(
        product((-1, 0, 1, n), repeat=2), ([2], [2, 1], [2, 1, 0]), (-1, 0, 2)
    ):
        yield hosts[0], parts, [DistanceWitness(vertices, values, [index]), idle]
