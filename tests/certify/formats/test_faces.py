from collections import Counter
from itertools import pairwise

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certify.formats.embedded.faces import NoSurface, glue_faces
from tests.certify.formats.surfaces import (
    canonical,
    edges_of,
    euler_genus,
    is_orientable,
    rotation_systems,
    shuffled,
    traced_faces,
)

TETRAHEDRON = [[0, 1, 2], [0, 3, 1], [1, 3, 2], [2, 3, 0]]
thorough = settings(max_examples=300)


def assert_has_faces(system, faces):
    darts = [(u, v) for u, around in enumerate(system.rotations) for v in around]
    assert sorted(darts) == sorted({(v, u) for u, v in darts})
    assert set(system.twisted) <= edges_of(system)
    assert Counter(canonical(faces)) <= Counter(canonical(traced_faces(system)))


@thorough
@given(rotation_systems(), st.data())
def test_gluing_the_faces_gives_the_surface_back(system, data):
    faces = traced_faces(system)
    glued = glue_faces(len(system.rotations), data.draw(shuffled(faces)))
    assert_has_faces(glued, faces)
    assert edges_of(glued) == edges_of(system)
    assert euler_genus(glued) == euler_genus(system)
    assert is_orientable(glued) == is_orientable(system) == (not glued.twisted)


@thorough
@given(rotation_systems(), st.data())
def test_faces_that_share_no_vertex_come_back_as_caps(system, data):
    faces = data.draw(shuffled(traced_faces(system)))
    kept, on_boundary = [], set()
    for walk in faces:
        if len(set(walk)) == len(walk) > 2 and on_boundary.isdisjoint(walk):
            on_boundary.update(walk)
        else:
            kept.append(walk)
    glued = glue_faces(len(system.rotations), kept)
    assert canonical(traced_faces(glued)) == canonical(faces)


@thorough
@given(st.booleans().flatmap(rotation_systems), st.booleans(), st.data())
def test_some_of_the_faces_and_the_other_edges(system, all_edges, data):
    faces = [walk for walk in data.draw(shuffled(traced_faces(system))) if data.draw(st.booleans())]
    in_faces = {tuple(sorted(ends)) for walk in faces for ends in pairwise([*walk, walk[0]])}
    loose = edges_of(system) if all_edges else edges_of(system) - in_faces
    glued = glue_faces(len(system.rotations), faces, (edge[::-1] for edge in loose))
    assert_has_faces(glued, faces)
    assert edges_of(glued) == edges_of(system)
    assert not (is_orientable(system) and glued.twisted)


def is_surface(faces):
    """No loops, two sides to an edge at most, and a connected link at each vertex."""
    steps = [ends for walk in faces for ends in pairwise([*walk, walk[0]])]
    sides = Counter(map(frozenset, steps))
    if any(len(edge) == 1 or count > 2 for edge, count in sides.items()):
        return False
    links = nx.Graph()
    for walk in faces:
        for place, vertex in enumerate(walk):
            links.add_edge((vertex, walk[place - 1]), (vertex, walk[(place + 1) % len(walk)]))
    return nx.number_connected_components(links) == len({vertex for vertex, _ in steps})


WALKS = st.lists(st.integers(0, 5), min_size=2, max_size=4, unique=True) | st.lists(
    st.integers(0, 5), min_size=1, max_size=6
)


@thorough
@given(st.lists(WALKS, max_size=5))
def test_just_the_surfaces_are_glued(faces):
    if is_surface(faces):
        assert_has_faces(glue_faces(6, faces), faces)
    else:
        with pytest.raises(NoSurface) as caught:
            glue_faces(6, faces)
        assert set(caught.value.vertices) <= set(faces[caught.value.face])


@pytest.mark.parametrize(
    ("faces", "loose"),
    [
        (TETRAHEDRON, [(0, 4)]),
        ([*TETRAHEDRON, [0, 4, 5]], []),
        ([[0, 4, 5], *TETRAHEDRON], []),
    ],
)
def test_nothing_fits_beside_a_closed_fan(faces, loose):
    with pytest.raises(NoSurface) as caught:
        glue_faces(6, faces, loose)
    assert list(caught.value.vertices) == [0]


def test_loose_loops_and_repeats_add_nothing():
    assert glue_faces(2, [], [(0, 1), (1, 0), (1, 1)]).rotations == [[1], [0]]
