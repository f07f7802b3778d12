"""A layered-partition through the commands."""

import json
from pathlib import Path

import networkx as nx
import pytest

import certify
from tests.certify.core.cases_layered_partitions import layered
from tests.certify.core.cases_structures import geodesics

OPENING = "a partition into 1 part, of layered width 2, with a tree decomposition of the quotient"


@pytest.fixture
def files(write):
    graph, certificate = layered()
    edges = "\n".join(nx.generate_edgelist(graph, data=False)) + "\n"
    return write("g.edges", edges), write("c.json", json.dumps(certificate))


@pytest.mark.parametrize(
    ("edges", "layers", "ending"),
    [
        ("bac", "011", "; each part is at most 2 vertical paths of one BFS tree"),
        ("ab c", "010", "; each part is at most 2 vertical paths of one BFS forest"),
        ("abc", "010", ""),
    ],
)
def test_the_message(edges, layers, ending):
    report = certify.check(*layered(edges, "bac", layers, [[0]]))
    assert report.message == f"{OPENING} of width 0{ending}"


@pytest.mark.parametrize("name", ["width", "layered-width"])
def test_bounds(run, files, name):
    command = ["certify", "check", *files, "--kind", "layered-partition", "--json", f"--max-{name}"]
    assert run(*command, 2).code == 0
    outcome = run(*command, 1)
    assert (outcome.code, outcome.json["rule"]) == (1, f"bound.{name}")
    run("certify", "check", *files, f"--max-{name}", -1).assert_refused(f"--max-{name} must be")


def test_the_layered_width_bounds_tripods_and_nothing_else(write):
    tripods = write("tripods.txt", "1\n0 -1\n1 -1\n2 -1\n")
    assert certify.check(nx.cycle_graph(3), tripods, max_layered_width=3)
    report = certify.check(nx.cycle_graph(3), tripods, max_layered_width=2)
    assert report.rule == "bound.layered-width"
    with pytest.raises(certify.InputError, match="--max-layered-width applies only"):
        certify.check(*geodesics(), max_layered_width=9)


@pytest.mark.parametrize(
    ("names", "rule", "name"),
    [("abcdez", "unknown", "z"), ("abcdea", "repeated", "a"), ("abcde", "missing", "f")],
)
def test_names_are_matched(names, rule, name):
    graph, certificate = layered()
    report = certify.check(graph, certificate | {"vertices": list(names)})
    assert (report.rule, report.witness) == (f"vertices.{rule}", {"vertices": [name]})


def test_convert_writes_the_quotient(run, files):
    assert run("certify", "convert", *files, "-o", "q.gr", "-o", "q.td", "--names", "n").code == 0
    assert Path("n").read_text() == "1 d\n2 b\n3 a\n4 e\n"
    assert Path("q.gr").read_text() == "p tw 4 4\n1 2\n1 4\n2 3\n2 4\n"
    assert certify.check("q.gr", "q.td", strict=True).facts == {"width": 2}


def test_the_graph_may_list_its_vertices_as_the_certificate_does():
    graph, certificate = layered()
    in_order = nx.empty_graph(certificate["vertices"])
    in_order.add_edges_from(graph.edges)
    assert certify.check(in_order, certificate) == certify.check(graph, certificate)
    in_order.add_edge("a", "d")
    assert certify.check(in_order, certificate).witness == {"vertices": ["a", "d"]}
