import bz2
import gzip
import lzma

import networkx as nx
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from certify import InputError, read_graph
from certify.formats import policy
from certify.formats.graphs.files import GRAPH_FORMATS, read_named_graph

PATHS = {
    "g.gr": ("c a path\np tw 3 2\n1 2\nc between\n2 3\n", "123"),
    "tdp.gr": ("p tdp 3 2\n1 2\n2 3\n", "123"),
    "g.edges": ("# a path\nc p\n% between\np é\n", "cpé"),
    "g.csv": ("x,y\ny,z\n", "xyz"),
    "g.g6": ("Bg\n", "012"),
    "header.g6": (">>graph6<<Bg\n", "012"),
}
SAVED_AS = {
    "plain": str.encode,
    "gzip": lambda content: gzip.compress(content.encode()),
    "xz": lambda content: lzma.compress(content.encode()),
    "bzip2": lambda content: bz2.compress(content.encode()),
    "byte-order mark": lambda content: content.encode("utf-8-sig"),
    "UTF-16": lambda content: content.encode("utf-16"),
    "UTF-16 without mark": lambda content: content.encode("utf-16-be"),
    "UTF-32": lambda content: content.encode("utf-32"),
    "CRLF": lambda content: content.replace("\n", "\r\n").encode(),
    "CR": lambda content: content.replace("\n", "\r").encode(),
    "tabs": lambda content: content.replace(" ", "\t").encode(),
    "blanks": lambda content: content.replace("\n", " \n\n ").encode(),
    "no last newline": lambda content: content.rstrip().encode(),
}
reuses_its_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.mark.parametrize("keep_name", [True, False])
@pytest.mark.parametrize("saved_as", SAVED_AS)
@pytest.mark.parametrize("name", PATHS)
def test_a_graph_however_it_was_saved(write, name, saved_as, keep_name):
    content, path = PATHS[name]
    graph = read_graph(write(name if keep_name else "unnamed", SAVED_AS[saved_as](content)))
    assert list(graph) == list(path)
    assert nx.utils.graphs_equal(graph, nx.path_graph(path))


@pytest.mark.parametrize(
    ("content", "path", "note"),
    [
        ("1 2 {}\n2 3 {'weight': 4, 'a': 'b'}\n", "123", None),
        ("1 2 # first\n2 3\n", "123", None),
        ("1, 2\n2, 3\n", "123", None),
        ("sep=;\n1;2;\n;;\n2;3;\n", "123", None),
        ('"a, b",c\nc,"d"\n', ["a, b", "c", "d"], None),
        ('"a b" c\nc d\n', ["a b", "c", "d"], None),
        ("New York\tBoston\nBoston\tSalem\n", ["New York", "Boston", "Salem"], None),
        ("New York,Boston\nBoston,Salem\n", ["New York", "Boston", "Salem"], None),
        ("0,0\t0,1\n0,1\t1,1\n", ["0,0", "0,1", "1,1"], None),
        ("source target\ntarget x\n", ["source", "target", "x"], "columns' titles"),
        ("from,to\nto,be\n", ["from", "to", "be"], "line 1: read as an edge"),
        ("from,to,weight\nto,be,2\nbe,or,1\n", ["to", "be", "or"], "took this for a header"),
        ("Source,Target\na,b\nb,c\n", "abc", "line 1: took this for a header"),
        ("u v\n1 2\n2 3\n", "123", "line 1: took this for a header"),
        ("one;two;cost\na;b;1,5\nb;c;2\n", "abc", "line 1: took this for a header"),
        ("weight,from,to\n0.5,1,2\n7,2,3\n", "123", "the columns 'from' and 'to'"),
        (",Source,Target,Id,Label\n0,a,b,0,x y\n1,b,c,1,\n", "abc", "'Source' and 'Target'"),
        ("node_1,node_2\n1,2\n2,3\n", "123", "took this for a header"),
        (",a,b\n0,7,8\n1,8,9\n", "789", "the columns 'a' and 'b'"),
        (",0,1\n0,1,2\n1,2,0\n", "120", "the columns '0' and '1'"),
        ('"","V1","V2"\n"1",7,8\n"2",8,9\n', "789", "the columns 'V1' and 'V2'"),
        (",a,b,weight\n0,7,8,1\n1,8,9,1\n", "789", "the columns 'a' and 'b'"),
        ("weight,a,b\n1,7,8\n1,8,9\n", "789", "the columns 'a' and 'b'"),
        ("0,1\n1,2\n", "012", "pandas' column numbers"),
        ("#x y\na b\n", "ab", "line 1: read as a comment"),
        ('"#a",b\nc,#a\n', ["c", "#a", "b"], None),
        ("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", ["(0, 0)", "(0, 1)", "(1, 1)"], None),
        ("\ta\tb\n0\t7\t8\n1\t8\t9\n", "789", "the columns 'a' and 'b'"),
        ("\tfrom\tto\tw\n0\t7\t8\t\n1\t8\t9\t\n", "789", "the columns 'from' and 'to'"),
        ("\tNew York\tb\n\tb\tc\n", ["New York", "b", "c"], None),
        ('a,"Route # 5"\n"Route # 5","b" # quoted\n', ["a", "Route # 5", "b"], None),
        ('1,2 # the "first"\n2,3\n', "123", None),
        ("a b # one, two\nb\tc\t# three\n", "abc", None),
        ("node1 node2\nnode2 node3\n", ["node1", "node2", "node3"], None),
        ("1 2 0.5\n2 3 -1e3\n", "123", "line 1: ignored the third column"),
        ("1 2\n2 1\n2 3\n3 2\n", "123", "line 2: ignored 2 repeated edges"),
        ("1 2\n2 2\n2 3\n", "123", "line 2: ignored 1 loop"),
        ("p tw 3 3\n1 2\n2 3\n3 3\n", "123", "line 4: ignored 1 loop"),
        ("4 3\n3 2\n2 1\n1 0\n", "43210", "line 1: read as an edge"),
        ("1 2\n2 01\n", ["1", "2", "01"], "'1' and '01' are two vertices"),
        ("# nothing\n", "", "the graph is empty"),
        ("p tw 0 0\n", "", None),
        ("?\n", "", None),
    ],
)
def test_what_is_read_and_what_is_noted(write, content, path, note):
    graph = read_named_graph(write("g.txt", content))
    assert nx.utils.graphs_equal(graph.to_networkx(), nx.path_graph(path))
    assert graph.notes == [] if note is None else note in graph.notes[0]


def test_a_first_edge_that_stands_alone_may_be_a_header(write):
    graph = read_named_graph(write("g.csv", "city1,city2\na,b\n"))
    assert graph.names == ["city1", "city2", "a", "b"]
    assert "if it holds the columns' titles" in graph.notes[0]


def test_isolated_vertices_of_a_pace_graph_stay(write):
    assert list(read_graph(write("g.gr", "p tw 4 1\n2 3\n"))) == ["1", "2", "3", "4"]


def test_python_gets_notes_as_warnings(write):
    with pytest.warns(UserWarning, match="line 2: ignored 1 loop"):
        read_graph(write("g.txt", "a b\nb b\n"))


@pytest.mark.parametrize(
    ("name", "content", "line", "cause"),
    [
        ("g.gr", "", 1, "expected the header"),
        ("g.gr", "1 2\np tw 2 1\n", 1, "expected the header"),
        ("g.gr", "p tw 2 1 7\n1 2\n", 1, "expected the header"),
        ("g.gr", "p tw 2 1\np tw 2 1\n", 2, "expected an edge"),
        ("g.gr", "c\np tw 3 2\n1 2\n", 2, "announces 2 edges, but the file has 1"),
        ("g.gr", "p tw 3 1\n1 2\n2 3\n", 3, "one edge more"),
        ("g.gr", "p tw 2 1\n1\n", 2, "expected an edge"),
        ("g.gr", "p tw 2 1\n1 2 3\n", 2, "expected an edge"),
        ("g.gr", "p tw 2 1\n1 3\n", 2, "outside 1..2"),
        ("g.gr", "p tw 2 1\n0 1\n", 2, "counts from 1"),
        ("g.gr", "p tw 2 1\n1 -1\n", 2, "whole number"),
        ("g.gr", "p tw 20 1\n1 1_0\n", 2, "whole number"),
        ("g.gr", "p tw 2 1\n1 \u0662\n", 2, "whole number"),
        ("g.gr", "p tw 2 1\n1 " + "9" * 5000, 2, "too large"),
        ("g.gr", "p tw 1000000000000 0\n", 1, "more than the limit"),
        ("g.txt", "", 1, "is empty"),
        ("g.txt", "1 2\n3\n", 2, "expected two vertices"),
        ("g.txt", "1 2\n2 3 x\n", 2, "expected two vertices"),
        ("g.txt", "a b c\nb c d\n", 1, "expected two vertices"),
        ("g.txt", "1 2\n2 3 4\n", 2, "3 columns, but line 1 has 2"),
        ("g.txt", "1\t2\n2\t3 4\n", 2, "expected the number of a vertex"),
        ("g.txt", "1,2\n2,3 x\n", 2, "expected the number of a vertex"),
        ("g.txt", "1,2\n,3\n", 2, "expected two vertices"),
        ("g.txt", 'a,b\n"b,c\n', 2, "bad quoting"),
        ("g.csv", "", 1, "is empty"),
        ("g.tsv", "My graph\na\tb\n", 1, "expected two vertices"),
        ("g.txt", "from,to\n1,2\n2,3,4\n", 3, "3 columns, but the header has 2"),
        ("g.txt", "from,to,w\n1,2,1\n2,,4\n", 3, "expected vertices in the columns"),
        ("g.txt", "1,2.0\n2,3.0\n", 2, "could be one vertex or two"),
        ("g.txt", "a \u00e9\ne\u0301 b\n", 2, "other code points"),
        ("g.csv", "id,a,b\n0,7,8\n1,8,9\n", 1, "title the ends' columns"),
        ("g.csv", ",0,1,2\n0,7,8,1\n", 1, "title the ends' columns"),
        ("g.csv", "u,v\na,b\n", 1, "a header or an edge"),
        ("g.csv", "0,1\na,b\n", 1, "a header or an edge"),
        ("g.csv", "source,target\n#a,b\nb,c\nc,#a\n", 2, "also like a vertex"),
        ("g.tsv", "from\tto\tw\n1\t2\t5\n\t3\t7\n", 3, "expected vertices in the columns"),
        ("g.txt", "from\tto\tw\n1\t2\t5\n\t3\t7\n", 3, "expected vertices in the columns"),
        ("g.csv", ",1,2\n,2,3\n", 1, "expected two vertices"),
        ("g.csv", "a,Route # 5\nb,Route # 6\n", 1, "a comment or be part of a name"),
        ("g.txt", "a\tRoute # 5\n", 1, "a comment or be part of a name"),
        ("g.txt", "left right\n1 2\n", 1, "a header or an edge"),
        ("g.txt", "0,0 0,1\n0,1 1,1\n", 1, "could separate the columns"),
        ("g.txt", b"a b\nb caf\xe9\n", 2, "0xe9 is not UTF-8"),
        ("g.txt", b"a b\nb c\0\0", 2, "NUL byte"),
        ("g.g6", "A!\n", 1, "'!' at position 2"),
        ("g.g6", "D~\n", 1, "2 edge characters, not 1"),
        ("g.g6", "A__\n", 1, "1 edge characters, not 2"),
        ("g.g6", "A`\n", 1, "padding"),
        ("g.g6", "~?\n", 1, "ends within"),
        ("g.g6", "~~~~~~~~\n", 1, "68719476735 vertices"),
        ("g.g6", "A_\nA?\n", 2, "one graph6 graph"),
        ("g.g6", ">>graph6<<", 1, "no graph"),
    ],
)
def test_a_malformed_graph_is_refused_with_its_line(write, name, content, line, cause):
    path = write(name, content)
    with pytest.raises(InputError) as caught:
        read_graph(path)
    assert str(caught.value).startswith(f"{path}: line {line}: ")
    assert cause in str(caught.value)
    assert (caught.value.source, caught.value.line) == (str(path), line)


@pytest.mark.parametrize("compress", [gzip.compress, lzma.compress, bz2.compress])
def test_damaged_or_oversized_compressed_data(write, monkeypatch, compress):
    packed = compress(b"1 2\n" * 1000)
    with pytest.raises(InputError, match="compressed data is damaged"):
        read_graph(write("g", packed[:-6]))
    monkeypatch.setattr(policy, "DEFAULT_BYTES", 2000)
    with pytest.raises(InputError, match="limit of 2000 bytes"):
        read_graph(write("g", packed))


def test_the_format_can_be_overruled(write):
    assert list(read_graph(write("edges.gr", "1 2\n"), format="edges")) == ["1", "2"]
    with pytest.raises(InputError, match="unknown graph format"):
        read_graph(write("g", "1 2\n"), format="tulip")


@reuses_its_folder
@given(st.integers(0, 70), st.integers(0, 2**16), st.booleans())
def test_graph6_as_networkx_writes_it(write, size, seed, header):
    graph = nx.gnp_random_graph(size, 0.3, seed=seed)
    read = read_graph(write("g", nx.to_graph6_bytes(graph, header=header)))
    assert nx.utils.graphs_equal(read, nx.relabel_nodes(graph, str))


TOKENS = ["p tw ", "0", "1", "2", " ", "\t", "\n", "\n", ",", ";", '"', "c", "#", "~", "A_", "{}"]


@settings(reuses_its_folder, max_examples=500)
@given(
    st.binary(max_size=20) | st.lists(st.sampled_from([*TOKENS, ">>graph6<<"])).map("".join),
    st.sampled_from([None, *GRAPH_FORMATS]),
)
def test_any_bytes_give_a_simple_graph_or_a_clear_error(write, content, format):
    path = write("g", content)
    try:
        graph = read_named_graph(path, format)
    except InputError as error:
        assert error.source == str(path)
    else:
        assert len(set(graph.names)) == len(graph.names)
        assert all(0 <= one < other < len(graph.names) for one, other in graph.edges)
