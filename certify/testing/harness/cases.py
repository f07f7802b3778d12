"""The inputs of a run: the degenerate graphs of the class, then seeded ones of growing size."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from certify.testing.graphs.choices import Choose, seeded
from certify.testing.graphs.classes import GraphClass, Planar
from certify.testing.graphs.degenerate import degenerate_graphs
from certify.testing.graphs.specimen import Specimen
from certify.testing.harness.program import File, Inputs
from certify.testing.harness.writers import FORMATS, Format

_PATTERNS = Planar(min_vertices=1, max_vertices=5)
_MOST_MISSES = 500  # in a row; a small class runs out of new graphs
_GROWTH_CALLS = 50  # by then the graphs may have the full size


class Case(NamedTuple):
    graph: Specimen
    pattern: Specimen | None = None  # a generated one


@dataclass(frozen=True)
class Cases:
    members: GraphClass
    format: Format
    problem: str
    generates_patterns: bool = False
    fixed_pattern: File | None = None

    @property
    def _pattern_format(self) -> Format:
        return FORMATS["gr"] if self.format.carries_embedding else self.format

    def __contains__(self, case: Case) -> bool:
        if case.pattern is not None and not self._is_pattern(case.pattern):
            return False
        return self.format.holds(case.graph) and case.graph in self.members

    def inputs(self, case: Case) -> Inputs:
        pattern = self.fixed_pattern
        if case.pattern is not None:
            pattern = self._file("pattern", case.pattern, self._pattern_format)
        return Inputs(self._file("graph", case.graph, self.format), pattern)

    def named(self, seed: int, count: int) -> Iterator[tuple[str, Case]]:
        """At most `count`, all different."""
        sent: set[Inputs] = set()
        misses = 0
        for name, case in self._candidates(seeded(seed), min(_GROWTH_CALLS, 1 + count // 2)):
            if case in self and (inputs := self.inputs(case)) not in sent:
                sent.add(inputs)
                misses = 0
                yield name or f"graph {len(sent)} of seed {seed}", case
            else:
                misses += 1
            if len(sent) == count or misses == _MOST_MISSES:
                return

    def _candidates(self, choose: Choose, growth: int) -> Iterator[tuple[str | None, Case]]:
        for name, graph in degenerate_graphs().items():
            yield name, Case(graph, self._pattern(choose))
        least, most = self.members.least_order, self.members.max_vertices
        for attempt in itertools.count(1):
            ceiling = min(most, least + 4 + (most - least) * attempt // growth)
            graph = self.members.member(choose, choose(choose(least, ceiling), ceiling))
            if not self.format.holds(graph):  # an edge list has no isolated vertices
                graph = graph.on_vertices([v for v in range(graph.order) if graph.rotations[v]])
            yield None, Case(graph, self._pattern(choose))

    def _pattern(self, choose: Choose) -> Specimen | None:
        while self.generates_patterns:
            pattern = _PATTERNS.member(choose, choose(1, _PATTERNS.max_vertices))
            if self._is_pattern(pattern):
                return pattern
        return None

    def _is_pattern(self, pattern: Specimen) -> bool:
        return pattern in _PATTERNS and self._pattern_format.holds(pattern)

    def _file(self, stem: str, graph: Specimen, format: Format) -> File:
        return File(stem + format.suffix, format.write(graph, self.problem))
