"""Rule `distinct`."""

from collections.abc import Iterable, Sequence
from random import Random

from certify.core.rules.distinct import Distinct
from specs.bounded.logic import Assignment, Formula
from specs.bounded.rules.encoding import Encoding


class DistinctEncoding(Encoding[Distinct]):
    name = "distinct"

    def encode(self) -> None:
        self.conditions = {"distinct.colors": ~self.color.repeats(self.graph.vertices)}

    def typical(self) -> Formula:
        """Under this rule alone, no color can repeat."""
        return self.graph.connected()

    def assign(self, evidence: Distinct, vertices: Sequence[int]) -> Assignment:
        return ()

    def cited(self, evidence: Distinct) -> Sequence[int]:
        return []

    def every_evidence(self, vertices: Sequence[int]) -> Iterable[Distinct]:
        return [Distinct()]

    def random_evidence(self, vertices: Sequence[int], random: Random) -> Distinct:
        return Distinct()
