"""What proofs of treedepth and treewidth cost, and corners of their rules and of minor models."""

import tracemalloc

import networkx as nx
import pytest

import certify
from certify.core import minimum_treedepth
from certify.core.minimum_treedepth import Degree, Roots, Separators, proved_bound
from certify.core.minor_model import kuratowski_name
from certify.core.outcome import Budget, Rejection, Undecided
from tests.certify.core import cases_minimum_treedepth as depth
from tests.certify.core import cases_minimum_treewidth as width


def adjacency(graph):
    return {vertex: set(graph[vertex]) for vertex in graph}


def spider(legs):
    """Its feet are one block, which falls apart anew for each knee."""
    graph = nx.empty_graph(2 * legs + 1)
    for foot in range(legs):
        nx.add_path(graph, [foot, legs + foot, 2 * legs])
    feet = list(range(legs))
    blocks = [feet, *([foot, legs + foot] for foot in feet), *([foot] for foot in feet)]
    return adjacency(graph), Separators(list(graph), 1, 2 * legs, blocks, [None] * len(blocks))


def peak_bytes(graph, line):
    tracemalloc.start()
    try:
        assert proved_bound(graph, [line], Budget()) == 1
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_the_memory_for_split_sets_is_bounded(monkeypatch):
    unbounded = peak_bytes(*spider(96))
    monkeypatch.setattr(minimum_treedepth, "MOST_REMEMBERED", 2_000)
    assert peak_bytes(*spider(96)) < unbounded / 2


def test_forgetting_them_hides_no_missing_block(monkeypatch):
    monkeypatch.setattr(minimum_treedepth, "MOST_REMEMBERED", 0)
    graph, line = spider(3)
    fewer = line._replace(blocks=line.blocks[:-1], premises=line.premises[:-1])
    with pytest.raises(Rejection, match="a block is missing"):
        proved_bound(graph, [fewer], Budget())


# A change here changes which certificates a given --limit-work decides.
@pytest.mark.parametrize(
    ("build", "work"), [(depth.triangle, 64), (depth.square, 741), (width.square, 77)]
)
def test_the_least_limit_that_decides(build, work):
    assert certify.check(*build(), limit_work=work).verdict == "valid"
    assert certify.check(*build(), limit_work=work - 1).verdict == "undecided"


@pytest.mark.parametrize(("legs", "work"), [(31, 15_514), (64, 99_736)])
def test_sets_of_several_words_cost_more(legs, work):
    graph, line = spider(legs)
    assert proved_bound(graph, [line], Budget(work=work)) == 1
    with pytest.raises(Undecided):
        proved_bound(graph, [line], Budget(work=work - 1))


def test_facts():
    assert certify.check(*depth.path()).facts == {"depth": 3, "minimum": 3}
    assert certify.check(*width.empty()).facts == {"width": -1, "minimum": -1}


@pytest.mark.parametrize(
    "proof",
    [
        [Separators([0, 1], 1, 0, [[1]], [None])],  # the whole boundary counts without a premise
        [Degree([1], 1), Separators([0, 1], 0, 0, [[1], []], [None, 0])],  # a block may be empty
        [Degree([0], 1), Degree([1], 1), Roots([0, 1], 2, [0, 1])],
    ],
)
def test_lines_with_little_in_them(proof):
    assert proved_bound({0: {1}, 1: {0}}, proof, Budget()) == proof[-1].bound


@pytest.mark.parametrize(
    ("graph", "name"),
    [
        (nx.complete_graph(5), "K5"),
        (nx.complete_bipartite_graph(3, 3), "K3,3"),
        (nx.circular_ladder_graph(3), None),
        (nx.octahedral_graph(), None),
        (nx.cubical_graph(), None),
        (nx.wheel_graph(5), None),
    ],
)
def test_which_patterns_are_not_planar(graph, name):
    report = certify.check(graph, {vertex: [vertex] for vertex in graph}, pattern=graph)
    assert report.facts == ({"found": True, "planar": False} if name else {"found": True})
    assert kuratowski_name(adjacency(graph)) == name
