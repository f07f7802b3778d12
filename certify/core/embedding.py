"""Embeddings in surfaces, given by rotations and twisted edges."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from certify.core.graph import Graph, Pairs, check_edges, first_stray, spanning_forest
from certify.core.outcome import Rejection, require_count

Rotations = Mapping[int, Sequence[int]]


@dataclass(frozen=True)
class Embedding:
    rotations: Sequence[Sequence[int]]
    twisted: Pairs


@dataclass(frozen=True)
class Drawing:
    """A checked embedding. A vertex's corner i lies between entries i and i + 1 of its rotation."""

    graph: Graph
    rotation: Rotations
    face_at: dict[tuple[int, int], int]  # for each vertex and corner
    faces: list[int]  # a vertex on each
    component: dict[int, int]  # the one vertex that stands for it
    orientable: bool

    @property
    def euler_genus(self) -> int:
        edges = sum(map(len, self.graph.values())) // 2
        return 2 * len(set(self.component.values())) - len(self.graph) + edges - len(self.faces)

    def figures(self) -> dict[str, int]:
        faces = len(self.faces)
        return {"faces": faces, "euler_genus": self.euler_genus, "orientable": self.orientable}


def check_embedding(graph: Graph, embedding: Embedding) -> Drawing:
    """Check an embedding of the user's graph, whose vertices are 0, 1, ...

    >>> change = valid(check_embedding, graph("0-1-2"), Embedding([[1], [0, 2], [1]], twisted=[]))
    >>> change(rotations=[[1], [0, 2]])  # each vertex needs one rotation
    embedding.rotation-count
    >>> change(rotations=[[1], [0], [1]])  # it must list each neighbor once
    embedding.rotation
    >>> change(twisted=[[0, 2]])  # only edges may be twisted, each once
    embedding.twisted
    """
    rotation = match_rotations(range(len(graph)), embedding.rotations)
    return check_drawing(graph, rotation, embedding.twisted)


def match_rotations(order: Collection[int], rotations: Sequence[Sequence[int]]) -> Rotations:
    require_count("embedding.rotation-count", order, "vertices", rotations, "rotations")
    return dict(zip(order, rotations, strict=True))


def check_drawing(graph: Graph, rotation: Rotations, listed_twisted: Pairs) -> Drawing:
    """`rotation` has an entry for each vertex of the graph, and no other."""
    for vertex, around in rotation.items():
        stray = first_stray(graph, around)
        if wrong := graph[vertex].symmetric_difference(around) if stray is None else {stray}:
            other = min(wrong)
            fault = "omits a neighbor" if other in graph[vertex] else "lists a non-neighbor"
            raise Rejection("embedding.rotation", f"a rotation {fault}", [vertex, other])
        if len(around) != len(graph[vertex]):
            raise Rejection("embedding.rotation", "a rotation lists a neighbor twice", [vertex])
    twisted = check_edges("embedding.twisted", "the embedded graph", graph, listed_twisted)

    component, _, one_sided = _untwist(graph, twisted)
    return Drawing(graph, rotation, *_trace(rotation, twisted), component, one_sided is None)


def check_same_surface(graph: Graph, given: Embedding, wanted: Embedding) -> None:
    """Switching at some vertices must turn one embedding into the other.

    To switch at a vertex is to reverse its rotation and to flip the twist of each of its edges.
    Both embeddings have passed `check_embedding`.

    >>> plane = Embedding([[1, 2], [0, 2], [0, 1]], twisted=[])
    >>> change = valid(check_same_surface, graph("0-1-2-0"), given=plane, wanted=plane)
    >>> change(given=Embedding(plane.rotations, [[0, 1]]))  # a projective plane is no sphere
    cut-graph.surface
    """
    rule, unlike = "cut-graph.surface", "the certificate's surface is not the graph's"
    differing = _both_ways(given.twisted) ^ _both_ways(wanted.twisted)
    component, switched, closing = _untwist(graph, differing)
    if closing is not None:
        reason = f"{unlike}: a cycle through an edge is one-sided in just one of them"
        raise Rejection(rule, reason, closing)

    # The twists leave one choice in each component: to switch at all other vertices instead.
    choice: dict[int, tuple[int, bool]] = {}
    for vertex in graph:
        ours, theirs = list(given.rotations[vertex]), list(wanted.rotations[vertex])
        if len(ours) <= 2:  # such a rotation is its own reverse
            continue
        start = theirs.index(ours[0])
        theirs = theirs[start:] + theirs[:start]
        if ours[1:] not in (theirs[1:], theirs[:0:-1]):
            raise Rejection(rule, f"{unlike}: the rotations of a vertex differ", [vertex])
        reflected = (ours != theirs) != switched[vertex]
        first, chosen = choice.setdefault(component[vertex], (vertex, reflected))
        if reflected != chosen:
            reason = f"{unlike}: no switching makes the rotations of two vertices agree at once"
            raise Rejection(rule, reason, [first, vertex])


def _both_ways(edges: Pairs) -> set[tuple[int, int]]:
    return {pair for one, other in edges for pair in ((one, other), (other, one))}


def _untwist(
    graph: Graph, twisted: set[tuple[int, int]]
) -> tuple[dict[int, int], dict[int, bool], tuple[int, int] | None]:
    """Switch at the vertices at which that untwists a spanning forest.

    Gives each vertex's root, whether it is switched, and an edge that stays twisted, if one does.
    That edge closes a cycle with an odd number of twisted edges.
    """
    root: dict[int, int] = {}
    switched: dict[int, bool] = {}
    for vertex, parent in spanning_forest(graph).items():
        root[vertex] = root.get(parent, vertex)
        switched[vertex] = switched.get(parent, False) != ((vertex, parent) in twisted)
    staying = (
        (vertex, neighbor)
        for vertex, neighbors in graph.items()
        for neighbor in neighbors
        if (switched[vertex] != switched[neighbor]) != ((vertex, neighbor) in twisted)
    )
    return root, switched, next(staying, None)


def _trace(
    rotation: Rotations, twisted: set[tuple[int, int]]
) -> tuple[dict[tuple[int, int], int], list[int]]:
    """Each corner lies on one face, which passes it once. So no face is traced again in reverse."""
    place = {vertex: {u: i for i, u in enumerate(around)} for vertex, around in rotation.items()}
    face_at: dict[tuple[int, int], int] = {}
    faces: list[int] = []
    for start, around in rotation.items():
        if not around:
            faces.append(start)
        for first in range(len(around)):
            if (start, first) in face_at:
                continue
            vertex, corner, odd = start, first, False
            while (vertex, corner) not in face_at:
                face_at[vertex, corner] = len(faces)
                following = rotation[vertex][(corner if odd else corner + 1) % len(place[vertex])]
                odd ^= (vertex, following) in twisted
                entry = place[following][vertex]
                vertex, corner = following, (entry - 1 if odd else entry) % len(place[following])
            faces.append(start)
    return face_at, faces
