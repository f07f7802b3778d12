"""The bounds that take about linear time. They meet on forests and on cliques."""

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.optimal_treedepth.forest import Forest
from certify.exact.optimal_treedepth.proofs import ByDegree, ByTree, Proof, lowest_subtree
from certify.exact.traversal import components, depth_first_tree
from certify.exact.treedepth import tree_ranks


def first_bounds(graph: Graph) -> tuple[Forest, Proof | None]:
    """From a depth-first forest, and from the degeneracy. The empty graph needs no proof."""
    unlimited = Budget()  # so that there is an answer however short the time
    order: list[int] = []
    proofs: list[Proof] = [_densest_core(graph)] if graph else []
    for component in components(graph, graph, unlimited):
        tree = depth_first_tree(graph, component[-1], unlimited)
        ranks = tree_ranks(tree, unlimited)
        if (bound := max(ranks.values()) + 1) > proofs[-1].bound:
            proofs.append(ByTree(bound, lowest_subtree(tree, ranks, bound)))
        is_tree = sum(len(graph[vertex]) for vertex in tree) < 2 * len(tree)
        order += sorted(ranks, key=ranks.__getitem__) if is_tree else ranks
    return Forest(graph, order), proofs[-1] if proofs else None


def _densest_core(graph: Graph) -> ByDegree:
    """A connected subgraph whose least degree is as high as can be."""
    degree = {vertex: len(neighbors) for vertex, neighbors in graph.items()}
    core, least = list(graph), 0
    while degree:
        core, least = list(degree), min(degree.values())
        dropped = [vertex for vertex in core if degree[vertex] == least]
        for vertex in dropped:
            del degree[vertex]
            for other in graph[vertex]:
                if degree.get(other, 0) > least:
                    degree[other] -= 1
                    if degree[other] == least:
                        dropped.append(other)
    return ByDegree(least + 1, next(components(graph, core, Budget())))
