"""How time and certificates grow with the graph. Usage: python -m tests.benchmarks.growth"""

import math
import tempfile
from pathlib import Path

import networkx as nx

from tests.benchmarks.measuring import delaunay, measure, planarity_seconds, write_pace
from tests.graphs import tube

SMALL, LARGE = 10_000, 90_000
FAMILIES = {
    "Delaunay": delaunay,
    "Square grid": lambda size: nx.grid_2d_graph(math.isqrt(size), math.isqrt(size)),
    "Tube of girth 3": lambda size: tube(size // 3),
    "Random tree": lambda size: nx.random_labeled_tree(size, seed=0),
    "Wheel": nx.wheel_graph,
}


def figures(graph, folder):
    path, written = write_pace(graph, folder / "g.gr"), folder / "c.json"
    partition = measure("centered", "partition", path, "-o", written)
    measure("certify", "check", path, written)
    size = written.stat().st_size
    color = measure("centered", "color", path, "-p", 3, "-o", written)
    colors = measure("certify", "check", path, written).facts["colors"]
    return [planarity_seconds(path), partition.seconds, color.seconds, size], colors


def main():
    print(f"Factors from {SMALL:,} to {LARGE:,} vertices\n")
    print("| Family | check_planarity | partition | color | Partition's bytes | Colors |")
    print("|---|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        for name, build in FAMILIES.items():
            small, few = figures(build(SMALL), Path(folder))
            large, many = figures(build(LARGE), Path(folder))
            factors = " | ".join(f"{b / a:.1f}" for a, b in zip(small, large, strict=True))
            print(f"| {name} | {factors} | {few:,} to {many:,} |", flush=True)


if __name__ == "__main__":
    main()
