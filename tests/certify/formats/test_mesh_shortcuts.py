"""Blocks of lines and oriented triangles take shortcuts, which must change nothing."""

from collections import Counter
from itertools import combinations_with_replacement, product
from random import Random

import pytest

from certify import InputError
from certify.formats import text
from certify.formats.embedded import mesh, obj, off, triangles
from certify.formats.embedded.faces import Corners, NoSurface, glue_corners
from certify.formats.embedded.oriented_triangles import glue_oriented_triangles
from certify.formats.graphs.files import parse_named_graph
from certify.formats.packed import PackedRows
from certify.formats.policy import Policy, reading_under
from certify.formats.text import LineCursor
from tests.certify.formats.mesh_samples import damaged_faces, mesh_file, random_surface

POLICIES = [Policy(), Policy(), Policy(strict=True), Policy(limit_vertices=9)]


def outcome(content, format, policy):
    try:
        with reading_under(policy):
            graph = parse_named_graph(text.Binary("mesh", content.encode()), format)
    except InputError as error:
        return str(error)
    return graph.names, list(graph.edges), graph.embedding, graph.notes, graph.named_by_order


@pytest.mark.parametrize("format", ["triangles", "off", "obj"])
def test_files_read_as_they_do_line_by_line(monkeypatch, format):
    rng, kinds = Random(format), Counter()
    for _ in range(1000):
        case = mesh_file(rng, format), rng.choice([format, None]), rng.choice(POLICIES)
        with monkeypatch.context() as patch:
            patch.setattr(text, "_BLOCK_SIZE", rng.choice([0, 20, 60, 1000]))
            fast = outcome(*case)
        with monkeypatch.context() as patch:
            for reader in (triangles, off, obj):
                patch.setattr(reader, "all_match", lambda *_: False)
            patch.setattr(mesh, "glue_oriented_triangles", lambda *_: None)
            assert fast == outcome(*case), case
        kinds[type(fast)] += 1
    assert min(kinds[str], kinds[tuple]) > 150


def assert_glued_alike(faces):
    """The shortcut takes just the oriented surfaces of triangles. Gives whether it did."""
    count, packed = max(map(max, faces)) + 1, PackedRows(faces)
    expected = None
    try:
        corners = Corners(count, packed)
        rotations = glue_corners(corners).rotations
    except NoSurface:
        pass
    else:
        if not corners.first_clash() and {len(face) for face in faces} == {3}:
            expected = rotations, corners.boundary()
    assert glue_oriented_triangles(count, packed) == expected, faces
    return expected is not None


def test_random_surfaces_are_glued_alike():
    rng = Random(0)
    surfaces = [random_surface(rng) for _ in range(2000)]
    assert sum(map(assert_glued_alike, surfaces)) > 1000
    assert sum(assert_glued_alike(damaged_faces(rng, faces)) for faces in surfaces) < 500


def test_any_three_triples_on_five_vertices_are_glued_alike():
    triples = [face for face in product(range(5), repeat=3) if face[0] == min(face)]
    assert sum(map(assert_glued_alike, combinations_with_replacement(triples, 3))) > 100


def test_a_rotation_starts_where_its_vertex_was_first_met():
    content = "4\n0 1 2\n0 3 1\n1 3 2\n2 3 0\n"
    _, edges, embedding, *_ = outcome(content, None, Policy(strict=True))
    assert embedding.rotations == [[1, 3, 2], [2, 3, 0], [3, 1, 0], [1, 2, 0]]
    assert edges == [(0, 1), (0, 3), (0, 2), (1, 2), (1, 3), (2, 3)]


@pytest.mark.parametrize("size", [0, 5, 1000])
def test_a_cursor_gives_each_line_once(monkeypatch, size):
    monkeypatch.setattr(text, "_BLOCK_SIZE", size)
    cursor = LineCursor(text.Text("t", "a\n\n# no\nb\nc\nd\n e\nf\n"), ("#",))
    assert next(cursor) == (1, "a")
    taken = [line for block in cursor.blocks(3) for line in zip(*block, strict=True)]
    assert taken == [(4, "b"), (5, "c"), (6, "d")]
    assert list(cursor.blocks(0)) == []
    assert list(cursor) == [(7, "e"), (8, "f")]
