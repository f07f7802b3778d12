"""The least number of colors, against brute force and against published values."""

import json
import signal
from itertools import pairwise
from pathlib import Path

import networkx as nx
import pytest

import certify
import reference
from reference.improved.minimum import interval, piece
from tests.brute_force import fewest_colors, is_centered


def checked_minimum(graph, p):
    found = reference.minimum_coloring(graph, p)
    report = certify.check(graph, reference.certificate(graph, found), kind="minimum-coloring")
    assert report, report
    assert set(found.colors.values()) == set(range(1, found.upper + 1))
    assert report.facts["minimum"] == found.minimum
    return found.minimum


@pytest.fixture
def z3_alone(monkeypatch):
    """No retreat is allowed, so whatever first fit misses goes to z3."""
    monkeypatch.setattr(piece, "RETREATS", 0)


@pytest.mark.parametrize("p", [1, 2, 3, 5])
def test_small_graphs_against_brute_force(p, monkeypatch):
    graphs = nx.graph_atlas_g()[:53]  # up to five vertices
    expected = [fewest_colors(graph, p) for graph in graphs]
    assert [checked_minimum(graph, p) for graph in graphs] == expected
    monkeypatch.setattr(piece, "RETREATS", 0)
    assert [checked_minimum(graph, p) for graph in graphs] == expected


@pytest.mark.parametrize("seed", range(12))
def test_z3_agrees_with_backtracking(seed, monkeypatch):
    graph, p = nx.gnm_random_graph(11, 14 + seed, seed), 2 + seed % 3
    expected = checked_minimum(graph, p)
    monkeypatch.setattr(piece, "RETREATS", 0)
    assert checked_minimum(graph, p) == expected


HERSCHEL = nx.Graph(
    {0: [1, 3, 4], 1: [2, 5, 6], 2: [3, 7], 3: [8, 9], 4: [5, 9], 5: [10], 6: [7, 10], 7: [8]}
    | {8: [10], 9: [10]}
)


@pytest.mark.parametrize(
    ("graph", "treedepth"),
    [
        pytest.param(nx.bull_graph(), 3, id="Bull"),
        pytest.param(nx.circulant_graph(8, [1, 4]), 6, id="Wagner"),
        pytest.param(nx.petersen_graph(), 6, id="Petersen"),
        pytest.param(HERSCHEL, 5, id="Herschel"),
        pytest.param(nx.frucht_graph(), 6, id="Frucht"),
        pytest.param(nx.chvatal_graph(), 8, id="Chvatal"),
    ],
)
def test_published_treedepths(graph, treedepth, monkeypatch):
    assert checked_minimum(graph, len(graph)) == treedepth
    monkeypatch.setattr(piece, "RETREATS", 0)
    assert reference.minimum_coloring(graph, len(graph)).encoding == (
        "treedepth" if treedepth > 3 else "sets"
    )
    assert checked_minimum(graph, len(graph)) == treedepth


def test_the_treedepth_of_the_dodecahedron():
    graph = nx.dodecahedral_graph()
    found = reference.minimum_coloring(graph, 20)
    assert certify.check(graph, reference.certificate(graph, found), timeout=900)
    assert found.minimum == 9


@pytest.mark.parametrize(
    ("graph", "p", "minimum"),
    [
        (nx.mycielski_graph(4), 1, 4),
        (nx.mycielski_graph(5), 1, 5),
        (nx.petersen_graph(), 1, 3),
        (nx.chvatal_graph(), 1, 4),
        (nx.wheel_graph(8), 1, 4),
        (nx.complete_graph(40), 1, 40),
        (nx.grid_2d_graph(60, 60), 1, 2),
        (nx.cycle_graph(5), 2, 4),
        (nx.petersen_graph(), 2, 5),
        (nx.path_graph(200), 3, 4),
        (nx.path_graph(31), 10**30, 5),
        (nx.star_graph(500), 9, 2),
        (nx.disjoint_union_all([nx.path_graph(9), nx.cycle_graph(5), nx.empty_graph(3)]), 2, 4),
    ],
)
def test_known_values(graph, p, minimum):
    assert checked_minimum(graph, p) == minimum


def test_more_than_p_colors_satisfy_a_set(z3_alone):
    """The path 1 2 3 1 2 3 ... has no unique color, and is 2-centered all the same."""
    graph = nx.cycle_graph(6)
    formula_piece = piece.Piece([set(graph[v]) for v in graph], range(6), 2, interval.Clock())
    formula_piece._start_formula(3, [0b111111])
    assert is_centered(graph, formula_piece.attempt(3, 10**6).colors, 2)


def test_any_vertices_loops_and_parallel_edges():
    names = ["a", (1, 2), frozenset("x"), 2.5, -1]
    graph = nx.MultiGraph([*pairwise([*names, "a"]), ("a", "a"), ("a", (1, 2))])
    before = list(graph.edges)
    assert checked_minimum(graph, 2) == 4
    assert list(graph.edges) == before


@pytest.mark.parametrize("timeout", [0, 0.3])
def test_a_timeout_gives_a_true_interval(timeout):
    graph = nx.mycielski_graph(7)  # its chromatic number is 7, and far out of reach
    found = reference.minimum_coloring(graph, 1, timeout=timeout)
    assert found.minimum is None
    assert 1 <= found.lower < 7 <= found.upper
    assert certify.check(graph, dict(found.colors), p=1, max_colors=found.upper)
    with pytest.raises(reference.InputError, match="only known to lie"):
        reference.certificate(graph, found)


def test_backtracking_alone_heeds_the_timeout():
    assert reference.minimum_coloring(nx.complete_graph(30), 1, timeout=0).minimum is None


def test_a_component_beyond_the_limit_is_undecided(monkeypatch):
    monkeypatch.setattr(interval, "MOST_VERTICES", 5)
    found = reference.minimum_coloring(nx.cycle_graph(9), 1)
    assert (found.lower, found.upper, found.minimum) == (2, 3, None)


def edge_list(graph):
    return "".join(f"v{u} v{v}\n" for u, v in graph.edges)


def test_the_command(run, write):
    graph = write("petersen.edges", edge_list(nx.petersen_graph()))
    made = run("centered", "minimum", graph, "-p", 2, "-o", "m.json", "--coloring", "c", "--json")
    assert made.code == 0
    assert made.json["facts"] == {"p": 2, "colors": 5, "lower": 5, "upper": 5, "minimum": 5}
    assert run("certify", "check", graph, "m.json", "--json").json["facts"]["minimum"] == 5
    assert run("certify", "check", graph, "c", "-p", 2, "--max-colors", 5).code == 0
    assert run("centered", "treedepth", graph, "m.json", "--colors", "1,2", "-o", "f").code == 0

    weakened = json.loads(Path("m.json").read_text())
    weakened["sets"] = [each for each in weakened["sets"] if len(each) == 2]
    assert run("certify", "check", graph, write("weak.json", json.dumps(weakened))).code == 1


def test_the_command_on_a_timeout(run, write):
    graph, old = write("g.edges", edge_list(nx.mycielski_graph(7))), write("m.json", "old")
    made = run("centered", "minimum", graph, "-p", 1, "--timeout", 0.2, "-o", old, "--json")
    facts = made.json["facts"]
    assert made.code == 3
    assert "minimum" not in facts
    assert facts["lower"] < 7 <= facts["upper"]
    assert old.read_text() == "old"
    assert "is not written" in made.err


def test_ctrl_c_gives_the_interval_and_the_coloring(run, write, monkeypatch):
    attempt = piece.Piece.attempt

    def interrupted(*arguments):
        signal.raise_signal(signal.SIGINT)
        return attempt(*arguments)

    monkeypatch.setattr(piece.Piece, "attempt", interrupted)
    graph = write("g.edges", edge_list(nx.mycielski_graph(7)))
    made = run("centered", "minimum", graph, "-p", 1, "--coloring", "c")
    assert made.code == 130
    assert "at most 7 colors; interrupted" in made.out
    assert run("certify", "check", graph, "c", "-p", 1).code == 0


@pytest.mark.parametrize(
    "options", [["-p", 0], ["-p", 2, "--timeout", -1], ["-p", 2, "--timeout", "nan"]]
)
def test_wrong_options(run, write, options):
    run("centered", "minimum", write("g.edges", "a b\n"), *options).assert_refused("at least")
