"""Certificates that `reference` made, minimum colorings found by brute force, and layered.py's.

The graphs are long and thin, so that colors repeat.
"""

from functools import cache
from random import Random

import networkx as nx

import reference
from tests.certify.core.literal_minimum import minimum_certificate
from tests.certify.exact.treewidth_proofs import treewidth_certificate
from tests.forgery import layered
from tests.forgery.edits import Case
from tests.graphs import random_triangulation, shuffled, tube
from tests.shallowest import shallowest
from tests.structures import (
    WAGNER,
    clique_sum,
    closed_tube,
    disguised,
    random_embedding,
    thinned,
    with_vortices,
)


def planar_graph(random, size):
    families = [tube(size // 3), nx.ladder_graph(size // 2), random_triangulation(size, random)]
    graph, kept = nx.convert_node_labels_to_integers(random.choice(families)), random.random() + 0.6
    graph.remove_edges_from([edge for edge in graph.edges if random.random() > kept])
    return shuffled(graph, random)


def _with_long_geodesics(random, size):
    """On thinner graphs, every part is one vertex."""
    return shuffled(nx.convert_node_labels_to_integers(nx.grid_2d_graph(5, size // 5)), random)


def _embedding(random, size):
    if random.random() < 0.6:
        return random_embedding(planar_graph(random, size), random, random.choice([0, 0.2]))
    closed = closed_tube(max(3, size // 3), 3, klein=random.random() < 0.5)
    return disguised(thinned(closed, random, random.choice([1, 0.7])), random)


def _near(random, size):
    return with_vortices(_embedding(random, size), random, random.randint(1, 2), 1, 2)


def _clique_sum(random, size):
    special, order = random.choice([(WAGNER, 3), (nx.complete_graph(5), 2)])
    return clique_sum(size, random, special=special, order=order, largest=5, deep=True)


def _on(source, construct, sizes=(6, 12)):
    def make(random, p):
        given = source(random, random.randint(16, 24) if p else random.randint(*sizes))
        if isinstance(given, reference.Embedding):
            given = given.to_graph(), given
        graph, *structure = given if isinstance(given, tuple) else [given]
        return graph, construct(graph, *([p] if p else []), *structure)

    return make


def _torsos(graph, p):
    tree = reference.decompose(graph).decomposition
    return reference.lift_through_torsos(graph, p, tree, reference.color_bounded_treewidth)


def _partition(graph, p):
    parts = reference.partition_planar(graph).parts
    return reference.lift_through_partition(graph, p, parts, reference.color_distinct)


def _components(random, size):
    return nx.disjoint_union(*(planar_graph(random, size // 2) for _ in range(2)))


def _bare(graph, p):
    return reference.Coloring(p, reference.color_bounded_treewidth(graph, p).colors)


def _forest(graph):
    coloring = reference.color_bounded_treewidth(graph, 3)
    return reference.treedepth_forest(graph, coloring, {1, 2, 3})


def _host_and_pattern(random, size):
    patterns = [nx.path_graph(4), nx.cycle_graph(3), nx.cycle_graph(4), nx.complete_graph(4)]
    return planar_graph(random, min(size, 8)), random.choice(patterns)


def _with_a_crossing(random, size):
    graph = random_triangulation(size, random)
    graph.add_edge(*random.choice(sorted(nx.non_edges(graph))))
    return shuffled(graph, random)


def _least_width(by_lines):
    def make(random, _):
        graph = shuffled(nx.gnp_random_graph(8, 0.45, random), random)
        return graph, treewidth_certificate(graph, by_lines=by_lines)

    return make


def _sparse_or_dense(random, size):
    return nx.gnp_random_graph(size, random.choice([0.4, 0.6]), random)


def _minimum(encoding, choices):
    def make(random, _):
        graph = nx.convert_node_labels_to_integers(planar_graph(random, 6))
        return graph, minimum_certificate(graph, random.choice(choices), encoding)

    return make


COLORINGS = {
    "treewidth": _on(planar_graph, reference.color_bounded_treewidth),
    "planar": _on(planar_graph, reference.color_planar),
    "components": _on(_components, reference.color_planar),
    "partition": _on(planar_graph, _partition),
    "layered parts": _on(planar_graph, layered.product_coloring),
    "torsos": _on(_clique_sum, _torsos),
    "surface": _on(_embedding, reference.color_surface),
    "near": _on(_near, reference.color_nearly_embeddable),
    "minor": _on(_clique_sum, lambda g, p: reference.color_graph(g, p, reference.decompose(g))),
    "no derivation": _on(planar_graph, _bare),
}
OTHERS = {
    "decomposition": _on(_clique_sum, lambda graph: reference.decompose(graph).decomposition),
    "forest": _on(planar_graph, lambda g: reference.treedepth_forest(g, {v: v for v in g})),
    "partial forest": _on(planar_graph, _forest),
    "copy": _on(_host_and_pattern, lambda host, pattern: reference.find_subgraph(pattern, host)),
    "minor model": _on(_with_a_crossing, reference.kuratowski_minor),
    "geodesics": _on(_with_long_geodesics, reference.partition_planar, (25, 36)),
    "geodesics on a surface": _on(_embedding, reference.partition_surface),
    "layered partition": _on(_components, layered.partition, (12, 18)),
    "embedding": _on(_embedding, lambda graph, embedding: embedding),
    "cut": _on(_embedding, reference.cut_graph),
    "near-embedding": _on(_near, lambda graph, near: near),
    "minor-structure": _on(_clique_sum, reference.decompose),
    "treewidth by degrees": _least_width(by_lines=False),
    "treewidth by lines": _least_width(by_lines=True),
    "treedepth": _on(_sparse_or_dense, shallowest, (6, 8)),
    "minimum by sets": _minimum("sets", [1, 2, 2, 3]),
    "minimum by treedepth": _minimum("treedepth", [5]),
}


@cache
def original(family, seed, p=None):
    """With the vertices renamed 1, 2, ... The same seed gives the same graph for each p."""
    graph, result = (COLORINGS | OTHERS)[family](Random(seed), p)
    certificate = result if isinstance(result, dict) else reference.certificate(graph, result)
    number = {name: at for at, name in enumerate(certificate["vertices"], 1)}
    certificate["vertices"] = list(map(str, number.values()))
    graph = nx.relabel_nodes(graph, lambda vertex: number[str(vertex)])
    return Case(graph, certificate, {"origin": (family, seed, p)})
