"""Symbolic sets, graphs and colorings on the points 0, ..., n - 1, and the definition.

A graph's vertices are any subset of the points, so n points cover all smaller graphs too.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import combinations, permutations
from typing import TypeAlias

import z3

from certify.core.graph import Graph as ConcreteGraph
from specs.bounded.logic import (
    FALSE,
    TRUE,
    Assignment,
    Formula,
    Formulas,
    Model,
    all_of,
    any_of,
    both,
    implies,
)

Subset: TypeAlias = Sequence[Formula]  # for each point, whether it belongs
Relation: TypeAlias = Callable[[int, int], Formula]


def pairs(n: int) -> Iterator[tuple[int, int]]:
    return combinations(range(n), 2)


def subsets(points: Iterable[int]) -> Iterator[tuple[int, ...]]:
    listed = list(points)
    return (subset for size in range(len(listed) + 1) for subset in combinations(listed, size))


def splits(members: Sequence[int]) -> Iterator[tuple[tuple[int, ...], tuple[int, ...]]]:
    """Each way to cut the members into two sets that are not empty, once."""
    for size in range(1, len(members)):
        for side in combinations(members[1:], size):
            yield side, tuple(member for member in members if member not in side)


def unknown_subset(name: str, n: int) -> Subset:
    return [z3.Bool(f"{name}[{point}]") for point in range(n)]


def constant_subset(members: Collection[int], n: int) -> Subset:
    return [TRUE if point in members else FALSE for point in range(n)]


def assign_subset(unknown: Subset, members: Iterable[int]) -> Assignment:
    return ((unknown[point], True) for point in members)


def intersection(one: Subset, other: Subset) -> Subset:
    return list(map(both, one, other))


def difference(one: Subset, other: Subset) -> Subset:
    return intersection(one, [~member for member in other])


def meet(one: Subset, other: Subset) -> Formula:
    return any_of(intersection(one, other))


def included(smaller: Subset, larger: Subset) -> Formula:
    return all_of(map(implies, smaller, larger))


def initial_segment(subset: Subset) -> Formula:
    return included(subset[1:], subset[:-1])


def transposed(sets: Sequence[Subset]) -> list[Subset]:
    """For each point, the indices of the sets that hold it."""
    return list(zip(*sets, strict=True))


def within(steps: int, start: Subset, arcs: Sequence[Subset]) -> list[Subset]:
    """Entry i is the set to which a walk of at most i arcs leads from `start`."""
    balls, tails = [start], transposed(arcs)
    for _ in range(steps):
        balls.append([balls[-1][v] | meet(balls[-1], tails[v]) for v in range(len(start))])
    return balls


def _symmetric(n: int, relation: Relation, diagonal: Formula) -> list[list[Formula]]:
    table = [[diagonal] * n for _ in range(n)]
    for u, v in pairs(n):
        table[u][v] = table[v][u] = relation(u, v)
    return table


class Graph:
    """A simple graph. `adjacent(u, v)` is asked for u < v, and counts only between vertices."""

    def __init__(self, vertices: Subset, adjacent: Relation) -> None:
        self.n = len(vertices)
        self.vertices = vertices
        self.edge = _symmetric(
            self.n, lambda u, v: both(vertices[u], vertices[v], adjacent(u, v)), FALSE
        )

    def induced(self, subset: Subset) -> "Graph":
        return Graph(intersection(self.vertices, subset), lambda u, v: self.edge[u][v])

    def connected(self) -> Formula:
        """An edge crosses each cut that has a vertex on both sides."""
        crossed = []
        for left in subsets(range(1, self.n)):
            right = [v for v in range(self.n) if v not in left]
            occupied = (any_of(self.vertices[v] for v in side) for side in (left, right))
            crossing = any_of(self.edge[u][v] for u in left for v in right)
            crossed.append(implies(all_of(occupied), crossing))
        return all_of(crossed)

    def at(self, model: Model) -> ConcreteGraph:
        values = self._formulas.values(model)
        graph: ConcreteGraph = {v: set() for v in range(self.n) if values[v]}
        for (u, v), adjacent in zip(pairs(self.n), values[self.n :], strict=True):
            if adjacent:
                graph[u].add(v)
                graph[v].add(u)
        return graph

    @cached_property
    def _formulas(self) -> Formulas:
        return Formulas([*self.vertices, *(self.edge[u][v] for u, v in pairs(self.n))])


class UnknownGraph(Graph):
    def __init__(self, n: int, name: str = "G", *, on_all_points: bool = False) -> None:
        self._joined = {(u, v): z3.Bool(f"edge of {name}[{u},{v}]") for u, v in pairs(n)}
        self._present = unknown_subset(f"vertex of {name}", n)
        vertices = [TRUE] * n if on_all_points else self._present
        super().__init__(vertices, lambda u, v: self._joined[u, v])

    def assign(self, graph: ConcreteGraph) -> Assignment:
        yield from assign_subset(self._present, graph)
        yield from ((joined, v in graph.get(u, ())) for (u, v), joined in self._joined.items())


class Coloring:
    """Which points have the same color. No rule asks more, so this covers all integer colors."""

    def __init__(self, n: int, same: Relation) -> None:
        self.n = n
        self.same = _symmetric(n, same, TRUE)

    def fixes(self, other: "Coloring", on: Subset) -> Formula:
        return all_of(
            implies(both(on[u], on[v], self.same[u][v]), other.same[u][v]) for u, v in pairs(self.n)
        )

    def repeats(self, on: Subset) -> Formula:
        return any_of(both(on[u], on[v], self.same[u][v]) for u, v in pairs(self.n))

    def lifted(self, sets: Sequence[Subset]) -> "Coloring":
        """From a coloring of the sets: each point has the color of the set that holds it."""
        holders = transposed(sets)
        unlike = [[~same for same in row] for row in self.same]
        unlike_holder = [[meet(holder, row) for row in unlike] for holder in holders]
        return Coloring(len(holders), lambda u, v: ~meet(unlike_holder[u], holders[v]))

    def at(self, model: Model) -> dict[int, int]:
        """Each color is named after its first point."""
        colors = {v: v for v in range(self.n)}
        for (u, v), same in zip(pairs(self.n), self._formulas.values(model), strict=True):
            if same:
                colors[v] = colors[u]
        return colors

    @cached_property
    def _formulas(self) -> Formulas:
        return Formulas([self.same[u][v] for u, v in pairs(self.n)])


class UnknownColoring(Coloring):
    def __init__(self, name: str, n: int) -> None:
        super().__init__(n, lambda u, v: z3.Bool(f"{name}[{u},{v}]"))

    def transitive(self) -> Formula:
        return all_of(
            implies(both(self.same[u][v], self.same[v][w]), self.same[u][w])
            for u, v, w in permutations(range(self.n), 3)
            if u < w
        )

    def assign(self, colors: Mapping[int, int]) -> Assignment:
        return ((self.same[u][v], colors[u] == colors[v]) for u, v in combinations(colors, 2))


def violation(graph: Graph, color: Coloring, p: int, subset: Subset) -> Formula:
    """The subset is a non-empty connected set of vertices, with at most p colors, none unique."""
    points = range(graph.n)
    differ = {(u, v): ~color.same[u][v] for u, v in pairs(graph.n)}
    more_than_p_colors = any_of(
        both(*(subset[v] for v in chosen), *(differ[pair] for pair in combinations(chosen, 2)))
        for chosen in combinations(points, p + 1)
    )
    none_unique = all_of(
        implies(subset[u], any_of(both(subset[v], color.same[u][v]) for v in points if v != u))
        for u in points
    )
    return both(
        any_of(subset),
        included(subset, graph.vertices),
        graph.induced(subset).connected(),
        ~more_than_p_colors,
        none_unique,
    )
