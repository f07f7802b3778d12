"""docs/rules.md read word for word, with no regard for speed.

Each check yields the names of all conditions that fail, and stops only where the later ones have
no meaning. Graphs are networkx graphs on the indices into the certificate's `vertices`.
"""

from itertools import combinations, pairwise

import networkx as nx

from tests.brute_force import is_centered


class Meaningless(Exception):
    """The remaining conditions speak of something that does not exist."""


def broken_conditions(graph, certificate, p=None, decider="auto"):
    found = set()
    try:
        for name in _certificate(graph, certificate, p, decider):
            found.add(name)
    except Meaningless:
        assert found
    return found


def quotient(graph, parts):
    merged = nx.empty_graph([part[0] for part in parts])
    for one, other in combinations(parts, 2):
        if any(graph.has_edge(u, v) for u in one for v in other):
            merged.add_edge(one[0], other[0])
    return merged


def adhesions_and_margins(bags, parents):
    above = [[] if parent is None else bags[parent] for parent in parents]
    pairs = list(zip(bags, above, strict=True))
    return [set(bag) & set(up) for bag, up in pairs], [set(bag) - set(up) for bag, up in pairs]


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


def torso(graph, bags, parents, node):
    built = nx.Graph(graph.subgraph(bags[node]))
    for other, adhesion in enumerate(adhesions_and_margins(bags, parents)[0]):
        if node in (other, parents[other]):
            built.add_edges_from(combinations(adhesion, 2))
    return built


def window_graph(graph, layer, window):
    inside = [v for v in graph if window["first"] <= layer[v] <= window["last"]]
    built = nx.Graph(graph.subgraph(inside))
    if "root" in window:
        built.add_node(window["root"])
        for v in inside:
            if any(layer[u] < window["first"] for u in graph[v]):
                built.add_edge(window["root"], v)
    return built


def _check(subject, conditions):
    return [f"{subject}.{name}" for name, holds in conditions.items() if not holds]


def _need(subject, conditions):
    if failed := _check(subject, conditions):
        yield from failed
        raise Meaningless


def _unique(items):
    return len(set(items)) == len(items)


def _fixes(color, value, vertices):
    return all(value[u] == value[v] for u, v in combinations(vertices, 2) if color[u] == color[v])


def _certificate(named, certificate, p, decider):
    names = certificate["vertices"]
    yield from _need(
        "vertices",
        {
            "unknown": set(names) <= set(named),
            "repeated": _unique(names),
            "missing": set(named) <= set(names),
        },
    )
    graph = nx.relabel_nodes(named, names.index)
    if certificate["kind"] == "tree-decomposition":
        yield from _tree_decomposition(graph, certificate["bags"], certificate["parents"])
    elif certificate["kind"] == "geodesic-partition":
        yield from _geodesic_partition(graph, certificate)
    else:
        yield from _coloring(graph, certificate, p or certificate["p"], decider)


def _tree_decomposition(graph, bags, parents):
    subject, nodes = "tree-decomposition", range(len(bags))
    yield from _need(subject, {"parent-count": len(parents) == len(bags)})
    yield from _need(subject, {"parents": all(up is None or up in nodes for up in parents)})
    tree = nx.empty_graph(nodes, nx.DiGraph)
    tree.add_edges_from((node, up) for node, up in enumerate(parents) if up is not None)
    yield from _need(
        subject,
        {"one-tree": parents.count(None) <= 1, "acyclic": nx.is_directed_acyclic_graph(tree)},
    )
    holders = [tree.subgraph(node for node in nodes if v in bags[node]) for v in graph]
    yield from _need(
        subject,
        {
            "bag-vertices": all(v in graph for bag in bags for v in bag),
            "bag-repeats": all(map(_unique, bags)),
            "vertex-connected": all(nx.is_weakly_connected(held) for held in holders if held),
            "vertex-covered": all(holders),
            "edge-covered": all(any({u, v} <= set(bag) for bag in bags) for u, v in graph.edges),
        },
    )


def _parts(graph, parts):
    listed = [v for part in parts for v in part]
    yield from _need(
        "parts",
        {
            "nonempty": all(parts),
            "vertices": set(listed) <= set(graph),
            "disjoint": _unique(listed),
            "cover": set(graph) <= set(listed),
        },
    )


def _geodesics(graph, parts, witnesses):
    subject = "distance-witness"
    paths = all(graph.has_edge(u, v) for part in parts for u, v in pairwise(part))
    yield from _check("geodesic", {"path": paths})
    for witness in witnesses:
        vertices, values, served = witness["vertices"], witness["values"], witness["parts"]
        yield from _need(subject, {"function": len(vertices) == len(values) and _unique(vertices)})
        value = dict.fromkeys(graph, 0) | dict(zip(vertices, values, strict=True))
        mine = [part for index, part in enumerate(parts) if index in served]
        yield from _check(
            subject,
            {
                "vertices": set(vertices) <= set(graph),
                "edges": all(abs(value[u] - value[v]) <= 1 for u, v in graph.edges),
                "parts": set(served) <= set(range(len(parts))),
                "ends": all(abs(value[s[0]] - value[s[-1]]) == len(s) - 1 for s in mine),
            },
        )
    long = {index for index, part in enumerate(parts) if len(part) >= 3}
    yield from _check(subject, {"missing": long <= {i for w in witnesses for i in w["parts"]}})


def _geodesic_partition(graph, certificate):
    parts, exceptional = certificate["parts"], certificate["exceptional"]
    bags, parents = certificate["decomposition"]["bags"], certificate["decomposition"]["parents"]
    yield from _parts(graph, parts)
    yield from _geodesics(graph, parts, certificate["witnesses"])
    indices = set(range(len(parts)))
    ordinary = indices - set(exceptional)
    yield from _need(
        "geodesic-partition",
        {
            "exceptional": _unique(exceptional) and set(exceptional) <= indices,
            "bags": all(set(bag) <= ordinary for bag in bags),
        },
    )
    merged = nx.relabel_nodes(quotient(graph, parts), [part[0] for part in parts].index)
    yield from _tree_decomposition(merged.subgraph(ordinary), bags, parents)


def _coloring(graph, certificate, p, decider):
    subject = "centered-coloring"
    yield from _need(subject, {"colors": len(certificate["colors"]) == len(graph)})
    color = dict(enumerate(certificate["colors"]))
    if decider == "z3" or "derivation" not in certificate:
        yield from _check(subject, {"definition": is_centered(graph, color, p)})
    else:
        yield from _check(subject, {"p": p <= certificate["p"]})
        yield from _derivation(graph, color, certificate["p"], certificate["derivation"])


def _derivation(graph, color, p, steps):
    subject, goals, index = "derivation", {}, len(steps)
    yield from _need(subject, {"empty": steps})

    def premise(cited, built):
        yield from _need(subject, {"order": cited in range(index)})
        yield from _need(subject, {"reuse": cited not in goals})
        vertices, colors = steps[cited]["vertices"], steps[cited]["colors"]
        yield from _need(subject, {"colors": len(vertices) == len(colors) and _unique(vertices)})
        yield from _need(subject, {"vertices": set(vertices) == set(built)})
        goals[cited] = built, dict(zip(vertices, colors, strict=True))
        return goals[cited][1]

    last = yield from premise(len(steps) - 1, graph)
    yield from _check(subject, {"conclusion": _fixes(color, last, graph)})
    for index in reversed(range(len(steps))):
        yield from _need(subject, {"unused": index in goals})
        yield from _RULES[steps[index]["rule"]](steps[index], *goals[index], p, premise)


def _distinct(step, graph, color, p, premise):
    yield from _check("distinct", {"colors": _unique(step["colors"])})


def _components(step, graph, color, p, premise):
    parts, premises = step["parts"], step["premises"]
    yield from _parts(graph, parts)
    yield from _check("components", {"edges": not quotient(graph, parts).edges})
    yield from _need("components", {"premises": len(premises) == len(parts)})
    for part, cited in zip(parts, premises, strict=True):
        inner = yield from premise(cited, nx.Graph(graph.subgraph(part)))
        yield from _check("components", {"colors": _fixes(color, inner, part)})


def _skeleton(step, graph, color, p, premise):
    bags, parents = step["bags"], step["parents"]
    yield from _tree_decomposition(graph, bags, parents)
    yield from _check(
        "skeleton",
        {
            "margins": all(len(margin) <= 1 for margin in adhesions_and_margins(bags, parents)[1]),
            "reach": all(color[u] != color[v] for u, v in within_reach(bags, parents, p)),
        },
    )


def _partition(step, graph, color, p, premise):
    parts = step["parts"]
    yield from _parts(graph, parts)
    if "witnesses" in step:
        yield from _geodesics(graph, parts, step["witnesses"])
    yield from _check("partition", {"apart": all(_unique([color[v] for v in s]) for s in parts)})
    inner = yield from premise(step["premise"], quotient(graph, parts))
    lifted = {v: inner[part[0]] for part in parts for v in part}
    yield from _check("partition", {"colors": _fixes(color, lifted, graph)})


def _layering(step, graph, color, p, premise):
    subject, windows = "layering", step["windows"]
    yield from _need(subject, {"layers": len(step["layers"]) == len(graph)})
    layer = dict(zip(step["vertices"], step["layers"], strict=True))

    def between(first, last):
        return {v for v in graph if first <= layer[v] <= last}

    yield from _check(
        subject,
        {
            "edges": all(abs(layer[u] - layer[v]) <= 1 for u, v in graph.edges),
            "residue": _fixes(color, {v: layer[v] % (p + 1) for v in graph}, graph),
            "windows": all(
                any(between(a, a + p - 1) <= between(w["first"], w["last"]) for w in windows)
                for a in layer.values()
            ),
        },
    )
    for window in windows:
        below = [v for v in graph if layer[v] < window["first"]]
        yield from _need(subject, {"root": "root" not in window or window["root"] in below})
        inner = yield from premise(window["premise"], window_graph(graph, layer, window))
        for a in {layer[v] for v in between(window["first"], window["last"])}:
            yield from _check(subject, {"colors": _fixes(color, inner, between(a, a))})


def _torsos(step, graph, color, p, premise):
    bags, parents, labels, cited = step["bags"], step["parents"], step["labels"], step["premises"]
    yield from _tree_decomposition(graph, bags, parents)
    yield from _need(
        "torsos", {"labels": len(labels) == len(bags), "premises": len(cited) == len(bags)}
    )
    margins = adhesions_and_margins(bags, parents)[1]
    label = {v: labels[node] for node, margin in enumerate(margins) for v in margin}
    yield from _check(
        "torsos",
        {
            "reach": all(label[u] != label[v] for u, v in within_reach(bags, parents, p)),
            "label-colors": _fixes(color, label, graph),
        },
    )
    for node, margin in enumerate(margins):
        inner = yield from premise(cited[node], torso(graph, bags, parents, node))
        yield from _check("torsos", {"colors": _fixes(color, inner, margin)})


_RULES = {
    "distinct": _distinct,
    "components": _components,
    "skeleton": _skeleton,
    "partition": _partition,
    "layering": _layering,
    "torsos": _torsos,
}
