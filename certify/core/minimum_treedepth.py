"""Proofs that no treedepth forest is shallower.

Each line claims that a connected set of vertices has treedepth at least some bound. It follows by
one of three rules from earlier lines, its premises.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import chain
from operator import or_
from typing import NamedTuple

from certify.core.graph import Graph, check_vertices
from certify.core.outcome import BUILDING_COST, LOOP_COST, Budget, Rejection
from certify.core.treedepth_forest import check_treedepth_forest

MOST_REMEMBERED = 1_000_000  # words, in the sets that need not be split into components again


class Degree(NamedTuple):
    vertices: Sequence[int]
    bound: int


class Roots(NamedTuple):
    vertices: Sequence[int]
    bound: int
    premises: Sequence[int]
    excuses: Sequence[Sequence[int]] = ()  # each a vertex, its stand-in, and a premise


class Separators(NamedTuple):
    vertices: Sequence[int]
    bound: int
    pivot: int
    blocks: Sequence[Sequence[int]]
    premises: Sequence[int | None]  # one for each block


Line = Degree | Roots | Separators


def check_minimum_treedepth(
    graph: Graph, parents: Sequence[int | None], proof: Sequence[Line], budget: Budget
) -> dict[str, int]:
    """The forest is valid, and the proof reaches its depth.

    >>> change = valid(check_minimum_treedepth, graph("0-1-2"), parents=[1, None, 1],
    ...     proof=[Degree([0, 1], 2)])
    >>> change(parents=[None, 0, 1])  # the last line must reach the depth
    minimum-treedepth.conclusion
    """
    depth = check_treedepth_forest(graph, parents)["depth"]
    if (bound := proved_bound(graph, proof, budget)) < depth:
        reason = f"the forest has depth {depth}, but the proof ends at the bound {bound}"
        raise Rejection("minimum-treedepth.conclusion", reason)
    return {"depth": depth, "minimum": depth}


def proved_bound(graph: Graph, proof: Sequence[Line], budget: Budget) -> int:
    """Check every line. The graph's treedepth is then at least the bound of the last.

    >>> edge = Degree([0, 1], 2)
    >>> change = valid(proved_bound, graph("0-1-2-3"),
    ...     proof=[edge, Degree([2, 3], 2), Roots([0, 1, 2, 3], 3, [0, 1])])
    >>> change(proof=[Degree([], 3)])  # a line needs a vertex
    minimum-treedepth.nonempty
    >>> change(proof=[Degree([0, 0], 1)])  # it must list vertices, each once
    minimum-treedepth.vertices
    >>> change(proof=[Degree([0, 2], 1)])  # its set must be connected
    minimum-treedepth.connected
    >>> change(proof=[edge, Roots([0, 1], 2, [0, 1])])  # a premise must be an earlier line
    minimum-treedepth.earlier
    >>> change(proof=[edge, Roots([1, 2], 2, [0])])  # its set must lie in the line's
    minimum-treedepth.inside
    """
    for index in range(len(proof)):
        try:
            check_line(graph, proof, index, budget)
        except Rejection as rejection:
            rejection.step = index
            raise
    return proof[-1].bound if proof else 0


def check_line(graph: Graph, proof: Sequence[Line], index: int, budget: Budget) -> None:
    """The lines before it must have passed."""
    line = proof[index]
    inside = _connected_subgraph(graph, line.vertices, budget)
    if isinstance(line, Degree):
        check_degree(inside, line.bound)
    elif isinstance(line, Roots):
        cited = [*line.premises, *(premise for _, _, premise in line.excuses)]
        check_roots(inside, line, _premises(inside, cited, proof, index, budget), budget)
    else:
        cited = [premise for premise in line.premises if premise is not None]
        check_separators(inside, line, _premises(inside, cited, proof, index, budget), budget)


def _connected_subgraph(graph: Graph, listed: Sequence[int], budget: Budget) -> Graph:
    if not listed:
        raise Rejection("minimum-treedepth.nonempty", "the line has no vertex")
    members = check_vertices("minimum-treedepth.vertices", "a vertex of the line", graph, listed)
    budget.spend(LOOP_COST * sum(min(len(graph[vertex]), len(listed)) for vertex in listed))
    inside = {vertex: graph[vertex] & members for vertex in listed}
    reached, unreached = [listed[0]], members - {listed[0]}
    for vertex in reached:
        reached += filter(unreached.__contains__, inside[vertex])
        unreached -= inside[vertex]
    if unreached:
        reason = "no path within the line's set joins two of its vertices"
        raise Rejection("minimum-treedepth.connected", reason, [listed[0], min(unreached)])
    return inside


def _premises(
    inside: Graph, cited: Sequence[int], proof: Sequence[Line], index: int, budget: Budget
) -> dict[int, Line]:
    for premise in cited:
        if not 0 <= premise < index:
            reason = f"the premise {premise} is no earlier line"
            raise Rejection("minimum-treedepth.earlier", reason)
    premises, members = {premise: proof[premise] for premise in cited}, set(inside)
    budget.spend(LOOP_COST * sum(len(line.vertices) for line in premises.values()))
    for premise, line in premises.items():
        if not members.issuperset(line.vertices):
            reason = f"the premise {premise} has a vertex that the line lacks"
            raise Rejection("minimum-treedepth.inside", reason, [min({*line.vertices} - members)])
    return premises


def check_degree(graph: Graph, bound: int) -> None:
    """The neighbors of a leaf are all above it. Here and below, `graph` is the line's subgraph.

    >>> change = valid(check_degree, graph("0-1-2-0"), bound=3)
    >>> change(bound=4)  # each vertex needs bound - 1 neighbors
    minimum-treedepth.degree
    """
    for vertex, neighbors in graph.items():
        if len(neighbors) + 1 < bound:
            reason = f"a vertex has too few neighbors in the line's set for the bound {bound}"
            raise Rejection("minimum-treedepth.degree", reason, [vertex])


def check_roots(graph: Graph, line: Roots, premises: dict[int, Line], budget: Budget) -> None:
    """Whichever vertex is the root, a premise or a copy of one survives below it.

    >>> line = Roots([0, 1, 2], 2, premises=[0], excuses=[[0, 1, 0]])
    >>> change = valid(check_roots, graph("0-1-2"), line, premises={0: Degree([0], 1)})
    >>> change(line=line._replace(bound=3))  # a premise must reach bound - 1
    minimum-treedepth.premise-bound
    >>> change(line=line._replace(excuses=[[0, 0, 0]]))  # a stand-in must be outside the premise
    minimum-treedepth.excuse
    >>> change(line=line._replace(excuses=[]))  # a vertex in every premise needs an excuse
    minimum-treedepth.roots
    """
    for index, premise in premises.items():
        if premise.bound + 1 < line.bound:
            reason = f"the premise {index} has the bound {premise.bound}, too low for {line.bound}"
            raise Rejection("minimum-treedepth.premise-bound", reason)
    roots = set(graph)
    for vertex, stand_in, index in line.excuses:
        budget.spend(LOOP_COST * len(premises[index].vertices))
        members = set(premises[index].vertices)
        if not (
            vertex in members
            and stand_in in graph
            and stand_in not in members
            and graph[vertex] & members <= graph[stand_in]
        ):
            reason = f"one vertex cannot be replaced by the other in the premise {index}"
            raise Rejection("minimum-treedepth.excuse", reason, [vertex, stand_in])
        roots.discard(vertex)
    if roots := roots.intersection(*(premises[each].vertices for each in set(line.premises))):
        reason = "a vertex is in every premise and has no excuse, so it may be the root"
        raise Rejection("minimum-treedepth.roots", reason, [min(roots)])


def check_separators(
    graph: Graph, line: Separators, premises: dict[int, Line], budget: Budget
) -> None:
    """The path at the top of any forest holds the boundary of a block, and that is too costly.

    >>> line = Separators([0, 1, 2, 3], 3, pivot=0, blocks=[[1, 2, 3], [2]], premises=[0, 1])
    >>> change = valid(check_separators, graph("0-1-2-3-0"), line,
    ...     premises={0: Degree([1, 2], 2), 1: Degree([2], 1)})
    >>> change(line=line._replace(pivot=4))  # the pivot must be one of several vertices
    minimum-treedepth.pivot
    >>> change(line=line._replace(premises=[0]))  # each block needs an entry
    minimum-treedepth.premise-count
    >>> change(line=line._replace(blocks=[[1, 2, 3], [2, 2]]))  # it must list vertices, each once
    minimum-treedepth.blocks
    >>> change(line=line._replace(blocks=[[1, 2, 3]], premises=[0]))  # no block may be missing
    minimum-treedepth.closed
    >>> change(line=line._replace(premises=[0, None]))  # boundary and premise must reach the bound
    minimum-treedepth.boundary
    """
    if line.pivot not in graph or len(graph) == 1:
        reason = "the pivot must be in the line's set, and not alone there"
        raise Rejection("minimum-treedepth.pivot", reason, [line.pivot])
    if len(line.premises) != len(line.blocks):
        counts = f"blocks ({len(line.blocks)}) and of premises ({len(line.premises)})"
        raise Rejection("minimum-treedepth.premise-count", f"the numbers of {counts} differ")

    # From here on a set is a number, whose bit i stands for the line's vertex i.
    words = 1 + len(graph) // 64  # the cost of an operation on one
    sizes = [*map(len, graph.values()), *(len(each.vertices) for each in premises.values())]
    budget.spend(LOOP_COST * words * sum(chain(sizes, map(len, line.blocks))))
    budget.spend(BUILDING_COST * words * (len(graph) + len(line.blocks)))
    bit = {vertex: 1 << place for place, vertex in enumerate(graph)}
    around = {vertex: sum(map(bit.__getitem__, graph[vertex])) for vertex in graph}
    blocks = [_block(bit, index, block) for index, block in enumerate(line.blocks)]
    boundaries = [
        reduce(or_, map(around.__getitem__, listed), 0) & ~block
        for listed, block in zip(line.blocks, blocks, strict=True)
    ]

    rests = _rests(list(around.values()), blocks, boundaries, words, budget)
    without_pivot = sum(bit.values()) ^ bit[line.pivot]
    if missing := _unlisted(list(around.values()), blocks, chain([without_pivot], rests), words):
        vertices = [vertex for vertex in graph if bit[vertex] & missing]
        raise Rejection("minimum-treedepth.closed", "a block is missing", vertices)

    sets = {index: sum(map(bit.__getitem__, each.vertices)) for index, each in premises.items()}
    for index, (boundary, premise) in enumerate(zip(boundaries, line.premises, strict=True)):
        below, bound = (0, 0) if premise is None else (sets[premise], premises[premise].bound)
        if (boundary & ~below).bit_count() + bound < line.bound:
            reason = f"the boundary and premise of block {index} do not reach {line.bound}"
            raise Rejection("minimum-treedepth.boundary", reason, line.blocks[index])


def _block(bit: dict[int, int], index: int, listed: Sequence[int]) -> int:
    try:
        block = reduce(or_, map(bit.__getitem__, listed), 0)
    except KeyError as stray:
        reason = f"block {index} leaves the line's set"
        raise Rejection("minimum-treedepth.blocks", reason, stray.args) from None
    if block.bit_count() < len(listed):
        raise Rejection("minimum-treedepth.blocks", f"block {index} lists a vertex twice")
    return block


def _rests(
    around: list[int], blocks: list[int], boundaries: list[int], words: int, budget: Budget
) -> Iterator[int]:
    """Each block without the neighbors of each vertex of its boundary."""
    for block, boundary in zip(blocks, boundaries, strict=True):
        budget.spend(words * boundary.bit_count() * (LOOP_COST + block.bit_count()))
        while boundary:
            place = boundary.bit_length() - 1
            boundary ^= 1 << place
            yield block & ~around[place]


def _unlisted(around: list[int], blocks: list[int], sets: Iterator[int], words: int) -> int:
    """A component of one of the sets that is no block, or 0."""
    # Kept as text, since a forger could choose numbers whose hashes collide.
    listed, done = set(map(hex, blocks)), set[str]()
    for rest in sets:
        if len(done) * words > MOST_REMEMBERED:
            done.clear()
        while rest and (text := hex(rest)) not in done:
            done.add(text)
            before, frontier = rest, 1 << rest.bit_length() - 1
            rest ^= frontier
            while frontier and rest:
                place = frontier.bit_length() - 1
                reached = around[place] & rest
                rest ^= reached
                frontier ^= reached | 1 << place
            if hex(before ^ rest) not in listed:
                return before ^ rest
    return 0
