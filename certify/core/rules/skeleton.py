"""Rule `skeleton` (Lemmas 12, 14 and 15).

The skeleton has an arc from each vertex of a node's margin to each vertex of its adhesion set.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from certify.core.goal import Checked, Goal
from certify.core.outcome import LOOP_COST, Rejection
from certify.core.tree_decomposition import Decomposition, check_tree_decomposition

_ROUND_COST = 20 * LOOP_COST  # of one more arc's depth, however few vertices it reaches


@dataclass(frozen=True)
class Skeleton:
    bags: Sequence[Sequence[int]]
    parents: Sequence[int | None]

    def check(self, goal: Goal) -> Checked:
        """The bags are a tree decomposition. This rule has no premise.

        >>> rule = Skeleton(bags=[[0], [0, 1], [1, 2]], parents=[None, 0, 1])
        >>> change = valid(rule, graph("0-1-2"), colors=[1, 2, 1], p=1)
        >>> change(bags=[[0, 1], [1], [1, 2]])  # a bag may add only one vertex to its parent's
        skeleton.margins
        >>> change(p=2)  # the ends of a path of up to p arcs must differ in color
        skeleton.reach
        """
        decomposition = check_tree_decomposition(goal.graph, self.bags, self.parents)
        for node, margin in enumerate(decomposition.margins):
            if len(margin) > 1:
                reason = "a bag holds two vertices that no bag above it holds"
                raise Rejection("skeleton.margins", reason, sorted(margin)[:2], [node])
        require_apart("skeleton.reach", "color", goal, decomposition, goal.colors)
        return Checked(width=decomposition.width)


def require_apart(
    rule: str, noun: str, goal: Goal, decomposition: Decomposition, label: Mapping[int, int]
) -> None:
    """Require that the ends of every path of 1 to p arcs differ in `label`.

    The label must be constant on each margin: one vertex then speaks for its whole margin.
    """
    heads = {vertex: decomposition.adhesions[node] for vertex, node in decomposition.home.items()}
    for margin in filter(None, decomposition.margins):
        start = min(margin)
        reached: set[int] = set()
        frontier = {start}
        for _ in range(goal.p):
            arcs = [heads[vertex] for vertex in frontier]
            goal.budget.spend(_ROUND_COST + 2 * LOOP_COST * len(arcs) + sum(map(len, arcs)))
            frontier = set[int]().union(*arcs) - reached
            if not frontier:
                break
            reached |= frontier
        if label[start] in map(label.__getitem__, reached):
            end = min(vertex for vertex in reached if label[vertex] == label[start])
            reason = f"two vertices within p = {goal.p} arcs of the skeleton share a {noun}"
            raise Rejection(rule, reason, [start, end])
