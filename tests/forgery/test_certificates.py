"""Real certificates, altered or paired with another graph: what passes must still be true."""

from copy import deepcopy
from typing import get_args

import pytest
from hypothesis import given
from hypothesis import strategies as st

from certify.schema.steps import Step
from specs.schemas import KINDS as CERTIFICATE_KINDS
from tests.effort import FACTOR, examples
from tests.forgery.certificates import assert_judged_rightly, check, forge_certificate
from tests.forgery.originals import COLORINGS, OTHERS, original

SEEDS = range(4 * FACTOR)
BATCH = 5  # drawing an example costs about as much as checking it

randoms = st.randoms(use_true_random=True)


@pytest.mark.parametrize("family", COLORINGS)
@examples(25)
@given(seed=st.sampled_from(SEEDS), p=st.integers(1, 2), random=randoms)
def test_colorings(family, seed, p, random):
    for _ in range(BATCH):
        assert_judged_rightly(forge_certificate(original(family, seed, p), random))


@pytest.mark.parametrize("family", OTHERS)
@examples(30)
@given(seed=st.sampled_from(SEEDS), random=randoms)
def test_other_kinds(family, seed, random):
    for _ in range(BATCH):
        assert_judged_rightly(forge_certificate(original(family, seed), random))


def test_a_witness_with_two_faults_is_rejected_for_the_first():
    case = deepcopy(original("geodesics", 4))
    case.answer["witnesses"][0]["vertices"].append(-3)  # no vertex, and without a value
    assert check(case).rule == "distance-witness.vertices"
    assert_judged_rightly(case)


def test_the_originals_are_valid_and_have_every_kind_and_rule():
    cases = [original(family, seed) for family in OTHERS for seed in SEEDS[:4]]
    cases += [original(family, s, p) for family in COLORINGS for s in SEEDS[:4] for p in (1, 2)]
    assert all(map(check, cases))
    certificates = [case.answer for case in cases]
    assert {each["kind"] for each in certificates} == set(CERTIFICATE_KINDS)
    assert {each["mapping"] is None for each in certificates if "mapping" in each} == {True, False}

    # With colors that all differ, a step is true whatever its evidence.
    steps = [step for each in certificates for step in each.get("derivation", ())]
    telling = [step for step in steps if len(set(step["colors"])) < len(step["colors"])]
    models = get_args(get_args(Step)[0])
    rules = {get_args(model.model_fields["rule"].annotation)[0] for model in models}
    assert {step["rule"] for step in steps} == rules
    assert {step["rule"] for step in telling} == rules - {"distinct"}
    assert any(step["rule"] == "partition" and "layers" in step for step in telling)
    assert any(each.get("witnesses") for each in certificates)
    assert any("cut_graph" in step.get("surface", ()) for step in steps)
