"""What `centered search` counts, saves and refuses."""

import json
from pathlib import Path

import networkx as nx
import pytest

from certify.finding import Finding
from reference.search import judges
from tests.reference.search.streams import UP_TO_FIVE, UP_TO_SIX, graph6, histogram, minimum, saved


@pytest.fixture
def search(run):
    def run_search(graphs, *options, jobs=1):
        return run(
            "centered", "search", "-", "-p", 2, "--jobs", jobs, *options, stdin=graph6(graphs)
        )

    return run_search


@pytest.mark.parametrize("jobs", [1, 2])
def test_each_counterexample_is_saved_with_a_certificate(run, search, jobs):
    outcome = search(UP_TO_SIX, "--max-colors", 4, "--out", "out", "--json", jobs=jobs)
    expected = [at for at, graph in enumerate(UP_TO_SIX, 1) if minimum(graph) > 4]
    assert outcome.code == 1
    assert outcome.json["facts"] == {
        **{"p": 2, "graphs": 143, "skipped": 0, "settled": 143},
        **{"counterexamples": len(expected), "undecided": 0},
    }
    assert saved("out") == expected != []
    for at in expected:
        stem = f"out/counterexample-{at}"
        assert Path(f"{stem}.g6").read_bytes() == graph6([UP_TO_SIX[at - 1]])
        report = run("certify", "check", f"{stem}.g6", f"{stem}.json", "--json").json
        assert report["facts"]["minimum"] == minimum(UP_TO_SIX[at - 1])


def test_none_found(search):
    outcome = search(UP_TO_FIVE, "--max-colors", 5)
    assert (outcome.code, outcome.err) == (0, "")
    assert outcome.out == "31 graphs read: 31 settled, 0 undecided; no counterexample\n"


@pytest.mark.parametrize(("options", "code"), [([], 0), (["--max-colors", 4], 1)])
def test_the_histogram(search, options, code):
    outcome = search(UP_TO_SIX, "--histogram", *options, "--json")
    assert outcome.code == code
    assert {int(key): n for key, n in outcome.json["histogram"].items()} == histogram(UP_TO_SIX)


def test_degenerate_graphs_and_bounds(search):
    graphs = [nx.empty_graph(0), nx.empty_graph(1), nx.empty_graph(4), nx.path_graph(2)]
    assert search(graphs, "--histogram", "--json").json["histogram"] == {"0": 1, "1": 2, "2": 1}
    for most, found in [(0, 3), (1, 1), (10**12, 0)]:
        facts = search(graphs, "--max-colors", most, "--json").json["facts"]
        assert (facts["settled"], facts["counterexamples"]) == (4, found)


def is_outerplanar(graph):
    return nx.is_planar(nx.compose(graph, nx.star_graph(["apex", *graph])))


@pytest.mark.parametrize(
    ("options", "belongs"),
    [
        (["--planar"], nx.is_planar),
        (["--outerplanar"], is_outerplanar),
        (["--max-degree", 3], lambda graph: max(d for _, d in graph.degree) <= 3),
        (
            ["--min-degree", 3, "--planar"],
            lambda graph: min(d for _, d in graph.degree) >= 3 and nx.is_planar(graph),
        ),
    ],
)
def test_class_filters(search, options, belongs):
    outcome = search(UP_TO_SIX, "--max-colors", 3, "--out", "out", *options, "--json")
    inside = [at for at, graph in enumerate(UP_TO_SIX, 1) if belongs(graph)]
    assert outcome.json["facts"]["skipped"] == 143 - len(inside) > 0
    assert saved("out") == [at for at in inside if minimum(UP_TO_SIX[at - 1]) > 3]


def test_a_timeout_is_undecided_and_saved(run):
    graphs = graph6([nx.mycielski_graph(7)])
    options = ["-p", 1, "--max-colors", 6, "--timeout", 0.2, "--out", "out", "--jobs", 1]
    outcome = run("centered", "search", *options, stdin=graphs)
    assert outcome.code == 3
    assert "0 settled, 1 undecided; no counterexample among those settled" in outcome.out
    assert Path("out/undecided-1.g6").read_bytes() == graphs
    assert outcome.err == ""


def test_a_ruled_out_bound_without_a_minimum_gets_a_note(run):
    options = ["-p", 1, "--max-colors", 1, "--timeout", 2, "--jobs", 1]
    outcome = run("centered", "search", *options, stdin=graph6([nx.mycielski_graph(7)]))
    assert outcome.code == 3
    assert "the bound is ruled out for 1 undecided graph" in outcome.err


def test_stopping_early_and_going_on(search):
    expected = [at for at, graph in enumerate(UP_TO_SIX, 1) if minimum(graph) > 4]
    options = ["--max-colors", 4, "--out", "out", "--json"]
    first = search(UP_TO_SIX, *options, "--stop-after", 3, jobs=2).json
    assert (first["complete"], first["facts"]["graphs"]) == (False, expected[2])
    assert saved("out") == expected[:3]
    assert search(UP_TO_SIX, *options).json["complete"]
    assert saved("out") == expected


def test_a_wrong_coloring_is_a_bug_and_not_settled(search, monkeypatch):
    monkeypatch.setattr(
        judges, "cheap_colors", lambda graph, *_: dict.fromkeys(range(len(graph)), 0)
    )
    outcome = search(UP_TO_FIVE, "--max-colors", 5)
    assert outcome.code == 4
    assert "line 2" in outcome.err


@pytest.mark.parametrize(("verdict", "code"), [("invalid", 4), ("undecided", 3)])
def test_a_minimum_counts_only_if_the_checker_accepts_it(search, monkeypatch, verdict, code):
    monkeypatch.setattr(judges, "check_certificate", lambda *_: Finding(verdict, "", ""))
    assert search([nx.cycle_graph(5)], "--max-colors", 3, "--out", "out").code == code
    assert saved("out") == []


def test_each_search_gets_a_folder_of_its_own_by_default(search):
    def folder(graphs, most):
        return search(graphs, "--max-colors", most, "--json").json["folder"]

    folders = [folder(UP_TO_FIVE, 5), folder(UP_TO_FIVE, 4), folder(UP_TO_FIVE[1:], 5)]
    assert len(set(folders)) == 3
    assert folder(UP_TO_FIVE, 5) == folders[0]
    assert json.loads(Path(folders[0], "checkpoint.json").read_text())["complete"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ([], "--max-colors, --histogram"),
        (["--max-colors", -1], "--max-colors must be"),
        (["--histogram", "--jobs", 0], "--jobs must be"),
        (["--histogram", "--stop-after", 0], "--stop-after must be"),
        (["--histogram", "--max-degree", -1], "--max-degree must be"),
        (["--histogram", "--timeout", -1], "timeout must be"),
        (["--histogram", "--scheduler", "tcp://127.0.0.1:1"], "not both"),
        (["--histogram", "--out", "file"], "file: cannot be the folder"),
    ],
)
def test_wrong_options(search, write, options, cause):
    write("file", "")
    search(UP_TO_FIVE, *options).assert_refused(cause)


def test_no_graph_is_no_result(run, search):
    search([], "--max-colors", 3).assert_refused("standard input: holds no graph")
    run("centered", "search", "absent.g6", "-p", 2, "--histogram").assert_refused("cannot be read")
    assert list(Path().iterdir()) == []
