import textwrap

import networkx as nx
import pytest

import certify
from certify.testing import assert_centered, assert_valid
from tests.locations import EXAMPLES

SQUARE = nx.cycle_graph(4)


def failure(*arguments, **options):
    with pytest.raises(AssertionError) as caught:
        assert_valid(*arguments, **options)
    return str(caught.value)


def test_a_valid_answer_gives_its_report():
    assert assert_centered(SQUARE, {0: 1, 1: 2, 2: 1, 3: 3}, 2).facts["colors"] == 3


def bags_as_attributes():
    tree = nx.path_graph(2)
    nx.set_node_attributes(tree, {0: [0, 1], 1: [2, 3]}, "bag")
    return tree


@pytest.mark.parametrize(
    ("graph", "answer", "options"),
    [
        (SQUARE, {0: 1, 1: 2, 2: 1, 3: 2}, {"p": 2}),
        (nx.Graph({"it's": [(0, 1)], "alone": []}), {"it's": 1, (0, 1): 1, "alone": 1}, {"p": 1}),
        (SQUARE, [[0, 1, 2, 3]], {}),
        (SQUARE, (1, nx.Graph([(frozenset({0, 1}), frozenset({2, 3}))])), {}),
        (SQUARE, bags_as_attributes(), {}),
        (SQUARE, nx.check_planarity(nx.path_graph(4))[1], {}),
        (SQUARE, {"a": 0, "b": 2}, {"pattern": nx.path_graph("ab")}),
        (EXAMPLES / "path.edges", EXAMPLES / "path-wrong.colors", {"p": 2}),
    ],
)
def test_the_message_has_rule_and_witness_and_reproduces_them(graph, answer, options):
    report, message = certify.check(graph, answer, **options), failure(graph, answer, **options)
    assert f"rule {report.rule}" in message and f"witness: {report.witness}" in message
    *setup, call = textwrap.dedent(message.split("To reproduce it:\n")[1]).splitlines()
    scope = {"nx": nx, "certify": certify}
    exec("\n".join(setup), scope)
    assert eval(call, scope) == report


def test_an_iterator_is_shown_whole():
    assert "answer = [[0, 1, 2, 3]]" in failure(SQUARE, iter([[0, 1, 2, 3]]))


def test_unreadable_and_undecided_answers_fail(write):
    assert failure(SQUARE, {0: 1}, p=2).startswith("unreadable: the vertex '1' has no color")
    gave_up = write("answer.txt", "status = aborted\n")
    assert failure(SQUARE, gave_up, pattern=SQUARE).startswith("undecided: ")


def test_a_coloring_needs_its_p():
    with pytest.raises(certify.InputError, match="p must be"):
        assert_centered(SQUARE, {0: 1, 1: 2, 2: 1, 3: 2}, None)


def test_a_huge_graph_is_left_out():
    assert "graph = <a Graph, too long>" in failure(nx.path_graph(10_000), {}, p=1)
