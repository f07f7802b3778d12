"""The literal reading of minimum treedepth. See literal.py."""

import networkx as nx

from tests.certify.core.literal_forests_and_copies import ancestors, read_forest
from tests.certify.core.literal_structures import check, need, unique

SUBJECT = "minimum-treedepth"


def depth_of(parents):
    return max((len(ancestors(parents, v)) for v in range(len(parents))), default=0)


def read_minimum_treedepth(graph, certificate):
    yield from read_forest(graph, certificate)
    last = yield from read_proof(graph, certificate["proof"])
    yield from check(SUBJECT, {"conclusion": last >= depth_of(certificate["parents"])})


def read_proof(graph, proof):
    """Returns the bound that it ends at."""
    for index, line in enumerate(proof):
        listed, k = line["vertices"], line["bound"]
        are_vertices = unique(listed) and set(listed) <= set(graph)
        yield from need(SUBJECT, {"nonempty": listed, "vertices": are_vertices})
        inside = graph.subgraph(listed)
        yield from check(SUBJECT, {"connected": nx.is_connected(inside)})
        cited = {*line.get("premises", ()), *(i for _, _, i in line.get("excuses", ()))} - {None}
        yield from need(SUBJECT, {"earlier": cited <= set(range(index))})
        claims = {i: (set(proof[i]["vertices"]), proof[i]["bound"]) for i in cited}
        yield from check(SUBJECT, {"inside": all(t <= set(listed) for t, _ in claims.values())})
        if line["rule"] == "degree":
            yield from check(SUBJECT, {"degree": all(d >= k - 1 for _, d in inside.degree)})
        else:
            yield from (_roots if line["rule"] == "roots" else _separators)(inside, line, claims)
    return proof[-1]["bound"] if proof else 0


def _roots(inside, line, claims):
    def is_excuse(u, v, t):
        is_placed = u in t and v in set(inside) - t
        return is_placed and all(inside.has_edge(v, w) for w in t if inside.has_edge(u, w))

    excused = {u for u, _, _ in line["excuses"]}
    conditions = {
        "premise-bound": all(t >= line["bound"] - 1 for _, t in claims.values()),
        "excuse": all(is_excuse(u, v, claims[i][0]) for u, v, i in line["excuses"]),
        "roots": all(
            r in excused or any(r not in claims[i][0] for i in line["premises"]) for r in inside
        ),
    }
    yield from check(SUBJECT, conditions)


def _separators(inside, line, claims):
    blocks, everything = list(map(set, line["blocks"])), set(inside)
    conditions = {
        "pivot": line["pivot"] in inside and len(inside) > 1,
        "premise-count": len(line["premises"]) == len(blocks),
        "blocks": all(unique(each) and set(each) <= everything for each in line["blocks"]),
    }
    yield from need(SUBJECT, conditions)
    boundaries = [nx.node_boundary(inside, block) for block in blocks]
    rests = [c - set(inside[x]) for c, n in zip(blocks, boundaries, strict=True) for x in n]
    premises = [claims.get(i, (set(), 0)) for i in line["premises"]]
    conditions = {
        "closed": all(
            component in blocks
            for rest in [everything - {line["pivot"]}, *rests]
            for component in nx.connected_components(inside.subgraph(rest))
        ),
        "boundary": all(
            len(boundary - members) >= line["bound"] - t
            for boundary, (members, t) in zip(boundaries, premises, strict=True)
        ),
    }
    yield from check(SUBJECT, conditions)
