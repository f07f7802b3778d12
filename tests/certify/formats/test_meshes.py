import io
import sys

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certify import InputError, read_graph
from certify.formats.graphs.files import parse_named_graph, read_named_graph
from certify.formats.text import Binary
from tests.certify.formats.surfaces import (
    canonical,
    edges_of,
    euler_genus,
    is_orientable,
    rotation_systems,
    shuffled,
    traced_faces,
)
from tests.certify.formats.test_graph_files import SAVED_AS


def off(size, faces, keyword="OFF\n", point="0 0.5 -1e3"):
    lines = [" ".join(map(str, [len(walk), *walk])) + "\n" for walk in faces]
    return f"{keyword}{size} {len(faces)} 0\n" + f"{point}\n" * size + "".join(lines)


def obj(size, faces):
    lines = ["f " + " ".join(str(vertex + 1) for vertex in walk) + "\n" for walk in faces]
    return "v 0 0.5 -1e3\n" * size + "".join(lines)


def parse(content, name="g", format=None):
    data = content if isinstance(content, bytes) else content.encode()
    return parse_named_graph(Binary(name, data), format)


PYRAMID = [[0, 1, 2, 3], [4, 1, 0], [4, 2, 1], [4, 3, 2], [4, 0, 3]]
OFF, OBJ = off(5, PYRAMID), obj(5, PYRAMID)


@pytest.mark.parametrize("saved_as", SAVED_AS)
@pytest.mark.parametrize("name", ["g.off", "G.OBJ.gz", "g.txt", "-"])
@pytest.mark.parametrize(
    ("content", "names"), [(OFF, "01234"), (off(5, PYRAMID, ""), "01234"), (OBJ, "12345")]
)
def test_a_mesh_however_it_was_saved(write, monkeypatch, content, names, name, saved_as):
    data = SAVED_AS[saved_as](content)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
    graph = read_named_graph(name if name == "-" else write(name, data))
    assert (graph.names, graph.notes) == (list(names), [])
    assert graph.named_by_order == (names[0] == "0")
    assert canonical(traced_faces(graph.embedding)) == canonical(PYRAMID)


@pytest.mark.parametrize(
    ("content", "note"),
    [
        (off(5, PYRAMID, "OFF "), None),
        (off(5, PYRAMID, "OFF"), None),
        (off(5, PYRAMID, "# a pyramid\nOFF # keyword\n") + "# end\n", None),
        (off(5, PYRAMID, "# no keyword\n") + "# end\n", None),
        (off(5, PYRAMID, "COFF\n", "0 0 0 255 0 0 255"), None),
        (off(5, PYRAMID, "STCNOFF\n", "0 " * 12), None),
        (off(5, PYRAMID, "4OFF\n", "0 0 0 1"), None),
        (off(5, PYRAMID, "nOFF\n2\n", "0 0"), None),
        (off(5, PYRAMID, "nOFF 2 ", "0 0"), None),
        (off(5, PYRAMID, point="0,5 nan +.1E-3"), None),
        (OFF.replace("5 5 0", "5 5 999"), None),
        (OFF.replace("5 5 0", "5 5"), None),
        (b"# caf\xe9\n" + OFF.encode(), None),
        (OFF.replace("4 1 0", "4 1 0 7"), "line 9: took what follows the vertices for a color"),
        (OFF.replace("4 1 0", "4 1 0 1.0 0 0 0.5"), "for a color, on 1 face"),
        (off(5, [*PYRAMID, [0, 1], [2]]), "line 13: ignored 2 point or line elements"),
        (off(5, PYRAMID[1:]), "capped the mesh's boundary of 4 edges"),
        ("mtllib a b.mtl\no Pyramid\ng\nvn 0 0 1\nvt 0 0\nusemtl x\ns off\n" + OBJ, None),
        (b"usemtl caf\xe9\n" + OBJ.encode(), None),
        ("# from C:\\meshes\\\n" + OBJ, None),
        (OBJ.replace("f 5 2 1", "f 5/1 2//3 1/-1/2 # a side"), None),
        (OBJ.replace("f 5 2 1", "f 5 \\\n2\\\n1"), None),
        (OBJ.replace("-1e3", "1 0.2 0.2 0.2"), None),
        (obj(0, PYRAMID) + obj(5, []), None),
        (obj(4, []) + "f -4 -3 -2 -1\n" + obj(1, PYRAMID[1:]).replace("f 5", "f -1"), None),
        (OBJ + "l 1 2 5\n", "line 11: ignored 1 point or line element"),
        (obj(5, PYRAMID[:-1]), "capped the mesh's boundary of 3 edges"),
    ],
)
def test_the_forms_of_a_mesh(content, note):
    graph = parse(content)
    assert len(graph.names) == 5
    assert canonical(traced_faces(graph.embedding)) == canonical(PYRAMID)
    assert [note in each for each in graph.notes] == ([True] if note else [])


@pytest.mark.parametrize(
    ("content", "size", "which"),
    [(off(6, PYRAMID), 6, "vertex 5;"), (obj(8, PYRAMID), 8, "vertex 6 and 2 more;")],
)
def test_vertices_in_no_face_stay(write, content, size, which):
    with pytest.warns(UserWarning, match=f"no face has {which} kept as isolated"):
        graph = read_graph(write("g", content))
    assert nx.is_isomorphic(graph, nx.disjoint_union(nx.wheel_graph(5), nx.empty_graph(size - 5)))


def test_a_capped_moebius_strip_is_a_projective_plane():
    graph = parse(obj(6, [[0, 1, 4, 3], [1, 2, 5, 4], [2, 3, 0, 5]]))
    assert (euler_genus(graph.embedding), is_orientable(graph.embedding)) == (1, False)


@given(rotation_systems(), st.data())
def test_any_surface_is_read_back(system, data):
    faces = data.draw(shuffled(traced_faces(system)))
    for writer in (off, obj) if min(map(len, faces), default=0) > 2 else (off,):
        graph = parse(writer(len(system.rotations), faces))
        assert set(graph.edges) == edges_of(system) == edges_of(graph.embedding)
        assert canonical(traced_faces(graph.embedding)) == canonical(faces)


@pytest.mark.parametrize("name", ["g", "g.off", "g.obj"])
@pytest.mark.parametrize(
    "content", ["OFF ON\nON x\n", "v w\nw x\n", "a b\nb c\n", "v 1 2\nf 2 3\nx 3 4\n", "1 2\n2 3\n"]
)
def test_an_edge_list_is_no_mesh(name, content):
    assert parse(content, name) == parse(content, name, "edges")


@pytest.mark.parametrize("content", ["3 0 0\n1 2 3\n2 3 4\n3 4 5\n", "OFF 1 2\nON 2 3\n", "v f\n"])
def test_without_the_name_what_could_be_edges_is_edges(content):
    assert parse(content) == parse(content, format="edges")


@pytest.mark.parametrize(
    ("name", "content", "line", "cause"),
    [
        ("g", off(6, [*PYRAMID, [1, 0, 5]]), 14, "no surface: edge 0-1 borders more than two"),
        ("g", obj(6, [*PYRAMID, [1, 0, 5]]), 12, "no surface: edge 1-2 borders more than two"),
        ("g", off(5, [[0, 1, 2], [2, 3, 4]]), 9, "no surface: vertex 2 is where separate fans"),
        ("g", obj(7, [*PYRAMID, [4, 5, 6], [6, 5, 4]]), 13, "no surface: vertex 5 is where"),
        ("g", obj(3, [[0, 1, 2, 2]]), 4, "no surface: vertex 3 follows itself"),
        ("g", OBJ + "l 1 3\n", 11, "no surface: edge 1-3 is in no face"),
        ("g", off(6, [*PYRAMID, [4, 5]]), 14, "no surface: edge 4-5 is in no face"),
        ("g", "OFF\n", 1, "expected the counts"),
        ("g", "nOFF\n", 1, "the dimension must be a whole number"),
        ("g.off", "# nothing\n", 1, "expected the counts"),
        ("g", OFF.replace("5 5 0", "5 5 0 1"), 2, "expected the counts"),
        ("g", OFF.replace("5 5 0", "5 -5 0"), 2, "the number of faces must be a whole number"),
        ("g", OFF.replace("5 5 0", "5 6 0"), 2, "announces 6 faces, but the file has 5"),
        ("g", OFF.replace("5 5 0", "5 4 0"), 12, "one line more"),
        ("g", OFF.replace("5 5 0", "6 4 0"), 8, "expected 3 numbers for vertex 5"),
        ("g", OFF.replace("5 5 0", "4 6 0"), 7, "expected a face"),
        ("g", f"OFF\n{10**6} 0 0\n0 0 0\n", 2, "vertices, but the file has 1"),
        ("g", f"OFF\n0 {10**17} 0\n", 2, "faces, but the file has 0"),
        ("g.off", "5 5 0\n0 0 0\n1 2 3\n", 1, "announces 5 vertices, but the file has 2"),
        ("g", off(5, PYRAMID, point="0 0"), 3, "expected 3 numbers"),
        ("g", off(5, PYRAMID, point="0 0 x"), 3, "a coordinate must be a number, not 'x'"),
        ("g", OFF.replace("3 4 1 0", f"{10**17} 4 1 0"), 9, "the face announces"),
        ("g", OFF.replace("3 4 1 0", "3 4 1 0 2 3"), 9, "a color takes 1, 3 or 4"),
        ("g", OFF.replace("3 4 1 0", "3 4 1 0 x"), 9, "a color must be a number"),
        ("g", OFF.replace("3 4 1 0", "3 5 1 0"), 9, "5 is outside 0..4 (this format counts from"),
        ("g", OFF.replace("3 4 1 0", "3 -1 1 0"), 9, "whole number"),
        ("g", OFF.encode().replace(b"3 4 1 0", b"3 4 1\xe9 0"), 9, "whole number"),
        ("g", OFF + OFF, 13, "one line more"),
        ("g", OBJ + "f 1 2 6\n", 11, "vertex 6 is outside 1..5"),
        ("g", OBJ + "f 0 1 2\n", 11, "counts from 1"),
        ("g", OBJ + "f 1 2 -6\n", 11, "counts back past the first"),
        ("g", OBJ + "f 1 2 3x\n", 11, "expected a vertex"),
        ("g", OBJ + "f 1 2 3/1/1/1\n", 11, "expected a vertex"),
        ("g", OBJ + "f 1 2 " + "9" * 5000, 11, "too large"),
        ("g", OBJ + "f 1 2", 11, "needs 3 or more vertices"),
        ("g", OBJ + "f 1 2 3 \\\n", 11, "no line continues it"),
        ("g", OBJ + "g a\\\nf 1 2 3\n", 11, "no line continues it"),
        ("g", OBJ + "v 1 2\n", 11, "needs 3 coordinates"),
        ("g", OBJ + "v 1 2 3 f 1 2 3\n", 11, "must be a number, not 'f'"),
        ("g", OBJ + "surf 0 1 0 1 1 2 3 4\n", 11, "'surf' is no statement"),
        ("g.obj", "title\n" + OBJ, 1, "'title' is no statement"),
        ("g", obj(3, []), 1, "holds no face"),
        ("g.obj", "mtllib a.mtl\no Cube\n", 1, "holds no face"),
        ("g", "ply\nformat ascii 1.0\n", 1, "looks like a PLY mesh"),
    ],
)
def test_a_malformed_mesh_is_refused_with_its_line(name, content, line, cause):
    with pytest.raises(InputError) as caught:
        parse(content, name)
    assert str(caught.value).startswith(f"{name}: line {line}: ")
    assert cause in str(caught.value)


@pytest.mark.parametrize("content", [OFF, off(5, PYRAMID, "")])
def test_no_beginning_of_an_off_file_passes(content):
    for length in range(len(content.rstrip())):
        with pytest.raises(InputError):
            parse(content[:length], format="off")


TOKENS = ["OFF", "nOFF", "v", "f", "l", "0", "1", "2", "3", "-1", "/", "\\", "#", " ", "\n", ""]


@settings(max_examples=500)
@given(st.sampled_from([OFF, OBJ]), st.sampled_from(["g", "g.off", "g.obj"]), st.data())
def test_a_damaged_mesh_gives_a_sound_embedding_or_a_clear_error(content, name, data):
    for _ in range(data.draw(st.integers(1, 3))):
        start = data.draw(st.integers(0, len(content)))
        end = start + data.draw(st.integers(0, 3))
        content = content[:start] + data.draw(st.sampled_from(TOKENS)) + content[end:]
    try:
        graph = parse(content, name)
    except InputError as error:
        assert error.source == name
        assert error.line
    else:
        assert len(graph.embedding.rotations) == len(graph.names)
        assert edges_of(graph.embedding) == set(graph.edges)
