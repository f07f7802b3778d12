"""Theorem 19, from its claims."""

from collections.abc import Sequence
from dataclasses import replace

from certify.formats.errors import require_count, require_p
from reference.graphs.basics import Graph, as_lists, components, without
from reference.graphs.embedding import Embedding, with_twisted_darts
from reference.graphs.near_embedding import NearEmbedding, Vortex, require_near_embedding
from reference.paper.lemma15_treewidth import treewidth_bound
from reference.paper.theorem03_surfaces import color_embedded, surface_bound
from reference.paper.theorem04_partition.theorem import QUOTIENT_WIDTH
from reference.paper.theorem19_nearly_embeddable.windows import color_component, stride
from reference.results.coloring import (
    BySupergraph,
    Coloring,
    by_components,
    require_instance,
    with_private_colors,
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
    longest_part = 8 * (stride(p, q) + q) + 3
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
        pieces.append(color_component(rest, p, root, NearEmbedding([], own, drawn)))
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
