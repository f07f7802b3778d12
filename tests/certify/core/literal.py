"""specs/format read word for word, with no regard for speed.

Each check yields the names of all conditions that fail, and stops only where the later ones have
no meaning. Graphs are networkx graphs on the indices into the certificate's `vertices`.
"""

from itertools import combinations

import networkx as nx

from tests.brute_force import is_centered
from tests.certify.core.literal_forests_and_copies import (
    read_forest,
    read_minor_model,
    read_subgraph,
)
from tests.certify.core.literal_layered import read_layered_partition
from tests.certify.core.literal_minimum import read_minimum
from tests.certify.core.literal_minimum_treedepth import read_minimum_treedepth
from tests.certify.core.literal_minimum_treewidth import read_minimum_treewidth
from tests.certify.core.literal_structures import (
    Meaningless,
    adhesions_and_margins,
    check,
    need,
    quotient,
    read_geodesic_partition,
    read_geodesics,
    read_parts,
    read_tree_decomposition,
    torso,
    unique,
)
from tests.certify.core.literal_surfaces import read_cut_graph, read_structure, read_surface


def broken_conditions(graph, certificate, p=None, decider="auto", pattern=None):
    found = set()
    try:
        for name in _certificate(graph, certificate, p, decider, pattern):
            found.add(name)
    except Meaningless:
        assert found
    return found


def within_reach(bags, parents, p):
    """The ends of the skeleton's directed paths of 1 to p arcs."""
    skeleton = nx.DiGraph(
        (u, v)
        for adhesion, margin in zip(*adhesions_and_margins(bags, parents), strict=True)
        for u in margin
        for v in adhesion
    )
    lengths = nx.all_pairs_shortest_path_length(skeleton)
    return [(u, v) for u, row in lengths for v, arcs in row.items() if 1 <= arcs <= p]


def window_graph(graph, layer, window):
    inside = [v for v in graph if window["first"] <= layer[v] <= window["last"]]
    built = nx.Graph(graph.subgraph(inside))
    if "root" in window:
        built.add_node(window["root"])
        for v in inside:
            if any(layer[u] < window["first"] for u in graph[v]):
                built.add_edge(window["root"], v)
    return built


def _fixes(color, value, vertices):
    return all(value[u] == value[v] for u, v in combinations(vertices, 2) if color[u] == color[v])


def _certificate(named, certificate, p, decider, pattern):
    names = certificate["vertices"]
    yield from need(
        "vertices",
        {
            "unknown": set(names) <= set(named),
            "repeated": unique(names),
            "missing": set(named) <= set(names),
        },
    )
    graph = nx.relabel_nodes(named, names.index)
    if certificate["kind"] == "tree-decomposition":
        yield from read_tree_decomposition(graph, certificate["bags"], certificate["parents"])
    elif certificate["kind"] == "minimum-treewidth":
        yield from read_minimum_treewidth(graph, certificate)
    elif certificate["kind"] == "geodesic-partition":
        yield from read_geodesic_partition(graph, certificate)
    elif certificate["kind"] == "layered-partition":
        yield from read_layered_partition(graph, certificate)
    elif certificate["kind"] == "treedepth-forest":
        yield from read_forest(graph, certificate)
    elif certificate["kind"] == "minor-model":
        yield from read_minor_model(graph, certificate, pattern)
    elif certificate["kind"] == "subgraph-embedding":
        yield from read_subgraph(graph, certificate, pattern)
    elif certificate["kind"] == "minimum-coloring":
        yield from read_minimum(graph, certificate, p or certificate["p"])
    elif certificate["kind"] == "minimum-treedepth":
        yield from read_minimum_treedepth(graph, certificate)
    elif certificate["kind"] == "cut-graph":
        yield from read_cut_graph(graph, certificate)
    elif certificate["kind"] == "centered-coloring":
        yield from _coloring(graph, certificate, p or certificate["p"], decider)
    else:
        yield from read_structure(graph, certificate)


def _coloring(graph, certificate, p, decider):
    subject = "centered-coloring"
    if decider != "z3" and "structure" in certificate:
        yield from read_structure(graph, certificate["structure"])
    yield from need(subject, {"colors": len(certificate["colors"]) == len(graph)})
    color = dict(enumerate(certificate["colors"]))
    if decider == "z3" or "derivation" not in certificate:
        yield from check(subject, {"definition": is_centered(graph, color, p)})
    else:
        yield from check(subject, {"p": p <= certificate["p"]})
        yield from _derivation(graph, color, certificate["p"], certificate["derivation"])


def _derivation(graph, color, p, steps):
    subject, goals, index = "derivation", {}, len(steps)
    yield from need(subject, {"empty": steps})

    def premise(cited, built):
        yield from need(subject, {"order": cited in range(index)})
        yield from need(subject, {"reuse": cited not in goals})
        vertices, colors = steps[cited]["vertices"], steps[cited]["colors"]
        yield from need(subject, {"vertices": set(vertices) <= set(built)})
        yield from need(subject, {"colors": len(vertices) == len(colors) and unique(vertices)})
        yield from need(subject, {"vertices": set(vertices) == set(built)})
        goals[cited] = built, dict(zip(vertices, colors, strict=True))
        return goals[cited][1]

    last = yield from premise(len(steps) - 1, graph)
    yield from check(subject, {"conclusion": _fixes(color, last, graph)})
    for index in reversed(range(len(steps))):
        yield from need(subject, {"unused": index in goals})
        yield from _RULES[steps[index]["rule"]](steps[index], *goals[index], p, premise)


def _distinct(step, graph, color, p, premise):
    yield from check("distinct", {"colors": unique(step["colors"])})


def _components(step, graph, color, p, premise):
    parts, premises = step["parts"], step["premises"]
    yield from read_parts(graph, parts)
    yield from check("components", {"edges": not quotient(graph, parts).edges})
    yield from need("components", {"premises": len(premises) == len(parts)})
    for part, cited in zip(parts, premises, strict=True):
        inner = yield from premise(cited, nx.Graph(graph.subgraph(part)))
        yield from check("components", {"colors": _fixes(color, inner, part)})


def _skeleton(step, graph, color, p, premise):
    bags, parents = step["bags"], step["parents"]
    yield from read_tree_decomposition(graph, bags, parents)
    yield from check(
        "skeleton",
        {
            "margins": all(len(margin) <= 1 for margin in adhesions_and_margins(bags, parents)[1]),
            "reach": all(color[u] != color[v] for u, v in within_reach(bags, parents, p)),
        },
    )


def _layers(subject, step, graph, color, p):
    yield from need(subject, {"layers": len(step["layers"]) == len(graph)})
    layer = dict(zip(step["vertices"], step["layers"], strict=True))
    yield from check(
        subject,
        {
            "edges": all(abs(layer[u] - layer[v]) <= 1 for u, v in graph.edges),
            "residue": _fixes(color, {v: layer[v] % (p + 1) for v in graph}, graph),
        },
    )
    return layer


def _partition(step, graph, color, p, premise):
    parts = step["parts"]
    yield from read_parts(graph, parts)
    if "witnesses" in step:
        yield from read_geodesics(graph, parts, step["witnesses"])
    if "surface" in step:
        yield from read_surface(graph, step)
    layer = dict.fromkeys(graph)
    if "layers" in step:
        layer = yield from _layers("partition", step, graph, color, p)
    apart = all(unique([(layer[v], color[v]) for v in part]) for part in parts)
    yield from check("partition", {"apart": apart})
    inner = yield from premise(step["premise"], quotient(graph, parts))
    lifted = {v: inner[part[0]] for part in parts for v in part}
    yield from check("partition", {"colors": _fixes(color, lifted, graph)})


def _layering(step, graph, color, p, premise):
    subject, windows = "layering", step["windows"]
    layer = yield from _layers(subject, step, graph, color, p)

    def between(first, last):
        return {v for v in graph if first <= layer[v] <= last}

    yield from check(
        subject,
        {
            "windows": all(
                any(between(a, a + p - 1) <= between(w["first"], w["last"]) for w in windows)
                for a in layer.values()
            ),
        },
    )
    for window in windows:
        below = [v for v in graph if layer[v] < window["first"]]
        yield from need(subject, {"root": "root" not in window or window["root"] in below})
        inner = yield from premise(window["premise"], window_graph(graph, layer, window))
        for a in {layer[v] for v in between(window["first"], window["last"])}:
            yield from check(subject, {"colors": _fixes(color, inner, between(a, a))})


def _torsos(step, graph, color, p, premise):
    bags, parents, labels, cited = step["bags"], step["parents"], step["labels"], step["premises"]
    yield from read_tree_decomposition(graph, bags, parents)
    yield from need(
        "torsos", {"labels": len(labels) == len(bags), "premises": len(cited) == len(bags)}
    )
    margins = adhesions_and_margins(bags, parents)[1]
    label = {v: labels[node] for node, margin in enumerate(margins) for v in margin}
    yield from check(
        "torsos",
        {
            "reach": all(label[u] != label[v] for u, v in within_reach(bags, parents, p)),
            "label-colors": _fixes(color, label, graph),
        },
    )
    for node, margin in enumerate(margins):
        inner = yield from premise(cited[node], torso(graph, bags, parents, node))
        yield from check("torsos", {"colors": _fixes(color, inner, margin)})


def _private(step, graph, color, p, premise):
    private = step["private"]
    yield from need("private", {"vertices": unique(private) and set(private) <= set(graph)})
    yield from check(
        "private", {"alone": all(step["colors"].count(color[v]) == 1 for v in private)}
    )
    rest = nx.Graph(graph.subgraph(set(graph) - set(private)))
    inner = yield from premise(step["premise"], rest)
    yield from check("private", {"colors": _fixes(color, inner, rest)})


def _subgraph(step, graph, color, p, premise):
    edges = step["edges"]
    yield from need("subgraph", {"edges": all(len(set(e) & set(graph)) == 2 for e in edges)})
    inner = yield from premise(step["premise"], nx.compose(graph, nx.from_edgelist(edges)))
    yield from check("subgraph", {"colors": _fixes(color, inner, graph)})


_RULES = {
    "distinct": _distinct,
    "components": _components,
    "skeleton": _skeleton,
    "partition": _partition,
    "layering": _layering,
    "torsos": _torsos,
    "private": _private,
    "subgraph": _subgraph,
}
