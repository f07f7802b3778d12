"""Partitions into geodesics without witnesses."""

from itertools import pairwise

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from networkx.algorithms.approximation import treewidth_min_degree

import certify
from tests.brute_force import is_geodesic
from tests.graphs import planar_graphs

HEXAGON = "p tw 6 6\n1 2\n2 3\n3 4\n4 5\n5 6\n6 1\n"


@settings(max_examples=400)
@given(planar_graphs(30), st.integers(1, 6), st.randoms(use_true_random=True))
def test_random_partitions_into_paths(graph, longest, random):
    free, paths = list(graph), []
    while free:
        paths.append([free.pop()])
        while len(paths[-1]) < longest and (
            onward := [v for v in graph[paths[-1][-1]] if v in free]
        ):
            paths[-1].append(random.choice(onward))
            free.remove(paths[-1][-1])
    report = certify.check(graph, paths)
    assert bool(report) == all(is_geodesic(graph, path) for path in paths)
    if not report:
        part, shorter = report.witness["part"], report.witness["vertices"]
        assert is_geodesic(nx.relabel_nodes(graph, str), shorter)
        assert (shorter[0], shorter[-1]) == (part[0], part[-1])
        assert len(shorter) < len(part)


@pytest.mark.parametrize(
    ("paths", "rule", "line"),
    [
        ("1 2 3 4\n5 6\n", None, None),
        ("6\n\n1 2 3 4 5\n", "geodesic.shortest", 3),
        ("4 5 6\n1 3 2\n", "geodesic.path", 2),
        ("1 2 3\n3 4 5 6\n", "parts.disjoint", 2),
        ("1 2 3\n4 5\n", "parts.cover", None),
    ],
)
def test_files_of_paths(run, write, paths, rule, line):
    result = run("certify", "check", write("g.gr", HEXAGON), write("p.txt", paths), "--json").json
    assert (result["kind"], result.get("rule")) == ("geodesic-partition", rule)
    assert (f"p.txt: line {line}: " in result["message"]) == (line is not None)


def test_the_width_of_the_quotient(run, write):
    command = ["certify", "check", write("g.gr", HEXAGON), write("p.txt", "1 2 3\n4\n5 6\n")]
    options = ["--json", "--decomposition", write("q.td", "s td 1 3 3\nb 1 1 2 3\n")]
    assert run(*command, *options).json["facts"]["width"] == 2
    assert run(*command, *options, "--max-width", 1).json["rule"] == "bound.width"
    run(*command, "--max-width", 8).assert_refused("needs a --decomposition")

    write("q.td", "s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n")
    result = run(*command, *options).json
    assert result["rule"] == "tree-decomposition.edge-covered"
    assert sorted(result["witness"]["vertices"]) == ["1", "5"]
    write("q.td", "s td 1 6 6\nb 1 1 2 3 4 5 6\n")
    run(*command, *options[1:]).assert_refused("q.td", "the partition has 3")


def test_a_decomposition_of_the_quotient_from_python():
    graph = nx.grid_2d_graph(4, 5)
    rows = [[(row, column) for column in range(5)] for row in range(4)]
    tree = treewidth_min_degree(nx.Graph(pairwise(range(4))))
    assert certify.check(graph, rows, decomposition=tree, max_width=1).facts["width"] == 1
    assert not certify.check(graph, [rows[1], rows[0], *rows[2:]], decomposition=tree)


def test_parts_must_have_an_order_and_an_empty_list_covers_nothing():
    with pytest.raises(certify.InputError, match="in order"):
        certify.check(nx.path_graph(2), [{0, 1}])
    assert certify.check(nx.path_graph(2), []).rule == "parts.cover"
    assert certify.check(nx.path_graph(2), [[0, 1], []]).rule == "parts.nonempty"
