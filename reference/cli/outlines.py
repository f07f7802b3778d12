"""An outline that a person wrote, completed to a near-embedding or a minor-structure."""

from collections.abc import Iterator
from contextlib import contextmanager

from certify.formats.embedded.outline import Outline, Section
from certify.formats.errors import InputError
from reference.graphs.basics import Graph, Vertex
from reference.graphs.embedding import Embedding
from reference.graphs.near_embedding import (
    MinorStructure,
    NearEmbedding,
    Undrawn,
    Vortex,
    require_near_embedding,
)
from reference.graphs.tree_decomposition import join_bags
from reference.improved.genus_search.search import near_embed
from reference.paper.lemma11_margins import Margins
from reference.results.reading import with_hubs


def complete(graph: Graph, outline: Outline, seed: int) -> NearEmbedding | MinorStructure:
    """Find the tree, and the embeddings that are left out, once all the rest is known to fit."""
    sections = outline.sections
    bags = [section.bag for section in sections if section.bag is not None]
    decomposition = join_bags(bags)
    torsos = [graph]
    if bags:
        with _located(outline.source, None):
            torsos = list(map(Margins(graph, decomposition).torso, range(len(bags))))

    given = []
    for torso, section in zip(torsos, sections, strict=True):
        with _located(outline.source, section.line if bags else None):
            given.append(_as_given(torso, section))
    found = [
        near or near_embed(torso, section.apices, _vortices(section), seed=seed)
        for near, torso, section in zip(given, torsos, sections, strict=True)
    ]
    return MinorStructure(decomposition, found) if bags else found[0]


def _vortices(section: Section) -> list[Vortex]:
    return [Vortex([bag[0] for bag in bags], bags) for bags in section.vortices]


def _as_given(graph: Graph, section: Section) -> NearEmbedding | None:
    """Check the section, and give its near-embedding if it has rotations."""
    vortices = _vortices(section)
    undrawn = Undrawn(graph, section.apices, vortices)
    if not section.rotations:
        undrawn.remaining_graph()
        return None
    hub_at = {u: vortex.hub for vortex in vortices for u in vortex.boundary}

    def resolved(name: str | None, beside: str) -> Vertex:
        if name is None and beside not in hub_at:
            raise InputError(f"{beside!r} is on no boundary, so it has no hub")
        return hub_at[beside] if name is None else name

    rotations: dict[Vertex, list[Vertex]] = {u: [] for u in graph}
    for u, around in section.rotations.items():
        rotations[u] = [resolved(name, u) for name in around]
    twisted = [(u, resolved(name, u)) for u, name in section.twisted]
    near = with_hubs(section.apices, vortices, Embedding(rotations, twisted))
    require_near_embedding(graph, near)
    return near


@contextmanager
def _located(source: str, line: int | None) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(str(error), source, line) from None
