"""What is asked of each graph: a bound on the colors, or any predicate."""

from collections.abc import Callable
from typing import Literal, NamedTuple, Protocol, TypeAlias

import networkx as nx

from certify.check import certificate_answer, decide
from certify.core.outcome import Budget, Undecided
from certify.exact.centered_search import find_violation
from certify.finding import Finding
from certify.formats.answers.certificates import certificate_json
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.wording import excerpt
from certify.options import Options
from certify.question import pose
from certify.report import Report
from certify.schema.certificates import FORMAT
from reference.graphs.basics import Graph
from reference.improved.minimum.clock import Clock
from reference.improved.minimum.interval import cheap_colors, narrow
from reference.results.coloring import MinimumColoring

Predicate: TypeAlias = Callable[[Graph], object]


class Outcome(NamedTuple):
    status: Literal["skipped", "holds", "counterexample", "undecided"]
    minimum: int | None = None
    certificate: str | None = None
    is_suspected: bool = False  # undecided, but an unchecked lower bound breaks the claim


class Judge(Protocol):
    def __call__(self, graph: NamedGraph) -> Outcome: ...


class ColorBound(NamedTuple):
    """Each coloring and each minimum counts only once the checker has accepted it."""

    p: int
    max_colors: int | None
    histogram: bool
    timeout: float | None

    def __call__(self, graph: NamedGraph) -> Outcome:
        neighbors: list[set[int]] = [set() for _ in graph.names]
        for one, other in graph.edges:
            neighbors[one].add(other)
            neighbors[other].add(one)
        clock = Clock(self.timeout)
        enough = 0 if self.histogram or self.max_colors is None else self.max_colors
        if enough and (colors := cheap_colors(neighbors, self.p, enough, clock)) is not None:
            return self._checked_coloring(neighbors, colors, enough)
        found = narrow(neighbors, self.p, clock, enough)
        if enough and found.upper <= enough:
            colors = {v: found.colors[v] for v in range(len(neighbors))}
            return self._checked_coloring(neighbors, colors, enough)
        if found.minimum is not None and (outcome := self._checked_minimum(graph, found)):
            return outcome
        is_suspected = self.max_colors is not None and found.lower > self.max_colors
        return Outcome("undecided", is_suspected=is_suspected)

    def _checked_coloring(
        self, neighbors: list[set[int]], colors: dict[int, int], most: int
    ) -> Outcome:
        budget = Budget() if self.timeout is None else Budget(self.timeout)
        try:
            violation = find_violation(dict(enumerate(neighbors)), colors, self.p, budget)
        except Undecided:
            return Outcome("undecided")
        if violation or len({colors[v] for v in range(len(neighbors))}) > most:
            raise RuntimeError(f"the checker rejects the coloring {colors}")
        return Outcome("holds")

    def _checked_minimum(self, graph: NamedGraph, found: MinimumColoring) -> Outcome | None:
        written = {
            "format": FORMAT,
            "kind": "minimum-coloring",
            "vertices": graph.names,
            "p": self.p,
            "colors": [found.colors[v] for v in range(len(graph.names))],
            "encoding": found.encoding,
            "sets": found.sets,
            **({} if found.proof is None else {"proof": found.proof}),
        }
        report = check_certificate(graph, written, self.timeout)
        if report.verdict == "undecided":
            return None
        if not report:
            raise RuntimeError(f"the checker rejects the minimum: {report.message}")
        minimum = report.facts["minimum"]
        if self.max_colors is None or minimum <= self.max_colors:
            return Outcome("holds", minimum)
        return Outcome("counterexample", minimum, certificate_json(written))


def check_certificate(graph: NamedGraph, written: object, timeout: float | None) -> Finding:
    options = Options(timeout=float("inf") if timeout is None else timeout)
    return decide(pose(graph, options), certificate_answer(written, "the result")).finding


class AnyPredicate(NamedTuple):
    predicate: Predicate

    def __call__(self, graph: NamedGraph) -> Outcome:
        numbered = nx.empty_graph(len(graph.lazy_names))
        numbered.add_edges_from(graph.edges)
        answer = self.predicate(numbered)
        if answer is None or (isinstance(answer, Report) and answer.verdict == "undecided"):
            return Outcome("undecided")
        # Truth alone would pass check_planarity's pair (False, None). NumPy has bools too.
        if not isinstance(answer, Report) and type(answer).__name__ not in ("bool", "bool_"):
            cause = f"must return True, False, None or a Report, not {excerpt(repr(answer))}"
            raise InputError(f"the predicate {cause}")
        return Outcome("holds" if answer else "counterexample")
