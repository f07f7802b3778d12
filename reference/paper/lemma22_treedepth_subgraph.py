"""Lemma 22: subgraph isomorphism on a treedepth forest, in polynomial space."""

from certify.formats.named_graph import require_undirected
from reference.graphs.basics import Graph
from reference.paper.lemma24_color_coding import color_coding_family
from reference.paper.lemma25_recursion import CompliantSearch
from reference.results.subgraph_embedding import SubgraphEmbedding
from reference.results.treedepth_forest import TreedepthForest, require_forest


def find_subgraph_in_forest(
    pattern: Graph, host: Graph, forest: TreedepthForest
) -> SubgraphEmbedding:
    """Lemma 22: Lemma 25 for each labeling of Lemma 24. `pattern` is H, and `host` is G."""
    require_undirected(pattern)
    require_undirected(host)
    require_forest(host, forest)
    if len(pattern) == 0:
        return SubgraphEmbedding(pattern, {})
    for label in color_coding_family(host, pattern):
        if (found := CompliantSearch(pattern, host, forest, label).embedding()) is not None:
            return SubgraphEmbedding(pattern, {w: found[w] for w in pattern})
    return SubgraphEmbedding(pattern, None)
