"""Rule `components`."""

from collections.abc import Iterable, Sequence
from random import Random

from certify.core.rules.components import Components
from specs.bounded.instances import miscounted
from specs.bounded.logic import (
    Assignment,
    Formula,
    IllTyped,
    all_of,
    any_of,
    at_least,
    both,
    implies,
)
from specs.bounded.rules.encoding import Encoding
from specs.bounded.rules.parts import UnknownParts, every_partition, random_parts
from specs.bounded.structures import pairs


class ComponentsEncoding(Encoding[Components]):
    """The premise of the part that begins with r is step r."""

    name = "components"
    evidence_bound = "any parts"

    def encode(self) -> None:
        graph = self.graph
        self.parts = UnknownParts(self.n)
        parts = self.parts.sets
        inner = [self.cite(graph.induced(part), hint=self.suspect) for part in parts]
        self.conditions = {
            **self.parts.conditions(graph),
            "components.edges": all_of(
                implies(graph.edge[u][v], all_of(part[u] == part[v] for part in parts))
                for u, v in pairs(self.n)
            ),
            "components.colors": all_of(map(self.color.fixes, inner, parts)),
        }

    def evidence_types(self) -> Formula:
        return self.parts.types()

    def typical(self) -> Formula:
        """There are two parts, and a color repeats in a connected one."""
        repeating = any_of(
            both(self.graph.induced(part).connected(), self.color.repeats(part))
            for part in self.parts.sets
        )
        return both(at_least(2, self.parts.firsts), repeating)

    def assign(self, evidence: Components, vertices: Sequence[int]) -> Assignment:
        if len(evidence.premises) != len(evidence.parts):
            raise IllTyped
        return self.parts.assign(evidence.parts)

    def cited(self, evidence: Components) -> Sequence[int]:
        return evidence.premises

    def every_evidence(self, vertices: Sequence[int]) -> Iterable[Components]:
        for parts in every_partition(vertices):
            yield Components(parts, [part[0] for part in parts])

    def random_evidence(self, vertices: Sequence[int], random: Random) -> Components:
        parts = random_parts(self.n, vertices, random)
        return Components(parts, miscounted([part[0] if part else 0 for part in parts], random))
