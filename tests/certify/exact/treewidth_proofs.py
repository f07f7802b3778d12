"""Certificates from the solver for treewidth. A graph's vertices are numbered in its own order."""

import networkx as nx

from certify.core.outcome import Budget
from certify.exact.optimal_treewidth import narrow
from certify.exact.optimal_treewidth.minors import Minor
from certify.exact.optimal_treewidth.refutation import refute


def adjacency(graph):
    numbered = nx.convert_node_labels_to_integers(graph)
    return {vertex: set(numbered[vertex]) for vertex in numbered}


def finished(search):
    """The result of a search that can be paused."""
    while True:
        try:
            next(search)
        except StopIteration as stop:
            return stop.value


def treewidth_certificate(graph, by_lines=False):
    """With `by_lines` the proof has lines about the whole graph, though degrees might do."""
    *_, bounds = narrow(adjacency(graph), Budget())
    proof = bounds.proof
    if by_lines:
        proof = finished(refute(Minor(adjacency(graph)), bounds.lower - 1))
    envelope = {"format": 1, "kind": "minimum-treewidth", "vertices": list(map(str, graph))}
    return {**envelope, **bounds.answer, "proof": proof()}
