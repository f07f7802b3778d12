"""Theorem 19 for a connected graph of small radius, without apices."""

from collections.abc import Sequence
from functools import partial
from itertools import groupby

from reference.graphs.basics import Graph, Vertex
from reference.graphs.near_embedding import NearEmbedding
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.paper.lemma07_partition import lift_through_partition
from reference.paper.lemma15_treewidth import color_bounded_treewidth
from reference.paper.lemma20_gluing import glue_vortex
from reference.paper.theorem18_surface_partition import cut_and_partition
from reference.results.coloring import Coloring, Surface, with_surface


def color_small_radius(near: NearEmbedding, window: Graph, p: int) -> Coloring:
    """`window` is G', and `near.embedding` is G-hat, with hubs and rims."""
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
