"""The checker against a literal reading of specs/format, and both against the definitions."""

from random import Random

import pytest
from hypothesis import given, note, settings
from hypothesis import strategies as st

import certify
from tests.brute_force import violating_sets
from tests.certify.core.claims import claim_holds
from tests.certify.core.generators import KINDS, RULES, random_input
from tests.certify.core.literal import broken_conditions
from tests.certify.core.topology import true_figures

SUBJECTS = (*KINDS, *RULES, "surface", "layers")

# Shrinkable randomness leans to small values, which would make nearly every choice a slip.
randoms = st.randoms(use_true_random=True)


@pytest.mark.parametrize("subject", SUBJECTS)
@settings(max_examples=200)
@given(rng=randoms)
def test_the_verdict_follows_the_rules_and_valid_means_true(subject, rng):
    graph, certificate = random_input(rng, subject)
    note(f"edges: {list(graph.edges)}\ncertificate: {certificate}")
    report = certify.check(graph, certificate)
    if broken := broken_conditions(graph, certificate):
        assert report.verdict == "invalid"
        assert report.rule in broken
    else:
        assert report.verdict == "valid"
        assert claim_holds(graph, certificate)
        assert report.facts.items() >= true_figures(graph, certificate).items()


@settings(max_examples=60)
@given(rng=randoms, p=st.integers(1, 4))
def test_z3_follows_the_definition(rng, p):
    graph, certificate = random_input(rng, "skeleton")
    names = certificate["vertices"]
    # A proper coloring, so that a violation is more than one edge.
    color = {}
    for v in names:
        color[v] = min(set(range(len(names))) - {color.get(u) for u in graph[v]})
    del certificate["derivation"]
    certificate.pop("structure", None)
    certificate.update(p=p, colors=[color[v] for v in names])
    note(f"edges: {list(graph.edges)}\ncertificate: {certificate}")

    report = certify.check(graph, certificate)
    if violations := set(violating_sets(graph, color, p)):
        assert (report.verdict, report.rule) == ("invalid", "centered-coloring.definition")
        assert frozenset(report.witness["vertices"]) in violations
        assert report.witness["colors"] == [color[v] for v in report.witness["vertices"]]
    else:
        assert report.verdict == "valid"


@pytest.mark.parametrize("subject", SUBJECTS)
def test_the_generators_give_valid_certificates_and_false_claims(subject):
    rng = Random(0)
    samples = [random_input(rng, subject) for _ in range(150)]
    accepted = [certificate for graph, certificate in samples if certify.check(graph, certificate)]
    assert 40 <= len(accepted) <= 135
    assert not all(claim_holds(*sample) for sample in samples)
    if subject not in (*KINDS, "distinct"):
        assert sum(len(set(c["colors"])) < len(c["colors"]) for c in accepted) >= 20
