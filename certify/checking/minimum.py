"""Checking that a coloring is p-centered, and that none with fewer colors is."""

from collections.abc import Hashable, Mapping, Sequence

from certify.checking.colors import ColoredGraph, color_classes, coloring_title, listed_colors
from certify.checking.request import Request
from certify.checking.work import BASE_WORK
from certify.core.derivation import check_colors
from certify.core.graph import Graph
from certify.core.minimum_coloring import ColorVariables, check_evidence, fewer_colors_formula
from certify.core.outcome import Budget, Rejection, Undecided
from certify.exact.centered_search import find_violation
from certify.finding import Finding, rejection_report
from certify.formats.wording import counted
from certify.schema.certificates import MinimumColoringCertificate

_KIND = "minimum-coloring"
_CAVEAT = "The evidence is rejected; that does not show that fewer colors suffice."


def check_minimum(
    graph: Graph, certificate: MinimumColoringCertificate, request: Request
) -> Finding:
    from certify.exact.z3_formula import FormulaSolver  # z3 is slow to load

    if not (finding := check_all_but_formula(graph, certificate, request)):
        return finding
    p, k = _p_of(certificate, request), finding.facts["colors"]
    colors = FormulaSolver(request.budget).coloring(*formula_of(graph, certificate, request))
    if colors is None:
        count = counted(len(certificate.sets), "set")
        evidence = count if certificate.encoding == "sets" else f"the treedepth of {count}"
        return _valid(finding, f"as z3 shows from {evidence}")
    rule = "minimum-coloring.refutation"
    reason = f"the formula for {counted(k - 1, 'color')} is satisfiable"
    colors = dict.fromkeys(graph, 0) | colors
    if k > 1 and _is_known_centered(graph, colors, p, request.budget):
        return _beaten(rule, f"{reason}, and ", colors, certificate.vertices, p, request)
    return _rejected_evidence(Rejection(rule, reason), certificate.vertices)._replace(decider="z3")


def check_all_but_formula(
    graph: Graph, certificate: MinimumColoringCertificate, request: Request
) -> Finding:
    """Here "valid" says only that the coloring is centered, and that `formula_of` may be built."""
    p, names = _p_of(certificate, request), certificate.vertices
    check_colors(graph, certificate.colors)
    k = len(set(color_classes(certificate.colors)))
    budget = _limits(request, request.budget.work)
    try:
        check_evidence(graph, p, k, certificate.encoding, certificate.sets, budget)
    except Rejection as rejection:
        return _rejected_evidence(rejection, names)
    return ColoredGraph(graph, names, certificate.colors, request).decide(p)._replace(kind=_KIND)


def formula_of(
    graph: Graph, certificate: MinimumColoringCertificate, request: Request
) -> tuple[str, ColorVariables]:
    p, k = _p_of(certificate, request), len(set(color_classes(certificate.colors)))
    encoding, sets = certificate.encoding, certificate.sets
    return fewer_colors_formula(graph, p, k, encoding, sets, request.budget)


def check_bare_minimum(
    graph: Graph, names: Sequence[str], labels: Sequence[Hashable], p: int, request: Request
) -> Finding:
    from certify.exact.fewer_colors import find_coloring

    budget = _limits(request, BASE_WORK if request.limit_work is None else request.limit_work)
    if not (finding := ColoredGraph(graph, names, labels, request).decide(p)._replace(kind=_KIND)):
        return finding
    k = finding.facts["colors"]
    try:
        colors = find_coloring(graph, p, k - 1, budget)
    except Undecided as limit:
        so_far = f"it is a {coloring_title(request, p)} with {counted(k, 'color')}"
        raise Undecided(f"{so_far}, but whether fewer suffice is open: {limit}") from None
    if colors is None:
        return _valid(finding, "as z3 shows")
    return _beaten("minimum-coloring.minimum", "", colors, names, p, request)


def _p_of(certificate: MinimumColoringCertificate, request: Request) -> int:
    return certificate.p if request.p is None else request.p


def _limits(request: Request, work: float) -> Budget:
    """Solving is limited in time, like any search, and the formula's size by the work."""
    budget = request.decider_budget()
    budget.work = work
    return budget


def _is_known_centered(graph: Graph, colors: Mapping[int, int], p: int, budget: Budget) -> bool:
    try:
        return p == 0 or find_violation(graph, colors, p, budget) is None
    except Undecided:
        return False


def _valid(centered: Finding, how: str) -> Finding:
    message = f"{centered.message}; none has fewer colors, {how}"
    facts = {**centered.facts, "minimum": centered.facts["colors"]}
    return centered._replace(message=message, facts=facts, decider="z3")


def _rejected_evidence(rejection: Rejection, names: Sequence[str]) -> Finding:
    report = rejection_report(_KIND, rejection, names)
    return report._replace(message=f"{report.message}. {_CAVEAT}")


def _beaten(
    rule: str, lead: str, colors: Mapping[int, int], names: Sequence[str], p: int, request: Request
) -> Finding:
    """`colors` is a p-centered coloring of the whole graph, with fewer colors than the answer."""
    better = color_classes([colors[vertex] for vertex in range(len(names))])
    count = counted(len(set(better)), "color")
    reason = f"{lead}fewer colors suffice: there is a {coloring_title(request, p)} with {count}"
    report = rejection_report(_KIND, Rejection(rule, reason, range(len(names))), names)
    return report._replace(
        message=f"{report.message}; colors {listed_colors(better)}",
        decider="z3",
        witness={"vertices": list(names), "colors": better},
    )
