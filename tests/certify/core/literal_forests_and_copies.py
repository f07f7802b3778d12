"""The literal reading of treedepth forests and subgraph embeddings. See literal.py."""

from itertools import permutations

import networkx as nx

from tests.certify.core.literal_structures import check, need, unique


def ancestors(parents, vertex):
    """From the vertex itself upwards; longer than `parents` if they run in a cycle."""
    path = [vertex]
    while parents[path[-1]] is not None and len(path) <= len(parents):
        path.append(parents[path[-1]])
    return path


def read_forest(graph, certificate):
    subject = "treedepth-forest"
    parents, omitted = certificate["parents"], certificate.get("omitted") or []
    yield from need(
        subject,
        {
            "parent-count": len(parents) == len(graph),
            "omitted": unique(omitted) and set(omitted) <= set(graph),
        },
    )
    yield from need(
        subject,
        {
            "parents": set(parents) <= {None, *graph},
            "detached": all(parents[v] is None and v not in parents for v in omitted),
        },
    )
    above = {v: ancestors(parents, v) for v in graph}
    yield from need(subject, {"acyclic": all(map(unique, above.values()))})
    edges = graph.subgraph(set(graph) - set(omitted)).edges
    yield from check(subject, {"edges": all(u in above[v] or v in above[u] for u, v in edges)})


def has_copy(host, pattern):
    edges = list(nx.convert_node_labels_to_integers(pattern).edges)
    return any(
        all(host.has_edge(image[u], image[v]) for u, v in edges)
        for image in permutations(host, len(pattern))
    )


def read_pattern(certificate, wanted):
    subject = "subgraph-embedding"
    names, edges = certificate["pattern"]["vertices"], certificate["pattern"]["edges"]
    yield from need(
        subject,
        {
            "pattern-vertices": unique(names),
            "pattern-edges": unique([frozenset(edge) for edge in edges])
            and all(u != v and {u, v} <= set(range(len(names))) for u, v in edges),
        },
    )
    pattern = nx.empty_graph(names)
    pattern.add_edges_from((names[u], names[v]) for u, v in edges)
    if wanted is not None:
        yield from check(subject, {"pattern": nx.utils.graphs_equal(pattern, wanted)})
    return pattern, names, edges


def read_minor_model(host, certificate, wanted=None):
    _, names, edges = yield from read_pattern(certificate, wanted)
    sets = certificate["branch_sets"]
    listed = [vertex for members in sets for vertex in members]
    yield from need("minor-model", {"set-count": len(sets) == len(names)})
    parts = {
        "nonempty": all(sets),
        "vertices": set(listed) <= set(host),
        "disjoint": unique(listed),
    }
    yield from need("parts", parts)
    connected = all(nx.is_connected(host.subgraph(members)) for members in sets)
    touching = all(any(nx.edge_boundary(host, sets[a], sets[b])) for a, b in edges)
    yield from check("minor-model", {"connected": connected, "edges": touching})


def read_subgraph(host, certificate, wanted=None):
    subject = "subgraph-embedding"
    pattern, names, edges = yield from read_pattern(certificate, wanted)
    if (image := certificate["mapping"]) is None:
        yield from check(subject, {"absent": not has_copy(host, pattern)})
        return
    yield from need(subject, {"image-count": len(image) == len(names)})
    yield from need(subject, {"images": set(image) <= set(host), "injective": unique(image)})
    yield from check(subject, {"edges": all(host.has_edge(image[u], image[v]) for u, v in edges)})
