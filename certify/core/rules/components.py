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
