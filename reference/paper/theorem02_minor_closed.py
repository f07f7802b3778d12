"""Theorem 2: tree decompositions over nearly embeddable graphs."""

from dataclasses import replace
from functools import partial

from certify.formats.errors import InputError, require_count
from reference.graphs.basics import Graph, misfit
from reference.graphs.near_embedding import MinorStructure, require_near_embedding
from reference.paper.lemma09_torsos import lift_node_by_node
from reference.paper.lemma11_margins import Margins
from reference.paper.lemma15_treewidth import treewidth_bound
from reference.paper.theorem19_nearly_embeddable import color_near, nearly_embeddable_bound
from reference.results.coloring import Coloring, require_instance


def color_minor_structure(graph: Graph, p: int, structure: MinorStructure) -> Coloring:
    """Theorem 2: Lemma 9, with Theorem 19 on each torso."""
    p = require_instance(graph, p)
    tree = require_minor_structure(graph, structure)
    coloring = lift_node_by_node(tree, p, lambda x: partial(color_near, structure.torsos[x]))
    return replace(coloring, structure=structure)


def minor_structure_bound(
    p: int,
    *,
    adhesion: int,
    apices: int = 0,
    vortices: int = 0,
    vortex_width: int = 0,
    euler_genus: int = 0,
) -> int:
    """Theorem 2's number of colors: C(p + k, k) times that of Theorem 19."""
    return treewidth_bound(p, require_count(adhesion, "adhesion")) * nearly_embeddable_bound(
        p, apices=apices, vortices=vortices, vortex_width=vortex_width, euler_genus=euler_genus
    )


def require_minor_structure(graph: Graph, structure: MinorStructure) -> Margins:
    if not isinstance(structure, MinorStructure):
        raise InputError(f"expected a MinorStructure, not a {type(structure).__name__}")
    tree = Margins(graph, structure.decomposition)
    if len(structure.torsos) != len(tree.bags):
        cause = f"there are {len(tree.bags)} bags but {len(structure.torsos)} near-embeddings"
        raise misfit("minor-structure.torsos", cause)
    for x, near in enumerate(structure.torsos):
        try:
            require_near_embedding(tree.torso(x), near)
        except InputError as error:
            raise InputError(f"{error}, in the torso of bag {x}") from None
    return tree
