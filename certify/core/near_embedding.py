"""Near-embeddings: an embedding but for apices and vortices. Vortex i has the hub -1 - i."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import pairwise

from certify.core.embedding import Drawing, Embedding, Rotations, check_drawing, match_rotations
from certify.core.graph import Graph, check_vertices
from certify.core.outcome import Rejection


@dataclass(frozen=True)
class Vortex:
    boundary: Sequence[int]
    bags: Sequence[Sequence[int]]


@dataclass(frozen=True)
class NearEmbedding:
    apices: Sequence[int]
    vortices: Sequence[Vortex]
    embedding: Embedding

    def figures(self, drawing: Drawing) -> dict[str, int]:
        largest = max((len(bag) for vortex in self.vortices for bag in vortex.bags), default=1)
        return {
            "apices": len(self.apices),
            "vortices": len(self.vortices),
            "vortex_width": largest - 1,
            "euler_genus": drawing.euler_genus,
            "orientable": drawing.orientable,
        }


def check_near_embedding(graph: Graph, order: Collection[int], near: NearEmbedding) -> Drawing:
    """A vortex has a bag for each vertex of its boundary, and its hub is drawn in its place.

    `order` lists the graph's vertices as the rotations do. The result is the drawn graph's.

    >>> vortex = Vortex(boundary=[0, 1, 2], bags=[[0, 3], [1, 3], [2]])
    >>> rim = [[-1], [-1], [-1, 4]]  # the rotations of the boundary
    >>> change = valid(check_near_embedding, graph("0-3-1 2-4"), range(5),
    ...     NearEmbedding([], [vortex], Embedding([*rim, [], [2]], [])))
    >>> change(apices=[5])  # apices must be vertices, each once
    near-embedding.apices
    >>> change(bags=[[0, 3], [1, 3], [2], [2]])  # each boundary vertex needs one bag
    near-embedding.boundary
    >>> change(bags=[[0, 3], [1, 3], [2, 5]])  # bags may hold only vertices, and no apex
    near-embedding.bags
    >>> change(bags=[[0, 3], [1, 2, 3], [3]])  # each must hold its boundary vertex
    near-embedding.anchors
    >>> change(bags=[[0, 3], [1, 3], [0, 2]])  # a vertex's bags must be consecutive
    near-embedding.intervals
    >>> # vortices may share no vertex
    >>> change(vortices=[vortex, Vortex([4], [[3, 4]])], rotations=[*rim, [], [2, -2]])
    near-embedding.disjoint
    >>> change(rotations=[*rim, [0], [2]])  # an apex or inner vertex may have no rotation
    near-embedding.undrawn
    >>> change(graph=graph("0-3-1 2 4"))  # only edges, rims and spokes to hubs may be drawn
    near-embedding.drawn
    >>> change(graph=graph("0-3-1 2-4-0"))  # an edge must be drawn, in a bag or at an apex
    near-embedding.edges
    """
    apices = check_vertices("near-embedding.apices", "an apex", graph, near.apices)
    vortex_of: dict[int, int] = {}
    span: dict[int, range] = {}
    for index, vortex in enumerate(near.vortices):
        for vertex, held in _check_vortex(graph, apices, index, vortex).items():
            if vertex in vortex_of:
                reason = f"a vertex is in the vortices {vortex_of[vertex]} and {index}"
                raise Rejection("near-embedding.disjoint", reason, [vertex])
            vortex_of[vertex], span[vertex] = index, held

    rotation = dict(match_rotations(order, near.embedding.rotations))
    hubs = {-1 - index: vortex.boundary for index, vortex in enumerate(near.vortices)}
    for vertex in apices | set(vortex_of).difference(*hubs.values()):
        if rotation.pop(vertex):
            noun = "an apex" if vertex in apices else "an inner vertex of a vortex"
            raise Rejection("near-embedding.undrawn", f"{noun} has a rotation", [vertex])

    def share_a_bag(one: int, other: int) -> bool:
        together = one in vortex_of and vortex_of[one] == vortex_of.get(other)
        return together and (span[one][0] in span[other] or span[other][0] in span[one])

    try:
        drawn = _drawn_graph(graph, rotation, hubs)
        for vertex in graph.keys() - apices:
            for other in graph[vertex].difference(drawn.get(vertex, ())):
                if other not in apices and not share_a_bag(vertex, other):
                    reason = "an edge between two non-apices is neither drawn nor in a vortex's bag"
                    raise Rejection("near-embedding.edges", reason, [vertex, other])
        return check_drawing(drawn, rotation | hubs, near.embedding.twisted)
    except Rejection as rejection:
        rejection.hubs = len(hubs)
        raise


def _check_vortex(graph: Graph, apices: set[int], index: int, vortex: Vortex) -> dict[int, range]:
    """Give each vertex of the vortex the numbers of its bags."""
    # As in `renumbered`: the entries are not yet known to be vertices.
    if not 0 < len(set(map(hex, vortex.boundary))) == len(vortex.boundary) == len(vortex.bags):
        reason = f"vortex {index} needs a non-empty boundary without repeats, and a bag per vertex"
        raise Rejection("near-embedding.boundary", reason)
    span: dict[int, range] = {}
    for number, (anchor, listed) in enumerate(zip(vortex.boundary, vortex.bags, strict=True)):
        name = f"bag {number} of vortex {index}"
        bag = check_vertices("near-embedding.bags", f"an entry of {name}", graph, listed)
        if held := bag & apices:
            raise Rejection("near-embedding.bags", f"{name} holds an apex", [min(held)])
        if anchor not in bag:
            raise Rejection("near-embedding.anchors", f"{name} lacks its boundary vertex", [anchor])
        for vertex in bag:
            earlier = span.get(vertex, range(number, number))
            if earlier.stop != number:
                reason = f"a vertex is in {name} and in bag {earlier[-1]}, but not in all between"
                raise Rejection("near-embedding.intervals", reason, [vertex])
            span[vertex] = range(earlier.start, number + 1)
    return span


def _drawn_graph(graph: Graph, rotation: Rotations, hubs: Rotations) -> Graph:
    """`rotation` is that of the vertices which are neither apices nor inner."""
    drawn: Graph = {vertex: set() for vertex in (*rotation, *hubs)}
    added: set[tuple[int, int]] = set()  # what may be drawn although the graph lacks it
    for hub, boundary in hubs.items():
        for one, other in pairwise([*boundary, boundary[0]]):
            added.update([(one, hub), (hub, one)])
            if one != other:
                added.update([(one, other), (other, one)])
    for vertex, around in (*rotation.items(), *hubs.items()):
        for other in around:
            if other not in drawn or not ((vertex, other) in added or other in graph[vertex]):
                reason = "a rotation may list only drawn neighbors, rim neighbors and its own hub"
                raise Rejection("near-embedding.drawn", reason, [vertex, other])
            drawn[vertex].add(other)
            drawn[other].add(vertex)
    return drawn
