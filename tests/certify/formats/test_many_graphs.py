"""Files of several graphs, read whole."""

import networkx as nx
import pytest

from certify.formats.errors import InputError
from certify.formats.graphs import many
from certify.formats.graphs.files import parse_named_graph
from certify.formats.graphs.many import graphs_in
from certify.formats.policy import Policy, reading_under
from certify.formats.text import Binary
from tests.reference.search.streams import planar_code, sparse6
from tests.reference.search.test_formats import FILES, GRAPHS, plain

K4 = b"4 bcd,adc,abd,acb\n"


def read(content, format=None, name="f"):
    return graphs_in(Binary(name, content), format)


@pytest.mark.parametrize("name", sorted(set(FILES) - {"gzip", "xz", "bzip2"}))
def test_every_graph_comes_in_order(name):
    graphs = read(FILES[name])
    assert [(len(graph.names), set(graph.edges)) for graph in graphs] == plain(GRAPHS)
    assert [graph.source for graph in graphs] == [f"f: graph {n}" for n in range(1, 33)]


@pytest.mark.parametrize(
    ("content", "formats"),
    [
        (b"A_\n:An\n" + K4, ["graph6", "sparse6", "plantri"]),
        (K4 + b"3 bc,ac,ab\n", ["plantri"] * 2),
        (planar_code(GRAPHS[1:3]), ["planar_code"] * 2),
    ],
)
def test_each_graph_has_its_format(content, formats):
    assert [graph.format for graph in read(content)] == formats


@pytest.mark.parametrize(
    ("name", "content", "format"),
    [
        ("f", b">>graph6<<\nA_\n\n", None),
        ("f", K4, None),
        ("f", planar_code(GRAPHS[5:6]), None),
        ("f", b"c\np tw 2 1\n1 2\n", None),
        ("f", b"1 a\n2 b\n", None),
        ("f", "1 2\n2 3\n".encode("utf-16"), None),
        ("f.edges", b"A_ Bw\nBw A?\n", None),
    ],
)
def test_one_graph_is_read_as_ever(name, content, format):
    assert read(content, format, name) == [parse_named_graph(Binary(name, content), format)]


@pytest.mark.parametrize(
    ("content", "format", "policy", "message"),
    [
        (b"D?\nA_\n", None, Policy(), "f: line 1: graph6 on 5 vertices"),
        (b"A_\n\nA!\n", None, Policy(), "f: line 3: .* no graph6 character"),
        (b"A_\n:An\n", "graph6", Policy(), "f: line 2: "),
        (b">>planar_code<<" + planar_code(GRAPHS[:3])[:-1], None, Policy(), "f: graph 3: ends"),
        (b"A_\n\nA_\n", None, Policy(strict=True), "f: line 2: a blank line"),
        (b"A_\nA_ \n", None, Policy(strict=True), "f: line 2: a blank "),
        (b"A_\n" * 3, None, Policy(limit_vertices=5), "f: line 3: .* 6 vertices .*--limit-vert"),
    ],
)
def test_a_fault_is_placed(content, format, policy, message):
    with reading_under(policy), pytest.raises(InputError, match=message):
        read(content, format)


def test_many_tiny_graphs_meet_the_limit_on_memory(monkeypatch):
    monkeypatch.setattr(many, "_BYTES_PER_GRAPH", 2**29)
    with pytest.raises(InputError, match=r"line 3: .*--limit-bytes"):
        read(b"?\n" * 4)
    with reading_under(Policy(limit_bytes=2**31)):
        assert len(read(b"?\n" * 4)) == 4


def test_notes_name_their_graph():
    _, looped = read(b"A_\n" + sparse6([nx.MultiGraph([(0, 0), (0, 1)])]).strip())
    assert looped.notes == [
        "f: graph 2: ignored 1 loop",
        "f: graph 2: its sparse6 line has no line end, so it may have been cut short",
    ]
