"""The figures of a true answer without a proof, by brute force. A false one has None."""

from collections import Counter
from itertools import combinations, pairwise

import networkx as nx

from tests.brute_force import is_geodesic, is_tree_decomposition, treedepth
from tests.certify.core.literal_minimum import minimum
from tests.certify.core.topology import restricted, surface_figures
from tests.forgery.truth import width
from tests.reference.checks import is_centered_by_color_sets


def coloring(graph, colors, kind, p=None):
    if set(colors) != set(graph):
        return None
    used = set(colors.values())

    def holds(p):
        if kind == "centered-coloring":
            return is_centered_by_color_sets(graph, colors, p)
        return all(
            treedepth(graph.subgraph(v for v in graph if colors[v] in chosen)) <= size
            for size in range(1, p + 1)
            for chosen in combinations(used, size)
        )

    if not holds(p or 1):
        return None
    if p:
        return {"p": p, "colors": len(used)}
    largest = next((p - 1 for p in range(2, len(used) + 1) if not holds(p)), None)
    return {"p": largest or max(len(used), 1), "colors": len(used), "every_p": largest is None}


def minimum_coloring(graph, colors, kind, p):
    figures = coloring(graph, colors, "centered-coloring", p)
    if figures is None or figures["colors"] != minimum(graph, p):
        return None
    return figures | {"minimum": figures["colors"]}


def paths(graph, rows, kind):
    covered = Counter(v for row in rows for v in row) == Counter(list(graph))
    if not (covered and all(is_geodesic(graph, row) for row in rows)):
        return None
    return {"parts": len(rows), "geodesics": len(rows), "exceptional": 0}


def decomposition(graph, bags, edges):
    """`bags` is a dict, and `edges` join its keys."""
    tree = nx.MultiGraph(map(tuple, edges))
    tree.add_nodes_from(bags)
    if set(tree) != set(bags) or (bags and not nx.is_tree(tree)):
        return None
    nodes = list(bags)
    above = dict(nx.bfs_predecessors(tree, nodes[0])) if nodes else {}
    parents = [nodes.index(above[node]) if node in above else None for node in nodes]
    rows = list(bags.values())
    if any(len(set(row)) < len(row) for row in rows):
        return None
    return {"width": width(rows)} if is_tree_decomposition(graph, rows, parents) else None


def forest(graph, parents):
    """A root has None."""
    if set(parents) != set(graph) or not set(parents.values()) <= {None, *graph}:
        return None
    upwards = nx.DiGraph((v, above) for v, above in parents.items() if above is not None)
    upwards.add_nodes_from(graph)
    if not nx.is_directed_acyclic_graph(upwards):
        return None
    above = {v: nx.descendants(upwards, v) for v in graph}
    if not all(u in above[v] or v in above[u] for u, v in graph.edges):
        return None
    return {"depth": max((len(each) + 1 for each in above.values()), default=0), "omitted": 0}


def rotations(graph, around, kind):
    return surface_figures(graph, {v: [] for v in graph} | around, [])


def cut(graph, walks, kind, embedding):
    """The faces of a subgraph with the same genus and components are disks."""
    embedding = {v: [] for v in graph} | embedding
    subgraph = nx.empty_graph([v for walk in walks for v in walk])
    subgraph.add_edges_from(edge for walk in walks for edge in pairwise(walk))
    pieces = list(nx.connected_components(graph))
    if not (
        (whole := surface_figures(graph, embedding, []))
        and set(subgraph) <= set(graph)
        and all(graph.has_edge(*edge) for edge in subgraph.edges)
        and all(piece & set(subgraph) for piece in pieces)
    ):
        return None
    alone = surface_figures(*restricted(embedding, [], subgraph))
    return whole if alone == whole | {"faces": len(pieces)} else None


def mapping(graph, image, kind, pattern, direction=None):
    fits = set(image) == set(pattern) and len(set(image.values()) & set(graph)) == len(pattern)
    if fits and all(graph.has_edge(image[u], image[v]) for u, v in pattern.edges):
        return {"found": True}
    return None
