"""The solver for treewidth and each of its searches, against brute force and the core."""

from itertools import pairwise
from random import Random

import networkx as nx
import pytest

import certify
from certify.core.minimum_treewidth import Line, check_lower_bound
from certify.core.outcome import Budget, Rejection, Undecided
from certify.core.tree_decomposition import check_tree_decomposition
from certify.exact.optimal_treewidth import blocks, decision, greedy, lower, narrow, refutation
from certify.exact.optimal_treewidth.interval import Interval, tree_of
from certify.exact.optimal_treewidth.minors import Minor
from certify.exact.optimal_treewidth.windows import narrow_windows
from certify.exact.optimal_treewidth.work import TooHard
from tests.brute_force import treewidth
from tests.certify.exact.colored_graphs import Polls
from tests.certify.exact.treewidth_proofs import adjacency, finished, treewidth_certificate
from tests.forgery.edits import EDITS, Case, forge, retype
from tests.graphs import shuffled
from tests.locations import ROOT


def proved(graph, proof):
    lines = [Line(**line) for line in proof["lines"]]
    return check_lower_bound(graph, proof["bound"], proof["branch_sets"], lines, Budget())


def width_of(graph, tree):
    return check_tree_decomposition(graph, *tree).width


def checked(graph, bounds):
    assert proved(graph, bounds.proof()) == bounds.lower
    assert width_of(graph, (bounds.answer["bags"], bounds.answer["parents"])) == bounds.upper
    return bounds.lower, bounds.upper


def solved(named):
    """The treewidth. Each interval on the way must hold, even after the search has gone on."""
    graph = adjacency(named)
    intervals = [checked(graph, bounds) for bounds in list(narrow(graph, Polls(20_000)))]
    for (low, high), (next_low, next_high) in pairwise(intervals):
        assert low <= next_low and next_high <= high and next_high - next_low < high - low
    assert intervals[-1][0] == intervals[-1][1]
    return intervals[-1][0]


def random_graphs(count, sizes):
    random = Random(0)
    for _ in range(count):
        yield nx.gnp_random_graph(random.choice(sizes), random.uniform(0.15, 0.7), random)


def test_all_graphs_of_up_to_7_vertices():
    for named in nx.graph_atlas_g():
        assert solved(named) == (width := treewidth(named))
        if named:  # degrees settle nearly all of them, so lines are asked for too
            graph = adjacency(named)
            assert proved(graph, finished(refutation.refute(Minor(graph), width - 1))()) == width


@pytest.mark.parametrize(
    ("graph", "width"),
    [
        (nx.from_graph6_bytes(b"I~~}vPlr_"), 5),
        (nx.petersen_graph(), 4),
        (nx.dodecahedral_graph(), 6),
        (nx.hypercube_graph(4), 6),
        (nx.paley_graph(17).to_undirected(), 11),
        (nx.grid_2d_graph(6, 7), 6),
        (nx.complete_bipartite_graph(9, 12), 9),
        (nx.disjoint_union(nx.complete_graph(6), nx.pappus_graph()), 6),
        (nx.path_graph(5000), 1),
        (nx.circular_ladder_graph(1000), 4),
    ],
    ids=str,
)
def test_known_widths(graph, width):
    assert solved(graph) == width


def test_random_graphs_get_proofs_that_meet_their_decompositions():
    assert len({solved(graph) for graph in random_graphs(60, range(10, 19))}) > 8


def test_a_kernel_too_large_for_the_exact_search(monkeypatch):
    for module in (decision, lower):
        monkeypatch.setattr(module, "MOST_VERTICES", 40)
    assert solved(nx.disjoint_union_all([nx.pappus_graph()] * 6)) == 6


@pytest.mark.parametrize("shelf", [3, 4096])
def test_the_exact_search_alone_finds_each_width(monkeypatch, shelf):
    monkeypatch.setattr(blocks, "_SHELF", shelf)
    monkeypatch.setattr(decision, "least_fill", lambda graph, *_: greedy.least_degree(graph, -1))
    for named in random_graphs(60, range(8, 15)):
        graph, width = adjacency(named), solved(named)
        steps = finished(decision.decide(Minor(graph), width, Random(0)))
        assert width_of(graph, finished(tree_of(graph, steps))) == width
        minor = finished(decision.decide(Minor(graph), width - 1, Random(0)))
        assert proved(graph, finished(refutation.refute(minor, width - 1))()) == width


def test_windows_alone_lead_from_a_poor_decomposition_to_the_best():
    for named in [*random_graphs(20, range(10, 17)), nx.grid_2d_graph(4, 15)]:
        graph = adjacency(named)
        rest, interval = Minor(graph).graph, Interval(graph)
        steps = [greedy.eliminate(rest, v) for v in Random(0).sample(list(graph), len(graph))]
        interval.offer_tree(finished(tree_of(graph, steps)))
        finished(narrow_windows(graph, interval))
        assert width_of(graph, interval.tree) == solved(named)


def test_no_proof_is_made_for_a_false_bound():
    for named in random_graphs(30, range(5, 11)):
        with pytest.raises(RuntimeError, match="is not"):
            finished(refutation.refute(Minor(adjacency(named)), solved(named)))


def test_the_searches_give_up_before_memory_runs_out(monkeypatch):
    minor = Minor(adjacency(nx.dodecahedral_graph()))
    for module in (blocks, refutation):
        monkeypatch.setattr(module, "_MOST_BYTES", 10**4)
    for search in (decision.decide(minor, 5, Random(0)), refutation.refute(minor, 5)):
        with pytest.raises(TooHard):
            finished(search)


@pytest.mark.parametrize(("rows", "columns"), [(12, 12), (30, 30), (15, 60)])
def test_a_grid_gets_its_best_decomposition_long_before_a_proof(rows, columns):
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(rows, columns))
    graph, seen = adjacency(shuffled(grid, Random(0))), []
    with pytest.raises(Undecided):
        for bounds in narrow(graph, Polls(100)):
            seen.append(bounds)
    low, high = checked(graph, seen[-1])
    assert 4 <= low < high == rows


def test_the_example_grid():
    assert solved(certify.read_graph(ROOT / "examples" / "grid.gr")) == 3


def test_the_first_interval_needs_no_time():
    graph = adjacency(nx.petersen_graph())
    search = narrow(graph, Budget(0))
    assert checked(graph, next(search)) == (1, 9)
    with pytest.raises(Undecided):
        next(search)
    assert graph == adjacency(nx.petersen_graph())


def test_a_proof_is_the_same_each_time_and_has_no_spare_line():
    certificate = treewidth_certificate(nx.pappus_graph())
    assert certificate == treewidth_certificate(nx.pappus_graph())
    lines = certificate["proof"]["lines"]
    assert {case for line in lines for case in line["cases"]} == set(range(len(lines) - 1)) != set()


def test_the_order_of_the_file_does_not_matter_but_each_edge_does(write):
    graph, random = nx.petersen_graph(), Random(0)
    certificate = treewidth_certificate(graph, by_lines=True)
    for _ in range(5):
        edges = [random.sample(edge, 2) for edge in random.sample(list(graph.edges), 15)]
        path = write("graph.edges", "".join(f"{one} {other}\n" for one, other in edges))
        assert certify.check(path, certificate).facts == {"width": 4, "minimum": 4}
    narrower = nx.restricted_view(graph, [], [(0, 1), (2, 3), (5, 8)])
    assert treewidth(narrower) == 3
    report = certify.check(nx.Graph(narrower), certificate)
    assert report.verdict == "invalid" and "does not show that a narrower" in report.message


def test_a_proof_that_is_altered_or_moved_to_another_graph_shows_nothing_false():
    random, accepted, rejected = Random(0), 0, 0
    edits = [edit for edit in EDITS if edit is not retype and "vertex" not in edit.__name__]
    for named in random_graphs(30, [7]):
        proof = treewidth_certificate(named, by_lines=True)["proof"]
        for _ in range(100):
            claim = {**proof, "bound": proof["bound"] + random.randrange(2)}
            case = forge(Case(named, claim), edits, random)
            try:
                bound = proved(adjacency(case.graph), case.answer)
            except Rejection:
                rejected += 1
            except (KeyError, TypeError):  # a field was dropped, which the schema refuses
                continue
            else:
                accepted += 1
                assert bound <= treewidth(case.graph), case
    assert min(accepted, rejected) > 100
