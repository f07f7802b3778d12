"""Lowering the upper bound: greedy orders, and then windows of the best decomposition."""

from itertools import count
from math import isqrt
from random import Random

from certify.core.graph import Graph
from certify.exact.optimal_treewidth.greedy import least_degree, least_fill, sweep
from certify.exact.optimal_treewidth.interval import Interval, Step, tree_of
from certify.exact.optimal_treewidth.windows import narrow_windows
from certify.exact.optimal_treewidth.work import Search, TooHard, within

_CHEAP_DEGREE = 20


def lower_upper_bound(graph: Graph, interval: Interval) -> Search[None]:
    """It ends if the upper bound is known to be exact."""
    random, spent = Random(0), 0

    def attempt(search: Search[list[Step]]) -> Search[None]:
        nonlocal spent
        steps = yield from search
        if len(graph) - len(steps) <= interval.bounds.upper:
            interval.offer_tree((yield from tree_of(graph, steps)))
        spent += (work := 1 + len(graph) + 2 * sum(len(around) for _, around in steps))
        yield work // 10

    # These two give up where they would be slow.
    yield from attempt(sweep(graph, isqrt(2 * len(graph)), random))
    yield from attempt(least_degree(graph, min(_CHEAP_DEGREE, interval.bounds.upper - 1)))
    windows = narrow_windows(graph, interval)
    for turn in count():
        spent = 0
        yield from attempt(sweep(graph, interval.bounds.upper - 1, random))
        yield from attempt(least_fill(graph, interval.bounds.upper - 1, random, turn % 4 / 2))
        try:
            return (yield from within(spent * min(turn, 20), windows))
        except TooHard:
            continue
