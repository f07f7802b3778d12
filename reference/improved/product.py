"""The coloring of planar graphs by Debski, Felsner, Micek and Schroeder."""

from collections import Counter

from certify.formats.errors import require_p
from reference.graphs.basics import Graph, Vertex, quotient
from reference.graphs.embedding import Embedding
from reference.improved.tripods.partitions import TRIPOD_WIDTH, partition_tripods
from reference.paper.lemma15_treewidth import color_bounded_treewidth, treewidth_bound
from reference.results.coloring import ByPartition, Coloring, numbered, require_instance


def color_product(graph: Graph, p: int, embedding: Embedding | None = None) -> Coloring:
    """The layer modulo p + 1, Lemma 15's color of the tripod, and the place in the tripod's layer.

    A connected subgraph with at most p colors meets at most p layers, which its colors tell apart.
    So a tripod with a unique color gives it a vertex with a unique color.
    """
    p = require_instance(graph, p)
    tripods = partition_tripods(graph, embedding)
    first_of = {v: part[0] for part in tripods.parts for v in part}
    of_quotient = color_bounded_treewidth(quotient(graph, first_of), p, tripods.decomposition)

    taken: Counter[tuple[Vertex, int]] = Counter()
    product = {}
    for v in graph:
        first, layer = cell = first_of[v], tripods.layers[v]
        product[v] = layer % (p + 1), of_quotient.colors[first], taken[cell]
        taken[cell] += 1
    reason = ByPartition(tripods.parts, None, of_quotient, layer_of=tripods.layers)
    return Coloring(p, numbered(product), reason)


def product_bound(p: int) -> int:
    """3 (p + 1) C(p + 3, 3), the most colors that `color_product` uses."""
    return 3 * (require_p(p) + 1) * treewidth_bound(p, TRIPOD_WIDTH)
