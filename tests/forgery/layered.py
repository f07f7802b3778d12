"""Certificates with layered parts, made here for any graph and without the tripods' theory."""

from collections import Counter
from itertools import count
from random import Random

import networkx as nx

from tests.certify.core.literal import broken_conditions
from tests.certify.core.random_structures import random_layered_partition


def partition(graph):
    names = {"format": 1, "kind": "layered-partition", "vertices": list(map(str, graph))}
    numbered, random = nx.convert_node_labels_to_integers(graph), Random(0)
    drawn = (names | random_layered_partition(random, numbered) for _ in count())
    named = nx.relabel_nodes(graph, str)
    return next(each for each in drawn if not broken_conditions(named, each))  # some have slips


def product_coloring(graph, p):
    """The color is the residue, the part, and the position in the part's layer."""
    numbered, layer = nx.convert_node_labels_to_integers(graph), {}
    for piece in nx.connected_components(numbered):
        layer |= nx.shortest_path_length(numbered, min(piece))
    vertices = list(numbered)
    parts = [vertices[::2], vertices[1::2]]
    seen, number, colors = Counter(), {}, []
    for v in vertices:
        seen[v % 2, layer[v]] += 1
        triple = layer[v] % (p + 1), v % 2, seen[v % 2, layer[v]]
        colors.append(number.setdefault(triple, len(number)))
    fields = {"parts": parts, "layers": [layer[v] for v in vertices], "premise": 0}
    steps = [
        {"rule": "distinct", "vertices": [0, 1], "colors": [0, 1]},
        {"rule": "partition", "vertices": vertices, "colors": colors, **fields},
    ]
    names = {"format": 1, "kind": "centered-coloring", "vertices": list(map(str, graph))}
    return names | {"p": p, "colors": colors, "derivation": steps}
