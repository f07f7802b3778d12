"""Rule `partition` (Lemma 7). In the quotient, a part's first vertex stands for it."""

from collections.abc import Sequence
from dataclasses import dataclass

from certify.core.geodesics import DistanceWitness, check_geodesics
from certify.core.goal import Checked, Goal, require_distinct, require_fixes
from certify.core.graph import check_parts, quotient


@dataclass(frozen=True)
class Partition:
    parts: Sequence[Sequence[int]]
    witnesses: Sequence[DistanceWitness] | None  # given when the parts are claimed to be geodesics
    premise: int

    def check(self, goal: Goal) -> Checked:
        part_of = check_parts(goal.graph, self.parts)
        if self.witnesses is not None:
            check_geodesics(goal.graph, self.parts, self.witnesses, goal.deadline)
        for part in self.parts:
            reason = "two vertices of a part share a color"
            require_distinct("partition.apart", reason, part, goal.colors)

        image = {vertex: self.parts[index][0] for vertex, index in part_of.items()}
        inner = goal.premise(self.premise, quotient(goal.graph, image))
        lifted = {vertex: inner[first] for vertex, first in image.items()}
        reason = f"two vertices share a color, but their parts do not in step {self.premise}"
        require_fixes("partition.colors", reason, goal.graph, goal.colors, lifted)
        return Checked(geodesics=0 if self.witnesses is None else len(self.parts))
