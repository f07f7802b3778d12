"""The literal reading of the kind layered-partition. See literal.py."""

from itertools import pairwise

import networkx as nx

from tests.certify.core.literal_structures import (
    check,
    need,
    quotient,
    read_parts,
    read_tree_decomposition,
)


def read_layered_partition(graph, certificate):
    subject, parts, layer = "layered-partition", certificate["parts"], certificate["layers"]
    tree = certificate["decomposition"]
    yield from read_parts(graph, parts)
    yield from need(subject, {"layers": len(layer) == len(graph)})
    yield from check(subject, {"edges": all(abs(layer[u] - layer[v]) <= 1 for u, v in graph.edges)})
    indices = set(range(len(parts)))
    yield from need(subject, {"bags": all(set(bag) <= indices for bag in tree["bags"])})
    merged = nx.relabel_nodes(quotient(graph, parts), [part[0] for part in parts].index)
    yield from read_tree_decomposition(merged, **tree)


def layered_figures(named, certificate):
    """Of a true claim. Breadth-first layers are told by their meaning, as distances."""
    graph = nx.relabel_nodes(named, certificate["vertices"].index)
    parts, layer = certificate["parts"], certificate["layers"]
    cells = [sum(layer[u] == layer[v] for u in part) for part in parts for v in part]
    figures = {
        "parts": len(parts),
        "width": max(map(len, certificate["decomposition"]["bags"]), default=0) - 1,
        "layered_width": max(cells, default=0),
    }
    if all(
        any(nx.shortest_path_length(graph, root) == {v: layer[v] for v in piece} for root in piece)
        for piece in nx.connected_components(graph)
    ):
        runs = [
            1 + sum(v not in graph[u] or layer[v] != layer[u] - 1 for u, v in pairwise(part))
            for part in parts
        ]
        figures["vertical_paths"] = max(runs, default=0)
    return figures
