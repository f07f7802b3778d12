"""Theorem 5 and its lemmas, with the two errata."""

import tracemalloc
from contextlib import contextmanager
from itertools import combinations, count, islice, permutations, product
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given, settings

import reference
from reference import TreedepthForest, color_coding_family, perfect_family, progress
from reference.paper.lemma24_color_coding import family_size_bound, perfect_family_size_bound
from reference.paper.lemma25_recursion import CompliantSearch
from reference.paper.theorem05_subgraph import search_color_sets
from tests.graphs import all_graphs, planar_graphs, random_graphs
from tests.reference.checks import assert_right_answer


def chain(vertices):
    return TreedepthForest(dict(zip(vertices, [None, *vertices], strict=False)))


@pytest.mark.parametrize(("p", "most"), [(1, 5), (2, 70), (3, 32), (4, 24), (5, 27)])
def test_the_perfect_family_is_perfect(p, most):
    for n in range(most + 1):
        family = list(perfect_family(n, p))
        assert len(family) <= perfect_family_size_bound(n, p)
        assert all(len(f) == n and set(f) <= set(range(p * p)) for f in family)
        for subset in combinations(range(n), p):
            assert any(len({f[x] for x in subset}) == p for f in family)


def test_the_perfect_family_grows_logarithmically_and_is_lazy():
    sizes = [len(list(perfect_family(n, 2))) for n in (16, 64, 256)]
    assert sizes == [2, 3, 4]  # log n to the base 4, the least possible
    assert len(list(perfect_family(150, 3))) <= perfect_family_size_bound(150, 3) == 169
    assert len(next(perfect_family(100_000, 3))) == 100_000  # its pairs would not fit in memory


@pytest.mark.parametrize(("n", "p"), [(0, 1), (3, 1), (2, 3), (9, 2), (5, 3), (12, 3), (6, 4)])
def test_some_labeling_complies_with_each_injection(n, p):
    family = list(color_coding_family(range(n), "abcd"[:p]))
    assert len(family) <= family_size_bound(n, p)
    for images in permutations(range(n), p):
        assert any([alpha[v] for v in images] == list("abcd"[:p]) for alpha in family)


def test_erratum_of_lemma_24_one_order_of_the_pattern_is_not_enough():
    pattern = nx.Graph({0: [1, 2], 1: [], 2: []})
    host = nx.Graph({0: [3], 1: [3], 2: [3], 3: []})
    forest = TreedepthForest({3: None, 0: 3, 1: 3, 2: 3})
    printed = [
        alpha
        for alpha in color_coding_family(host, pattern)
        if list(alpha.values()) == sorted(alpha.values())
    ]
    assert printed
    assert not any(CompliantSearch(pattern, host, forest, alpha).embedding() for alpha in printed)
    assert reference.find_subgraph_in_forest(pattern, host, forest).mapping[0] == 3


def test_erratum_of_lemma_25_a_vertex_placed_on_an_inner_node_needs_its_edges():
    triangle, square = nx.cycle_graph(3), nx.cycle_graph(4)
    forest = chain([0, 1, 2, 3])
    for labels in product(triangle, repeat=4):
        assert (
            CompliantSearch(triangle, square, forest, dict(enumerate(labels))).embedding() is None
        )
    assert not reference.find_subgraph_in_forest(triangle, square, forest)


@pytest.mark.parametrize(("pattern_size", "host_size"), [(3, 6), (4, 5)])
def test_every_small_pair(pattern_size, host_size):
    for pattern, host in product(all_graphs(pattern_size), all_graphs(host_size)):
        assert_right_answer(pattern, host, reference.find_subgraph(pattern, host, method="paper"))


@settings(max_examples=40)
@given(random_graphs(3), planar_graphs(12))
def test_color_sets_in_which_colors_repeat(pattern, host):
    coloring = reference.color_bounded_treewidth(host, max(len(pattern), 1))
    assert_right_answer(pattern, host, search_color_sets(pattern, host, coloring))


def test_a_forest_deeper_than_pythons_stack():
    host = nx.path_graph(1500)
    label = dict.fromkeys(host, 0) | {1499: 1}
    found = CompliantSearch(nx.path_graph(2), host, chain(list(host)), label).embedding()
    assert found == {0: 1498, 1: 1499}


def test_the_work_that_is_announced():
    announced = []
    host = nx.complete_graph(7)
    assert reference.find_subgraph(
        nx.cycle_graph(3), host, method="paper", announce=announced.append
    )
    assert [tuple(work) for work in announced] == [(7, 35, 6)]


def test_peak_memory_stays_flat_as_color_sets_go_by():
    host = nx.empty_graph(102)
    coloring = reference.color_distinct(host, 2)
    visited, peaks, own_files = count(1), [], str(Path(reference.__file__).parent / "*")

    def advance(_):
        if next(visited) % 1000 == 0:
            # Only ours: threads that earlier tests left behind allocate too.
            ours = tracemalloc.take_snapshot().filter_traces([tracemalloc.Filter(True, own_files)])
            peaks.append(sum(trace.size for trace in ours.traces))

    @contextmanager
    def display(description, total, unit):
        yield advance

    tracemalloc.start()
    try:
        with progress.shown_by(display):
            assert not search_color_sets(nx.path_graph(2), host, coloring)
    finally:
        tracemalloc.stop()
    assert len(peaks) == 5
    # Keeping one pointer for each color set would add 32,000 bytes.
    assert peaks[-1] - peaks[0] < 20_000


def test_labelings_come_one_at_a_time():
    first = list(islice(color_coding_family(range(200), range(12)), 3))  # of more than 10^24
    assert all(set(alpha.values()) == set(range(12)) for alpha in first)
