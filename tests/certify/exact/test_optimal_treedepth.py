"""The solver for treedepth. Every bound that it gives goes through the checker."""

import json
from itertools import count, pairwise
from random import Random

import networkx as nx
import pytest

import certify
from certify.core.outcome import Budget, Rejection, Undecided
from certify.exact.optimal_treedepth import narrow, search, sweep
from certify.exact.optimal_treedepth.dissection import Dissector
from tests.brute_force import treedepth
from tests.certify.core.literal_minimum_treedepth import depth_of
from tests.graphs import shuffled
from tests.shallowest import adjacency, certificate_of, checked_bound, shallowest

KNOWN = {
    "Petersen": (nx.petersen_graph(), 6),
    "dodecahedron": (nx.dodecahedral_graph(), 9),
    "karate": (nx.karate_club_graph(), 8),
    "Johnson J(8,2)": (nx.line_graph(nx.complete_graph(8)), 21),
    "K(9,40)": (nx.complete_bipartite_graph(9, 40), 10),
    "cycle of 64": (nx.cycle_graph(64), 7),
    "cycle of 65": (nx.cycle_graph(65), 8),
    "wheel": (nx.wheel_graph(34), 8),
    "long path": (nx.path_graph(4096), 13),
    "clique": (nx.complete_graph(60), 60),
    "many components": (nx.disjoint_union_all([nx.cycle_graph(3 + i % 7) for i in range(150)]), 5),
}
GRID = nx.grid_2d_graph(5, 5)


class Countdown(Budget):
    def __init__(self, polls, stop):
        super().__init__()
        self.polls, self.stop = polls, stop

    def poll(self):
        self.polls -= 1
        if self.polls < 0:
            raise self.stop


def minimum(graph):
    report = certify.check(nx.relabel_nodes(graph, str), shallowest(graph))
    assert report, report
    return report.facts["minimum"]


def assert_holds(graph, bounds):
    certificate = certificate_of(graph, bounds)
    assert checked_bound(graph, certificate) == bounds.lower
    del certificate["proof"]
    report = certify.check(nx.relabel_nodes(graph, str), certificate | {"kind": "treedepth-forest"})
    assert report.facts == {"depth": bounds.upper, "omitted": 0}


def test_all_graphs_of_up_to_seven_vertices():
    for graph in nx.graph_atlas_g():
        assert minimum(graph) == treedepth(graph), graph.edges


@pytest.mark.parametrize("rule", ["separators", "roots"])
def test_the_search_needs_no_help_from_the_heuristic(monkeypatch, rule):
    def no_help(self):
        self.work += 10**9
        return self._forest

    monkeypatch.setattr(Dissector, "next_forest", no_help)
    if rule == "roots":
        monkeypatch.setattr(search, "_BLOCK_GROWTH", 0)
    used = set()
    for seed in range(25):
        graph = nx.gnp_random_graph(10, 0.2 + seed / 40, seed)
        assert minimum(graph) == treedepth(graph), graph.edges
        used |= {line["rule"] for line in shallowest(graph)["proof"]}
    assert used == {"degree", "roots", rule}


@pytest.mark.parametrize("name", KNOWN)
def test_known_depths(name):
    graph, depth = KNOWN[name]
    assert minimum(graph) == depth


def test_each_result_is_checked_and_better_than_the_last():
    graph = shuffled(nx.convert_node_labels_to_integers(GRID), Random(1))
    results = list(narrow(adjacency(graph), Budget()))
    assert len(results) > 2
    for bounds in results:
        assert_holds(graph, bounds)
    for old, new in pairwise(results):
        assert old.lower <= new.lower <= new.upper <= old.upper
        assert new.upper - new.lower < old.upper - old.lower
    assert results[-1].lower == results[-1].upper


@pytest.mark.parametrize("stop", [Undecided, KeyboardInterrupt])
def test_a_result_outlasts_an_interruption_at_any_time(stop):
    for power in count():
        results = []
        try:
            results.extend(narrow(adjacency(GRID), Countdown(3**power - 1, stop)))
        except stop:
            assert_holds(GRID, results[-1])
        else:
            break
    assert power > 5


@pytest.mark.parametrize(
    ("module", "limit", "words"),
    [(search, "_MOST_BYTES", "its limit on memory"), (sweep, "_LARGEST_SIZE", "its limit is 5")],
)
def test_a_search_that_outgrows_its_limits_is_undecided(monkeypatch, module, limit, words):
    monkeypatch.setattr(module, limit, 5)
    results = []
    with pytest.raises(Undecided, match=words):
        results.extend(narrow(adjacency(nx.petersen_graph()), Budget()))
    assert_holds(nx.petersen_graph(), results[-1])
    assert results[-1].lower < results[-1].upper == 6


def test_the_proof_has_no_spare_line_and_is_the_same_each_time():
    certificate = shallowest(GRID)
    cited = {premise for line in certificate["proof"] for premise in line.get("premises", ())}
    assert cited - {None} == set(range(len(certificate["proof"]) - 1))
    assert certificate == shallowest(GRID)


def test_a_certificate_survives_a_reordered_graph_file(write):
    graph, random = nx.petersen_graph(), Random(0)
    answer = write("proof.json", json.dumps(shallowest(graph)))
    for _ in range(5):
        edges = [random.sample(edge, 2) for edge in random.sample(list(graph.edges), 15)]
        file = write("graph.edges", "".join(f"{u} {v}\n" for u, v in edges))
        assert certify.check(file, answer).facts == {"depth": 6, "minimum": 6}


def test_a_proof_for_another_graph_passes_only_if_it_is_true_there():
    graph = nx.gnp_random_graph(9, 0.5, 3)
    certificate, refused = shallowest(graph), 0
    for edge in graph.edges:
        other = nx.restricted_view(graph, [], [edge]).copy()
        if treedepth(other) < depth_of(certificate["parents"]):
            report = certify.check(other, certificate)
            assert report.verdict == "invalid"
            assert report.message.endswith("does not show that a shallower forest exists.")
            refused += 1
    assert refused


def test_a_fault_of_the_forest_is_not_blamed_on_the_proof():
    graph = nx.path_graph(3)
    report = certify.check(graph, shallowest(graph) | {"parents": [None] * 3})
    assert report.rule == "treedepth-forest.edges"
    assert "proof" not in report.message


def places(value):
    """Each list or object inside, with each of its keys."""
    for key in range(len(value)) if isinstance(value, list) else value:
        yield value, key
        if isinstance(value[key], list | dict):
            yield from places(value[key])


def test_a_mutant_that_passes_states_a_true_bound():
    random, passed, rules = Random(0), 0, set()
    for seed in range(12):
        graph = nx.gnp_random_graph(8, 0.3 + seed / 25, seed)
        honest = json.dumps(shallowest(graph))
        graph.remove_edges_from(random.sample(list(graph.edges), seed % 3))
        depth = treedepth(graph)
        for _ in range(100):
            mutant = json.loads(honest)
            mutant["proof"][-1]["bound"] += random.random() < 0.3
            holder, key = random.choice(list(places(mutant["proof"])))
            if isinstance(holder[key], int) and random.random() < 0.7:
                holder[key] += random.choice([-2, -1, 1, 2, 10**30])
            elif isinstance(holder, list):
                del holder[key]
            try:
                assert checked_bound(graph, mutant) <= depth, mutant
                passed += 1
            except certify.InputError:  # an excuse that is too short
                pass
            except Rejection as rejection:
                rules.add(rejection.rule)
    assert passed > 50
    assert len(rules) >= 11
