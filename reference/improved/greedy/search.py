"""The greedy method."""

from certify.formats.errors import require_count
from reference.coloring import Coloring, numbered, require_instance
from reference.graphs.basics import Graph, numbered_neighbors
from reference.improved.greedy.first_fit import color_greedily


def color_greedy(graph: Graph, p: int, *, effort: int = 1, seed: int = 0) -> Coloring:
    """A p-centered coloring of any graph, with few colors and no derivation."""
    p = require_instance(graph, p)
    require_count(effort, "effort")
    require_count(seed, "seed")
    color_of = color_greedily(dict(enumerate(numbered_neighbors(graph))), p)
    return Coloring(p, numbered({vertex: color_of[v] for v, vertex in enumerate(graph)}))
