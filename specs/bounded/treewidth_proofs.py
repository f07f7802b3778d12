"""Proofs of treewidth: what each rule says of a tree decomposition is so.

Unknown are the graph, a decomposition of it, the bound, and one line or two branch sets. Sets are
sets here, so `vertices` holds by construction. The induction over the lines is left to the reader.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product

from z3 import And, Bool, BoolRef, Const, Implies, Not, Or

from certify.core.graph import Graph
from certify.core.minimum_treewidth import Line, check_cases, check_link, check_lower_bound
from certify.core.outcome import Budget
from specs.bounded.agreement import Instance, compare, graph_assignment, graphs, subsets
from specs.bounded.symbolic import (
    Index,
    Matrix,
    at_least,
    flags,
    is_connected,
    simple_graph,
)
from specs.bounded.tree_decompositions import Decomposition
from specs.proving import Claim

_Set = Sequence[BoolRef]
_BOUND = Const("bound", Index)


def _reaches_bound(members: _Set, beyond: int = 0) -> BoolRef:
    """The set has at least `bound + beyond` members."""
    reached = at_least(members, len(members))
    return Or([And(enough, size - beyond >= _BOUND) for size, enough in enumerate(reached)])


def _degrees_reach_bound(edge: Matrix) -> BoolRef:
    return And([_reaches_bound(row) for row in edge])


class _Bags(Decomposition):
    """A decomposition whose nodes are numbered from the root down, which any can be."""

    def background(self) -> list[BoolRef]:
        points = self.parents.points
        downward = [self.parents.is_null[0], *(Or(points[x][:x]) for x in self.nodes[1:])]
        return [*downward, self.definition()]

    def are_narrow(self) -> BoolRef:
        bags = zip(*self.bag, strict=True)
        return Not(Or([_reaches_bound(bag, beyond=1) for bag in bags]))

    def meets(self, members: _Set, x: int) -> BoolRef:
        return Or([And(members[v], self.bag[v][x]) for v in self.vertices])

    def hold(self, members: _Set) -> BoolRef:
        return Or(
            [And([Implies(members[v], self.bag[v][x]) for v in self.vertices]) for x in self.nodes]
        )


class _Line:
    """A line, and for each vertex what the line of its case holds."""

    def __init__(self, n: int) -> None:
        self.vertices, self.edge = range(n), simple_graph(n)
        self.held, self.link = flags("held", n), flags("link", n)
        self.has_cases = Bool("has_cases")
        self.case = [flags(f"case_{v}", n) for v in self.vertices]

    def conditions(self) -> dict[str, BoolRef]:
        held, link, vertices = self.held, self.link, self.vertices
        touches = [Or([And(link[v], self.edge[s][v]) for v in vertices]) for s in vertices]
        return {
            "minimum-treewidth.repeats": Not(Or([And(held[v], link[v]) for v in vertices])),
            "minimum-treewidth.connected": And(Or(link), is_connected(link, self.edge)),
            "minimum-treewidth.adjacent": And([Implies(held[s], touches[s]) for s in vertices]),
            "minimum-treewidth.case-count": Or(self.has_cases, _reaches_bound(held)),
            "minimum-treewidth.case": And(
                [
                    Implies(And(self.has_cases, link[v], self.case[v][u]), held[u])
                    for u, v in product(vertices, repeat=2)
                    if u != v
                ]
            ),
        }

    def instance(
        self, graph: Graph, bound: int, line: Line, earlier: Sequence[Sequence[int]]
    ) -> Instance:
        """The case of a vertex is the earlier line with that number."""
        lines = [*(Line(held, [], []) for held in earlier), line]
        return Instance(
            partial(_check_last, graph, bound, lines),
            [
                *graph_assignment(self.edge, graph),
                *((self.held[v], v in line.held) for v in graph),
                *((self.link[v], v in line.link) for v in graph),
                *((self.case[v][u], u in earlier[v]) for u in graph for v in graph),
                (self.has_cases, bool(line.cases)),
                (_BOUND, bound),
            ],
        )


def _check_last(graph: Graph, bound: int, lines: Sequence[Line]) -> None:
    check_link(graph, lines[-1].held, lines[-1].link, Budget())
    check_cases(bound, lines, len(lines) - 1, Budget())


def no_bag_holds_a_line(n: int, node_count: int) -> Claim:
    bags, line = _Bags(n, node_count), _Line(n)
    ruled_out = [Implies(line.link[v], Not(bags.hold(line.case[v]))) for v in line.vertices]
    hypotheses = {
        **line.conditions(),
        "the bags are narrow": bags.are_narrow(),
        "no bag holds a case": Implies(line.has_cases, And(ruled_out)),
    }
    fewer = [And(each, v > 0) for v, each in enumerate(line.held)]
    return Claim(
        hypotheses,
        Not(bags.hold(line.held)),
        background=bags.background(),
        too_strong={"nor a part of it": Not(bags.hold(fewer))},
        propositional=True,
    )


def degrees_need_a_large_bag(n: int, node_count: int) -> Claim:
    """Unlike the others, this is about exactly n vertices."""
    bags = _Bags(n, node_count)
    larger = Or([_reaches_bound(bag, beyond=2) for bag in zip(*bags.bag, strict=True)])
    return Claim(
        {"minimum-treewidth.degree": _degrees_reach_bound(bags.edge)},
        Not(bags.are_narrow()),
        background=bags.background(),
        too_strong={"by one more vertex": larger},
        propositional=True,
    )


def branch_sets_keep_the_decomposition(n: int, node_count: int) -> Claim:
    """The nodes that meet a set are connected, those of touching sets meet, and no bag grows."""
    bags = _Bags(n, node_count)
    one, other, points = flags("one", n), flags("other", n), bags.parents.points
    linked = [[Or(points[x][y], points[y][x]) for y in bags.nodes] for x in bags.nodes]
    meeting = [bags.meets(one, x) for x in bags.nodes]
    both = [And(meeting[x], bags.meets(other, x)) for x in bags.nodes]
    touch = Or([And(one[u], other[v], bags.edge[u][v]) for u in range(n) for v in range(n)])
    has_two = [at_least(bag, 2)[2] for bag in zip(*bags.bag, strict=True)]
    return Claim(
        {
            "parts.nonempty": Or(one),
            "parts.disjoint": Not(Or(list(map(And, one, other)))),
            "minor-model.connected": is_connected(one, bags.edge),
        },
        And(
            Or(meeting),
            is_connected(meeting, linked),
            Implies(touch, Or(both)),
            *map(Implies, both, has_two),
        ),
        background=bags.background(),
        too_strong={"any two sets share a bag": Implies(Or(other), Or(both))},
        propositional=True,
    )


def agrees_with_checker(n: int) -> int:
    line = _Line(n)
    degrees = {"minimum-treewidth.degree": _degrees_reach_bound(line.edge)}
    return compare(line.conditions(), _lines(line, n)) + compare(degrees, _degrees(line.edge, n))


def _lines(unknown: _Line, n: int) -> Iterator[Instance]:
    """Each graph, held set and link. Without cases each bound; with them each set as one case."""
    for graph, held, link in product(graphs(n), subsets(n), subsets(n)):
        for bound in (len(held), len(held) + 1):
            yield unknown.instance(graph, bound, Line(held, link, []), [()] * n)
        if not set(held) & set(link):
            for vertex, case in product(link, subsets(n)):
                earlier = [case if v == vertex else (*held, v) for v in range(n)]
                yield unknown.instance(graph, n, Line(held, link, link), earlier)


def _degrees(edge: Matrix, n: int) -> Iterator[Instance]:
    for graph, bound in product(graphs(n), range(-1, n + 1)):
        call = partial(check_lower_bound, graph, bound, [[v] for v in graph], [], Budget())
        yield Instance(call, [*graph_assignment(edge, graph), (_BOUND, bound)])
