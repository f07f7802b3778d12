"""certify-verified beside PACE's own checkers. Exits 1 if a target is missed.

Usage: python -m tests.benchmarks.verified CERTIFY_VERIFIED TD_VALIDATE TREEDEPTH_VERIFIER
                                           [--road NY.gr.xz]

The last two arguments are the binaries of holgerdell/td-validate and of PACE 2020's verify.cpp.
With --road, it also checks that graph's coloring beside `certify check`.
"""

import argparse
import lzma
import multiprocessing
import tempfile
from pathlib import Path

from tests.benchmarks.pace import CHECK, binary, in_turns, run, write_three_tree
from tests.locations import COMMANDS


def compared(name, commands, repeats, time_limit, memory_limit=None):
    ours, peer = in_turns(commands, repeats)
    for unit, one, other, limit in [
        ("CPU s", ours.cpu_seconds, peer.cpu_seconds, time_limit),
        ("MiB", ours.mebibytes, peer.mebibytes, memory_limit),
    ]:
        yield f"{name}, certify-verified: {unit}", one, None
        yield f"{name}, peer: {unit}", other, None
        yield f"{name}, ratio of {unit}", one / other, limit


def measured_rows(folder, options):
    files = [folder / "tw.gr", folder / "answer.td"]
    commands = [[options.program, *files], [options.td_validate, *files]]
    yield from compared(".td", commands, options.repeats, 0.25, 2)
    files = [folder / "tdp.gr", folder / "answer.tree"]
    commands = [[options.program, *files], [options.verifier, *files]]
    yield from compared(".tree", commands, options.repeats, 2)
    if options.road:
        yield from coloring_rows(folder, options)


def coloring_rows(folder, options):
    files = graph, certificate = [folder / "road.gr", folder / "coloring.json"]
    graph.write_bytes(lzma.decompress(options.road.read_bytes()))
    run([COMMANDS / "centered", "color", graph, "-p", "3", "-o", certificate])
    commands = [[options.program, *files], [*CHECK, *files]]
    yield from compared("Coloring", commands, options.repeats, 1)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("program", "td_validate", "verifier"):
        parser.add_argument(name, type=binary)
    parser.add_argument("--vertices", type=int, default=10**6, help="the targets are for 10^6")
    parser.add_argument("--road", type=Path)
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    if options.road and not options.road.is_file():
        parser.error(f"{options.road} is no file")
    # This process stays small until it has measured, for the reason that pace.py gives.
    with tempfile.TemporaryDirectory() as name:
        with multiprocessing.Pool(1) as pool:
            pool.apply(write_three_tree, (Path(name), options.vertices))
        rows = list(measured_rows(Path(name), options))
    from tests.benchmarks.measuring import print_targets

    print_targets(rows)


if __name__ == "__main__":
    main()
