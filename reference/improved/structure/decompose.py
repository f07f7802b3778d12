"""In place of Theorem 21: Wagner's decomposition, and heuristics for the torsos that it leaves.

The paper cites the algorithm for the Robertson-Seymour structure, which is not implemented. The
result here is always a minor-structure, but its parameters are bounded only for graphs without a
K5 minor or without a K3,3 minor.
"""

from collections.abc import Callable, Iterator
from functools import cache
from random import Random

from certify.formats.errors import require_count
from certify.formats.named_graph import require_undirected
from reference import progress
from reference.graphs.basics import Graph, Vertex, numbered_neighbors
from reference.graphs.near_embedding import MinorStructure, NearEmbedding
from reference.graphs.tree_decomposition import TreeDecomposition, eliminations, join_bags
from reference.improved.genus_search.search import near_embed, plane_embedding
from reference.improved.structure.apices import MOST_APICES, by_degree, with_few_apices
from reference.improved.structure.separators import split_into_pieces
from reference.paper.lemma11_margins import Margins
from reference.paper.theorem02_minor_closed import minor_structure_bound

# A structure serves every p, and bounds need one. A larger p would favor hundreds of handles over
# bags of six vertices, whose torsos the bound treats like any planar graph.
_COMPARED_AT_P = 1
_ALWAYS_PLANAR = 4  # vertices
_OUTLIER = 5  # times the mean degree
# A torso has edges quadratic in its adhesion, so a chain of wider bags would take cubic time.
_WIDEST_ADHESION = 32


def decompose(graph: Graph, *, seed: int = 0) -> MinorStructure:
    """Split along separators of at most 3 vertices, and near-embed each torso.

    Without a K5 minor, or without a K3,3 minor, each torso is planar or has at most 8 vertices.
    """
    require_undirected(graph)
    random = Random(require_count(seed, "the seed"))
    if (plane := plane_embedding(graph)) is not None:
        whole = TreeDecomposition([list(graph)], [None])
        return MinorStructure(whole, [NearEmbedding([], [], plane)])

    tree = Margins(graph, join_bags(split_into_pieces(graph, random)))
    adhesion = max(map(len, tree.adhesions))
    bags: list[list[Vertex]] = []
    chosen: list[NearEmbedding | None] = []
    with progress.task("Torsos", len(graph)) as advance:
        for x, bag in enumerate(tree.bags):
            treatment = _best_treatment(tree.torso(x), adhesion, random, seed)
            if isinstance(treatment, NearEmbedding):
                bags.append(bag)
                chosen.append(treatment)
            else:
                bags += treatment
                chosen += [None] * len(treatment)
            advance(len(tree.margins[x]))

    # A torso has an edge between any two of its vertices that share another bag, in every tree
    # on these bags. So joining them anew changes none of the torsos that were kept.
    decomposition = join_bags(bags)
    tree = Margins(graph, decomposition)
    torsos = [near or _of_small_torso(tree.torso(x)) for x, near in enumerate(chosen)]
    return MinorStructure(decomposition, torsos)


def _best_treatment(
    torso: Graph, adhesion: int, random: Random, seed: int
) -> NearEmbedding | list[list[Vertex]]:
    """A near-embedding, or smaller bags in its place: whichever gives Theorem 2 the least bound."""
    if (plane := plane_embedding(torso)) is not None:
        return NearEmbedding([], [], plane)
    # An apex adds 1 to the bound, where a larger genus or adhesion multiplies it.
    if (near := with_few_apices(torso, random)) is not None:
        return near

    def bound(near: NearEmbedding) -> int:
        apices, genus = len(near.apices), near.embedding.euler_genus
        return minor_structure_bound(
            _COMPARED_AT_P, adhesion=adhesion, apices=apices, euler_genus=genus
        )

    def bound_of_bags(shared: int, largest: int) -> int:
        apices = max(largest - _ALWAYS_PLANAR, 0)
        return minor_structure_bound(_COMPARED_AT_P, adhesion=max(adhesion, shared), apices=apices)

    embedded = min((near_embed(torso, each, seed=seed) for each in _apex_sets(torso)), key=bound)
    to_beat = bound(embedded)
    bags = _narrow_bags(torso, cache(lambda shared: bound_of_bags(shared, 0) >= to_beat))
    if bags is not None:
        shared = max(map(len, bags[:-1]), default=1) - 1
        if bound_of_bags(shared, max(map(len, bags))) < to_beat:
            return bags
    return embedded


def _apex_sets(torso: Graph) -> Iterator[list[Vertex]]:
    """What to delete before the search for low genus: nothing, or the vertices of huge degree."""
    yield []
    threshold = _OUTLIER * 2 * torso.number_of_edges() / len(torso)
    if outliers := [v for v in by_degree(torso)[:MOST_APICES] if len(torso.adj[v]) > threshold]:
        yield outliers


def _of_small_torso(torso: Graph) -> NearEmbedding:
    if (plane := plane_embedding(torso)) is not None:
        return NearEmbedding([], [], plane)
    return near_embed(torso, by_degree(torso)[:-_ALWAYS_PLANAR])


def _narrow_bags(graph: Graph, too_wide: Callable[[int], bool]) -> list[list[Vertex]] | None:
    """The minimum-degree heuristic's bags, or None once it meets a degree that is `too_wide`.

    The last bag is what remains, of any size, once that is a clique or its degrees are all large.
    networkx's version cannot stop early, and takes cubic time on a graph of large treewidth.
    """
    vertices = list(graph)
    remaining = dict(enumerate(map(set, numbered_neighbors(graph))))
    bags = []
    for u in eliminations(remaining, [0] * len(graph)):
        degree = len(remaining[u])
        if degree == len(remaining) - 1:
            break
        if too_wide(degree):
            return None
        if degree > _WIDEST_ADHESION:
            break
        bags.append(sorted({u, *remaining[u]}))
    return [[vertices[u] for u in bag] for bag in (*bags, remaining)]
