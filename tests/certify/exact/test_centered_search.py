import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certify.core.outcome import Budget, Undecided
from certify.exact import candidates, centered_search, z3_centered
from certify.exact.centered_search import find_violation, largest_p, minimal_violation
from tests.brute_force import violating_sets
from tests.certify.exact.colored_graphs import (
    RANDOMS,
    Polls,
    colored_path,
    concuss_colorings,
    is_centered_by_color_sets,
    nearly_valid,
    plain,
    proper_colorings,
)
from tests.graphs import all_graphs, random_graphs

HUGE = 10**30


def nearly_centered(random, size, p):
    return nearly_valid(random, size, lambda *colored: is_centered_by_color_sets(*colored, p))


def assert_agrees_with_brute_force(graph, colors):
    violations = {
        found: len({colors[vertex] for vertex in found})
        for found in violating_sets(graph, colors, HUGE)
    }

    def assert_minimal(violation, p):
        assert violation.minimal
        assert violations[frozenset(violation.vertices)] <= p
        assert not any(other < set(violation.vertices) for other in violations)

    graph = plain(graph)
    for p in (0, 1, 2, 3, 4, HUGE):
        found = find_violation(graph, colors, p, Budget())
        assert (found is not None) == any(used <= p for used in violations.values())
        if found is not None:
            assert violations[frozenset(found)] <= p
            shrunk = minimal_violation(graph, colors, p, found, Budget())
            assert set(shrunk.vertices) <= set(found)
            assert_minimal(shrunk, p)
    largest = largest_p(graph, colors, Budget())
    assert largest.settled
    assert largest.p == (min(violations.values()) - 1 if violations else None)
    if violations:
        assert_minimal(largest.violation, largest.p + 1)


def test_every_proper_coloring_of_every_small_graph():
    for graph in all_graphs(6):
        for colors in proper_colorings(graph):
            assert_agrees_with_brute_force(graph, colors)


@given(random_graphs(8), RANDOMS)
def test_any_coloring(graph, random):
    assert_agrees_with_brute_force(graph, {vertex: random.randint(-1, 2) for vertex in graph})


@given(st.integers(4, 10), st.integers(2, 4), RANDOMS)
def test_nearly_centered_colorings_against_brute_force(size, p, random):
    assert_agrees_with_brute_force(*nearly_centered(random, size, p))


@settings(max_examples=40)
@given(st.integers(6, 14), st.integers(2, 4), RANDOMS)
def test_nearly_centered_colorings_against_z3(size, p, random):
    graph, colors = nearly_centered(random, size, p)
    question = plain(graph), colors, p, Budget()
    assert (find_violation(*question) is None) == (z3_centered.find_violation(*question) is None)


@settings(max_examples=150)
@given(st.integers(10, 20), st.integers(2, 5), st.integers(0, 3), st.sampled_from([0, 60]), RANDOMS)
def test_the_ways_for_hubs_and_large_graphs_on_small_ones(size, p, hub_degree, work, random):
    graph, colors = nearly_centered(random, size, p)
    graph = plain(graph)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(candidates, "HUB_DEGREE", hub_degree)
        patch.setattr(candidates, "_WORK_PER_PEELING", work)
        found = find_violation(graph, colors, p, Budget())
    assert (found is None) == is_centered_by_color_sets(graph, colors, p)


@settings(max_examples=150)
@given(st.integers(6, 16), st.integers(2, 5), RANDOMS)
def test_a_set_without_a_unique_color_lies_in_a_candidate_with_its_colors(size, p, random):
    graph = nx.gnm_random_graph(size, 2 * size, seed=random)
    colors = {vertex: vertex % (size // 2) for vertex in graph}
    graph.remove_edges_from([(u, v) for u, v in graph.edges if colors[u] == colors[v]])
    yielded = set(map(frozenset, candidates.candidates(plain(graph), colors, graph, p, Budget())))
    for _ in range(30):
        chosen = random.sample(range(size // 2), random.randint(2, min(p, size // 2)))
        induced = graph.subgraph(vertex for vertex in graph if colors[vertex] in chosen)
        for part in nx.connected_components(induced):
            seen = [colors[vertex] for vertex in part]
            inner = {colors[vertex] for vertex in part if induced.degree[vertex] > 1}
            if 1 not in map(seen.count, seen) and inner == set(seen):
                assert part in yielded


def test_a_color_added_after_a_candidate_may_recur_behind_an_older_neighbor():
    graph = nx.from_dict_of_lists(
        {
            0: [6, 13, 10],
            2: [16, 9, 8],
            3: [6, 16, 12],
            4: [14, 6, 7, 11, 5, 17],
            5: [14, 17],
            6: [8, 17, 16],
            9: [7, 14],
            13: [10, 12],
            14: [15],
            16: [10],
        }
    )
    colors = {vertex: vertex % 8 for vertex in graph}
    yielded = candidates.candidates(plain(graph), colors, graph, 6, Budget())
    assert [0, 2, 3, 4, 6, 8, 9, 10, 11, 12, 14, 16, 17] in map(sorted, yielded)


@pytest.mark.parametrize("period", [2, 9, 10, 17, 100])
def test_a_periodic_path_fails_at_its_period(period):
    largest = largest_p(*colored_path([i % period for i in range(500)]), Budget())
    assert largest.p == period - 1
    assert len(largest.violation.vertices) == 2 * period


# A limit on polls stands in for one on time: each of these would need millions if quadratic.


def test_a_path_that_peels_from_one_end():
    word = [i // 2 + 1 - i % 2 for i in range(6000)]
    assert find_violation(*colored_path(word), HUGE, Polls(60_000)) is None
    found = find_violation(*colored_path([*word, -1, -2, -1, -2]), HUGE, Polls(60_000))
    assert found[-4:] == [6000, 6001, 6002, 6003]


def test_a_long_square_is_minimal():
    graph, colors = colored_path(list(range(3000)) * 2)
    assert minimal_violation(graph, colors, 3000, graph, Polls(90_000)) == (list(graph), True)
    assert find_violation(graph, colors, 2999, Polls(200_000)) is None


def test_a_checkerboard_shrinks_to_four_vertices():
    graph = plain(nx.convert_node_labels_to_integers(nx.grid_2d_graph(71, 71)))
    shrunk = minimal_violation(graph, {v: v % 2 for v in graph}, 2, graph, Polls(20_000))
    assert (len(shrunk.vertices), shrunk.minimal) == (4, True)


@pytest.mark.parametrize("palette", [3, 500, 2000])
@pytest.mark.parametrize("hubs", [1, 2])
def test_hubs_whose_colors_recur_far_away(hubs, palette):
    side = nx.complete_bipartite_graph(hubs, 2000)
    graph = nx.disjoint_union(side, side)
    colors = {v: -1 - i if (i := v % len(side)) < hubs else i % palette for v in graph}
    bridge = range(len(graph), len(graph) + 10)
    nx.add_path(graph, [hubs - 1, *bridge, len(side)])
    colors |= {vertex: -3 - vertex % 5 for vertex in bridge}
    assert find_violation(plain(graph), colors, 4, Polls(40_000)) is None
    assert find_violation(plain(graph), colors, 5, Polls(40_000)) == list(bridge)


def test_an_expired_budget_decides_nothing():
    graph, colors = colored_path([1, 2, 1, 2, 1])
    with pytest.raises(Undecided):
        find_violation(graph, colors, 1, Budget(0))
    assert minimal_violation(graph, colors, 2, graph, Budget(0)) == (list(graph), False)
    largest = largest_p(graph, colors, Budget(0))
    assert (largest.p, largest.violation, largest.settled) == (0, None, False)


def test_time_may_run_out_anywhere():
    graph, colors = colored_path([1, 2, 3] * 4)
    outcomes = set()
    for polls in range(300):
        largest = largest_p(graph, colors, Polls(polls))
        outcomes.add((largest.p, largest.violation and largest.violation.minimal))
    assert outcomes == {(0, None), (1, None), (2, None), (2, False), (2, True)}


def test_a_search_that_explodes_is_stopped():
    graph = plain(nx.convert_node_labels_to_integers(nx.grid_2d_graph(61, 61)))
    colors = {vertex: vertex // 61 % 30 * 30 + vertex % 61 % 30 for vertex in graph}
    with pytest.raises(Undecided):
        find_violation(graph, colors, 29, Budget(0.2))


def test_a_set_that_the_core_does_not_confirm_is_no_verdict(monkeypatch):
    graph, colors = colored_path([1, 2, 1, 2])
    monkeypatch.setattr(centered_search, "candidates", lambda *_: iter([[0, 1]]))
    monkeypatch.setattr(centered_search, "smaller_violations", lambda *_: iter([[0, 1]]))
    with pytest.raises(RuntimeError, match="no violating subgraph"):
        find_violation(graph, colors, 2, Budget())
    with pytest.raises(RuntimeError, match="no violating subgraph"):
        minimal_violation(graph, colors, 2, graph, Budget())


def test_the_colorings_of_concuss(data):
    for graph, colors, p, valid in concuss_colorings(data):
        assert (find_violation(graph, colors, p, Budget()) is None) == valid
