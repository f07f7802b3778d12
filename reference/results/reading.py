"""The structures in certificates, under their vertices' names."""

from collections.abc import Iterable, Sequence
from itertools import repeat

from certify.formats.answers.certificates import parse_certificate
from certify.formats.embedded.carried import require_carried
from certify.formats.embedded.planar_code import is_planar_code
from certify.formats.errors import InputError
from certify.formats.graphs.files import parse_named_graph
from certify.formats.named_graph import NamedGraph
from certify.formats.text import FilePath, read_bytes
from certify.schema import certificates, surfaces
from reference.graphs.basics import Vertex, misfit
from reference.graphs.embedding import Embedding, named_embedding, require_rotation_system
from reference.graphs.near_embedding import MinorStructure, NearEmbedding, Structure, Vortex
from reference.graphs.tree_decomposition import TreeDecomposition


def read_embedding(path: FilePath) -> Embedding:
    """Read a graph file that carries one, or a surface-embedding. Vertices are strings."""
    binary = read_bytes(path)
    if is_planar_code(binary) or not binary.text(lenient=True).is_json:
        return carried_embedding(parse_named_graph(binary))
    given = parse_certificate(binary.text())
    try:
        if not isinstance(given, certificates.SurfaceEmbeddingCertificate):
            raise InputError(f"is a {given.kind}, not a surface-embedding")
        if not len(given.rotations) == len(given.vertices) == len(set(given.vertices)):
            raise misfit("embedding.rotation-count", "each name needs one rotation")
        return require_rotation_system(embedding_of(given, given.vertices))
    except KeyError as error:
        raise InputError(f"no vertex has the index {error.args[0]}", binary.source) from None
    except InputError as error:
        raise InputError(str(error), binary.source) from None


def carried_embedding(graph: NamedGraph) -> Embedding:
    return named_embedding(require_carried(graph), graph.names)


def embedding_of(model: surfaces.Embedding, names: Sequence[str]) -> Embedding:
    return _embedding(model, dict(enumerate(names)), range(len(names)))


def structure_of(given: certificates.Certificate) -> TreeDecomposition | Structure:
    """Of a certificate that the checker has accepted."""
    names = given.vertices
    match given.kind:
        case "surface-embedding":
            return embedding_of(given, names)
        case "near-embedding":
            return _near_embedding(given, names, range(len(names)))
        case "tree-decomposition":
            return decomposition_of(given.bags, given.parents, names)
        case "minor-structure":
            torsos = list(map(_near_embedding, given.torsos, repeat(names), given.bags))
            return MinorStructure(decomposition_of(given.bags, given.parents, names), torsos)
    raise InputError(f"a {given.kind} holds no structure")


def decomposition_of(
    bags: Iterable[Iterable[int]], parents: Sequence[int | None], names: Sequence[Vertex]
) -> TreeDecomposition:
    return TreeDecomposition([[names[index] for index in bag] for bag in bags], parents)


def _embedding(
    model: surfaces.Embedding, vertex_at: dict[int, Vertex], order: Sequence[int]
) -> Embedding:
    return Embedding(
        {
            vertex_at[index]: [vertex_at[other] for other in around]
            for index, around in zip(order, model.rotations, strict=True)
        },
        [(vertex_at[u], vertex_at[v]) for u, v in model.twisted],
    )


def _near_embedding(
    model: surfaces.NearEmbedding, names: Sequence[str], order: Sequence[int]
) -> NearEmbedding:
    apices = [names[index] for index in model.apices]
    vortices = [
        Vortex([names[u] for u in each.boundary], [[names[u] for u in bag] for bag in each.bags])
        for each in model.vortices
    ]
    vertex_at: dict[int, Vertex] = {index: names[index] for index in order}
    vertex_at.update((-1 - at, vortex.hub) for at, vortex in enumerate(vortices))
    return with_hubs(apices, vortices, _embedding(model, vertex_at, order))


def with_hubs(
    apices: Sequence[Vertex], vortices: Sequence[Vortex], listed: Embedding
) -> NearEmbedding:
    """Files leave out the hubs' rotations, and give empty ones to what is not drawn."""
    undrawn = {*apices, *(u for vortex in vortices for bag in vortex.bags for u in bag)}
    rotations = {u: around for u, around in listed.rotations.items() if around or u not in undrawn}
    rotations.update((vortex.hub, vortex.boundary) for vortex in vortices)
    return NearEmbedding(apices, vortices, Embedding(rotations, listed.twisted))
