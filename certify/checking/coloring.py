"""Checking a coloring's certificate: by its derivation, or from the definition."""

from collections.abc import Sequence

from certify.checking.colors import ColoredGraph, coloring_kind, valid_coloring
from certify.checking.request import Request
from certify.checking.structures import check_structure
from certify.core.derivation import check_colors, check_derivation
from certify.core.goal import Colors, renumbered
from certify.core.graph import Graph
from certify.core.outcome import Rejection
from certify.evidence import core_steps
from certify.finding import Finding, rejection_report
from certify.schema.certificates import CenteredColoringCertificate
from certify.schema.steps import Step

_CAVEAT = "that does not show that the coloring is bad (--decider search settles it)"


def check_coloring(
    graph: Graph, certificate: CenteredColoringCertificate, request: Request
) -> Finding:
    if not _uses_evidence(request) or certificate.structure is None:
        return _check_claim(graph, certificate, request)
    try:
        structure = check_structure(graph, certificate.structure, request.budget)
    except Rejection as rejection:
        report = rejection_report(certificate.kind, rejection, certificate.vertices)
        return report._replace(message=f"{report.message}. The structure is rejected; {_CAVEAT}.")
    if not (report := _check_claim(graph, certificate, request)):
        return report
    message = f"{report.message}; the graph has {structure.message}"
    return report._replace(message=message, facts={**report.facts, **structure.facts})


def _uses_evidence(request: Request) -> bool:
    return request.decider == "auto" and coloring_kind(request) == "centered-coloring"


def _check_claim(
    graph: Graph, certificate: CenteredColoringCertificate, request: Request
) -> Finding:
    colors = check_colors(graph, certificate.colors)
    p = certificate.p if request.p is None else request.p
    if not _uses_evidence(request) or certificate.derivation is None:
        return ColoredGraph(graph, certificate.vertices, certificate.colors, request).decide(p)
    return _by_derivation(graph, colors, p, certificate, certificate.derivation, request)


def _by_derivation(
    graph: Graph,
    colors: Colors,
    p: int,
    certificate: CenteredColoringCertificate,
    steps: Sequence[Step],
    request: Request,
) -> Finding:
    # A p-centered coloring is centered for every smaller p, too.
    if p > certificate.p:
        asked, claimed = p + request.p_shift, certificate.p + request.p_shift
        reason = f"p = {asked} was asked for, but the certificate claims only p = {claimed}"
        raise Rejection("centered-coloring.p", f"{reason}; {_CAVEAT}")
    try:
        facts = check_derivation(graph, colors, certificate.p, core_steps(steps), request.budget)
    except Rejection as rejection:
        report = rejection_report(certificate.kind, rejection, certificate.vertices)
        message = f"{report.message}. The derivation is rejected; {_CAVEAT}."
        return report._replace(decider="derivation", message=message)
    used = len(set(renumbered(colors.values())))
    return valid_coloring(request, p, used, "derivation", "proved by its derivation", facts)
