"""Rule `private` (Theorems 3 and 19): a vertex whose color is its own may be deleted."""

from collections.abc import Sequence
from dataclasses import dataclass

from certify.core.goal import Checked, Goal, require_fixes
from certify.core.graph import check_vertices, induced
from certify.core.outcome import Rejection


@dataclass(frozen=True)
class Private:
    private: Sequence[int]
    premise: int

    def check(self, goal: Goal) -> Checked:
        """The premise colors the graph without the private vertices.

        >>> change = valid(Private(private=[1], premise=0), graph("0-1-2"), colors=[1, 2, 3], p=1)
        >>> change(private=[1, 3])  # they must be vertices, each once
        private.vertices
        >>> change(colors=[1, 1, 3])  # each needs a color of its own
        private.alone
        >>> change(colors=[1, 2, 1])  # on the rest, the color must fix the premise's
        private.colors
        """
        private = check_vertices("private.vertices", "a private vertex", goal.graph, self.private)
        owner = {goal.colors[vertex]: vertex for vertex in private}
        for vertex, color in goal.colors.items():
            if owner.get(color, vertex) != vertex:
                reason = "a private vertex shares its color"
                raise Rejection("private.alone", reason, [owner[color], vertex])
        rest = induced(goal.graph, goal.graph.keys() - private)
        inner = goal.premise(self.premise, rest)
        reason = f"two vertices share a color, but not in step {self.premise}"
        require_fixes("private.colors", reason, rest, goal.colors, inner)
        return Checked()
