"""Whether what a certificate claims is true, whatever its evidence."""

import networkx as nx

from tests.brute_force import is_centered, is_geodesic, is_tree_decomposition, treedepth, treewidth
from tests.certify.core.literal import broken_conditions
from tests.certify.core.literal_minimum import is_minimum
from tests.certify.core.literal_minimum_treedepth import depth_of
from tests.certify.core.topology import cut_figures, structure_figures


def claim_holds(named, certificate, p=None):
    names = certificate["vertices"]
    if sorted(names) != sorted(named):
        return False
    graph = nx.relabel_nodes(named, names.index)
    if certificate["kind"] == "minimum-treewidth":
        bags, parents = certificate["bags"], certificate["parents"]
        width = max(map(len, bags), default=0) - 1
        return is_tree_decomposition(graph, bags, parents) and width == treewidth(graph)
    if certificate["kind"] == "minimum-treedepth":
        is_forest = not broken_conditions(named, certificate | {"kind": "treedepth-forest"})
        return is_forest and depth_of(certificate["parents"]) == treedepth(graph)
    if certificate["kind"] == "tree-decomposition":
        return is_tree_decomposition(graph, certificate["bags"], certificate["parents"])
    if certificate["kind"] in ("treedepth-forest", "subgraph-embedding", "minor-model"):
        return not broken_conditions(named, certificate)  # their conditions are the claim itself
    if certificate["kind"] == "cut-graph":
        return cut_figures(graph, certificate) is not None
    if certificate["kind"] in ("surface-embedding", "near-embedding", "minor-structure"):
        return structure_figures(graph, certificate) is not None
    if certificate["kind"] in ("centered-coloring", "minimum-coloring"):
        holds = is_centered if certificate["kind"] == "centered-coloring" else is_minimum
        colors = dict(enumerate(certificate["colors"]))
        return len(colors) == len(graph) and holds(graph, colors, p or certificate["p"])

    parts = certificate["parts"]
    if sorted(v for part in parts for v in part) != sorted(graph):
        return False
    part_of = {v: index for index, part in enumerate(parts) for v in part}
    merged = nx.relabel_nodes(graph, part_of)
    if certificate["kind"] == "layered-partition":
        layer = certificate["layers"]
        holds = all(parts) and len(layer) == len(graph)
        holds = holds and all(abs(layer[u] - layer[v]) <= 1 for u, v in graph.edges)
    else:
        merged.remove_nodes_from(certificate["exceptional"])
        holds = all(is_geodesic(graph, part) for part in parts)
    return holds and is_tree_decomposition(merged, **certificate["decomposition"])
