"""Certificates that a release wrote must stay valid, with the same figures."""

import json
from typing import get_args

import pytest

import certify
from certify.schema.steps import Step
from specs.schemas import KINDS as CERTIFICATE_KINDS
from tests.locations import ROOT

FORMAT_1 = ROOT / "tests" / "frozen" / "format-1"
FACTS = {
    "planar": {"p": 2, "colors": 20, "steps": 15, "width": 5, "geodesics": 44},
    "treewidth": {"p": 2, "colors": 8, "steps": 1, "width": 3},
    "torsos": {"p": 2, "colors": 14, "steps": 21},
    "bare": {"p": 2, "colors": 8},
    "partition": {"parts": 13, "geodesics": 13, "exceptional": 0, "width": 5},
    "decomposition": {"width": 3},
    "embedding": {"faces": 4, "euler_genus": 10, "orientable": False},
    "cut": {"faces": 4, "euler_genus": 10, "geodesics": 12},
    "near": {"apices": 1, "vortices": 1, "vortex_width": 1, "euler_genus": 0, "orientable": True},
    "minor": {"torsos": 2, "adhesion": 0, "apices": 1, "vortices": 1, "vortex_width": 1},
    "surface-partition": {"parts": 13, "exceptional": 11, "width": 1},
    "surface-coloring": {"colors": 21, "steps": 19, "cut_graphs": 4, "euler_genus": 10},
    "near-coloring": {"colors": 21, "steps": 11, "width": 7, "apices": 1, "vortices": 1},
    "minor-coloring": {"colors": 21, "steps": 11, "geodesics": 21, "torsos": 2},
    "forest": {"depth": 10, "omitted": 0},
    "partial-forest": {"depth": 2, "omitted": 19},
    "copy": {"found": True},
    "minor-model": {"found": True},
    "no-copy": {"found": False},
    "minimum": {"p": 2, "colors": 4, "minimum": 4},
    "minimum-treedepth": {"p": 8, "colors": 7, "minimum": 7},
    "least-depth": {"depth": 7, "minimum": 7},
    "least-width": {"width": 3, "minimum": 3},
    "layered": {"parts": 7, "width": 3, "layered_width": 2, "vertical_paths": 2},
    "product": {"p": 2, "colors": 15, "steps": 2, "width": 3},
}


@pytest.mark.parametrize("name", FACTS)
def test_format_1(name):
    report = certify.check(FORMAT_1 / "graph.edges", FORMAT_1 / f"{name}.json")
    assert report.verdict == "valid"
    assert report.facts.items() >= FACTS[name].items()


def test_every_kind_and_rule_has_a_sample():
    samples = [json.loads((FORMAT_1 / f"{name}.json").read_text()) for name in FACTS]
    assert {sample["kind"] for sample in samples} == set(CERTIFICATE_KINDS)
    rules = {step["rule"] for sample in samples for step in sample.get("derivation", [])}
    models = get_args(get_args(Step)[0])
    assert rules == {get_args(model.model_fields["rule"].annotation)[0] for model in models}
