"""The options of `certify test`."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests.certify.testing.programs import CHAIN, FOREST, shell
from tests.locations import EXAMPLES


def headers(harness, options):
    Path("log").write_text("")
    outcome = harness(f"{FOREST} {options}", *shell(f"{CHAIN}; echo $problem $n $m >> log"))
    assert outcome.code == 0
    return Path("log").read_text().splitlines(), outcome


def test_the_default_run(harness):
    sent, outcome = headers(harness, "")
    assert sent[:4] == ["tdp 0 0", "tdp 1 0", "tdp 2 0", "tdp 2 1"]
    assert len(sent) == 100
    assert (outcome.out, outcome.err) == ("passed: 100 graphs with up to 30 vertices\n", "")


def test_options_narrow_the_graphs(harness):
    sent, _ = headers(harness, "--class forest --connected --min-vertices 5 --calls 12")
    sizes = [list(map(int, line.split()[1:])) for line in sent]
    assert len(sizes) == 12 and all(n >= 5 and m == n - 1 for n, m in sizes)


def test_the_seed_decides(harness):
    runs = [headers(harness, f"--min-vertices 13 --calls 5 --seed {seed}")[0] for seed in (1, 1, 2)]
    assert runs[0] == runs[1] != runs[2]


def test_a_small_class_runs_out(harness):
    sent, outcome = headers(harness, "--max-vertices 2")
    assert len(sent) == 4 and "no more graphs" in outcome.err


def test_placeholders(harness):
    script = 'read line && exit 9; echo "$3" > seen; echo noise; cat "$1" > sent; echo "0 1" > "$2"'
    options = "--kind centered-coloring -p 3 --format graph6 --min-vertices 1 --max-vertices 1"
    outcome = harness(options, *shell(script, "{graph}", "{answer}", "p={p} {{p}} {q}"))
    assert outcome.code == 0
    assert (Path("seen").read_text(), Path("sent").read_text()) == ("p=3 {p} {q}\n", "@\n")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("", "--kind"),
        ("--kind centered-coloring", "needs -p"),
        ("--kind centered-coloring -p 0", "p must be"),
        (f"{FOREST} -p 2", "-p applies only"),
        (f"{FOREST} --max-width 2", "--max-width applies only"),
        (f"{FOREST} --calls 0", "at least 1"),
        (f"{FOREST} --timeout nan", "positive number"),
        (f"{FOREST} --treewidth 2", "--class partial-k-tree"),
        (f"{FOREST} --min-vertices 4 --max-vertices 3", "need 4 or more"),
        (f"{FOREST} --format edges --max-vertices 1", "nothing was tested"),
        (f"{FOREST} --format off --class any", "has none"),
        (f"{FOREST} --format triangles --class forest", "--class triangulation"),
        (f"{FOREST} --format planar_code --class surface", "--orientable"),
        (f"{FOREST} --pattern h", "has no pattern"),
        (f"{FOREST} --replay missing.gr", "missing.gr"),
        (f"{FOREST} --junit missing/report.xml", "cannot be written"),
        (f"{FOREST} --out file/failures", "no writable folder"),
        (f"{FOREST} stray", "stray"),
        ("--kind subgraph-embedding", "{pattern}"),
        ("--kind subgraph-embedding --pattern file", "file: line 1"),
        ("--kind cut-graph --format gr", "with an embedding"),
        ("--kind tripod-partition --class planar", "--class triangulation"),
    ],
)
def test_wrong_usage_makes_no_call(harness, write, options, cause):
    write("file", "p tw 1\n")
    harness(options, "touch", "called", "--json").assert_refused(cause)
    assert not Path("called").exists()


def test_programs_that_cannot_be_started(harness, run, write):
    harness(FOREST, "./missing").assert_refused("./missing: cannot be started")
    harness(FOREST, write("plain", "text")).assert_refused("cannot be started")
    harness(FOREST, "echo {p}").assert_refused("needs -p")
    run("certify", "test", *FOREST.split(), "true").assert_refused("after --")
    assert "cannot be started" in harness(f"{FOREST} --json", "./missing").json["error"]


def test_the_program_s_options_are_its_own(harness):
    outcome = harness(f"{FOREST} --calls 1", *shell(CHAIN, "--json", "--help", "--", "-p"))
    assert outcome.out == "passed: 1 graph with up to 0 vertices\n"


def test_earlier_failures_are_kept(harness):
    for code in (1, 2):
        harness(FOREST, *shell(f"echo {code} >&2; false"))
    saved = sorted(Path().glob("certify-failures/*/stderr.txt"))
    assert [file.read_text() for file in saved] == ["1\n", "2\n"]


def test_a_failure_that_cannot_be_saved_is_still_reported(harness):
    outcome = harness(FOREST, *shell("touch certify-failures; false"))
    assert outcome.code == 1 and "crash" in outcome.out and "cannot save" in outcome.err


def test_check_does_not_load_the_harness():
    files = [EXAMPLES / "grid.gr", EXAMPLES / "grid.td"]
    program = "import atexit, sys; atexit.register(lambda: print(*sys.modules))\n"
    program += "from certify.cli.main import main; main()"
    loaded = subprocess.check_output([sys.executable, "-c", program, "check", *files], text=True)
    assert "certify.cli.check" in loaded.split()
    assert not {"certify.testing", "networkx", "hypothesis"} & set(loaded.split())
