"""--verified, with stand-ins for the program, and the real one if CERTIFY_VERIFIED names it."""

import os

import networkx as nx
import pytest

from certify import InputError, check
from certify.kinds import kind_named
from tests.certify.kinds.test_table import ROWS, sample  # noqa: F401
from tests.locations import CASES, EXAMPLES

GRID = EXAMPLES / "grid.gr", EXAMPLES / "grid.td"
CONFIRMS = "valid: yes\nread: kind=tree-decomposition vertices=120 edges=197\nfacts: width=3\n"
needs_program = pytest.mark.skipif(
    not os.environ.get("CERTIFY_VERIFIED"), reason="CERTIFY_VERIFIED does not name the program"
)


@pytest.fixture
def stand_in(monkeypatch, write):
    def install(output, code, stream=1):
        program = write("stand-in", f"#!/bin/sh\nprintf '{output}' >&{stream}\nexit {code}\n")
        program.chmod(0o755)
        monkeypatch.setenv("CERTIFY_VERIFIED", str(program))

    return install


@pytest.mark.parametrize(
    ("output", "code", "expected"),
    [
        (CONFIRMS, 0, 0),
        ("", 0, 4),
        (CONFIRMS, 1, 4),
        (CONFIRMS, 139, 4),
        (CONFIRMS.replace("width=3", "width=4"), 0, 4),
        (CONFIRMS.replace("120", "12"), 0, 4),
        ("invalid: tree-decomposition.edge-covered\n", 1, 4),
        ("error: answer.json: expected an object\n", 2, 4),
        ('error: answer.json: the kind "tree-decomposition" is not covered\n', 2, 2),
        ("undecided: a limit\n", 3, 3),
    ],
)
def test_only_a_confirmation_passes(run, stand_in, output, code, expected):
    stand_in(output, code)
    assert run("certify", "check", *GRID, "--verified").code == expected


def test_running_out_of_memory_is_undecided(run, stand_in):
    stand_in("INTERNAL PANIC: out of memory", 1, stream=2)
    assert run("certify", "check", *GRID, "--verified").code == 3


def test_a_missing_program_is_refused_with_the_way_to_build_it(run, monkeypatch, tmp_path):
    monkeypatch.delenv("CERTIFY_VERIFIED", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    run("certify", "check", *GRID, "--verified").assert_refused("not on PATH", "scripts/verified")
    monkeypatch.setenv("CERTIFY_VERIFIED", "absent")
    run("certify", "check", *GRID, "--verified").assert_refused("'absent'", "scripts/verified")


def test_what_is_not_covered_is_refused(stand_in, write):
    stand_in(CONFIRMS, 0)
    path, edge = CASES / "path.gr", nx.path_graph(2)
    for answer, options in [
        (CASES / "path.colors", {"kind": "treedepth-coloring", "p": 2}),
        (write("yes", "status = true\nsolution_count = 6\n"), {"pattern": edge}),
        ([[1, 2, 3, 4]], {"decomposition": nx.empty_graph([(0,)])}),
    ]:
        assert check(path, answer, **options)
        with pytest.raises(InputError, match="does not cover"):
            check(path, answer, verified=True, **options)


def test_a_bound_must_be_confirmed_too(stand_in):
    stand_in(CONFIRMS.replace(" width=3", ""), 0)
    assert check(*GRID, verified=True).notes == ["only the Python check computed width"]
    with pytest.raises(InputError, match="does not establish the width"):
        check(*GRID, verified=True, max_width=3)


@needs_program
@pytest.mark.parametrize(("kind", "form"), ROWS)
def test_each_kind_and_form_is_confirmed_or_refused(sample, kind, form):  # noqa: F811
    graph, answer, options = sample(kind, form)
    if kind in ("treedepth-coloring", "tripod-partition"):
        with pytest.raises(InputError, match="does not cover"):
            check(graph, answer, verified=True, **options)
        return
    assert check(graph, answer, verified=True, **options).message.endswith("by certify-verified")
    if "--optimal" in kind_named(kind).options and form != "certificate":
        assert check(graph, answer, verified=True, optimal=True, **options).facts["minimum"]


@needs_program
def test_long_plain_paths_get_witnesses():
    grid = nx.grid_2d_graph(5, 5)
    assert check(grid, [[(x, y) for y in range(5)] for x in range(5)], verified=True)
