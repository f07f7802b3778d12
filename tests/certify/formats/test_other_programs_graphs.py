"""A file in another program's format is read as that format, or the message names it."""

import sys

import pytest

from certify import InputError
from certify.formats.graphs.files import parse_named_graph, read_named_graph
from certify.formats.policy import Policy, reading_under
from certify.formats.text import Binary
from tests.certify.formats.saving import SAVED_AS
from tests.fuzzing.graph_samples import SAMPLES
from tests.locations import ROOT

CASES = ROOT / "tests" / "cases"
NODES = '<node id="a"/><node id="b"/>'
AB = '<edge source="a" target="b"/>'


def parse(content, format=None, name="g", **policy):
    with reading_under(Policy(**policy)):
        return parse_named_graph(Binary(name, content.encode()), format)


def shown(graph):
    """The edges, then the isolated vertices."""
    names = graph.names
    edges = sorted("-".join(sorted(names[end] for end in edge)) for edge in graph.edges)
    ends = {end for edge in graph.edges for end in edge}
    return " ".join(edges + [name for vertex, name in enumerate(names) if vertex not in ends])


def assert_noted(graph, note):
    assert graph.notes == [] if note is None else note in " ".join(graph.notes)


def graphml(body):
    spaces = 'xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="urn:y"'
    return f"<graphml {spaces}>\n<graph>\n{body}\n</graph></graphml>"


def gml(body):
    return f"graph [\nnode [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ]\n{body}\n]\n"


@pytest.mark.parametrize(
    ("name", "format", "expected", "note"),
    [
        ("weighted.lgl", "lgl", "a-b a-c b-c", "ignored the weights"),
        ("mixed-names.edgelist", "edges", "(0, 1)-0 (1, 1)-0", None),
        ("bipartite.konect", "konect", "L1-R1 L1-R2 L2-R2 L2-R3", "each side counts from 1"),
        ("labelled.csv", "glasgow", "a-b b-c a-c", "ignored the directions"),
        ("labelled.csv", "glasgow", "a-b b-c a-c", "ignored the edge labels"),
        ("hashtags.csv", "edges", "#rust-ann #rust-bob ann-bob", "not as a comment"),
        ("unsigned.mtx", "mtx", "1-2 2-3", "as weights"),
        ("twin-width.gr", "gr", "1-2 2-3", None),
        ("path.net", "pajek", "a-b b-c", "pajek-ids"),
        ("path.dot", "dot", "a-b b-c", None),
        ("square.matrix", "matrix", "0-1 0-3 1-2 2-3", None),
    ],
)
def test_cases(name, format, expected, note):
    for graph in (read_named_graph(CASES / name), parse((CASES / name).read_text())):
        assert (graph.format, sorted(shown(graph).split())) == (format, sorted(expected.split()))
        assert_noted(graph, note)


def test_rows_that_start_with_a_hashtag_stay_under_strict():
    assert len(parse((CASES / "hashtags.csv").read_text(), strict=True).edges) == 3


def test_labelled_lad_that_is_plain_lad_too():
    path = CASES / "vertex-labelled.lad"
    with pytest.raises(InputError, match=r"--format lad or --format lad-vertex-labelled$"):
        read_named_graph(path)
    assert shown(read_named_graph(path, "lad-vertex-labelled")) == "0-1 1-2 2-3"


def test_one_number_in_two_spellings():
    with pytest.raises(InputError, match=r"line 3: '1e\+05' and '100000' could be one vertex"):
        read_named_graph(CASES / "exponent.csv")


READ = [
    # A quoted field or a tuple never decides the separator.
    ("edges", '"a,b" c\nc d\n', "a,b-c c-d", None),
    ("edges", '"a;b",c\nc,d\n', "a;b-c c-d", None),
    ("edges", '"a\tb",c\nc,d\n', "a\tb-c c-d", None),
    ("edges", '"a" , "b ""x""" \n "a" ,c\n', 'a-b "x" a-c', None),
    ("edges", "a,\tb\nb\t,c\n", "a-b b-c", None),
    ("edges", "a\t,b\t,1\nb\t,c\t,2\n", "a-b b-c", "third column"),
    ("edges", "sep=,\na;b,c\nc,d\n", "a;b-c c-d", None),
    ("edges", "frozenset({1, 2}) x {}\nx y {}\n", "frozenset({1, 2})-x x-y", None),
    ("edges", "Paris (FR),Rome\nRome,Bern\n", "Paris (FR)-Rome Bern-Rome", None),
    ("edges", "'a,b' c\nb' c,d\n", "'a-b' c b' c-d", "if it is a part of one"),
    # No row that could be data is dropped without a note.
    ("edges", "a,b\n#New York,a\n#x,b\n", "a-b", "line 2: read as a comment, like 1 later line"),
    ("edges", "a b {}\n#c a {}\n", "a-b", "line 2: read as a comment"),
    ("edges", "a b {}\n# a {}\n", "a-b", "line 2: read as a comment"),
    ("edges", "from,to,kind\n1,2,x\n#2,3,x\n", "1-2", "line 3: read as a comment"),
    ("edges", "from,to,kind\na,b,x\n#b,c,x\n", "a-b", "line 3: read as a comment"),
    ("edges", "from,to,kind\na,b,x\n# b,c,x\n", "a-b", "line 3: read as a comment"),
    ("edges", "from,to,kind\na,#c,\n#c,b,\n", "#c-a #c-b", "not as a comment"),
    ("edges", "# karate\n# undirected\n1 2\n2 3\n", "1-2 2-3", None),
    ("edges", "from\tto\tkind\na\tb\tx\n#c\ta\tx\n", "#c-a a-b", "not as a comment"),
    ("edges", "1,2\n2,\uff11\n", "1-2 2-\uff11", "are two vertices"),
    ("edges", "1,2\n2,NA\n", "1-2 2-NA", "line 2: read 'NA' as a vertex"),
    ("edges", "a>b;red\nb>c;red\n", "a>b-red b>c-red", "--format glasgow"),
    ("edges", "[[a]] [[b]]\n[[b]] c\n", "[[a]]-[[b]] [[b]]-c", None),
    ("metis", "% sym graph\n3 2\n2\n1 3\n2\n", "1-2 2-3", None),
    ("edges", "# title\n1,2\n2,3\n", "1-2 2-3", None),
    ("edges", '"x y",New York,1\n', "New York-x y", "third column"),
    ("edges", "a - 1\na b 2\n", "--a a-b", "third column"),
    ("edges", "x 1\nx 1.0\n", "1-x 1.0-x", "are two vertices"),
    ("edges", "# a\nb 5\nc 9\n", "5-b 9-c", "--format edges or --format lgl"),
    ("edges", "3 1\n0 1\n", "0-1 1-3", "--format edges or --format counted-edges"),
    ("edges", "a,b\nb>c,red\n", "a-b b>c-red", "--format edges or --format glasgow"),
    ("glasgow", "a>b\nb>a\nb,c\n", "a-b b-c", "ignored the directions"),
    ("glasgow", "a,b,red\nb,c,red\na,,big\nd,\n", "a-b b-c d", "ignored the vertex labels"),
    ("konect", "% sym positive\n% 3 3 3\n1 2 1 99\n2 3 1 99\n", "1-2 2-3", "3 edges, but has"),
    ("gr", "c x\np ds 3 1\n1 2\n", "1-2 3", None),
    ("lad", "3\n2 1 2\n1 0\n1 0\n", "0-1 0-2", None),
    ("lad-vertex-labelled", "3\n7 1 1\n7 2 0 2\n8 1 1\n", "0-1 1-2", "ignored the labels"),
    ("lad-labelled", "3\n7 1 1 5\n7 2 0 5 2 6\n8 0\n", "0-1 1-2", "ignored the labels"),
    ("matrix", ",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0\n", "a-b b-c", "values as weights"),
    ("matrix", '"a" "b" "c"\n"a" 0 1 0\n"b" 1 0 0\n"c" 0 0 0\n', "a-b c", None),
    ("matrix", "a;b;c;d\n0;1;0;0\n0;0;0;0\n0;0;0;0\n0;0;0;0\n", "a-b c d", "one end only"),
    ("adjacency-list", "1: 2 3\n2: 1\n3: 1\n4:\n", "1-2 1-3 4", None),
    ("adjacency-list", "a: b\nb: a\n", "a-b", "--format adjacency-list or --format edges"),
    ("adjacency-list", "a:\nb: c, d\nc:\nd: b\n", "b-c b-d a", "one end only"),
    ("adjacency-list", "N=3\n0: 1 -1\n1: 0 -1\n2: -1\n", "0-1 2", None),
    ("adjacency-list", "N=3\n1: 2 0\n2: 1 0\n3: 0\n", "1-2 3", None),
    ("adjlist", "#\n# GMT x\n# \na b\nb\n#c a\n", "a-b", "line 6: read as a comment"),
    ("pajek", "*Vertices 4\n*Arcslist\n1 2 3\n*Edges\n2 3 0\n", "1-2 1-3 2-3 4", "directed"),
    ("pajek", "*Vertices 3 1\n*Matrix\n1 0\n", "1-2 3", None),
    ("pajek", "*Vertices 2\n1 a\n2 a\n*Arcs\n*Edges\n1 2\n", "1-2", "by their ids"),
    ("leda", "LEDA.GRAPH\nint\nint\n2\n|{7}|\n|{8}|\n1\n1 2 0 |{}|\n", "7-8", "directed"),
    ("dot", "graph { a -- { b c } -- d; e }", "a-b a-c b-d c-d e", None),
    ("dot", "graph { subgraph s { a } subgraph s { b } -- c }", "a-c b-c", None),
    ("dot", 'GRAPH g\n{ a, b -- c:p:n [x="]", y=<<i>--</i>>] }', "a-c b-c", None),
    ("dot", 'digraph { k=v; node [k=v] "a" -> a2 -> a // -> z\n}', "a-a2", "directed"),
    ("dot", 'graph { "a\\"" + "b\\\nc" -- "node" /* -- z */ }', 'a"bc-node', None),
    ("edges", "graph a {}\na b {}\n", "a-graph a-b", None),
    ("node-link", '{"nodes": [{}, {}], "links": [{"source": 0, "target": 1}]}', "0-1", "D3"),
    ("node-link", '{"nodes": [{"id": "a", "x": {"id": null}}], "edges": []}', "a", None),
    # Foreign elements and attributes.
    ("graphml", graphml('<y:Style>text<y:x/></y:Style><node id="c" y:id="d"/>'), "c", None),
    ("graphml", graphml(f'{NODES}<edge y:source="b" source="a" target="b"/>'), "a-b", None),
    ("graphml", graphml(f'{NODES}<y:node id="c"/>'), "a b", "line 3: ignored 'y:node'"),
    ("graphml", graphml(f'{NODES}<edge xmlns="urn:y" source="a" target="b"/>'), "a b", "'edge'"),
    ("graphml", graphml(f"{NODES}<y:group>{AB}</y:group>"), "a b", "another namespace"),
    ("graphml", graphml(f'<meta xmlns="urn:y"/>{NODES}{AB}'), "a-b", None),
    (
        "graphml",
        '<g:graphml xmlns:g="u"><g:graph><g:node id="a"/></g:graph></g:graphml>',
        "a",
        None,
    ),
    ("gml", gml("style [ node [ color red ] edge [ line-width 2 ] graph [ ] ]"), "1-2", None),
    ("gml", gml('node [ id 3 source "a" source "b" data [ id 7 ] ]'), "1-2 3", None),
    ("gml", gml("noed [ id 3 ]"), "1-2", "line 3: ignored the list 'noed'"),
    ("gml", 'Tool "x" version 2\n' + gml(""), "1-2", None),
]


@pytest.mark.parametrize(("format", "content", "expected", "note"), READ)
def test_what_is_read_and_what_is_noted(format, content, expected, note):
    graph = parse(content)
    assert (graph.format, sorted(shown(graph).split())) == (format, sorted(expected.split()))
    assert_noted(graph, note)


LEDA = "LEDA.GRAPH\nvoid\nvoid\n-2\n2\n|{}|\n|{}|\n"
REFUSED = [
    ("(1, 2)\n(2, 3)\n", 1, "expected two vertices"),
    ("1 -> 2\n2 -> 3\n", 1, "expected two vertices"),
    ("a b 0,5\nb c 1,5\n", 1, "either the blank or ','"),
    ("1 2\n2 3\n3\n", 3, "--format adjlist"),
    ("1 -1.5e+01\n1 -15\n", 2, "one vertex or two"),
    ("1 01\n2 2.0\n", 2, "one vertex or two"),
    ("1 2 7 100\n2 3 7 101\n3 4 7 102\n4 1 7 103\n", 1, "expected two vertices"),
    ("0 1 1\n1 0 1\n1 1 0\n", None, "--format edges or --format matrix"),
    ("0 1 0 1\n1 0 1 0\n0 1 0\n1 0 1 0\n", 3, "has 3 entries"),
    ("Graph 1, order 3.\n010\n101\n", 3, "ends after 2 of its 3 rows"),
    ("Graph 1, order 1.\n0\nGraph 2, order 1.\n0\n", 3, "a further one"),
    ("Graph 1, order 3.\n3 2\n0 1\n", 2, "announces 2 edges, but the file has 1"),
    ("Graph 1, order 3.\n3 2\n0 1  1 3\n", 3, "0..2 or 1..3"),
    ("Graph 1, order 3.\n0 : 1;\n1 : 0;\n", 2, "announces 3 vertices"),
    ("Graph 1, order 2.\n0 : 1;\n1 : 0\n", 3, "does not end with ';'"),
    ("1: 2 3\n2: 1 3\n", 1, "'3' has no list of its own"),
    ("1: 2\n2: 1\n3:\n\n1: 2\n2: 1\n", 5, "on line 1 already"),
    ("N=2\n0: 1 -1\n1: 0\n", 3, "must end with -1"),
    ("#\n# GMT x\n# \nNew York Rome\nRome\n", 4, "'York' has no list of its own"),
    ("#\n# GMT x\n# \na 2\nb {}\n", 4, "one of the 2 neighbors"),
    ("% bip unweighted\n1 2\n3\n", 3, "expected two vertices"),
    ("*Vertices 2\n*Edges\n1 3\n", 3, "outside 1..2"),
    ("*Vertices 2\n*Edges\n1\n", 3, "expected an edge"),
    ("*Vertices 2\n1 2\n1 2\n", 3, "listed twice"),
    ('*Vertices 2\n1 "a\n', 2, "never closed"),
    ("*Vertices 2\n*Edges\n*Vertices 2\n", 3, "expected *Edges"),
    ("*Vertices 2\n*Matrix\n0 1\n", 3, "expected 2 numbers"),
    (LEDA + "2\n1 2 0 |{}|\n", 9, "expected an edge"),
    (LEDA + "0\n1 2 0 |{}|\n", 9, "the end of the file"),
    ("graph {\na -> b }", 2, "expected DOT's '--'"),
    ("graph {\na -- 1b }", 2, "in double quotes"),
    ("graph {\na -- b\n", 2, "closing '}'"),
    ("graph {\na [x=1\nb -- c [y=2] }", 3, "an attribute or ']'"),
    ("graph {\na /* b }", 2, "never closed"),
    ("graph { a }\ngraph { b }", 2, "after one graph"),
    ("graph " + "{" * 200, 1, "nested deeper"),
    ('<gexf >\n<graph><nodes><node id="a"><nodes/></node></nodes></graph></gexf>', 2, "nested"),
    ('{"nodes": [{"id": 1}, {"id": "1"}], "links": []}', None, "nodes[1]: has the id of nodes[0]"),
    ('{"nodes": [{"id": 1}], "links": [{"source": 1, "target": 2}]}', None, "no node has"),
    ('{"nodes": [{"id": 1}], "links": [[1, 1]]}', None, "at links[0]: expected an object"),
    ('{"nodes": [], "links": [], "links": []}', None, "occurs twice"),
    ('{"nodes": [], "links": [], "edges": []}', 1, "one list 'edges' or 'links'"),
    ('{"nodes": ' + "[" * 10**5, None, "nested too deeply"),
    (",a,b,c\na,0,1,0\nb,1,,1\nc,0,1,0\n", 3, "a number in the matrix"),
    ("```csv\na,b\n```\n", 1, "Markdown"),
    ("p tw 3 3\n1 2\n2 3\n\n", 1, "announces 3 edges"),
    ("[[1, 2], [2, 3]]", 1, "looks like JSON"),
    ("version https://git-lfs.example/spec/v1\noid sha256:0\nsize 9\n", 1, "Git LFS"),
]


@pytest.mark.parametrize(("content", "line", "cause"), REFUSED, ids=lambda each: str(each)[:30])
def test_refused(content, line, cause):
    with pytest.raises(InputError) as caught:
        parse(content)
    assert (caught.value.line, cause in caught.value.cause) == (line, True), caught.value


@pytest.mark.parametrize("opening", ["[[", "[{"])
def test_graph6_that_opens_like_json(opening):
    assert len(parse(opening + "?" * 62).names) == 28


def test_two_groups_in_dot_cannot_outgrow_the_limit():
    group = "{" + " ".join(map(str, range(4000))) + "}"
    with pytest.raises(InputError, match=r"16000000 edges.*--limit-bytes"):
        parse(f"graph {{ {group} -- {group} }}")


@pytest.mark.parametrize(
    ("format", "content", "line"),
    [
        ("lgl", "# a\nb\n# b\na\n", 4),
        ("konect", "% sym unweighted\n1 1\n", 2),
        ("glasgow", "a,b\nb,a\n", 2),
        ("counted-edges", "2 2\n0 1\n1 0\n", 3),
        ("matrix", "0 1\n1 1\n", 2),
        ("adjacency-list", "1: 2 2\n2: 1\n", 1),
        ("adjlist", "a b\nb b\n", 2),
        ("multiline-adjlist", "a 1\na {}\n", 2),
        ("graphml", graphml('<y:node id="c"/>'), 3),
        ("gml", gml("noed [ id 3 ]"), 3),
    ],
)
def test_tolerated_unless_strict(format, content, line):
    assert parse(content, format).notes
    with pytest.raises(InputError, match=f"^g: line {line}: .*--strict"):
        parse(content, format, strict=True)


NEWER = (
    "gexf pajek leda dot node-link lgl konect glasgow matrix adjacency-list adjlist lad-labelled"
)


@pytest.mark.parametrize("saved_as", [name for name in SAVED_AS if name != "tabs"])
@pytest.mark.parametrize("format", [*NEWER.split(), "multiline-adjlist", "counted-edges"])
def test_a_graph_however_it_was_saved(write, format, saved_as):
    content = SAMPLES[format][0].decode()
    graph = read_named_graph(write("g", SAVED_AS[saved_as](content)))
    assert (graph.format, shown(graph)) == (format, shown(parse(content, format)))


def test_a_closed_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", None)
    with pytest.raises(InputError, match=r"^standard input: cannot be read: it is closed"):
        read_named_graph("-")
