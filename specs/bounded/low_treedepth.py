"""Proposition 23: in a p-centered coloring, k <= p colors X induce treedepth at most k.

Unknown are the graph, the coloring, p and X. Both "p-centered" and treedepth are written out over
all sets of vertices. A coloring is known by its classes, and X by the vertices that have its
colors: a color that no vertex has only weakens the claim. A smaller instance is one with more
isolated vertices, of colors outside X.
"""

from collections.abc import Callable
from functools import cache
from itertools import combinations, pairwise

from z3 import And, BoolRef, Const, Implies, Not, Or

from specs.bounded.logic import FALSE, TRUE, Index, counted
from specs.bounded.structures import UnknownGraph, splits, subsets, unknown_subset
from specs.proving import Claim

Members = tuple[int, ...]


class ColoredGraph:
    """The vertices are numbered one color class after another, as those of every graph can be."""

    def __init__(self, n: int) -> None:
        self.edge = UnknownGraph(n, on_all_points=True).edge
        self.p = Const("p", Index)
        self.like_next = unknown_subset("like_next", n - 1)  # v has the color of v + 1
        self.sets = list(subsets(range(n)))[1:]
        self.apart = {
            (one, other): Not(Or([self.edge[u][v] for u in one for v in other]))
            for members in self.sets
            for one, other in splits(members)
        }

    def has_earlier_like(self, members: Members) -> list[BoolRef]:
        """For each member, whether the one before it has its color."""
        return [FALSE] + [And(self.like_next[u:v]) for u, v in pairwise(members)]

    def color_count_at_least(self, members: Members) -> list[BoolRef]:
        return counted(map(Not, self.has_earlier_like(members)), len(members))

    def is_violation(self, members: Members) -> BoolRef:
        repeats = [*self.has_earlier_like(members), FALSE]
        counts = self.color_count_at_least(members)
        return And(
            *(Not(self.apart[split]) for split in splits(members)),
            *(Implies(reached, self.p >= count) for count, reached in enumerate(counts)),
            *(Or(before, after) for before, after in pairwise(repeats)),
        )

    def treedepth_at_most(self) -> Callable[[Members, int], BoolRef]:
        @cache
        def at_most(members: Members, depth: int) -> BoolRef:
            """A forest has one root, over a forest of the rest, or is two side by side."""
            if len(members) <= depth or depth <= 0:
                return TRUE if len(members) <= depth else FALSE
            return Or(
                *(at_most(rest, depth - 1) for rest in combinations(members, len(members) - 1)),
                *(
                    And(self.apart[one, other], at_most(one, depth), at_most(other, depth))
                    for one, other in splits(members)
                ),
            )

        return at_most


def few_colors_induce_low_treedepth(n: int) -> Claim:
    unknown = ColoredGraph(n)
    treedepth_at_most = unknown.treedepth_at_most()
    chosen = unknown_subset("color_in_X", n)
    like_previous = unknown.has_earlier_like(tuple(range(n)))
    size = counted((And(chosen[v], Not(like_previous[v])) for v in range(n)), n + 1)

    def is_shallow_if_chosen(members: Members) -> BoolRef:
        is_chosen = And([chosen[v] if v in members else Not(chosen[v]) for v in range(n)])
        # Either X has more than k colors, or k levels are enough.
        bounds = [Or(size[k + 1], treedepth_at_most(members, k)) for k in range(len(members))]
        return Implies(is_chosen, And(bounds))

    def needs_fewer_levels(k: int) -> BoolRef:
        all_in_k_colors = And(*chosen, size[k], Not(size[k + 1]))
        return Implies(all_in_k_colors, treedepth_at_most(tuple(range(n)), k - 1))

    return Claim(
        {
            "the coloring is p-centered": Not(Or(list(map(unknown.is_violation, unknown.sets)))),
            "X has at most p colors": And([Implies(size[k], unknown.p >= k) for k in range(n + 1)]),
        },
        And([is_shallow_if_chosen(members) for members in unknown.sets]),
        background=[
            unknown.p >= 1,
            *(Implies(like_previous[v], chosen[v - 1] == chosen[v]) for v in range(1, n)),
        ],
        too_strong={f"{k} colors, {k - 1} levels": needs_fewer_levels(k) for k in range(2, n)},
        propositional=True,
    )
