"""Rule `partition`."""

from collections.abc import Iterable, Sequence
from random import Random

from certify.core.rules.partition import Partition
from specs.bounded.logic import Assignment, Formula, any_of, at_least, both
from specs.bounded.rules.encoding import Encoding
from specs.bounded.rules.parts import UnknownParts, every_partition, random_parts
from specs.bounded.structures import Graph, meet


class PartitionEncoding(Encoding[Partition]):
    name = "partition"
    evidence_bound = "any parts"

    def encode(self) -> None:
        graph, color = self.graph, self.color
        self.parts = UnknownParts(self.n)
        parts = self.parts.sets
        next_to = [[meet(part, neighbors) for neighbors in graph.edge] for part in parts]
        quotient = Graph(self.parts.firsts, lambda r, s: meet(next_to[r], parts[s]))
        inner = self.cite(quotient, hint=[meet(part, self.suspect) for part in parts])
        self.conditions = {
            **self.parts.conditions(graph),
            **self.apart(),
            "partition.colors": color.fixes(inner.lifted(parts), on=graph.vertices),
        }

    def apart(self) -> dict[str, Formula]:
        return {"partition.apart": ~any_of(map(self.color.repeats, self.parts.sets))}

    def evidence_types(self) -> Formula:
        return self.parts.types()

    def typical(self) -> Formula:
        return both(super().typical(), any_of(at_least(2, part) for part in self.parts.sets))

    def assign(self, evidence: Partition, vertices: Sequence[int]) -> Assignment:
        return self.parts.assign(evidence.parts)

    def cited(self, evidence: Partition) -> Sequence[int]:
        return [evidence.premise]

    def every_evidence(self, vertices: Sequence[int]) -> Iterable[Partition]:
        return (Partition(parts, None, None, 0) for parts in every_partition(vertices))

    def random_evidence(self, vertices: Sequence[int], random: Random) -> Partition:
        return Partition(random_parts(self.n, vertices, random), None, None, 0)
