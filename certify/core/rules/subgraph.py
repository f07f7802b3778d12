"""Rule `subgraph` (Theorem 19): a coloring stays centered when edges are deleted."""

from dataclasses import dataclass

from certify.core.goal import Checked, Goal, require_fixes
from certify.core.graph import Pairs
from certify.core.outcome import Rejection


@dataclass(frozen=True)
class Subgraph:
    edges: Pairs
    premise: int

    def check(self, goal: Goal) -> Checked:
        """The premise colors the graph with `edges` added.

        >>> rule = Subgraph(edges=[[0, 2]], premise=0)
        >>> change = valid(rule, graph("0-1-2"), colors=[1, 2, 3], p=1)
        >>> change(edges=[[0, 0]])  # an added edge must join two vertices
        subgraph.edges
        >>> change(colors=[1, 2, 1])  # the color must fix the premise's
        subgraph.colors
        """
        larger = {vertex: set(neighbors) for vertex, neighbors in goal.graph.items()}
        for one, other in self.edges:
            if one == other or one not in larger or other not in larger:
                reason = "an added edge is a loop or leaves the graph"
                raise Rejection("subgraph.edges", reason, [one, other])
            larger[one].add(other)
            larger[other].add(one)
        inner = goal.premise(self.premise, larger)
        reason = f"two vertices share a color, but not in step {self.premise}"
        require_fixes("subgraph.colors", reason, goal.graph, goal.colors, inner)
        return Checked()
