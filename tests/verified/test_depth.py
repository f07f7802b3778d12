"""certify-verified recurses no deeper on a long path. A small stack stands in for a longer one."""

import json

import networkx as nx
import pytest

from certify.kinds import KINDS
from tests.verified import passed_over
from tests.verified.comparison import gr_text

N = 20_000
ALL = list(range(N))
NAMES = [str(v + 1) for v in ALL]
EDGES = [[v, v + 1] for v in ALL[:-1]]
GRAPH = gr_text(nx.path_graph(range(1, N + 1)))
CHAIN = [None, *ALL[:-1]]
BAGS = {"bags": EDGES, "parents": CHAIN[:-1]}
ONE_BAG = {"bags": [[0]], "parents": [None]}
DRAWN = {"rotations": [[u for u in (v - 1, v + 1) if 0 <= u < N] for v in ALL], "twisted": []}
NEAR = {"apices": [], "vortices": []}
WITNESSES = [{"vertices": ALL, "values": ALL, "parts": [0]}]
PATTERN = {"vertices": NAMES, "edges": EDGES}
ALTERNATING = {"p": 1, "colors": [v % 2 for v in ALL]}


def step(rule, vertices=ALL, **fields):
    return {"rule": rule, "vertices": vertices, "colors": vertices, **fields}


def derived(*steps):
    return {"p": 2, "colors": ALL, "derivation": steps}


def halved(first, size, above):
    """The parents in a shallowest forest of a piece of the path."""
    if not size:
        return []
    root = first + size // 2
    return [*halved(first, size // 2, root), above, *halved(root + 1, (size - 1) // 2, root)]


def doubling(depth):
    """A path of 2^(k-1) vertices needs depth k, as one of its halves survives."""
    lines, below = [], []
    for k in range(1, depth + 1):
        size, start = 2 ** (k - 1), len(lines)
        for at in range(2 ** (depth - k)):
            line = {"rule": "degree", "vertices": ALL[at * size : (at + 1) * size], "bound": k}
            cited = {"rule": "roots", "premises": below[2 * at : 2 * at + 2], "excuses": []}
            lines.append(line | cited if below else line)
        below = list(range(start, len(lines)))
    return lines


FIELDS = {
    "centered-coloring": [
        ALTERNATING,
        derived(step("skeleton", bags=[[0], *EDGES], parents=CHAIN)),
        derived(step("distinct"), step("components", parts=[ALL], premises=[0])),
        derived(step("distinct"), step("subgraph", edges=[[0, N - 1]], premise=0)),
        derived(
            step("distinct"),
            step("layering", layers=ALL, windows=[{"first": 0, "last": N, "premise": 0}]),
        ),
        derived(
            *(step("distinct", edge) for edge in EDGES),
            step("torsos", **BAGS, labels=ALL[:-1], premises=ALL[:-1]),
        ),
        derived(
            step("distinct", [0]),
            *(step("private", [0], private=[], premise=at) for at in ALL),
            step("partition", parts=[ALL], premise=N),
        ),
    ],
    "cut-graph": [{"edges": EDGES, "geodesics": [ALL], "witnesses": WITNESSES, "embedding": DRAWN}],
    "geodesic-partition": [
        {"parts": [ALL], "exceptional": [], "witnesses": WITNESSES, "decomposition": ONE_BAG}
    ],
    "layered-partition": [
        {"parts": [ALL[::-1]], "layers": ALL, "decomposition": ONE_BAG},
        {"parts": [[v] for v in ALL], "layers": ALL, "decomposition": BAGS},
    ],
    "minimum-coloring": [ALTERNATING | {"encoding": "sets", "sets": EDGES}],
    "minimum-treedepth": [{"parents": halved(0, N, None), "proof": doubling(N.bit_length())}],
    "minimum-treewidth": [
        BAGS | {"proof": {"bound": 1, "branch_sets": [[0], ALL[1:]], "lines": []}}
    ],
    "minor-model": [{"pattern": PATTERN, "branch_sets": [[v] for v in ALL]}],
    "minor-structure": [
        {"bags": [ALL], "parents": [None], "torsos": [NEAR | DRAWN]},
        BAGS | {"torsos": [NEAR | {"rotations": [[v], [u]], "twisted": []} for u, v in EDGES]},
    ],
    "near-embedding": [NEAR | DRAWN],
    "subgraph-embedding": [
        {"pattern": PATTERN, "mapping": ALL},
        {"pattern": {"vertices": NAMES[:3], "edges": [*EDGES[:2], [0, 2]]}, "mapping": None},
    ],
    "surface-embedding": [DRAWN],
    "tree-decomposition": [BAGS, {"bags": [ALL], "parents": [None]}],
    "treedepth-forest": [{"parents": CHAIN}],
}


@pytest.fixture(autouse=True)
def small_stack(monkeypatch):
    monkeypatch.setenv("LEAN_STACK_SIZE_KB", "128")


@pytest.mark.parametrize("kind", sorted(set(KINDS) - passed_over.KINDS))
def test_certificates(checkers, kind):
    for fields in FIELDS[kind]:
        certificate = {"format": 1, "kind": kind, "vertices": NAMES, **fields}
        assert checkers.lean(GRAPH, json.dumps(certificate)).verdict == "valid"


def test_pace_files(checkers):
    edges = [f"{v} {v + 1}\n" for v in range(1, N)]
    bags = "".join(f"b {node} {edge}" for node, edge in enumerate(edges, start=1))
    for answer, facts in [
        (f"s td {N - 1} 2 {N}\n{bags}{''.join(edges[:-1])}", {"width": 1}),
        (f"s td 1 {N} {N}\nb 1 {' '.join(NAMES[::-1])}", {"width": N - 1}),
        ("\n".join(map(str, [N, *ALL])), {"depth": N, "omitted": 0}),
    ]:
        assert checkers.lean(GRAPH, answer).facts == facts
