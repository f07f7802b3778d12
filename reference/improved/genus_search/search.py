"""The search, block by block. Euler genus adds up over the blocks."""

from collections.abc import Collection, Sequence
from random import Random

from certify.formats.embedded.faces import RotationSystem, glue_faces
from certify.formats.errors import require_count
from certify.formats.named_graph import require_undirected
from reference.graphs.basics import Edge, Graph, Vertex, blocks, induced, numbered_neighbors
from reference.graphs.embedding import Embedding, flipped, named_embedding, straightened
from reference.graphs.near_embedding import (
    NearEmbedding,
    Undrawn,
    Vortex,
    is_cyclic_shift,
)
from reference.graphs.planar_embedding import NotPlanarError, Rotation, planar_rotation
from reference.improved.genus_search.descent import Descent
from reference.improved.genus_search.short_faces import ShortFaces

# The effort is counted in steps and not in seconds, so that a seed always gives the same result.
_STEPS_PER_EDGE = 100
_EXTRA_STEPS = 1_500_000  # shared among the blocks
_PATIENCE = 20  # moves for each edge without a gain, before a fresh start


def embed(graph: Graph, *, seed: int = 0) -> Embedding:
    """A plane embedding if there is one, and otherwise the best that a seeded search finds."""
    require_undirected(graph)
    return straightened(_search(graph, [], seed))


def near_embed(
    graph: Graph, apices: Collection[Vertex] = (), vortices: Sequence[Vortex] = (), *, seed: int = 0
) -> NearEmbedding:
    """Complete apices and vortices to a near-embedding. It has genus 0 if that is possible."""
    drawn = Undrawn(graph, apices, vortices).remaining_graph()
    # With its rim, a hub has the order of its boundary, or the reverse, in any plane drawing.
    for vortex in vortices:
        drawn.add_edges_from([*vortex.rim(), *((vortex.hub, u) for u in vortex.boundary)])
    found = straightened(_search(drawn, vortices, seed))
    mirrored = {
        each.hub
        for each in vortices
        if not is_cyclic_shift(found.rotations[each.hub], each.boundary)
    }
    return NearEmbedding(apices, vortices, flipped(found, mirrored))


def plane_embedding(graph: Graph) -> Embedding | None:
    try:
        return named_embedding(RotationSystem(planar_rotation(graph), []), list(graph))
    except NotPlanarError:
        return None


def least_genus_by_counting(vertex_count: int, edge_count: int, girth: int = 3) -> int:
    """Euler's formula, for a connected graph in which no face is shorter than the girth."""
    return 2 - vertex_count + edge_count - 2 * edge_count // girth


def _search(graph: Graph, vortices: Sequence[Vortex], seed: int) -> Embedding:
    random = Random(require_count(seed, "the seed"))
    if (plane := plane_embedding(graph)) is not None:
        return plane
    vortex_at = {vortex.hub: vortex for vortex in vortices}
    pieces = [induced(graph, block) for block in blocks(graph)]
    found = [None if len(pieces) == 1 else plane_embedding(piece) for piece in pieces]
    extra_steps = _EXTRA_STEPS // sum(plane is None for plane in found)

    rotations: dict[Vertex, list[Vertex]] = {vertex: [] for vertex in graph}
    twisted: list[Edge] = []
    for piece, embedding in zip(pieces, found, strict=True):
        if embedding is None:
            index = {vertex: position for position, vertex in enumerate(piece)}
            wheels = {
                index[hub]: [index[u] for u in vortex_at[hub].boundary]
                for hub in piece
                if hub in vortex_at and len(vortex_at[hub].boundary) > 3
            }
            system = _search_block(numbered_neighbors(piece), wheels, random, extra_steps)
            embedding = named_embedding(system, list(piece))
        for vertex, around in embedding.rotations.items():
            rotations[vertex] += around
        twisted += embedding.twisted
    return Embedding(rotations, twisted)


def _search_block(
    neighbors: Rotation, wheels: dict[int, list[int]], random: Random, extra_steps: int
) -> RotationSystem:
    """Start afresh until the steps run out, or no embedding of this nonplanar block is better.

    The hub of each wheel keeps the order of its rim, or the reverse.
    """
    edges = [(u, v) for u, around in enumerate(neighbors) for v in around if u < v]
    movable = [(u, v) for u, v in edges if u not in wheels and v not in wheels]
    required = [(hub, rim[j - 1], u) for hub, rim in wheels.items() for j, u in enumerate(rim)]
    steps_left = _STEPS_PER_EDGE * len(edges) + min(extra_steps, 500 * len(edges) ** 2)

    best: tuple[int, RotationSystem] | None = None
    while True:
        guess = ShortFaces(neighbors, random, required)
        start = glue_faces(len(neighbors), guess.faces, guess.loose_edges())
        steps_left -= guess.steps + 10 * len(edges)
        genus = named_embedding(start, range(len(neighbors))).euler_genus
        girth = 4 if guess.triangle_free else 3
        least = max(1, least_genus_by_counting(len(neighbors), len(edges), girth))

        # In a large graph, most of what can be gained is at the edges that the guess left open.
        pools = (guess.open_edges() or movable, movable)
        descent, idle = Descent(start, random), 0
        while genus > least and idle < _PATIENCE * len(edges) and descent.steps < steps_left:
            gain = descent.move(*random.choice(random.choice(pools)))
            genus, idle = genus - gain, 0 if gain else idle + 1
        steps_left -= descent.steps

        if best is None or genus < best[0]:
            best = genus, descent.result()
        if genus <= least or steps_left <= 0:
            return best[1]
