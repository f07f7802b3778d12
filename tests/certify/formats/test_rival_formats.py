"""Files that could pass for edge lists."""

import pytest

from certify import InputError
from certify.formats.graphs.files import read_named_graph

SQUARE = "4 4\n2 4\n1 3\n2 4\n1 3\n"  # as an edge list, it has two edges


@pytest.mark.parametrize("name", ["g", "g.txt", "g.graph"])
def test_an_edge_list_that_is_metis_of_another_graph(write, name):
    with pytest.raises(InputError, match="--format edges or --format metis"):
        read_named_graph(write(name, SQUARE))


@pytest.mark.parametrize(
    ("name", "format", "edges"),
    [("g.metis", None, 4), ("g", "metis", 4), ("g.edges", None, 2), ("g", "edges", 2)],
)
def test_the_ending_or_the_option_decides(write, name, format, edges):
    assert len(read_named_graph(write(name, SQUARE), format).edges) == edges


@pytest.mark.parametrize("format", [None, "triangles"])
def test_triangles_carry_an_embedding(write, format):
    graph = read_named_graph(write("g", "4\n0 1 3\n1 2 3\n2 0 3\n0 2 1\n"), format)
    assert (graph.names, len(graph.edges)) == (list("0123"), 6)
    assert graph.embedding is not None
