"""The encoding `treedepth`: a graph has treedepth at most q.

Rank each vertex by its height, from 1 to q, in a treedepth forest. Then a path between two vertices
of one rank has a vertex of a higher rank, and the meaning given to `joined` satisfies every clause.
"""

from collections.abc import Sequence
from itertools import pairwise

from certify.core.formula import Formula
from certify.core.graph import Graph


def require_treedepth(
    formula: Formula, graph: Graph, vertices: Sequence[int], q: int
) -> dict[int, range]:
    """Of the subgraph that `vertices` induce. Gives the variables "v has rank at most i + 1"."""
    # joined[u, v][i]: a path from u to v has only vertices of rank at most i. It may be u alone.
    joined: dict[tuple[int, int], range] = {}
    for index, u in enumerate(vertices):
        own = joined[u, u] = formula.fresh(q + 1)
        formula.add([(-own[0],), (own[q],)])
        formula.add([(-lower, higher) for lower, higher in pairwise(own)])
        for v in vertices[:index]:
            pair = joined[u, v] = joined[v, u] = formula.fresh(q + 1)
            other = joined[v, v]
            formula.add([(-lower, higher) for lower, higher in pairwise(pair)])
            formula.add([(-pair[i], end[i]) for end in (own, other) for i in range(q + 1)])
            formula.add([(-pair[i + 1], own[i], other[i]) for i in range(q)])
    inside = set(vertices)
    for v in vertices:
        for w in sorted(graph[v] & inside):
            for u in vertices:
                if u != w:
                    steps = zip(joined[u, v], joined[w, w], joined[u, w], strict=True)
                    formula.add([(-path, -low, longer) for path, low, longer in steps][1:])
    return {vertex: joined[vertex, vertex][1:] for vertex in vertices}
