"""Deciding a coloring from its colors alone."""

from collections.abc import Hashable, Sequence
from typing import cast

from certify.checking.request import Request
from certify.core.goal import renumbered
from certify.core.graph import Graph
from certify.core.outcome import Rejection, Undecided
from certify.exact import centered_search
from certify.exact.findings import Violation
from certify.finding import Finding, rejection_report
from certify.formats.errors import InputError
from certify.formats.wording import counted

_MOST_COLORS_SHOWN = 20


def coloring_kind(request: Request) -> str:
    """The definition that the colors must meet."""
    return "treedepth-coloring" if request.kind == "treedepth-coloring" else "centered-coloring"


def valid_coloring(
    request: Request, p: int, color_count: int, decider: str, how: str, facts: dict[str, int]
) -> Finding:
    message = f"a {coloring_title(request, p)} with {counted(color_count, 'color')}, {how}"
    facts = {"p": p + request.p_shift, "colors": color_count, **facts}
    return Finding("valid", coloring_kind(request), message, facts, decider)


def coloring_title(request: Request, p: int) -> str:
    shown = p + request.p_shift
    is_centered = coloring_kind(request) == "centered-coloring"
    title = f"{shown}-centered coloring" if is_centered else f"treedepth-{shown} coloring"
    return f"{title} in the at-least convention" if request.p_shift else title


def listed_colors(colors: Sequence[object]) -> str:
    more = ", ..." if len(colors) > _MOST_COLORS_SHOWN else ""
    return ", ".join(map(str, colors[:_MOST_COLORS_SHOWN])) + more


class ColoredGraph:
    """`labels` are the user's colors, in the order of `names`."""

    def __init__(
        self, graph: Graph, names: Sequence[str], labels: Sequence[Hashable], request: Request
    ) -> None:
        self._graph, self._names, self._labels, self._request = graph, names, labels, request
        self._colors = dict(enumerate(color_classes(labels)))
        self._count = len(set(self._colors.values()))
        self._kind = coloring_kind(request)
        self._decider = "z3" if request.decider == "z3" else "search"
        self._how = f"decided by {'z3' if self._decider == 'z3' else 'exhaustive search'}"
        self._budget = request.decider_budget()

    def decide(self, p: int | None) -> Finding:
        """Without p, find the largest."""
        self._request.check_bounds({"colors": self._count})  # needs no search
        if p is None:
            return self._largest()
        if (violation := self._violation(p)) is None:
            return valid_coloring(self._request, p, self._count, self._decider, self._how, {})
        finding = self._invalid(p, violation)
        # A violation with fewer than p colors refutes p - 1 as well.
        if (
            self._request.p_shift == 0
            and 1 < p == self._colors_in(violation)
            and self._holds(p - 1)
        ):
            hint = (
                f"It is a {coloring_title(self._request, p - 1)}, which older texts count as "
                f"p = {p}; --convention at-least checks their definition."
            )
            return finding._replace(message=f"{finding.message}. {hint}")
        return finding

    def _holds(self, p: int) -> bool:
        try:
            return self._violation(p) is None
        except Undecided:
            return False

    def _violation(self, p: int) -> Violation | None:
        graph, colors, budget = self._graph, self._colors, self._budget
        if p == 0:  # each subgraph has more than 0 colors
            return None
        if self._kind == "treedepth-coloring":
            from certify.exact import treedepth_coloring

            return treedepth_coloring.find_violation(graph, colors, p, budget)
        if self._decider == "z3":
            from certify.exact import z3_centered  # z3 is slow to load

            found = z3_centered.find_violation(graph, colors, p, budget)
        else:
            found = centered_search.find_violation(graph, colors, p, budget)
        if found is None:
            return None
        return centered_search.minimal_violation(graph, colors, p, found, budget)

    def _largest(self) -> Finding:
        if self._decider == "z3":
            raise InputError("--decider z3 needs -p")
        if self._kind == "treedepth-coloring":
            from certify.exact.treedepth_coloring import largest_p
        else:
            largest_p = centered_search.largest_p
        found = largest_p(self._graph, self._colors, self._budget)
        if found.p == 0 and found.violation is not None:
            return self._invalid(1, found.violation)
        if not found.settled:
            so_far = f"it is a {coloring_title(self._request, found.p)}, but " if found.p else ""
            limit = f"the time limit of {self._budget.seconds:g} s was reached"
            raise Undecided(f"{so_far}{limit} before the largest p was found; give -p")
        # With at most p colors in all, a larger p asks nothing more.
        p = max(self._count, 1) if found.p is None else found.p
        extent = "and so for every p" if found.p is None else "and this p is the largest that holds"
        facts: dict[str, int] = {"every_p": found.p is None}
        how = f"{self._how}, {extent}"
        return valid_coloring(self._request, p, self._count, self._decider, how, facts)

    def _invalid(self, p: int, violation: Violation) -> Finding:
        fault = "no unique color" if self._kind == "centered-coloring" else "a larger treedepth"
        reason = (
            f"it is no {coloring_title(self._request, p)}: "
            f"a{' minimal' if violation.minimal else ''} connected subgraph has "
            f"{counted(self._colors_in(violation), 'color')} and {fault}"
        )
        rejection = Rejection(f"{self._kind}.definition", reason, violation.vertices)
        finding = rejection_report(self._kind, rejection, self._names)
        seen = [_plain(self._labels[vertex]) for vertex in violation.vertices]
        return finding._replace(
            message=f"{finding.message}; colors {listed_colors(seen)}",
            decider=self._decider,
            witness={**(finding.witness or {}), "colors": seen},
        )

    def _colors_in(self, violation: Violation) -> int:
        return len({self._colors[vertex] for vertex in violation.vertices})


def color_classes(labels: Sequence[Hashable]) -> list[int]:
    if all(isinstance(label, int) for label in labels):
        return renumbered(cast(Sequence[int], labels))
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(label, len(numbers)) for label in labels]


def _plain(label: Hashable) -> int | str:
    return label if isinstance(label, int | str) else str(label)
