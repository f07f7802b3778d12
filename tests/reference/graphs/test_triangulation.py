import networkx as nx
from hypothesis import given

from reference.graphs.planar_embedding import face_walks, planar_rotation
from reference.graphs.triangulation import triangulate
from tests.graphs import planar_graphs


@given(planar_graphs())
def test_faces_obey_eulers_formula(graph):
    nontrivial = sum(len(found) > 1 for found in nx.connected_components(graph))
    vertices = len(graph) - nx.number_of_isolates(graph)
    faces = len(list(face_walks(planar_rotation(graph))))
    assert vertices - graph.number_of_edges() + faces == 2 * nontrivial


@given(planar_graphs())
def test_each_component_becomes_a_simple_triangulation_that_extends_the_embedding(graph):
    graph = nx.convert_node_labels_to_integers(graph)
    rotation = planar_rotation(graph)
    third = triangulate(rotation)
    for component in nx.connected_components(graph):
        if len(component) < 3:
            continue
        assert sum(len(third[vertex]) for vertex in component) == 2 * (3 * len(component) - 6)
        for a in component:
            for b, c in third[a].items():
                assert len({a, b, c}) == 3
                assert (third[b][c], third[c][a]) == (a, b)
            around = [rotation[a][0]]
            while (following := third[around[-1]][a]) != around[0]:
                around.append(following)
            assert len(around) == len(third[a])
            assert [other for other in around if other in graph[a]] == rotation[a]
