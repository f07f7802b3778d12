"""What is sent reads back as the same graph."""

import pytest

from certify.core.embedding import Embedding, check_embedding
from certify.formats.graphs.files import parse_named_graph
from certify.formats.text import Binary
from certify.testing.graphs import classes
from certify.testing.graphs.choices import seeded
from certify.testing.graphs.surfaces import triangulation
from certify.testing.harness.cases import Cases
from certify.testing.harness.writers import FORMATS

FROM_ZERO = ("graph6", "sparse6", "lad", "off", "triangles")


def assert_reads_back(graph, name, told=True):
    format = FORMATS[name]
    binary = Binary(f"graph{format.suffix}", format.write(graph, "tw"))
    read = parse_named_graph(binary, name if told else None)
    vertex = [int(each) - (name not in FROM_ZERO) for each in read.names]
    assert sorted(vertex) == list(range(graph.order))
    assert sorted(tuple(sorted((vertex[u], vertex[v]))) for u, v in read.edges) == graph.edges
    if format.carries_embedding:
        embedding = Embedding(read.embedding.rotations, read.embedding.twisted)
        assert check_embedding(graph.adjacency(), embedding).figures() == graph.drawing().figures()


@pytest.mark.parametrize("name", FORMATS)
def test_round_trips(name):
    members = classes.Triangulations if name == "triangles" else classes.BoundedGenus
    cases = Cases(members(min_vertices=0, max_vertices=14), FORMATS[name], "tw")
    graphs = [case.graph for _, case in cases.named(0, 50)]
    assert len(graphs) == 50
    for graph in [*graphs, triangulation(seeded(0), 260)]:
        assert_reads_back(graph, name)


@pytest.mark.parametrize("name", [name for name in FORMATS if not FORMATS[name].carries_embedding])
def test_patterns_are_recognized_without_a_format(name):
    cases = Cases(classes.Forests(min_vertices=0, max_vertices=9), FORMATS[name], "tw", True)
    for _, case in cases.named(0, 100):
        assert_reads_back(case.pattern, name, told=False)
