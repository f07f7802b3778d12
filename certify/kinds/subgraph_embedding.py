"""Subgraph embeddings: a mapping is checked by the core, a bare yes or no by a decider."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from certify.core.graph import Graph
from certify.core.outcome import Rejection, Undecided
from certify.core.subgraph_embedding import (
    Pattern,
    check_mapping,
    check_pattern,
    check_same_pattern,
)
from certify.finding import Fault, Proved, at_line
from certify.formats.answers.mappings import parse_mappings
from certify.formats.answers.objects import VertexIndex
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Binary
from certify.formats.wording import counted
from certify.kinds import Kind, Trial
from certify.options import DIRECTIONS
from certify.question import Question

if TYPE_CHECKING:  # pydantic is slow to load
    from certify.schema import certificates


class Copies(NamedTuple):
    pattern: NamedGraph
    mappings: Sequence[Sequence[int]]  # for each of the pattern's vertices, one of the graph
    is_found: bool = True  # the claim, if there is no mapping
    places: Sequence[str | None] = (None,)
    direction: str | None = None  # if it had to be found out


def of_certificate(question: Question, given: certificates.SubgraphEmbeddingCertificate) -> Copies:
    if question.options.direction == DIRECTIONS[1]:
        raise InputError("a certificate maps pattern to host, unlike --direction")
    pattern = pattern_of(given.pattern)
    return Copies(pattern, [], False) if given.mapping is None else Copies(pattern, [given.mapping])


def pattern_of(given: certificates.Pattern) -> NamedGraph:
    return NamedGraph("the pattern", given.vertices, [(one, other) for one, other in given.edges])


def of_file(question: Question, binary: Binary) -> Copies:
    if question.pattern is None:
        raise InputError("is a subgraph mapping, which needs --pattern", binary.source)
    direction = question.options.direction
    host_first = None if direction is None else direction == DIRECTIONS[1]
    output = parse_mappings(binary.text(), question.graph, question.pattern, host_first)
    question.graph.notes += output.notes
    if output.status == "aborted" and not output.mappings:
        raise Undecided(f"{output.source}: the solver gave up, so there is no answer to check")
    places = [at_line(output.source, line) for line in output.lines]
    return Copies(question.pattern, output.mappings, output.status == "found", places)


def of_dict(question: Question, given: Mapping[Any, Any]) -> Copies:
    """networkx maps the host to the pattern, and most others the pattern to the host."""
    if question.pattern is None:
        raise InputError("a mapping needs its pattern")
    hosts, patterns = question.vertices(), VertexIndex(question.pattern, question.options.pattern)
    readings, errors = [], []
    for way in DIRECTIONS if question.options.direction is None else [question.options.direction]:
        pairs = [pair if way == DIRECTIONS[0] else pair[::-1] for pair in given.items()]
        try:
            images = {patterns[w]: hosts[v] for w, v in pairs}
            if len(images) < len(pairs):
                raise InputError("a vertex of the pattern has two images")
            mapping = patterns.in_order(images, "image")
            readings.append(Copies(question.pattern, [mapping], direction=way))
        except InputError as error:
            errors.append(f"as {way}, {error}")
    if not readings:
        raise InputError(f"the mapping cannot be read: {'; '.join(errors)}")
    if readings[1:] and _holds(question, readings[0]) != _holds(question, readings[1]):
        choices = " or ".join(f"direction={way!r}" for way in DIRECTIONS)
        cause = "the mapping can be read both ways, and only one is right"
        raise InputError(f"{cause}; give {choices}")
    return readings[0]


def _holds(question: Question, copies: Copies) -> bool:
    try:
        check(question, copies)
    except Fault:
        return False
    return True


def check(question: Question, copies: Copies) -> Proved:
    host, pattern = question.adjacency(), core_pattern(copies.pattern)
    if question.pattern is not None:
        check_same_pattern(pattern, core_pattern(question.pattern))
    subject = pattern_in_words(question, copies.pattern)
    if not copies.mappings:
        return _decide(question, host, pattern, subject, copies.is_found)
    if (decider := question.options.decider) != "auto":
        note = f"a mapping is its own proof, so --decider {decider} had nothing to decide"
        question.graph.notes += [note] if note not in question.graph.notes else []
    for mapping, place in zip(copies.mappings, copies.places, strict=True):
        try:
            check_mapping(host, pattern, mapping)
        except Rejection as rejection:
            rejection.reason += f" (mapped {copies.direction})" if copies.direction else ""
            raise Fault(rejection, place=place) from None
    subject += f", mapped {copies.direction}" if copies.direction else ""
    subject += f", by each of {len(copies.mappings)} mappings" if copies.mappings[1:] else ""
    return Proved({"found": True}, f"the graph has a copy of {subject}")


def pattern_in_words(question: Question, pattern: NamedGraph) -> str:
    which = "the certificate's pattern" if question.pattern is None else "the pattern asked for"
    vertices = counted(len(pattern.names), "vertex", "vertices")
    return f"{which} ({vertices}, {counted(len(pattern.edges), 'edge')})"


def core_pattern(named: NamedGraph) -> Pattern:
    return check_pattern(named.names, list(named.edges))


def _decide(
    question: Question, host: Graph, pattern: Pattern, subject: str, claimed: bool
) -> Proved:
    if question.options.decider == "z3":
        from certify.exact.z3_subgraph import find_copy  # z3 is slow to load

        decider, who = "z3", "z3"
    else:
        from certify.exact.subgraph_search import find_copy

        decider, who = "search", "exhaustive search"
    if (copy := find_copy(host, pattern.graph, question.limits.search)) is not None:
        try:
            check_mapping(host, pattern, copy)
        except Rejection as fault:  # our fault, not the answer's
            raise RuntimeError(f"what {who} found is no copy: {fault}") from fault
    claim = f"{'a' if claimed else 'no'} copy of {subject}"
    if claimed == (copy is not None):
        return Proved({"found": claimed}, f"the graph has {claim}, decided by {who}", decider)
    reason = f"the answer is that there is {claim}, but {who} found {'none' if claimed else 'one'}"
    rule = f"subgraph-embedding.{'present' if claimed else 'absent'}"
    witness = {"pattern": list(pattern.names)}
    raise Fault(Rejection(rule, reason, copy or ()), decider=decider, witness=witness)


def restate(_: Question, copies: Copies, __: Proved) -> list[dict[str, Any]]:
    mappings: Sequence[object] = copies.mappings or ([] if copies.is_found else [None])
    return [{"pattern": pattern_fields(copies.pattern), "mapping": each} for each in mappings]


def pattern_fields(pattern: NamedGraph) -> dict[str, Any]:
    return {"vertices": pattern.names, "edges": list(pattern.edges)}


KIND = Kind(
    name="subgraph-embedding",
    readers={"mappings": of_file, "mapping-dict": of_dict, "certificate": of_certificate},
    check=check,
    facts=["found"],
    options=["--pattern", "--direction", "--decider search", "--decider z3"],
    picture=lambda draw, copies: draw.copies(copies.pattern, copies.mappings),
    restate=restate,
    trial=Trial(needs_pattern=True),
)
