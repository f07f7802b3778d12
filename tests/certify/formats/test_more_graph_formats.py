import subprocess
import sys

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certify import InputError
from certify.formats.graphs.files import parse_named_graph
from certify.formats.text import Binary, read_bytes
from tests.certify.formats.saving import SAVED_AS

BANNER = "%%MatrixMarket matrix coordinate "
ARRAY = "%%MatrixMarket matrix array "
NODES = '<node id="a"/><node id="b"/>'


def graphml(body, attributes=""):
    return f"<graphml>\n<graph {attributes}>\n{body}\n</graph></graphml>\n"


def gml(body):
    return f"graph [\nnode [ id 1 ] node [ id 2 ]\n{body}\n]\n"


# An isolated vertex, and a path on the other three.
SAMPLES = {
    "g.col": ("c a path\np edge 4 2\ne 2 3\nc between\ne 4 3\n", "1234"),
    "g.s6": (">>sparse6<<:Cpv\n", "0123"),
    "g.plantri": ("4 ,c,bd,c\n", "abcd"),
    "g.graph": ("% a path\n4 2\n\n3\n% between\n2 4\n3\n", "1234"),
    "g.mtx": (BANNER + "PATTERN Symmetric\n% a path\n4 4 2\n3 2\n4 3\n", "1234"),
    "g.lad": ("4\n0\n1 2\n2 1 3\n1 2\n", "0123"),
    "g.graphml": (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        + graphml(
            f'{NODES}<edge source="b" target="c"/><node id="c"/>\n'
            '<node id="é"><data><node id="x"/>text</data></node><edge source="é" target="c"/>'
        ),
        "abcé",
    ),
    "g.gml": (
        'Creator "us"\n# a path\ngraph\n[\nnode [ id 1 graphics [ x 1.5 ] ] node [id 2]\n'
        'node [ id 3 note "a ]\n# b" ] node [ id 04 ]\n'
        "edge [ source 2 target 3 ] edge [ target 3 source 4 ] ]\n",
        "1234",
    ),
}


def parse(name, content, format=None):
    data = content if isinstance(content, bytes) else content.encode()
    return parse_named_graph(Binary(name, data), format)


def edges_of(graph):
    return " ".join(sorted(graph.names[one] + graph.names[other] for one, other in graph.edges))


@pytest.mark.parametrize("keep_name", [True, False])
@pytest.mark.parametrize("saved_as", SAVED_AS)
@pytest.mark.parametrize("name", SAMPLES)
def test_a_graph_however_it_was_saved(write, name, saved_as, keep_name):
    content, names = SAMPLES[name]
    if (name, saved_as) == ("g.plantri", "tabs"):
        assert "also well-formed plantri" in parse(name, SAVED_AS[saved_as](content)).notes[-1]
        return
    path = write(name if keep_name else "unnamed", SAVED_AS[saved_as](content))
    graph = parse_named_graph(read_bytes(path))
    assert (graph.names, set(graph.edges), graph.notes) == (list(names), {(1, 2), (2, 3)}, [])


@pytest.mark.parametrize(
    ("format", "content", "edges", "note"),
    [
        (None, "p col 2 2\ne 1 2\ne 2 1\n", "12", "line 3: ignored 1 repeated edge"),
        (None, "p edge 2 1\ne 1 2\ne 2 1\n", "12", "line 3: ignored 1 repeated edge"),
        (None, "p edge 2 2\ne 1 2\ne 2 2\n", "12", "line 3: ignored 1 loop"),
        (None, "p edge 2 1\nn 1 -4\nd 1 L2\nv 0.5\nx MINLENGTH 1\ne 1 2\n", "12", "4 lines"),
        (None, b"c caf\xe9\np edge 2 1\ne 1 2\n", "12", None),
        (None, ":An\n", "01", None),
        (None, ":Ab\n", "01", "1 repeated edge"),
        (None, ":AF\n", "", "1 loop"),
        (None, ":?\n", "", None),
        (None, "3 bb,aac,b\n", "ab bc", "1 repeated edge"),
        ("plantri", "2 b,a\n", "ab", None),
        (None, "3 2 1\n2 7\n1 7 3 1.5\n2 1.5\n", "12 23", "sizes and weights"),
        (None, "3 1 10 2\n3 3 2\n3 3 1\n1 1\n", "12", "sizes and weights"),
        (None, "2 1 111\n1 1 2 1\n2 2 1 1\n", "12", "sizes and weights"),
        (None, "2 2\n1 2\n1\n", "12", "line 2: ignored 1 loop"),
        ("metis", "2 2\n2 2\n1 1\n", "12", "line 2: ignored 1 repeated edge"),
        ("metis", "3 3\n2 3\n1 3\n1 2\n", "12 13 23", None),
        (None, "3 3\n2 3\n1 3\n1 2\n", "21 31 32", "also well-formed metis"),
        (None, BANNER + "pattern general\n2 2 2\n1 2\n2 1\n", "12", None),
        (None, BANNER + "pattern general\n2 2 1\n1 2\n", "12", "line 3: ignored the direction"),
        (None, BANNER + "real symmetric\n2 2 2\n1 1 4\n2 1 1e-999\n", "12", "ignored 1 loop"),
        (None, BANNER + "complex hermitian\n2 2 1\n2 1 0 1\n", "12", "as weights"),
        (None, BANNER[1:] + "pattern symmetric\n2 2 1\n1 2\n", "12", None),
        ("mtx-stored", BANNER + "real symmetric\n2 2 1\n2 1 0\n", "12", "as weights"),
        ("mtx-nonzero", BANNER + "real symmetric\n2 2 1\n2 1 0\n", "", "as weights"),
        (None, ARRAY + "real general\n2 2\n0\n1\n1\n0.0\n", "12", "as weights"),
        (None, ARRAY + "integer symmetric\n3 3\n0\n0\n1\n0\n1\n0\n", "13 23", "as weights"),
        (None, ARRAY + "real skew-symmetric\n3 3\n1\n0\n1\n", "12 23", "as weights"),
        ("lad", "3 1\n1 2 0 2 1\n1", "01 12", None),
        (None, "2\n1 1\n0\n", "01", "line 2: ignored the direction of 1 edge"),
        (None, "2\n2 0 1\n1 0\n", "01", "line 2: ignored 1 loop"),
        (None, graphml(NODES + '<edge id="e" source="a" target="b"/>' * 2), "ab", "1 repeated"),
        (None, graphml(NODES, 'edgedefault="directed"'), "", "line 2: the graph is directed"),
        (None, graphml(NODES + '<edge source="b" target="a" directed="true"/>'), "ab", "directed"),
        (None, "<!-- ours -->\n" + graphml(NODES, 'parse.nodes="2"'), "", None),
        (None, gml("edge [ source 1 target 2 ] edge [ source 2 target 1 ]"), "12", "1 repeated"),
        (None, gml("directed 1 edge [ source 2 target 1 ]"), "12", "is directed"),
        (None, gml('node [ id 3 label "x" ] edge [ source 3 target 1 ]'), "13", "by their ids"),
        (None, "# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n0\t7\n7\t9\n", "07 79", None),
        (None, "# Nodes: 2 Edges: 1\n0\t7\n7\t0\n", "07", "1 repeated edge"),
        (None, "# Nodes: 3 Edges: 2\n0\t7\n", "07", "line 1: announces 3 nodes and 2 edges"),
    ],
)
def test_what_is_read_and_what_is_noted(format, content, edges, note):
    graph = parse("g", content, format)
    assert edges_of(graph) == edges
    assert graph.notes == [] if note is None else note in " ".join(graph.notes)


@pytest.mark.parametrize(
    ("name", "content", "line", "cause"),
    [
        ("g", "p edge 1000000000000 0\n", 1, "more than the limit"),
        ("g", "p edge 3 2\ne 1 2\n", 1, "announces 2 edges, but the file has 1"),
        ("g", "p edge 3 1\ne 1 2\ne 2 3\n", 1, "announces 1 edge, but the file has 2"),
        ("g", "p edge 2 1\ne 1 2 3\n", 2, "expected an edge"),
        ("g", "p edge 2 1\ne 1 2\nv 1 2\n", 3, "expected an edge"),
        ("g", "p edge 2 1\ne 0 1\n", 2, "counts from 1"),
        ("g.col", "e 1 2\ne 2 3\n", 1, "expected the header"),
        ("g.gr", "p sp 2 1\na 1 2 5\n", 1, "shortest-path"),
        ("g", ":~~~~~~~~\n", 1, "more than the limit"),
        ("g", ":A!\n", 1, "'!' at position 3"),
        ("g", ":An~\n", 1, "no padding"),
        ("g", ":An\n:An\n", 2, "one sparse6 graph"),
        ("g", ":\n", 1, "ends within"),
        ("g", "1000000000000 b,a,a\n", 1, "more than the limit"),
        ("g", "4 bc,ac,ab\n", 1, "has 3 lists"),
        ("g", "3 bd,ac,ab\n", 1, "'d' is none"),
        ("g", "3 bc,ac,a\n", 1, "c does not list b"),
        ("g", "3 bc,ac,ab\n3 bc,ac,ab\n", 2, "one plantri graph"),
        ("g.metis", "1000000000000 0\n", 1, "more than the limit"),
        ("g.graph", "3 1\n2\n1\n", 1, "needs a blank line"),
        ("g.graph", "2 1\n2\n\n1\n", 4, "one vertex more"),
        ("g.graph", "2 2\n2\n1\n", 1, "announces 2 edges, but the file has 1"),
        ("g.graph", "3 1\n2\n3\n\n", 2, "vertex 1 lists 2 more often"),
        ("g.graph", "2 1\n1\n0\n", 3, "counts from 1"),
        ("g.graph", "2 1 2\n2\n1\n", 1, "fmt must be"),
        ("g.graph", "2 1 1 1\n2 1\n1 1\n", 1, "fmt 1 has none"),
        ("g.graph", "2 1 1\n2 5\n1\n", 3, "lacks a size or weight"),
        ("g.graph", "2 1 1\n2 5\n1 x\n", 3, "must be a number"),
        ("g.mtx", "2 2 1\n1 2\n", 1, "expected a banner"),
        ("g", BANNER + "pattern general\n1000000000000 1000000000000 0\n", 2, "the limit"),
        ("g", BANNER + "pattern general\n2 3 0\n", 2, "square"),
        ("g", BANNER + "pattern general\n2 2 2\n1 2\n", 2, "announces 2 entries"),
        ("g", BANNER + "pattern general\n2 2 0\n1 2\n", 3, "one entry more"),
        ("g", BANNER + "pattern general\n2 2 1\n1 2 1\n", 3, "2 numbers, not 3"),
        ("g", BANNER + "pattern general\n2 2 1\n0 1\n", 3, "counts from 1"),
        ("g", BANNER + "real general\n2 2 1\n1 2 x\n", 3, "must be a number"),
        ("g", BANNER + "real general\n2 2 1\n1 2 -0.0e1\n", 3, "an edge or none"),
        ("g", ARRAY + "real general\n9999999 9999999\n0\n", 2, "but the file has 1"),
        ("g.lad", "1000000000000\n", 1, "more than the limit"),
        ("g.lad", "3\n1 1\n1 0\n", 1, "announces 3 vertices"),
        ("g.lad", "2\n1 1\n1000000000000 0\n", 3, "ends after 1"),
        ("g.lad", "2\n1 2\n1 1\n", 2, "counts from 0"),
        ("g.lad", "2\n1 1\n1 0 0\n", 3, "'0' follows"),
        ("g", "3\n0 1\n1 2\n0 2\n", 1, "expected two vertices"),  # as a stream, it is LAD
        ("g", '<?xml version="1.0"?>\n<!DOCTYPE g [<!ENTITY a "aa">]><graphml/>', 2, "DOCTYPE"),
        ("g", '<?xml version="1.0" encoding="hex"?><graphml/>', 1, "cannot be decoded"),
        ("g", '<?xml version="1.0"?>\n<gexf/>', 2, "in place of <graphml>"),
        ("g", "<graphml/>", 1, "no <graph>"),
        ("g", "\n" + graphml("<node>"), 4, "has no id"),
        ("g", graphml('<node id="&a;"/>'), 3, "undefined entity"),
        ("g", graphml('<node id="a&#10;b"/>'), 3, "cannot name a vertex"),
        ("g", graphml(NODES * 2), 3, "on line 3 already"),
        ("g", graphml(NODES + '<edge source="a" target="c"/>'), 3, "no node has the id 'c'"),
        ("g", graphml(NODES + 'edge source="a" target="b"/>'), 3, "stray text"),
        ("g", graphml(NODES + '<Edge source="a" target="b"/>'), 3, "'Edge' inside <graph>"),
        ("g", graphml('<node id="a"><graph/></node>'), 3, "nested graph"),
        ("g", graphml("<hyperedge/>"), 3, "hyperedge"),
        ("g", graphml("</graph><graph>"), 3, "a further one"),
        ("g", graphml(NODES, 'parse.nodes="3"'), 2, "announces 3 nodes"),
        ("g", gml("node [ id 1 ]"), 3, "on line 2 already"),
        ("g", gml("edge [ source 1 target 3 ]"), 3, "no node has the id '3'"),
        ("g", gml("edge [ source 1 ]"), 3, "has no target"),
        ("g", gml("edge [ source 1 target 2 target 1 ]"), 3, "occurs twice"),
        ("g", gml("edge [ source 1 target 2 3 ]"), 3, "expected a key"),
        ("g", gml("egde [ source 1 target 2 ]"), 3, "expected node or edge"),
        ("g", gml("] edge [ source 1 target 2"), 3, "does not belong here"),
        ("g", gml('node [ id 3 label "a ]'), 3, "is no value"),
        ("g", gml("] graph ["), 3, "a further one"),
        ("g", gml("x [ " * 5000), 3, "never closed"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_a_malformed_graph_is_refused_with_its_line(name, content, line, cause):
    with pytest.raises(InputError) as caught:
        parse(name, content)
    assert (caught.value.source, caught.value.line) == (name, line)
    assert cause in str(caught.value)


@pytest.mark.parametrize("name", ["g.col", "g.graph", "g.gml", "g.graphml", "g.s6"])
def test_an_edge_list_under_another_ending(name):
    graph = parse(name, "1 2\n2 3\n")
    assert edges_of(graph) == "12 23"
    assert "read as an edge list" in graph.notes[0]


def test_plantri_carries_its_embedding():
    rotations = parse("g", "4 bcd,adc,abd,acb\n").embedding.rotations
    assert rotations == [[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]]


def test_gml_is_named_by_labels_or_ids():
    content = b'graph [ node [ id 0 label "caf\xe9" ] node [ id 1 label "&auml;&#38;" ] ]'
    assert parse("g", content).names == ["café", "ä&"]
    assert "by their labels" in parse("g", content).notes[0]
    assert parse("g", content, "gml-ids").names == ["0", "1"]


def test_graphml_in_the_encoding_that_it_declares():
    content = '<?xml version="1.0" encoding="windows-1252"?>' + graphml('<node id="€"/>')
    assert parse("g", content.encode("cp1252")).names == ["€"]


WRITERS = {
    "sparse6": lambda graph: nx.to_sparse6_bytes(graph, header=False),
    "graphml": lambda graph: "\n".join(nx.generate_graphml(graph)),
    "gml": lambda graph: "\n".join(nx.generate_gml(graph)),
}


@pytest.mark.parametrize("format", WRITERS)
@given(st.sampled_from([*range(1, 10), 16, 17, 32, 64]), st.integers(0, 9), st.randoms())
def test_as_networkx_writes_it(format, size, edge_count, random):
    written = nx.empty_graph(size, nx.MultiGraph)
    written.add_edges_from(random.choices(range(size), k=2) for _ in range(edge_count))
    graph = parse("g", WRITERS[format](written))
    assert graph.names == list(map(str, written))
    assert set(graph.edges) == {
        (min(ends), max(ends)) for ends in written.edges() if len(set(ends)) > 1
    }


@settings(max_examples=500)
@given(
    st.sampled_from(list(SAMPLES)),
    st.integers(0, 250),
    st.integers(0, 3),
    st.text('019 \n"[]<>&,:%~e-²', max_size=3),
)
def test_a_damaged_file_gives_a_simple_graph_or_an_error_with_a_line(name, at, cut, inserted):
    content, _ = SAMPLES[name]
    at %= len(content)
    try:
        graph = parse(name, content[:at] + inserted + content[at + cut :])
    except InputError as error:
        assert error.line
    else:
        assert len(set(graph.names)) == len(graph.names)
        assert all(0 <= one < other < len(graph.names) for one, other in graph.edges)


def test_a_pace_graph_loads_no_other_reader(write):
    script = (
        "import sys; from certify.formats.graphs.files import read_named_graph as read; "
        "read(sys.argv[1]); print(*sys.modules)"
    )
    command = [sys.executable, "-c", script, write("g.gr", "p tw 1 0\n")]
    loaded = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    readers = {
        f"certify.formats.{name}"
        for name in (
            "graphs.edge_list",
            "graphs.gml",
            "graphs.graphml",
            "graphs.metis",
            "embedded.off",
        )
    }
    assert not {"networkx", *readers}.intersection(loaded)
