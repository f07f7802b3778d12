"""The literal reading of proofs of treewidth. See literal.py."""

from itertools import combinations

import networkx as nx

from tests.certify.core.literal_structures import check, need, read_tree_decomposition, unique

SUBJECT = "minimum-treewidth"


def read_minimum_treewidth(graph, certificate):
    bags, proof = certificate["bags"], certificate["proof"]
    yield from read_tree_decomposition(graph, bags, certificate["parents"])
    sets, lines, k = proof["branch_sets"], proof["lines"], proof["bound"]
    listed = [vertex for members in sets for vertex in members]
    parts = {"nonempty": all(sets), "vertices": set(listed) <= set(graph)}
    yield from need("parts", parts | {"disjoint": unique(listed)})
    connected = all(nx.is_connected(graph.subgraph(members)) for members in sets)
    yield from need("minor-model", {"connected": connected})
    minor = nx.empty_graph(len(sets))
    for one, other in combinations(minor, 2):
        if any(nx.edge_boundary(graph, sets[one], sets[other])):
            minor.add_edge(one, other)
    for index, line in enumerate(lines):
        yield from _line(minor, k, lines[:index], **line)
    yield from check(
        SUBJECT,
        {
            "last": not lines or not lines[-1]["held"],
            "degree": lines or min(dict(minor.degree).values(), default=-1) >= k,
            "bound": k >= max(map(len, bags), default=0) - 1,
        },
    )


def _line(minor, k, earlier, held, link, cases):
    yield from need(SUBJECT, {"vertices": {*held, *link} <= set(minor)})
    yield from need(
        SUBJECT,
        {
            "repeats": unique(held + link),
            "connected": link and nx.is_connected(minor.subgraph(link)),
            "adjacent": all(any(minor.has_edge(s, v) for v in link) for s in held),
            "case-count": len(cases) == len(link) or (not cases and len(held) >= k),
            "earlier": all(case in range(len(earlier)) for case in cases),
        },
    )
    pairs = zip(cases, link, strict=False)
    inside = all(set(earlier[case]["held"]) <= {*held, v} for case, v in pairs)
    yield from check(SUBJECT, {"case": inside})
