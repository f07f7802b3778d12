"""Rule `distinct`: every color is unique in the whole graph."""

from dataclasses import dataclass

from certify.core.goal import Checked, Goal, require_distinct


@dataclass(frozen=True)
class Distinct:
    def check(self, goal: Goal) -> Checked:
        require_distinct("distinct.colors", "two vertices share a color", goal.graph, goal.colors)
        return Checked()
