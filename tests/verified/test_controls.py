"""The comparison fails if either checker is wrong."""

import pytest

from tests.certify.core.notation import coloring, step
from tests.forgery.test_sensitivity import switch_off
from tests.verified import passed_over
from tests.verified.comparison import Checkers

TRUE = coloring("abc", 2, "123", [step("distinct", "abc", "123")])
FALSE = coloring("abc", 2, "112", [step("distinct", "abc", "112")])
READ = "read: kind=centered-coloring vertices=3 edges=2"
ACCEPTS = f"echo 'valid: yes\n{READ}\nfacts: p=2 colors=3'"


def stand_in(write, script):
    program = write("stand-in", f"#!/bin/sh\n{script}\n")
    program.chmod(0o755)
    return Checkers(program, program.parent)


@pytest.mark.parametrize(
    ("script", "sample"),
    [
        (ACCEPTS.replace("colors=3", "colors=2"), FALSE),
        (ACCEPTS.replace("colors=3", "colors=2"), TRUE),
        (ACCEPTS.replace(" colors=3", ""), TRUE),
        (f"echo 'invalid: distinct.colors\n{READ}'; exit 1", TRUE),
        (f"echo 'undecided: a limit\n{READ}'; exit 3", FALSE),
        ("echo 'error: the kind is not covered' >&2; exit 2", FALSE),
        ("exit 1", FALSE),
        ("exit 139", FALSE),
    ],
)
def test_a_wrong_program_is_caught(write, script, sample):
    assert stand_in(write, ACCEPTS).agree_on(*TRUE) == "valid"
    with pytest.raises(AssertionError):
        stand_in(write, script).agree_on(*sample)


def test_a_condition_that_python_skips_is_caught(checkers, monkeypatch):
    assert checkers.agree_on(*FALSE) == "invalid"
    switch_off(monkeypatch, "certify.core.rules.distinct.require_distinct", "distinct.colors")
    with pytest.raises(AssertionError):
        checkers.agree_on(*FALSE)


def test_passing_over_a_field_excuses_no_false_claim(write, monkeypatch):
    """Even if both checkers accept the rest."""
    switch_off(monkeypatch, "certify.core.rules.distinct.require_distinct", "distinct.colors")
    graph, certificate = FALSE
    (field,) = passed_over.FIELDS[certificate["kind"]]
    with pytest.raises(AssertionError, match=r"^\(None, "):
        stand_in(write, ACCEPTS.replace("=3'", "=2'")).agree_on(graph, certificate | {field: 0})
