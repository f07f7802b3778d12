"""Subgraph isomorphism, by either method."""

from collections.abc import Callable

from certify.formats.errors import InputError
from certify.formats.named_graph import require_undirected
from reference.graphs.basics import Graph
from reference.improved.narrowest import color_graph
from reference.improved.subgraph.pruned import search_pruned
from reference.paper.theorem05_subgraph import Work, search_color_sets, work_ahead
from reference.results.subgraph_embedding import SubgraphEmbedding

METHODS = ("pruned", "paper")


def find_subgraph(
    pattern: Graph,
    host: Graph,
    *,
    method: str = "pruned",
    announce: Callable[[Work], object] | None = None,
) -> SubgraphEmbedding:
    """A copy of `pattern` in `host`, which need not be induced.

    The method "paper" is Theorem 5 to the letter, and suits tiny hosts only. Before its loop, it
    passes the work that lies ahead to `announce`.
    """
    require_undirected(pattern)
    require_undirected(host)
    if method not in METHODS:
        raise InputError(f"unknown method {method!r}; choose from {', '.join(METHODS)}")
    if len(pattern) > len(host):
        return SubgraphEmbedding(pattern, None)
    if method == "pruned":
        return search_pruned(pattern, host)
    coloring = color_graph(host, max(len(pattern), 1))
    if announce is not None:
        announce(work_ahead(len(pattern), coloring))
    return search_color_sets(pattern, host, coloring)
