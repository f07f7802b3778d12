"""Connected graphs with many edges, of which the members of a class are subgraphs."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

from certify.testing.graphs.choices import Choose, pick, sample
from certify.testing.graphs.specimen import Edge, Specimen, edge
from certify.testing.graphs.surfaces import triangles

# Wagner's graph, by its edges: an 8-cycle with the long diagonals.
_WAGNER = [edge(v, (v + 1) % 8) for v in range(8)] + [(v, v + 4) for v in range(4)]


def complete(order: int) -> Specimen:
    return Specimen.from_edges(order, combinations(range(order), 2))


def any_graph(choose: Choose, order: int) -> Specimen:
    degree = choose(1, choose(1, max(order, 1)))  # twice, or few would be sparse
    edges = [(u, v) for v in range(order) for u in sample(choose, v, min(degree, v))]
    return Specimen.from_edges(order, edges)


def maximal_outerplanar(choose: Choose, order: int) -> Specimen:
    boundary = list(range(min(order, 2)))
    edges = list(combinations(boundary, 2))
    for vertex in range(2, order):
        at = choose(0, len(boundary) - 1)
        edges += [(boundary[at - 1], vertex), (boundary[at], vertex)]
        boundary.insert(at, vertex)
    place = {vertex: at for at, vertex in enumerate(boundary)}
    return Specimen.from_edges(order, ((place[u], place[v]) for u, v in edges))


def k_tree(choose: Choose, order: int, k: int) -> Specimen:
    bags = [list(range(min(order, k + 1)))]
    parents: list[int | None] = [None]
    edges = list(combinations(bags[0], 2))
    for vertex in range(k + 1, order):
        parents.append(parent := choose(0, len(bags) - 1))
        clique = list(bags[parent])
        del clique[choose(0, k)]
        edges += [(other, vertex) for other in clique]
        bags.append([*clique, vertex])
    return _decomposed(order, edges, bags, parents)


def clique_sum(choose: Choose, order: int) -> Specimen:
    """Triangulations and Wagner's graph, glued along at most 3 vertices. The bags are these."""
    bags: list[list[int]] = []
    parents: list[int | None] = []
    cliques: list[tuple[int, list[int]]] = []  # each with its piece
    used = 0
    while used < order or not bags:
        parent, shared = pick(choose, cliques) if bags else (None, [])
        shared = shared[: min(3, choose(1, 5))]
        size, piece = _piece(choose, len(shared), order - used)
        name = [*shared, *range(used, used + size - len(shared))]
        cliques += [(len(bags), [name[vertex] for vertex in clique]) for clique in piece]
        bags.append(name)
        parents.append(parent)
        used += size - len(shared)
    edges = [pair for _, clique in cliques for pair in combinations(clique, 2)]
    return _decomposed(order, edges, bags, parents)


def _piece(choose: Choose, shared: int, room: int) -> tuple[int, Sequence[Sequence[int]]]:
    """Its order, and cliques that cover its edges. The first `shared` vertices are a clique."""
    if shared <= 2 and shared + room >= 8 and choose(0, 3) == 3:
        return 8, _WAGNER
    size = shared + choose(min(room, 1), min(room, 8))
    if size <= 3:
        return size, [range(size)]
    faces = triangles(choose, size)
    order = [*faces[0], *(vertex for vertex in range(size) if vertex not in faces[0])]
    return size, [[order.index(vertex) for vertex in face] for face in faces]


def _decomposed(
    order: int, edges: list[Edge], bags: list[list[int]], parents: list[int | None]
) -> Specimen:
    graph = Specimen.from_edges(order, edges)
    return replace(graph, bags=tuple(map(frozenset, bags)), parents=tuple(parents))
