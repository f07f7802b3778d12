"""The figures of a true claim, by brute force. A false claim has None."""

from collections import Counter
from itertools import chain, combinations, pairwise

import networkx as nx

from tests.brute_force import treewidth
from tests.certify.core.claims import claim_holds
from tests.certify.core.literal_forests_and_copies import ancestors
from tests.certify.core.literal_minimum_treedepth import depth_of
from tests.certify.core.topology import structure_figures, true_figures
from tests.reference.checks import is_centered_by_color_sets


def width(bags):
    return max(map(len, bags), default=0) - 1


def certificate_figures(named, certificate):
    names = certificate["vertices"]
    if sorted(names) != sorted(named):
        return None
    if certificate["kind"] == "centered-coloring":
        return _coloring_figures(nx.relabel_nodes(named, names.index), certificate)
    if not claim_holds(named, certificate):
        return None
    match certificate["kind"]:
        case "tree-decomposition":
            return {"width": width(certificate["bags"])}
        case "minimum-treewidth":
            return dict.fromkeys(("width", "minimum"), width(certificate["bags"]))
        case "minimum-treedepth":
            return dict.fromkeys(("depth", "minimum"), depth_of(certificate["parents"]))
        case "treedepth-forest":
            omitted, parents = set(certificate.get("omitted", ())), certificate["parents"]
            depths = [len(ancestors(parents, v)) for v in range(len(names)) if v not in omitted]
            return {"depth": max(depths, default=0), "omitted": len(omitted)}
        case "minimum-coloring":
            count = len(set(certificate["colors"]))
            return {"p": certificate["p"], "colors": count, "minimum": count}
        case "subgraph-embedding":
            return {"found": certificate["mapping"] is not None}
        case "minor-model":
            pattern = nx.empty_graph(len(certificate["pattern"]["vertices"]))
            pattern.add_edges_from(certificate["pattern"]["edges"])
            known = nx.complete_graph(5), nx.complete_bipartite_graph(3, 3)
            is_known = any(nx.is_isomorphic(pattern, each) for each in known)
            return {"found": True, "planar": False} if is_known else {"found": True}
        case "geodesic-partition":
            return dict.fromkeys(("parts", "geodesics"), len(certificate["parts"])) | {
                "exceptional": len(set(certificate["exceptional"])),
                "width": width(certificate["decomposition"]["bags"]),
            }
    return true_figures(named, certificate)


def _coloring_figures(graph, certificate):
    colors, p = dict(enumerate(certificate["colors"])), certificate["p"]
    if len(colors) != len(graph) or not is_centered_by_color_sets(graph, colors, p):
        return None
    figures = {"p": p, "colors": len(set(colors.values()))}
    if "structure" in certificate:
        if (measured := structure_figures(graph, certificate["structure"])) is None:
            return None
        figures |= measured
    steps = certificate.get("derivation", [])
    surfaces = [step["surface"] for step in steps if "surface" in step]
    paths = [step["parts"] for step in steps if "witnesses" in step and "surface" not in step]
    counts = {
        "steps": len(steps),
        "geodesics": sum(map(len, paths + [surface["geodesics"] for surface in surfaces])),
        "cut_graphs": sum("cut_graph" in surface for surface in surfaces),
    }
    if widths := [width(step["bags"]) for step in steps if step["rule"] == "skeleton"]:
        figures["width"] = max(widths)
    return figures | {name: count for name, count in counts.items() if count}


def tripod_figures(graph, lines):
    """Each line is a leg and its foot, and three lines are a tripod."""
    tripods = [lines[at : at + 3] for at in range(0, len(lines), 3)]
    owners = [(v, at) for at, tripod in enumerate(tripods) for line in tripod for v in line[:-1]]
    owner = dict(owners)
    roots = [tripod for tripod in tripods if any(line[-1] == -1 for line in tripod)]
    if Counter(v for v, _ in owners) != Counter(list(graph)) or len(roots) != 1:
        return None
    if any(line[1:] != [-1] for line in roots[0]):
        return None
    layer = nx.multi_source_dijkstra_path_length(graph, {line[0] for line in roots[0]})
    for at, tripod in enumerate(tripods):
        ends = [line[0] for line in tripod if line[1:]]
        steps = [] if tripod is roots[0] else list(chain(*map(pairwise, tripod)))
        if not (
            all(graph.has_edge(u, v) for u, v in [*combinations(ends, 2), *steps])
            and all(u in layer and layer[u] == layer[v] + 1 for u, v in steps)
            and (tripod is roots[0] or all(owner.get(line[-1], at) != at for line in tripod))
        ):
            return None
    quotient = nx.relabel_nodes(graph, owner)
    if (least := treewidth(quotient)) > 3:
        return None
    cells = Counter((owner[v], layer[v]) for v in graph)
    return {"parts": len(quotient), "width": least, "layered_width": max(cells.values())}
