"""What an elimination order stands for, against the fill-in done literally."""

import random
import tracemalloc
from itertools import combinations, permutations

import networkx as nx
import pytest

from certify.core.outcome import Budget, Undecided
from certify.core.tree_decomposition import check_tree_decomposition
from certify.core.treedepth_forest import check_treedepth_forest
from certify.exact.elimination import elimination_bags, elimination_tree
from tests.certify.exact.colored_graphs import plain


def fill_in(graph, order):
    """Each vertex's neighbors at the time when it is eliminated."""
    left, later = graph.copy(), {}
    for vertex in order:
        later[vertex] = set(left[vertex])
        left.add_edges_from(combinations(later[vertex], 2))
        left.remove_node(vertex)
    return later


def assert_is_the_fill_in(graph, order):
    later, sets = fill_in(graph, order), plain(graph)
    forest = elimination_tree(sets, order)
    assert forest == [min(later[v], key=order.index, default=None) for v in range(len(graph))]
    check_treedepth_forest(sets, forest)

    bags, parents = elimination_bags(sets, order, Budget())
    assert list(map(set, bags)) == [later[v] | {v} for v in range(len(graph))]
    width = max(map(len, later.values()), default=-1)
    assert check_tree_decomposition(sets, bags, parents).width == width
    assert sets == plain(graph)


def test_every_order_of_every_small_graph():
    for graph in nx.graph_atlas_g()[:53]:  # from no vertex up to five
        for order in permutations(graph):
            assert_is_the_fill_in(graph, order)


@pytest.mark.parametrize("degree", [0.5, 1, 2, 5])
def test_random_orders(degree):
    rng = random.Random(degree)
    for _ in range(25):
        graph = nx.gnp_random_graph(40, degree / 40, rng)
        assert_is_the_fill_in(graph, rng.sample(range(40), 40))


def test_a_quadratic_fill_in_gives_its_tree_but_stops_before_its_bags():
    count = 20_000
    star, order = plain(nx.star_graph(count - 1)), range(count)
    assert elimination_tree(star, order) == [*range(1, count), None]
    tracemalloc.start()
    try:
        with pytest.raises(Undecided, match="--limit-work"):
            elimination_bags(star, order, Budget(work=2 * 10**7))
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 2 * 10**7


@pytest.mark.parametrize("order", [[0, 1], [0, 1, 1], [0, 1, -1], [0, 1, 2, 3]])
def test_an_order_lists_each_vertex_once(order):
    with pytest.raises(ValueError, match="each vertex once"):
        elimination_tree(plain(nx.path_graph(3)), order)
