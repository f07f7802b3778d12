import json

import networkx as nx
import pytest

import reference
from certify import InputError, check

PETERSEN, K5 = nx.petersen_graph(), nx.complete_graph("abcde")
SPOKES = {name: [at, at + 5] for at, name in enumerate(K5)}
NOT_PLANAR = {"found": True, "planar": False}


@pytest.mark.parametrize("container", [list, set, tuple, frozenset])
def test_a_dict_of_branch_sets(container):
    sets = {name: container(members) for name, members in SPOKES.items()}
    report = check(PETERSEN, sets, pattern=K5)
    assert (report.kind, report.facts) == ("minor-model", NOT_PLANAR)
    assert check(PETERSEN, sets | {"a": container([0])}, pattern=K5).rule == "minor-model.edges"


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (json.dumps(SPOKES), None),
        (str(SPOKES), None),
        (json.dumps(list(SPOKES.values())), "minor-model"),
        ("".join(f"{name}: {a} {b}\n" for name, (a, b) in SPOKES.items()), "minor-model"),
    ],
)
def test_a_file_of_branch_sets(write, content, kind):
    assert check(PETERSEN, write("a", content), pattern=K5, kind=kind).facts == NOT_PLANAR
    with pytest.raises(InputError, match="need --pattern"):
        check(PETERSEN, write("a", content), kind="minor-model")


def test_a_mapping_into_a_grid_is_no_model(write):
    grid, edge = nx.grid_2d_graph(2, 2), nx.path_graph("xy")
    for answer in ({"x": (0, 0), "y": (0, 1)}, write("a", '{"x": [0, 0], "y": [0, 1]}')):
        assert check(grid, answer, pattern=edge).kind == "subgraph-embedding"
    assert check(grid, {"x": [(0, 0)], "y": [(0, 1)]}, pattern=edge).kind == "minor-model"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('{"a": [0, 5]}', "without a branch set for vertex 'b'"),
        (json.dumps(SPOKES | {"a": [0, 10]}), "has no vertex '10'"),
        (json.dumps(SPOKES | {"a": 0}), "expected a list of vertices"),
        ("[[0, 5]]", "expected a list for each vertex"),
    ],
)
def test_unreadable_branch_sets(write, content, cause):
    with pytest.raises(InputError, match=cause):
        check(PETERSEN, write("a", content), pattern=K5, kind="minor-model")


def test_only_kuratowskis_graphs_say_not_planar():
    for pattern in nx.graph_atlas_g()[1:209]:  # up to 6 vertices
        facts = check(pattern, {v: [v] for v in pattern}, pattern=pattern).facts
        others = [K5, nx.complete_bipartite_graph(3, 3)]
        assert ("planar" in facts) == any(nx.is_isomorphic(pattern, each) for each in others)


@pytest.mark.parametrize(
    "graph", [PETERSEN, K5, nx.complete_graph(7), nx.grid_2d_graph(4, 4, periodic=True)]
)
def test_the_counterexample_of_networkx(graph, write):
    pair = nx.check_planarity(graph, counterexample=True)
    assert check(graph, pair).facts == check(graph, pair[1]).facts == NOT_PLANAR
    edges = write("a.edges", "".join(f"{one}\t{other}\n" for one, other in pair[1].edges))
    assert check(graph, edges, kind="minor-model").facts == NOT_PLANAR

    edge = next(iter(pair[1].edges))
    assert check(nx.restricted_view(graph, [], [edge]), pair[1]).rule == "minor-model.subgraph"
    less = nx.restricted_view(pair[1], [], [edge])
    assert check(graph, less).rule == "minor-model.subdivision"


def test_what_is_no_subdivision():
    for subgraph in (nx.circular_ladder_graph(3), nx.Graph(), nx.cycle_graph(6), PETERSEN):
        assert check(nx.complete_graph(10), subgraph, kind="minor-model").verdict == "invalid"
    extra = nx.union(K5, nx.cycle_graph(3))
    assert check(extra, extra).rule == "minor-model.subdivision"
    assert check(K5, K5, pattern=nx.complete_graph(5))
    assert not check(K5, K5, pattern=nx.complete_bipartite_graph(3, 3))


def test_k5_and_k33_are_known_under_any_names():
    written = reference.certificate(PETERSEN, reference.MinorModel(K5, SPOKES))
    assert check(PETERSEN, written, pattern=nx.complete_graph(5))
    for other in (nx.complete_bipartite_graph(3, 3), nx.complete_graph(6)):
        assert check(PETERSEN, written, pattern=other).rule == "subgraph-embedding.pattern"
