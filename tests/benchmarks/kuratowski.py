"""Finding a model of K5 or K3,3 on 100,000 vertices, against one planarity test."""

import argparse
import time
from random import Random

import networkx as nx

import reference
from tests.benchmarks.measuring import delaunay, print_targets
from tests.graphs import nonplanar_families, shuffled

SIZE = 100_000


def cpu_seconds(function, *arguments):
    start = time.process_time()
    function(*arguments)
    return time.process_time() - start


def rows(size):
    crossed = delaunay(size)
    crossed.add_edge(0, 1)
    for name, graph in {"Delaunay and an edge": crossed, **nonplanar_families(size)}.items():
        graph = shuffled(graph, Random(0))
        yardstick = cpu_seconds(nx.check_planarity, graph)
        yield (
            f"{name}: model / check_planarity",
            cpu_seconds(reference.kuratowski_minor, graph) / yardstick,
            10,
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, default=SIZE)
    print_targets(rows(parser.parse_args().vertices))


if __name__ == "__main__":
    main()
