"""Minimum colorings: the coloring is p-centered, and none with fewer colors is."""

from collections.abc import Mapping
from typing import NamedTuple

from certify.core.graph import Graph
from certify.core.minimum_coloring import ColorVariables, check_evidence, fewer_colors_formula
from certify.core.outcome import Budget, Rejection, Undecided
from certify.exact.centered_search import find_violation
from certify.finding import Fault, Proved
from certify.formats.errors import InputError
from certify.formats.wording import counted
from certify.kinds import _colors
from certify.kinds._colors import ColoredGraph, Coloring, color_classes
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
    prove = _by_search if coloring.certificate is None else _by_evidence
    centered, how = prove(question, coloring, p)
    facts = {**centered.facts, "minimum": centered.facts["colors"]}
    return Proved(facts, f"{centered.sentence}; none has fewer colors, {how}", "z3")


def formula_to_refute(question: Question, coloring: Coloring) -> Remainder:
    graph, given, budget = question.adjacency(), coloring.certificate, question.limits.search
    p, k = coloring.p(question.options) or 0, len(set(color_classes(given.colors)))
    try:
        check_evidence(graph, p, k, given.encoding, given.sets, budget)
    except Rejection as rejection:
        raise Fault(rejection, more=_CAVEAT) from None
    centered = ColoredGraph(question, graph, given.colors).decide(p)
    return Remainder(
        centered, *fewer_colors_formula(graph, p, k, given.encoding, given.sets, budget)
    )


def _by_evidence(question: Question, coloring: Coloring, p: int) -> tuple[Proved, str]:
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


def _by_search(question: Question, coloring: Coloring, p: int) -> tuple[Proved, str]:
    from certify.exact.fewer_colors import find_coloring

    graph = question.adjacency()
    centered = ColoredGraph(question, graph, coloring.colors).decide(p)
    k = centered.facts["colors"]
    try:
        colors = find_coloring(graph, p, k - 1, question.limits.search)
    except Undecided as limit:
        so_far = f"it is a {_colors.title(question.options, p)} with {counted(k, 'color')}"
        raise Undecided(f"{so_far}, but whether fewer suffice is open: {limit}") from None
    if colors is not None:
        raise _beaten(question, "minimum-coloring.minimum", "", colors, p)
    return centered, "as z3 shows"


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


KIND = _colors.coloring_kind("minimum-coloring", check, ["minimum"])
