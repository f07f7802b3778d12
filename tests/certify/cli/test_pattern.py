import json
from pathlib import Path

import networkx as nx
import pytest

import certify
from tests.certify.core.cases_forests_and_copies import copy, forest, no_triangle
from tests.locations import EXAMPLES

PATH = EXAMPLES / "path.edges"


@pytest.fixture
def answer(write):
    return write("no.json", json.dumps(no_triangle()[1]))


def test_a_confirmed_absence(run, answer):
    triangle = b"z y\nx z\ny x\nx y\n"
    outcome = run("certify", "check", PATH, answer, "--pattern", "-", "--json", stdin=triangle)
    assert outcome.code == 0
    assert outcome.json == {
        "verdict": "valid",
        "kind": "subgraph-embedding",
        "message": "the graph has no copy of the pattern asked for (3 vertices, 3 edges), "
        "decided by exhaustive search",
        "read": {"format": "edges", "vertices": 4, "edges": 3, "answer": "certificate"},
        "facts": {"found": False},
        "decider": "search",
        "notes": ["standard input: line 4: ignored 1 repeated edge"],
    }
    assert outcome.json["facts"]["found"] is False


def test_another_pattern_is_invalid(run, write, answer):
    outcome = run("certify", "check", PATH, answer, "--pattern", write("p.edges", "x y\ny z\n"))
    assert outcome.code == 1
    assert outcome.out.splitlines()[0].endswith("the certificate's has the edge 'x' - 'z'")


@pytest.mark.parametrize("decider", ["auto", "z3"])
def test_an_absence_never_passes_unchecked(run, answer, decider):
    assert run("certify", "check", PATH, answer, "--timeout", 0, "--decider", decider).code == 3


def test_options_that_do_not_fit(run, write, answer):
    other = write("forest.json", json.dumps(forest()[1]))
    for arguments, fragment in [
        ([PATH, other, "--pattern", PATH], "--pattern applies only"),
        ([EXAMPLES / "grid.gr", EXAMPLES / "grid.td", "--pattern", PATH], "--pattern applies"),
        ([PATH, other, "--decider", "z3"], "--decider z3 applies only"),
        ([PATH, answer, "-p", 2], "-p applies only"),
        ([PATH, answer, "--pattern", "absent.gr"], "absent.gr: cannot be read"),
        ([PATH, answer, "--pattern", ""], "cannot be read"),
        (["-", answer, "--pattern", "-"], "cannot both"),
    ]:
        run("certify", "check", *arguments).assert_refused(fragment)


def test_a_networkx_pattern_is_named_as_a_graph_is():
    graph, certificate = copy(names="012")
    assert certify.check(graph, certificate, pattern=nx.path_graph([2, 1, 0]))
    looped = nx.Graph([(0, 1), (1, 2), (2, 2)])
    report = certify.check(graph, certificate, pattern=looped)
    assert report.notes == ["the pattern: ignored 1 loop"]
    with pytest.raises(certify.InputError, match=r"the pattern is directed"):
        certify.check(graph, certificate, pattern=nx.DiGraph())
    with pytest.raises(certify.InputError, match="standard input"):
        certify.check(graph, "-", pattern=Path("-"))
