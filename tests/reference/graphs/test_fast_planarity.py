import sys

import networkx as nx
import pytest

import certify
import reference
from reference.graphs import planar_embedding
from reference.graphs.planar_embedding import is_planar
from tests.locations import EXAMPLES


def test_it_agrees_with_networkx():
    graphs = [*nx.graph_atlas_g(), nx.MultiGraph([(0, 0), (0, 1), (0, 1), (1, 2)])]
    expected = list(map(nx.is_planar, graphs))
    with reference.fast_planarity():
        assert list(map(is_planar, graphs)) == expected
        for graph, planar in zip(graphs, expected, strict=True):
            if planar:
                written = reference.certificate(graph, reference.embed(graph))
                assert certify.check(graph, written, max_genus=0)


@pytest.mark.parametrize(
    "command",
    [
        ["color", "-p", 2],
        ["color", "-p", 2, "--method", "product"],
        ["partition"],
        ["partition", "--method", "tripods"],
        ["embed"],
        ["cut-graph"],
        ["decompose"],
    ],
)
def test_it_is_used_just_when_asked(run, monkeypatch, command):
    graph = EXAMPLES / "grid.gr"
    with monkeypatch.context() as patch:
        patch.setattr(nx, "check_planarity", None)
        patch.setattr(nx, "is_planar", None)
        assert run("centered", *command, graph, "--fast", "-o", "c.json").code == 0
    assert run("certify", "check", graph, "c.json").code == 0
    monkeypatch.setattr(planar_embedding, "_compiled_rotation", None)
    assert run("centered", *command, graph, "-o", "c.json").code == 0


def test_a_wrong_embedding_gives_no_certificate(run, monkeypatch):
    monkeypatch.setattr(
        planar_embedding, "_compiled_rotation", lambda each: list(map(sorted, each))
    )
    options = ["--method", "tripods", "--fast", "-o", "c.json"]
    outcome = run("centered", "partition", EXAMPLES / "grid.gr", *options)
    assert outcome.code == 4
    assert "not plane" in outcome.err


def test_without_the_package(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "planarity", None)
    outcome = run("centered", "color", EXAMPLES / "grid.gr", "-p", 2, "--fast")
    outcome.assert_refused('pip install ".[fast]"')
