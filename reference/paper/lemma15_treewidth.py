"""Lemma 15: graphs of bounded treewidth."""

from math import comb

from certify.formats.errors import require_p
from reference.graphs.basics import Graph, Vertex
from reference.graphs.tree_decomposition import TreeDecomposition, heuristic_decomposition
from reference.paper.lemma11_margins import Margins
from reference.paper.lemma14_skeleton import color_skeleton
from reference.results.coloring import BySkeleton, Coloring, require_instance


def color_bounded_treewidth(
    graph: Graph, p: int, decomposition: TreeDecomposition | None = None
) -> Coloring:
    """Lemma 15. With a decomposition of width k, at most C(p + k, k) colors.

    The paper finds the decomposition by Bodlaender's algorithm. Here it is an input, or else
    comes from a heuristic.
    """
    p = require_instance(graph, p)
    if decomposition is None:
        decomposition = heuristic_decomposition(graph)
    refined = _one_vertex_per_margin(Margins(graph, decomposition))
    return Coloring(p, color_skeleton(Margins(graph, refined), p), BySkeleton(refined))


def treewidth_bound(p: int, width: int) -> int:
    """Lemma 15's number of colors, which is Lemma 13's bound on the reach. Width -1 needs none."""
    p = require_p(p)
    return comb(p + width, width) if width >= 0 else 0


def _one_vertex_per_margin(tree: Margins) -> TreeDecomposition:
    """Replace a node of margin v_1..v_m by a path x_1..x_m, with bags alpha(x) + v_1..v_i.

    For m = 0 this contracts the node into its parent, so no two adjacent bags are equal and the
    adhesion is at most the width. Only an empty root stays, to hold the tree together.
    """
    bags: list[list[Vertex]] = []
    parents: list[int | None] = []
    lowest: dict[int | None, int | None] = {None: None}  # x_m for each old node x
    for x in tree.top_down:
        above = lowest[tree.parents[x]]
        margin = tree.margins[x]
        for i in range(0 if above is None and not margin else 1, len(margin) + 1):
            bags.append(tree.adhesions[x] + margin[:i])
            parents.append(above)
            above = len(bags) - 1
        lowest[x] = above
    return TreeDecomposition(bags, parents)
