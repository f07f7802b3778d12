from random import Random

import networkx as nx
import pytest

import reference
from reference import Embedding, MinorStructure, NearEmbedding
from tests.reference.checks import measured
from tests.structures import WAGNER, clique_sum, closed_tube


def grid_with_apex():
    graph = nx.grid_2d_graph(8, 8)
    nx.add_star(graph, ["apex", *graph])
    return graph


def three_tori():
    """A connected sum, glued along two separating triangles."""
    faces = []
    for copy in range(3):
        rest = closed_tube(9, 9).faces()
        left, right = rest.pop(len(rest) // 2), rest.pop(0)
        name = {v: ("seam", copy, at) for at, v in enumerate(left)}
        name |= {v: ("seam", copy + 1, at) for at, v in enumerate(right)}
        faces += [[name.get(v, (copy, v)) for v in face] for face in rest]
    return nx.Graph(edge for face in faces for edge in nx.utils.pairwise(face, cyclic=True))


@pytest.mark.parametrize(
    ("graph", "kind", "expected"),
    [
        (nx.empty_graph(0), type(None), {}),
        (nx.grid_2d_graph(5, 5), type(None), {}),
        (nx.complete_graph(5), Embedding, {"euler_genus": 1}),
        (closed_tube(12, 12).to_graph(), Embedding, {"euler_genus": 2}),
        (grid_with_apex(), NearEmbedding, {"apices": 1, "euler_genus": 0}),
        (nx.complete_graph(15), NearEmbedding, {"apices": 11}),
        (three_tori(), MinorStructure, {"euler_genus": 2, "adhesion": 3}),
        (
            clique_sum(400, Random(0), special=WAGNER, order=3),
            MinorStructure,
            {"apices": 1, "euler_genus": 0, "adhesion": 3},
        ),
    ],
    ids=["empty", "grid", "K5", "torus", "apex", "K15", "tori", "clique sum"],
)
def test_the_structure_that_is_chosen(graph, kind, expected):
    coloring = reference.color_graph(graph, 2)
    assert isinstance(coloring.structure, kind)
    assert measured(graph, coloring).items() >= expected.items()


@pytest.mark.parametrize("seed", range(4))
def test_graphs_of_no_structure_are_still_certified(seed):
    graph = nx.MultiGraph(nx.gnm_random_graph(60, 100 * (seed + 1), seed=seed))
    graph.add_edges_from([(0, 0), *graph.edges()])
    assert measured(graph, reference.color_graph(graph, 2, seed=seed))["p"] == 2


def test_something_that_is_no_structure():
    with pytest.raises(reference.InputError, match="no theorem takes a dict"):
        reference.color_graph(nx.path_graph(2), 2, {})
