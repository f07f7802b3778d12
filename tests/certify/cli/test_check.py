import json
import os
import subprocess
import sys
from types import MappingProxyType

import networkx as nx
import pytest

import certify
import reference
from certify.cli import check
from tests.locations import COMMANDS, EXAMPLES

PATH, WRONG = EXAMPLES / "path.edges", EXAMPLES / "path-wrong.json"
GRID, GRID_TD = EXAMPLES / "grid.gr", EXAMPLES / "grid.td"


def coloring(colors, step_colors=None, names="abcd"):
    step = {"rule": "distinct", "vertices": [0, 1, 2, 3], "colors": step_colors or colors}
    claim = {"format": 1, "kind": "centered-coloring", "vertices": list(names), "p": 2}
    return json.dumps({**claim, "colors": colors, "derivation": [step]})


def test_valid(run):
    outcome = run("certify", "check", PATH, "-", "--json", stdin=coloring([5, 6, 7, 8]).encode())
    assert outcome.code == 0
    assert outcome.json == {
        "verdict": "valid",
        "kind": "centered-coloring",
        "message": "a 2-centered coloring with 4 colors, proved by its derivation",
        "facts": {"p": 2, "colors": 4, "steps": 1},
        "read": {"format": "edges", "vertices": 4, "edges": 3, "answer": "certificate"},
        "decider": "derivation",
        "notes": [],
    }


def test_a_rejected_derivation_says_nothing_of_the_coloring(run, write):
    answer = write("c.json", coloring([1, 2, 3, 1]))
    outcome = run("certify", "check", PATH, answer)
    assert outcome.code == 1
    assert outcome.out.startswith("invalid: rule distinct.colors, step 0: ")
    assert "vertices a, d" in outcome.out
    assert "does not show that the coloring is bad" in outcome.out
    assert run("certify", "check", PATH, answer, "--decider", "z3").code == 0


@pytest.mark.parametrize("decider", ["auto", "search", "z3"])
def test_a_decider_returns_the_violating_subgraph(run, decider):
    outcome = run("certify", "check", PATH, WRONG, "--json", "--decider", decider)
    assert (outcome.code, outcome.json["rule"]) == (1, "centered-coloring.definition")
    assert outcome.json["witness"] == {"vertices": ["a", "b", "c", "d"], "colors": [1, 2, 1, 2]}


@pytest.mark.parametrize(("p", "code"), [(1, 0), (2, 0), (3, 1)])
def test_a_derivation_serves_its_p_and_smaller_ones(run, write, p, code):
    assert run("certify", "check", PATH, write("c", coloring([1, 2, 3, 4])), "-p", p).code == code


def test_without_a_derivation_the_p_asked_for_is_decided(run):
    assert run("certify", "check", PATH, WRONG, "-p", 1, "--json").json["facts"]["p"] == 1


@pytest.mark.parametrize("decider", ["auto", "search", "z3"])
def test_a_time_limit_is_undecided(run, write, decider):
    answer = write("c.json", coloring([1, 2, 3, 4]))
    outcome = run("certify", "check", PATH, answer, "--timeout", 0, "--decider", decider, "--json")
    assert (outcome.code, outcome.json["verdict"], outcome.json["facts"]) == (3, "undecided", {})


@pytest.mark.parametrize(
    ("arguments", "fragment"),
    [
        ([GRID, GRID_TD, "--kind", "centered-coloring"], "is a tree-decomposition"),
        ([GRID, GRID_TD, "-p", 2], "-p applies only to a centered-coloring"),
        ([GRID, GRID_TD, "--decider", "z3"], "--decider z3 applies only"),
        ([PATH, WRONG, "-p", 0], "at least 1"),
        ([PATH, WRONG, "--timeout", "nan"], "at least 0"),
        ([WRONG, PATH], "looks like JSON"),
        ([GRID_TD, GRID], "looks like a tree decomposition"),
        ([PATH, EXAMPLES], "cannot be read"),
        (["-", "-"], "both come from standard input"),
        ([PATH], "ANSWER"),
    ],
)
def test_wrong_usage(run, arguments, fragment):
    run("certify", "check", *arguments).assert_refused(fragment)


def test_errors_come_as_json_too(run):
    outcome = run("certify", "check", "absent.gr", WRONG, "--json")
    assert outcome.code == 2
    assert outcome.json["error"].startswith("absent.gr: cannot be read")


@pytest.mark.parametrize(
    ("failure", "code"), [(KeyError(1), 4), (MemoryError(), 3), (KeyboardInterrupt(), 130)]
)
def test_a_crash_never_looks_like_a_verdict(run, monkeypatch, failure, code):
    def crash(*_, **__):
        raise failure

    monkeypatch.setattr(check, "examine", crash)
    outcome = run("certify", "check", PATH, WRONG)
    assert (outcome.code, outcome.out) == (code, "")


def test_a_closed_pipe_never_looks_like_a_verdict():
    reader, writer = os.pipe()
    os.close(reader)
    command = [COMMANDS / "certify", "check", GRID, GRID_TD]
    outcome = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert outcome.returncode == 2
    assert outcome.stderr == b"certify: error: cannot print the result: Broken pipe\n"


def test_control_characters_in_names_stay_off_the_terminal(run, write):
    answer = write("c.json", coloring([1, 2, 3, 4], names=["\x1b[2Jvalid\n", *"bcd"]))
    outcome = run("certify", "check", PATH, answer)
    assert outcome.code == 1
    assert outcome.out.splitlines()[0].endswith("vertex \\x1b[2Jvalid\\n")


def test_notes_go_to_standard_error(run, write):
    graph = write("g.txt", "a b\nb a\nb c\nc d\n")
    outcome = run("certify", "check", graph, write("c.json", coloring([1, 2, 3, 4])))
    assert (outcome.code, outcome.err) == (0, f"note: {graph}: line 2: ignored 1 repeated edge\n")


def test_only_a_valid_report_is_true():
    graph = nx.path_graph(9)
    written = reference.certificate(graph, reference.color_planar(graph, 2))
    assert certify.check(graph, written)
    assert not certify.check(graph, written, timeout=0)
    assert not certify.check(nx.complete_graph(9), written)


def test_python_takes_any_mapping_and_any_number_of_seconds():
    answer = MappingProxyType(json.loads(coloring([1, 2, 3, 4])))
    assert certify.check(PATH, answer, decider="z3", timeout=10**400)
    with pytest.raises(certify.InputError, match="timeout"):
        certify.check(PATH, answer, timeout="1")


def test_the_verdict_holds_without_asserts_and_without_the_producer(write):
    program = (
        "import sys, certify; report = certify.check(*sys.argv[1:]);"
        "print(report.rule, {'reference', 'z3', 'networkx'} & set(sys.modules))"
    )
    command = [sys.executable, "-O", "-c", program, PATH, write("c.json", coloring([1, 2, 1, 2]))]
    assert subprocess.check_output(command, text=True) == "distinct.colors set()\n"
