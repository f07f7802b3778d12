import os
import subprocess
import sys
from contextlib import nullcontext

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import certify
from certify.formats.errors import InputError
from reference import certificate, progress
from reference.graphs.basics import numbered_neighbors
from reference.improved.greedy import color_greedy, ejections, first_fit, ranking, search
from tests.brute_force import is_centered
from tests.graphs import planar_graphs, random_graphs


@pytest.fixture
def short_rounds(monkeypatch):
    monkeypatch.setattr(search, "_WORK_IN_A_ROUND", 1_000_000)


def checked_count(graph, p, **options):
    coloring = color_greedy(graph, p, **options)
    assert coloring.p == p
    assert coloring.reason is None
    assert set(coloring.colors.values()) == set(range(1, coloring.color_count + 1))
    report = certify.check(graph, certificate(graph, coloring))
    assert report.verdict == "valid", report
    return coloring.color_count


@settings(max_examples=60)
@given(st.one_of(planar_graphs(9), random_graphs(9)), st.integers(1, 6), st.integers(0, 2))
def test_small_graphs_are_centered_by_the_definition(graph, p, effort):
    colors = color_greedy(graph, p, effort=effort).colors
    assert list(colors) == list(graph)
    assert is_centered(graph, colors, p)


@pytest.mark.parametrize(
    ("graph", "p", "fewest"),
    [
        (nx.Graph(), 3, 0),
        (nx.empty_graph(5), 3, 1),
        (nx.complete_graph(60), 4, 60),
        (nx.star_graph(5000), 4, 2),
        (nx.complete_bipartite_graph(2, 3000), 3, 3),
        (nx.disjoint_union_all([nx.star_graph(200)] * 10), 3, 2),
        (nx.path_graph(2000), 2, 3),
        (nx.cycle_graph(9), 1, 3),
        (nx.grid_2d_graph(3, 3), 10**30, 5),
    ],
)
def test_graphs_whose_minimum_is_known(graph, p, fewest, short_rounds):
    assert checked_count(graph, p) == fewest


@pytest.mark.parametrize("p", [3, 10, 1000])
def test_dense_graphs_and_large_p(p, short_rounds):
    assert checked_count(nx.karate_club_graph(), p) <= 9
    assert checked_count(nx.gnp_random_graph(30, 0.5, seed=1), p) < 30


@pytest.mark.parametrize("p", [10, 1000])
def test_a_long_path_at_large_p_is_near_its_treedepth_of_10(p, short_rounds):
    assert checked_count(nx.path_graph(1000), p) <= 11


def test_more_effort_never_costs_a_color(short_rounds):
    graph = nx.gnm_random_graph(100, 150, seed=0)
    counts = [checked_count(graph, 3, effort=effort, seed=5) for effort in range(4)]
    assert counts == sorted(counts, reverse=True)
    assert counts[-1] < counts[0]


@pytest.mark.parametrize("limit", [0, 300, 3000])
def test_tests_that_are_cut_short_cost_only_colors(limit, monkeypatch, short_rounds):
    monkeypatch.setattr(first_fit, "MOST_WORK_AT_A_VERTEX", limit)
    monkeypatch.setattr(ejections, "MOST_WORK_AT_A_VERTEX", limit)
    assert checked_count(nx.grid_2d_graph(7, 7), 4) <= 49


@pytest.mark.parametrize("fill", [0, 40, 10**6])
def test_heights_are_centered_for_every_p_wherever_the_elimination_stops(fill, monkeypatch):
    monkeypatch.setattr(ranking, "_FILL_PER_VERTEX", 0)
    monkeypatch.setattr(ranking, "_SPARE_FILL", fill)
    for seed in range(10):
        graph = nx.gnm_random_graph(10, 14, seed=seed)
        assert is_centered(graph, ranking.color_by_heights(numbered_neighbors(graph)), 10)


def test_loops_and_parallel_edges_are_ignored_and_kept():
    simple = nx.relabel_nodes(nx.petersen_graph(), {0: "a", 1: (1, 2), 2: frozenset()})
    graph = nx.MultiGraph(simple)
    plain = color_greedy(graph, 3)
    graph.add_edges_from([("a", "a"), *simple.edges])
    before = list(graph.edges)
    assert color_greedy(graph, 3) == plain
    assert list(graph.edges) == before


def test_the_hash_seed_changes_nothing():
    program = (
        "import networkx as nx; from reference.improved.greedy import color_greedy;"
        "print(color_greedy(nx.florentine_families_graph(), 3, seed=4))"
    )
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", program], env=os.environ | {"PYTHONHASHSEED": hash_seed}
        )
        for hash_seed in "12"
    }
    assert len(outputs) == 1


@pytest.mark.parametrize("name", ["effort", "seed"])
@pytest.mark.parametrize("value", [-1, 1.5, True, None])
def test_bad_options_are_named(name, value):
    with pytest.raises(InputError, match=f"{name} must be an integer of at least 0"):
        color_greedy(nx.path_graph(3), 2, **{name: value})


def test_progress_reaches_its_total():
    steps, totals = [], []

    def display(description, total, unit):
        totals.append(total)
        return nullcontext(steps.append)

    with progress.shown_by(display):
        color_greedy(nx.path_graph(6000), 2, effort=0)
    assert totals == [sum(steps)] == [6000]


@pytest.mark.parametrize(("name", "p", "most"), [("grid30x30", 3, 9), ("codeminer", 3, 12)])
def test_real_graphs(name, p, most, data, monkeypatch):
    monkeypatch.setattr(search, "_WORK_IN_A_ROUND", 8_000_000)
    assert checked_count(certify.read_graph(data / "concuss" / f"{name}.txt"), p) <= most
