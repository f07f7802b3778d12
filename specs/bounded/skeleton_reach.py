"""Lemma 13: in the skeleton of a tree decomposition of adhesion k, at most C(p + k, k) vertices are
within p arcs of a vertex.

Unknown are the tree, the bags and that vertex. The skeleton does not depend on the graph's edges.
The conditions on the decomposition are the formulas of decomposition.py. Bags may be empty
and vertices in no bag, so smaller instances are included.
"""

from math import comb

from z3 import Implies, Not, Or

from specs.bounded.decomposition import UnknownDecomposition
from specs.bounded.logic import at_least, at_most_one, counted
from specs.bounded.structures import UnknownGraph, unknown_subset, within
from specs.proving import Claim


def few_within_reach(n: int, p: int, k: int) -> Claim:
    """On n vertices and n nodes. The controls need n to be more than the bound."""
    tree, start, bound = UnknownDecomposition(n, n), unknown_subset("start", n), comb(p + k, k)
    reached = counted(within(p, start, tree.arcs())[-1], bound + 1)
    too_large = [at_least(k + 1, adhesion) for adhesion in tree.adhesions]

    # Numberings that every instance has, and that spare z3 the n! others: each node comes after its
    # parent, and the vertices are in the order of the first bags that hold them.
    in_order = [
        Implies(tree.bags[t][v], Or(tree.holders[v - 1][: t + 1]))
        for v in range(1, n)
        for t in range(n)
    ]
    connected = "tree-decomposition.vertex-connected"
    return Claim(
        {
            connected: tree.conditions(UnknownGraph(n))[connected],
            "the adhesion is at most k": Not(Or(too_large)),
        },
        Not(reached[bound + 1]),
        background=[tree.types(), *tree.from_the_root_down(), *in_order, at_most_one(start)],
        too_strong={"one vertex less": Not(reached[bound])},
        propositional=True,
    )
