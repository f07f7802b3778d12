"""The files behind --embedding and --decomposition. The checker vets them before any work."""

from certify.checking.certificates import vetted_certificate
from certify.checking.pace import check_pace_decomposition
from certify.checking.rotations import embedding_of_file
from certify.core.tree_decomposition import parents_of_tree
from certify.formats.embedded.faces import RotationSystem
from certify.formats.embedded.outline import KEYWORDS, is_outline, parse_outline
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.pace.decomposition import parse_pace_decomposition
from certify.formats.text import read_bytes, read_text
from certify.formats.wording import excerpt
from certify.schema import certificates
from reference.cli.outlines import complete
from reference.graphs.basics import Graph
from reference.graphs.embedding import Embedding, named_embedding, require_embedding
from reference.graphs.near_embedding import Structure
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.results import reading

_DECOMPOSITIONS = ("tree-decomposition", "near-embedding", "minor-structure", "surface-embedding")


def given_embedding(path: str | None, named: NamedGraph, graph: Graph) -> Embedding | None:
    """That of --embedding, or else the one that the graph's own file carries."""
    if path is None:
        return None if named.embedding is None else reading.carried_embedding(named)
    binary = read_bytes(path)
    given = embedding_of_file(binary, named)
    twisted = [(one, other) for one, other in given.twisted]
    system = RotationSystem(list(map(list, given.rotations)), twisted)
    embedding = named_embedding(system, named.names)
    try:
        require_embedding(graph, embedding)
    except InputError as error:
        raise InputError(f"{error}. It is no embedding of {named.source}.", binary.source) from None
    return embedding


def given_decomposition(
    path: str, named: NamedGraph, graph: Graph, seed: int
) -> TreeDecomposition | Structure:
    """Read a PACE .td, an outline or a certificate."""
    text = read_text(path)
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
        return complete(graph, parse_outline(text, named.names), seed)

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
