"""The embeddings, decompositions and colorings that a user gives. The checker vets them first."""

from typing import NamedTuple

from certify.checking.certificates import vetted_certificate
from certify.checking.matching import core_graph
from certify.checking.pace import check_pace_decomposition
from certify.checking.rotations import embedding_of_file
from certify.core.derivation import check_colors
from certify.core.outcome import Rejection
from certify.core.tree_decomposition import parents_of_tree
from certify.finding import rejection_report
from certify.formats.answers.certificates import parse_certificate
from certify.formats.answers.colorings import is_json_coloring, is_own_coloring, parse_coloring
from certify.formats.embedded.faces import RotationSystem
from certify.formats.embedded.outline import KEYWORDS, is_outline, parse_outline
from certify.formats.errors import InputError
from certify.formats.pace.decomposition import parse_pace_decomposition
from certify.formats.text import read_bytes, read_text
from certify.formats.wording import excerpt
from certify.schema import certificates
from certify.schema.certificates import CenteredColoringCertificate, MinimumColoringCertificate
from reference.cli.invocation import Invocation
from reference.cli.outlines import complete
from reference.graphs.embedding import Embedding, named_embedding, require_embedding
from reference.graphs.near_embedding import Structure
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.results import reading

_DECOMPOSITIONS = ("tree-decomposition", "near-embedding", "minor-structure", "surface-embedding")


def given_embedding(run: Invocation, path: str | None) -> Embedding | None:
    """That of --embedding, or else the one that the graph's own file carries."""
    named = run.named
    if path is None:
        return None if named.embedding is None else reading.carried_embedding(named)
    binary = read_bytes(path)
    given = embedding_of_file(binary, named)
    twisted = [(one, other) for one, other in given.twisted]
    system = RotationSystem(list(map(list, given.rotations)), twisted)
    embedding = named_embedding(system, named.names)
    try:
        require_embedding(run.graph, embedding)
    except InputError as error:
        raise InputError(f"{error}. It is no embedding of {named.source}.", binary.source) from None
    return embedding


def given_decomposition(run: Invocation, path: str, seed: int) -> TreeDecomposition | Structure:
    """Read a PACE .td, an outline or a certificate."""
    named, text = run.named, read_text(path)
    if text.is_json:
        match given := vetted_certificate(text, named, _DECOMPOSITIONS):
            case certificates.TreeDecompositionCertificate():
                return reading.decomposition_of(given.bags, given.parents, given.vertices)
            case certificates.NearEmbeddingCertificate():
                return reading.near_embedding_of(given, given.vertices)
            case certificates.MinorStructureCertificate():
                return reading.minor_structure_of(given, given.vertices)
            case certificates.SurfaceEmbeddingCertificate():
                return reading.embedding_of(given, given.vertices)
    if is_outline(text):
        return complete(run.graph, parse_outline(text, named.names), seed)

    line, first = next(text.lines(comments=("c", "#")), (None, "s"))
    if text.suffix != ".td" and first.split()[0] != "s":
        expected = "a certificate, the header 's td', or an outline's keyword"
        raise text.error(
            line, f"expected {expected} ({', '.join(KEYWORDS)}), found {excerpt(first)}"
        )
    answer = parse_pace_decomposition(text, named)
    if not (report := check_pace_decomposition(named, answer)):
        raise InputError(f"{report.message}. It is no tree decomposition of {named.source}.")
    parents = parents_of_tree(len(answer.bags), answer.edges)
    return reading.decomposition_of(answer.bags, parents, named.names)


class GivenColoring(NamedTuple):
    source: str
    color_of: dict[str, str]
    p: int | None  # only a certificate states it


def given_coloring(run: Invocation, path: str) -> GivenColoring:
    named, text = run.named, read_text(path)
    if not text.is_json or is_own_coloring(text, named) or is_json_coloring(text, named):
        bare = parse_coloring(text, named)
        named.notes += bare.notes
        return GivenColoring(text.source, dict(zip(named.names, bare.colors, strict=True)), None)

    given = parse_certificate(text)
    if not isinstance(given, CenteredColoringCertificate | MinimumColoringCertificate):
        raise InputError(f"is a {given.kind}, not a centered-coloring", text.source)
    try:
        check_colors(core_graph(named, given.vertices), given.colors)
    except Rejection as rejection:
        fault = rejection_report(given.kind, rejection, given.vertices + named.names).message
        raise InputError(f"{fault}. It is no coloring of {named.source}.", text.source) from None
    color_of = dict(zip(given.vertices, map(str, given.colors), strict=True))
    return GivenColoring(text.source, color_of, given.p)
