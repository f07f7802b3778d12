import bz2
import gzip
import io
import lzma
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certify import InputError
from certify.formats.embedded.faces import RotationSystem
from certify.formats.embedded.planar_code import is_planar_code
from certify.formats.graphs.files import parse_named_graph, read_named_graph
from certify.formats.text import Binary
from tests.certify.formats.surfaces import edges_of, rotation_systems

HEADER = b">>planar_code<<"
K4 = [[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]]


def code(rotations, width=1, order="little"):
    entries = [len(rotations), *(v + 1 for around in rotations for v in [*around, -1])]
    return bytes(width - 1) + b"".join(entry.to_bytes(width, order) for entry in entries)


def cycle(size):
    return [[(vertex - 1) % size, (vertex + 1) % size] for vertex in range(size)]


def parse(data, name="g", format=None):
    return parse_named_graph(Binary(name, data), format)


@given(
    rotation_systems(signed=False),
    st.sampled_from([1, 2, 4]),
    st.sampled_from([("little", b">>planar_code le<<"), ("big", b">>planar_code be<<")]),
)
def test_any_rotations_are_read_back(system, width, marked):
    order, marked_header = marked
    for header in (b"", HEADER, marked_header):
        graph = parse(header + code(system.rotations, width, order))
        assert graph.names == [str(vertex + 1) for vertex in range(len(system.rotations))]
        assert (graph.embedding, set(graph.edges), graph.notes) == (system, edges_of(system), [])


@pytest.mark.parametrize("order", ["little", "big"])
@pytest.mark.parametrize(("size", "width"), [(256, 2), (257, 2), (512, 2), (514, 2), (65536, 4)])
def test_the_byte_order_is_found(size, width, order):
    assert parse(code(cycle(size), width, order)).embedding.rotations == cycle(size)


def test_a_code_that_starts_like_text():
    rotations = cycle(255)
    rotations[0], rotations[253], rotations[254] = [253, 1], [252, 0], []
    assert code(rotations).startswith("".encode("utf-16"))
    assert parse(code(rotations)).embedding.rotations == rotations
    assert parse(HEADER + code(cycle(10))).embedding.rotations == cycle(10)  # 10 is a newline


@pytest.mark.parametrize("header", [b"", HEADER])
@pytest.mark.parametrize("pack", [bytes, gzip.compress, lzma.compress, bz2.compress])
def test_from_standard_input(monkeypatch, header, pack):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(pack(header + code(K4)))))
    assert read_named_graph("-").embedding == RotationSystem(K4, [])


@pytest.mark.parametrize("name", ["g", "g.pc"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("content", ['{"rotations": []}\n', "\t1\t2\n" * 300])
def test_text_is_no_planar_code(content, encoding, name):
    assert not is_planar_code(Binary(name, content.encode(encoding)))


def test_loops_leave_the_embedding():
    graph = parse(code([[1, 0, 0, 2, 3], *K4[1:]]))
    assert (graph.embedding.rotations, graph.notes) == (K4, ["g: ignored 1 loop"])


def test_repeated_edges_leave_only_the_graph():
    graph = parse(code([[1, 2, 1], [0, 0, 2], [1, 0]]))
    assert (set(graph.edges), graph.embedding) == ({(0, 1), (0, 2), (1, 2)}, None)
    assert graph.notes[0] == "g: ignored 1 repeated edge"
    assert "ignored the embedding" in graph.notes[1]


# Swapping the bytes exchanges the entries 1 and 256, so these repeated edges become loops.
TWO_READINGS = [[255, 255], *[[]] * 254, [0, 0], []]


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("g", HEADER, "holds no graph"),
        ("g.plc", bytes(100), "holds no graph"),
        ("g", b">>planar_code xe<<" + code(K4), "expected the header"),
        ("g", HEADER + code(K4) * 2, "expected one planar_code graph, found 17 further bytes"),
        ("g", code(K4) * 2, "expected one planar_code graph"),
        ("g", HEADER + code(K4, 2) + b"\n", "found 1 further byte"),
        ("g.pc", code(K4)[:3], "ends within the neighbors of vertex 1 of 4"),
        ("g", HEADER + code(cycle(300), 2, "big")[:-2], "of vertex 300 of 300"),
        ("g", HEADER + code(cycle(300), 2, "little")[:-2], "of vertex 300 of 300"),
        ("g", HEADER + code(cycle(300), 2, "big")[:63], "of vertex 11 of 300"),
        ("g", b">>planar_code le<<" + code(K4, 2, "big"), "of 1024"),
        ("g", HEADER + b"\0\0\0\xff\xff\xff\xff", "of vertex 1 of 4294967295"),
        ("g", HEADER + code([[1], [2]]), "vertex 2 lists 3, outside 1..2"),
        ("g", HEADER + code([[1], []]), "vertex 1 lists 2, but 2 does not list 1"),
        ("g", HEADER + code([[], [0]], 2, "big"), "vertex 2 lists 1, but 1 does not list 2"),
        ("g", HEADER + code([[1], [0, 0]]), "vertex 2 lists 1 more often than 1 lists 2"),
        ("g", HEADER + code([[0]]), "a loop has two ends"),
        ("g", HEADER + code(TWO_READINGS, 2), "each byte order"),
    ],
)
def test_a_malformed_code_is_refused(name, data, cause):
    with pytest.raises(InputError) as caught:
        parse(data, name)
    assert caught.value.source == name
    assert cause in str(caught.value)


@pytest.mark.parametrize("order", ["little", "big"])
@pytest.mark.parametrize("width", [1, 2, 4])
def test_no_beginning_of_a_code_passes(width, order):
    data = HEADER + code(K4, width, order)
    for length in range(len(data)):
        with pytest.raises(InputError):
            parse(data[:length], format="planar_code")


@settings(max_examples=500)
@given(st.lists(st.integers(0, 3), max_size=14).map(bytes), st.sampled_from([b"", HEADER]))
def test_any_bytes_give_a_sound_graph_or_a_clear_error(data, header):
    try:
        graph = parse(header + data, format="planar_code")
    except InputError as error:
        assert error.source == "g"
    else:
        assert all(0 <= one < other < len(graph.names) for one, other in graph.edges)
        assert graph.embedding is None or edges_of(graph.embedding) == set(graph.edges)
