"""Checking a JSON certificate of any kind."""

import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar, assert_never, cast

from certify.checking.claim import Claim
from certify.checking.coloring import check_coloring
from certify.checking.colors import coloring_kind
from certify.checking.forest import forest_report
from certify.checking.layered import check_layered
from certify.checking.matching import core_graph, matched_edge_list
from certify.checking.minimum import check_minimum
from certify.checking.pace import decomposition_report
from certify.checking.request import Request
from certify.checking.structures import check_cut_certificate, check_structure
from certify.checking.subgraph import check_subgraph
from certify.checking.work import default_work
from certify.core.geodesic_partition import check_geodesic_partition
from certify.core.graph import Graph
from certify.core.outcome import Rejection, Undecided
from certify.core.tree_decomposition import check_tree_decomposition
from certify.core.treedepth_forest import check_treedepth_forest
from certify.evidence import core_witnesses
from certify.finding import Finding, rejection_report
from certify.formats.answers.certificates import parse_certificate
from certify.formats.embedded.faces import RotationSystem
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Text
from certify.formats.wording import counted
from certify.schema.certificates import (
    AdjacencyCertificate,
    CenteredColoringCertificate,
    Certificate,
    CutGraphCertificate,
    GeodesicPartitionCertificate,
    LayeredPartitionCertificate,
    MinimumColoringCertificate,
    MinorStructureCertificate,
    NearEmbeddingCertificate,
    SubgraphEmbeddingCertificate,
    SurfaceEmbeddingCertificate,
    TreeDecompositionCertificate,
    TreedepthForestCertificate,
)
from certify.schema.surfaces import Embedding

_Graph = TypeVar("_Graph")


def certificate_claim(
    named: NamedGraph, certificate: Certificate, source: str, request: Request
) -> Claim:
    kind = coloring_kind(request) if certificate.kind == "centered-coloring" else certificate.kind

    def check() -> Finding:
        return check_certificate(named, certificate, request)._replace(kind=kind)

    return Claim(kind, source, check, has_evidence=True)


def vetted_certificate(text: Text, named: NamedGraph, kinds: tuple[str, ...]) -> Certificate:
    """A certificate that serves as an input, and so is refused unless it is valid."""
    given = parse_certificate(text)
    if given.kind not in kinds:
        raise InputError(f"is a {given.kind}, not a {' or '.join(kinds)}", text.source)
    if not (finding := check_certificate(named, given, Request(limit_work=sys.maxsize))):
        cause = f"{finding.message}. It is no {given.kind} of {named.source}."
        raise InputError(cause, text.source)
    return given


def carrier_of_certificate(text: Text, named: NamedGraph) -> NamedGraph:
    """The embedding in a certificate, as a graph file would carry it."""
    given = vetted_certificate(text, named, ("surface-embedding", "cut-graph"))
    model = cast(Embedding, given.embedding if isinstance(given, CutGraphCertificate) else given)
    system = RotationSystem(model.rotations, [(one, other) for one, other in model.twisted])
    return NamedGraph(text.source, given.vertices, embedding=system)


def check_certificate(named: NamedGraph, certificate: Certificate, request: Request) -> Finding:
    if isinstance(certificate, LayeredPartitionCertificate):  # linear, so without a limit on work
        check = partial(check_layered, certificate=certificate)
        return _matched(named, certificate, matched_edge_list, check)
    return judged(named, certificate, request, lambda graph: _check(graph, certificate, request))


def judged(
    named: NamedGraph, certificate: Certificate, request: Request, check: Callable[[Graph], Finding]
) -> Finding:
    """Run `check` on the graph as the certificate numbers it, under the limit on work."""
    limit = request.limit_work
    request.budget.work = default_work(named, certificate) if limit is None else limit
    return _matched(named, certificate, core_graph, check)


def _matched(
    named: NamedGraph,
    certificate: Certificate,
    match: Callable[[NamedGraph, Sequence[str]], _Graph],
    check: Callable[[_Graph], Finding],
) -> Finding:
    try:
        graph = match(named, certificate.vertices)
    except Rejection as rejection:
        return rejection_report(certificate.kind, rejection, certificate.vertices + named.names)
    try:
        return check(graph)
    except Rejection as rejection:
        report = rejection_report(certificate.kind, rejection, certificate.vertices)
        if rejection.rule.startswith("distance-witness."):
            caveat = "The witnesses are rejected; that does not show that a shorter path exists."
            return report._replace(message=f"{report.message}. {caveat}")
        return report
    except Undecided as limit:
        return Finding(verdict="undecided", kind=certificate.kind, message=str(limit))


def _check(graph: Graph, certificate: AdjacencyCertificate, request: Request) -> Finding:
    match certificate:
        case CenteredColoringCertificate():
            return check_coloring(graph, certificate, request)
        case MinimumColoringCertificate():
            return check_minimum(graph, certificate, request)
        case GeodesicPartitionCertificate():
            return _check_partition(graph, certificate, request)
        case TreeDecompositionCertificate():
            checked = check_tree_decomposition(graph, certificate.bags, certificate.parents)
            return decomposition_report(checked.width)
        case TreedepthForestCertificate():
            omitted = certificate.omitted or []
            facts = check_treedepth_forest(graph, certificate.parents, omitted)
            return forest_report(facts, len(graph))
        case SubgraphEmbeddingCertificate():
            return check_subgraph(graph, certificate, request)
        case CutGraphCertificate():
            return check_cut_certificate(graph, certificate, request.budget)
        case (
            SurfaceEmbeddingCertificate() | NearEmbeddingCertificate() | MinorStructureCertificate()
        ):
            return check_structure(graph, certificate, request.budget)
        case _:
            assert_never(certificate)


def _check_partition(
    graph: Graph, certificate: GeodesicPartitionCertificate, request: Request
) -> Finding:
    facts = check_geodesic_partition(
        graph,
        certificate.parts,
        certificate.exceptional,
        core_witnesses(certificate.witnesses),
        certificate.decomposition.bags,
        certificate.decomposition.parents,
        request.budget,
    )
    left_out = counted(facts["exceptional"], "exceptional part")
    message = (
        f"a partition into {counted(facts['geodesics'], 'geodesic')}, with a tree decomposition "
        f"of the quotient of width {facts['width']}"
    ) + (f", leaving out {left_out}" if facts["exceptional"] else "")
    return Finding(verdict="valid", kind=certificate.kind, message=message, facts=facts)
