"""Greedy colorings beside CONCUSS's, in colors and time. Exits 1 if a target is missed.

Usage: python -m tests.benchmarks.greedy COLORINGS CONCUSS PYTHON2
"""

import argparse
import configparser
import re
import subprocess
import tempfile
import time
from pathlib import Path

from tests.benchmarks.measuring import existing_file, measure, print_targets

_NAME = re.compile(r"(?P<graph>.+)\.concuss(?P<noopt>-noopt)?\.p(?P<p>\d+)\.coloring")
_MOST_COLORS_ABOVE = 2
_OUR_SUM, _STORED_SUM = 255, 286  # on other rows, the target keeps this ratio

# The first stage of concuss.py, which writes no file.
_PEER = """
import sys
from lib.graph.graphformats import load_graph
from lib.run_pipeline import p_centered_coloring
graph, p, config = sys.argv[1:]
print(len(p_centered_coloring(load_graph(graph), int(p), config, False, False)))
"""


def write_config(checkout, is_optimized, path):
    config = configparser.ConfigParser()
    config.read_string((checkout / "config" / "default.cfg").read_text())
    if not is_optimized:
        config.remove_option("color", "optimization")
    with path.open("w") as file:
        config.write(file)
    return path


def run_peer(checkout, python, graph, p, config):
    """The colors and seconds of a whole process. -B keeps bytecode out of the checkout."""
    command = [python.absolute(), "-B", "-c", _PEER, graph.absolute(), p, config]
    start = time.perf_counter()
    printed = subprocess.check_output(command, cwd=checkout)
    return int(printed.split()[-1]), time.perf_counter() - start


def rows(colorings, checkout, python, folder):
    our_colors = stored_colors = our_seconds = their_seconds = 0
    for coloring in colorings:
        name, noopt, p = _NAME.fullmatch(coloring.name).groups()
        graph, certificate = coloring.with_name(f"{name}.txt"), folder / "greedy.json"
        stored = int(coloring.read_text().split()[0])
        config = write_config(checkout, not noopt, folder / "concuss.cfg")
        peer_colors, peer_seconds = run_peer(checkout, python, graph, p, config)
        ours = measure("centered", "color", graph, "-p", p, "--method", "greedy", "-o", certificate)
        colors = measure("certify", "check", graph, certificate, "-p", p).facts["colors"]
        row = f"{name}, p = {p}"
        yield f"{row}: greedy, colors", colors, stored + _MOST_COLORS_ABOVE + 1
        yield f"{row}: CONCUSS, colors stored", stored, None
        yield f"{row}: CONCUSS, colors now", peer_colors, None
        yield f"{row}: greedy, seconds", ours.seconds, None
        yield f"{row}: CONCUSS{' without its optimizer' * bool(noopt)}, seconds", peer_seconds, None
        our_colors += colors
        stored_colors += stored
        our_seconds += ours.seconds
        their_seconds += peer_seconds
    yield "In sum: greedy, colors", our_colors, stored_colors * _OUR_SUM // _STORED_SUM + 1
    yield "In sum: CONCUSS, colors stored", stored_colors, None
    yield "In sum: greedy, seconds", our_seconds, None
    yield "In sum: CONCUSS, seconds", their_seconds, None
    yield "In sum: greedy / CONCUSS, seconds", our_seconds / their_seconds, 1


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "colorings", type=Path, help="a folder of NAME.txt and NAME.concuss[-noopt].pP.coloring"
    )
    parser.add_argument("concuss", type=Path, help="a checkout of TheoryInPractice/CONCUSS")
    parser.add_argument("python2", type=existing_file, help="the path of a Python 2.7")
    given = parser.parse_args()
    colorings = sorted(path for path in given.colorings.glob("*") if _NAME.fullmatch(path.name))
    if not colorings:
        parser.error(f"{given.colorings} has no *.concuss.pP.coloring")
    if not (given.concuss / "concuss.py").is_file():
        parser.error(f"{given.concuss} has no concuss.py")
    with tempfile.TemporaryDirectory() as folder:
        print_targets(rows(colorings, given.concuss, given.python2, Path(folder)))


if __name__ == "__main__":
    main()
