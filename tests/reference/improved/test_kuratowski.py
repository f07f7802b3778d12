import json
from pathlib import Path
from random import Random

import networkx as nx
import pytest

import certify
import reference
from tests.graphs import nonplanar_families, random_triangulation, shuffled
from tests.locations import EXAMPLES


def assert_right(graph):
    model = reference.kuratowski_minor(graph)
    assert (model is None) == nx.is_planar(graph), graph.edges
    if model is not None:
        report = certify.check(graph, reference.certificate(graph, model))
        assert report.facts == {"found": True, "planar": False}, graph.edges


def test_all_graphs_of_up_to_seven_vertices():
    for graph in nx.graph_atlas_g():
        assert_right(graph)


def test_graphs_near_the_edge_of_planarity():
    random = Random(0)
    for seed in range(150):
        size = random.randint(6, 40)
        assert_right(nx.gnm_random_graph(size, random.randint(size, 7 * size // 4), seed=seed))
        thinned = random_triangulation(size, random)
        thinned.remove_edges_from(random.sample(sorted(thinned.edges), random.randint(0, size)))
        thinned.add_edge(*random.sample(sorted(thinned), 2))
        assert_right(shuffled(thinned, random))


@pytest.mark.parametrize("family", nonplanar_families(100))
def test_families(family):
    for seed in range(3):
        assert_right(shuffled(nonplanar_families(400)[family], Random(seed)))


def test_loops_and_parallel_edges_do_not_count():
    graph = nx.MultiGraph([*nx.complete_graph(5).edges, (0, 0), (1, 2)])
    assert len(reference.kuratowski_minor(graph).branch_sets) == 5
    graph.remove_edge(3, 4)
    assert reference.kuratowski_minor(graph) is None


@pytest.mark.parametrize(
    ("name", "code", "kind"),
    [
        ("planar.gr", 0, "surface-embedding"),
        ("petersen.edges", 1, "minor-model"),
        ("torus.off", 1, "minor-model"),
    ],
)
def test_embed_planar(run, name, code, kind):
    outcome = run("centered", "embed", EXAMPLES / name, "--planar", "-o", "c.json", "--json")
    assert (outcome.code, outcome.json["kind"]) == (code, kind)
    report = certify.check(EXAMPLES / name, json.loads(Path("c.json").read_text()))
    assert report.facts.get("euler_genus", 0) == 0 and report.kind == kind


def test_a_planar_graph_on_another_surface_gets_a_plane_embedding(run):
    mesh = EXAMPLES.parent / "tests" / "cases" / "k4-projective.off"
    outcome = run("centered", "embed", mesh, "--planar", "-o", "c.json", "--json")
    assert (outcome.code, outcome.json["facts"]["euler_genus"]) == (0, 0)
