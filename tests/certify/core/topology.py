"""What is true of an embedding, by other means than specs/format uses.

A surface is glued from triangles, and a cut-graph is judged by the surface that it spans alone.
Each function gives the figures of a true claim, and None for a false one.
"""

from itertools import pairwise

import networkx as nx

from tests.brute_force import is_geodesic, is_tree_decomposition
from tests.certify.core.literal_layered import layered_figures
from tests.certify.core.literal_structures import adhesions_and_margins, torso
from tests.certify.core.notation import chain


def true_figures(named, certificate):
    """Those that come from an embedding or from layers in an accepted certificate."""
    if certificate["kind"] == "layered-partition":
        return layered_figures(named, certificate)
    graph = nx.relabel_nodes(named, certificate["vertices"].index)
    if certificate["kind"] == "cut-graph":
        return cut_figures(graph, certificate)
    structure = certificate.get("structure", certificate)
    return structure_figures(graph, structure) if {"rotations", "torsos"} & set(structure) else {}


def surface_figures(graph, rotation, twisted):
    if {v: sorted(rotation[v]) for v in rotation} != {v: sorted(graph[v]) for v in graph}:
        return None
    if not all(graph.has_edge(*pair) for pair in twisted):
        return None
    # A triangle (v, u, side) lies at the vertex v, on one side of the edge to u.
    triangles = nx.Graph()
    for v, around in rotation.items():
        for before, u in pairwise([*around, *around[:1]]):
            triangles.add_edge((v, before, 1), (v, u, -1))
            sign = 1 if [u, v] in twisted or [v, u] in twisted else -1
            triangles.add_edges_from(((v, u, side), (u, v, sign * side)) for side in (1, -1))
    faces = nx.number_connected_components(triangles) + nx.number_of_isolates(graph)
    triangles.add_edges_from(((v, u, 1), (v, u, -1)) for v in graph for u in graph[v])
    characteristic = len(graph) - len(graph.edges) + faces
    return {
        "faces": faces,
        "euler_genus": 2 * nx.number_connected_components(graph) - characteristic,
        "orientable": nx.is_bipartite(triangles),
    }


def restricted(rotation, twisted, subgraph):
    """The arguments of `surface_figures` for a subgraph."""
    kept = {v: [u for u in rotation[v] if u in subgraph[v]] for v in subgraph}
    return subgraph, kept, [pair for pair in twisted if subgraph.has_edge(*pair)]


def cut_figures(graph, certificate):
    """The faces of a subgraph with the same genus and components are disks."""
    paths, twisted = certificate["geodesics"], certificate["embedding"]["twisted"]
    rotation = dict(enumerate(certificate["embedding"]["rotations"]))
    vertices = [v for path in paths for v in path]
    cut = nx.empty_graph(vertices)
    cut.add_edges_from(certificate["edges"])
    whole = surface_figures(graph, rotation, twisted)
    if not (
        whole
        and sorted(cut) == sorted(vertices)
        and all(is_geodesic(graph, path) and nx.is_path(cut, path) for path in paths)
        and all(graph.has_edge(*edge) for edge in cut.edges)
        and all(piece & set(cut) for piece in nx.connected_components(graph))
    ):
        return None
    alone = surface_figures(*restricted(rotation, twisted, cut))
    if alone != whole | {"faces": nx.number_connected_components(graph)}:
        return None
    return whole | {"geodesics": len(paths)}


def structure_figures(graph, structure):
    if structure["kind"] == "surface-embedding":
        return surface_figures(graph, dict(enumerate(structure["rotations"])), structure["twisted"])
    if structure["kind"] == "near-embedding":
        return _near_figures(graph, sorted(graph), structure)
    bags, parents, torsos = structure["bags"], structure["parents"], structure["torsos"]
    if len(torsos) != len(bags) or not is_tree_decomposition(graph, bags, parents):
        return None
    each = [
        _near_figures(torso(graph, bags, parents, node), bags[node], near)
        for node, near in enumerate(torsos)
    ]
    if not all(each):
        return None
    measures = ("apices", "vortices", "vortex_width", "euler_genus")
    return {name: max([0, *(figures[name] for figures in each)]) for name in measures} | {
        "orientable": all(figures["orientable"] for figures in each),
        "torsos": len(bags),
        "adhesion": max([0, *map(len, adhesions_and_margins(bags, parents)[0])]),
    }


def _near_figures(graph, order, near):
    """The paper's definition, for a supergraph of G_0 with a hub in place of each hole."""
    if len(order) != len(near["rotations"]):
        return None
    rest = graph.subgraph(set(graph) - set(near["apices"]))
    rotation = {v: row for v, row in zip(order, near["rotations"], strict=True) if v in rest}
    left = nx.Graph(rest)
    left.remove_edges_from((v, u) for v in rotation for u in rotation[v])
    used, width = set(), 0
    for index, vortex in enumerate(near["vortices"]):
        boundary, bags = vortex["boundary"], vortex["bags"]
        members = set().union(*bags)
        piece = nx.Graph(left.subgraph(members))
        if not (
            used.isdisjoint(members)
            and is_tree_decomposition(piece, bags, chain(len(bags)))
            and len(boundary) == len(bags)
            and all(v in bag for v, bag in zip(boundary, bags, strict=True))
        ):
            return None
        left.remove_edges_from(piece.edges)
        used |= members
        width = max(width, max(map(len, bags)) - 1)
        rotation = {v: row for v, row in rotation.items() if v not in members - set(boundary)}
        rotation[-1 - index] = boundary
    drawn = nx.from_dict_of_lists(rotation)
    if left.edges or not (figures := surface_figures(drawn, rotation, near["twisted"])):
        return None
    del figures["faces"]
    sizes = {"apices": len(near["apices"]), "vortices": len(near["vortices"])}
    return figures | sizes | {"vortex_width": width}
