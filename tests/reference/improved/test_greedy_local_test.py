"""The local tests against the definition, in both directions."""

import random

import networkx as nx
import pytest

from reference.graphs.basics import numbered_neighbors
from reference.improved.greedy.local_test import ByColorSets, ByPeeling
from reference.improved.greedy.partial import OutOfWork, PartialColoring
from tests.brute_force import is_centered


def fits(graph, partial, v, color):
    colors = {u: each for u, each in enumerate(partial.color_of) if each} | {v: color}
    return is_centered(nx.Graph(graph.subgraph(colors)), colors, partial.p)


def situations(p, palette, count):
    """Each state of random colorings, with a next vertex and the colors that it may take."""
    rng = random.Random(p)
    for _ in range(count):
        graph = nx.path_graph(9)
        graph.add_edges_from(rng.sample(range(9), 2) for _ in range(rng.randrange(7)))
        partial = PartialColoring(numbered_neighbors(graph), p)
        for v in rng.sample(range(9), 9):
            allowed = [color for color in palette if fits(graph, partial, v, color)]
            yield graph, partial, v, allowed
            if allowed:
                partial.assign(v, rng.choice(allowed[:2]))


@pytest.mark.parametrize("p", [1, 2, 3, 4, 9])
def test_color_sets_allow_exactly_the_colors_that_fit(p):
    palette = [1, 2, 4, 8, 16]
    for _, partial, v, allowed in situations(p, palette, 25):
        test = ByColorSets(partial, v)
        assert [color for color in palette if test.allows(color)] == allowed


@pytest.mark.parametrize(
    ("kind", "p"), [(ByColorSets, 1), (ByColorSets, 2), (ByColorSets, 3), (ByPeeling, 4)]
)
def test_rivals_are_named_until_the_color_fits_and_no_longer(kind, p):
    palette = [1, 2, 4, 8]
    for graph, partial, v, _ in situations(p, palette, 20):
        test, before = kind(partial, v), list(partial.color_of)
        for color in palette:
            for rivals in test.violations(color):
                assert not fits(graph, partial, v, color)
                assert {partial.color_of[u] for u in rivals} == {color}
                partial.color_of[rivals[0]] = 0
            assert fits(graph, partial, v, color)
            partial.color_of[:] = before


@pytest.mark.parametrize(("p", "allowed"), [(3, True), (4, False)])
def test_a_violation_may_need_all_p_colors(p, allowed):
    partial = PartialColoring(numbered_neighbors(nx.path_graph(8)), p, [1, 2, 4, 8, 1, 2, 4])
    assert ByColorSets(partial, 7).allows(8) == allowed


def test_a_test_that_runs_out_of_work_gives_no_answer():
    partial = PartialColoring(numbered_neighbors(nx.path_graph(5)), 3, [1, 2, 1, 4])
    partial.work_limit = 0
    with pytest.raises(OutOfWork):
        ByColorSets(partial, 4).allows(1)
