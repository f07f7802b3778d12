"""Rule `private`."""

from collections.abc import Iterable, Sequence
from random import Random

from certify.core.rules.private import Private
from specs.bounded.instances import has_repeats, rarely
from specs.bounded.logic import Assignment, Formula, IllTyped, any_of, both
from specs.bounded.rules.encoding import Encoding
from specs.bounded.structures import (
    assign_subset,
    difference,
    included,
    pairs,
    subsets,
    unknown_subset,
)


class PrivateEncoding(Encoding[Private]):
    name = "private"
    evidence_bound = "any private set"

    def encode(self) -> None:
        vertices, color = self.graph.vertices, self.color
        private = self.private = unknown_subset("private", self.n)
        rest = self.graph.induced(difference(vertices, private))
        inner = self.cite(rest, hint=self.suspect)
        self.conditions = {
            "private.vertices": included(private, vertices),
            "private.alone": ~any_of(
                both(vertices[u], vertices[v], private[u] | private[v], color.same[u][v])
                for u, v in pairs(self.n)
            ),
            "private.colors": color.fixes(inner, on=rest.vertices),
        }

    def typical(self) -> Formula:
        return both(super().typical(), any_of(self.private))

    def assign(self, evidence: Private, vertices: Sequence[int]) -> Assignment:
        if has_repeats(evidence.private):
            raise IllTyped
        return assign_subset(self.private, evidence.private)

    def cited(self, evidence: Private) -> Sequence[int]:
        return [evidence.premise]

    def every_evidence(self, vertices: Sequence[int]) -> Iterable[Private]:
        """Every set of vertices."""
        return (Private(private, 0) for private in subsets(vertices))

    def random_evidence(self, vertices: Sequence[int], random: Random) -> Private:
        private = [vertex for vertex in vertices if random.random() < 0.3]
        if rarely(random):
            private.append(random.randrange(self.n))
        if rarely(random):
            private += private[:1]
        return Private(private, 0)
