"""`centered minimum --of`, and its functions."""

import signal
from pathlib import Path
from random import Random

import networkx as nx
import pytest

import certify
import reference
from certify.exact import optimal_treedepth, optimal_treewidth
from tests.benchmarks.measuring import write_pace
from tests.graphs import shuffled
from tests.locations import EXAMPLES

PETERSEN = EXAMPLES / "petersen.edges"
PROBLEMS = [("treedepth", "depth", "a.tree", 6), ("treewidth", "width", "a.td", 4)]
each_problem = pytest.mark.parametrize(("of", "fact", "pace", "minimum"), PROBLEMS)


@each_problem
def test_a_certificate_or_a_pace_file(run, of, fact, pace, minimum):
    graph = write_pace(nx.petersen_graph(), Path("g.gr"))
    for output in ("c.json", pace):
        outcome = run("centered", "minimum", graph, "--of", of, "-o", output, "--json")
        assert (outcome.code, outcome.json["kind"]) == (0, f"minimum-{of}")
        assert outcome.json["facts"] == dict.fromkeys([fact, "lower", "upper", "minimum"], minimum)
        assert certify.check(graph, output, optimal=True).facts["minimum"] == minimum
    assert certify.check(graph, "c.json").kind == f"minimum-{of}"


@each_problem
@pytest.mark.parametrize("code", [3, 130])
def test_a_timeout_or_ctrl_c_keeps_the_interval(run, monkeypatch, of, fact, pace, minimum, code):
    solver = optimal_treedepth if of == "treedepth" else optimal_treewidth
    honest = solver.narrow

    def interrupted(graph, budget):
        for bounds in honest(graph, budget):
            yield bounds
            signal.raise_signal(signal.SIGINT)

    if code == 130:
        monkeypatch.setattr(solver, "narrow", interrupted)
    graph = write_pace(nx.grid_2d_graph(14, 14), Path("g.gr"))
    for output in ("c.json", pace):
        limit = ["--timeout", 0] * (code == 3)
        outcome = run("centered", "minimum", graph, "--of", of, "-o", output, *limit, "--json")
        facts = outcome.json["facts"]
        assert (
            outcome.code == code and 0 < facts["lower"] < facts["upper"] and "minimum" not in facts
        )
        assert certify.check(graph, output).facts[fact] == facts["upper"]
        assert "minimum" not in certify.check(graph, output).kind


@pytest.mark.parametrize(
    ("options", "fragment"),
    [
        ("", "-p"),
        ("--of treedepth -p 3", "apply only to --of colors"),
        ("--of treewidth --coloring c", "apply only to --of colors"),
        ("--of treewidth -o a.tree", "write a certificate or a .td"),
        ("--of treedepth --timeout -1", "at least 0"),
    ],
)
def test_refusals(run, options, fragment):
    run("centered", "minimum", PETERSEN, *options.split()).assert_refused(fragment)


@each_problem
def test_from_python_in_any_order(of, fact, pace, minimum):
    graph = nx.relabel_nodes(nx.petersen_graph(), lambda v: (v, "x"))
    found = getattr(reference, f"minimum_{of}")(graph)
    assert found.minimum == getattr(found.best, fact) == minimum
    reordered = nx.Graph(sorted(graph.edges, reverse=True))
    assert (
        certify.check(reordered, reference.certificate(reordered, found)).facts["minimum"]
        == minimum
    )
    with pytest.raises(reference.InputError, match="does not fit the graph"):
        reference.certificate(nx.petersen_graph(), found)
    for trivial, expected in ((nx.Graph(), 0), (nx.empty_graph(3), 1)):
        found = getattr(reference, f"minimum_{of}")(trivial)
        report = certify.check(trivial, reference.certificate(trivial, found))
        assert report.facts["minimum"] == expected - (of == "treewidth")


def test_an_interval_has_no_certificate():
    graph = nx.grid_2d_graph(14, 14)
    with pytest.raises(reference.InputError, match="only known to lie"):
        reference.certificate(graph, reference.minimum_treewidth(graph, timeout=0))


@pytest.mark.parametrize("number", [1, 11, 21])
def test_a_large_p_uses_the_treedepth(data, number):
    graph = certify.read_graph(data / "treedepth" / f"exact_{number:03}.gr")
    found = reference.minimum_coloring(graph, len(graph))
    assert found.minimum == reference.minimum_treedepth(graph).minimum
    assert (
        certify.check(graph, reference.certificate(graph, found)).facts["minimum"] == found.minimum
    )


@pytest.mark.parametrize("p", [6, 7, 8, 12])
def test_colors_about_the_treedepth(p):
    graph = shuffled(nx.disjoint_union(nx.chvatal_graph(), nx.path_graph(3)), Random(0))
    found = reference.minimum_coloring(graph, p)
    reordered = nx.Graph(sorted(graph.edges, reverse=True))
    assert certify.check(reordered, reference.certificate(reordered, found))
    assert found.minimum == 8 or p < 7


def test_decompose_points_to_the_treewidth(run):
    outcome = run("centered", "decompose", EXAMPLES / "grid.gr", "-o", "x.td")
    assert outcome.code == 0 and "centered minimum --of treewidth" in outcome.err
