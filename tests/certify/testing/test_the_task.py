"""`certify test` holds a program to the whole task, and passes the checker's notes on."""

import pytest

from tests.certify.testing.programs import CHAIN, FOREST, SOLVER, shell
from tests.locations import COMMANDS

CENTERED = str(COMMANDS / "centered")
SMALL = "--json --calls 12 --max-vertices 7 --shrink-calls 0"


@pytest.mark.parametrize("kind", ["near-embedding", "minor-structure"])
def test_planar_graphs_need_no_apex(harness, run, kind):
    all_apices = [*SOLVER, kind, "right"]
    outcome = harness(f"--kind {kind} {SMALL}", *all_apices)
    assert outcome.code == 1 and "allows apices=0" in outcome.json["failure"]["message"]
    assert run(*outcome.json["failure"]["replay"]).code == 1

    allowed = harness(f"--kind {kind} {SMALL} --max apices=7 --max-genus 0", *all_apices)
    assert allowed.code == 0
    assert any("holds only" in note for note in allowed.json["notes"])
    assert harness(f"--kind {kind} {SMALL} --class any", *all_apices).code == 0


def test_only_a_surface_needs_exceptional_parts(harness):
    script = """read p problem n m; names=$(seq -s , -f '"%g"' $n); all=$(seq -s , 0 $((n - 1)))
    echo '{"format": 1, "kind": "geodesic-partition", "vertices": ['$names'], "witnesses": [],
    "parts": ['$(seq -s , -f '[%g]' 0 $((n - 1)))'], "exceptional": ['$all'],
    "decomposition": {"bags": [[]], "parents": [null]}}'"""
    options = "--kind geodesic-partition --json --shrink-calls 0"
    for more, allowed in (("", 0), ("--class surface --euler-genus 1", 2)):
        failure = harness(f"{options} {more}", *shell(script)).json["failure"]
        assert f"allows exceptional={allowed}" in failure["message"]
        assert failure["vertices"] > allowed


def test_a_cut_must_be_of_the_surface_that_was_sent(harness):
    options = "--kind cut-graph --class surface --json --calls 3 --min-vertices 9 --shrink-calls 0"
    cut = [CENTERED, "cut-graph", "{graph}", "-o", "{answer}"]
    assert harness(options, *cut).code == 0
    script = '"$1" convert "$3" -o "$3.gr" && ' + (
        """awk 'NR > 1 { print $1 - 1, $2 - 1 }' "$3.gr" | "$2" cut-graph - -o "$4" """
    )
    own = shell(script, str(COMMANDS / "certify"), CENTERED, "{graph}", "{answer}")
    assert harness(f"{options} --connected --calls 12", *own).json["failure"]["rule"] == (
        "cut-graph.surface"
    )


def test_a_bound_on_any_fact_is_replayed(harness, run):
    outcome = harness(f"{FOREST} {SMALL} --max depth=2 --max omitted=5", *shell(CHAIN))
    assert outcome.json["failure"]["rule"] == "bound.depth"
    assert "bound.depth" in run(*outcome.json["failure"]["replay"]).out
    harness(f"{FOREST} --max width=2", *shell(CHAIN)).assert_refused("has no fact 'width'")


def test_each_note_is_passed_on_once(harness):
    script = "read p problem n m; echo s td 1 $n $n; echo b 1 1 $(seq $n)"
    outcome = harness(f"--kind tree-decomposition {SMALL} --min-vertices 1", *shell(script))
    [note] = outcome.json["notes"]
    assert outcome.code == 0 and "and 11 more" in note and note in outcome.err


@pytest.mark.parametrize(("title", "code"), [("", 1), ("echo order;", 0)])
def test_parents_in_cycles_do_not_pass_as_an_order(harness, title, code):
    script = f"read p problem n m; {title} seq 2 $n; echo 1"
    assert harness(f"{FOREST} {SMALL} --min-vertices 3", *shell(script)).code == code
