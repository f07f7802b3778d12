"""Files that were once read wrongly."""

import pytest

import certify
from certify import InputError
from certify.formats.graphs.files import parse_named_graph
from certify.formats.policy import Policy, reading_under
from certify.formats.text import Binary


def read(data, name="g", format=None, **policy):
    with reading_under(Policy(**policy)):
        return parse_named_graph(Binary(name, data), format)


@pytest.mark.parametrize(
    ("data", "policy"),
    [
        (b"4 4\n2 4\n1 3\n2 4\n1 3\n", {"strict": True}),
        (b"0 0\n", {"limit_vertices": 0}),
    ],
)
def test_no_option_settles_an_ambiguity(data, policy):
    with pytest.raises(InputError, match="both an edge list and well-formed metis"):
        read(data, **policy)


def test_an_edge_list_that_strict_refuses_is_not_read_as_metis():
    triangle = b"3 3\n2 3\n1 3\n1 2\n"
    assert len(read(triangle).edges) == 3
    with pytest.raises(InputError, match=r"line 1: read as an edge; .*--strict"):
        read(triangle, strict=True)


def test_strict_refuses_a_doubt_about_the_format():
    assert read(b"1 2\n", "g.gml").notes == [
        "g.gml: read as an edge list, since it is no well-formed gml"
    ]
    with pytest.raises(InputError, match=r"no well-formed gml .*--strict"):
        read(b"1 2\n", "g.gml", strict=True)
    assert read(b"1 2\n", "g.gml", "edges", strict=True).names == ["1", "2"]


def test_a_large_first_name_is_no_count_of_vertices():
    assert read(b"900 1\n", limit_vertices=2).names == ["900", "1"]


def test_gml_on_one_line_is_no_header_of_an_empty_table():
    data = b"by 1 graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]"
    assert list(read(data, "g.gml").edges) == [(0, 1)]


@pytest.mark.parametrize(
    "data", [b"2\n0 1 2\n0 2 1\n", b"\3\2\3\0\3\1\0\1\2\0", b"\0\0\3" + bytes(6)]
)
def test_triangles_and_planar_code_heed_the_limit_on_vertices(data):
    assert len(read(data, limit_vertices=3).names) == 3
    with pytest.raises(InputError, match="3 vertices are more than the limit of 2"):
        read(data, limit_vertices=2)


def test_strict_refuses_an_answer_as_what_it_is(write):
    graph, faces = write("g.edges", "0 1\n1 2\n2 3\n3 0\n0 2\n"), write("a", "2\n0 1 2\n0 2 3\n")
    assert certify.check(graph, faces).facts["faces"] == 3
    with pytest.raises(InputError, match="all 2n - 4 faces"):
        certify.check(graph, faces, strict=True)
