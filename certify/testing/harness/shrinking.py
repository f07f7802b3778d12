"""Shrinking a failure: take any step to a minor that stays in the class and fails alike."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from certify.testing.graphs.minors import contracted, without_edges, without_vertices
from certify.testing.graphs.specimen import Specimen
from certify.testing.harness.cases import Case, Cases
from certify.testing.harness.program import Inputs, Outcome

_Steps = list[Callable[[], Specimen]]


@dataclass
class Shrinker:
    cases: Cases
    call: Callable[[Inputs], Outcome]
    best: Case
    outcome: Outcome
    calls: int = 0

    def shrink(self, most_calls: int, seconds: float) -> bool:
        """Says whether it ended because no step was left, and not by a limit."""
        deadline = time.monotonic() + seconds
        tried: set[Inputs] = set()
        for case in self._candidates():
            if time.monotonic() >= deadline:
                return False
            if case not in self.cases or (inputs := self.cases.inputs(case)) in tried:
                continue
            if self.calls >= most_calls:
                return False
            tried.add(inputs)
            self.calls += 1
            if (outcome := self.call(inputs)).symptom == self.outcome.symptom:
                self.best, self.outcome = case, outcome
        return True

    def _candidates(self) -> Iterator[Case]:
        """Follows `best` as it changes. After a success, the next step has the same index."""
        before = None
        while before is not self.best:
            before = self.best
            for role, start in before._asdict().items():
                for steps_from in () if start is None else _passes(start):
                    at = 0
                    while at < len(steps := steps_from(getattr(self.best, role))):
                        current = self.best
                        yield current._replace(**{role: steps[at]()})
                        at += self.best is current


def _passes(graph: Specimen) -> list[Callable[[Specimen], _Steps]]:
    return [
        *(partial(_vertex_deletions, size) for size in _halvings(graph.order)),
        _contractions,
        *(partial(_edge_deletions, size) for size in _halvings(len(graph.edges))),
    ]


def _halvings(count: int) -> list[int]:
    return [max(count >> shift, 1) for shift in range(1, max(count.bit_length(), 2))]


def _vertex_deletions(size: int, graph: Specimen) -> _Steps:
    starts = range(0, graph.order, size)
    return [partial(without_vertices, graph, range(at, at + size)) for at in starts]


def _contractions(graph: Specimen) -> _Steps:
    return [partial(contracted, graph, *ends) for ends in graph.edges]


def _edge_deletions(size: int, graph: Specimen) -> _Steps:
    starts = range(0, len(graph.edges), size)
    return [partial(without_edges, graph, graph.edges[at : at + size]) for at in starts]
