"""Cut-graphs: subgraphs along which a surface opens into a disk."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from certify.core.cut_graph import check_cut, check_cut_graph
from certify.core.embedding import Embedding, check_embedding, check_same_surface
from certify.core.geodesics import DistanceWitness
from certify.core.graph import Pairs
from certify.core.outcome import Rejection
from certify.finding import Proved
from certify.formats.answers.objects import is_networkx
from certify.formats.answers.vertex_rows import VertexRows, parse_vertex_rows
from certify.formats.errors import InputError
from certify.formats.text import Binary
from certify.formats.wording import counted, embedding_in_words
from certify.kinds import Kind, Trial
from certify.kinds._evidence import core_embedding, core_witnesses
from certify.kinds._rows import in_its_row, rows_of_list
from certify.kinds.surface_embedding import carried_by, fields_of, moved
from certify.question import Question

if TYPE_CHECKING:  # pydantic is slow to load
    from certify.schema import certificates


class Cut(NamedTuple):
    embedding: Embedding
    geodesics: Sequence[Sequence[int]]  # of walks, each vertex alone
    edges: Pairs
    witnesses: Sequence[DistanceWitness] = ()
    walks: VertexRows | None = None
    users_embedding: Embedding | None = None  # which a certificate's own must equal


def of_certificate(question: Question, given: certificates.CutGraphCertificate) -> Cut:
    witnesses, surface = core_witnesses(given.witnesses), _users_surface(question)
    users = surface and moved(surface, question.graph_as_read, question.graph)
    return Cut(
        core_embedding(given.embedding), given.geodesics, given.edges, witnesses, None, users
    )


def _users_surface(question: Question) -> Embedding | None:
    graph = question.graph_as_read
    return question.surface or (None if graph.embedding is None else carried_by(graph))


def of_file(question: Question, binary: Binary) -> Cut:
    return _of_walks(question, parse_vertex_rows(binary.text(), question.graph))


def of_object(question: Question, given: Any) -> Cut:  # noqa: ANN401
    if is_networkx(given):
        given = [*given.edges(), *([vertex] for vertex in given)]
    return _of_walks(question, rows_of_list(question, given))


def _of_walks(question: Question, walks: VertexRows) -> Cut:
    """The cut-graph is the union of the walks. Nothing is claimed of their lengths."""
    graph = question.graph
    graph.notes += walks.notes
    if (surface := _users_surface(question)) is None:
        raise InputError("carries no embedding, so a cut-graph needs --embedding", graph.source)
    on_cut = dict.fromkeys(vertex for walk in walks.rows for vertex in walk)
    edges = dict.fromkeys(tuple(sorted(edge)) for walk in walks.rows for edge in pairwise(walk))
    return Cut(surface, [[vertex] for vertex in on_cut], list(edges), walks=walks)


def check(question: Question, cut: Cut) -> Proved:
    graph, budget = question.adjacency(), question.limits.evidence
    if cut.walks is None:
        facts = check_cut_graph(
            graph, cut.embedding, cut.geodesics, cut.witnesses, cut.edges, budget
        )
        if cut.users_embedding is not None:
            check_embedding(graph, cut.users_embedding)
            check_same_surface(graph, cut.embedding, cut.users_embedding)
        size = f"on {counted(facts['geodesics'], 'geodesic')}"
    else:
        drawing = check_embedding(graph, cut.embedding)
        try:
            check_cut(drawing, cut.geodesics, cut.edges)
        except Rejection as rejection:
            if rejection.rule != "cut-graph.edges":  # the others are about no one line
                raise
            raise in_its_row(rejection, cut.walks) from None
        facts, size = drawing.figures(), f"with {counted(len(cut.edges), 'edge')}"
    return Proved(facts, f"a cut-graph {size}, in {embedding_in_words(facts)}")


def restate(_: Question, cut: Cut, __: Proved) -> list[dict[str, Any]]:
    """On the user's own surface, so that nothing rests on its being the certificate's."""
    witnesses = [asdict(witness) for witness in cut.witnesses]
    embedding = fields_of(cut.users_embedding or cut.embedding)
    paths = {"geodesics": cut.geodesics, "witnesses": witnesses}
    return [{"embedding": embedding, "edges": cut.edges, **paths}]


KIND = Kind(
    name="cut-graph",
    readers={"cut": of_file, "walk-list": of_object, "certificate": of_certificate},
    check=check,
    facts=["faces", "euler_genus", "orientable", "geodesics"],
    options=["--embedding", "--max-genus"],
    picture=lambda draw, cut: draw.cut(cut.geodesics, cut.edges),
    restate=restate,
    trial=Trial(needs_embedding=True, format="off", nothing=b"[]"),
)
