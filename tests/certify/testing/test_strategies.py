import random
import re
import subprocess
import sys

import networkx as nx
import pytest
from hypothesis import Phase, find, given, settings
from hypothesis import strategies as st

import certify
from certify import testing
from tests.locations import ROOT

MANUAL = (ROOT / "docs/testing.md").read_text("utf-8")
some = settings(max_examples=40)


@some
@given(testing.planar_graphs(min_vertices=2, max_vertices=12))
def test_planar_graphs(graph):
    assert list(graph) == list(range(len(graph))) and 2 <= len(graph) <= 12
    testing.assert_valid(graph, nx.check_planarity(graph)[1])


@some
@given(testing.planar_graphs(connected=True))
def test_connected_graphs(graph):
    assert nx.is_connected(graph)


@some
@given(testing.triangulations())
def test_triangulations(graph):
    assert nx.is_planar(graph) and graph.size() == 3 * len(graph) - 6


@some
@given(st.integers(1, 5), st.data())
def test_partial_k_trees(k, data):
    graph, tree = data.draw(testing.partial_k_trees(k))
    assert nx.is_tree(tree)
    assert certify.check(graph, tree, kind="tree-decomposition", max_width=k)


@some
@given(testing.clique_sums(max_vertices=30))
def test_clique_sums(pair):
    graph, tree = pair
    assert certify.check(graph, tree, kind="tree-decomposition")
    for bag in tree:
        adhesions = [bag & other for other in tree[bag]]
        torso = nx.compose_all([graph.subgraph(bag), *map(nx.complete_graph, adhesions)])
        assert all(len(adhesion) <= 3 for adhesion in adhesions)
        assert nx.is_planar(torso) or (len(torso) <= 8 and torso.size() <= len(torso) + 4)


@some
@given(st.sampled_from([(0, True), (2, True), (4, True), (1, False), (2, False)]), st.data())
def test_surface_graphs(surface, data):
    graph, embedding = data.draw(testing.surface_graphs(surface[0], orientable=surface[1]))
    facts = testing.assert_valid(graph, embedding).facts
    assert (facts["euler_genus"], facts["orientable"]) == surface
    assert nx.is_connected(graph)


@settings(max_examples=12)
@given(testing.triangulations(min_vertices=200, max_vertices=200))
def test_large_graphs_of_one_size_pass_the_health_checks(graph):
    assert (len(graph), graph.size()) == (200, 594)


def has_degree(least):
    return lambda graph: any(degree >= least for _, degree in graph.degree)


@pytest.mark.parametrize(
    ("strategy", "fails", "smallest"),
    [
        (testing.planar_graphs(), nx.cycle_basis, nx.complete_graph(3)),
        (testing.planar_graphs(), has_degree(5), nx.star_graph(5)),
        (testing.planar_graphs(connected=True), lambda g: nx.diameter(g) > 3, nx.path_graph(5)),
        (testing.triangulations(), has_degree(3), nx.complete_graph(4)),
        (testing.partial_k_trees(3), lambda x: nx.cycle_basis(x[0]), nx.complete_graph(3)),
        (testing.clique_sums(), lambda x: has_degree(4)(x[0]), nx.star_graph(4)),
        (testing.surface_graphs(1, orientable=False), bool, nx.complete_graph(3)),
    ],
)
def test_a_planted_fault_shrinks_to_its_smallest_graph(strategy, fails, smallest):
    quiet = settings(database=None, max_examples=1000, phases=[Phase.generate, Phase.shrink])
    found = find(strategy, fails, settings=quiet, random=random.Random(0))
    assert nx.is_isomorphic(found[0] if isinstance(found, tuple) else found, smallest)


def five_lines(my_coloring):
    [program] = re.findall(r"^```py\n(.*?)^```", MANUAL, re.DOTALL | re.MULTILINE)
    assert len([line for line in program.splitlines() if line]) == 5
    scope = {"my_coloring": my_coloring}
    exec(program, scope)
    quiet = settings(database=None, derandomize=True, phases=[Phase.generate, Phase.shrink])
    quiet(scope["test_my_coloring"])()


def test_the_five_lines_pass_a_right_coloring():
    five_lines(lambda graph: nx.greedy_color(nx.power(graph, 2)))


def test_the_five_lines_show_the_smallest_graph_of_a_wrong_coloring():
    with pytest.raises(AssertionError) as caught:
        five_lines(lambda graph: dict.fromkeys(graph, 1))
    assert "graph = nx.Graph({0: [1], 1: [0]})" in str(caught.value)
    assert "graph = nx.Graph({0: [1], 1: [0]})" in caught.value.__notes__


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: testing.planar_graphs(min_vertices=5, max_vertices=4), "need 5 or more"),
        (lambda: testing.planar_graphs(min_vertices=-1), "at least 0"),
        (lambda: testing.triangulations(max_vertices=2), "need 3 or more"),
        (lambda: testing.partial_k_trees(0), "the treewidth must be"),
        (lambda: testing.surface_graphs(1), "no orientable surface"),
        (lambda: testing.surface_graphs(0, orientable=False), "no non-orientable surface"),
        (lambda: testing.surface_graphs(10), "need 23 or more"),
    ],
)
def test_impossible_arguments(make, cause):
    with pytest.raises(certify.InputError, match=cause):
        make()


WITHOUT_HYPOTHESIS = """
import sys
sys.modules["hypothesis"] = None
import networkx as nx
import certify.cli.test
from certify.testing import *
try:
    assert_centered(nx.path_graph(2), {0: 1, 1: 1}, 1)
except AssertionError as error:
    print(error)
planar_graphs()
"""


def test_without_hypothesis_and_without_assert_statements():
    command = [sys.executable, "-O", "-c", WITHOUT_HYPOTHESIS]
    done = subprocess.run(command, capture_output=True, text=True, cwd=ROOT)
    assert done.stdout.startswith("invalid: rule centered-coloring.definition")
    assert re.search(r'^ImportError: .* pip install "\.\[testing\]"$', done.stderr, re.M)


def test_the_manual_lists_the_public_names():
    assert sorted(re.findall(r"^\| `(\w+)\(", MANUAL, re.M)) == sorted(testing.__all__)
