"""A file of several graphs, and JUnit."""

import json
from xml.etree import ElementTree

import networkx as nx
import pytest

import reference
from tests.locations import EXAMPLES

GRAPHS = [nx.path_graph(2), nx.path_graph(3), nx.complete_graph(3)]
ARRAYS = [[5, 6], [5, 6, 5], [5, 6, 5]]  # the last is wrong
TD = ["s td 1 2 2\nb 1 1 2\n", "s td 1 3 3\nb 1 1 2 3\n", "s td 1 2 3\nb 1 1 2\n"]


@pytest.fixture
def graphs(write):
    return write("graphs.g6", b"".join(nx.to_graph6_bytes(each, header=False) for each in GRAPHS))


def verdicts(outcome):
    return [each["verdict"] for each in outcome.json["results"]]


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("5 6\n5 6 5\n5 6 5\n", ["-p", 1]),
        ("# mine\n5 6\n5 6 5\n5 6 5\n", ["-p", 1]),
        ("\n".join(map(json.dumps, ARRAYS)), ["-p", 1]),
        (json.dumps(ARRAYS, indent=1), ["-p", 1]),
        (json.dumps([dict(enumerate(each)) for each in ARRAYS]), ["-p", 1]),
        ("0 5\n1 6\n\n0 5\n1 6\n2 5\n\n0 5\n1 6\n2 5\n", []),
        ("c mine\n" + "".join(TD), []),
        ("2\n0\n1\n" + "2\n2\n0\n2\n" * 2, []),
    ],
)
def test_one_file_of_answers(run, write, graphs, content, options):
    outcome = run("certify", "check", graphs, write("all", content), *options, "--json")
    assert (outcome.code, verdicts(outcome)) == (1, ["valid", "valid", "invalid"])
    last = outcome.json["results"][-1]
    assert last["graph"].endswith("graphs.g6: graph 3") and last["answer"].endswith("answer 3")
    assert (last["read"]["format"], last["read"]["edges"]) == ("graph6", 3)


def test_a_file_for_each_answer(run, write, graphs):
    made = (reference.certificate(each, reference.color_graph(each, 2)) for each in GRAPHS)
    files = [write(f"{at}.json", json.dumps(each)) for at, each in enumerate(made)]
    assert run("certify", "check", graphs, *files).code == 0
    assert run("certify", "check", graphs, *files[::-1]).code == 1
    run("certify", "check", graphs, *files[:2]).assert_refused("holds 3 graphs, but 2 files")


@pytest.mark.parametrize(
    "content", ["5 6\n5 6 5\n", "5 6\n5 6 5\n5 6 7\n1\n", "", "[]", "[[5, 6]]"]
)
def test_too_few_or_too_many_answers(run, write, graphs, content):
    outcome = run("certify", "check", graphs, write("all", content), "-p", 1)
    outcome.assert_refused("does not hold 3 answers")


GRID, PATH = [EXAMPLES / "grid.gr", EXAMPLES / "grid.td"], EXAMPLES / "path.edges"
PAIRS = {
    None: GRID,
    ("failure", "invalid"): [EXAMPLES / "square.edges", EXAMPLES / "square-wrong.paths"],
    ("error", "unreadable"): ["absent.gr", GRID[1]],
    ("error", "undecided"): [PATH, EXAMPLES / "path.colors"],
}


def problems():
    suite = ElementTree.parse("out.xml").getroot()[0]
    found = [[(each.tag, each.get("type")) for each in case if each.get("type")] for case in suite]
    return suite.attrib, [each[0] if each else None for each in found]


@pytest.mark.parametrize(("problem", "code"), list(zip(PAIRS, [0, 1, 2, 3], strict=True)))
def test_junit_of_one_pair(run, problem, code):
    timeout = ["--timeout", 0] * (code == 3)
    assert run("certify", "check", *PAIRS[problem], *timeout, "--junit", "out.xml").code == code
    assert problems()[1] == [problem]


def test_junit_of_many_pairs(run):
    files = [file for pair in list(PAIRS.values())[2::-1] for file in pair]
    assert run("certify", "check", *files, "--junit", "out.xml").code == 1
    counts, found = problems()
    assert found == list(PAIRS)[2::-1]
    assert (counts["tests"], counts["failures"], counts["errors"]) == ("3", "1", "1")


def test_junit_never_replaces_an_input(run, write):
    answer = write("a.td", GRID[1].read_text())
    assert run("certify", "check", GRID[0], answer, "--junit", answer).code == 2
    assert answer.read_text() == GRID[1].read_text()
