"""Coloring any graph, by the narrowest theorem that applies."""

from contextlib import suppress
from functools import cache
from random import Random

from certify.formats.errors import InputError, require_count
from reference.graphs.basics import Graph, components, induced
from reference.graphs.embedding import Embedding
from reference.graphs.near_embedding import MinorStructure, NearEmbedding, Structure
from reference.graphs.planar_embedding import NotPlanarError
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.improved.genus_search.search import embed, least_genus_by_counting
from reference.improved.structure.apices import with_few_apices
from reference.improved.structure.decompose import decompose
from reference.paper.lemma15_treewidth import color_bounded_treewidth
from reference.paper.theorem02_minor_closed import color_minor_structure
from reference.paper.theorem03_surfaces import color_surface
from reference.paper.theorem16_planar import color_planar
from reference.paper.theorem19_nearly_embeddable import color_nearly_embeddable
from reference.results.coloring import Coloring, require_instance

# Every graph embeds somewhere. Past the torus and the Klein bottle, other structures come first.
_LOW_GENUS = 2


def color_graph(
    graph: Graph, p: int, structure: Structure | TreeDecomposition | None = None, *, seed: int = 0
) -> Coloring:
    """Color by the theorem for `structure`. Without one, by Theorem 16 or a structure found here.

    The result's `structure` tells which was used.
    """
    p = require_instance(graph, p)
    seed = require_count(seed, "the seed")
    if structure is None:
        with suppress(NotPlanarError):
            return color_planar(graph, p)
        structure = _narrowest_structure(induced(graph, graph), seed)
    match structure:
        case Embedding():
            return color_surface(graph, p, structure)
        case NearEmbedding():
            return color_nearly_embeddable(graph, p, structure)
        case MinorStructure():
            return color_minor_structure(graph, p, structure)
        case TreeDecomposition():
            return color_bounded_treewidth(graph, p, structure)
        case _:
            raise InputError(f"no theorem takes a {type(structure).__name__} as its structure")


def _narrowest_structure(graph: Graph, seed: int) -> Structure:
    """For a simple graph that is not planar."""
    searched = cache(lambda: embed(graph, seed=seed))
    least = sum(
        max(0, least_genus_by_counting(len(part), sum(len(graph.adj[v]) for v in part) // 2))
        for part in components(graph)
        if len(part) > 4
    )

    def embeds_within(genus: int) -> bool:
        return max(least, 1) <= genus and searched().euler_genus <= genus

    if embeds_within(_LOW_GENUS):
        return searched()
    if (near := with_few_apices(graph, Random(seed))) is not None:
        return near
    structure = decompose(graph, seed=seed)
    if len(structure.torsos) == 1:
        [near] = structure.torsos
        return near if near.apices else near.embedding
    # If splitting lowered no genus, it only costs Lemma 9's factor.
    if embeds_within(max(near.embedding.euler_genus for near in structure.torsos)):
        return searched()
    return structure
