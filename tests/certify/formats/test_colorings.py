import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certify import InputError
from certify.formats.answers.colorings import is_json_coloring, is_own_coloring, parse_coloring
from certify.formats.graphs.files import read_named_graph
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Binary, Text, read_text
from tests.certify.formats.saving import SAVED_AS

FORMS = {
    "lines": "1 5\n2 7\n3 5\n",
    "shuffled": "# by hand\n3 5\n\n  1   5\n2 7\n",
    "header": "vertex color\n1 5\n2 7\n3 5\n",
    "commas": "1,5\n2, 7\n3,5\n",
    "spreadsheet": 'sep=;\nKnoten;Farbe\n"1";"5";\n;;\n2;7,0\n3;5\n',
    "color first": "color,node\n5,1\n7,2\n5,3\n",
    "data frame": ",node,degree,color\n0,1,1,5\n1,2,2,7\n2,3,1,5\n",
    "series": ",0\n1,5\n2,7\n3,5\n",
    "floats": "1.0 5.0\n2.0 7e0\n3.0 +05\n",
    "numpy": "1.000e+00 5.000e+00\n2E+00 7.000e+00\n3.000e+00 5.000e+00\n",
    "three decimals": "1 5.000\n2 7.000\n3 5.000\n",
    "CONCUSS": "2\n1: 5 \n2: 7 \n3: 5 \n",
    "JSON": '{"2": 7,\n "1": "5", "3": 5.0}\n',
    "DIMACS": "c found\ns col 2\nb 2\nl 1 5\nl 2 7\nc between\nl 3 5\n",
    "bare DIMACS": "l 1 5\nl 2 7\nl 3 5\n",
}


def parse(content, names="123"):
    return parse_coloring(Text("f", content), NamedGraph("g", list(names)))


@pytest.mark.parametrize("saved_as", SAVED_AS)
@pytest.mark.parametrize("form", FORMS)
def test_a_coloring_however_it_was_saved(form, saved_as, write):
    text = read_text(write("f", SAVED_AS[saved_as](FORMS[form])))
    assert parse_coloring(text, NamedGraph("g", list("123"))).colors == ["5", "7", "5"]


@pytest.mark.parametrize(
    ("content", "names", "colors"),
    [
        ("b red\nNew York blue\n", ["New York", "b"], ["blue", "red"]),
        ('"New York" "blue"\nb red\n', ["New York", "b"], ["blue", "red"]),
        ("New York\tdark red\nb\tred\n", ["New York", "b"], ["dark red", "red"]),
        ('"a, b",#f00\nc,#0f0\n', ["a, b", "c"], ["#f00", "#0f0"]),
        ("0,1 2\n0,0 1\n", ["0,0", "0,1"], ["1", "2"]),
        ("# note\nb 2\n#a 1\n", ["#a", "b"], ["1", "2"]),
        ("{b} 2\n{a} 1\n", ["{a}", "{b}"], ["1", "2"]),
        ("l 2 4\nl 1 3\n", ["l 1", "l 2"], ["3", "4"]),
        ("v,color\nv,1\nw,2\n", "vw", ["1", "2"]),
        ("e\u0301 caf\u00e9\nb cafe\u0301\n", "\u00e9b", ["caf\u00e9"] * 2),
        ("a -0\nb 0.0\n", "ab", ["0", "0"]),
        (f"b {10**40 + 1}\na {10**40}\n", "ab", [str(10**40), str(10**40 + 1)]),
        ("", "", []),
    ],
)
def test_names_and_colors_of_any_shape(content, names, colors):
    assert parse(content, names).colors == colors


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        ("", 1, "without a color for vertex '1' and 2 more"),
        ("1 1\n2 1\n", 2, "without a color for vertex '3'"),
        ("1 1\n2 1\n3 1\n4 1\n", 4, "no vertex '4'"),
        ("9 1\n1 1\n2 1\n3 1\n", 1, "no vertex '9'"),
        ("x,red\n1,red\n2,blue\n3,red\n", 1, "no vertex 'x'"),
        ("1 1\n2 1\n3 1\n2 1\n", 4, "on line 2 already"),
        ("0 1\n1 2\n2 1\n", 1, "counts from 0 (0-based), and the graph from 1"),
        ("1 1\n2 2 2\n3 1\n", 2, "no vertex '2 2'"),
        ("1 1\n2\n3 1\n", 2, "expected a vertex and a color"),
        ("1,1\n2,\n3,1\n", 2, "expected a vertex and a color"),
        ("1,1\n2,2,2\n3,1\n", 2, "expected 2 columns"),
        ("1,red\n2,red # too\n3,blue\n", 2, "expected one color"),
        ('1,red\n2,"green\n3,blue"\n', 2, "expected one color"),
        ("1 1\n2.5 2\n3 1\n", 2, "no vertex '2.5'"),
        ("1,1 1\n2,1 2\n3,1 3\n", 1, "expected one color"),
        ("1 1\n2 1x\n3 2\n", 2, "no number"),
        ("1 red\n2 None\n3 red\n", 2, "expected a color"),
        ("1 1\n2 nan\n3 2\n", 2, "expected a color"),
        ("1 red\n2 Red\n3 blue\n", 2, "one color or two"),
        ("1 red\n2 red\u200b\n3 blue\n", 2, "one color or two"),
        ("1 1.1\n2 1.10\n3 2\n", 2, "one color or two"),
        ("1;1000\n2;1.000\n3;1\n", 2, "decimals or thousands"),
        ("1 1\n2 1e99999999999999999999\n3 1\n", 2, "too large"),
        ("id,name,color\n1,2,1\n", 1, "which columns"),
        ("3\n1: 0\n2: 1\n3: 0\n", 1, "announces 3 colors, but the file has 2"),
        ("2\n1: 1\n2: 01\n3: 1\n", 1, "announces 2 colors, but the file has 1"),
        ("3\n1 0\n2 1\n3 2\n", 1, "expected a vertex and a color"),
        ("s col 1\nl 1 1\nl 2 2\nl 3 1\n", 1, "announces 1 color,"),
        ("s col 1\ns col 2\nl 1 1\nl 2 2\nl 3 1\n", 2, "expected 'l VERTEX COLOR'"),
        ("l 1 1\nl 2 2 2\nl 3 1\n", 2, "expected 'l VERTEX COLOR'"),
        ('{"1": 1,\n"2": 2, "3": 1,\n"2": 1}', 3, "on line 2 already"),
        ('{"1": 1,\n"2": true, "3": 1}', 2, "a number or a string"),
        ('{"1": 1,\n"2": {"x": 1}, "3": 1}', 2, "a number or a string"),
        ('{"1": 1,\n"2": NaN, "3": 1}', 2, "a number or a string"),
        ('{"1": 1,\n"2": 2,}', 2, "bad JSON"),
        ("[1, 2, 1]", 1, "expected a JSON object"),
    ],
)
def test_a_malformed_coloring_is_refused_with_its_line(content, line, cause):
    with pytest.raises(InputError) as caught:
        parse(content)
    assert (caught.value.source, caught.value.line) == ("f", line)
    assert cause in str(caught.value)


def test_a_header_never_stands_in_for_a_missing_vertex():
    with pytest.raises(InputError, match="could be a header"):
        parse("v,color\nw,red\n", "vw")


def test_only_dimacs_counts_a_graph_of_unnamed_vertices_from_1():
    graph = NamedGraph("g", ["0", "1"], named_by_order=True)
    assert parse_coloring(Text("f", "l 2 8\nl 1 9\n"), graph).colors == ["9", "8"]
    with pytest.raises(InputError, match=r"line 2: .* counts from 1"):
        parse_coloring(Text("f", "1 8\n2 9\n"), graph)


@pytest.mark.parametrize(
    ("data", "names", "expected"),
    [
        ({"a": 1}, "a", True),
        ({"format": 1, "kind": "red", "vertices": 2}, ["format", "kind", "vertices"], True),
        ({"format": 1, "kind": "x", "vertices": ["kind"]}, ["format", "kind", "vertices"], False),
        ({"format": 1, "kind": "centered-coloring"}, "a", False),
        ([1], "a", False),
    ],
)
def test_json_colors_are_told_from_certificates(data, names, expected):
    assert is_json_coloring(Text("f", json.dumps(data)), NamedGraph("g", list(names))) == expected


PIECES = [*' \t,;:"#%{}[l12c\ufeff', "color", "vertex", "s col ", "sep=", ".0", "e9"]
pieces = st.lists(st.sampled_from(PIECES), min_size=1, max_size=4).map("".join)


@given(st.dictionaries(pieces, st.integers(0, 3).map(str), min_size=1))
def test_our_own_file_reads_back_whatever_the_names(colors):
    written = "".join(f"{name} {color}\n" for name, color in colors.items())
    text, graph = Binary("f", written.encode()).text(), NamedGraph("g", list(colors))
    assert is_own_coloring(text, graph)
    assert parse_coloring(text, graph).colors == list(colors.values())


@settings(max_examples=300)
@given(st.lists(pieces, max_size=4).map("\n".join), st.sampled_from(["", "1", "12", "lc"]))
def test_any_text_gives_a_coloring_or_an_error_with_a_line(content, names):
    try:
        assert len(parse(content, names).colors) == len(names)
    except InputError as error:
        assert error.line


def test_what_concuss_wrote(data):
    paths = sorted((data / "concuss").glob("[kn]*.coloring"))
    assert paths
    for path in paths:
        graph = read_named_graph(path.with_name(path.name.partition(".")[0] + ".txt"))
        count, *lines = path.read_text().splitlines()
        colors = parse_coloring(read_text(path), graph).colors
        assert len(set(colors)) == int(count)
        assert set(map("{}: {} ".format, graph.names, colors)) == set(lines)
