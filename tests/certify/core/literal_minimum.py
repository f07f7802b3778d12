"""The literal reading of minimum colorings, and their truth by brute force. See literal.py."""

from collections import Counter
from itertools import combinations, count

import networkx as nx

from tests.brute_force import is_centered
from tests.certify.core.literal_minimum_treedepth import read_proof
from tests.certify.core.literal_structures import check, need, unique


def colorings(vertices, most):
    """Each one with at most `most` colors, which are first used in ascending order."""
    rows = [()] if most >= 0 else []
    for _ in vertices:
        rows = [(*row, c) for row in rows for c in range(min(len(set(row)) + 1, most))]
    return (dict(zip(vertices, row, strict=True)) for row in rows)


def connected_sets(graph):
    subsets = (each for size in range(len(graph)) for each in combinations(graph, size + 1))
    return [list(each) for each in subsets if nx.is_connected(graph.subgraph(each))]


def violates(colors, members, p):
    counts = Counter(colors[v] for v in members).values()
    return len(counts) <= p and 1 not in counts


def satisfying(vertices, sets, p, most):
    return (c for c in colorings(vertices, most) if not any(violates(c, s, p) for s in sets))


def can_satisfy(vertices, sets, p, most):
    return next(satisfying(vertices, sets, p, most), None) is not None


def minimum(graph, p):
    sets = connected_sets(graph)
    return next(k for k in count() if can_satisfy(graph, sets, p, k))


def is_minimum(graph, colors, p):
    return is_centered(graph, colors, p) and len(set(colors.values())) == minimum(graph, p)


def minimum_certificate(graph, p, encoding):
    """For vertices 0, 1, ... Of the sets it has few more than are needed."""
    every, k = connected_sets(graph), minimum(graph, p)
    colors, sets = next(satisfying(graph, every, p, k)), []
    if encoding == "treedepth":
        sets = list(map(sorted, nx.connected_components(graph)))
    elif k == 1:
        sets = every[:1]
    else:
        for fewer in colorings(graph, k - 1):
            if not any(violates(fewer, members, p) for members in sets):
                sets.append(next(members for members in every if violates(fewer, members, p)))
    order = range(len(graph))
    return {
        "format": 1,
        "kind": "minimum-coloring",
        "vertices": list(map(str, order)),
        "p": p,
        "colors": [colors[v] for v in order],
        "encoding": encoding,
        "sets": sets,
    }


def read_minimum(graph, certificate, p):
    subject, sets = "minimum-coloring", certificate["sets"]
    colors, by_sets = dict(enumerate(certificate["colors"])), certificate["encoding"] == "sets"
    q = len(set(colors.values())) - 1
    yield from need("centered-coloring", {"colors": len(colors) == len(graph)})
    proper = [each for each in sets if each and unique(each) and set(each) <= set(graph)]
    yield from need(
        subject,
        {
            "nonempty": all(sets),
            "vertices": all(each in proper for each in sets if each),
            "connected": all(nx.is_connected(graph.subgraph(each)) for each in proper),
            "encoding": by_sets or q <= p,
        },
    )
    yield from need("centered-coloring", {"definition": is_centered(graph, colors, p)})
    if certificate.get("proof") is not None:
        last = yield from read_proof(graph, certificate["proof"])
        yield from check(subject, {"proof": not by_sets and last > q})
        return
    inside = {v for each in sets for v in each}
    if by_sets:
        satisfiable = can_satisfy(inside, sets, p, q)
    else:  # treedepth is the least number of colors that is centered for every p
        satisfiable = minimum(graph.subgraph(inside), len(inside)) <= q
    yield from check(subject, {"refutation": not satisfiable})
