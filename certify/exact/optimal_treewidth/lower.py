"""Raising the lower bound: find a minor that is too wide, shrink it, and refute that."""

from collections.abc import Callable
from contextlib import suppress
from random import Random

from certify.core.graph import Graph
from certify.exact.optimal_treewidth.decision import MOST_VERTICES, decide
from certify.exact.optimal_treewidth.interval import Interval, Step, proof_of, tree_of
from certify.exact.optimal_treewidth.minors import Minor
from certify.exact.optimal_treewidth.refutation import refute
from certify.exact.optimal_treewidth.work import Search, TooHard, within

_FIRST_ALLOWANCE = 10_000
_PATIENCE = 1.2  # the growth of the allowance from one start to the next
_GROWTH = 1.08  # from one minor that is tried to the next


def raise_lower_bound(graph: Graph, interval: Interval) -> Search[None]:
    random, kernel, steps = Random(0), Minor(graph), list[Step]()
    while True:
        width = interval.bounds.lower
        steps += yield from kernel.reduce(width)
        if len(kernel) <= width + 1:
            interval.offer_tree(tree_of(graph, steps))
            return
        if (rest := (yield from _settle(kernel, interval, random))) is not None:
            interval.offer_tree(tree_of(graph, steps + rest))
            return


def _settle(kernel: Minor, interval: Interval, random: Random) -> Search[list[Step] | None]:
    """Give steps that attain the lower bound, or else raise it.

    Minors are tried from small to large. Much depends on luck, so it often starts afresh.
    """
    width = interval.bounds.lower
    allowed = float(max(_FIRST_ALLOWANCE, 20 * len(kernel)))
    while True:
        stages = yield from _contract(kernel, interval, random)
        if interval.bounds.lower > width:
            return None
        with suppress(TooHard):
            for stage in reversed(stages):
                found = yield from within(int(allowed), decide(stage, width, random))
                if isinstance(found, Minor):
                    interval.offer_proof(width + 1, (yield from _prove(found, width, random)))
                    return None
                if len(stage) == len(kernel):
                    return found
        allowed *= _PATIENCE


def _contract(kernel: Minor, interval: Interval, random: Random) -> Search[list[Minor]]:
    """Ever smaller minors. The least degree of each is a lower bound, which needs no search."""
    minor, stages = kernel.copy(), list[Minor]()
    best, best_size, seed = interval.bounds.lower, 0, random.random()
    for degree in minor.contractions(Random(seed)):
        if degree > best or (degree == best and best_size):
            best, best_size = degree, len(minor)
        if len(minor) <= best + 1:
            break
        if len(minor) <= (len(stages[-1]) / _GROWTH if stages else MOST_VERTICES):
            stages.append(minor.copy())
        yield 10 + 3 * degree
    if best_size:
        minor = minor if len(minor) == best_size else kernel.copy()
        for degree in minor.contractions(Random(seed)):
            if len(minor) == best_size:
                break
            yield 10 + 3 * degree
        branch_sets = minor.branch_sets()
        interval.offer_proof(best, lambda: proof_of(best, branch_sets))
    return stages


def _prove(minor: Minor, width: int, random: Random) -> Search[Callable[[], object]]:
    """A smaller minor has a shorter proof. So refute and shrink in turn, with ever more work."""
    smallest, allowed = [minor], _FIRST_ALLOWANCE
    shrinking = _shrink(smallest, width, random)
    while True:
        with suppress(TooHard):
            return (yield from within(allowed, refute(smallest[0], width)))
        with suppress(TooHard):
            yield from within(3 * allowed, shrinking)
            break
        allowed *= 2
    return (yield from refute(smallest[0], width))


def _shrink(smallest: list[Minor], width: int, random: Random) -> Search[None]:
    """Contract edges of the list's one minor, for as long as it stays too wide."""
    needed = set[frozenset[int]]()  # an edge that cannot be contracted now never can be
    edges = _edges_to_contract(smallest[0].graph)
    while edges:
        if (ends := frozenset(edge := edges.pop())) in needed:
            continue
        smaller = smallest[0].copy()
        smaller.contract(*edge)
        with suppress(TooHard):
            if isinstance(found := (yield from decide(smaller, width, random)), Minor):
                smallest[0], edges = found, _edges_to_contract(found.graph)
                yield len(edges)
        needed.add(ends)


def _edges_to_contract(graph: Graph) -> list[tuple[int, int]]:
    """The most promising come last: those at a vertex of low degree, in few triangles."""
    ranked = sorted(
        (len(graph[one]), len(graph[one] & graph[other]), len(graph[other]), one, other)
        for one in graph
        for other in graph[one]
    )
    return [(one, other) for *_, one, other in reversed(ranked)]
