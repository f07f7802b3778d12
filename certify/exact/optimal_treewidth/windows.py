"""Narrowing a decomposition piece by piece: the bags around a widest one are solved exactly."""

from heapq import heappop, heappush
from itertools import count
from random import Random

from certify.core.graph import Graph, induced, spanning_forest
from certify.exact.optimal_treewidth.decision import MOST_VERTICES, decide
from certify.exact.optimal_treewidth.interval import Interval, Tree, tree_of
from certify.exact.optimal_treewidth.minors import Minor
from certify.exact.optimal_treewidth.work import Search, TooHard, within

_FIRST_ALLOWANCE = 20_000
_GROWTH = 1.25  # of a window that had no narrower decomposition


def narrow_windows(graph: Graph, interval: Interval) -> Search[None]:
    """It ends once a window that is the whole graph has shown the upper bound to be exact."""
    random = Random(0)
    while True:
        tree, width = interval.tree, interval.bounds.upper
        bags = _Bags(tree)
        widest = [node for node, bag in enumerate(tree.bags) if len(bag) > width]
        size, allowed = 1.5 * width, _FIRST_ALLOWANCE
        yield 3 * len(tree.bags)
        while widest and interval.tree is tree:
            if widest[-1] not in bags.at:
                widest.pop()
                continue
            window = bags.window(widest[-1], min(size, MOST_VERTICES), random)
            torso = bags.torso(graph, window)
            yield 10 * len(window) + sum(map(len, torso.values())) // 4
            try:
                found = yield from within(allowed, decide(Minor(torso), width - 1, random))
            except TooHard:
                size, allowed = max(size / _GROWTH, width), allowed * 3 // 2
                continue
            if not isinstance(found, Minor):
                bags.replace(window, (yield from tree_of(torso, found)))
            elif len(window) == len(bags.at):
                return
            else:
                size = min(size * _GROWTH, len(graph))
        if not widest:
            interval.offer_tree(bags.tree())


class _Bags:
    """A tree decomposition without a root, in which a subtree can be replaced."""

    def __init__(self, tree: Tree) -> None:
        self.at: dict[int, list[int]] = {}
        self._joined: Graph = {}
        self._numbers = count()
        self._insert(tree)

    def _insert(self, tree: Tree) -> list[int]:
        nodes = [next(self._numbers) for _ in tree.bags]
        self.at.update(zip(nodes, tree.bags, strict=True))
        self._joined.update((node, set()) for node in nodes)
        for node, parent in zip(nodes, tree.parents, strict=True):
            if parent is not None:
                self._join(node, nodes[parent])
        return nodes

    def _join(self, one: int, other: int) -> None:
        self._joined[one].add(other)
        self._joined[other].add(one)

    def window(self, start: int, size: float, random: Random) -> set[int]:
        """A subtree with about `size` vertices. It tends to end where bags share little."""
        window, vertices, heap = set[int](), set[int](), [(0.0, start)]
        while heap and len(vertices) <= size:
            window.add(node := heappop(heap)[1])
            vertices.update(self.at[node])
            for other in self._joined[node] - window:
                shared = len(vertices.intersection(self.at[other]))
                heappush(heap, (-shared * (1 + random.random() / 2), other))
        return window

    def _beyond(self, window: set[int]) -> list[tuple[int, set[int]]]:
        """The nodes next to the window, each with the vertices that it shares with it."""
        return [
            (other, set(self.at[node]).intersection(self.at[other]))
            for node in window
            for other in self._joined[node] - window
        ]

    def torso(self, graph: Graph, window: set[int]) -> Graph:
        torso = induced(graph, (vertex for node in window for vertex in self.at[node]))
        for _, shared in self._beyond(window):
            for vertex in shared:
                torso[vertex] |= shared - {vertex}
        return torso

    def replace(self, window: set[int], tree: Tree) -> None:
        """`tree` decomposes the window's torso."""
        new = [(node, set(self.at[node])) for node in self._insert(tree)]
        for other, shared in self._beyond(window):
            self._joined[other] -= window
            self._join(other, next(node for node, bag in new if shared <= bag))
        for node in window:
            del self.at[node], self._joined[node]

    def tree(self) -> Tree:
        above = spanning_forest(self._joined)
        number = {node: index for index, node in enumerate(above)}
        parents = [None if up == node else number[up] for node, up in above.items()]
        return Tree([self.at[node] for node in above], parents)
