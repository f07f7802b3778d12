"""Whatever is no proof must be reported as `Refuted`."""

import pickle
from dataclasses import replace

import pytest
import z3

from specs import all_sizes, bounded
from specs.all_sizes import decompositions
from specs.bounded import distance_witnesses, tree_decompositions
from specs.bounded.agreement import compare
from specs.proving import Claim, establish
from specs.statement import Refuted

x, y = z3.Ints("x y")
TRUE_CLAIM = Claim({"x is positive": x > 0, "y is larger": y > x}, y > 1)


def test_a_true_claim_counts_its_proof_and_its_controls():
    assert establish(lambda: replace(TRUE_CLAIM, too_strong={"by one": y > 2})) == 5


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"conclusion": y > 2}, "the claim has a counterexample"),
        ({"hypotheses": {"positive": x > 0, "negative": x < 0}}, "inconsistent"),
        ({"background": [x != x]}, "inconsistent"),
        ({"conclusion": y > x}, "without 'x is positive' has no counterexample"),
        ({"too_strong": {"weaker": y > 0}}, "'weaker' has no counterexample"),
    ],
)
def test_a_false_or_empty_claim_is_refuted(change, message):
    with pytest.raises(Refuted, match=message):
        establish(lambda: replace(TRUE_CLAIM, **change))


def test_a_false_claim_about_all_sizes_is_refuted():
    false = replace(decompositions.lemma_10(), hypotheses={}, step_limit=1_000_000)
    with pytest.raises(Refuted, match=r"the claim has a counterexample|unknown on the claim"):
        establish(lambda: false)


@pytest.mark.parametrize(
    "build", [decompositions.lemma_11, lambda: tree_decompositions.tests_imply_definition(4, 4)]
)
def test_unknown_is_refuted(build):
    with pytest.raises(Refuted, match="unknown on the claim"):
        establish(lambda: replace(build(), step_limit=100))


def test_unknown_on_a_control_is_refuted():
    # The conclusion is a hypothesis, so only the controls take z3 any steps to speak of.
    z = z3.Int("z")
    cubes = x * x * x + y * y * y + z * z * z == 33
    with pytest.raises(Refuted, match="unknown on the hypotheses alone"):
        establish(lambda: Claim({"cubes": cubes}, cubes, step_limit=2_000))


def test_a_checker_that_accepts_too_much_disagrees(monkeypatch):
    monkeypatch.setattr(distance_witnesses, "check_geodesics", lambda *_: None)
    with pytest.raises(Refuted, match="answers valid, unlike the formulas"):
        distance_witnesses.agrees_with_checker(3)


def test_a_condition_that_no_instance_fails_is_refuted():
    unknown = tree_decompositions.Decomposition(1, 1)
    with pytest.raises(Refuted, match=r"no instance is answered with .*acyclic"):
        compare(unknown.conditions(), [unknown.instance({0: set()}, [[0]], [None])])


@pytest.mark.parametrize("full", [False, True])
def test_jobs_pickle(full):
    for statement in [*all_sizes.statements(full), *bounded.statements(full)]:
        assert len(pickle.loads(pickle.dumps(statement.jobs))) == len(statement.jobs) > 0
