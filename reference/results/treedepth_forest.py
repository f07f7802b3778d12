"""Rooted forests in which each edge of a graph joins an ancestor and a descendant."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from certify.formats.errors import InputError
from reference.graphs.basics import Graph, Vertex


@dataclass(frozen=True)
class TreedepthForest:
    """A forest of the subgraph that the keys of `parents` induce. A root's parent is None."""

    parents: Mapping[Any, Vertex | None]

    @cached_property
    def children(self) -> Mapping[Vertex | None, list[Vertex]]:
        """The roots are the children of None."""
        children: dict[Vertex | None, list[Vertex]] = {u: [] for u in (None, *self.parents)}
        for u, parent in self.parents.items():
            if parent not in children:
                raise InputError(f"the parent {parent!r} of {u!r} is not in the forest")
            children[parent].append(u)
        return children

    @property
    def depth(self) -> int:
        """The most vertices on a path from a root to a leaf."""
        depth: dict[Vertex | None, int] = {None: 0}
        for u in self.preorder():
            depth[u] = depth[self.parents[u]] + 1
        return max(depth.values())

    def preorder(self) -> list[Vertex]:
        order, stack = [], list(self.children[None])
        while stack:
            order.append(stack.pop())
            stack += self.children[order[-1]]
        if len(order) < len(self.parents):
            reached = set(order)
            lost = next(u for u in self.parents if u not in reached)
            raise InputError(f"the parents form a cycle: {lost!r} is below no root")
        return order

    def subtree_sizes(self) -> dict[Vertex, int]:
        sizes: dict[Vertex, int] = {}
        for u in reversed(self.preorder()):
            sizes[u] = 1 + sum(sizes[child] for child in self.children[u])
        return sizes


def require_forest(graph: Graph, forest: TreedepthForest) -> None:
    """The forest must be one of the whole graph."""
    if not isinstance(forest, TreedepthForest):
        raise InputError(f"expected a TreedepthForest, not a {type(forest).__name__}")
    for u in (*graph, *forest.parents):
        if u not in graph or u not in forest.parents:
            raise InputError(f"the vertex {u!r} is in only one of the graph and the forest")
    place = {u: index for index, u in enumerate(forest.preorder())}
    sizes = forest.subtree_sizes()
    for edge in graph.edges():
        upper, lower = sorted(edge, key=place.__getitem__)
        if place[lower] >= place[upper] + sizes[upper]:
            raise InputError(f"neither end of the edge {upper!r}, {lower!r} is above the other")
