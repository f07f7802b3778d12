"""Colorings without a proof, from files and from Python."""

import math
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
from tests.brute_force import is_centered, violating_sets
from tests.graphs import random_graphs
from tests.locations import EXAMPLES

PATH = EXAMPLES / "path.edges"
ALTERNATING = "a 1\nb 2\nc 1\nd 2\n"


@st.composite
def colored_graphs(draw):
    graph, random = draw(random_graphs(8)), draw(st.randoms(use_true_random=True))
    colors = nx.greedy_color(graph)
    for vertex in graph:
        if random.random() < 0.3:
            colors[vertex] = random.randrange(7)
    return graph, {vertex: f"color {color}" for vertex, color in colors.items()}


@given(colored_graphs(), st.integers(1, 5))
def test_the_verdict_and_the_minimal_witness(case, p):
    graph, colors = case
    report = certify.check(graph, colors, p=p)
    violations = set(violating_sets(graph, colors, p))
    assert report.verdict == ("invalid" if violations else "valid")
    assert certify.check(graph, colors, p=p + 1, convention="at-least").verdict == report.verdict
    if violations:
        witness = list(map(int, report.witness["vertices"]))
        assert [each for each in violations if each <= set(witness)] == [set(witness)]
        assert report.witness["colors"] == [colors[vertex] for vertex in witness]
        hinted = "--convention at-least" in report.message
        assert hinted == (p > 1 and is_centered(graph, colors, p - 1))


@given(colored_graphs())
def test_without_p_the_largest_is_reported(case):
    graph, colors = case
    report = certify.check(graph, colors, kind="centered-coloring")
    holding = [p for p in range(1, 10) if is_centered(graph, colors, p)]
    assert bool(report) == bool(holding)
    if holding:
        assert report.facts["every_p"] == (holding[-1] == 9)
        assert report.facts["p"] == holding[-1] or report.facts["every_p"]


def test_the_conventions_on_the_command_line(run, write):
    command = ["certify", "check", PATH, write("c.txt", ALTERNATING)]
    wrong = run(*command, "-p", 2)
    assert wrong.code == 1
    assert "vertices a, b, c, d; colors 1, 2, 1, 2. It is a 1-centered coloring" in wrong.out
    older = [*command, "--convention", "at-least", "--json"]
    assert run(*older, "-p", 2).json["facts"] == {"p": 2, "colors": 2}
    assert run(*older).json["facts"]["p"] == 2
    assert run(*older, "-p", 3).code == 1
    assert run(*command, "--json").json["facts"] == {"p": 1, "colors": 2, "every_p": False}
    run(*command, "--decider", "z3").assert_refused("needs -p")


def test_at_least_one_color_is_no_demand():
    assert certify.check(nx.path_graph(2), {0: 5, 1: 5}, p=1, convention="at-least")


def test_a_treedepth_coloring_need_not_be_centered():
    # Its three colors induce a path of treedepth 3, in which none is unique.
    graph, colors = nx.path_graph(6), dict(enumerate("abcabc"))
    assert not certify.check(graph, colors, p=3)
    report = certify.check(graph, colors, p=3, kind="treedepth-coloring")
    assert (report.verdict, report.kind) == ("valid", "treedepth-coloring")
    longer = certify.check(nx.path_graph(8), dict(enumerate("abcabcab")), kind="treedepth-coloring")
    assert longer.facts["p"] == 2
    wrong = certify.check(PATH, EXAMPLES / "path-wrong.json", kind="treedepth-coloring")
    assert (wrong.kind, wrong.rule) == ("treedepth-coloring", "treedepth-coloring.definition")


def test_one_color_on_the_karate_club_is_invalid(run, write):
    graph = nx.karate_club_graph()
    nx.write_edgelist(graph, "karate.txt", data=False)
    write("zero.coloring", "1\n" + "".join(f"{vertex}: 0 \n" for vertex in graph))
    for options in ([], ["-p", 3]):
        outcome = run("certify", "check", "karate.txt", "zero.coloring", "--json", *options)
        assert outcome.code == 1
        assert graph.has_edge(*map(int, outcome.json["witness"]["vertices"]))


@pytest.mark.parametrize("options", [[], ["-p", 2], ["-p", 2, "--kind", "treedepth-coloring"]])
def test_a_time_limit_is_undecided(run, write, options):
    answer = write("c.txt", "a 1\nb 2\nc 3\nd 1\n")
    assert run("certify", "check", PATH, answer, "--timeout", 0, *options).code == 3


def test_too_many_colors_need_no_search():
    graph = nx.Graph(combinations(range(4), 2))
    report = certify.check(graph, {v: v for v in graph}, p=2, max_colors=3, timeout=0)
    assert (report.verdict, report.rule) == ("invalid", "bound.colors")


@pytest.mark.parametrize(
    ("colors", "message"),
    [
        ({0: 1, 1: 2}, "'2' has no color"),
        ({1: 1, 2: 2, 3: 3}, "counts from 0, and the answer may count from 1"),
        ({"0": 1, "1": 2, "2": 3}, "of another type"),
        ({0: 1, 1: math.nan, 2: 3}, "nan, which is no color"),
        ({0: 1, 1: None, 2: 3}, "None, which is no color"),
        ({0: 1, 1: [2], 2: 3}, "no color"),
        ([1, 2, 3], "is given as a dict"),
    ],
)
def test_what_is_no_dict_of_colors(colors, message):
    with pytest.raises(certify.InputError, match=message):
        certify.check(nx.path_graph(3), colors, p=2)


def test_vertices_may_be_named_like_a_certificates_fields():
    graph = nx.path_graph(["format", "kind", "vertices"])
    assert certify.check(graph, {"format": 1, "kind": 2, "vertices": 1}, p=2)


def test_a_dict_beside_a_graph_file():
    assert certify.check(EXAMPLES / "grid.gr", {v: v for v in range(1, 121)}, p=2)
