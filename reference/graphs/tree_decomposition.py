"""Rooted tree decompositions."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush

import networkx as nx
from networkx.algorithms.approximation import treewidth_min_degree

from certify.formats.errors import InputError
from certify.formats.named_graph import require_undirected
from reference.graphs.basics import Graph, Vertex, quotient


@dataclass(frozen=True)
class TreeDecomposition:
    """Node x has the bag `bags[x]` and the parent `parents[x]`, which is None at the root."""

    bags: Sequence[Collection[Vertex]]
    parents: Sequence[int | None]

    @classmethod
    def from_networkx(cls, tree: Graph) -> TreeDecomposition:
        """From a tree whose nodes are the bags, like the second result of networkx's heuristics."""
        require_undirected(tree)
        bags = list(tree)
        if not bags:
            return cls([], [])
        if not nx.is_tree(tree):
            raise InputError("the decomposition is not a tree")
        node = {bag: index for index, bag in enumerate(bags)}
        above = {child: node[parent] for parent, child in nx.bfs_edges(tree, bags[0])}
        return cls(bags, [above.get(bag) for bag in bags])

    @property
    def width(self) -> int:
        return max(map(len, self.bags), default=0) - 1

    def top_down(self) -> list[int]:
        """The nodes, each after its parent."""
        nodes = range(len(self.bags))
        if len(self.parents) != len(nodes):
            raise InputError(f"there are {len(nodes)} bags but {len(self.parents)} parents")
        children: dict[int | None, list[int]] = {}
        for node, parent in enumerate(self.parents):
            children.setdefault(parent, []).append(node)
        order = children.get(None, [])[:1]
        for node in order:
            order += children.get(node, ())
        if len(order) < len(nodes):
            lost = min(set(nodes).difference(order))
            raise InputError(f"the decomposition is not a tree: bag {lost} is not below the root")
        return order


def heuristic_decomposition(graph: Graph) -> TreeDecomposition:
    """networkx's minimum-degree heuristic. Its width may exceed the treewidth."""
    vertices = list(graph)
    # On integers its sets iterate alike in every process.
    _, tree = treewidth_min_degree(quotient(graph, {v: index for index, v in enumerate(vertices)}))
    numbered = TreeDecomposition.from_networkx(tree)
    bags = [[vertices[index] for index in sorted(bag)] for bag in tree]
    return TreeDecomposition(bags, numbered.parents)


def eliminations(left: dict[int, set[int]], handicap: Sequence[int]) -> Iterator[int]:
    """The vertices of least degree plus handicap, which the caller may raise at their neighbors.

    Once the next is asked for, the last is taken out of `left`, and its neighbors are joined.
    """
    queue = sorted((len(around) + handicap[v], v) for v, around in left.items())
    while left:
        score, v = heappop(queue)
        if v in left and score == len(left[v]) + handicap[v]:
            yield v
            around = left.pop(v)
            for u in around:
                left[u] |= around
                left[u] -= {u, v}
                heappush(queue, (len(left[u]) + handicap[u], u))


def join_bags(bags: Sequence[Collection[Vertex]]) -> TreeDecomposition:
    """A tree on these bags in which those of each vertex are connected, if there is one.

    This is Tarjan and Yannakakis's maximum cardinality search: take next the bag with the most
    vertices seen, and hang it on the bag that showed the last of them. The root is bag 0.
    """
    holders: dict[Vertex, list[int]] = {}
    for node, bag in enumerate(bags):
        for vertex in bag:
            holders.setdefault(vertex, []).append(node)
    parents: list[int | None] = [0 if node else None for node in range(len(bags))]
    seen_count = dict.fromkeys(range(len(bags)), 0)  # for the bags not yet taken
    queue = [(0, node) for node in seen_count]
    while queue:
        _, node = heappop(queue)
        if seen_count.pop(node, None) is not None:
            for other in (other for vertex in bags[node] for other in holders.pop(vertex, ())):
                if other in seen_count:
                    seen_count[other] += 1
                    parents[other] = node
                    heappush(queue, (-seen_count[other], other))
    return TreeDecomposition(bags, parents)
