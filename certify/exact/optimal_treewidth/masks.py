"""Small graphs on the vertices 0, 1, ..., whose sets of vertices are the bits of an integer."""

from collections.abc import Iterator

from certify.core.graph import Graph
from certify.exact.bit_sets import bits
from certify.exact.optimal_treewidth.work import Search


def rows_of(graph: Graph) -> list[int]:
    """Each vertex's neighbors, with the vertices numbered in the graph's order."""
    bit = {vertex: 1 << index for index, vertex in enumerate(graph)}
    return [sum(map(bit.__getitem__, around)) for around in graph.values()]


def component(rows: list[int], inside: int) -> tuple[int, int]:
    """One component of a set that is not empty, and that component's neighbors."""
    found = new = inside & -inside
    reached = 0
    while new:
        for vertex in bits(new):
            reached |= rows[vertex]
        new = reached & inside & ~found
        found |= new
    return found, reached & ~found


def components(rows: list[int], inside: int) -> Iterator[tuple[int, int]]:
    while inside:
        yield (found := component(rows, inside))
        inside ^= found[0]


def costly_clique(rows: list[int], width: int) -> Search[int]:
    """A clique to keep for the end. Its vertices should be those that are easy to eliminate."""
    weights = [2 + (row.bit_count() <= width) for row in rows]
    best = (0, 0)
    for start in range(len(rows)):
        clique, weight, common = 1 << start, weights[start], rows[start]
        while common:
            choices = [((rows[v] & common).bit_count(), weights[v], v) for v in bits(common)]
            yield 2 + len(choices) // 2
            *_, vertex = max(choices)
            clique, weight = clique | 1 << vertex, weight + weights[vertex]
            common &= rows[vertex]
        best = max(best, (weight, clique))
    return best[1]
