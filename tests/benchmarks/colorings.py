"""Checking colorings that come without a proof, beside CONCUSS. Exits 1 if a target is missed.

Usage: python -m tests.benchmarks.colorings COLORINGS NY.gr.xz CONCUSS PYTHON2
"""

import argparse
import subprocess
import tempfile
import time
from pathlib import Path

from certify.formats.graphs.files import read_named_graph
from reference.improved.greedy import color_greedily
from tests.benchmarks.measuring import existing_file, measure, planarity_seconds, print_targets

_REPEATS = 5

# What concuss.py does with a coloring that it is given, without the counting that follows.
_PEER = """
import sys
from lib.graph.graphformats import load_graph
from lib.run_pipeline import coloring_from_file
graph, coloring, p = sys.argv[1:]
coloring_from_file(coloring, load_graph(graph), int(p), "config/default.cfg", False, True)
"""


def peer_seconds(checkout, python, graph, coloring, p):
    """A whole process, which fails if the peer rejects the coloring."""
    command = [python.absolute(), "-c", _PEER, graph.absolute(), coloring.absolute(), str(p)]
    start = time.perf_counter()
    subprocess.run(command, cwd=checkout, check=True)
    return time.perf_counter() - start


def concuss_rows(colorings, checkout, python):
    our_sum = their_sum = 0
    for coloring in colorings:
        name = coloring.name.split(".")[0]
        graph = coloring.with_name(f"{name}.txt")
        ours, theirs = [], []
        for _ in range(_REPEATS):  # in turns, so that a busy spell slows both
            ours.append(measure("certify", "check", graph, coloring, "-p", 4).seconds)
            theirs.append(peer_seconds(checkout, python, graph, coloring, 4))
        yield f"{name}, p = 4: check, seconds", min(ours), None
        yield f"{name}, p = 4: CONCUSS, seconds", min(theirs), None
        our_sum += min(ours)
        their_sum += min(theirs)
    yield "In sum: check, seconds", our_sum, None
    yield "In sum: CONCUSS, seconds", their_sum, None
    yield "In sum: check / CONCUSS", our_sum / their_sum, 0.2


def write_greedy_coloring(graph, p, path):
    named = read_named_graph(graph)
    neighbors = {vertex: set() for vertex in range(len(named.names))}
    for one, other in named.edges:
        neighbors[one].add(other)
        neighbors[other].add(one)
    colors = color_greedily(neighbors, p)
    path.write_text("".join(f"{name} {colors[v]}\n" for v, name in enumerate(named.names)))
    return path


def road_rows(graph, folder):
    coloring = write_greedy_coloring(graph, 3, folder / "roads.coloring")
    yardstick = planarity_seconds(graph, repeats=2)
    check = measure("certify", "check", graph, coloring, "-p", 3, repeats=2)
    yield "NY: check_planarity, seconds", yardstick, None
    yield "NY, p = 3: colors", check.facts["colors"], None
    yield "NY, p = 3: check, seconds", check.seconds, None
    yield "NY, p = 3: check / check_planarity", check.seconds / yardstick, 1


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("colorings", type=Path, help="a folder of NAME.txt and NAME.*.p4.coloring")
    parser.add_argument("roads", type=existing_file, help="the path of NY.gr.xz")
    parser.add_argument("concuss", type=Path, help="a checkout of TheoryInPractice/CONCUSS")
    parser.add_argument("python2", type=existing_file, help="the path of a Python 2.7")
    given = parser.parse_args()
    if not (colorings := sorted(given.colorings.glob("*.p4.coloring"))):
        parser.error(f"{given.colorings} has no *.p4.coloring")
    if not (given.concuss / "concuss.py").is_file():
        parser.error(f"{given.concuss} has no concuss.py")
    with tempfile.TemporaryDirectory() as folder:
        print_targets(
            concuss_rows(colorings, given.concuss, given.python2),
            road_rows(given.roads, Path(folder)),
        )


if __name__ == "__main__":
    main()
