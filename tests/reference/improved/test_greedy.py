import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from reference.improved.greedy import color_greedily
from tests.graphs import planar_graphs, random_graphs
from tests.reference.checks import is_centered_by_color_sets


@given(st.one_of(planar_graphs(18), random_graphs(10)), st.integers(1, 5))
def test_each_vertex_has_the_first_color_that_keeps_the_coloring_centered(graph, p):
    graph = nx.convert_node_labels_to_integers(graph)
    colors = color_greedily(graph.adj, p)
    assert set(colors) == set(graph)
    assert is_centered_by_color_sets(graph, colors, p)
    before = {}
    for vertex, color in colors.items():
        prefix = graph.subgraph([*before, vertex]).copy()
        for smaller in range(1, color):
            assert not is_centered_by_color_sets(prefix, {**before, vertex: smaller}, p)
        before[vertex] = color


def test_a_hub_has_a_color_of_its_own():
    wheel = nx.wheel_graph(300)
    colors = color_greedily(wheel.adj, 3)
    assert list(colors.values()).count(colors[0]) == 1
    assert len(set(colors.values())) <= 7
    assert is_centered_by_color_sets(wheel, colors, 3)


def test_one_pass_takes_any_integers_as_vertices_and_polls():
    polls = []
    colors = color_greedily({7: [-1], -1: [7, 30], 30: [-1]}, 2, lambda: polls.append(None))
    assert colors == {-1: 1, 7: 2, 30: 2}
    assert len(polls) == 3
