"""What the solver keeps of a proof, and the lines of the certificate that this stands for."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import chain
from typing import Any

from certify.core.outcome import Budget
from certify.exact.optimal_treedepth.bit_graph import BitGraph
from certify.exact.treedepth import tree_ranks

Lines = list[dict[str, Any]]


@dataclass(eq=False, slots=True)
class Proof(ABC):
    """That a connected set has treedepth at least `bound`."""

    bound: int

    def premises(self) -> Iterable["Proof"]:
        return ()

    @abstractmethod
    def write(self, lines: Lines, number: Mapping["Proof", int]) -> None:
        """Append its line last. Those of its premises are there, and have these numbers."""


@dataclass(eq=False, slots=True)
class ByDegree(Proof):
    vertices: list[int]

    def write(self, lines: Lines, number: Mapping[Proof, int]) -> None:
        lines.append({"rule": "degree", "vertices": self.vertices, "bound": self.bound})


@dataclass(eq=False, slots=True)
class ByTree(Proof):
    """A tree of treedepth k has two disjoint subtrees of treedepth k - 1."""

    tree: dict[int, int]  # each vertex's parent, with parents listed first

    def write(self, lines: Lines, number: Mapping[Proof, int]) -> None:
        if self.bound <= 2:  # a vertex, or an edge
            ByDegree(self.bound, list(self.tree)[: self.bound]).write(lines, number)
            return
        # If the rest were shallow, the top of this subtree would be a root that beats the bound.
        below = lowest_subtree(self.tree, tree_ranks(self.tree, Budget()), self.bound - 1)
        rest = {vertex: above for vertex, above in self.tree.items() if vertex not in below}
        premises = []
        for half in (below, rest):
            ByTree(self.bound - 1, half).write(lines, number)
            premises.append(len(lines) - 1)
        lines.append(_roots_line(list(self.tree), self.bound, premises, []))


def lowest_subtree(tree: dict[int, int], ranks: dict[int, int], depth: int) -> dict[int, int]:
    """One that has this treedepth, while those of its children have less."""
    top = next(vertex for vertex, rank in ranks.items() if rank + 1 >= depth)
    subtree = {top: top}
    for vertex, above in tree.items():
        if above in subtree:
            subtree[vertex] = above
    return subtree


@dataclass(eq=False, slots=True)
class ByRoots(Proof):
    graph: BitGraph
    members: int
    survivors: list[Proof]
    excuses: list[tuple[int, int, Proof]]  # each cites one of the survivors

    def premises(self) -> Iterable[Proof]:
        return self.survivors

    def write(self, lines: Lines, number: Mapping[Proof, int]) -> None:
        names, premises = self.graph.names, [number[each] for each in self.survivors]
        excuses = [[names[u], names[v], number[premise]] for u, v, premise in self.excuses]
        lines.append(_roots_line(self.graph.named(self.members), self.bound, premises, excuses))


@dataclass(eq=False, slots=True)
class BySeparators(Proof):
    """The blocks take too much memory to keep, so they are enumerated again."""

    graph: BitGraph
    members: int
    pivot: int
    premise_of: dict[int, Proof]  # for each boundary that is smaller than the bound

    def premises(self) -> Iterable[Proof]:
        return self.premise_of.values()

    def write(self, lines: Lines, number: Mapping[Proof, int]) -> None:
        graph, cited = self.graph, {key: number[each] for key, each in self.premise_of.items()}
        blocks, premises = [], []
        for block, boundary in graph.blocks(self.members, self.pivot):
            blocks.append(graph.named(block))
            premises.append(cited.get(boundary))
        claim = {"rule": "separators", "vertices": graph.named(self.members), "bound": self.bound}
        pivot = graph.names[self.pivot]
        lines.append(claim | {"pivot": pivot, "blocks": blocks, "premises": premises})


def _roots_line(
    vertices: list[int], bound: int, premises: list[int], excuses: list[list[int]]
) -> dict[str, Any]:
    claim = {"rule": "roots", "vertices": vertices, "bound": bound}
    return claim | {"premises": premises, "excuses": excuses}


def written_out(proof: Proof | None) -> Lines:
    """The field `proof`, with just the lines that the last one rests on."""
    needed: list[Proof] = []
    seen: set[Proof] = set()
    layer = [] if proof is None else [proof]
    while layer:
        needed += layer
        cited = dict.fromkeys(chain.from_iterable(each.premises() for each in layer))
        layer = [each for each in cited if each not in seen]
        seen.update(layer)
    lines: Lines = []
    number: dict[Proof, int] = {}
    for each in sorted(needed, key=lambda each: each.bound):  # a premise has a lower bound
        each.write(lines, number)
        number[each] = len(lines) - 1
    return lines
