"""Interruptions lose nothing and count nothing twice."""

import json
import os
import shutil
import signal
import subprocess
from pathlib import Path

import psutil
import pytest

from reference.search.folder import Folder
from tests.locations import COMMANDS, ROOT
from tests.reference.search.streams import (
    CONNECTED,
    UP_TO_FIVE,
    UP_TO_SIX,
    counted_so_far,
    graph6,
    histogram,
    minimum,
    saved,
    sparse6,
    wait_until,
)

OPTIONS = ["-p", "2", "--max-colors", "4", "--histogram", "--out", "out", "--json"]
FROZEN = ROOT / "tests" / "frozen" / "checkpoint-1"


def assert_whole(outcome, graphs):
    expected = [at for at, graph in enumerate(graphs, 1) if minimum(graph) > 4]
    assert outcome.json["complete"]
    assert outcome.json["facts"]["graphs"] == outcome.json["facts"]["settled"] == len(graphs)
    assert outcome.json["facts"]["counterexamples"] == len(expected)
    assert {int(key): n for key, n in outcome.json["histogram"].items()} == histogram(graphs)
    assert saved("out") == expected
    assert len(list(Path("out").iterdir())) == 2 * len(expected) + 2


@pytest.fixture
def search(run):
    def run_search(graphs, *options):
        return run("centered", "search", *OPTIONS, "--jobs", 1, *options, stdin=graph6(graphs))

    return run_search


@pytest.fixture
def start(run):
    """A real search, whose input stays open so that it cannot end by itself."""
    started = []

    def start_search(graphs, jobs):
        process = subprocess.Popen(
            [COMMANDS / "centered", "search", *OPTIONS, "--jobs", str(jobs)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            start_new_session=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        started.append(process)
        process.stdin.write(graph6(graphs))
        process.stdin.flush()
        return process

    yield start_search
    for process in started:
        process.kill()
        process.communicate()


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize("jobs", [1, 2])
def test_ctrl_c_and_then_kill(start, search, jobs):
    graphs = CONNECTED[:400]
    for how, code in [(signal.SIGINT, 130), (signal.SIGKILL, -9)]:
        before = counted_so_far("out")
        process = start(graphs[: 200 if how == signal.SIGINT else 390], jobs)
        wait_until(lambda before=before: counted_so_far("out") > before + 20)
        workers = psutil.Process(process.pid).children()
        (os.killpg if how == signal.SIGINT else os.kill)(process.pid, how)
        assert process.wait() == code
        assert b"Traceback" not in process.stderr.read()
        wait_until(lambda workers=workers: all(map(is_gone, workers)))
    before = counted_so_far("out")
    outcome = search(graphs)
    assert outcome.json["notes"] == [f"out: resumed after {before} graphs"]
    assert_whole(outcome, graphs)


def test_a_stalled_input_is_saved_and_the_folder_is_locked(start, search):
    start(UP_TO_FIVE, 2)
    wait_until(lambda: counted_so_far("out") == len(UP_TO_FIVE))
    assert "another search is running" in search(UP_TO_FIVE).json["error"]


def test_a_lost_worker_is_undecided(start, search):
    process = start(UP_TO_FIVE, 2)
    wait_until(lambda: counted_so_far("out") == len(UP_TO_FIVE))
    for worker in psutil.Process(process.pid).children():
        worker.kill()
    wait_until(lambda: all(map(is_gone, psutil.Process(process.pid).children())))
    printed, _ = process.communicate(graph6(UP_TO_SIX[31:]))
    assert process.returncode == 3
    assert "workers were lost after 31 graphs" in json.loads(printed)["error"]
    assert_whole(search(UP_TO_SIX), UP_TO_SIX)


@pytest.mark.parametrize("step", ["save", "write_checkpoint"])
@pytest.mark.parametrize("call", [1, 3])
def test_an_interruption_between_a_file_and_its_checkpoint(search, monkeypatch, step, call):
    original, calls = getattr(Folder, step), []

    def interrupted(*arguments):
        original(*arguments)
        calls.append(None)
        if len(calls) == call:
            raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(Folder, step, interrupted)
        assert search(UP_TO_SIX).code == 130
    assert_whole(search(UP_TO_SIX), UP_TO_SIX)


def test_a_cut_sparse6_line_gets_a_note_and_does_not_spoil_the_checkpoint(run):
    whole = sparse6(UP_TO_FIVE)
    cut = run("centered", "search", *OPTIONS, stdin=whole[:-1])
    assert "may have been cut short" in cut.err
    assert (cut.json["facts"]["graphs"], counted_so_far("out")) == (31, 30)
    outcome = run("centered", "search", *OPTIONS, stdin=whole)
    assert outcome.json["notes"] == ["out: resumed after 30 graphs"]
    assert saved("out") == [31]


def test_files_that_no_checkpoint_counts_are_dropped(search):
    search(UP_TO_FIVE, "--stop-after", 1)
    for name in ("counterexample-999.g6", f".{'0' * 32}.partial"):
        Path("out", name).touch()
    assert_whole(search(UP_TO_FIVE), UP_TO_FIVE)


def snapshot():
    return {file.name: file.read_bytes() for file in Path("out").iterdir()}


@pytest.mark.parametrize(
    ("graphs", "options", "cause"),
    [
        (UP_TO_FIVE[::-1], [], "different input"),
        ([*UP_TO_FIVE[:-1], UP_TO_FIVE[0]], [], "different input"),
        (UP_TO_FIVE[:-1], [], "counts 31 graphs, and standard input has only 30"),
        (UP_TO_FIVE, ["-p", 3], "p = 2, not 3"),
        (UP_TO_FIVE, ["--max-colors", 5], "max_colors = 4, not 5"),
        (UP_TO_FIVE, ["--planar"], "planar = False, not True"),
    ],
)
def test_another_search_is_refused_and_changes_nothing(search, graphs, options, cause):
    search(UP_TO_FIVE)
    before = snapshot()
    outcome = search(graphs, *options)
    assert outcome.code == 2
    assert cause in outcome.json["error"]
    assert snapshot() == before


def test_a_finished_search_repeats_its_summary_and_can_grow(search):
    first = search(UP_TO_FIVE)
    again = search(UP_TO_FIVE)
    assert (again.code, again.json["facts"]) == (1, first.json["facts"])
    grown = search(UP_TO_SIX)
    assert "has grown" in grown.err
    assert_whole(grown, UP_TO_SIX)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda text: text[:40], "Invalid JSON"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "format 1 only"),
        (lambda text: text.replace('"undecided": 0', '"undecided": 1'), "do not add up"),
        (None, "but no checkpoint"),
    ],
)
def test_a_damaged_checkpoint_is_refused(search, change, cause):
    search(UP_TO_FIVE)
    checkpoint = Path("out/checkpoint.json")
    checkpoint.write_text(change(checkpoint.read_text())) if change else checkpoint.unlink()
    before = snapshot()
    assert cause in search(UP_TO_FIVE).json["error"]
    assert snapshot() == before


def test_the_frozen_checkpoint_resumes(run):
    shutil.copytree(FROZEN / "out", "out")
    outcome = run("centered", "search", FROZEN / "graphs.g6", *OPTIONS, "--jobs", 1)
    assert outcome.json["notes"] == ["out: resumed after 31 graphs"]
    assert_whole(outcome, UP_TO_SIX[:60])
