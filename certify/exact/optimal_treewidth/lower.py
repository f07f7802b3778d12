"""Raising the lower bound: find a minor that is too wide, shrink it, and refute that."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import count
from random import Random

from certify.core.graph import Graph
from certify.exact.optimal_treewidth.decision import MOST_VERTICES, decide
from certify.exact.optimal_treewidth.interval import Interval, Step, proof_of, tree_of
from certify.exact.optimal_treewidth.minors import BranchSets, Minor
from certify.exact.optimal_treewidth.refutation import refute
from certify.exact.optimal_treewidth.work import Search, TooHard, within

_FIRST_ALLOWANCE = 10_000
_GROWTH = 1.08  # from one minor that is tried to the next


def raise_lower_bound(graph: Graph, interval: Interval) -> Search[None]:
    """It ends only by finding a decomposition that attains the lower bound."""
    kernel, steps, turns, random = Minor(graph), list[Step](), count(), Random(0)
    while True:
        width = interval.bounds.lower
        steps += yield from kernel.reduce(width, kernel.graph)
        is_done = len(kernel) <= width + 1
        rest = [] if is_done else (yield from _settle(kernel, interval, turns, random))
        if rest is not None:
            interval.offer_tree((yield from tree_of(graph, steps + rest)))
            return


def _settle(
    kernel: Minor, interval: Interval, turns: Iterator[int], random: Random
) -> Search[list[Step] | None]:
    """Give steps that attain the lower bound, or else raise it.

    Minors are tried from small to large. Much depends on luck, so it often starts afresh.
    """
    width, allowed = interval.bounds.lower, _FIRST_ALLOWANCE + 20 * min(len(kernel), MOST_VERTICES)
    while True:
        is_local = next(turns) % (2 + len(kernel) // MOST_VERTICES)
        source = (yield from _nearby(kernel, interval, random)) if is_local else kernel
        stages = yield from _contract(source, interval, random)
        if interval.bounds.lower > width:
            return None
        with suppress(TooHard):
            for stage in reversed(stages):
                found = yield from within(allowed, decide(stage, width, random))
                if isinstance(found, Minor):
                    interval.offer_proof(width + 1, (yield from _prove(found, width, random)))
                    return None
                if len(stage) == len(kernel):
                    return found
        allowed += allowed // 10


def _nearby(kernel: Minor, interval: Interval, random: Random) -> Search[Minor]:
    """The vertices near a bag that is too wide. What makes a large graph wide is often local."""
    bags = [bag for bag in interval.tree.bags if len(bag) > interval.bounds.lower + 1]
    starts = [vertex for vertex in random.choice(bags) if vertex in kernel.graph]
    least, most = 2 * interval.bounds.lower + 2, min(len(kernel), MOST_VERTICES)
    size = least * (most / least) ** random.random()
    ball = starts[:1] if len(starts) > size else starts
    inside = set(ball)
    for vertex in ball:
        if len(ball) >= size:
            break
        ball += (new := kernel.graph[vertex] - inside)
        inside |= new
    yield len(interval.tree.bags) // 10 + 3 * len(ball)
    return kernel.induced(inside)


def _contract(source: Minor, interval: Interval, random: Random) -> Search[list[Minor]]:
    """Ever smaller minors. The least degree of each is a lower bound, which needs no search."""
    minor, stages = source.copy(), list[Minor]()
    best, branch_sets = interval.bounds.lower, None

    def visit(degree: int) -> bool:
        nonlocal best, branch_sets
        if len(minor) > MOST_VERTICES:
            if degree > best:  # the end may be far off
                interval.offer_proof(best := degree, _by_degrees(degree, minor.branch_sets()))
            return True
        if degree > best or (degree == best and branch_sets):  # a smaller proof of the same
            best, branch_sets = degree, minor.branch_sets()
        if not stages or len(minor) * _GROWTH <= len(stages[-1]):
            stages.append(minor.copy())
        return len(minor) > best + 2

    yield from minor.contract_all(best, random, visit)
    if branch_sets:
        interval.offer_proof(best, _by_degrees(best, branch_sets))
    return stages


def _by_degrees(bound: int, branch_sets: BranchSets) -> Callable[[], object]:
    return lambda: proof_of(bound, branch_sets())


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
    """Contract the list's one minor while it stays too wide: in leaps, then edge by edge."""

    def is_kept(smaller: Minor) -> Search[bool]:
        with suppress(TooHard):
            if isinstance(found := (yield from decide(smaller, width, random)), Minor):
                smallest[0] = found
                return True
        return False

    leap = len(smallest[0]) / 2
    while (leap := min(leap, len(smallest[0]) / 2)) > width + 1:
        smaller = yield from _contracted(smallest[0], leap, width, random)
        if not (yield from is_kept(smaller)):
            leap *= 0.8
    needed = set[frozenset[int]]()  # an edge that cannot be contracted now never can be
    edges = _edges_to_contract(smallest[0].graph)
    while edges:
        if (ends := frozenset(edge := edges.pop())) not in needed:
            needed.add(ends)
            smaller = smallest[0].copy()
            smaller.contract(*edge)
            if (yield from is_kept(smaller)):
                edges = _edges_to_contract(smallest[0].graph)
                yield len(edges)


def _contracted(minor: Minor, fewer: float, width: int, random: Random) -> Search[Minor]:
    smaller = minor.copy()
    yield from smaller.contract_all(width, random, lambda _: len(smaller) > len(minor) - fewer)
    return smaller


def _edges_to_contract(graph: Graph) -> list[tuple[int, int]]:
    """The most promising come last: those at a vertex of low degree, in few triangles."""
    ranked = sorted(
        (len(graph[one]), len(graph[one] & graph[other]), len(graph[other]), one, other)
        for one in graph
        for other in graph[one]
    )
    return [(one, other) for *_, one, other in reversed(ranked)]
