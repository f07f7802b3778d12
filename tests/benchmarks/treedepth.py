"""Proving the treedepth of PACE 2020's graphs in FOLDER/exact, beside FOLDER/exact.csv."""

import argparse
import csv
import json
import resource
import signal
import subprocess
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

import certify
from certify.core.outcome import Budget, Undecided
from certify.exact.optimal_treedepth import narrow
from certify.formats.graphs.files import read_named_graph
from certify.question import core_graph
from tests.locations import ROOT

FROZEN = ROOT / "tests" / "frozen" / "format-1"
TARGETS = {50: 45, 100: 65}  # of the first so many graphs, how many must be proved


class Attempt(NamedTuple):
    lower: int
    upper: int
    peak: int  # megabytes, before the check
    finding: float | None = None  # seconds to read the graph, solve, and write the certificate
    checking: float | None = None  # to read both files and check
    size: float | None = None  # of the certificate, in megabytes


def limit(seconds):
    """SIGXCPU comes after this much CPU time, however busy the machine is."""
    for which, most in [(resource.RLIMIT_CPU, seconds), (resource.RLIMIT_AS, 4 * 10**9)]:
        resource.setrlimit(which, (most, resource.getrlimit(which)[1]))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def peak():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1000


def attempt(path, seconds):
    """It needs a process of its own."""

    def stop(*_):
        raise Undecided

    limit(seconds)
    signal.signal(signal.SIGXCPU, stop)
    # Under a limit on CPU time, the clock of the process moves only every few milliseconds.
    start, graph = time.thread_time(), read_named_graph(path, None)
    with tempfile.NamedTemporaryFile(suffix=".json") as file:
        try:
            for each in narrow(core_graph(graph), Budget()):
                bounds = each
            fields = {"format": 1, "kind": "minimum-treedepth", "vertices": graph.names}
            text = json.dumps(fields | bounds.answer | {"proof": bounds.proof()}, separators=",:")
            size = Path(file.name).write_text(text)
        except (Undecided, MemoryError):
            return Attempt(bounds.lower, bounds.upper, peak())
        finally:
            signal.signal(signal.SIGXCPU, signal.SIG_IGN)
        found, megabytes = time.thread_time(), peak()
        if (report := certify.check(path, file.name)).facts.get("minimum") != bounds.upper:
            raise RuntimeError(f"{path}: {report}")
        checking = time.thread_time() - found
    return Attempt(bounds.lower, bounds.upper, megabytes, found - start, checking, size / 1e6)


def ask_peer(peer, path, seconds):
    """Its depth and its CPU time, or None twice. It takes no comments, and ends in `Depth D`."""
    graph = b"".join(line for line in path.read_bytes().splitlines(True) if line[:1] != b"c")
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    run = subprocess.run(peer, input=graph, capture_output=True, preexec_fn=partial(limit, seconds))
    if run.returncode == -signal.SIGXCPU:
        return None, None
    run.check_returncode()
    spent = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before
    return int(run.stdout.split()[-1]), spent


def print_row(*cells):
    shown = ("" if c is None else f"{c:.4f}" if isinstance(c, float) else str(c) for c in cells)
    print("|", " | ".join(shown), "|", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("peer", type=Path, nargs="?", help="jamestrimble/treedepth-solver's solve")
    parser.add_argument("--seconds", type=int, default=60, help="of CPU time for each graph")
    parser.add_argument("--peer-seconds", type=int, default=60)
    options = parser.parse_args()
    with (options.folder / "exact.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))[: max(TARGETS)]
    certify.check(FROZEN / "graph.edges", FROZEN / "least-depth.json")  # so imports are not timed

    print_row("graph", "published", *Attempt._fields, "peer's depth", "peer's time")
    print_row(*["--:"] * (4 + len(Attempt._fields)))
    ours, theirs, slower = [], [], 0
    for row in rows:
        path = options.folder / "exact" / f"{row['exact filename']}.gr"
        with ProcessPoolExecutor(1, get_context("fork")) as pool:
            found = pool.submit(attempt, path, options.seconds).result()
        depth = spent = None
        if options.peer:
            depth, spent = ask_peer(options.peer.resolve(), path, options.peer_seconds)
        print_row(path.stem, row["exact depth"], *found, depth, spent)
        for other in filter(None, [row["exact depth"], depth]):
            if not found.lower <= int(other) <= found.upper:
                raise RuntimeError(f"{path}: the depth {other} is outside our bounds")
        ours.append(found.finding is not None)
        theirs.append(depth is not None)
        slower += ours[-1] and found.checking > found.finding

    print(f"\nChecking took longer than finding on {slower} graphs.")
    for first, target in TARGETS.items():
        peer = f"; the peer solved {sum(theirs[:first])}" if options.peer else ""
        print(f"Proved {sum(ours[:first])} of the first {first}, with the target {target}{peer}.")
    raise SystemExit(slower > 0 or any(sum(ours[:n]) < target for n, target in TARGETS.items()))


if __name__ == "__main__":
    main()
