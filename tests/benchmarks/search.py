"""`centered search` beside one z3 call for each graph. Exits 1 if a target is missed.

Usage: python -m tests.benchmarks.search GRAPHS.g6
"""

import argparse
import json
import os
import random
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations, count
from pathlib import Path
from statistics import median

import networkx as nx
import numpy
import z3

from tests.benchmarks.measuring import existing_file, print_targets
from tests.locations import COMMANDS

_P = 3
_SAMPLE = 200
_ROUNDS = 5
_CORES = sorted(os.sched_getaffinity(0))[:2] if hasattr(os, "sched_getaffinity") else []


def plain_formula(graph, color_count):
    """The definition over all connected sets. As text, since z3's Python terms are far slower."""
    palette = range(color_count)
    lines = [f"(declare-const x{v}_{c} Bool)" for v in graph for c in palette]
    lines += [f"(assert (or {' '.join(f'x{v}_{c}' for c in palette)}))" for v in graph]
    for u, v in combinations(graph, 2):
        clashes = " ".join(f"(and x{u}_{c} x{v}_{c})" for c in palette)
        lines.append(f"(define-const apart{u}_{v} Bool (not (or {clashes})))")
    for v in graph:
        lines += [f"(assert ((_ at-most 1) {' '.join(f'x{v}_{c}' for c in palette)}))"]
    for members in connected_sets(graph):
        ways = [
            f"(and {' '.join(f'apart{min(u, v)}_{max(u, v)}' for u in members if u != v)})"
            for v in members
        ]
        if len(members) >= 2 * (_P + 1):
            present = (f"(or {' '.join(f'x{v}_{c}' for v in members)})" for c in palette)
            ways.append(f"((_ at-least {_P + 1}) {' '.join(present)})")
        lines.append(f"(assert (or {' '.join(ways)}))")
    return "\n".join(lines)


def connected_sets(graph):
    around = {v: set(graph[v]) for v in graph}
    level = set(map(frozenset, graph.edges))
    while level:
        yield from level
        level = {each | {u} for each in level for v in each for u in around[v] - each}


def plain_call(line, color_count):
    """Whether so many colors suffice, and the seconds that z3 alone takes to read and solve."""
    formula = plain_formula(nx.from_graph6_bytes(line), color_count)
    start = time.perf_counter()
    solver = z3.SolverFor("QF_FD")
    solver.from_string(formula)
    return solver.check() == z3.sat, time.perf_counter() - start


def search(graphs, bound, cores, *options):
    """A whole process on these cores. Gives its seconds, facts and counterexamples."""
    pinned = ["taskset", "--cpu-list", ",".join(map(str, cores))]
    with tempfile.TemporaryDirectory() as out:
        arguments = ["search", graphs, "-p", _P, "--max-colors", bound, "--out", out, *options]
        start = time.perf_counter()
        done = subprocess.run(
            [*pinned, COMMANDS / "centered", *map(str, arguments), "--json"],
            stdout=subprocess.PIPE,
        )
        seconds = time.perf_counter() - start
        found = {file.read_bytes().strip() for file in Path(out).glob("counterexample-*.g6")}
    if done.returncode not in (0, 1) or (facts := json.loads(done.stdout)["facts"])["undecided"]:
        raise RuntimeError(f"the search failed: {done.stdout}")
    return seconds, facts, found


def rows(graphs, folder):
    lines = graphs.read_bytes().split()
    most = len(lines) // 100
    bound = next(
        bound
        for bound in count(1)
        if search(graphs, bound, _CORES, "--stop-after", most + 1)[1]["counterexamples"] <= most
    )
    sample = random.Random(0).sample(lines, min(_SAMPLE, len(lines)))
    halves = [folder / "even.g6", folder / "odd.g6"]
    for start, half in enumerate(halves):
        half.write_bytes(b"".join(line + b"\n" for line in lines[start::2]))

    rounds = []
    for _ in range(_ROUNDS):  # the machine's speed drifts, so ratios are taken within a round
        answers, times = zip(*(plain_call(line, bound) for line in sample), strict=True)
        plain = sum(times) / len(sample) * len(lines)
        two, facts, found = search(graphs, bound, _CORES)
        one = search(graphs, bound, _CORES[:1])[0]
        with ThreadPoolExecutor() as threads:
            apart = threads.map(search, halves, [bound] * 2, [_CORES[:1], _CORES[1:]])
            rounds.append((plain, one, two, max(seconds for seconds, _, _ in apart)))
    if answers != tuple(line not in found for line in sample) or any(
        plain_call(line, bound)[0] for line in found
    ):
        raise RuntimeError("the search and the plain calls disagree")

    plain, one, two, apart = map(numpy.array, zip(*rounds, strict=True))
    yield "Graphs", facts["graphs"], None
    yield "The least bound that at most 1% break", bound, None
    yield "Counterexamples", facts["counterexamples"], None
    yield "Plain z3 calls on one core, seconds, from the sample", median(plain), None
    yield "Search on one core, seconds", median(one), None
    yield "Search on two cores, seconds", median(two), None
    yield "Speed-up over plain z3, on one core", median(plain / one), None
    yield "Search on one core / plain z3, percent", median(100 * one / plain), 5
    yield "Speed-up of two cores over one", median(one / two), None
    yield "The same in the worst round", min(one / two), None
    yield "The same in the best round", max(one / two), None
    yield "Speed-up of two separate searches, of half the graphs each", median(one / apart), None
    yield "Two cores / one, percent", median(100 * two / one), round(100 / 1.7, 1)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graphs", type=existing_file, help="a graph6 file without a header")
    if len(_CORES) < 2:
        parser.error("it needs two cores, and Linux")
    with tempfile.TemporaryDirectory() as folder:
        print_targets(rows(parser.parse_args().graphs, Path(folder)))


if __name__ == "__main__":
    main()
