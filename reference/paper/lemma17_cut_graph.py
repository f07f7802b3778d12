"""Lemma 17: a cut-graph made of few geodesics."""

from collections.abc import Iterator
from itertools import pairwise

from networkx.utils import UnionFind

from reference.graphs.basics import Edge, Graph, Vertex, spanning_forest
from reference.graphs.embedding import Embedding, require_embedding
from reference.results.partitions import CutGraph, DistanceWitness


def cut_graph(graph: Graph, embedding: Embedding) -> CutGraph:
    """Lemma 17. A component of Euler genus gamma >= 1 gets at most 2 gamma geodesics.

    On a sphere the proof leaves K empty, which cuts nothing. There, K is one vertex.
    """
    require_embedding(graph, embedding)
    return find_cut_graph(embedding, cut_spheres=True)


def find_cut_graph(embedding: Embedding, *, cut_spheres: bool) -> CutGraph:
    """`parent` is T, with a root u in each component, and `extra` is X."""
    rotations = embedding.rotations
    # A root of highest degree tends to keep paths short.
    parent = spanning_forest(rotations, sorted(rotations, key=lambda v: -len(rotations[v])))
    depth: dict[Vertex, int] = {}
    root_of: dict[Vertex, Vertex] = {}
    for v, above in parent.items():
        depth[v], root_of[v] = (0, v) if above == v else (depth[above] + 1, root_of[above])
    extra = list(_beyond_both_trees(embedding, parent))

    ends = [vertex for edge in extra for vertex in edge]
    if cut_spheres:
        ends += [vertex for vertex in depth if depth[vertex] == 0]
    # Q_i: the path in T from the i-th end towards u, up to the earlier paths.
    geodesics = []
    covered: set[Vertex] = set()
    for vertex in ends:
        path = []
        while vertex not in covered:
            covered.add(vertex)
            path.append(vertex)
            vertex = parent[vertex]
        if path:
            geodesics.append(path)

    edges = extra + [(v, parent[v]) for path in geodesics for v in path if depth[v] > 0]
    # Every path leads straight towards a root, so the distances from the roots serve them all.
    long = [at for at, path in enumerate(geodesics) if len(path) > 2]
    deepest: dict[Vertex, int] = {}
    for first, *_ in (geodesics[at] for at in long):
        deepest[root_of[first]] = max(depth[first], deepest.get(root_of[first], 0))
    heights = {v: h for v in depth if (h := deepest.get(root_of[v], 0) - depth[v]) > 0}
    return CutGraph(geodesics, edges, [DistanceWitness(heights, long)] if long else [], embedding)


def _beyond_both_trees(embedding: Embedding, parent: dict[Vertex, Vertex]) -> Iterator[Edge]:
    """The gamma edges that are neither in T nor dual to S, a spanning tree of G* - M."""
    first_side: dict[Edge, int] = {}
    dual_tree: UnionFind[int] = UnionFind()
    for face, walk in enumerate(embedding.faces()):
        for u, v in pairwise([*walk, walk[0]]):
            if u == v or parent[u] == v or parent[v] == u:
                continue
            other = first_side.get((u, v))
            if other is None:
                first_side[u, v] = first_side[v, u] = face
            elif dual_tree[face] == dual_tree[other]:
                yield u, v
            else:
                dual_tree.union(face, other)
