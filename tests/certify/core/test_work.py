import sys

import networkx as nx
import pytest

import certify
import reference
from certify import question as work
from certify.core.goal import renumbered
from tests.certify.core.costly import FAMILIES
from tests.certify.core.notation import claim, coloring, distinct, near, step, witness

families = pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.__name__)
LIFTED = 10**18
# Python gives them all one hash. A dict of them takes minutes to fill.
COLLIDING = [index * sys.hash_info.modulus for index in range(1, 100_001)]


def _size(family):
    return (
        400 if family.__name__ in ("witnesses_at_a_hub", "wide_margins", "wide_skeleton") else 100
    )


@families
def test_a_costly_certificate_is_undecided(family, monkeypatch):
    # The default in miniature, so that small members of the families exceed it.
    monkeypatch.setattr(work, "BASE_WORK", 0)
    monkeypatch.setattr(work, "WORK_PER_ENTRY", 50)
    report = certify.check(*family(_size(family)))
    assert report.verdict == "undecided"
    assert "--limit-work" in report.message


@families
@pytest.mark.parametrize(("flawed", "verdict"), [(False, "valid"), (True, "invalid")])
def test_without_the_limit_it_is_decided(family, flawed, verdict):
    assert certify.check(*family(6, flawed), limit_work=LIFTED).verdict == verdict


@pytest.mark.parametrize(
    "graph", [nx.grid_2d_graph(12, 12), nx.wheel_graph(150), nx.complete_graph(20)]
)
@pytest.mark.parametrize("p", [1, 20])
def test_honest_certificates_need_no_base(graph, p, monkeypatch):
    monkeypatch.setattr(work, "BASE_WORK", 0)
    assert certify.check(graph, reference.certificate(graph, reference.color_graph(graph, p)))


def test_renumbering_keeps_the_classes():
    assert renumbered([7, -7, 10**5000, 7, -1, -2, 10**5000]) == [0, 1, 2, 0, 3, 4, 2]


def test_colliding_colors_and_layers():
    vertices = list(range(len(COLLIDING)))
    windows = [{"first": 0, "last": COLLIDING[-1], "premise": 0}]
    both = {"vertices": vertices, "colors": COLLIDING}
    certificate = {
        "format": 1,
        "kind": "centered-coloring",
        "vertices": list(map(str, vertices)),
        "p": 1,
        "colors": vertices,
        "derivation": [
            {"rule": "distinct", **both},
            {"rule": "layering", **both, "layers": COLLIDING, "windows": windows},
        ],
    }
    assert certify.check(nx.empty_graph(vertices), certificate)


def test_colliding_layers_in_one_part():
    vertices = list(range(len(COLLIDING)))
    graph, names = nx.empty_graph(vertices), {"format": 1, "vertices": list(map(str, vertices))}
    fields = {"parts": [vertices], "layers": COLLIDING}
    tree = {"bags": [[0]], "parents": [None]}
    assert certify.check(
        graph, names | fields | {"kind": "layered-partition", "decomposition": tree}
    )
    steps = [distinct("a"), step("partition", vertices, vertices, premise=0, **fields)]
    claimed = {"kind": "centered-coloring", "p": 1, "colors": vertices, "derivation": steps}
    assert certify.check(graph, names | claimed)


def _partition(witnesses=(), bag=(0,)):
    fields = {"exceptional": [], "decomposition": {"bags": [list(bag)], "parents": [None]}}
    return claim("geodesic-partition", "a", parts=[[0]], witnesses=list(witnesses), **fields)


def _surface(cut):
    surface = {"vortices": [], "rotations": [[]], "twisted": [], "geodesics": [[0]]}
    surface |= {"witnesses": [], "cut_graph": {"parts": cut, "edges": []}}
    last = step("partition", "a", "0", parts=[[0]], surface=surface, premise=0)
    return coloring("a", 1, "0", [distinct("a"), last])


STRAYS = {
    "derivation.vertices": coloring("a", 1, "0", [distinct(COLLIDING)]),
    "distance-witness.vertices": _partition([witness(COLLIDING, COLLIDING)]),
    "geodesic-partition.bags": _partition(bag=COLLIDING),
    "embedding.rotation": claim("surface-embedding", "a", rotations=[COLLIDING], twisted=[]),
    "near-embedding.boundary": claim(
        "near-embedding", "a", **near(".", vortices=[{"boundary": COLLIDING, "bags": []}])
    ),
    "surface.cut-parts": _surface(COLLIDING),
}


@pytest.mark.parametrize("rule", STRAYS)
def test_colliding_indices(rule):
    assert certify.check(*STRAYS[rule]).rule == rule
