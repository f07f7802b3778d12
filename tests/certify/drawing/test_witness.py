import subprocess
import sys
from pathlib import Path

import pytest

from tests.certify.drawing.svg import Svg, pairs
from tests.locations import EXAMPLES

PATH, WRONG = EXAMPLES / "path.edges", EXAMPLES / "path-wrong.colors"


def drawn(run, *arguments, stdin=b""):
    plain = run("certify", "check", *arguments, stdin=stdin)
    outcome = run("certify", "check", *arguments, "--draw", "w.svg", stdin=stdin)
    assert (outcome.code, outcome.out) == (1, plain.out)
    (svg := Svg("w.svg")).assert_tidy()
    return svg


def test_a_violating_subgraph_from_standard_input(run):
    svg = drawn(run, "-", WRONG, "-p", 2, stdin=PATH.read_bytes())
    assert svg.prose("title") == "Invalid: centered-coloring.definition"
    assert "no unique color" in svg.prose("subtitle")
    assert svg.badges() == {"a": "1", "b": "2", "c": "1", "d": "2"}
    assert svg.edges("witness") == pairs("ab", "bc", "cd")


def test_a_shorter_path(run):
    svg = drawn(run, EXAMPLES / "square.edges", EXAMPLES / "square-wrong.paths")
    assert svg.edges("witness") == pairs("wz")
    assert svg.edges("part") == pairs("wx", "xy", "yz")


def test_a_coloring_with_fewer_colors(run):
    svg = drawn(run, PATH, EXAMPLES / "path.colors", "--kind", "minimum-coloring", "-p", 1)
    assert len(set(svg.badges().values())) == 2
    assert not svg.ids("witness")


def test_an_uncovered_edge_of_a_large_graph(run, write):
    write("g.gr", "p tw 999 999\n700 702\n" + "".join(f"{v} {v + 1}\n" for v in range(1, 999)))
    bags = "".join(f"b {v} {v} {v + 1}\n" for v in range(1, 999))
    write("g.td", f"s td 998 2 999\n{bags}" + "".join(f"{v} {v + 1}\n" for v in range(1, 998)))
    svg = drawn(run, "g.gr", "g.td")
    assert svg.edges("witness") == pairs((700, 702))
    assert all(abs(int(name) - 701) < 20 for name in svg.names())
    assert "only 32 of the 999 vertices" in svg.prose("note")


def test_a_long_witness_is_cut(run, write):
    write("g.edges", "".join(f"{v} {(v + 1) % 300}\n" for v in range(300)))
    write("g.paths", " ".join(map(str, range(300))))
    svg = drawn(run, "g.edges", "g.paths", "--kind", "geodesic-partition")
    assert svg.edges("witness") == pairs((0, 299))
    assert "only 100 of the witness's 300 vertices" in svg.prose("note")


@pytest.mark.parametrize(
    ("options", "code", "reason"),
    [
        ([], 0, "is valid"),
        (["-p", 2, "--timeout", 0], 3, "is undecided"),
        (["--max-colors", 1], 1, "no vertex"),
    ],
)
def test_no_witness_no_picture(run, options, code, reason):
    outcome = run("certify", "check", PATH, WRONG, *options, "--draw", "w.svg", "--json")
    assert outcome.code == code
    assert reason in outcome.json["notes"][0]
    assert not Path("w.svg").exists()


def test_a_failed_picture_leaves_the_verdict(run, monkeypatch):
    monkeypatch.setattr("certify.drawing.witness.write_picture", lambda *_: 1 / 0)
    outcome = run("certify", "check", PATH, WRONG, "-p", 2, "--draw", "w.svg")
    assert outcome.code == 1
    assert "w.svg: not written: drawing failed" in outcome.err


def test_refusals(run, write, monkeypatch):
    check = ("certify", "check", PATH, WRONG)
    run(*check, PATH, WRONG, "--draw", "w.svg").assert_refused("one GRAPH")
    run(*check, "--draw", "w.pdf").assert_refused("w.pdf", ".svg or .png")
    write("in.svg", "a b\n")
    run(*check, "--pattern", "in.svg", "--draw", "./in.svg").assert_refused("also an input")
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    run("certify", "check", "no", "no", "--draw", "w.svg").assert_refused('pip install ".[draw]"')


def test_the_commands_load_without_the_extra():
    program = (
        "import sys, certify.cli.check, certify.drawing.destination, reference.cli.main;"
        "sys.exit(bool({'matplotlib', 'scipy', 'numpy'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0
