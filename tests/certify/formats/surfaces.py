"""Face tracing, written apart from the code that it tests."""

from itertools import combinations

import networkx as nx
from hypothesis import strategies as st

from certify.formats.embedded.faces import RotationSystem


def edges_of(system):
    return {(u, v) for u, around in enumerate(system.rotations) for v in around if u < v}


def traced_faces(system):
    rotations, twisted = system.rotations, {frozenset(edge) for edge in system.twisted}
    seen, faces = set(), []
    for start in [(u, v, s) for u, around in enumerate(rotations) for v in around for s in (1, -1)]:
        here, there, sense = start
        walk = []
        while (here, there, sense) not in seen:
            walk.append(here)
            seen.add((here, there, sense))
            sense *= -1 if {here, there} in twisted else 1
            seen.add((there, here, -sense))
            around = rotations[there]
            here, there = there, around[(around.index(here) + sense) % len(around)]
        if walk:
            faces.append(walk)
    return faces


def canonical(faces):
    """Without regard to the faces' order, direction and first vertex."""
    return sorted(
        min(tuple(way[i:] + way[:i]) for way in (walk, walk[::-1]) for i in range(len(walk)))
        for walk in faces
    )


def euler_genus(system):
    graph = nx.Graph(list(edges_of(system)))
    characteristic = len(graph) - graph.number_of_edges() + len(traced_faces(system))
    return 2 * nx.number_connected_components(graph) - characteristic


def is_orientable(system):
    """Whether every cycle has an even number of twisted edges."""
    graph = nx.Graph(system.twisted)
    for edge in edges_of(system) - set(system.twisted):
        nx.add_path(graph, [edge[0], edge, edge[1]])
    return nx.is_bipartite(graph)


@st.composite
def rotation_systems(draw, signed=True):
    size = draw(st.integers(1, 8))
    edges = [pair for pair in combinations(range(size), 2) if draw(st.booleans())]
    rotations = [
        draw(st.permutations([u + v - vertex for u, v in edges if vertex in (u, v)]))
        for vertex in range(size)
    ]
    return RotationSystem(rotations, [edge for edge in edges if signed and draw(st.booleans())])


@st.composite
def shuffled(draw, faces):
    """The same faces in another order, each from any vertex and in either direction."""
    turned = []
    for walk in draw(st.permutations(faces)):
        start = draw(st.integers(0, len(walk) - 1))
        turned.append((walk[start:] + walk[:start])[:: draw(st.sampled_from([1, -1]))])
    return turned
