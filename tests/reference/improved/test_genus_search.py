from random import Random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reference
from certify.formats.embedded.faces import RotationSystem
from reference.graphs.embedding import named_embedding
from reference.improved.genus_search.descent import Descent
from tests.graphs import planar_graphs, shuffled
from tests.reference.checks import measured
from tests.structures import closed_tube, nearly_embedded_graphs, random_embedding

LEAST_GENUS = {
    "K5": (nx.complete_graph(5), 1),
    "K3,3": (nx.complete_bipartite_graph(3, 3), 1),
    "K6": (nx.complete_graph(6), 1),
    "Petersen": (nx.petersen_graph(), 1),
    "K7": (nx.complete_graph(7), 2),
    "K4,4": (nx.complete_bipartite_graph(4, 4), 2),
    "Q4": (nx.hypercube_graph(4), 2),
}


@pytest.mark.parametrize("name", LEAST_GENUS)
def test_small_graphs_reach_their_euler_genus_in_any_order_and_with_any_seed(name):
    graph, genus = LEAST_GENUS[name]
    for seed in range(25):
        mixed = shuffled(graph, Random(seed))
        assert measured(mixed, reference.embed(mixed, seed=seed))["euler_genus"] == genus


@given(planar_graphs())
def test_a_planar_graph_gets_a_plane_embedding(graph):
    embedding = reference.embed(graph)
    assert (measured(graph, embedding)["euler_genus"], embedding.twisted) == (0, [])


@pytest.mark.parametrize("klein", [False, True])
@pytest.mark.parametrize("triangles", [False, True])
def test_the_faces_of_a_mesh_are_found_again(klein, triangles):
    graph = shuffled(closed_tube(20, 12, klein=klein, triangles=triangles).to_graph(), Random(0))
    facts = measured(graph, reference.embed(graph))
    assert (facts["euler_genus"], facts["orientable"]) == (2, not klein)


def test_blocks_and_components_add_up_and_loops_are_ignored():
    graph = nx.MultiGraph(nx.disjoint_union(nx.barbell_graph(5, 2), nx.complete_graph(7)))
    graph.add_edges_from([(0, 0), (0, 1), ("alone", "alone")])
    assert measured(graph, reference.embed(graph))["euler_genus"] == 4


def test_a_seed_gives_one_result():
    graph = nx.complete_graph(7)
    assert reference.embed(graph, seed=1) == reference.embed(graph, seed=1)
    assert reference.embed(graph, seed=1) != reference.embed(graph, seed=2)
    with pytest.raises(reference.InputError, match="the seed must be an integer"):
        reference.embed(graph, seed=None)


@given(st.integers(4, 8), st.randoms(use_true_random=True))
def test_a_move_reports_the_faces_that_it_gains(size, random):
    graph = nx.gnp_random_graph(size, 0.6, seed=random)
    nx.add_cycle(graph, range(size))
    start = random_embedding(graph, random, 0.3)
    descent = Descent(RotationSystem(list(start.rotations.values()), start.twisted), random)
    genus = start.euler_genus
    for edge in random.choices(list(graph.edges), k=20):
        gain = descent.move(*edge)
        genus -= gain
        assert gain >= 0
        assert named_embedding(descent.result(), range(size)).euler_genus == genus


@settings(max_examples=60)
@given(nearly_embedded_graphs(20))
def test_apices_and_vortices_are_completed_to_a_near_embedding(case):
    graph, near = case
    facts = measured(graph, reference.near_embed(graph, near.apices, near.vortices))
    assert (facts["apices"], facts["vortices"]) == (len(near.apices), len(near.vortices))
    if near.embedding.euler_genus == 0:
        assert facts["euler_genus"] == 0


def test_a_hub_keeps_the_order_of_its_boundary_at_the_cost_of_genus():
    graph = nx.wheel_graph(7)
    for boundary, planar in [([1, 2, 3, 4, 5, 6], True), ([1, 3, 5, 2, 6, 4], False)]:
        vortex = reference.Vortex(boundary, [[vertex] for vertex in boundary])
        near = reference.near_embed(graph, [], [vortex])
        assert (measured(graph, near)["euler_genus"] == 0) == planar
