"""Rule `distinct`: every color is unique in the whole graph."""

from dataclasses import dataclass

from certify.core.goal import Checked, Goal, require_distinct


@dataclass(frozen=True)
class Distinct:
    def check(self, goal: Goal) -> Checked:
        """This rule has no premise.

        >>> change = valid(Distinct(), graph("0-1-2"), colors=[1, 2, 3], p=1)
        >>> change(colors=[1, 2, 1])  # all colors must differ
        distinct.colors
        """
        require_distinct("distinct.colors", "two vertices share a color", goal.graph, goal.colors)
        return Checked()
