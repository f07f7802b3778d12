"""Splitting a graph along separators of at most three vertices, into pieces that are its minors.

A piece is split until it is planar or quasi-4-connected: 3-connected, with at most one vertex on
some side of each separator of three. By Wagner's theorems, such a graph is planar or the Wagner
graph if it has no K5 minor, and planar or K5 if it has no K3,3 minor.

Each separator becomes a clique in both halves. They are still minors of the piece if it has no
smaller separator, and, for three vertices, if each side has two vertices or there are three sides.
Cutting off any other lone vertex of degree 3 could create a K5 minor.
"""

from collections.abc import Iterator
from itertools import combinations, product
from random import Random

import networkx as nx

from reference.graphs.basics import Graph, Vertex, blocks, induced, numbered_neighbors
from reference.graphs.planar_embedding import is_planar
from reference.improved.structure.disjoint_paths import Separation, separate

_Piece = dict[int, dict[int, None]]  # each vertex's neighbors

_SEEDS = 5  # a separator of three misses two of them
_SMALL = 60  # up to this size, a planarity test costs less than looking for a separator


def split_into_pieces(graph: Graph, random: Random) -> list[list[Vertex]]:
    """The bags of a tree decomposition of adhesion at most 3, whose torsos are the pieces.

    The random choices affect the time and the order of the splits, never the property above.
    """
    bags = []
    for block in blocks(graph):
        around = numbered_neighbors(induced(graph, block))
        pending = [({u: dict.fromkeys(near) for u, near in enumerate(around)}, 2)]
        while pending:
            piece, size = pending.pop()
            halves = _split_further(piece, size, random)
            if halves is None or (not halves and size == 3):
                bags.append([block[u] for u in sorted(piece)])
            else:
                pending += [(half, size) for half in halves] if halves else [(piece, 3)]
    return bags


def _split_further(piece: _Piece, size: int, random: Random) -> list[_Piece] | None:
    """None if the piece is planar. Otherwise pieces to look at again; none if it has no separator.

    This is Even's connectivity test. Either two seeds lie on different sides of a separator, or
    some side has no seed, and its first vertex in the order has too few paths to earlier ones.
    In a random order those paths are short, and in a long chain of pieces two seeds halve it.
    """
    small = len(piece) <= _SMALL
    if small and _is_planar(piece):
        return None
    if size == 3 and (twins := _cut_off_twins(piece)):
        return [*twins, piece]
    # Vertices of high degree come early, as a search never has to pass through an earlier one.
    order = sorted(piece, key=lambda u: random.expovariate(len(piece[u])))
    between = next(_separations_of_seeds(piece, order[:_SEEDS], size), None)
    if between is not None and (small or 1 / 8 < len(between.side) / len(piece) < 7 / 8):
        return [_cut_off(piece, between), piece]
    if not small and _is_planar(piece):
        return None

    found = list(_cut_off_seedless_sides(piece, order, size))
    if between is not None:
        between = next(_separations_of_seeds(piece, order[:_SEEDS], size), None)
    if between is not None:
        found.append(_cut_off(piece, between))
    return [*found, piece] if found else []


def _separations_of_seeds(piece: _Piece, seeds: list[int], size: int) -> Iterator[Separation]:
    for one, other in combinations(seeds, 2):
        for sources, far in product(_starts(piece, one, size), _starts(piece, other, size)):
            targets = {v for u in far for v in (u, *piece[u])}
            if targets.isdisjoint(sources) and (found := separate(piece, sources, targets, size)):
                yield found


def _cut_off_seedless_sides(piece: _Piece, order: list[int], size: int) -> Iterator[_Piece]:
    earlier = set(order[:_SEEDS])
    for vertex in order[_SEEDS:]:
        if vertex in piece:
            for sources in _starts(piece, vertex, size):
                if sources[-1] not in earlier and (
                    found := separate(piece, sources, earlier, size)
                ):
                    yield _cut_off(piece, found)
                    break
            earlier.add(vertex)


def _starts(piece: _Piece, vertex: int, size: int) -> list[tuple[int, ...]]:
    """A side that may be cut off and holds the vertex holds one of these sets."""
    if size == len(piece[vertex]) == 3:
        return [(vertex, neighbor) for neighbor in piece[vertex]]
    return [(vertex,)]


def _cut_off_twins(piece: _Piece) -> list[_Piece]:
    """Cut off each vertex of degree 3 that has the same neighbors as an earlier one."""
    first_with: dict[frozenset[int], int] = {}
    found = []
    for vertex, around in list(piece.items()):
        if len(around) == 3:
            twin = first_with.setdefault(neighbors := frozenset(around), vertex)
            if twin != vertex and piece[twin].keys() == neighbors:
                found.append(_cut_off(piece, Separation([vertex], list(around))))
    return found


def _cut_off(piece: _Piece, separation: Separation) -> _Piece:
    """Move the side into a new piece, and make the separator a clique in both."""
    half = {u: piece.pop(u) for u in separation.side}
    for u in separation.separator:
        clique = dict.fromkeys(v for v in separation.separator if v != u)
        half[u] = clique
        piece[u].update(clique)
    for u in separation.side:
        for v in half[u]:
            if v in piece:
                half[v][u] = piece[v].pop(u)
    return half


def _is_planar(piece: _Piece) -> bool:
    if len(piece) < 5:
        return True
    if sum(map(len, piece.values())) > 2 * (3 * len(piece) - 6):
        return False
    return is_planar(nx.Graph([(u, v) for u in piece for v in piece[u] if u < v]))
