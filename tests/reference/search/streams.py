"""Inputs for searches, and what they must give."""

import json
import time
from collections import Counter
from functools import cache
from pathlib import Path

import networkx as nx

import reference

CONNECTED = [graph for graph in nx.graph_atlas_g()[1:] if nx.is_connected(graph)]
UP_TO_FIVE = CONNECTED[:31]
UP_TO_SIX = CONNECTED[:143]


def graph6(graphs):
    return b"".join(nx.to_graph6_bytes(graph, header=False) for graph in graphs)


def sparse6(graphs):
    return b"".join(nx.to_sparse6_bytes(graph, header=False) for graph in graphs)


def planar_code(graphs, width=1, order="big"):
    code = b""
    for graph in graphs:
        rotations = nx.check_planarity(graph)[1].get_data()
        entries = [len(graph)]
        for v in graph:
            entries += [*(u + 1 for u in rotations[v]), 0]
        code += bytes(width - 1) + b"".join(entry.to_bytes(width, order) for entry in entries)
    return code


@cache
def minimum(graph):
    return reference.minimum_coloring(graph, 2).minimum


def histogram(graphs):
    return dict(Counter(map(minimum, graphs)))


def saved(folder, status="counterexample"):
    """The positions of the graphs that have a file."""
    return sorted({int(file.stem.split("-")[1]) for file in Path(folder).glob(f"{status}-*")})


def counted_so_far(folder):
    try:
        return json.loads((Path(folder) / "checkpoint.json").read_text())["graphs"]
    except FileNotFoundError:
        return 0


def wait_until(condition):
    """The limit only ends a test that would hang."""
    end = time.monotonic() + 180
    while not condition():
        assert time.monotonic() < end, "waited in vain"
        time.sleep(0.02)
