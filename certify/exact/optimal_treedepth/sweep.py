"""Applying the exact search to the subtrees of a forest, from the leaves up.

A subtree that is deeper than the lower bound either raises that bound, or gets a shallower forest.
So the search meets small sets first, and in the end the whole forest is as deep as the bound.
"""

from collections.abc import Iterator

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.optimal_treedepth.bit_graph import BitGraph
from certify.exact.optimal_treedepth.forest import Forest
from certify.exact.optimal_treedepth.proofs import Proof
from certify.exact.optimal_treedepth.search import Obstacle, OutOfRoom, Search

_SHARED_SIZE = 500  # up to this many vertices, one search serves all subtrees and learns from them
_LARGEST_SIZE = 10_000  # the memory for a search grows with its square


class Sweep:
    def __init__(self, graph: Graph, budget: Budget) -> None:
        self._graph, self._budget = graph, budget
        self._search = Search(BitGraph(graph, graph if len(graph) <= _SHARED_SIZE else ()), budget)
        self._earlier_work = 0

    @property
    def work(self) -> int:
        return self._earlier_work + self._search.work

    def steps(self, forest: Forest, lower: int) -> Iterator[Proof | Forest | None]:
        """A proof of each higher bound, and at last a forest that meets it. None is a pause."""
        order, height = list(forest.order), [1] * len(forest.order)
        for place, vertex in enumerate(forest.order):
            run = forest.run(place)
            while height[vertex] > lower and not forest.is_only_child(vertex):
                search = self._search_for(order[run])
                members = sum(map(search.graph.bit.__getitem__, order[run]))
                answer = yield from search.decide(members, lower + 1)
                if isinstance(answer, Obstacle):
                    lower += 1
                    yield answer.proof
                else:
                    plans = [answer]
                    for plan in plans:
                        plans += plan.below
                    order[run] = [search.graph.names[v] for plan in plans for v in plan.top][::-1]
                    height[vertex] = answer.depth
            if (parent := forest.parents[vertex]) is not None:
                height[parent] = max(height[parent], height[vertex] + 1)
        yield Forest(self._graph, order)

    def _search_for(self, vertices: list[int]) -> Search:
        if len(vertices) > _LARGEST_SIZE:
            size = f"{len(vertices)} vertices, and its limit is {_LARGEST_SIZE}"
            raise OutOfRoom(f"the search for the treedepth would have to take on {size}")
        if not all(map(self._search.graph.bit.__contains__, vertices)):
            self._earlier_work = self.work + len(vertices)
            self._search = Search(BitGraph(self._graph, vertices), self._budget)
        return self._search
