"""Partitions into tripods, as lhp realizes them.

The root tripod is a triangle, and a vertex's layer is its distance from it. A tripod is up to three
disjoint paths that go straight up the layers, and whose lower ends are pairwise adjacent. The claim
is that the tripods partition the vertices, and that their quotient has treewidth at most 3.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations, pairwise

from certify.core.graph import Graph, distances, quotient
from certify.core.outcome import Budget, Rejection
from certify.core.small_treewidth import reduce_to_width_three

Legs = Sequence[Sequence[int]]


def check_tripod_partition(
    graph: Graph, legs: Legs, feet: Sequence[int | None], budget: Budget
) -> dict[str, int]:
    """Tripod t has the legs 3t to 3t + 2, each from its lower end up and without its foot.

    Legs and feet hold only vertices of the graph. A rejection's `bags` are indices of legs.

    >>> root, no_feet = [[0], [1], [2]], [None, None, None]
    >>> change = valid(check_tripod_partition, graph("0-1-2-0-3-4"),
    ...     legs=[*root, [4, 3], [], []], feet=[*no_feet, 0, 0, 0])
    >>> change(legs=[*root, [4, 3], [3], []])  # legs may share no vertex
    tripod-partition.disjoint
    >>> change(legs=[*root, [3], [], []])  # each vertex needs a leg
    tripod-partition.cover
    >>> change(feet=[*no_feet, 0, 0, None])  # only the root's legs may lack a foot
    tripod-partition.root
    >>> change(graph=graph("0-1-2-0 1-3-4"))  # a leg and its foot must form a path
    tripod-partition.path
    >>> change(graph=graph("0-1-2-0-3-4-0"))  # it must go straight up the layers
    tripod-partition.vertical
    >>> change(feet=[*no_feet, 0, 0, 3])  # a foot must lie in another tripod
    tripod-partition.foot
    >>> change(graph=graph("2-1-0-3-4"))  # a tripod's lower ends must be adjacent
    tripod-partition.connected
    >>> change(graph=graph("2-0-1-2-3-4-5-6-2-4-6-3-5-2"),  # the quotient may not be K5
    ...     legs=[*root, [3], [], [], [4], [], [], [5], [], [], [6], [], []],
    ...     feet=no_feet + [2] * 12)
    tripod-partition.width
    """
    tripod_of = {vertex: leg // 3 for vertex, leg in _check_partition(graph, legs).items()}
    layer = distances(graph, _check_root(legs, feet))
    for index, (leg, foot) in enumerate(zip(legs, feet, strict=True)):
        if foot is None:
            continue
        for lower, upper in pairwise([*leg, foot]):
            if upper not in graph[lower]:
                reason = "consecutive vertices of a leg are not adjacent"
                raise Rejection("tripod-partition.path", reason, [lower, upper], [index])
            if lower not in layer or layer[upper] != layer[lower] - 1:
                reason = "a step of a leg does not lead one layer closer to the root tripod"
                raise Rejection("tripod-partition.vertical", reason, [lower, upper], [index])
        if tripod_of[foot] == index // 3:
            reason = "a foot lies in its own tripod"
            raise Rejection("tripod-partition.foot", reason, [foot], [index])
    for first in range(0, len(legs), 3):
        for one, other in combinations(filter(legs.__getitem__, range(first, first + 3)), 2):
            if legs[one][0] not in graph[legs[other][0]]:
                reason = "the lower ends of two legs of a tripod are not adjacent"
                ends = legs[one][0], legs[other][0]
                raise Rejection("tripod-partition.connected", reason, ends, [one, other])

    merged = quotient(graph, tripod_of)
    parts = len(merged)
    width = reduce_to_width_three(merged, budget)
    if merged:
        reason = "the quotient has treewidth more than 3, among the tripods of these vertices"
        member = {tripod: vertex for vertex, tripod in tripod_of.items()}
        raise Rejection("tripod-partition.width", reason, map(member.__getitem__, sorted(merged)))
    cells = Counter((tripod, layer[vertex]) for vertex, tripod in tripod_of.items())
    return {"parts": parts, "width": width, "layered_width": max(cells.values())}


def _check_partition(graph: Graph, legs: Legs) -> dict[int, int]:
    leg_of: dict[int, int] = {}
    for index, leg in enumerate(legs):
        for vertex in leg:
            if vertex in leg_of:
                reason = "a vertex is listed twice, other than as a foot"
                at = [leg_of[vertex], index]
                raise Rejection("tripod-partition.disjoint", reason, [vertex], at)
            leg_of[vertex] = index
    if missing := graph.keys() - leg_of.keys():
        reason = "a vertex is in no leg, other than as a foot"
        raise Rejection("tripod-partition.cover", reason, [min(missing)])
    return leg_of


def _check_root(legs: Legs, feet: Sequence[int | None]) -> list[int]:
    footless = [index for index, foot in enumerate(feet) if foot is None]
    if not footless:
        raise Rejection("tripod-partition.root", "no tripod is the root, whose legs have no feet")
    first = footless[0] // 3 * 3
    root = range(first, first + 3)
    for index in [*root, *footless]:
        if index not in root or feet[index] is not None or len(legs[index]) != 1:
            reason = "the legs without a foot must be those of one tripod, each a single vertex"
            raise Rejection("tripod-partition.root", reason, legs[index], [index])
    return [legs[index][0] for index in root]
