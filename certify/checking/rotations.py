"""Checking embeddings and cut-graphs as other programs give them."""

import os
from itertools import pairwise

from certify.checking.matching import core_graph
from certify.checking.networkx_answers import VertexIndex, embedding_of_object
from certify.checking.partition import row_rejection
from certify.checking.request import Request
from certify.core.cut_graph import check_cut
from certify.core.embedding import Embedding, check_embedding
from certify.core.outcome import Rejection
from certify.finding import Finding
from certify.formats.answers.detection import detect_answer
from certify.formats.answers.rotation_rows import parse_rotation_rows
from certify.formats.answers.vertex_rows import VertexRows
from certify.formats.embedded.carried import embedding_onto, require_carried
from certify.formats.errors import InputError
from certify.formats.graphs.files import parse_named_graph
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Binary, read_bytes
from certify.formats.wording import counted, embedding_in_words


def read_embedding(form: str, binary: Binary, graph: NamedGraph) -> Embedding:
    """On the indices into the graph's names. Whether it has the graph's edges is left open."""
    if form == "rotations":
        listed = parse_rotation_rows(binary.text(), graph)
        graph.notes += listed.notes
        return Embedding(listed.rows, [])
    if form == "certificate":
        from certify.checking.certificates import carrier_of_certificate

        carrier = carrier_of_certificate(binary.text(), graph)
    else:
        carrier = parse_named_graph(binary)
    carried = embedding_onto(carrier, graph)
    return Embedding(carried.rotations, carried.twisted)


def check_bare_embedding(named: NamedGraph, embedding: Embedding) -> Finding:
    facts = check_embedding(core_graph(named, named.names), embedding).figures()
    return Finding("valid", "surface-embedding", embedding_in_words(facts), facts)


def check_bare_cut(
    named: NamedGraph, walks: VertexRows, request: Request, vertices: VertexIndex | None = None
) -> Finding:
    """The cut-graph is the union of the walks. Nothing is claimed of their lengths."""
    embedding = _surface_of_cut(named, request.embedding, vertices or VertexIndex(named, None))
    drawing = check_embedding(core_graph(named, named.names), embedding)
    on_cut = dict.fromkeys(vertex for walk in walks.rows for vertex in walk)
    edges = dict.fromkeys(tuple(sorted(edge)) for walk in walks.rows for edge in pairwise(walk))
    try:
        check_cut(drawing, [[vertex] for vertex in on_cut], list(edges))
    except Rejection as rejection:
        if rejection.rule != "cut-graph.edges":  # the others are about no one line
            raise
        return row_rejection("cut-graph", rejection, named, walks)
    facts = drawing.figures()
    message = f"a cut-graph with {counted(len(edges), 'edge')}, in {embedding_in_words(facts)}"
    return Finding("valid", "cut-graph", message, facts)


def _surface_of_cut(graph: NamedGraph, given: object, vertices: VertexIndex) -> Embedding:
    if given is None:
        if graph.embedding is None:
            raise InputError("carries no embedding, so a cut-graph needs --embedding", graph.source)
        return Embedding(graph.embedding.rotations, graph.embedding.twisted)
    if not isinstance(given, str | os.PathLike):
        return embedding_of_object(given, vertices)
    return embedding_of_file(read_bytes(given), graph)


def embedding_of_file(binary: Binary, graph: NamedGraph) -> Embedding:
    if binary.source == graph.source:  # its edges could pass for rotations
        require_carried(graph)
    form = detect_answer(binary, graph, "surface-embedding", as_coloring=False, has_pattern=False)
    return read_embedding(form, binary, graph)
