import cmath
import random
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from certify.drawing.geometry import has_crossing
from certify.drawing.layout import place_graph
from certify.drawing.scene import Node
from certify.drawing.tree_layout import place_forest
from tests.certify.drawing.svg import crossings


def stacked(count, seed, dropped=0):
    rng, graph, faces = random.Random(seed), nx.complete_graph(3), [(0, 1, 2)]
    for vertex in range(3, count):
        face = faces.pop(rng.randrange(len(faces)))
        graph.add_edges_from((vertex, corner) for corner in face)
        faces += [(*side, vertex) for side in combinations(face, 2)]
    graph.remove_edges_from(rng.sample(list(graph.edges), dropped))
    return graph


PLANAR = {
    "small": nx.disjoint_union_all([nx.path_graph(n) for n in (1, 2, 3)] + [nx.cycle_graph(3)]),
    "dodecahedron": nx.dodecahedral_graph(),
    "star": nx.star_graph(30),
    "twins": nx.complete_bipartite_graph(2, 15),
    "nested triangles": nx.cartesian_product(nx.cycle_graph(3), nx.path_graph(14)),
    "strip": nx.grid_2d_graph(2, 40),
    **{f"stacked {seed}": stacked(30, seed, 10 * seed) for seed in range(5)},
}


def placed(graph, **options):
    nodes = {vertex: Node("", "w" * (vertex % 5), badge="1" * (vertex % 3)) for vertex in graph}
    place_graph(nodes, graph.edges, **options)
    return nodes


def segments(nodes, edges):
    return [tuple((nodes[end].at.real, nodes[end].at.imag) for end in edge) for edge in edges]


def assert_apart(nodes):
    for one, other in combinations(nodes.values(), 2):
        span, needed = one.at - other.at, (one.room + other.room) / 2
        assert abs(span.real) >= needed.real or abs(span.imag) >= needed.imag


@pytest.mark.parametrize("name", PLANAR)
def test_a_planar_graph_has_no_crossings(name):
    graph = nx.convert_node_labels_to_integers(PLANAR[name])
    nodes = placed(graph)
    assert crossings(segments(nodes, graph.edges)) == 0
    assert_apart(nodes)
    assert max(abs(node.at) for node in nodes.values()) < 4000


@pytest.mark.parametrize("graph", [nx.petersen_graph(), nx.complete_graph(12)])
def test_other_graphs_keep_their_vertices_apart(graph):
    nodes = placed(graph)
    assert crossings(segments(nodes, graph.edges)) > 0
    assert_apart(nodes)


def test_plane_rotations_are_followed():
    graph, order = nx.star_graph(7), [3, 1, 6, 2, 7, 5, 4]
    nodes = placed(graph, rotations={0: order} | {leaf: [0] for leaf in order})
    drawn = sorted(order, key=lambda leaf: cmath.phase(nodes[leaf].at - nodes[0].at))
    start = drawn.index(3)
    assert (drawn[start:] + drawn[:start])[1:] in (order[1:], order[:0:-1])


def test_the_crossing_test_agrees_with_an_exact_one():
    rng, edges, outcomes = np.random.default_rng(1), np.array([(0, 1), (1, 2), (3, 4)]), set()
    for _ in range(200):
        points = rng.random(5) + 1j * rng.random(5)
        exact = crossings([[(end.real, end.imag) for end in points[edge]] for edge in edges]) > 0
        assert has_crossing(points, edges) == exact
        outcomes.add(exact)
    assert outcomes == {True, False}


@pytest.mark.parametrize("trunk", [0, 5, 40])
def test_trees_are_tidy(trunk):
    rng = random.Random(trunk)
    parents = {0: None} | {
        v: v - 1 if v <= trunk else rng.randrange(trunk, v) for v in range(1, 70)
    }
    nodes = {vertex: Node("", "w" * rng.randrange(9)) for vertex in parents}
    assert place_forest(nodes, parents) == (trunk == 40)
    assert_apart(nodes)
    assert crossings(segments(nodes, list(parents.items())[1:])) == 0
    assert all(nodes[v].at.imag > nodes[parents[v]].at.imag for v in range(trunk + 1, 70))
