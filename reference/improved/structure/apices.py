"""A heuristic for a few vertices whose deletion leaves a planar graph."""

from collections import Counter
from collections.abc import Iterator
from random import Random

from reference.graphs.basics import Graph, Vertex, numbered_neighbors, without
from reference.graphs.near_embedding import NearEmbedding
from reference.improved.genus_search.search import plane_embedding
from reference.improved.genus_search.short_faces import ShortFaces

MOST_APICES = 8


def with_few_apices(graph: Graph, random: Random) -> NearEmbedding | None:
    """For a nonplanar graph: at most `MOST_APICES`, and a plane embedding of the rest."""
    best = None
    for suspects in _suspects(graph, random):
        found = _among(graph, suspects)
        if found is not None and (best is None or len(found.apices) < len(best.apices)):
            best = found
            if len(best.apices) == 1:
                break
    return best


def by_degree(graph: Graph) -> list[Vertex]:
    return sorted(graph, key=lambda vertex: -len(graph.adj[vertex]))


def _suspects(graph: Graph, random: Random) -> Iterator[list[Vertex]]:
    """The vertices of highest degree; then a cover of the edges that lie on no short face."""
    yield by_degree(graph)[:MOST_APICES]
    vertices = list(graph)
    loose = ShortFaces(numbered_neighbors(graph), random).loose_edges()
    cover: list[Vertex] = []
    while loose and len(cover) < MOST_APICES:
        [(worst, _)] = Counter(end for edge in loose for end in edge).most_common(1)
        cover.append(vertices[worst])
        loose = [edge for edge in loose if worst not in edge]
    if cover:
        yield cover


def _among(graph: Graph, suspects: list[Vertex]) -> NearEmbedding | None:
    """Try the first alone. Otherwise delete all, and put back those that keep the rest planar."""
    if (plane := plane_embedding(without(graph, suspects[:1]))) is not None:
        return NearEmbedding(suspects[:1], [], plane)
    if (plane := plane_embedding(without(graph, suspects))) is None:
        return None
    apices = suspects
    for suspect in reversed(suspects):
        fewer = [apex for apex in apices if apex != suspect]
        if fewer and (larger := plane_embedding(without(graph, fewer))) is not None:
            apices, plane = fewer, larger
    return NearEmbedding(apices, [], plane)
