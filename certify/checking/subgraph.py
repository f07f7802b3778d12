"""Checking a subgraph embedding: a mapping by the core, a bare yes or no by a decider."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from certify.checking.claim import located
from certify.checking.matching import core_graph
from certify.checking.networkx_answers import VertexIndex
from certify.checking.request import DIRECTIONS, Request
from certify.core.graph import Graph
from certify.core.outcome import Rejection, Undecided
from certify.core.subgraph_embedding import (
    Pattern,
    check_mapping,
    check_pattern,
    check_same_pattern,
)
from certify.finding import Finding, rejection_report
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.wording import counted

if TYPE_CHECKING:
    from certify.formats.answers.mappings import Mappings
    from certify.schema.certificates import SubgraphEmbeddingCertificate

_KIND = "subgraph-embedding"


def check_subgraph(
    host: Graph, certificate: SubgraphEmbeddingCertificate, request: Request
) -> Finding:
    pattern = check_pattern(certificate.pattern.vertices, certificate.pattern.edges)
    if request.pattern is not None:
        check_same_pattern(pattern, _core_pattern(request.pattern))
    subject = _subject(pattern, is_users=request.pattern is not None)
    if certificate.mapping is None:
        return _check_bare_answer(host, certificate.vertices, pattern, subject, False, request)
    check_mapping(host, pattern, certificate.mapping)
    return _found(subject)


def check_solver_output(
    named: NamedGraph, wanted: NamedGraph, output: Mappings, request: Request
) -> Finding:
    host, pattern = core_graph(named, named.names), _core_pattern(wanted)
    subject = _subject(pattern, is_users=True)
    for mapping, line in zip(output.mappings, output.lines, strict=True):
        try:
            check_mapping(host, pattern, mapping)
        except Rejection as rejection:
            return located(rejection_report(_KIND, rejection, named.names), output.source, line)
    if len(output.mappings) > 1:
        return _found(f"{subject}, by each of {len(output.mappings)} mappings")
    if output.mappings:
        return _found(subject)
    if output.status == "aborted":
        raise Undecided(f"{output.source}: the solver gave up, so there is no answer to check")
    return _check_bare_answer(
        host, named.names, pattern, subject, output.status == "found", request
    )


def check_python_mapping(
    answer: Mapping[Any, Any], hosts: VertexIndex, patterns: VertexIndex, direction: str | None
) -> Finding:
    """networkx maps the host to the pattern, and most others the pattern to the host."""
    host, pattern = core_graph(hosts.named, hosts.named.names), _core_pattern(patterns.named)
    findings, errors = [], []
    for way in DIRECTIONS if direction is None else [direction]:
        pairs = [pair if way == DIRECTIONS[0] else pair[::-1] for pair in answer.items()]
        try:
            images = {patterns[w]: hosts[v] for w, v in pairs}
            if len(images) < len(pairs):
                raise InputError("a vertex of the pattern has two images")
            check_mapping(host, pattern, patterns.in_order(images, "image"))
            findings.append(_found(f"{_subject(pattern, is_users=True)}, mapped {way}"))
        except InputError as error:
            errors.append(f"as {way}, {error}")
        except Rejection as rejection:
            rejection.reason += f" (mapped {way})"
            findings.append(rejection_report(_KIND, rejection, hosts.named.names))
    if not findings:
        raise InputError(f"the mapping cannot be read: {'; '.join(errors)}")
    if findings[0].verdict != findings[-1].verdict:
        choices = " or ".join(f"direction={way!r}" for way in DIRECTIONS)
        raise InputError(
            f"the mapping can be read both ways, and only one is right; give {choices}"
        )
    return findings[0]


def _core_pattern(named: NamedGraph) -> Pattern:
    return check_pattern(named.names, list(named.edges))


def _subject(pattern: Pattern, *, is_users: bool) -> str:
    which = "the pattern asked for" if is_users else "the certificate's pattern"
    vertices = "1 vertex" if len(pattern.names) == 1 else f"{len(pattern.names)} vertices"
    edges = sum(map(len, pattern.graph.values())) // 2
    return f"{which} ({vertices}, {counted(edges, 'edge')})"


def _found(subject: str) -> Finding:
    return Finding("valid", _KIND, f"the graph has a copy of {subject}", {"found": True})


def _check_bare_answer(
    host: Graph,
    names: Sequence[str],
    pattern: Pattern,
    subject: str,
    claimed: bool,
    request: Request,
) -> Finding:
    if request.decider == "z3":
        from certify.exact.z3_subgraph import find_copy  # z3 is slow to load

        decider, who = "z3", "z3"
    else:
        from certify.exact.subgraph_search import find_copy

        decider, who = "search", "exhaustive search"
    if (copy := find_copy(host, pattern.graph, request.decider_budget())) is not None:
        try:
            check_mapping(host, pattern, copy)
        except Rejection as fault:  # our fault, not the answer's
            raise RuntimeError(f"what {who} found is no copy: {fault}") from fault
    claim = f"{'a' if claimed else 'no'} copy of {subject}"
    if claimed == (copy is not None):
        message = f"the graph has {claim}, decided by {who}"
        return Finding("valid", _KIND, message, {"found": claimed}, decider)
    reason = f"the answer is that there is {claim}, but {who} found {'none' if claimed else 'one'}"
    rule = f"{_KIND}.{'present' if claimed else 'absent'}"
    finding = rejection_report(_KIND, Rejection(rule, reason, copy or ()), names)
    witness = {**(finding.witness or {}), "pattern": list(pattern.names)}
    return finding._replace(decider=decider, witness=witness)
