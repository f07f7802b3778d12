"""Minor structures: a tree decomposition with a near-embedding of each torso."""

from collections.abc import Sequence

from certify.core.graph import Graph
from certify.core.near_embedding import NearEmbedding, check_near_embedding
from certify.core.outcome import Budget, Rejection, require_count
from certify.core.tree_decomposition import check_tree_decomposition, torso_graphs


def check_minor_structure(
    graph: Graph,
    bags: Sequence[Sequence[int]],
    parents: Sequence[int | None],
    torsos: Sequence[NearEmbedding],
    budget: Budget,
) -> dict[str, int]:
    """The i-th of `torsos` embeds the i-th bag's torso, with rotations in the bag's order.

    >>> from certify.core.embedding import Embedding
    >>> flat = NearEmbedding([], [], Embedding([[1], [0]], []))
    >>> change = valid(check_minor_structure, graph("0-1"), [[0, 1]], [None], torsos=[flat])
    >>> change(torsos=[])  # each bag needs one near-embedding
    minor-structure.torsos
    """
    decomposition = check_tree_decomposition(graph, bags, parents)
    require_count("minor-structure.torsos", bags, "bags", torsos, "near-embeddings")
    figures: list[dict[str, int]] = []
    for node, torso in enumerate(torso_graphs(graph, decomposition, parents, budget)):
        near = torsos[node]
        try:
            figures.append(near.figures(check_near_embedding(torso, bags[node], near)))
        except Rejection as rejection:
            rejection.reason += " (in a bag's torso)"
            rejection.bags = [node]
            raise
    measures = ("apices", "vortices", "vortex_width", "euler_genus")
    return {
        "torsos": len(torsos),
        "adhesion": max(map(len, decomposition.adhesions), default=0),
        **{name: max((each[name] for each in figures), default=0) for name in measures},
        "orientable": all(each["orientable"] for each in figures),
    }
