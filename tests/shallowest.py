"""Certificates of minimum treedepth, straight from the solver."""

import networkx as nx

from certify.core.outcome import Budget
from certify.exact.optimal_treedepth import narrow


def adjacency(graph):
    numbered = nx.convert_node_labels_to_integers(graph)
    return {vertex: set(numbered[vertex]) for vertex in numbered}


def shallowest(graph):
    *_, bounds = narrow(adjacency(graph), Budget())
    envelope = {"format": 1, "kind": "minimum-treedepth", "vertices": list(map(str, graph))}
    return envelope | bounds.answer | {"proof": bounds.proof()}
