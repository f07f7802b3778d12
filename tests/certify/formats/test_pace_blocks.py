"""Reading PACE files a block at a time gives what reading them line by line gives."""

import io
from contextlib import ExitStack
from unittest.mock import patch

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certify import InputError, check
from certify.core.outcome import Rejection
from certify.core.tree_decomposition import check_tree_decomposition, parents_of_tree
from certify.core.treedepth_forest import check_treedepth_forest
from certify.formats import text as text_module
from certify.formats.named_graph import NamedGraph
from certify.formats.pace import reading
from certify.formats.pace.decomposition import parse_pace_decomposition
from certify.formats.pace.forest import parse_pace_forest
from certify.formats.pace.graph import parse_pace_graph
from certify.formats.text import Text
from certify.question import core_edge_list, core_graph

GRAPH = NamedGraph("g", list("1234"))
STRAYS = [
    *"01245bc;-+_.x \t\n\f\xa0\u0662\xb2",
    *["0" * 17, "0" * 18, "4294967298", "9" * 30, " ; ", "\nc x\n", "\n1 2", "\nb 1", "\nb"],
]
block_sizes = st.sampled_from([0, 7, 1000])


def graph_content(text):
    graph = parse_pace_graph(text)
    return graph.names, list(graph.edges), graph.notes


def decomposition_content(text):
    read = parse_pace_decomposition(text, GRAPH)
    return read.bags, list(read.edges), read.bag_lines, read.edge_lines


FILES = {
    "gr": ("p tw 4 5\n1 2\n3 2\nc\n2 1\n4 4\n3 4\n", graph_content),
    "td": ("s td 3 3 4\nb 2 2 3 4\n1 2\nb 1 1 2\nc\nb 3\n3 1\n", decomposition_content),
    "tree": ("3\n2\n0\nc\n2\n3\n", lambda text: parse_pace_forest(text, GRAPH)),
}


@st.composite
def mutated(draw, content):
    for _ in range(draw(st.integers(0, 3))):
        start = draw(st.integers(content.find("\n") + 1, len(content)))
        end = start + draw(st.integers(0, 2))
        content = content[:start] + draw(st.sampled_from(["", *STRAYS])) + content[end:]
    return content


def outcome(read, content, block_size, *, bulk=True):
    with ExitStack() as stack:
        stack.enter_context(patch.object(text_module, "_BLOCK_SIZE", block_size))
        if not bulk:
            stack.enter_context(patch.object(reading, "indices", return_value=None))
        try:
            return read(Text("f", content))
        except InputError as error:
            return str(error)


@pytest.mark.parametrize("name", FILES)
@settings(max_examples=400)
@given(data=st.data(), block_size=block_sizes)
def test_both_paths_agree(name, data, block_size):
    content, read = FILES[name]
    content = data.draw(mutated(content))
    assert outcome(read, content, block_size) == outcome(read, content, 1000, bulk=False)


@pytest.mark.parametrize("name", FILES)
def test_untidy_files_stay_on_the_bulk_path(name):
    content, read = FILES[name]
    untidy = content.replace(" ", " \t").replace("\n", " \n\nc x\n ")
    with patch.object(Text, "natural", autospec=True, side_effect=Text.natural) as natural:
        read(Text("f", untidy))
    assert {call.args[1] for call in natural.call_args_list} == {1}


@pytest.mark.parametrize("lines", [["1", "2 3 4"], ["1 2 ; 3", "4"], ["1 2 ;", "3"], ["1 ;"]])
def test_tokens_do_not_move_between_lines(lines):
    assert reading.index_pairs(lines, 4) is None


@given(st.text("ac# \n\f"), block_sizes, st.booleans())
def test_lines_keep_their_numbers(content, block_size, indented):
    raw = list(enumerate(io.StringIO(content), start=1))
    expected = [
        (number, line.rstrip() if indented else line.strip())
        for number, line in raw
        if line.strip()[:1] == "a"
    ]
    with patch.object(text_module, "_BLOCK_SIZE", block_size):
        text = Text("f", content)
        assert list(text.lines(("c", "#"), indented=indented)) == expected
        assert all(text.line(number) == line.strip() for number, line in raw)


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(0, 3))), block_sizes)
def test_loops_and_repeats_are_noted_as_in_other_formats(edges, block_size):
    content = f"p tw 4 {len(edges)}\n" + "".join(f"c\n{u + 1} {v + 1}\n" for u, v in edges)
    expected = NamedGraph("f", list("1234"))
    expected.add_edges((3 + 2 * place, *edge) for place, edge in enumerate(edges))
    read = outcome(graph_content, content, block_size)
    assert read == (expected.names, list(expected.edges), expected.notes)


def test_a_packed_graph_takes_further_edges():
    graph = parse_pace_graph(Text("f", "p tw 3 1\n2 1\n"))
    assert (0, 1) in graph.edges
    graph.add_edges([(7, 0, 1), (8, 2, 1)])
    assert list(graph.edges) == [(0, 1), (1, 2)]
    assert graph.notes == ["f: line 7: ignored 1 repeated edge"]
    assert graph.replace(names=list("abc")).to_networkx().has_edge("b", "c")


def judged(function, *arguments):
    try:
        function(*arguments)
    except Rejection as rejection:
        return rejection.rule, rejection.vertices, rejection.bags


@settings(max_examples=200)
@given(st.randoms(use_true_random=True), st.sampled_from([3, 6, 20]))
def test_the_core_treats_both_kinds_of_graph_alike(random, size):
    named = NamedGraph("g", list(map(str, range(size))))
    named.add_edges((None, *random.sample(range(size), 2)) for _ in range(random.randrange(size)))
    parents = [None, *map(random.randrange, range(1, size))]
    bags = [random.sample(range(size), size - random.choice([0, 1, 1, 2])) for _ in range(3)]
    bags[-1] += random.choice([[], [], [], [-1], [size], [0]])
    graphs = core_edge_list(named), core_graph(named)
    one, other = (judged(check_tree_decomposition, each, bags, parents[:3]) for each in graphs)
    assert one == other
    one, other = (judged(check_treedepth_forest, each, parents) for each in graphs)
    assert one == other


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(0, 3)), max_size=4))
def test_exactly_the_trees_are_rooted(edges):
    graph = nx.empty_graph(4, nx.MultiGraph)
    graph.add_edges_from(edges)
    assert (judged(parents_of_tree, 4, edges) is None) == nx.is_tree(graph)


@pytest.mark.parametrize(
    ("last_bag", "message"),
    [
        ("b 19999 19999 20000", "width 1"),
        ("b 19999 20000", "line 20000: rule tree-decomposition.edge-covered"),
        ("b 19999 19999 20001", "line 20001: vertex 20001 is outside 1..20000"),
        ("b 7 19999 20000", "line 20001: bag 7 is on line 9 already"),
    ],
)
def test_a_fault_far_into_a_file(write, last_bag, message):
    steps = [f"{vertex} {vertex + 1}" for vertex in range(1, 20_000)]
    bags = [f"b {node} {step}" for node, step in enumerate(steps[:-1], start=1)]
    graph = write("g.gr", "\n".join(["p tw 20000 19999", *steps]))
    answer = write("a.td", "\r\n".join(["c", "s td 19999 2 20000", *bags, last_bag, *steps[:-1]]))
    try:
        assert message in check(graph, answer).message
    except InputError as error:
        assert message in str(error)


def test_the_decomposition_of_a_quotient():
    quotient = NamedGraph("the partition", ["1", "2"])
    assert parse_pace_decomposition(Text("f", "s td 1 2 2\nb 1 2 1\n"), quotient).bags == [(1, 0)]
    with pytest.raises(InputError, match="the header says 3 vertices, but the partition has 2"):
        parse_pace_decomposition(Text("f", "s td 1 2 3\nb 1 2 1\n"), quotient)
