"""Lowering the upper bound."""

from itertools import count
from random import Random

from certify.core.graph import Graph
from certify.exact.optimal_treewidth.greedy import least_degree, least_fill, sweep
from certify.exact.optimal_treewidth.interval import Interval, Step, tree_of
from certify.exact.optimal_treewidth.work import Search

_CHEAP_DEGREE = 20


def lower_upper_bound(graph: Graph, interval: Interval) -> Search[None]:
    random = Random(0)

    def attempt(search: Search[list[Step]]) -> Search[None]:
        steps = yield from search
        if len(graph) - len(steps) <= interval.bounds.upper:
            interval.offer_tree(tree_of(graph, steps))
        yield 1 + len(graph)

    yield from attempt(least_degree(graph, _CHEAP_DEGREE))
    for turn in count():
        yield from attempt(sweep(graph, interval.bounds.upper - 1, random))
        yield from attempt(least_fill(graph, interval.bounds.upper - 1, random, turn % 4 / 2))
