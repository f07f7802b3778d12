"""Minors of the graph, which remember their branch sets."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Collection, Iterator
from heapq import heappop, heappush, nsmallest
from random import Random

from certify.core.graph import Graph
from certify.exact.optimal_treewidth.interval import Step
from certify.exact.optimal_treewidth.work import Search

BranchSets = Callable[[], list[list[int]]]
_Members = int | tuple["_Members", "_Members"]  # nested, so that merging and copying are cheap
_MOST_PARTNERS = 24


class Minor:
    """Vertices are contracted or deleted, but no edge alone, as in a proof's minor."""

    def __init__(self, graph: Graph, members: dict[int, _Members] | None = None) -> None:
        """Copy the graph. A vertex that has no `members` stands for itself."""
        self.graph = {vertex: set(around) for vertex, around in graph.items()}
        self._members = {v: members[v] for v in graph if v in members} if members else {}

    def __len__(self) -> int:
        return len(self.graph)

    def copy(self) -> Minor:
        return Minor(self.graph, self._members)

    def induced(self, vertices: set[int]) -> Minor:
        return Minor({v: self.graph[v] & vertices for v in sorted(vertices)}, self._members)

    def delete(self, vertex: int) -> set[int]:
        around = self.graph.pop(vertex)
        for other in around:
            self.graph[other].remove(vertex)
        return around

    def contract(self, vertex: int, into: int) -> set[int]:
        """Give the neighbors that `vertex` had."""
        around = self.delete(vertex)
        for other in around - {into}:
            self.graph[other].add(into)
            self.graph[into].add(other)
        self._members[into] = (self._members.get(into, into), self._members.pop(vertex, vertex))
        return around

    def branch_sets(self) -> BranchSets:
        """As they are now. Few are ever needed, so they are spelled out only on demand."""
        nested = list(map(self._members.get, self.graph, self.graph))
        return lambda: [sorted(_flat(members)) for members in nested]

    def reduce(self, width: int, starts: Collection[int]) -> Search[list[Step]]:
        """Eliminate vertices of degree at most `width` where that gives a minor.

        The treewidth is then at most `width` exactly if it was before. It gives a minor if all
        edges that are missing among the vertex's neighbors end at one of them. The search for
        such vertices spreads from `starts`.
        """
        graph, steps = self.graph, list[Step]()
        queue, queued = deque(starts), set(starts)
        while queue:
            queued.remove(vertex := queue.popleft())
            if (degree := len(around := graph[vertex])) > width:
                continue
            yield 2 + degree + degree * degree // 25
            affected = set(around)
            missing = {other: degree - 1 - len(graph[other] & around) for other in around}
            if not (ends := sum(missing.values())):
                self.delete(vertex)
            elif 2 * missing[into := max(missing, key=missing.__getitem__)] == ends:
                new = around - graph[into] - {into}
                self.contract(vertex, into)
                affected.update(*(graph[into] & graph[other] for other in new))  # new triangles
            else:
                continue
            steps.append((vertex, around))
            queue.extend(affected - queued)
            queued |= affected
        return steps

    def contract_all(
        self, width: int, random: Random, visit: Callable[[int], bool]
    ) -> Search[None]:
        """Contract a vertex of least degree and reduce, while `visit(that degree)` holds."""
        graph = self.graph
        heap = list[tuple[int, float, int]]()
        changed = set(graph)
        while graph:
            if len(heap) > 8 * len(graph) + 100:
                heap, changed = [], set(graph)
            for other in changed:
                if other in graph:
                    heappush(heap, (len(graph[other]), random.random(), other))
            degree, _, vertex = heappop(heap)
            while vertex not in graph or len(around := graph[vertex]) != degree:
                degree, _, vertex = heappop(heap)
            if not visit(degree):
                return
            if around:
                partners = nsmallest(_MOST_PARTNERS, around, key=lambda other: len(graph[other]))
                *_, into = min(  # lose the fewest edges
                    (len(graph[other] & around), len(graph[other]), random.random(), other)
                    for other in partners
                )
                self.contract(vertex, into)
            else:
                self.delete(vertex)
            yield 10 + 3 * degree
            is_sparse = around and len(graph[into]) <= 2 * width
            steps = yield from self.reduce(width, around | graph[into] if is_sparse else around)
            changed = around.union(*(neighbors for _, neighbors in steps))


def _flat(members: _Members) -> Iterator[int]:
    stack = [members]
    while stack:
        if isinstance(top := stack.pop(), int):
            yield top
        else:
            stack.extend(top)
