"""Tripods of Delaunay triangulations, beside lhp and fatripar. Exits 1 if a target is missed.

Usage: python -m tests.benchmarks.tripods LHP.py TRIPOD_DEMO [--vertices N] [--repeats R]
"""

import argparse
import multiprocessing
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.pace import CHECK, binary, in_turns
from tests.locations import COMMANDS

_MEGABYTES = 2**20 / 1e6  # in a mebibyte


def write_triangulation(folder, size):
    """Seeded random points inside one large triangle, in the formats of both peers."""
    import numpy
    from scipy.spatial import Delaunay

    corners = [[-10, -10], [11, -10], [0.5, 11]]
    points = numpy.vstack([corners, numpy.random.default_rng(0).random((size - 3, 2))])
    faces = [[0, 2, 1], *Delaunay(points).simplices.tolist()]
    rows = "".join(f"{a} {b} {c}\n" for a, b, c in faces)
    (folder / f"{size}.in").write_text(f"{len(faces)}\n{rows}")
    face_of = {(face[j - 1], face[j]): at for at, face in enumerate(faces) for j in range(3)}
    rows = "".join(
        f"{a} {b} {c} {face_of[b, a]} {face_of[c, b]} {face_of[a, c]}\n" for a, b, c in faces
    )
    (folder / f"{size}.fatripar").write_text(f"{size}\n{rows}")


def our_commands(faces, method, *bounds):
    written = faces.with_suffix(".json")
    return [
        [COMMANDS / "centered", "partition", faces, "--method", method, "-o", written],
        [*CHECK, faces, written, *bounds],
    ]


def measured_rows(folder, size, lhp, fatripar, repeats):
    bounds = ["--max-width", "3", "--max-layered-width", "3"]
    commands = []
    for each in (size, 10 * size):
        commands += our_commands(folder / f"{each}.in", "tripods", *bounds)
        commands.append([fatripar, folder / f"{each}.fatripar"])
    commands.append(
        ["sh", "-c", 'exec "$0" "$1" < "$2"', sys.executable, lhp, folder / f"{size}.in"]
    )
    commands += our_commands(folder / f"{size}.in", "vertical", "--max-width", "6")
    *runs, peer, vertical, vertical_check = in_turns(commands, repeats)

    totals = []
    for count, (made, checked, compiled) in [(size, runs[:3]), (10 * size, runs[3:])]:
        seconds, peak = made.seconds + checked.seconds, max(made.mebibytes, checked.mebibytes)
        totals.append((seconds, peak * _MEGABYTES))
        yield f"{count:,}: partition, seconds", made.seconds, None
        yield f"{count:,}: check, seconds", checked.seconds, None
        yield f"{count:,}: peak MB", peak * _MEGABYTES, 4000
        yield f"{count:,}: fatripar, seconds", compiled.seconds, None
        yield f"{count:,}: time / fatripar's", seconds / compiled.seconds, None
        yield f"{count:,}: memory / fatripar's", peak / compiled.mebibytes, None
    (seconds, megabytes), (large_seconds, _) = totals
    yield "lhp, seconds", peer.seconds, None
    yield "lhp, peak MB", peer.mebibytes * _MEGABYTES, None
    yield "Time / lhp's", seconds / peer.seconds, 0.5
    yield "Memory / lhp's", megabytes / (peer.mebibytes * _MEGABYTES), 0.5
    yield "Time for ten times the points", large_seconds / seconds, 15
    yield (
        f"{size:,}: vertical with its check, seconds",
        vertical.seconds + vertical_check.seconds,
        None,
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lhp", type=Path, help="lhp.py of patmorin/lhp")
    parser.add_argument("fatripar", type=binary, help="tripod_demo of patmorin/fatripar")
    parser.add_argument("--vertices", type=int, default=10**5, help="the targets are for 10^5")
    parser.add_argument("--repeats", type=int, default=3)
    given = parser.parse_args()
    if not given.lhp.is_file():
        parser.error(f"{given.lhp} is no file")
    # A child's peak memory starts at its parent's size, so this process stays small.
    with tempfile.TemporaryDirectory() as name:
        folder, size = Path(name), given.vertices
        with multiprocessing.Pool(1) as pool:
            pool.starmap(write_triangulation, [(folder, size), (folder, 10 * size)])
        rows = list(measured_rows(folder, size, given.lhp, given.fatripar, given.repeats))
    from tests.benchmarks.measuring import print_targets

    print_targets(rows)


if __name__ == "__main__":
    main()
