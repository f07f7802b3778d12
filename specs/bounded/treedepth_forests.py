"""Treedepth forests: the checker's walk in preorder and its test on intervals imply the definition.

Unknown are the graph, the parents, the omitted vertices and the claimed depth. The walk is unrolled
turn by turn. There is a parent for each vertex and `omitted` is a set, so the conditions
`parent-count` and `omitted` hold by construction. A smaller instance is one with more omitted
vertices.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import product

from z3 import And, BoolRef, Const, ExprRef, If, Implies, Not, Or, Sum

from certify.core.graph import Graph
from certify.core.treedepth_forest import check_treedepth_forest
from specs.bounded.agreement import Instance, compare, failed_condition
from specs.bounded.instances import edgeless, every_graph
from specs.bounded.logic import Index, index, lookup
from specs.bounded.structures import (
    Subset,
    UnknownGraph,
    constant_subset,
    pairs,
    subsets,
    unknown_subset,
    within,
)
from specs.proving import Claim


class Parents:
    """An unknown list of parents, each null or any number, and the ancestors that it defines."""

    def __init__(self, count: int) -> None:
        self.places = places = range(count)
        self.is_null = unknown_subset("null", count)
        self.number = [Const(f"parent[{x}]", Index) for x in places]
        # points[x][y]: the parent of x is y.
        self.points = [
            [And(Not(self.is_null[x]), self.number[x] == y) for y in places] for x in places
        ]
        self.in_range = And([Or(self.is_null[x], *self.points[x]) for x in places])

    def above(self, holds: Callable[[int], BoolRef], x: int) -> BoolRef:
        """The parent of x exists, and has the property."""
        return Or([And(self.points[x][y], holds(y)) for y in self.places])

    def of_depth_at_most(self) -> list[Subset]:
        """Entry [i][x] says that at most i steps to a parent lead from x to a null parent."""
        downward = [[self.points[x][y] for x in self.places] for y in self.places]
        return within(len(self.places) - 1, self.is_null, downward)

    def assignment(self, parents: Sequence[int | None]) -> Iterator[tuple[ExprRef, int]]:
        for x, parent in enumerate(parents):
            yield self.is_null[x], parent is None
            yield self.number[x], parent or 0


class Forest:
    """The input of `check_treedepth_forest`, and its conditions."""

    def __init__(self, n: int) -> None:
        self.n, self.vertices = n, range(n)
        self.graph = UnknownGraph(n, on_all_points=True)
        self.edge = self.graph.edge
        self.parents = Parents(n)
        self.omitted = unknown_subset("omitted", n)
        self.claimed_depth = Const("claimed_depth", Index)

    def _preorder(self) -> tuple[list[ExprRef], list[ExprRef], ExprRef, ExprRef]:
        """Each vertex's start and end, the depth, and the number of vertices visited."""
        n, parents = self.n, self.parents
        # The roots are the children of an extra vertex, n.
        under = [[*parents.points[v], parents.is_null[v] & ~self.omitted[v]] for v in self.vertices]
        child, sibling = [index(-1)] * (n + 1), []
        for v in self.vertices:
            sibling.append(lookup(child, If(parents.is_null[v], n, parents.number[v])))
            child = [If(under[v][u], v, child[u]) for u in range(n + 1)]

        start, end = [index(-1)] * n, [index(n)] * n
        vertex, visited, depth = child[n], index(0), index(0)
        # Of the stack `path`, its height and its top are kept. Below a vertex lies its parent.
        top, height = index(n), index(0)
        for _ in range(2 * n):
            enters, leaves = vertex >= 0, And(vertex < 0, height > 0)
            start = [If(vertex == v, visited, start[v]) for v in self.vertices]
            end = [If(And(leaves, top == v), visited, end[v]) for v in self.vertices]
            visited = If(enters, visited + 1, visited)
            height = If(enters, height + 1, If(leaves, height - 1, height))
            depth = If(height > depth, height, depth)
            vertex, top = (
                If(enters, lookup(child, vertex), If(leaves, lookup(sibling, top), vertex)),
                If(enters, vertex, lookup(parents.number, top)),
            )
        return start, end, depth, visited

    def conditions(self) -> dict[str, BoolRef]:
        parents, omitted = self.parents, self.omitted
        start, end, depth, visited = self._preorder()
        left_out = Sum([If(each, index(1), index(0)) for each in omitted])
        return {
            "treedepth-forest.parents": parents.in_range,
            "treedepth-forest.detached": And(
                [
                    Or(
                        parents.is_null[v],
                        Not(Or(omitted[v], parents.above(omitted.__getitem__, v))),
                    )
                    for v in self.vertices
                ]
            ),
            "treedepth-forest.acyclic": visited + left_out >= self.n,
            "treedepth-forest.edges": And(
                [
                    Implies(self.edge[u][v], And(start[u] < end[v], start[v] < end[u]))
                    for u, v in pairs(self.n)
                ]
            ),
            "treedepth-forest.depth": self.claimed_depth == depth,
        }

    def definition(self) -> BoolRef:
        """By following parents, and without a word about preorder."""
        parents, omitted, vertices = self.parents, self.omitted, self.vertices
        shallow = parents.of_depth_at_most()
        ancestors = [
            within(self.n - 1, constant_subset([v], self.n), parents.points)[-1] for v in vertices
        ]
        is_forest = [
            Or(omitted[v], And(shallow[-1][v], Not(parents.above(omitted.__getitem__, v))))
            for v in vertices
        ]
        covers = [
            Implies(self.edge[u][v], Or(omitted[u], omitted[v], ancestors[u][v], ancestors[v][u]))
            for u, v in pairs(self.n)
        ]
        fits = [And(omitted)] + [And([Or(omitted[v], row[v]) for v in vertices]) for row in shallow]
        is_depth = [(self.claimed_depth <= depth) == fit for depth, fit in enumerate(fits)]
        return And(*is_forest, *covers, self.claimed_depth >= 0, *is_depth)

    def instance(
        self, graph: Graph, parents: Sequence[int | None], omitted: Sequence[int], depth: int
    ) -> Instance:
        return Instance(
            partial(check_treedepth_forest, graph, parents, omitted, depth),
            [
                *self.graph.assign(graph),
                *self.parents.assignment(parents),
                *((self.omitted[v], v in omitted) for v in self.vertices),
                (self.claimed_depth, depth),
            ],
        )


def tests_imply_definition(n: int) -> Claim:
    unknown = Forest(n)
    conditions = unknown.conditions()
    # The walk is defined only for such parents, so this is no hypothesis that could be dropped.
    in_range = conditions.pop("treedepth-forest.parents")
    return Claim(conditions, unknown.definition(), background=[in_range], propositional=True)


def agrees_with_checker(n: int) -> int:
    unknown = Forest(n)
    return compare(unknown.conditions(), _instances(unknown, n))


def _instances(unknown: Forest, n: int) -> Iterator[Instance]:
    """All parents and omitted sets. For forests, each depth; for the right depth, each graph."""
    for parents in product((None, *range(-1, n + 1)), repeat=n):
        for omitted in [()] if -1 in parents or n in parents else subsets(range(n)):
            for depth in range(n + 1):
                probe = unknown.instance(edgeless(range(n)), parents, omitted, depth)
                yield probe
                if (failed := failed_condition(probe.call)) is None:
                    yield from (
                        unknown.instance(each, parents, omitted, depth)
                        for each in every_graph(range(n))
                    )
                elif failed != "treedepth-forest.depth":
                    break
