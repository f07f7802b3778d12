"""Lemma 9: lifting through tree decompositions."""

from collections.abc import Callable

from reference.graphs.basics import Graph
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.paper.lemma11_margins import Margins
from reference.paper.lemma14_skeleton import color_margins
from reference.results.coloring import (
    ByTorsos,
    Coloring,
    ColoringMethod,
    apply_method,
    numbered,
    require_instance,
)


def lift_through_torsos(
    graph: Graph, p: int, decomposition: TreeDecomposition, inner: ColoringMethod
) -> Coloring:
    """Lemma 9. With adhesion k and f colors from `inner`, at most C(p + k, k) f colors.

    `inner` is given each torso.
    """
    p = require_instance(graph, p)
    return lift_node_by_node(Margins(graph, decomposition), p, lambda _: inner)


def lift_node_by_node(tree: Margins, p: int, inner_at: Callable[[int], ColoringMethod]) -> Coloring:
    """Lemma 9, with a method of its own for each node."""
    nodes = range(len(tree.bags))

    of_skeleton = color_margins(tree, p)  # kappa, which is constant on each margin
    of_torsos = [apply_method(inner_at(x), tree.torso(x), p) for x in nodes]  # lambda_x
    product = {u: (of_skeleton[x], of_torsos[x].colors[u]) for u, x in tree.home.items()}  # rho
    decomposition = TreeDecomposition(tree.bags, tree.parents)
    return Coloring(p, numbered(product), ByTorsos(decomposition, of_skeleton, of_torsos))
