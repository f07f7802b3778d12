"""Minimum colorings: the coloring is p-centered, and none with fewer colors is."""

from collections.abc import Mapping
from typing import NamedTuple

from pydantic_core import to_jsonable_python

from certify.core.graph import Graph
from certify.core.minimum_coloring import (
    ColorVariables,
    check_evidence,
    check_proved_treedepth,
    fewer_colors_formula,
)
from certify.core.outcome import Budget, Rejection, Undecided
from certify.exact.centered_search import find_violation
from certify.exact.fewer_colors import Evidence, find_coloring
from certify.finding import Fault, Interval, Proved
from certify.formats.errors import InputError
from certify.formats.wording import counted
from certify.kinds import _colors
from certify.kinds._colors import ColoredGraph, Coloring, color_classes
from certify.kinds._optimum import TREEDEPTH
from certify.kinds.minimum_treedepth import lower_bound
from certify.question import Question

_CAVEAT = ". The evidence is rejected; that does not show that fewer colors suffice."


class Remainder(NamedTuple):
    """What is left to show of a certificate: that this formula is unsatisfiable."""

    centered: Proved
    dimacs: str
    variables: ColorVariables


def check(question: Question, coloring: Coloring) -> Proved:
    if (p := coloring.p(question.options)) is None:
        raise InputError("is a bare coloring, so --kind minimum-coloring needs -p", coloring.source)
    if (given := coloring.certificate) is None:
        centered = ColoredGraph(question, question.adjacency(), coloring.colors).decide(p)
        return by_search(question, coloring, centered)
    evidence = Evidence(given.encoding, given.sets, given.proof)
    if given.proof is None:
        return _minimum(question, coloring, *_by_formula(question, coloring, p), evidence)
    centered = _all_but_the_refutation(question, coloring)
    try:
        lower = lower_bound(question, given)
        check_proved_treedepth(centered.facts["colors"], given.encoding, lower)
    except Rejection as rejection:
        raise Fault(rejection, more=_CAVEAT) from None
    return _minimum(question, coloring, centered, "as its proof of the treedepth shows", evidence)


def _minimum(
    question: Question, coloring: Coloring, centered: Proved, how: str, evidence: Evidence
) -> Proved:
    p, certificate = coloring.p(question.options), None
    if question.options.proof is not None or question.options.verified:
        if not p:
            raise InputError("no certificate has the p = 1 of the at-least convention")
        fields = to_jsonable_python(evidence._asdict())
        fields = {name: value for name, value in fields.items() if value is not None}
        colors = color_classes(coloring.colors)
        certificate = question.certificate("minimum-coloring", p=p, colors=colors, **fields)
    return centered._replace(
        facts={**centered.facts, "minimum": centered.facts["colors"]},
        sentence=f"{centered.sentence}; none has fewer colors, {how}",
        decider="z3" if evidence.proof is None else "search",
        certificate=certificate,
    )


def _all_but_the_refutation(question: Question, coloring: Coloring) -> Proved:
    graph, given, budget = question.adjacency(), coloring.certificate, question.limits.search
    p, k = coloring.p(question.options) or 0, len(set(color_classes(given.colors)))
    coloring.require_one_each(graph)
    try:
        check_evidence(graph, p, k, given.encoding, given.sets, budget)
    except Rejection as rejection:
        raise Fault(rejection, more=_CAVEAT) from None
    return ColoredGraph(question, graph, given.colors).decide(p)


def formula_to_refute(question: Question, coloring: Coloring) -> Remainder:
    centered, given = _all_but_the_refutation(question, coloring), coloring.certificate
    graph, p, k = question.adjacency(), coloring.p(question.options) or 0, centered.facts["colors"]
    formula = fewer_colors_formula(graph, p, k, given.encoding, given.sets, question.limits.search)
    return Remainder(centered, *formula)


def _by_formula(question: Question, coloring: Coloring, p: int) -> tuple[Proved, str]:
    from certify.exact.z3_formula import FormulaSolver  # z3 is slow to load

    centered, dimacs, variables = formula_to_refute(question, coloring)
    given, k, budget = coloring.certificate, centered.facts["colors"], question.limits.search
    if (colors := FormulaSolver(budget).coloring(dimacs, variables)) is None:
        sets = counted(len(given.sets), "set")
        evidence = sets if given.encoding == "sets" else f"the treedepth of {sets}"
        return centered, f"as z3 shows from {evidence}"
    rule = "minimum-coloring.refutation"
    reason = f"the formula for {counted(k - 1, 'color')} is satisfiable"
    colors = dict.fromkeys(graph := question.adjacency(), 0) | colors
    if k > 1 and _is_known_centered(graph, colors, p, budget):
        raise _beaten(question, rule, f"{reason}, and ", colors, p)
    raise Fault(Rejection(rule, reason), more=_CAVEAT, decider="z3")


def by_search(question: Question, coloring: Coloring, centered: Proved) -> Proved:
    """Look for fewer colors than those of a coloring that was found `centered`."""
    graph, p, k = question.adjacency(), coloring.p(question.options) or 0, centered.facts["colors"]
    try:
        found = find_coloring(graph, p, k - 1, question.limits.search)
    except Undecided as limit:
        title = f"it is a {_colors.title(question.options, p)} with {counted(k, 'color')}"
        so_far, lower = (
            f"{title}, but whether fewer suffice is open",
            _clique_size(graph) if p else 1,
        )
        raise Interval(so_far, "the minimum", lower, k, limit) from None
    if not isinstance(found, Evidence):
        raise _beaten(question, "minimum-coloring.minimum", "", found, p)
    if found.proof is None:
        return _minimum(question, coloring, centered, "as z3 shows", found)
    written = TREEDEPTH.certificate(question, {"parents": []}, found.proof)
    if not p + 1 >= k <= TREEDEPTH.checked_lower(question, written):
        raise RuntimeError("the treedepth solver's proof does not rule out fewer colors")
    return _minimum(question, coloring, centered, "as a proof of the treedepth shows", found)


def _clique_size(graph: Graph) -> int:
    """Of a large one that is easy to find."""
    largest = 0
    for start in graph:
        size, common = 1, graph[start]
        while size + len(common) > largest and common:
            size, common = size + 1, common & graph[max(common, key=lambda v: len(graph[v]))]
        largest = max(largest, size)
    return largest


def _is_known_centered(graph: Graph, colors: Mapping[int, int], p: int, budget: Budget) -> bool:
    try:
        return p == 0 or find_violation(graph, colors, p, budget) is None
    except Undecided:
        return False


def _beaten(question: Question, rule: str, lead: str, colors: Mapping[int, int], p: int) -> Fault:
    """`colors` is a p-centered coloring of the whole graph, with fewer colors than the answer."""
    vertices = range(len(question.graph.names))
    better = color_classes([colors[vertex] for vertex in vertices])
    found = f"{_colors.title(question.options, p)} with {counted(len(set(better)), 'color')}"
    rejection = Rejection(rule, f"{lead}fewer colors suffice: there is a {found}", vertices)
    return Fault(rejection, more=_colors.listed(better), decider="z3", witness={"colors": better})


KIND = _colors.coloring_kind("minimum-coloring", check, ["minimum"], "--optimal", "--proof")
