import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import certify
from reference import NotPlanarError, certificate, color_planar, planar_bound
from tests.graphs import planar_graphs, tube
from tests.reference.checks import assert_certified, is_centered_by_color_sets


@settings(max_examples=200)
@given(planar_graphs(10) | planar_graphs(120), st.integers(1, 5))
def test_random_planar_graphs(graph, p):
    report = assert_certified(graph, color_planar(graph, p), planar_bound(p))
    assert report.facts.get("width", 0) <= 8


@settings(max_examples=40)
@given(planar_graphs(100), st.integers(1, 2))
def test_centered_without_asking_the_checker(graph, p):
    assert is_centered_by_color_sets(graph, color_planar(graph, p).colors, p)


@pytest.mark.parametrize("p", [1, 2, 3])
@pytest.mark.parametrize("graph", [nx.path_graph(120), nx.cycle_graph(150), nx.ladder_graph(60)])
def test_centered_where_colors_repeat(graph, p):
    coloring = color_planar(graph, p)
    assert coloring.color_count < len(graph) / 2
    assert is_centered_by_color_sets(graph, coloring.colors, p)


@pytest.mark.parametrize(
    "graph",
    [
        pytest.param(nx.empty_graph(0), id="empty"),
        pytest.param(nx.empty_graph(1), id="one vertex"),
        pytest.param(nx.empty_graph(5), id="no edges"),
        pytest.param(nx.path_graph(2), id="one edge"),
        pytest.param(nx.disjoint_union(nx.complete_graph(4), nx.path_graph(30)), id="two pieces"),
        pytest.param(nx.balanced_tree(3, 5), id="tree"),
        pytest.param(nx.windmill_graph(20, 4), id="cut vertex"),
        pytest.param(nx.star_graph(500), id="hub"),
    ],
)
@pytest.mark.parametrize("p", [1, 3, 10**20])
def test_degenerate_graphs(graph, p):
    assert_certified(graph, color_planar(graph, p), planar_bound(p))


def test_a_tube_thousands_of_triangles_long():
    graph = tube(2000)
    assert_certified(graph, color_planar(graph, 3), 200)


def test_the_certificate_carries_the_geodesics_and_they_are_checked():
    graph = nx.grid_2d_graph(12, 12)
    written = certificate(graph, color_planar(graph, 3))
    steps = [step for step in written["derivation"] if step["rule"] == "partition"]
    assert certify.check(graph, written).facts["geodesics"] == sum(len(s["parts"]) for s in steps)
    next(step for step in steps if step["witnesses"])["witnesses"].pop()
    assert certify.check(graph, written).rule == "distance-witness.missing"


def test_the_bound():
    assert [planar_bound(p) for p in (1, 3)] == [2 * 5**2 * 9**2, 4 * 13**2 * 165**2]


def test_a_graph_with_planar_windows_is_still_refused():
    graph = nx.Graph()
    for u, v in nx.complete_graph(5).edges:
        nx.add_path(graph, [u, *((u, v, step) for step in range(20)), v])
    with pytest.raises(NotPlanarError):
        color_planar(graph, 1)
