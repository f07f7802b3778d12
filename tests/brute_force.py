"""Oracles that follow the definitions word for word. They share no code with either package."""

from collections import Counter
from functools import cache
from itertools import combinations, count, pairwise

import networkx as nx


def violating_sets(graph, colors, p):
    """Yield each connected vertex set with at most p colors, none of them unique in it."""
    for size in range(2, len(graph) + 1):
        for subset in combinations(graph, size):
            counts = Counter(colors[v] for v in subset).values()
            if len(counts) <= p and 1 not in counts and nx.is_connected(graph.subgraph(subset)):
                yield frozenset(subset)


def is_centered(graph, colors, p):
    return next(violating_sets(graph, colors, p), None) is None


def _colorings(size, most):
    """Each coloring with at most so many colors, once up to renaming."""
    found = [[]]
    for _ in range(size):
        found = [[*each, c] for each in found for c in range(min(len(set(each)) + 1, most))]
    return found


def fewest_colors(graph, p):
    """The graph's vertices are 0, 1, ..."""
    return next(
        most
        for most in count()
        if any(is_centered(graph, colors, p) for colors in _colorings(len(graph), most))
    )


def is_tree_decomposition(graph, bags, parents):
    """`parents[i]` is the index of the parent of `bags[i]`, or None for the root."""
    if len(bags) != len(parents):
        return False
    if not bags:
        return len(graph) == 0
    nodes = range(len(bags))
    if any(parent is not None and parent not in nodes for parent in parents):
        return False
    # A multigraph, so that two nodes that are each other's parent count as a cycle.
    tree = nx.MultiGraph()
    tree.add_nodes_from(nodes)
    tree.add_edges_from((i, parent) for i, parent in enumerate(parents) if parent is not None)
    return (
        nx.is_tree(tree)
        and {v for bag in bags for v in bag} == set(graph)
        and all(any(u in bag and v in bag for bag in bags) for u, v in graph.edges())
        and all(nx.is_connected(tree.subgraph(i for i in nodes if v in bags[i])) for v in graph)
    )


def treedepth(graph):
    neighbors = {v: set(graph[v]) for v in graph}

    @cache
    def depth(vertices):
        if not vertices:
            return 0
        piece = {next(iter(vertices))}
        while more := vertices & set().union(*map(neighbors.get, piece)) - piece:
            piece |= more
        if piece != vertices:
            return max(depth(frozenset(piece)), depth(vertices - piece))
        return 1 + min(depth(vertices - {v}) for v in vertices)

    return depth(frozenset(graph))


def treewidth(graph):
    """The best order of elimination."""

    @cache
    def best(gone):
        return min((max(degree(v, gone), best(gone | {v})) for v in set(graph) - gone), default=-1)

    def degree(vertex, gone):
        reached, stack = {vertex}, [vertex]
        while stack:
            fresh = set(graph[stack.pop()]) - reached
            reached |= fresh
            stack += fresh & gone
        return len(reached - gone) - 1

    return best(frozenset())


def is_geodesic(graph, path):
    return (
        len(path) > 0
        and all(v in graph for v in path)
        and all(graph.has_edge(u, v) for u, v in pairwise(path))
        and nx.shortest_path_length(graph, path[0], path[-1]) == len(path) - 1
    )
