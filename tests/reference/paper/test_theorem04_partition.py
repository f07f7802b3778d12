import inspect
import sys
from unittest import mock

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import certify
from reference import NotPlanarError, certificate, partition_planar
from reference.paper.theorem04_partition import recursion
from reference.paper.theorem04_partition.nearest_boundary import NearestBoundary
from tests.graphs import planar_graphs, tube
from tests.reference.checks import assert_geodesic_partition


@settings(max_examples=300)
@given(planar_graphs(90))
def test_random_planar_graphs(graph):
    assert_geodesic_partition(graph, partition_planar(graph))


def test_every_planar_graph_up_to_seven_vertices():
    planar = [graph for graph in nx.graph_atlas_g() if nx.is_planar(graph)]
    assert len(planar) == 1016
    for graph in planar:
        assert_geodesic_partition(graph, partition_planar(graph))


@given(planar_graphs(60))
def test_every_cycle_is_tight_and_gives_up_one_face(graph):
    with mock.patch.object(recursion, "three_sides", wraps=recursion.three_sides) as spy:
        partition_planar(graph)
    cycles = [call.args[0] for call in spy.call_args_list]
    for cycle in cycles:
        places = [place for path in cycle for place in path]
        assert len(cycle) <= 6
        assert len(set(places)) == len(places) >= 3
    sizes = [len(found) for found in nx.connected_components(graph) if len(found) >= 3]
    assert len(cycles) == sum(2 * size - 5 for size in sizes)


@given(planar_graphs(50), st.randoms(use_true_random=True))
def test_legs_are_shortest_paths_to_a_growing_boundary(graph, random):
    graph = nx.convert_node_labels_to_integers(graph)
    nearest = NearestBoundary([list(graph[vertex]) for vertex in graph])
    boundary = {min(component) for component in nx.connected_components(graph)}
    nearest.add_boundary(boundary)
    for vertex in random.sample(list(graph), len(graph)):
        distance = nx.multi_source_dijkstra_path_length(graph, boundary)[vertex]
        leg, foot = nearest.leg(vertex), nearest.foot(vertex)
        assert len(leg) == distance
        assert foot in boundary
        assert nx.is_path(graph, [*leg, foot])
        assert all(nearest.foot(inner) == foot for inner in leg)
        if random.random() < 0.3:
            boundary.update(leg[-2:])
            nearest.add_boundary(leg[-2:])


@pytest.mark.parametrize(
    "build",
    [
        pytest.param(lambda: tube(3000), id="tube"),
        pytest.param(lambda: nx.path_graph(5000), id="path"),
        pytest.param(lambda: nx.wheel_graph(3000), id="wheel"),
        pytest.param(lambda: nx.complete_bipartite_graph(2, 3000), id="two hubs"),
        pytest.param(lambda: nx.windmill_graph(700, 4), id="cut vertex"),
    ],
)
def test_large_graphs_need_no_deep_recursion(build):
    graph = build()
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(len(inspect.stack()) + 100)
    try:
        partition = partition_planar(graph)
    finally:
        sys.setrecursionlimit(limit)
    report = certify.check(graph, certificate(graph, partition))
    assert report.verdict == "valid"
    assert report.facts["width"] <= 8
    assert sum(len(witness.values) for witness in partition.witnesses) < 10 * len(graph)


@pytest.mark.parametrize("graph", [nx.complete_graph(5), nx.complete_bipartite_graph(3, 3)])
def test_other_graphs_are_refused(graph):
    with pytest.raises(NotPlanarError):
        partition_planar(graph)
