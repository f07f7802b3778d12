from itertools import count
from random import Random

import networkx as nx
import pytest
import z3
from hypothesis import given, settings
from hypothesis import strategies as st

from certify import check
from certify import options as request
from certify.core.outcome import Budget, Undecided
from certify.exact import subgraph_search, z3_subgraph
from certify.exact.matching_bound import most_disjoint_edges
from tests.certify.core.literal_forests_and_copies import has_copy

ATLAS = nx.graph_atlas_g()[:53]  # every graph on at most 5 vertices
EDGE, TRIANGLE = nx.complete_graph(2), nx.complete_graph(3)
DECIDERS = [subgraph_search.find_copy, z3_subgraph.find_copy]
randoms = st.randoms(use_true_random=True)


class Steps(Budget):
    """A limit on the work, which does not depend on the machine."""

    def __init__(self, most):
        super().__init__()
        self.left = count(most, -1)

    def poll(self):
        if next(self.left) <= 0:
            raise Undecided("too many steps")


def plain(graph):
    graph = nx.convert_node_labels_to_integers(graph)
    return {vertex: set(graph[vertex]) for vertex in graph}


def finds(find_copy, host, pattern, budget=None):
    host, pattern = plain(host), plain(pattern)
    images = find_copy(host, pattern, budget or Budget())
    if images is not None:
        assert len(images) == len(host.keys() & images) == len(pattern)
        assert all(images[v] in host[images[u]] for u in pattern for v in pattern[u])
    return images is not None


def absence(host, pattern):
    return {
        "format": 1,
        "kind": "subgraph-embedding",
        "vertices": list(map(str, host)),
        "pattern": {"vertices": list(map(str, pattern)), "edges": list(map(list, pattern.edges))},
        "mapping": None,
    }


def copies(number, graph):
    return nx.disjoint_union_all([graph] * number)


def with_hubs(number, graph):
    return nx.full_join(nx.empty_graph(number), graph, rename=("hub", ""))


def random_graph(size, random):
    return nx.gnp_random_graph(size, random.uniform(0.1, 0.9), seed=random)


@pytest.mark.parametrize(("find_copy", "graphs"), [(DECIDERS[0], ATLAS), (DECIDERS[1], ATLAS[:19])])
def test_all_small_pairs(find_copy, graphs):
    for host in graphs:
        for pattern in graphs:
            assert finds(find_copy, host, pattern) == has_copy(host, pattern)


@settings(max_examples=60)
@given(st.integers(4, 7), st.integers(3, 6), randoms)
def test_both_deciders_agree_with_brute_force(host_size, pattern_size, random):
    host, pattern = random_graph(host_size, random), random_graph(pattern_size, random)
    found = has_copy(host, pattern)
    for decider, name in (("auto", "search"), ("z3", "z3")):
        report = check(host, absence(host, pattern), decider=decider)
        assert (report.verdict, report.decider) == ("invalid" if found else "valid", name)
        if found:
            image = dict(zip(report.witness["pattern"], report.witness["vertices"], strict=True))
            assert all(int(image[str(u)]) in host[int(image[str(v)])] for u, v in pattern.edges)


@settings(max_examples=200)
@given(st.integers(2, 12), st.sampled_from([20, 2_000_000]), randoms)
def test_a_planted_copy_is_found_however_little_is_remembered(size, memory, random):
    host = nx.gnp_random_graph(size, random.uniform(0.1, 0.5), seed=random)
    for twin in range(size, size + random.randrange(4)):
        host.add_edges_from([(twin, neighbor) for neighbor in host[0]])
    pattern = nx.empty_graph(random.sample(list(host), min(len(host), random.randint(2, 8))))
    pattern.add_edges_from(e for e in host.subgraph(pattern).edges if random.random() < 0.8)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(subgraph_search, "_MEMORY", memory)
        assert finds(subgraph_search.find_copy, host, pattern)


def test_the_bound_on_disjoint_edges_is_exact():
    random = Random(0)
    for _ in range(300):
        size = random.randrange(1, 40)
        graph = nx.gnm_random_graph(size, random.randrange(2 * size), seed=random)
        assert most_disjoint_edges(plain(graph), Budget()) == len(nx.max_weight_matching(graph))


@pytest.mark.parametrize(
    ("host", "pattern"),
    [
        (nx.wheel_graph(1000), nx.complete_graph(4)),
        (nx.wheel_graph(1000), nx.complete_bipartite_graph(2, 4)),
        (nx.wheel_graph(1000), copies(2, TRIANGLE)),
        (nx.complete_bipartite_graph(2, 1000), nx.cycle_graph(5)),
        (nx.complete_bipartite_graph(2, 1000), nx.path_graph(6)),
        (with_hubs(2, nx.cycle_graph(1000)), nx.complete_bipartite_graph(3, 3)),
        (with_hubs(1, copies(500, EDGE)), nx.path_graph(6)),
        (copies(300, TRIANGLE), copies(301, EDGE)),
        (with_hubs(3, copies(300, TRIANGLE)), copies(304, EDGE)),
        (nx.path_graph(1000), nx.empty_graph(1001)),
        (nx.path_graph(1000), nx.disjoint_union(EDGE, nx.empty_graph(999))),
    ],
)
def test_hubs_and_disconnected_patterns_take_few_steps(host, pattern):
    assert not finds(subgraph_search.find_copy, host, pattern, Steps(150 * len(host)))


def test_a_pattern_may_be_longer_than_the_call_stack():
    assert finds(subgraph_search.find_copy, nx.cycle_graph(1200), nx.path_graph(1100))


def test_the_search_polls_the_budget():
    host = nx.complete_multipartite_graph(*[3] * 9)
    with pytest.raises(Undecided):
        finds(subgraph_search.find_copy, host, nx.complete_graph(10), Steps(1000))


@pytest.mark.parametrize("decider", ["auto", "z3"])
def test_without_a_timeout_there_is_a_default(monkeypatch, decider):
    monkeypatch.setattr(request, "DEFAULT_DECIDER_SECONDS", 0)
    host = nx.cycle_graph(4)
    assert check(host, absence(host, TRIANGLE), decider=decider).verdict == "undecided"
    assert check(host, absence(host, TRIANGLE), decider=decider, timeout=1000).verdict == "valid"


def test_z3_giving_up_is_undecided(monkeypatch):
    monkeypatch.setattr(z3.Solver, "check", lambda _: z3.unknown)
    host = nx.cycle_graph(4)
    assert check(host, absence(host, TRIANGLE), decider="z3").verdict == "undecided"


def test_a_copy_that_the_core_does_not_confirm_is_no_verdict(monkeypatch):
    monkeypatch.setattr(subgraph_search, "find_copy", lambda *_: [0, 1, 2])
    host = nx.cycle_graph(4)
    with pytest.raises(RuntimeError, match="no copy"):
        check(host, absence(host, TRIANGLE))
