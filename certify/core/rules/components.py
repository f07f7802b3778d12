"""Rule `components`: a connected subgraph stays on one side of an empty cut."""

from collections.abc import Sequence
from dataclasses import dataclass

from certify.core.goal import Checked, Goal, require_fixes
from certify.core.graph import check_parts, induced
from certify.core.outcome import Rejection, require_count


@dataclass(frozen=True)
class Components:
    parts: Sequence[Sequence[int]]
    premises: Sequence[int]

    def check(self, goal: Goal) -> Checked:
        """Each part is a union of components, and has a premise that colors it.

        >>> rule = Components(parts=[[0, 1], [2]], premises=[0, 1])
        >>> change = valid(rule, graph("0-1 2"), colors=[1, 2, 1], p=1)
        >>> change(graph=graph("0-1-2"))  # no edge may join two parts
        components.edges
        >>> change(premises=[0])  # each part needs one premise
        components.premises
        >>> change(colors=[1, 1, 2])  # on a part, the color must fix the premise's
        components.colors
        """
        part_of = check_parts(goal.graph, self.parts)
        for vertex, neighbors in goal.graph.items():
            for neighbor in neighbors:
                if part_of[vertex] != part_of[neighbor]:
                    reason = "an edge joins two parts"
                    raise Rejection("components.edges", reason, [vertex, neighbor])
        require_count("components.premises", self.parts, "parts", self.premises, "premises")
        for part, step in zip(self.parts, self.premises, strict=True):
            inner = goal.premise(step, induced(goal.graph, part))
            reason = f"two vertices of a part share a color, but not in step {step}"
            require_fixes("components.colors", reason, part, goal.colors, inner)
        return Checked()
