from itertools import product

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import certify
import reference
from reference import TreedepthForest, find_subgraph
from reference.improved.subgraph import search
from reference.improved.subgraph.recursion import ForestSearch
from tests.graphs import all_graphs, planar_graphs, random_graphs, shuffled
from tests.reference.checks import assert_right_answer, measured

randoms = st.randoms(use_true_random=True)


def test_every_pattern_up_to_4_vertices_in_every_host_up_to_6():
    for pattern, host in product(all_graphs(4), all_graphs(6)):
        assert_right_answer(pattern, host, find_subgraph(pattern, host))


@settings(max_examples=500)
@given(random_graphs(6), st.one_of(random_graphs(9), planar_graphs(13)))
def test_random_pairs_and_their_certificates(pattern, host):
    result = find_subgraph(pattern, host)
    assert_right_answer(pattern, host, result)
    assert measured(host, result) == {"found": bool(result)}


@settings(max_examples=200)
@given(planar_graphs(150), st.integers(1, 8), randoms)
def test_a_piece_of_the_host_is_found_in_it(host, size, random):
    chosen = list(host)[:1]
    while len(chosen) < min(size, len(host)):
        beside = [v for u in chosen for v in host[u] if v not in chosen]
        chosen.append(random.choice(beside or [v for v in host if v not in chosen]))
    pattern = shuffled(host.subgraph(chosen), random)
    pattern.remove_edges_from([edge for edge in pattern.edges if random.random() < 0.15])
    assert measured(host, find_subgraph(pattern, host)) == {"found": True}


@settings(max_examples=400)
@given(random_graphs(6), random_graphs(9))
def test_the_recursion_alone_when_every_vertex_is_a_candidate(pattern, host):
    forest = TreedepthForest(dict.fromkeys(host) | dict(nx.dfs_predecessors(host)))
    adjacency = [{v: set(graph[v]) for v in graph} for graph in (pattern, host)]
    found = ForestSearch(*adjacency, forest, {w: set(host) for w in pattern}).embedding()
    mapping = found and {w: found[w] for w in pattern}
    assert_right_answer(pattern, host, reference.SubgraphEmbedding(pattern, mapping))


@pytest.mark.parametrize(("length", "found"), [(6, False), (60, True)])
def test_a_piece_that_is_not_centered_is_colored_anew(monkeypatch, length, found):
    asked, color_greedily = [], search.color_greedily
    monkeypatch.setattr(
        search, "color_greedily", lambda host, p: asked.append(p) or color_greedily(host, p)
    )
    assert bool(find_subgraph(nx.cycle_graph(length), nx.cycle_graph(60))) == found
    assert max(asked) > 2


def copies(graph, count):
    return nx.disjoint_union_all([graph] * count)


@pytest.mark.parametrize(
    ("pattern", "host", "found"),
    [
        (copies(nx.cycle_graph(3), 2), nx.wheel_graph(400), False),
        (copies(nx.path_graph(2), 3), nx.complete_bipartite_graph(2, 500), False),
        (copies(nx.path_graph(2), 2), nx.Graph([(1, 2), (0, 1), (2, 3)]), True),
        (copies(nx.cycle_graph(4), 5), nx.grid_2d_graph(20, 20), True),
        (nx.cycle_graph(6), nx.complete_bipartite_graph(2, 500), False),
        (nx.star_graph(40), nx.wheel_graph(41), True),
        (nx.star_graph(41), nx.disjoint_union(nx.wheel_graph(41), nx.path_graph(5)), False),
        (nx.empty_graph(30), nx.path_graph(30), True),
        (nx.empty_graph(31), nx.path_graph(30), False),
        (nx.empty_graph(0), nx.empty_graph(0), True),
        (nx.grid_2d_graph(3, 4), nx.grid_2d_graph(20, 20), True),
        (nx.cycle_graph(7), nx.grid_2d_graph(20, 20), False),
    ],
)
def test_hubs_disconnected_patterns_and_extremes(pattern, host, found):
    result = find_subgraph(pattern, host)
    assert bool(result) == found
    assert certify.check(host, reference.certificate(host, result), pattern=pattern)


@pytest.mark.parametrize("method", ["pruned", "paper"])
def test_any_vertices_and_loops_and_parallel_edges(method):
    pattern = nx.MultiGraph([(1, "1"), (1, "1"), (1, 1), ("1", (0, 0))])
    host = nx.MultiGraph([("a", "a"), ("a", frozenset()), (frozenset(), 2.5), ("b", "b")])
    result = find_subgraph(pattern, host, method=method)
    assert result.mapping["1"] == frozenset()
    assert measured(host, result) == {"found": True}
    assert (pattern.number_of_edges(), host.number_of_edges()) == (4, 4)


def test_unusable_arguments():
    path = nx.path_graph(2)
    with pytest.raises(reference.InputError, match="unknown method 'fast'"):
        find_subgraph(path, path, method="fast")
    with pytest.raises(reference.InputError, match="directed"):
        find_subgraph(nx.DiGraph(path), path)
