from hypothesis import given
from hypothesis import strategies as st

from tests.brute_force import is_centered
from tests.graphs import planar_graphs
from tests.reference.checks import is_centered_by_color_sets


@given(planar_graphs(8), st.integers(1, 4), st.data())
def test_the_two_oracles_agree(graph, p, data):
    colors = {vertex: data.draw(st.integers(1, 4)) for vertex in graph}
    assert is_centered_by_color_sets(graph, colors, p) == is_centered(graph, colors, p)
