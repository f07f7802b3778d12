"""`certify test` passes right answers of every kind, and catches wrong ones."""

import json
import shlex
from pathlib import Path

import pytest

import certify
from tests.certify.testing.programs import EXAMPLE, FOREST, SOLVER, shell
from tests.locations import EXAMPLES

# For each kind: its further options, and the rule that the planted fault breaks.
FAULTS = {
    "centered-coloring": ("-p 2", "centered-coloring.definition"),
    "treedepth-coloring": ("-p 2", "treedepth-coloring.definition"),
    "tree-decomposition": ("", "tree-decomposition."),
    "treedepth-forest": ("", "treedepth-forest.edges"),
    "geodesic-partition": ("", "parts.cover"),
    "layered-partition": ("", "layered-partition.edges"),
    "surface-embedding": ("", "embedding.rotation"),
    "cut-graph": ("", "cut-graph."),
    "near-embedding": ("--max apices=6", "near-embedding.edges"),
    "minor-structure": ("--max apices=6", "near-embedding.edges"),
    "subgraph-embedding": ("", "subgraph-embedding."),
    "tripod-partition": ("--max-vertices 4", "tripod-partition.cover"),
}


def solve(harness, kind, how, options=""):
    options = f"--kind {kind} --json --calls 16 --max-vertices 6 {FAULTS[kind][0]} {options}"
    return harness(options, *SOLVER, kind, how, *["{pattern}"] * (kind == "subgraph-embedding"))


@pytest.mark.parametrize("kind", FAULTS)
def test_right_answers_pass(harness, kind):
    outcome = solve(harness, kind, "right")
    assert (outcome.code, outcome.json["verdict"]) == (0, "valid"), outcome
    assert outcome.json["facts"]["passed"] == outcome.json["facts"]["graphs"] > 1
    assert list(Path().iterdir()) == []


@pytest.mark.parametrize("kind", FAULTS)
def test_wrong_answers_are_shrunk_and_replayed(harness, run, kind):
    outcome = solve(harness, kind, "wrong")
    failure = outcome.json["failure"]
    assert (outcome.code, failure["type"]) == (1, "invalid")
    assert failure["rule"].startswith(FAULTS[kind][1])
    assert (failure["vertices"], failure["edges"]) == (4, 6 if kind == "tripod-partition" else 3)
    replayed = run(*failure["replay"])
    assert replayed.code == 1 and failure["message"] in replayed.out


def test_a_coloring_that_is_not_minimum(harness):
    command = [*SOLVER, "centered-coloring", "right"]
    options = "--kind minimum-coloring -p 2 --connected --json"
    assert harness(f"{options} --max-vertices 2", *command).code == 0
    failure = harness(options, *command).json["failure"]
    assert (failure["rule"], failure["vertices"]) == ("minimum-coloring.minimum", 3)


@pytest.mark.parametrize(
    "options",
    [
        "--kind centered-coloring -p 1 --max-colors 2",
        "--kind tree-decomposition --max-width 1",
        "--kind treedepth-forest --max-depth 2",
        "--kind surface-embedding --max-genus 0",
    ],
)
def test_bounds_are_part_of_the_claim_and_of_the_replay(harness, run, options):
    outcome = harness(f"{options} --json --shrink-calls 0", *SOLVER, options.split()[1], "right")
    rule = f"bound.{options.split()[-2].removeprefix('--max-')}"
    assert outcome.json["failure"]["rule"] == rule
    assert rule in run(*outcome.json["failure"]["replay"]).out


def test_what_is_saved(harness):
    outcome = harness(FOREST, *EXAMPLE, "wrong")
    folder = Path("certify-failures/failure-1")
    assert (folder / "graph.gr").read_text() == "p tdp 3 3\n1 2\n1 3\n2 3\n"
    report = certify.check(folder / "graph.gr", folder / "answer.txt")
    assert report.rule == "treedepth-forest.edges"
    shown = outcome.out.splitlines()[-1]
    assert shlex.split(shown) == shlex.split((folder / "replay.sh").read_text(), comments=True)


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("true", "the answer is empty"),
        ("echo hello", "answer.txt: line 1"),
        (r"printf '\377\0\1'", "answer.txt"),
    ],
)
def test_unreadable_answers_fail(harness, script, message):
    outcome = harness("--kind centered-coloring -p 2 --min-vertices 1 --json", *shell(script))
    assert (outcome.code, outcome.json["failure"]["type"]) == (1, "unreadable")
    assert message in outcome.json["failure"]["message"]


def test_a_forest_of_only_some_vertices_fails(harness):
    answer = {"format": 1, "kind": "treedepth-forest", "vertices": ["1"], "parents": [None]}
    text = json.dumps({**answer, "omitted": [0]})
    outcome = harness(f"{FOREST} --min-vertices 1 --max-vertices 1", "echo", text)
    assert outcome.code == 1 and "not of the whole graph" in outcome.out


def test_the_program_cannot_swap_the_graph(harness):
    script = 'echo "p tdp 1 0" > "$1"; echo 1; echo 0'
    assert harness(f"{FOREST} --min-vertices 2", *shell(script, "{graph}")).code == 1


def test_undecided_is_no_pass(harness):
    options = "--kind subgraph-embedding --calls 3 --junit report.xml"
    outcome = harness(options, *shell("echo status = aborted", "{pattern}"))
    assert outcome.code == 3 and "no verdict on 3 of 3 graphs" in outcome.out
    assert 'errors="3"' in Path("report.xml").read_text()


def test_a_pattern_of_the_user(harness, run, write):
    write("my.edges", (EXAMPLES / "triangle.edges").read_text())
    options = "--kind subgraph-embedding --pattern my.edges --json"
    failure = harness(options, "echo", "status = false").json["failure"]
    assert (failure["vertices"], failure["edges"]) == (3, 3)
    Path("my.edges").unlink()
    assert run(*failure["replay"]).code == 1


def test_the_layered_width_can_be_bounded(harness):
    assert solve(harness, "layered-partition", "right", "--max-layered-width 1").code == 0
    outcome = solve(harness, "layered-partition", "right", "--max-layered-width 0")
    assert outcome.json["failure"]["rule"].startswith("bound.layered")
