"""The limits on time and work, to the unit."""

import time

import pytest

import certify
from certify.core.outcome import Budget, Undecided
from tests.certify.core import cases_minimum_treedepth
from tests.certify.core.cases_derivations import by_geodesics
from tests.certify.core.cases_embeddings import cut_graph
from tests.certify.core.cases_layers_and_torsos import fork
from tests.certify.core.cases_minimum_treewidth import square
from tests.certify.core.cases_structures import geodesics
from tests.certify.core.cases_surface_steps import by_surface
from tests.certify.core.costly import FAMILIES
from tests.certify.core.notation import witness

BUILT = {family.__name__: family(4) for family in FAMILIES} | {
    "geodesics": geodesics(),
    "cut_graph": cut_graph(),
    "geodesics_in_a_step": by_geodesics(witnesses=[witness("ab", [2, 1])]),
    "treedepth_by_roots": cases_minimum_treedepth.triangle(),
    "treedepth_by_separators": cases_minimum_treedepth.square(),
    "surface": by_surface(),
    "fork": fork(),
    "treewidth": square(),
}
# A change here changes which certificates a given --limit-work decides.
WORK = {
    "deep_skeleton": 982,
    "wide_skeleton": 650,
    "wide_margins": 6144,
    "large_adhesion": 2904,
    "torsos_in_a_vortex": 4896,
    "witnesses_at_a_hub": 80,
    "windows_over_a_clique": 5764,
    "windows_at_a_hub": 2662,
    "long_residues": 53152,
    "chain_of_subgraph": 960,
    "chain_of_private": 960,
    "chain_of_components": 960,
    "chain_of_partition": 960,
    "geodesics": 12,
    "cut_graph": 8,
    "geodesics_in_a_step": 132,
    "treedepth_by_roots": 64,
    "treedepth_by_separators": 741,
    "surface": 228,
    "fork": 3955,
    "treewidth": 77,
}


@pytest.mark.parametrize("name", WORK)
def test_the_least_limit_that_decides(name):
    assert certify.check(*BUILT[name], limit_work=WORK[name]).verdict == "valid"
    assert certify.check(*BUILT[name], limit_work=WORK[name] - 1).verdict == "undecided"


def test_work_adds_up_to_the_limit():
    budget = Budget(work=5)
    budget.spend(2)
    budget.spend(3)
    with pytest.raises(Undecided) as stop:
        budget.spend(1)
    assert str(stop.value) == (
        "checking this evidence takes more than the limit of 5 steps; --limit-work raises it"
    )


def test_time_runs_out_on_the_second(monkeypatch):
    now = 100
    monkeypatch.setattr(time, "monotonic", lambda: now)
    budget = Budget(2.5)
    now = 102
    budget.poll()
    assert budget.remaining() == 0.5
    now = 102.5
    for action in (budget.poll, lambda: budget.spend(0)):
        with pytest.raises(Undecided, match=r"^the time limit of 2\.5 s was reached$"):
            action()
