"""Concrete graphs, colorings and lists, for the ties."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from random import Random
from typing import TypeVar

from certify.core.goal import Colors
from certify.core.graph import Graph
from specs.bounded.structures import subsets
from specs.exhaustive.enumeration import colorings

Item = TypeVar("Item")


def every_graph(vertices: Sequence[int]) -> Iterator[Graph]:
    possible = list(combinations(vertices, 2))
    for chosen in subsets(range(len(possible))):
        graph = edgeless(vertices)
        for index in chosen:
            graph = toggled(graph, *possible[index])
        yield graph


def every_coloring(vertices: Sequence[int]) -> list[Colors]:
    """Up to the names of the colors."""
    return [dict(zip(vertices, colors, strict=True)) for colors in colorings(len(vertices))]


def edgeless(vertices: Iterable[int]) -> Graph:
    return {vertex: set() for vertex in vertices}


def toggled(graph: Graph, u: int, v: int) -> Graph:
    """With the edge uv added, or else deleted."""
    return {**graph, u: graph[u] ^ {v}, v: graph[v] ^ {u}}


def random_vertices(n: int, random: Random) -> list[int]:
    """Some of the n points, mostly nearly all, in any order."""
    return random.sample(range(n), max(random.randint(0, n), random.randint(0, n)))


def random_coloring(n: int, random: Random) -> Colors:
    count = random.randint(1, n)
    return {point: random.randrange(count) for point in range(n)}


def rarely(random: Random) -> bool:
    """Whether to plant a fault."""
    return random.random() < 0.07


def miscounted(items: Sequence[Item], random: Random) -> list[Item]:
    """The list, but rarely with an entry too few or too many."""
    if rarely(random):
        return random.choice([[*items[:-1]], [*items, *items[:1]]])
    return list(items)


def has_repeats(items: Sequence[int]) -> bool:
    return len(set(items)) < len(items)
