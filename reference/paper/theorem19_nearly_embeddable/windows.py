"""Claim 1 of Theorem 19: Lemma 6, with windows that cut through no vortex."""

from collections.abc import Sequence
from functools import partial

from reference.graphs.basics import Graph, Vertex, bfs_layers
from reference.graphs.contraction import Contraction
from reference.graphs.near_embedding import NearEmbedding
from reference.paper.lemma06_layering import Interval, intervals, superimpose
from reference.paper.theorem19_nearly_embeddable.small_radius import color_small_radius
from reference.results.coloring import Coloring, ColoringMethod


def stride(p: int, vortex_count: int) -> int:
    """The proof replaces p by this. Only the spacing of the windows needs that."""
    return max(p, 4 * vortex_count)


def color_component(graph: Graph, p: int, root: Vertex, near: NearEmbedding) -> Coloring:
    """Color the component of `root`, which has the vortices of `near`, each of radius 1."""
    layers = bfs_layers(graph, root)
    layer_of = {vertex: i for i, layer in enumerate(layers) for vertex in layer}
    met = [[layer_of[v] for bag in vortex.bags for v in bag] for vortex in near.vortices]
    spans = [(min(numbers), max(numbers)) for numbers in met]

    # Lower layers may hang together only through a vortex, so its hub is contracted with them.
    drawn_layers = [[v for v in layer if v in near.embedding.rotations] for layer in layers]
    for vortex, (lowest, _) in zip(near.vortices, spans, strict=True):
        drawn_layers[lowest].append(vortex.hub)
    lower = Contraction(near.embedding, root)
    absorbed = 0

    def inner_at(interval: Interval) -> ColoringMethod:
        nonlocal absorbed
        first, last = interval
        lower.absorb(v for layer in drawn_layers[absorbed:first] for v in layer)
        absorbed = first
        inherited = lower.window(v for layer in drawn_layers[first : last + 1] for v in layer)
        inside = [vortex for vortex in near.vortices if vortex.hub in inherited.rotations]
        return partial(color_small_radius, NearEmbedding([], inside, inherited))

    widened = [_widened(each, spans) for each in intervals(layers, stride(p, len(spans)))]
    # The stride is at least 4q, so a layer lies in at most three widened windows.
    return superimpose(graph, p, layers, widened, inner_at, overlap=3)


def _widened(interval: Interval, spans: Sequence[Interval]) -> Interval:
    """I_j. Each vortex spans at most three layers, and so adds at most two."""
    first, last = interval
    while partly_inside := [
        (low, high) for low, high in spans if low < first <= high or low <= last < high
    ]:
        low, high = partly_inside[0]
        first, last = min(first, low), max(last, high)
    return first, last
