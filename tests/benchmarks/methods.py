"""The colors and the time of each method of `centered color`, with each result checked.

Usage: python -m tests.benchmarks.methods NY.gr.xz
"""

import argparse
import tempfile
from pathlib import Path

from tests.benchmarks.measuring import delaunay, existing_file, measure, write_pace

_METHODS = ["paper", "product", "product --fast", "greedy --effort 0", "greedy"]


def print_rows(name, graph, written, methods):
    for method in methods:
        options = ["-p", 3, "--method", *method.split(), "-o", written]
        color = measure("centered", "color", graph, *options)
        check = measure("certify", "check", graph, written, "-p", 3)
        figures = f"{check.facts['colors']:,} | {color.seconds:.1f} | {check.seconds:.1f}"
        print(f"| {name} | `{method}` | {figures} |", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("roads", type=existing_file, help="the path of NY.gr.xz")
    roads = parser.parse_args().roads
    print(
        "| Graph | `--method` | Colors | Color, seconds | Check, seconds |\n|---|---|--:|--:|--:|"
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        points = write_pace(delaunay(10_000), folder / "delaunay.gr")
        print_rows("Delaunay", points, folder / "c.json", _METHODS)
        print_rows("NY", roads, folder / "c.json", _METHODS[1:])  # `targets` has the paper's


if __name__ == "__main__":
    main()
