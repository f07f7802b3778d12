"""Rule `partition`, with `layers`."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import product
from random import Random

from certify.core.rules.partition import Partition
from specs.bounded.instances import miscounted
from specs.bounded.logic import Assignment, Formula, all_of, any_of, at_least, both, implies
from specs.bounded.rules.layers import UnknownLayers
from specs.bounded.rules.partition import PartitionEncoding
from specs.bounded.structures import pairs


class LayeredPartitionEncoding(PartitionEncoding):
    name = "partition with layers"
    evidence_bound = "any parts, layers any integers"

    def encode(self) -> None:
        self.layers = UnknownLayers(self.n)
        super().encode()

    def apart(self) -> dict[str, Formula]:
        in_one_layer = self.layers.refine(self.color)
        return {
            **self.layers.conditions("partition", self.graph, self.color, self.p),
            "partition.apart": ~any_of(map(in_one_layer.repeats, self.parts.sets)),
        }

    def numbering(self) -> Formula:
        """The vertices of H come first, in the order of their layers."""
        layer = self.layers.of
        ascending = (implies(self.suspect[v], layer[u] <= layer[v]) for u, v in pairs(self.n))
        return both(super().numbering(), all_of(ascending))

    def typical(self) -> Formula:
        """A part repeats a color, and another part exists."""
        return both(
            super().typical(),
            any_of(map(self.color.repeats, self.parts.sets)),
            at_least(2, self.parts.firsts),
        )

    def assign(self, evidence: Partition, vertices: Sequence[int]) -> Assignment:
        yield from super().assign(evidence, vertices)
        yield from self.layers.assign(evidence.layers or (), vertices)

    def every_evidence(self, vertices: Sequence[int]) -> Iterable[Partition]:
        """Layers from 0 to 2."""
        choices = product(range(3), repeat=len(vertices))
        for plain, layers in product(super().every_evidence(vertices), choices):
            yield replace(plain, layers=layers)

    def random_evidence(self, vertices: Sequence[int], random: Random) -> Partition:
        low = random.randint(-5, 2)
        layers = [low + random.choice([0, 0, 1, 2, self.p + 1, self.p + 2]) for _ in vertices]
        return replace(super().random_evidence(vertices, random), layers=miscounted(layers, random))
