"""A treedepth forest, laid out so that the vertices of each subtree stand together."""

from collections.abc import Sequence

from certify.core.graph import Graph
from certify.exact.elimination import elimination_tree


class Forest:
    """The forest of an elimination order. Each of its subtrees induces a connected subgraph."""

    def __init__(self, graph: Graph, order: Sequence[int]) -> None:
        self.parents = parents = elimination_tree(graph, order)
        self.size, self.height = size, height = [1] * len(graph), [1] * len(graph)
        for vertex in order:
            if (parent := parents[vertex]) is not None:
                size[parent] += size[vertex]
                height[parent] = max(height[parent], height[vertex] + 1)
        self.depth = max(height, default=0)

        self.order = [0] * len(graph)  # each subtree is a run that ends in its top
        last_free: dict[int | None, int] = {None: len(graph) - 1}
        for vertex in reversed(order):
            place = last_free[parents[vertex]]
            self.order[place] = vertex
            last_free[vertex] = place - 1
            last_free[parents[vertex]] -= size[vertex]

    def run(self, place: int) -> slice:
        """Where the subtree stands whose top is at this place of `order`."""
        return slice(place + 1 - self.size[self.order[place]], place + 1)

    def is_only_child(self, vertex: int) -> bool:
        parent = self.parents[vertex]
        return parent is not None and self.size[parent] == self.size[vertex] + 1
