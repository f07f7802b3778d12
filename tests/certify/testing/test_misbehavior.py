"""Crashes, hangs and floods, and what the harness leaves behind."""

import os
import signal
import subprocess
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest

from certify.testing.harness.process import run_program
from tests.certify.testing.programs import CHAIN, EXAMPLE, FOREST, shell
from tests.locations import COMMANDS


@pytest.fixture
def lifeline(tmp_path):
    """A FIFO that the program opens. Reading it ends only when the last writer has died."""
    os.mkfifo(path := tmp_path / "lifeline")
    with os.fdopen(os.open(path, os.O_RDONLY | os.O_NONBLOCK), "rb") as stream:
        os.set_blocking(stream.fileno(), True)
        yield stream


@pytest.mark.parametrize("fault", ["crash", "flood"])
def test_the_example_s_faults_shrink_to_a_star(harness, run, fault):
    outcome = harness(f"{FOREST} --json --max-output 10000 --min-vertices 6", *EXAMPLE, fault)
    failure = outcome.json["failure"]
    assert (outcome.code, failure["type"], failure["vertices"], failure["edges"]) == (
        1,
        fault,
        6,
        5,
    )
    assert f"{fault}: {failure['message']}" in run(*failure["replay"]).out


def test_a_hang_is_shrunk_and_replayed(harness, run):
    # It hangs on every graph, so that a busy machine cannot change the outcome.
    options = f"{FOREST} --json --timeout 0.05 --class triangulation --min-vertices 6"
    failure = harness(options, "sleep", 600).json["failure"]
    assert (failure["type"], failure["vertices"]) == ("hang", 6)
    assert "hang: the program did not end within 0.05 s" in run(*failure["replay"]).out


@pytest.mark.parametrize(
    ("script", "message"),
    [
        (f"{CHAIN}; exit 7", "crash: the program exited with code 7"),
        (f"{CHAIN}; kill -KILL $$", "crash: the program was ended by signal SIGKILL"),
        ("yes", "flood: the program wrote more than 1000 bytes to standard output"),
        ("yes >&2", "flood: the program wrote more than 1000 bytes to standard error"),
        (f"{CHAIN}; yes | head -c 1001 >&2", "flood: "),
        ("yes | head -c 1001 > {answer}; sleep 600", "1000 bytes to the answer file"),
        ("true {answer}", "unreadable: the program wrote no file at {answer}"),
    ],
)
def test_failures(harness, script, message):
    outcome = harness(f"{FOREST} --max-output 1000", *shell(script))
    assert outcome.code == 1 and message in outcome.out
    assert all(file.stat().st_size <= 1000 for file in Path().glob("certify-failures/*/*.txt"))


def test_a_hang_with_closed_outputs(harness):
    assert "hang: " in harness(f"{FOREST} --timeout 0.1", *shell("exec >&- 2>&-; sleep 600")).out


def test_a_child_that_holds_the_pipes_is_killed(harness, lifeline):
    outcome = harness(f"{FOREST} --calls 2", *shell(f"exec 3> lifeline; sleep 600 & {CHAIN}"))
    assert outcome.code == 0
    assert lifeline.read() == b""


def test_a_child_that_left_the_group_does_not_hold_us_up(harness):
    leave = "import os, time\nif pid := os.fork():\n print(pid, file=open('pid', 'w'))\n"
    leave += " while os.getpgid(pid) != pid: time.sleep(0.01)\n print(0)\n"
    leave += "else:\n os.setsid(); time.sleep(600)"
    try:
        assert harness(f"{FOREST} --calls 1", *EXAMPLE[:-1], "-c", leave).code == 0
    finally:
        os.kill(int(Path("pid").read_text()), signal.SIGKILL)


def test_input_that_is_never_read(tmp_path, write):
    run = run_program(["echo", "done"], write("big", bytes(2**21)), tmp_path / "answer", 300, 100)
    assert run[:4] == (0, b"done\n", b"", None)


def test_a_cancelled_run_takes_the_program_along(tmp_path, lifeline):
    script = "exec 3> lifeline; sleep 600 & touch started; wait"
    command = [COMMANDS / "certify", "test", *FOREST.split(), "--timeout", "300", "--"]
    with subprocess.Popen([*command, *shell(script)], cwd=tmp_path) as process:
        while process.poll() is None and not (tmp_path / "started").exists():
            time.sleep(0.02)
        process.terminate()
    assert process.returncode == 130
    assert lifeline.read() == b""


def test_the_saved_script_replays_any_arguments(harness):
    words = ["it's", 'a "b"', "$HOME; *", "two\nlines", "", "--json", "\udcff"]
    outcome = harness(f"{FOREST} --out=-odd", *shell('printf "<%s>" "$@" >> seen; exit 5', *words))
    seen = Path("seen").read_bytes()
    assert seen == os.fsencode("".join(f"<{word}>" for word in words))
    environment = {**os.environ, "PATH": f"{COMMANDS}{os.pathsep}{os.environ['PATH']}"}
    shown = outcome.out.splitlines()[-1]
    replayed = subprocess.run(["sh", "-c", shown], env=environment, capture_output=True)
    assert replayed.returncode == 1 and b"exited with code 5" in replayed.stdout
    assert Path("seen").read_bytes() == seen * 2


def test_junit_is_well_formed_whatever_the_output(harness):
    noise = r"\0\1\33[31m<&]]>\377\357\277\277"
    script = f"{CHAIN}; [ $n -lt 2 ] || {{ printf '{noise}'; printf '{noise}' >&2; exit 1; }}"
    outcome = harness(f"{FOREST} --junit report.xml", *shell(script))
    [suite] = ElementTree.parse("report.xml").getroot()
    assert (suite.get("tests"), suite.get("failures"), len(suite)) == ("3", "1", 3)
    assert [len(case) for case in suite] == [0, 0, 3]
    assert suite[2].find("failure").get("type") == "crash"
    assert "--replay" in suite[2].find("failure").text
    assert suite[2].find("system-err").text == r"\x00\x01\x1b[31m<&]]>\xff\uffff"
    assert "\x1b" not in outcome.out
