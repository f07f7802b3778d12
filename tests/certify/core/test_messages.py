"""What a user reads for each case of a broken condition. messages.txt has the expected lines."""

from pathlib import Path

import pytest

import certify
from certify.core.outcome import Budget
from tests.certify.core import cases, cases_tripods
from tests.certify.core.test_tripods import graph, text
from tests.certify.internals import check_tripods

CASES = {f"{case.rule}: {case.title}": case for case in [*cases.CASES, *cases_tripods.CASES]}
OUTSIDE_THE_CORE = {
    "centered-coloring.definition",
    "centered-coloring.p",
    "subgraph-embedding.absent",
    "vertices.missing",
    "vertices.repeated",
    "vertices.unknown",
}
LINES = Path(__file__).with_name("messages.txt").read_text("utf-8").splitlines()
EXPECTED = dict(zip(LINES[::2], map(str.strip, LINES[1::2]), strict=True))


def message(case):
    """Without the advice that certify.kinds adds in a second sentence."""
    if isinstance(case, cases_tripods.Case):
        tripods = list((dict(enumerate(cases_tripods.TRIPODS)) | case.change).values())
        return check_tripods(text(tripods), graph(case.edges), Budget()).message
    return certify.check(*case.build(**case.change), **case.options).message.split(". The ")[0]


def test_each_condition_of_the_core_has_a_message():
    rules = {case.rule for case in CASES.values()}
    assert {CASES[name].rule for name in EXPECTED} == rules - OUTSIDE_THE_CORE


@pytest.mark.parametrize("family", sorted({name.split(".")[0] for name in EXPECTED}))
def test_messages(family):
    for name, expected in EXPECTED.items():
        if name.startswith(f"{family}."):
            assert message(CASES[name]) == expected, name
