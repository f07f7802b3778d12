"""What each rule's file provides: one step of a derivation, with everything in it unknown."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from functools import cache
from random import Random
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from certify.core.goal import Rule
from specs.bounded.logic import TRUE, Assignment, Formula, all_of, both
from specs.bounded.structures import (
    Graph,
    Subset,
    UnknownColoring,
    UnknownGraph,
    initial_segment,
    unknown_subset,
)

Evidence = TypeVar("Evidence", bound=Rule)


class Size(NamedTuple):
    n: int  # the most vertices
    p: int
    pieces: int = 0  # the most bags or windows


class Premise(NamedTuple):
    """The hypothesis that `color` is p-centered on `graph`, which is empty if no step is cited."""

    graph: Graph
    color: UnknownColoring
    # Where the proof on paper applies the hypothesis. A wrong hint costs only time: see `search`.
    hint: Subset


class Encoding(ABC, Generic[Evidence]):
    name: ClassVar[str]
    evidence_bound: ClassVar[str] = "no evidence"  # in words; `{pieces}` is that of the size

    def __init__(self, size: Size) -> None:
        self.n, self.p, self.pieces = size
        self.graph = UnknownGraph(self.n)
        self.color = UnknownColoring("color", self.n)
        self.suspect = unknown_subset("suspect", self.n)  # H, on which the conclusion is to fail
        self.premises: list[Premise] = []  # the i-th is about step i
        # Under the checker's names, and in its order.
        self.conditions: dict[str, Formula] = {}
        self.encode()

    @abstractmethod
    def encode(self) -> None:
        """Declare the evidence, cite the premises, and state the conditions."""

    def cite(self, graph: Graph, hint: Subset) -> UnknownColoring:
        """Add a premise about `graph`, and give its coloring."""
        color = UnknownColoring(f"premise {len(self.premises)}", self.n)
        self.premises.append(Premise(graph, color, hint))
        return color

    def types(self) -> Formula:
        """What makes the unknowns stand for a step. It holds at every instance of the tie."""
        colorings = [self.color, *(premise.color for premise in self.premises)]
        return both(self.evidence_types(), all_of(color.transitive() for color in colorings))

    def evidence_types(self) -> Formula:
        return TRUE

    def numbering(self) -> Formula:
        """What renumbering achieves for any step and any H, whichever conditions hold.

        No condition, premise or conclusion depends on how vertices, bags or windows are numbered,
        so this loses no counterexample. By default, the vertices of H come first.
        """
        return initial_segment(self.suspect)

    def typical(self) -> Formula:
        """A step that makes real use of the rule, as a control that the conditions allow one."""
        return both(self.graph.connected(), self.color.repeats(self.graph.vertices))

    @abstractmethod
    def assign(self, evidence: Evidence, vertices: Sequence[int]) -> Assignment:
        """The unknowns' values at this evidence, for a step that lists `vertices` in this order."""

    @abstractmethod
    def cited(self, evidence: Evidence) -> Sequence[int]:
        """The steps that the evidence names as premises."""

    @abstractmethod
    def every_evidence(self, vertices: Sequence[int]) -> Iterable[Evidence]:
        """For the exhaustive part of the tie."""

    @abstractmethod
    def random_evidence(self, vertices: Sequence[int], random: Random) -> Evidence:
        """Now and then faulty, but mostly valid without edges and with distinct colors."""


AnyEncoding = Encoding[Any]


@cache
def encoded(rule: type[AnyEncoding], size: Size) -> AnyEncoding:
    """The formulas that soundness, the controls and the tie share."""
    return rule(size)
