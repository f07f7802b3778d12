"""Writing the formula of a minimum coloring for an outside solver."""

import json
import shutil
import subprocess
from pathlib import Path

import networkx as nx
import pytest

import certify
from certify.exact.z3_formula import FormulaSolver
from tests.certify.core.cases_minimum import by_treedepth, least, one_color
from tests.certify.core.literal_minimum import minimum_certificate

SATISFIABLE, UNSATISFIABLE = 10, 20
C5 = nx.cycle_graph(5)


@pytest.fixture
def convert(run, write):
    def run_convert(built, *options):
        graph, certificate = built
        edges = write("g.edges", "".join(f"{u} {v}\n" for u, v in graph.edges))
        return run("certify", "convert", edges, write("c.json", json.dumps(certificate)), *options)

    return run_convert


@pytest.mark.parametrize("built", [least(), by_treedepth(), least(sets="ab bc")])
def test_it_is_what_z3_gets_and_is_not_solved(convert, monkeypatch, built):
    given = []
    monkeypatch.setattr(FormulaSolver, "coloring", lambda _, dimacs, __: given.append(dimacs))
    outcome = convert(built, "-o", "f.cnf")
    assert (outcome.code, outcome.err, given) == (0, "", [])
    certify.check(*built)
    assert given == [Path("f.cnf").read_text()]


def test_beside_the_graph(convert):
    assert convert(least(), "-o", "f.cnf.gz", "-o", "g.gr", "--names", "n").code == 0
    assert Path("g.gr").read_text() == "p tw 4 3\n1 2\n2 3\n3 4\n"
    assert Path("f.cnf.gz").read_bytes()[:2] == b"\x1f\x8b"


@pytest.mark.parametrize(
    ("built", "options", "fragment"),
    [
        (least(colors="1212"), [], "invalid: rule centered-coloring.definition"),
        (least(colors="121"), [], "invalid: rule centered-coloring.colors"),
        (least(sets="ac"), [], "invalid: rule minimum-coloring.connected"),
        (by_treedepth(p=1), [], "invalid: rule minimum-coloring.encoding"),
        ((nx.path_graph("abcde"), least()[1]), [], "invalid: rule vertices.missing"),
        (least(), ["--limit-work", 500], "undecided"),
        (least(), ["--timeout", 0], "undecided"),
        (least(), ["--names", "n"], "--names is for PACE files"),
        (least(), ["-o", "f.td"], "from a certificate with a decomposition"),
    ],
)
def test_a_refusal_writes_nothing(convert, built, options, fragment):
    convert(built, "-o", "f.cnf", *options).assert_refused(fragment)
    assert sorted(path.name for path in Path().iterdir()) == ["c.json", "g.edges"]


def test_only_a_minimum_coloring_has_a_formula(tmp_path):
    with pytest.raises(certify.InputError, match="from a minimum-coloring certificate"):
        certify.write_pace(C5, tmp_path / "f.cnf")


@pytest.mark.skipif(not shutil.which("cadical"), reason="cadical is not installed")
@pytest.mark.parametrize(
    "built",
    [
        least(),
        by_treedepth(),
        one_color(),
        (C5, minimum_certificate(C5, 2, "sets")),
        (C5, minimum_certificate(C5, 3, "treedepth")),
    ],
)
def test_cadical_agrees(tmp_path, built):
    graph, certificate = built
    sets = certificate["sets"]
    weaker = sets[:-1] if certificate["encoding"] == "sets" else [sets[0][:-1]]
    for each, answer in [(sets, UNSATISFIABLE), (weaker, SATISFIABLE)]:
        certify.write_pace(graph, tmp_path / "f.cnf", certificate | {"sets": each})
        solved = subprocess.run(["cadical", "--strict", tmp_path / "f.cnf"], capture_output=True)
        assert solved.returncode == answer, solved
