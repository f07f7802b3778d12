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
from specs.bounded.agreement import Instance, compare
from specs.bounded.instances import every_graph
from specs.bounded.logic import Index, at_least, counted
from specs.bounded.structures import Subset, UnknownGraph, included, meet, subsets, unknown_subset
from specs.bounded.tree_decompositions import Decomposition
from specs.proving import Claim

_BOUND = Const("bound", Index)


def _reaches_bound(members: Subset, beyond: int = 0) -> BoolRef:
    """The set has at least `bound + beyond` members."""
    reached = counted(members, len(members))
    return Or([And(enough, size - beyond >= _BOUND) for size, enough in enumerate(reached)])


def _degrees_reach_bound(graph: UnknownGraph) -> BoolRef:
    return And([_reaches_bound(row) for row in graph.edge])


class _Bags(Decomposition):
    """A decomposition whose nodes are numbered from the root down, which any can be."""

    def background(self) -> list[BoolRef]:
        return [self.tree.types(), *self.tree.from_the_root_down(), self.definition()]

    def are_narrow(self) -> BoolRef:
        return Not(Or([_reaches_bound(bag, beyond=1) for bag in self.tree.bags]))

    def meeting(self, members: Subset) -> Subset:
        return [meet(members, bag) for bag in self.tree.bags]

    def hold(self, members: Subset) -> BoolRef:
        return Or([included(members, bag) for bag in self.tree.bags])


class _Line:
    """A line, and for each vertex what the line of its case holds."""

    def __init__(self, n: int) -> None:
        self.vertices, self.graph = range(n), UnknownGraph(n, on_all_points=True)
        self.held, self.link = unknown_subset("held", n), unknown_subset("link", n)
        self.has_cases = Bool("has_cases")
        self.case = [unknown_subset(f"case_{v}", n) for v in self.vertices]

    def conditions(self) -> dict[str, BoolRef]:
        held, link, vertices = self.held, self.link, self.vertices
        touches = [meet(link, row) for row in self.graph.edge]
        return {
            "minimum-treewidth.repeats": Not(Or([And(held[v], link[v]) for v in vertices])),
            "minimum-treewidth.connected": And(Or(link), self.graph.induced(link).connected()),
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
                *self.graph.assign(graph),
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
    larger = Or([_reaches_bound(bag, beyond=2) for bag in bags.tree.bags])
    return Claim(
        {"minimum-treewidth.degree": _degrees_reach_bound(bags.graph)},
        Not(bags.are_narrow()),
        background=bags.background(),
        too_strong={"by one more vertex": larger},
        propositional=True,
    )


def branch_sets_keep_the_decomposition(n: int, node_count: int) -> Claim:
    """The nodes that meet a set are connected, those of touching sets meet, and no bag grows."""
    bags = _Bags(n, node_count)
    one, other = unknown_subset("one", n), unknown_subset("other", n)
    meeting = bags.meeting(one)
    both = list(map(And, meeting, bags.meeting(other)))
    touch = meet(one, [meet(other, row) for row in bags.graph.edge])
    has_two = [at_least(2, bag) for bag in bags.tree.bags]
    return Claim(
        {
            "parts.nonempty": Or(one),
            "parts.disjoint": Not(Or(list(map(And, one, other)))),
            "minor-model.connected": bags.graph.induced(one).connected(),
        },
        And(
            Or(meeting),
            bags.linked().induced(meeting).connected(),
            Implies(touch, Or(both)),
            *map(Implies, both, has_two),
        ),
        background=bags.background(),
        too_strong={"any two sets share a bag": Implies(Or(other), Or(both))},
        propositional=True,
    )


def agrees_with_checker(n: int) -> int:
    line = _Line(n)
    degrees = {"minimum-treewidth.degree": _degrees_reach_bound(line.graph)}
    return compare(line.conditions(), _lines(line, n)) + compare(degrees, _degrees(line.graph, n))


def _lines(unknown: _Line, n: int) -> Iterator[Instance]:
    """Each graph, held set and link. Without cases each bound; with them each set as one case."""
    for graph, held, link in product(every_graph(range(n)), subsets(range(n)), subsets(range(n))):
        for bound in (len(held), len(held) + 1):
            yield unknown.instance(graph, bound, Line(held, link, []), [()] * n)
        if not set(held) & set(link):
            for vertex, case in product(link, subsets(range(n))):
                earlier = [case if v == vertex else (*held, v) for v in range(n)]
                yield unknown.instance(graph, n, Line(held, link, link), earlier)


def _degrees(unknown: UnknownGraph, n: int) -> Iterator[Instance]:
    for graph, bound in product(every_graph(range(n)), range(-1, n + 1)):
        call = partial(check_lower_bound, graph, bound, [[v] for v in graph], [], Budget())
        yield Instance(call, [*unknown.assign(graph), (_BOUND, bound)])
