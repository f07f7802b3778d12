"""The largest minimum over planar and over outerplanar graphs, as far as the time allows.

Usage: python -m tests.benchmarks.largest PLANTRI [--minutes 60]

Adding edges never lowers the minimum, so the maximal graphs of a class suffice. One more vertex
raises it by at most 1, so one counterexample to the last size's value settles a size.
"""

import argparse
import json
import subprocess
import tempfile
import time
from dataclasses import dataclass, field

from tests.benchmarks.measuring import existing_file
from tests.locations import COMMANDS

_GROWTH = 5  # of the time from one size to the next, until two searches show it


def plantri_arguments(graph_class, size):
    """Triangulations of the sphere, or of a polygon without inner vertices."""
    polygon = [f"-P{size}", "-c2", "-m2"] if graph_class == "outerplanar" else []
    return ["-g", *polygon, str(size)]


@dataclass
class Row:
    graph_class: str
    p: int
    largest: dict = field(default_factory=lambda: {3: 3})  # the triangle
    whole_searches: list = field(default_factory=lambda: [0.0])  # their seconds

    def expected_seconds(self):
        *earlier, last = self.whole_searches
        return last * (max(last / earlier[-1], 2) if earlier and earlier[-1] > 5 else _GROWTH)

    def extend(self, plantri, seconds):
        """Settle the next size. False if that takes longer, or leaves a graph undecided."""
        size, known = max(self.largest) + 1, max(self.largest.values())
        start = time.monotonic()
        generate = [plantri.absolute(), *plantri_arguments(self.graph_class, size)]
        if (facts := search(generate, self.p, known, seconds)) is None:
            return False
        if not facts["counterexamples"] and facts["undecided"]:
            return False
        self.largest[size] = known + facts["counterexamples"]
        spent = time.monotonic() - start
        if not facts["counterexamples"]:
            self.whole_searches.append(spent)
        print(
            f"{self.graph_class}, p = {self.p}, {size} vertices: {self.largest[size]} colors; "
            f"{facts['graphs']} graphs in {spent:.0f} s",
            flush=True,
        )
        return True


def search(generate, p, max_colors, seconds):
    with (
        tempfile.TemporaryDirectory() as out,
        subprocess.Popen(generate, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as source,
    ):
        options = ["-p", p, "--max-colors", max_colors, "--stop-after", 1, "--out", out, "--json"]
        command = [COMMANDS / "centered", "search", "-", *map(str, options)]
        with subprocess.Popen(command, stdin=source.stdout, stdout=subprocess.PIPE) as process:
            try:
                printed = json.loads(process.communicate(timeout=seconds)[0])
            except subprocess.TimeoutExpired:
                process.kill()  # a background job ignores SIGINT
                process.communicate()
                return None
        if "error" in printed or (printed["complete"] and source.wait() != 0):
            raise RuntimeError(f"{generate} | {command} failed: {printed}")
        return printed["facts"]


def print_table(rows):
    sizes = range(4, max(max(row.largest) for row in rows) + 1)
    print(f"\n| Class | p | {' | '.join(map(str, sizes))} |\n|---|--:|{'--:|' * len(sizes)}")
    for row in rows:
        cells = " | ".join(str(row.largest.get(size, "")) for size in sizes)
        print(f"| {row.graph_class.capitalize()} | {row.p} | {cells} |")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plantri", type=existing_file, help="the path of the program plantri")
    parser.add_argument("--minutes", type=float, default=60)
    given = parser.parse_args()
    end = time.monotonic() + 60 * given.minutes
    rows = [Row(name, p) for name in ("planar", "outerplanar") for p in (2, 3, 4)]
    growing = list(rows)
    while growing and (left := end - time.monotonic()) > 0:
        row = min(growing, key=Row.expected_seconds)
        if not row.extend(given.plantri, left):
            growing.remove(row)
    print_table(rows)


if __name__ == "__main__":
    main()
