"""Timing whole commands, and networkx.check_planarity as the yardstick."""

import argparse
import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import networkx as nx
import numpy
from scipy.spatial import Delaunay

from tests.locations import COMMANDS

_PLANARITY = """
import sys, time, networkx, certify
graph = networkx.convert_node_labels_to_integers(certify.read_graph(sys.argv[1]))
start = time.perf_counter()
networkx.check_planarity(graph)
print(time.perf_counter() - start)
"""


@dataclass
class Measured:
    seconds: float
    megabytes: float
    facts: dict


def measure(program, *arguments, repeats=1):
    """The quickest of `repeats` whole processes: start-up, reading and writing included."""
    command = [COMMANDS / program, *map(str, arguments), "--json"]
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        ) as process:
            printed = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if status != 0:
            raise RuntimeError(f"{command} failed: {printed}")
        peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        runs.append(Measured(seconds, peak_bytes / 1e6, json.loads(printed)["facts"]))
    return min(runs, key=lambda run: run.seconds)


def planarity_seconds(path, repeats=1):
    """The call alone, on integer vertices, in a fresh process with Python's default settings."""
    command = [sys.executable, "-W", "ignore", "-c", _PLANARITY, path]
    return min(float(subprocess.check_output(command)) for _ in range(repeats))


def existing_file(name):
    if not Path(name).is_file():
        raise argparse.ArgumentTypeError(f"{name} is no file")
    return Path(name)


def print_targets(*tables):
    """Print rows of (name, value, limit or None), and exit 1 if a value reaches its limit."""
    missed = False
    print("| Figure | Measured | Target |\n|---|--:|--:|")
    for name, value, limit in chain(*tables):
        misses = limit is not None and bool(value >= limit)
        missed |= misses
        shown = f"{value:,.0f}" if value >= 100 else f"{value:.2f}"
        target = "" if limit is None else f"< {limit:,}" + " MISSED" * misses
        print(f"| {name} | {shown} | {target} |", flush=True)
    sys.exit(missed)


def delaunay(size):
    graph = nx.empty_graph(size)
    for triangle in Delaunay(numpy.random.default_rng(0).random((size, 2))).simplices.tolist():
        nx.add_cycle(graph, triangle)
    return graph


def write_pace(graph, path):
    numbered = nx.convert_node_labels_to_integers(graph, 1)
    edges = "".join(f"{u} {v}\n" for u, v in numbered.edges)
    path.write_text(f"p tw {len(graph)} {graph.number_of_edges()}\n{edges}")
    return path
