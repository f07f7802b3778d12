import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from certify.core.outcome import Budget, Undecided
from certify.exact import centered_search, treedepth, treedepth_coloring
from certify.exact.treedepth import Treedepth, dissection_depth
from certify.exact.treedepth_coloring import find_violation, largest_p
from tests.certify.exact.colored_graphs import (
    RANDOMS,
    Polls,
    colored_path,
    concuss_colorings,
    is_treedepth_coloring,
    nearly_valid,
    plain,
    proper_colorings,
    treedepth_oracle,
)
from tests.graphs import all_graphs, random_graphs

HUGE = 10**30


def assert_treedepth_is_exact(graph):
    depth_of, decider = treedepth_oracle(plain(graph)), Treedepth(plain(graph), Budget())
    for part in nx.connected_components(graph):
        assert dissection_depth(plain(graph), part, HUGE, Budget()) >= depth_of(part)
        for depth in range(len(part) + 1):
            obstacle = decider.obstacle(part, depth)
            assert (obstacle is None) == (depth_of(part) <= depth)
            if obstacle is not None:
                assert depth_of(obstacle) > depth
                assert nx.is_connected(graph.subgraph(obstacle))


def test_the_treedepth_of_every_small_graph():
    for graph in all_graphs(7):
        assert_treedepth_is_exact(graph)


@given(random_graphs(10))
def test_the_treedepth_of_random_graphs(graph):
    assert_treedepth_is_exact(graph)


@pytest.mark.parametrize(
    ("graph", "depth"),
    [
        (nx.petersen_graph(), 6),
        (nx.frucht_graph(), 6),
        (nx.chvatal_graph(), 8),
        (nx.path_graph(1023), 10),
        (nx.path_graph(1024), 11),
        (nx.cycle_graph(512), 10),
        (nx.cycle_graph(513), 11),
        (nx.balanced_tree(2, 8), 9),
        (nx.complete_bipartite_graph(3, 500), 4),
    ],
)
def test_known_treedepths_with_little_memory(graph, depth, monkeypatch):
    monkeypatch.setattr(treedepth, "_REMEMBERED_ANSWERS", 200)
    decider = Treedepth(plain(graph), Budget())
    assert decider.obstacle(graph, depth) is None
    assert decider.obstacle(graph, depth - 1) is not None


def assert_agrees_with_brute_force(graph, colors, depth_of):
    neighbors = plain(graph)

    def holds(vertices, p):
        return is_treedepth_coloring(neighbors, {v: colors[v] for v in vertices}, p, depth_of)

    def assert_minimal(violation, p):
        vertices = set(violation.vertices)
        used = len({colors[vertex] for vertex in vertices})
        assert used <= p
        assert depth_of(vertices) > used
        assert nx.is_connected(graph.subgraph(vertices))
        assert violation.minimal
        assert all(holds(vertices - {vertex}, p) for vertex in vertices)

    for p in (1, 2, 3, 4, HUGE):
        found = find_violation(neighbors, colors, p, Budget())
        assert (found is None) == holds(graph, p)
        if found is not None:
            assert_minimal(found, p)
    largest = largest_p(neighbors, colors, Budget())
    assert largest.settled
    assert holds(graph, HUGE if largest.p is None else largest.p)
    if largest.p is not None:
        assert_minimal(largest.violation, largest.p + 1)


def test_every_proper_coloring_of_every_small_graph():
    for graph in all_graphs(6):
        depth_of = treedepth_oracle(plain(graph))
        for colors in proper_colorings(graph):
            assert_agrees_with_brute_force(graph, colors, depth_of)


@given(random_graphs(8), RANDOMS)
def test_any_coloring(graph, random):
    colors = {vertex: random.randint(-1, 2) for vertex in graph}
    assert_agrees_with_brute_force(graph, colors, treedepth_oracle(plain(graph)))


@given(st.integers(6, 11), st.integers(2, 4), RANDOMS)
def test_nearly_valid_colorings(size, p, random):
    graph, colors = nearly_valid(
        random, size, lambda *colored: find_violation(*colored, p, Budget()) is None
    )
    assert_agrees_with_brute_force(graph, colors, treedepth_oracle(plain(graph)))


def test_it_asks_less_than_centeredness():
    graph, colors = colored_path([1, 2, 3, 1, 2, 3, 1])
    assert centered_search.largest_p(graph, colors, Budget()).p == 2
    assert largest_p(graph, colors, Budget()) == (None, None)
    graph, colors = colored_path([1, 2, 3, 1, 2, 3, 1, 2])
    assert largest_p(graph, colors, Budget()) == (2, (list(graph), True))


def test_a_violation_may_need_more_colors_than_a_set_without_a_unique_one():
    graph, colors = colored_path([1, 2, 3, 1, 2, 3, 4] * 3)
    assert find_violation(graph, colors, 3, Budget()) is None
    assert len(find_violation(graph, colors, 4, Budget()).vertices) == 16


def test_a_shallow_whole_may_have_a_deep_part():
    graph, colors = colored_path([1, 2, 1, 2, 3, 4, 5, 3, 4, 5])
    assert find_violation(graph, colors, HUGE, Budget()) == ([0, 1, 2, 3], True)


def test_shrinking_stops_when_it_is_not_cheap(monkeypatch):
    monkeypatch.setattr(treedepth_coloring, "_SHRINKING_POLLS", 10)
    found = find_violation(*colored_path([1, 2, 3] * 9), 3, Budget())
    assert len(found.vertices) >= 8
    assert not found.minimal


def test_time_may_run_out_anywhere():
    graph, colors = colored_path([1, 2, 3] * 3)
    with pytest.raises(Undecided):
        find_violation(graph, colors, 3, Budget(0))
    outcomes = set()
    for polls in range(0, 1500, 7):
        largest = largest_p(graph, colors, Polls(polls))
        outcomes.add((largest.p, largest.violation and largest.violation.minimal))
    assert outcomes == {(0, None), (1, None), (2, None), (2, False), (2, True)}


def test_the_colorings_of_concuss(data):
    for graph, colors, p, valid in concuss_colorings(data):
        assert (find_violation(graph, colors, p, Budget()) is None) == valid
