"""Refinement: a coloring that fixes a p-centered coloring of the same graph is p-centered."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from random import Random

from certify.core.derivation import Step, check_derivation
from certify.core.goal import Checked, Colors, Goal
from specs.bounded.logic import Assignment, Formula, both
from specs.bounded.rules.encoding import Encoding
from specs.statement import Refuted


@dataclass(frozen=True)
class Conclusion:
    """`check_derivation` as a rule, whose premise is the goal that it sets its last step."""

    def check(self, goal: Goal) -> Checked:
        colors, last = goal.premise(0, goal.graph), _Assumed()
        steps = [Step(list(colors), list(colors.values()), last)]
        check_derivation(goal.graph, goal.colors, goal.p, steps, goal.budget)
        owed = [(each.graph, each.p, _classes(each.colors)) for each in last.goals]
        if owed != [(goal.graph, goal.p, _classes(colors))]:
            raise Refuted(f"the last step of a derivation of {goal} is set the goals {last.goals}")
        return Checked()


@dataclass(frozen=True)
class _Assumed:
    goals: list[Goal] = field(default_factory=list)

    def check(self, goal: Goal) -> Checked:
        self.goals.append(goal)
        return Checked()


def _classes(colors: Colors) -> set[frozenset[int]]:
    return {frozenset(v for v in colors if colors[v] == color) for color in colors.values()}


class RefinementEncoding(Encoding[Conclusion]):
    name = "refinement"

    def encode(self) -> None:
        self.last = self.cite(self.graph, hint=self.suspect)
        self.conditions = {
            "derivation.conclusion": self.color.fixes(self.last, on=self.graph.vertices),
        }

    def typical(self) -> Formula:
        """The refinement is proper."""
        return both(super().typical(), ~self.last.fixes(self.color, on=self.graph.vertices))

    def assign(self, evidence: Conclusion, vertices: Sequence[int]) -> Assignment:
        return ()

    def cited(self, evidence: Conclusion) -> Sequence[int]:
        return [0]

    def every_evidence(self, vertices: Sequence[int]) -> Iterable[Conclusion]:
        return [Conclusion()]

    def random_evidence(self, vertices: Sequence[int], random: Random) -> Conclusion:
        return Conclusion()
