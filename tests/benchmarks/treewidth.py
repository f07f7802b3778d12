"""Proving the treewidth of each graph in FOLDER/gr, beside the widths in FOLDER/td."""

import argparse
import json
import multiprocessing
import signal
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import certify
from certify.core.outcome import Budget, Undecided
from certify.exact.optimal_treewidth import narrow
from certify.formats.graphs.files import read_named_graph
from certify.question import core_graph
from tests.benchmarks.treedepth import FROZEN, limit, peak


class Outcome(NamedTuple):
    lower: int
    upper: int
    lines: int
    finding: float  # CPU seconds to read the graph, solve, and build and write the certificate
    checking: float  # to read both files and check
    megabytes: int


def _time_is_up(*_):
    signal.signal(signal.SIGXCPU, signal.SIG_IGN)
    raise Undecided


def attempt(path, seconds):
    """In a process of its own. Where the time runs out, both bounds are still checked."""
    limit(seconds)
    signal.signal(signal.SIGXCPU, _time_is_up)
    # Under such a limit, the process's clock moves only in ticks. The thread's stays exact.
    start, graph = time.thread_time(), read_named_graph(path, None)
    with suppress(Undecided):
        for each in narrow(core_graph(graph), Budget()):
            bounds = each
        signal.signal(signal.SIGXCPU, signal.SIG_IGN)
    envelope = {"format": 1, "kind": "minimum-treewidth", "vertices": graph.names}
    with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
        proof = bounds.proof()
        print(json.dumps({**envelope, **bounds.answer, "proof": proof}), file=file, flush=True)
        found = time.thread_time()
        report = certify.check(path, file.name)
        checked = time.thread_time()
    # Only the last condition may fail, and only if the bounds differ.
    gap = f"has width {bounds.upper}, but the proof's bound is only {bounds.lower}."
    if not (report.facts.get("minimum") == bounds.lower or gap in report.message):
        raise RuntimeError(f"{path}: {report}")
    times = found - start, checked - found
    return Outcome(bounds.lower, bounds.upper, len(proof["lines"]), *times, peak())


def published_width(graph, answer):
    """None if the file holds no decomposition of the graph."""
    with suppress(certify.InputError):
        return certify.check(graph, answer).facts.get("width")
    return None


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seconds", type=int, default=60, help="of CPU time for each graph")
    parser.add_argument("--least-vertices", type=int, default=0)
    parser.add_argument("--most-vertices", type=int, default=sys.maxsize)
    options = parser.parse_args()
    sizes = {p: len(read_named_graph(p, None).names) for p in options.folder.glob("gr/**/*.gr")}
    allowed = range(options.least_vertices, options.most_vertices + 1)
    if not (paths := sorted((sizes[p], p) for p in sizes if sizes[p] in allowed)):
        parser.error(f"{options.folder / 'gr'} has no such graphs")
    certify.check(FROZEN / "graph.edges", FROZEN / "least-width.json")  # imports are not timed

    print("| Graph | Vertices | Lower | Upper | .td | Lines | Finding | Checking | MB |")
    print("|---" + "|--:" * 8 + "|")
    seconds, proved, slower = options.seconds, 0, 0
    for size, path in paths:
        with multiprocessing.get_context("fork").Pool(1) as pool:
            found = pool.apply(attempt, (path, seconds))
        name = path.relative_to(options.folder / "gr")
        width = published_width(path, options.folder / "td" / name.with_suffix(".td"))
        if width is not None and width < found.lower:
            raise RuntimeError(f"{path}: a decomposition is narrower than the proof allows")
        proved += found.lower == found.upper and found.finding <= seconds
        slower += found.checking > found.finding
        cells = [path.stem, size, found.lower, found.upper, width, found.lines]
        cells += [f"{found.finding:.4f}", f"{found.checking:.4f}", found.megabytes]
        print("|", " | ".join(map(str, cells)), "|", flush=True)
    print(f"\nProved: {proved} of {len(paths)}. Checking took longer than finding: {slower}.")
    sys.exit(proved < len(paths) or slower > 0)


if __name__ == "__main__":
    main()
