"""Theorem 3: graphs on a surface."""

from dataclasses import replace
from functools import partial

from certify.formats.errors import require_count, require_p
from reference.graphs.basics import Graph, Vertex, bfs_layers, components
from reference.graphs.contraction import Contraction
from reference.graphs.embedding import Embedding, require_embedding
from reference.graphs.near_embedding import NearEmbedding
from reference.paper.lemma06_layering import Interval, intervals, superimpose
from reference.paper.lemma07_partition import lift_through_partition
from reference.paper.lemma15_treewidth import color_bounded_treewidth, treewidth_bound
from reference.paper.theorem04_partition.theorem import QUOTIENT_WIDTH
from reference.paper.theorem18_surface_partition import cut_and_partition
from reference.results.coloring import (
    Coloring,
    ColoringMethod,
    Surface,
    by_components,
    require_instance,
    with_private_colors,
    with_surface,
)


def color_surface(graph: Graph, p: int, embedding: Embedding) -> Coloring:
    """Theorem 3: Lemma 6, with Theorem 18 in each window."""
    p = require_instance(graph, p)
    require_embedding(graph, embedding)
    return replace(color_embedded(graph, p, embedding), structure=embedding)


def surface_bound(p: int, euler_genus: int) -> int:
    """Theorem 3's number of colors: (p + 1) ((4p + 1) (2 gamma + C(p + 8, 8)))^2."""
    p, gamma = require_p(p), require_count(euler_genus, "the Euler genus")
    return (p + 1) * ((4 * p + 1) * (2 * gamma + treewidth_bound(p, QUOTIENT_WIDTH))) ** 2


def color_embedded(graph: Graph, p: int, embedding: Embedding) -> Coloring:
    """Theorem 3, for an embedding that is known to fit."""
    roots = [component[0] for component in components(graph)]
    return by_components(p, [_color_component(graph, p, embedding, root) for root in roots])


def _color_component(graph: Graph, p: int, embedding: Embedding, root: Vertex) -> Coloring:
    layers = bfs_layers(graph, root)
    lower = Contraction(embedding, root)

    def inner_at(interval: Interval) -> ColoringMethod:
        first, last = interval
        lower.absorb(v for layer in layers[max(first - p, 0) : first] for v in layer)
        inherited = lower.window(v for layer in layers[first : last + 1] for v in layer)
        return partial(_color_small_radius, inherited)

    return superimpose(graph, p, layers, intervals(layers, p), inner_at)


def _color_small_radius(embedding: Embedding, window: Graph, p: int) -> Coloring:
    """The radius is at most 2p, so a geodesic has at most 4p + 1 vertices.

    Each part of Q gets a fresh color in the quotient, so Lemma 7 gives each of its vertices one.
    """
    partition, cut_edges = cut_and_partition(embedding)
    exceptional = [partition.parts[at][0] for at in partition.exceptional]

    def color_quotient(quotient: Graph, p: int) -> Coloring:
        quotient.remove_nodes_from(exceptional)
        rest = color_bounded_treewidth(quotient, p, partition.decomposition)
        return with_private_colors(rest, exceptional)

    lift = partial(lift_through_partition, window, p, partition.parts, color_quotient)
    if exceptional:
        return with_surface(lift(), Surface(NearEmbedding([], [], embedding), partition, cut_edges))
    return lift(witnesses=partition.witnesses)
