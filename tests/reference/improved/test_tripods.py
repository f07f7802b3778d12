"""Tripods, vertical paths and the product coloring."""

import json
import random
import sys
from collections import Counter
from itertools import pairwise
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import certify
import reference
from certify.testing import planar_graphs, triangulations
from reference.improved.tripods.partitions import partition_rotation
from tests.brute_force import is_centered, is_geodesic, is_tree_decomposition
from tests.locations import EXAMPLES


def tube(length):
    """A triangulation that is as long and thin as any."""
    graph = nx.cartesian_product(nx.path_graph(length), nx.cycle_graph(3))
    graph.add_edges_from(
        ((i, j), (i + 1, (j + 1) % 3)) for i in range(length - 1) for j in range(3)
    )
    return nx.convert_node_labels_to_integers(graph)


def thinned_lattice(seed):
    graph, chance = nx.triangular_lattice_graph(14, 28), random.Random(seed)
    order = chance.sample(list(graph), len(graph))
    thinned = nx.empty_graph(order)
    thinned.add_edges_from(edge for edge in graph.edges if chance.random() > seed % 4 / 5)
    return thinned


def checked(graph, result, **bounds):
    report = certify.check(graph, reference.certificate(graph, result), **bounds)
    assert report, report
    return report.facts


def check_all(graph, embedding=None):
    tripods = reference.partition_tripods(graph, embedding)
    assert checked(graph, tripods, max_width=3, max_layered_width=3)["vertical_paths"] <= 3
    paths = reference.partition_vertical(graph, embedding)
    assert len(paths.witnesses) <= 1
    checked(graph, reference.color_product(graph, 2, embedding), max_colors=90)
    return checked(graph, paths, max_width=6)["width"]


def test_every_planar_graph_on_up_to_seven_vertices():
    assert max(check_all(graph) for graph in nx.graph_atlas_g() if nx.is_planar(graph)) >= 3


@settings(max_examples=60)
@given(st.one_of(planar_graphs(max_vertices=40), triangulations(max_vertices=60)))
def test_random_graphs(graph):
    check_all(graph)


def test_larger_graphs_reach_width_six():
    families = [tube(1500), nx.wheel_graph(300), nx.star_graph(300), nx.path_graph(3000)]
    families += [nx.complete_bipartite_graph(2, 200), nx.random_labeled_tree(500, seed=1)]
    assert max(map(check_all, [*families, *map(thinned_lattice, range(16))])) == 6


@pytest.mark.parametrize("seed", range(4))
def test_the_claims_by_their_definitions(seed):
    graph = thinned_lattice(seed)
    tripods, paths = reference.partition_tripods(graph), reference.partition_vertical(graph)
    roots = [v for v in graph if tripods.layers[v] == 0]
    assert len(roots) == nx.number_connected_components(graph)
    assert tripods.layers == nx.multi_source_dijkstra_path_length(graph, roots)

    def breaks(part):
        steps = pairwise(part)
        return sum(
            v not in graph[u] or tripods.layers[v] != tripods.layers[u] - 1 for u, v in steps
        )

    assert max(map(breaks, tripods.parts)) <= 2
    assert not any(map(breaks, paths.parts))
    assert all(is_geodesic(graph, part) for part in paths.parts)
    for result in (tripods, paths):
        assert Counter(v for part in result.parts for v in part) == Counter(list(graph))
        first = {v: part[0] for part in result.parts for v in part}
        merged = nx.relabel_nodes(graph, first)
        assert is_tree_decomposition(
            merged, result.decomposition.bags, result.decomposition.parents
        )


@pytest.mark.parametrize("p", [1, 2, 3, 4])
def test_the_product_coloring(p):
    for graph in (nx.icosahedral_graph(), tube(4), nx.path_graph(12)):
        assert is_centered(graph, reference.color_product(graph, p).colors, p)
    graph = thinned_lattice(0)
    coloring = reference.color_product(graph, p)
    assert checked(graph, coloring, max_colors=reference.product_bound(p))["steps"] == 2
    assert certify.check(graph, dict(coloring.colors), p=p).decider == "search"


def test_the_product_bound():
    assert [reference.product_bound(p) for p in (1, 2, 3)] == [24, 90, 240]


def test_a_given_embedding():
    graph = nx.wheel_graph(9)
    plane = reference.embed(graph)
    check_all(graph, plane)
    # The same drawing with one vertex flipped, and one on a torus.
    flipped = {**plane.rotations, 0: plane.rotations[0][::-1]}
    check_all(graph, reference.Embedding(flipped, list(graph.edges(0))))
    tangled = reference.Embedding({v: sorted(graph[v]) for v in graph})
    assert tangled.euler_genus > 0
    check_all(graph, tangled)
    with pytest.raises(reference.InputError):
        reference.partition_tripods(nx.wheel_graph(8), plane)


def test_other_graphs_are_refused():
    for method in (reference.partition_tripods, reference.partition_vertical):
        with pytest.raises(reference.NotPlanarError):
            method(nx.petersen_graph())
    with pytest.raises(reference.NotPlanarError):
        reference.color_product(nx.complete_graph(5), 2, reference.embed(nx.complete_graph(5)))


def executed_lines(rotation, tripods):
    lines = 0

    def trace(frame, event, argument):
        nonlocal lines
        lines += 1
        return trace

    previous = sys.gettrace()
    sys.settrace(trace)
    try:
        partition_rotation(rotation, tripods=tripods)
    finally:
        sys.settrace(previous)
    return lines


@pytest.mark.parametrize("tripods", [True, False])
@pytest.mark.parametrize("family", [tube, nx.path_graph, nx.wheel_graph, nx.ladder_graph])
def test_work_is_near_linear(family, tripods):
    def work(size):
        rotations = reference.embed(graph := family(size)).rotations
        return executed_lines([list(rotations[v]) for v in graph], tripods)

    assert work(1000) < 12 * work(100)


@pytest.mark.parametrize("method", ["tripods", "vertical"])
@pytest.mark.parametrize(
    "content",
    [
        "4\n0 1 2\n0 2 3\n0 3 1\n1 3 2\n",
        "OFF\n6 2 0\n" + "0 0 0\n" * 6 + "4 0 1 2 3\n3 0 3 4\n",
        "a b\nb c\nc d\nd a\nx y\n",
        "p tw 0 0\n",
        "p tw 3 0\n",
    ],
)
def test_the_command_reports_what_the_checker_finds(run, write, method, content):
    graph = write("graph", content)
    made = run("centered", "partition", graph, "--method", method, "-o", "c.json", "--json").json
    report = run("certify", "check", graph, "c.json", "--json").json
    assert report["verdict"] == "valid"
    assert report["kind"] == made["kind"]
    assert report["facts"].items() >= made["facts"].items()


@pytest.mark.parametrize(
    "command",
    [
        ["partition", "--method", "tripods"],
        ["partition", "--method", "vertical"],
        ["color", "--method", "product", "-p", 2],
    ],
)
def test_the_commands_refuse_a_torus(run, command):
    outcome = run("centered", *command, EXAMPLES / "torus.off", "-o", "c.json")
    outcome.assert_refused("torus.off: is not planar", "--method paper")
    assert not Path("c.json").exists()


@pytest.mark.parametrize(("method", "decider"), [("product", "derivation"), ("greedy", "search")])
def test_the_color_command(run, method, decider):
    graph = EXAMPLES / "grid.gr"
    made = run("centered", "color", graph, "-p", 3, "--method", method, "-o", "c.json", "--json")
    report = run("certify", "check", graph, "c.json", "--json").json
    assert (report["verdict"], report["decider"]) == ("valid", decider)
    assert report["facts"]["colors"] == made.json["facts"]["colors"]
    assert (json.loads(Path("c.json").read_text())["derivation"] is None) == (method == "greedy")


@pytest.mark.parametrize(
    "options",
    [
        ["--effort", 2],
        ["--method", "product", "--decomposition", EXAMPLES / "grid.td"],
        ["--method", "greedy", "--embedding", EXAMPLES / "torus.off"],
    ],
)
def test_an_option_of_another_method_is_refused(run, options):
    outcome = run("centered", "color", EXAMPLES / "grid.gr", "-p", 2, *options)
    outcome.assert_refused("applies only to --method")
