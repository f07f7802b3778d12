"""Rule `skeleton`."""

from collections.abc import Iterable, Sequence
from itertools import starmap
from random import Random

from certify.core.rules.skeleton import Skeleton
from specs.bounded.decomposition import (
    UnknownDecomposition,
    every_decomposition,
    random_decomposition,
)
from specs.bounded.logic import Assignment, Formula, all_of, at_most_one
from specs.bounded.rules.encoding import Encoding


class SkeletonEncoding(Encoding[Skeleton]):
    name = "skeleton"
    evidence_bound = "≤ {pieces} bags of any size"

    def encode(self) -> None:
        tree = self.tree = UnknownDecomposition(self.n, self.pieces)
        self.conditions = {
            **tree.conditions(self.graph),
            "skeleton.margins": all_of(map(at_most_one, tree.margins)),
            "skeleton.reach": tree.apart(self.p, self.color),
        }

    def evidence_types(self) -> Formula:
        return self.tree.types()

    def numbering(self) -> Formula:
        return self.tree.numbering(self.suspect)

    def assign(self, evidence: Skeleton, vertices: Sequence[int]) -> Assignment:
        return self.tree.assign(evidence.bags, evidence.parents)

    def cited(self, evidence: Skeleton) -> Sequence[int]:
        return []

    def every_evidence(self, vertices: Sequence[int]) -> Iterable[Skeleton]:
        return starmap(Skeleton, every_decomposition(vertices))

    def random_evidence(self, vertices: Sequence[int], random: Random) -> Skeleton:
        return Skeleton(*random_decomposition(self.n, self.pieces, vertices, random, wide=0.05))
