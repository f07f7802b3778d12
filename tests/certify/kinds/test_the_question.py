"""The verdict is about what the user asked: their surface, their direction, their bounds."""

import json

import networkx as nx
import pytest

import reference
from certify import InputError, check
from tests.locations import CASES, EXAMPLES, ROOT

FROZEN = ROOT / "tests" / "frozen" / "format-1"
PATH = CASES / "path.gr"


def test_what_was_read(run):
    outcome = run("certify", "check", PATH, CASES / "path-repeat.td")
    assert outcome.out.splitlines() == [
        "valid: a tree decomposition of width 1",
        "read: the graph as gr, with 4 vertices and 3 edges; the answer as td",
    ]
    report = check(nx.path_graph(3), {0: 1, 1: 1, 2: 1}, p=1)
    assert report.read == {"format": "networkx", "vertices": 3, "edges": 2, "answer": "color-dict"}
    assert str(report).startswith("invalid: ") and "3 vertices and 2 edges" in str(report)
    assert check(PATH, CASES / "path.colors", p=2, timeout=0).read["answer"] == "color-array"


def test_a_cut_of_another_surface_is_invalid(run):
    files = CASES / "k4-projective.off", CASES / "one-vertex-cut.json"
    assert run("certify", "check", *files, "--kind", "cut-graph").code == 1
    assert check(*files).rule == "cut-graph.surface"
    assert check(nx.complete_graph(4), files[1])
    assert check(nx.complete_graph(4), files[1], embedding=files[0]).rule == "cut-graph.surface"


@pytest.mark.parametrize("mesh", [CASES / "k4-projective.off", EXAMPLES / "torus.off"])
def test_a_cut_of_the_users_surface_is_valid_mirrored_and_renumbered(run, mesh):
    assert run("centered", "cut-graph", mesh, "-o", "cut.json").code == 0
    with open("cut.json") as file:  # noqa: PTH123
        cut = json.load(file)
    last = len(cut["vertices"]) - 1

    def turned(rows):
        return [[last - vertex for vertex in row] for row in rows]

    rotations = [around[::-1] for around in turned(cut["embedding"]["rotations"])][::-1]
    cut["embedding"] = {"rotations": rotations, "twisted": turned(cut["embedding"]["twisted"])}
    cut |= {"vertices": cut["vertices"][::-1], "edges": turned(cut["edges"])}
    cut["geodesics"] = turned(cut["geodesics"])
    for witness in cut["witnesses"]:
        [witness["vertices"]] = turned([witness["vertices"]])
    assert check(mesh, cut)


def test_the_option_overrules_the_surface_of_the_file(run, write):
    mesh, sphere = CASES / "k4-projective.off", CASES / "one-vertex-cut.json"
    assert run("centered", "cut-graph", mesh, "--embedding", sphere, "-o", "cut.json").code == 0
    assert check(mesh, "cut.json", embedding=sphere)
    assert check(mesh, "cut.json").rule == "cut-graph.surface"


HOST, PATTERN = nx.path_graph("012"), nx.Graph(["02", "21"])  # the centers are 1 and 2
ROTATION = {"0": "2", "2": "1", "1": "0"}  # a copy, whose inverse is none


@pytest.mark.parametrize(
    "content", ["0 2\n2 1\n1 0\n", json.dumps(ROTATION), "from,to\n0,2\n2,1\n1,0\n"]
)
def test_the_direction_of_a_file(write, content):
    answer = write("mapping", content)
    assert check(HOST, answer, pattern=PATTERN, direction="pattern-to-host")
    backward = check(HOST, answer, pattern=PATTERN, direction="host-to-pattern")
    assert backward.rule == "subgraph-embedding.edges"


@pytest.mark.parametrize(
    ("content", "direction"),
    [
        ("pattern host\n0 2\n2 1\n1 0\n", "host-to-pattern"),
        ("host pattern\n2 0\n1 2\n0 1\n", "pattern-to-host"),
        ("mapping = (0 -> 2) (2 -> 1) (1 -> 0)\nstatus = true\n", "host-to-pattern"),
    ],
)
def test_a_file_that_states_the_other_direction_is_refused(write, content, direction):
    assert check(HOST, write("mapping", content), pattern=PATTERN)
    with pytest.raises(InputError, match="--direction"):
        check(HOST, write("mapping", content), pattern=PATTERN, direction=direction)


def test_omitted_vertices(run):
    command = ["certify", "check", CASES / "k4.gr", CASES / "k4-omitted.json", "--max-depth", 1]
    outcome = run(*command)
    assert outcome.code == 0 and "holds only without 3 vertices" in outcome.err
    whole = run(*command, "--max", "omitted=0", "--json")
    assert (whole.code, whole.json["rule"]) == (1, "bound.omitted")


@pytest.mark.parametrize(
    ("name", "fact", "words"),
    [
        ("near.json", "euler_genus", "after setting aside"),
        ("near-coloring.json", "genus", "after setting aside"),
        ("minor.json", "euler_genus", "torso by torso"),
        ("minor.json", "apices", "torso by torso"),
        ("surface-partition.json", "width", "exceptional part"),
        ("embedding.json", "euler_genus", None),
        ("partition.json", "width", None),
        ("forest.json", "depth", None),
    ],
)
def test_a_bound_with_a_caveat_gets_a_note(name, fact, words):
    assert check(FROZEN / "graph.edges", FROZEN / name).notes == []
    report = check(FROZEN / "graph.edges", FROZEN / name, max={fact: 99})
    assert report and [words in note for note in report.notes] == [True] * bool(words)


@pytest.mark.parametrize("option", ["decider", "convention"])
def test_none_is_no_choice(option):
    with pytest.raises(InputError, match=f"unknown {option} None"):
        check(PATH, CASES / "path.colors", p=2, **{option: None})


def test_the_lowest_of_several_bounds_holds(run):
    files = EXAMPLES / "grid.gr", EXAMPLES / "grid.td"
    for options in ("--max width=2 --max width=9", "--max width=9 --max-width 2"):
        assert run("certify", "check", *files, *options.split()).code == 1
    assert run("certify", "check", *files, "--max", "width=3").code == 0


@pytest.mark.parametrize("bound", ["width", "width=", "width=-1", "width=1.5", "=3", "depth=3"])
def test_a_wrong_bound_is_refused(run, bound):
    outcome = run("certify", "check", EXAMPLES / "grid.gr", EXAMPLES / "grid.td", "--max", bound)
    outcome.assert_refused("--max")


@pytest.mark.parametrize("bound", [3, "depth=3", {"depth": True}, {"depth": None}])
def test_a_wrong_bound_is_refused_in_python(bound):
    graph = nx.path_graph(3)
    forest = reference.treedepth_forest(graph, {0: 0, 1: 1, 2: 0}, {0, 1})
    with pytest.raises(InputError, match="max"):
        check(graph, reference.certificate(graph, forest), max=bound)
