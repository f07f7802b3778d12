"""What the kinds of coloring share: their value, and deciding one from its colors alone."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple, cast

from certify.bounds import check_bounds
from certify.core.goal import renumbered
from certify.core.graph import Graph
from certify.core.outcome import Rejection, Undecided
from certify.exact import centered_search
from certify.exact.findings import Violation
from certify.finding import Fault, Proved
from certify.formats.answers.colorings import BareColoring, parse_color_array, parse_coloring
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Binary, Text
from certify.formats.wording import counted
from certify.kinds import Kind, Trial
from certify.options import Options
from certify.question import Question

_MOST_COLORS_SHOWN = 20


class Coloring(NamedTuple):
    source: str
    colors: Sequence[Hashable]  # as the user has them
    certificate: Any = None

    def require_one_each(self, graph: Graph) -> None:
        """A plain coloring's reader has seen to that."""
        if self.certificate is not None:
            from certify.core.derivation import check_colors

            check_colors(graph, self.certificate.colors)

    def p(self, options: Options) -> int | None:
        """In the paper's convention, and so perhaps 0."""
        if options.p is not None:
            return options.p - options.p_shift
        return None if self.certificate is None else int(self.certificate.p)


def _of_file(
    parse: Callable[[Text, NamedGraph], BareColoring], question: Question, binary: Binary
) -> Coloring:
    coloring = parse(binary.text(), question.graph)
    question.graph.notes += coloring.notes
    # Integers are numbers in a witness, as they are for a certificate.
    labels = [
        int(color)
        if len(color) < 19 and color.isascii() and color.removeprefix("-").isdigit()
        else color
        for color in coloring.colors
    ]
    return Coloring(binary.source, labels)


def _of_dict(question: Question, given: Mapping[Any, Any]) -> Coloring:
    return Coloring("the answer", question.vertices().colors(given))


def _of_certificate(_: Question, given: Any) -> Coloring:  # noqa: ANN401
    return Coloring("the certificate", given.colors, given)


def coloring_kind(
    name: str, check: Callable[[Question, Coloring], Proved], facts: Sequence[str], *options: str
) -> Kind:
    return Kind(
        name=name,
        readers={
            "coloring": partial(_of_file, parse_coloring),
            "color-array": partial(_of_file, parse_color_array),
            "color-dict": _of_dict,
            "certificate": _of_certificate,
        },
        check=check,
        facts=["p", "colors", *facts],
        options=["-p", "--convention", "--max-colors", *options],
        picture=lambda draw, coloring: draw.coloring(coloring.colors),
        trial=Trial(needs_p=True, nothing=b"{}"),
    )


def title(options: Options, p: int) -> str:
    shown = p + options.p_shift
    is_treedepth = options.kind == "treedepth-coloring"
    words = f"treedepth-{shown} coloring" if is_treedepth else f"{shown}-centered coloring"
    return f"{words} in the at-least convention" if options.p_shift else words


def proved(options: Options, p: int, count: int, decider: str, how: str, **facts: int) -> Proved:
    sentence = f"a {title(options, p)} with {counted(count, 'color')}, {how}"
    return Proved({"p": p + options.p_shift, "colors": count, **facts}, sentence, decider)


def listed(colors: Sequence[object]) -> str:
    more = ", ..." if len(colors) > _MOST_COLORS_SHOWN else ""
    return "; colors " + ", ".join(map(str, colors[:_MOST_COLORS_SHOWN])) + more


def color_classes(labels: Sequence[Hashable]) -> list[int]:
    if all(isinstance(label, int) for label in labels):
        return renumbered(cast(Sequence[int], labels))
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(label, len(numbers)) for label in labels]


class ColoredGraph:
    def __init__(self, question: Question, graph: Graph, labels: Sequence[Hashable]) -> None:
        self._graph, self._labels = graph, labels
        self._options, self._budget = question.options, question.limits.search
        self._colors = dict(enumerate(color_classes(labels)))
        self._count = len(set(self._colors.values()))
        self._is_treedepth = self._options.kind == "treedepth-coloring"
        self._decider = "z3" if self._options.decider == "z3" else "search"
        self._how = f"decided by {'z3' if self._decider == 'z3' else 'exhaustive search'}"

    def decide(self, p: int | None) -> Proved:
        """Without p, find the largest."""
        if (most := self._options.bounds.get("colors")) is not None:  # this needs no search
            check_bounds({"colors": most}, {"colors": self._count})
        if p is None:
            return self._largest()
        if (violation := self._violation(p)) is None:
            return proved(self._options, p, self._count, self._decider, self._how)
        fault = self._fault(p, violation)
        # A violation with fewer than p colors refutes p - 1 as well.
        if not self._options.p_shift and 1 < p == self._colors_in(violation) and self._holds(p - 1):
            fault.more += (
                f". It is a {title(self._options, p - 1)}, which older texts count as "
                f"p = {p}; --convention at-least checks their definition."
            )
        raise fault

    def _holds(self, p: int) -> bool:
        try:
            return self._violation(p) is None
        except Undecided:
            return False

    def _violation(self, p: int) -> Violation | None:
        graph, colors, budget = self._graph, self._colors, self._budget
        if p == 0:  # each subgraph has more than 0 colors
            return None
        if self._is_treedepth:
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

    def _largest(self) -> Proved:
        if self._decider == "z3":
            raise InputError("--decider z3 needs -p")
        if self._is_treedepth:
            from certify.exact.treedepth_coloring import largest_p
        else:
            largest_p = centered_search.largest_p
        found = largest_p(self._graph, self._colors, self._budget)
        if found.p == 0 and found.violation is not None:
            raise self._fault(1, found.violation)
        if not found.settled:
            so_far = f"it is a {title(self._options, found.p)}, but " if found.p else ""
            limit = f"the time limit of {self._budget.seconds:g} s was reached"
            raise Undecided(f"{so_far}{limit} before the largest p was found; give -p")
        # With at most p colors in all, a larger p asks nothing more.
        p = max(self._count, 1) if found.p is None else found.p
        extent = "and so for every p" if found.p is None else "and this p is the largest that holds"
        how = f"{self._how}, {extent}"
        return proved(self._options, p, self._count, self._decider, how, every_p=found.p is None)

    def _fault(self, p: int, violation: Violation) -> Fault:
        rule = f"{'treedepth' if self._is_treedepth else 'centered'}-coloring.definition"
        reason = (
            f"it is no {title(self._options, p)}: "
            f"a{' minimal' if violation.minimal else ''} connected subgraph has "
            f"{counted(self._colors_in(violation), 'color')} and "
            f"{'a larger treedepth' if self._is_treedepth else 'no unique color'}"
        )
        labels = (self._labels[vertex] for vertex in violation.vertices)
        seen = [label if isinstance(label, int | str) else str(label) for label in labels]
        rejection = Rejection(rule, reason, violation.vertices)
        return Fault(rejection, more=listed(seen), decider=self._decider, witness={"colors": seen})

    def _colors_in(self, violation: Violation) -> int:
        return len({self._colors[vertex] for vertex in violation.vertices})
