"""Shortest paths, proved by distance witnesses.

If a function changes by at most 1 along every edge, no path between two vertices has fewer
edges than the difference of their values. A path with exactly that many is a shortest one.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from certify.core.graph import Graph, first_stray
from certify.core.outcome import LOOP_COST, Budget, Rejection


@dataclass(frozen=True)
class DistanceWitness:
    """A function that is 0 off `vertices`, and the indices of the paths that it serves."""

    vertices: Sequence[int]
    values: Sequence[int]
    parts: Sequence[int]


def check_geodesics(
    graph: Graph,
    paths: Sequence[Sequence[int]],
    witnesses: Sequence[DistanceWitness],
    budget: Budget,
) -> None:
    """Check that the paths, which passed `check_disjoint`, are shortest in the graph.

    >>> witness = DistanceWitness(vertices=[1, 2], values=[1, 2], parts=[0])
    >>> change = valid(check_geodesics, graph("0-1-2"), paths=[[0, 1, 2]], witnesses=[witness])
    >>> change(graph=graph("0-1 2"))  # a path must follow edges
    geodesic.path
    >>> change(vertices=[1, 2, 3], values=[1, 2, 3])  # a witness must stay in the graph
    distance-witness.vertices
    >>> change(values=[1, 2, 3])  # it needs one value for each of its vertices
    distance-witness.function
    >>> change(graph=graph("0-1-2-0"))  # it may change by at most 1 along an edge
    distance-witness.edges
    >>> change(parts=[0, 1])  # the paths that it serves must exist
    distance-witness.parts
    >>> change(values=[1, 1])  # it must change by a path's length between its ends
    distance-witness.ends
    >>> change(witnesses=[])  # a path of two or more edges needs one
    distance-witness.missing
    """
    check_paths(graph, paths)
    proved: set[int] = set()
    for number, witness in enumerate(witnesses):
        value = _check_function(graph, number, witness, budget)
        for index in witness.parts:
            if not 0 <= index < len(paths):
                reason = f"witness {number} serves part {index}, which does not exist"
                raise Rejection("distance-witness.parts", reason)
            path = paths[index]
            change = abs(value.get(path[0], 0) - value.get(path[-1], 0))
            if change != len(path) - 1:
                reason = (
                    f"witness {number} does not change by {len(path) - 1}, "
                    f"the length of part {index}, between its ends"
                )
                raise Rejection("distance-witness.ends", reason, [path[0], path[-1]])
            proved.add(index)

    for index, path in enumerate(paths):
        # One vertex or one edge is shortest by itself.
        if len(path) > 2 and index not in proved:
            reason = f"no witness serves part {index}"
            raise Rejection("distance-witness.missing", reason, [path[0], path[-1]])


def check_paths(graph: Graph, paths: Sequence[Sequence[int]]) -> None:
    for index, path in enumerate(paths):
        for vertex, following in pairwise(path):
            if following not in graph[vertex]:
                reason = f"consecutive vertices of part {index} are not adjacent"
                raise Rejection("geodesic.path", reason, [vertex, following])


def _check_function(
    graph: Graph, number: int, witness: DistanceWitness, budget: Budget
) -> dict[int, int]:
    if (stray := first_stray(graph, witness.vertices)) is not None:
        raise Rejection("distance-witness.vertices", f"witness {number} leaves the graph", [stray])
    value = dict(zip(witness.vertices, witness.values, strict=False))
    if not len(value) == len(witness.vertices) == len(witness.values):
        reason = f"witness {number} does not give each of its vertices exactly one value"
        raise Rejection("distance-witness.function", reason)
    # A jump of 2 has an end outside {0, 1}. Skipping the rest spares hubs on a ball's rim.
    ends = [vertex for vertex, here in value.items() if not 0 <= here <= 1]
    budget.spend(LOOP_COST * sum(len(graph[vertex]) for vertex in ends))
    for vertex in ends:
        low, high = value[vertex] - 1, value[vertex] + 1
        for neighbor in graph[vertex]:
            if not low <= value.get(neighbor, 0) <= high:
                reason = f"witness {number} changes by more than 1 along an edge"
                raise Rejection("distance-witness.edges", reason, [vertex, neighbor])
    return value
