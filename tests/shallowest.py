"""Certificates of minimum treedepth, straight from the solver."""

import networkx as nx

from certify.core.outcome import Budget
from certify.exact.optimal_treedepth import narrow
from certify.formats.answers.certificates import validate_certificate
from certify.kinds.minimum_treedepth import lower_bound
from certify.options import Options
from certify.question import pose


def adjacency(graph):
    numbered = nx.convert_node_labels_to_integers(graph)
    return {vertex: set(numbered[vertex]) for vertex in numbered}


def certificate_of(graph, bounds):
    envelope = {"format": 1, "kind": "minimum-treedepth", "vertices": list(map(str, graph))}
    return envelope | bounds.answer | {"proof": bounds.proof()}


def shallowest(graph):
    *_, bounds = narrow(adjacency(graph), Budget())
    return certificate_of(graph, bounds)


def checked_bound(graph, certificate):
    question = pose(nx.relabel_nodes(graph, str), Options())
    return lower_bound(question, validate_certificate(certificate, "the certificate"))
