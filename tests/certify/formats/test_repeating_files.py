"""A file that repeats one line takes the memory of its graph, and little for each repetition."""

import tracemalloc

import pytest

from certify import InputError
from certify.formats.answers import proportion
from certify.formats.answers.colorings import parse_coloring
from certify.formats.answers.mappings import parse_mappings
from certify.formats.answers.rotation_rows import parse_rotation_rows
from certify.formats.answers.tripods import parse_tripods
from certify.formats.answers.vertex_rows import parse_vertex_rows
from certify.formats.embedded import mesh
from certify.formats.embedded.obj import parse_obj
from certify.formats.embedded.off import parse_off
from certify.formats.embedded.outline import parse_outline
from certify.formats.embedded.planar_code import parse_planar_code, parse_plantri
from certify.formats.embedded.triangles import parse_triangles
from certify.formats.pace.decomposition import parse_pace_decomposition
from certify.formats.pace.graph import parse_pace_graph
from certify.formats.policy import Policy, reading_under
from certify.formats.text import Binary, Text
from tests.certify.formats.answering import cycle

TOO_LONG = "far more than an answer about this graph needs"
PILED = "borders more than two faces"
OFF, OBJ = "OFF\n3 {} 0\n" + "0 0 0\n" * 3, "v 0 0 0\n" * 3


def about_triangle(parse):
    return lambda text: parse(text, cycle(1, 2, 3))


def notes(parse):
    return lambda text: parse(text).notes


def decomposition(text):
    graph = cycle(1, 2, 3)
    return parse_pace_decomposition(text, graph).bags, graph.notes


def mappings(text):
    return parse_mappings(text, cycle(1, 2, 3), cycle(1, 2))


def planar_code(text):
    return parse_planar_code(Binary("f", f"\1{text.content}\0".encode())).notes


# The reader, the opening, what is repeated, and a part of the outcome. {} is the count.
FILES = [
    (notes(parse_pace_graph), "p tw 2 {}\n", "1 2\n", "repeated edges"),
    (notes(parse_pace_graph), "p tw 2 {}\n", "1 1\n", "ignored {} loops"),
    (decomposition, "s td 2 1 3\nb 1 1\nb 2 2\n", "1 2\n", "[(0,), (1,)]"),
    (decomposition, "s td 1 3 3\nb 1 1 2", " 03", "[(0, 1, 2)]"),
    (parse_off, OFF, "3 0 1 2\n", f"line 8: the mesh is no surface: edge 0-1 {PILED}"),
    (parse_off, OFF, "3 0 1 2 7\n", PILED),
    (parse_off, OFF, "2 0 1\n", PILED),
    (notes(parse_off), OFF, "1 0 7\n", "ignored {} point or line elements"),
    (parse_obj, OBJ, "f 1 2 3\n", f"line 6: the mesh is no surface: edge 1-2 {PILED}"),
    (notes(parse_obj), OBJ + "f 1 2 3\n", "l 1 2\n", "ignored {} point or line elements"),
    (parse_triangles, "{}\n", "0 1 99999999999\n", PILED),
    (notes(parse_plantri), "1 ", "aa", "ignored {} loops"),
    (planar_code, "", "\1\1", "ignored {} loops"),
    (about_triangle(parse_coloring), "", "1 2\n", TOO_LONG),
    (about_triangle(parse_coloring), "{{", '"1": 2, ', TOO_LONG),
    (about_triangle(parse_coloring), "1 1\n2 2\n3 3\n", "#x 2\n", "['1', '2', '3']"),
    (about_triangle(parse_vertex_rows), "", "1 2\n", TOO_LONG),
    (about_triangle(parse_vertex_rows), "", "1 2 ", TOO_LONG),
    (about_triangle(parse_rotation_rows), "", "1: 2\n", TOO_LONG),
    (about_triangle(parse_tripods), "1\n", "1 -1\n", TOO_LONG),
    (mappings, "", "mapping = (1 -> 1) (2 -> 2)\n", TOO_LONG),
    (mappings, "", "{1: 1, 2: 2}\n", TOO_LONG),
    (lambda text: parse_outline(text, "123"), "", "apices 1\n", TOO_LONG),
]


def measured(parse, content):
    text = Text("f", content)
    tracemalloc.start()
    try:
        try:
            outcome = parse(text)
        except InputError as error:
            outcome = str(error)
        return str(outcome), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@pytest.fixture(autouse=True)
def low_thresholds(monkeypatch):
    monkeypatch.setattr("certify.formats.text._BLOCK_SIZE", 200)
    monkeypatch.setattr("certify.formats.pace.decomposition._LONGEST_IN_BULK", 400)
    monkeypatch.setattr(proportion, "FREE_TOKENS", 100)
    monkeypatch.setattr(mesh, "_FIRST_LOOK", 300)


@pytest.mark.parametrize(("parse", "opening", "piece", "expected"), FILES)
def test_repetitions_are_not_kept(parse, opening, piece, expected):
    peaks = []
    for count in (2000, 2000, 8000):  # the first run fills the caches
        outcome, peak = measured(parse, opening.format(count) + piece * count)
        assert expected.format(count) in outcome
        peaks.append(peak)
    # One long line is copied a few times, as text.
    copies = 1 if piece.endswith("\n") else 5
    assert peaks[2] - peaks[1] < 6000 * len(piece) * copies


def test_long_answers_that_have_a_reason():
    host = cycle(*range(40))
    listed = "".join(f"{{1: {u}, 2: {v}}}\n" for u in range(40) for v in range(40))
    assert len(parse_mappings(Text("f", listed), host, cycle(1, 2)).mappings) == 1600

    host.add_edges((None, u, v) for u in range(40) for v in range(u))
    rotations = {u: [v for v in range(40) if v != u] for u in range(40)}
    assert parse_rotation_rows(Text("f", str(rotations)), host).rows == list(rotations.values())

    with reading_under(Policy(limit_bytes=10**6)):
        assert len(parse_vertex_rows(Text("f", "1 2\n" * 2000), cycle(1, 2, 3)).rows) == 2000


def test_a_surface_with_few_vertices_and_many_faces_is_read():
    # K(60, 60) has an embedding in which each face has four corners.
    size, sides = 60, range(0, 60, 2)
    faces = [
        (
            u + shift,
            size + (v + shift) % size,
            (u + shift + 1) % size,
            size + (v + shift + 1) % size,
        )
        for u in sides
        for v in sides
        for shift in (0, 1)
    ]
    lines = (f"f {' '.join(str(vertex + 1) for vertex in face)}\n" for face in faces)
    assert len(parse_obj(Text("f", "v 0 0 0\n" * 2 * size + "".join(lines))).edges) == size**2
