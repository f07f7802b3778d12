"""Proofs that no tree decomposition is narrower than a bound.

A narrower one would give one of any minor, in which each bag has at most `bound` vertices. Each
line of a proof names a set that no such bag can hold, and the last line names the empty set.
"""

from collections.abc import Sequence
from typing import NamedTuple

from certify.core.graph import Graph, first_stray, induced, spanning_forest
from certify.core.minor_model import check_branch_sets
from certify.core.outcome import LOOP_COST, Budget, Rejection


class Line(NamedTuple):
    """A bag that holds `held` leads to one that also holds a vertex of `link`."""

    held: Sequence[int]  # this and `link` are in the minor, whose vertex i is branch set i
    link: Sequence[int]
    cases: Sequence[int]  # an earlier line for each vertex of `link`, or none if the bag is full


class Proof(NamedTuple):
    bound: int
    branch_sets: Sequence[Sequence[int]]
    lines: Sequence[Line]


def check_minimum(graph: Graph, width: int, proof: Proof, budget: Budget) -> None:
    """Check that no decomposition is narrower than `width`.

    >>> edge = Proof(bound=1, branch_sets=[[0], [1]], lines=[])
    >>> change = valid(check_minimum, graph("0-1-2"), width=1, proof=edge)
    >>> change(width=2)  # the proof must reach the claim
    minimum-treewidth.bound
    """
    if (bound := check_lower_bound(graph, *proof, budget)) < width:
        reason = f"the decomposition has width {width}, but the proof's bound is only {bound}"
        raise Rejection("minimum-treewidth.bound", reason)


def check_lower_bound(
    graph: Graph,
    bound: int,
    branch_sets: Sequence[Sequence[int]],
    lines: Sequence[Line],
    budget: Budget,
) -> int:
    """Check that the treewidth is at least `bound`, and give that.

    >>> lines = [Line([0], link=[1], cases=[]), Line([], link=[0], cases=[0])]
    >>> change = valid(check_lower_bound, graph("0-1-2"), 1, [[0], [1, 2]], lines)
    >>> change(lines=lines[:1])  # the last line must rule out every bag
    minimum-treewidth.last
    >>> change(lines=[], bound=2)  # without lines, the minor's degrees must reach the bound
    minimum-treewidth.degree
    """
    minor = check_branch_sets(graph, branch_sets)
    for index, line in enumerate(lines):
        try:
            check_link(minor, line.held, line.link, budget)
            check_cases(bound, lines, index, budget)
        except Rejection as rejection:
            rejection.step = index
            raise
    if lines and lines[-1].held:
        raise Rejection("minimum-treewidth.last", "the last line is not about the empty set")
    if not lines and (least := min(map(len, minor.values()), default=-1)) < bound:
        found = f"has a vertex of degree {least}" if minor else "is empty"
        reason = f"there are no lines, and the minor {found}, so it does not show width {bound}"
        raise Rejection("minimum-treewidth.degree", reason)
    return bound


def check_link(minor: Graph, held: Sequence[int], link: Sequence[int], budget: Budget) -> None:
    """The link is a connected set apart from `held`, and adjacent to all of it.

    >>> change = valid(check_link, graph("0-1-2-3-4-0"), held=[0, 3], link=[1, 2])
    >>> change(held=[0, -1])  # both lists may have only vertices of the minor
    minimum-treewidth.vertices
    >>> change(held=[0, 1])  # none may be listed twice, in one list or in both
    minimum-treewidth.repeats
    >>> change(held=[], link=[])  # the link needs a vertex
    minimum-treewidth.connected
    >>> change(link=[1, 4])  # it must be connected
    minimum-treewidth.connected
    >>> change(link=[1])  # each held vertex needs a neighbor in it
    minimum-treewidth.adjacent
    """
    both = [*held, *link]
    if (stray := first_stray(minor, both)) is not None:
        raise Rejection("minimum-treewidth.vertices", f"there is no branch set {stray}")
    if len(set(both)) < len(both):
        raise Rejection("minimum-treewidth.repeats", "the line lists a branch set twice")
    budget.spend(LOOP_COST * sum([min(len(minor[vertex]), len(link)) for vertex in both]))
    forest = spanning_forest(induced(minor, link))
    if (pieces := sum([vertex == parent for vertex, parent in forest.items()])) != 1:
        raise Rejection("minimum-treewidth.connected", f"the link has {pieces} components")
    linked = set(link)
    for vertex in held:
        if linked.isdisjoint(minor[vertex]):
            reason = f"branch set {vertex} does not touch the link"
            raise Rejection("minimum-treewidth.adjacent", reason)


def check_cases(bound: int, lines: Sequence[Line], index: int, budget: Budget) -> None:
    """Whichever vertex of the link joins the held ones, the bag is too large or was ruled out.

    >>> first = Line([0, 1], link=[2], cases=[])
    >>> change = valid(check_cases, 2, [first, Line([0], link=[1], cases=[0])], index=1)
    >>> change(lines=[first, Line([0], [1], [])])  # only a full bag needs no cases
    minimum-treewidth.case-count
    >>> change(lines=[first, Line([0], [1, 2], [0])])  # otherwise each vertex needs one
    minimum-treewidth.case-count
    >>> change(lines=[first, Line([0], [1], [1])])  # it must be an earlier line
    minimum-treewidth.earlier
    >>> change(lines=[first, Line([0], [2], [0])])  # that holds only that vertex and held ones
    minimum-treewidth.case
    """
    held, link, cases = lines[index]
    if not cases and len(held) >= bound:
        return
    if len(cases) != len(link):
        counts = f"vertices of the link ({len(link)}) and of cases ({len(cases)})"
        raise Rejection("minimum-treewidth.case-count", f"the numbers of {counts} differ")
    inside = set(held)
    for vertex, case in zip(link, cases, strict=True):
        if not 0 <= case < index:
            raise Rejection("minimum-treewidth.earlier", f"the case {case} is no earlier line")
        budget.spend(len(lines[case].held))
        if beyond := set(lines[case].held) - inside - {vertex}:
            reason = f"line {case}, the case of branch set {vertex}, also holds {min(beyond)}"
            raise Rejection("minimum-treewidth.case", reason)
