"""Theorem 19: nearly embeddable graphs."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

from certify.formats.errors import require_count, require_p
from reference.graphs.basics import Graph, Vertex, as_lists, bfs_layers, components, without
from reference.graphs.contraction import Contraction
from reference.graphs.embedding import Embedding, with_twisted_darts
from reference.graphs.near_embedding import NearEmbedding, Vortex, require_near_embedding
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.paper.lemma06_layering import Interval, intervals, superimpose
from reference.paper.lemma07_partition import lift_through_partition
from reference.paper.lemma15_treewidth import color_bounded_treewidth, treewidth_bound
from reference.paper.lemma20_gluing import glue_vortex
from reference.paper.theorem03_surfaces import color_embedded, surface_bound
from reference.paper.theorem04_partition.theorem import QUOTIENT_WIDTH
from reference.paper.theorem18_surface_partition import cut_and_partition
from reference.results.coloring import (
    BySupergraph,
    Coloring,
    ColoringMethod,
    Surface,
    by_components,
    require_instance,
    with_private_colors,
    with_surface,
)


def color_nearly_embeddable(graph: Graph, p: int, near_embedding: NearEmbedding) -> Coloring:
    """Theorem 19. Without vortices, the graph less its apices is colored by Theorem 3."""
    p = require_instance(graph, p)
    require_near_embedding(graph, near_embedding)
    return replace(color_near(near_embedding, graph, p), structure=near_embedding)


def nearly_embeddable_bound(
    p: int, *, apices: int = 0, vortices: int = 0, vortex_width: int = 0, euler_genus: int = 0
) -> int:
    """Theorem 19's number of colors, with the constants that its proof gives."""
    p = require_p(p)
    a, q = require_count(apices, "apices"), require_count(vortices, "vortices")
    w = require_count(vortex_width, "vortex_width")
    gamma = require_count(euler_genus, "euler_genus")
    if q == 0:
        return a + surface_bound(p, gamma)
    longest_part = 8 * (_stride(p, q) + q) + 3
    # The vortices are disjoint, so Lemma 20 costs its factor once and not q times.
    largest_bag = (QUOTIENT_WIDTH + 1 + 2 * gamma) * (6 * q + 1) * (w + 2)
    per_window = longest_part * treewidth_bound(p, largest_bag - 1)
    return a + (p + 1) * per_window**3


def color_near(near: NearEmbedding, graph: Graph, p: int) -> Coloring:
    """Theorem 19, for a near-embedding that is known to fit. `apices` is A, and `rest` is G'."""
    [apices] = as_lists(graph, [near.apices], "apices")
    rest = without(graph, apices)
    if near.vortices:
        return with_private_colors(_color_with_vortices(rest, p, near), apices)
    return with_private_colors(color_embedded(rest, p, near.embedding), apices)


def _color_with_vortices(rest: Graph, p: int, near: NearEmbedding) -> Coloring:
    """Make the first boundary vertex v_i of each vortex universal in it, and color the result."""
    position = {vertex: index for index, vertex in enumerate(rest)}
    vortices, added = [], []
    for vortex in near.vortices:
        universal = vortex.boundary[0]
        bags = [sorted({universal, *bag}, key=position.__getitem__) for bag in vortex.bags]
        vortices.append(Vortex(vortex.boundary, bags))
        others = dict.fromkeys(v for bag in bags for v in bag if v != universal)
        added += [(universal, v) for v in others if not rest.has_edge(universal, v)]
    rest.add_edges_from(added)

    drawn = with_rims(near.embedding, vortices)
    vortex_from = {vortex.boundary[0]: vortex for vortex in vortices}
    pieces = []
    for component in components(rest):
        root = next(vertex for vertex in component if vertex in drawn.rotations)
        own = [vortex_from[vertex] for vertex in component if vertex in vortex_from]
        pieces.append(_color_component(rest, p, root, NearEmbedding([], own, drawn)))
    coloring = by_components(p, pieces)
    return Coloring(p, coloring.colors, BySupergraph(added, coloring)) if added else coloring


def with_rims(embedding: Embedding, vortices: Sequence[Vortex]) -> Embedding:
    """G-hat: G_0 with a wheel in the disk of each vortex.

    Each missing edge u_j u_{j+1} is drawn alongside the path u_j z u_{j+1}, which adds a face.
    An edge that is drawn already stays where it is: Lemma 20 needs only that it exists.
    """
    rotations = {vertex: list(around) for vertex, around in embedding.rotations.items()}
    darts = set(embedding.twisted_darts)
    for vortex in vortices:
        hub = vortex.hub
        for one, other in vortex.rim():
            if other not in rotations[one]:
                one_flipped, other_flipped = (one, hub) in darts, (other, hub) in darts
                rotations[one].insert(rotations[one].index(hub) + one_flipped, other)
                rotations[other].insert(rotations[other].index(hub) + (not other_flipped), one)
                if one_flipped != other_flipped:
                    darts.add((one, other))
    return with_twisted_darts(rotations, darts)


def _stride(p: int, vortex_count: int) -> int:
    """The proof replaces p by this. Only the spacing of the windows needs that."""
    return max(p, 4 * vortex_count)


def _color_component(graph: Graph, p: int, root: Vertex, near: NearEmbedding) -> Coloring:
    """Claim 1: Lemma 6, with windows that cut through no vortex.

    The component of `root` has the vortices of `near`, each of radius 1.
    """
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
        return partial(_color_small_radius, NearEmbedding([], inside, inherited))

    widened = [_widened(each, spans) for each in intervals(layers, _stride(p, len(spans)))]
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


def _color_small_radius(near: NearEmbedding, window: Graph, p: int) -> Coloring:
    """The rest of the proof. `window` is G', and `near.embedding` is G-hat, with hubs and rims."""
    geodesics, cut_edges = cut_and_partition(near.embedding)  # P-hat

    # P: the vertices of vortices alone, and what remains of the geodesics without the wheels.
    alone = dict.fromkeys(v for vortex in near.vortices for bag in vortex.bags for v in bag)
    pieces = {path[0]: _split(path, window, alone) for path in geodesics.parts}
    parts = [piece for split in pieces.values() for piece in split]
    parts += [[vertex] for vertex in alone if vertex not in near.embedding.rotations]

    # Claim 4. Q joins every bag, each path gives way to its pieces, and Lemma 20 adds the vortices.
    everywhere = [geodesics.parts[at][0] for at in geodesics.exceptional]
    bags = [
        [piece[0] for first in (*bag, *everywhere) for piece in pieces[first]]
        for bag in geodesics.decomposition.bags
    ]
    decomposition = TreeDecomposition(bags, geodesics.decomposition.parents)
    for vortex in near.vortices:
        decomposition = glue_vortex(decomposition, vortex)

    inner = partial(color_bounded_treewidth, decomposition=decomposition)
    lifted = lift_through_partition(window, p, parts, inner)
    return with_surface(lifted, Surface(near, geodesics, cut_edges))


def _split(path: Sequence[Vertex], window: Graph, alone: dict[Vertex, None]) -> list[list[Vertex]]:
    """At most 6q + 1 pieces, as a geodesic meets a wheel in at most 3 vertices (Claim 3).

    The hubs are dropped here, since G' lacks them.
    """
    pieces = []
    for in_wheel, run in groupby(path, lambda vertex: vertex in alone or vertex not in window):
        kept = [vertex for vertex in run if vertex in window]
        pieces += [[vertex] for vertex in kept] if in_wheel else [kept]
    return pieces
