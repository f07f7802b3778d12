"""Whether two embeddings are one surface, against all switchings and against their faces."""

import random
from collections import Counter
from itertools import permutations, product

import networkx as nx
import pytest

from certify.core.embedding import Embedding, check_embedding, check_same_surface
from certify.core.outcome import Rejection

SMALL = [graph for graph in nx.graph_atlas_g() if len(graph) <= 4]


def fault(graph, given, wanted):
    plain = {vertex: set(graph[vertex]) for vertex in graph}
    check_embedding(plain, given)
    check_embedding(plain, wanted)
    try:
        check_same_surface(plain, given, wanted)
    except Rejection as rejection:
        assert rejection.rule == "cut-graph.surface"
        return rejection
    return None


def subsets(items):
    for chosen in product([False, True], repeat=len(items)):
        yield [item for item, taken in zip(items, chosen, strict=True) if taken]


def shifts(cycle):
    return [(*cycle[start:], *cycle[:start]) for start in range(len(cycle))] or [()]


def spelling(embedding):
    rotations = tuple(min(shifts(around)) for around in embedding.rotations)
    return rotations, frozenset(map(frozenset, embedding.twisted))


def switched(graph, embedding, vertices):
    rotations = [row[::-1] if v in vertices else row for v, row in enumerate(embedding.rotations)]
    flipped = set(map(frozenset, nx.edge_boundary(graph, vertices)))
    return Embedding(rotations, list(map(list, spelling(embedding)[1] ^ flipped)))


def switchings(graph, embedding):
    return {spelling(switched(graph, embedding, each)) for each in subsets(list(graph))}


def faces(graph, embedding):
    """The closed walks beside the edges, each way round and from each start."""
    twisted, walks = spelling(embedding)[1], Counter()
    for (one, other), sense in product(graph.to_directed().edges, [1, -1]):
        walk, state = [], (one, other, sense)
        while not walk or state != (one, other, sense):
            before, vertex, turn = state
            walk.append(before)
            turn *= -1 if {before, vertex} in twisted else 1
            around = embedding.rotations[vertex]
            state = vertex, around[(around.index(before) + turn) % len(around)], turn
        walks[tuple(walk)] += 1
    return walks


def embeddings(graph):
    orders = [{min(shifts(order)) for order in permutations(graph[v])} for v in graph]
    return [Embedding(*each) for each in product(product(*orders), subsets(list(graph.edges)))]


def random_embedding(graph, rng):
    rotations = [rng.sample(list(graph[v]), len(graph[v])) for v in graph]
    return Embedding(rotations, [edge for edge in graph.edges if rng.random() < 0.3])


def altered(graph, embedding, rng):
    """With up to two changes: a twist flipped, or a rotation reversed or shuffled."""
    rotations, twisted = list(embedding.rotations), spelling(embedding)[1]
    for _ in range(rng.randrange(3)):
        vertex, change = rng.choice(list(graph)), rng.randrange(3)
        around = rotations[vertex]
        if change == 0 and around:
            twisted ^= {frozenset([vertex, rng.choice(around)])}
        else:
            rotations[vertex] = around[::-1] if change == 1 else rng.sample(around, len(around))
    return Embedding([rng.choice(shifts(row)) for row in rotations], list(map(list, twisted)))


@pytest.mark.parametrize("graph", SMALL, ids=lambda graph: graph.name)
def test_every_embedding_of_a_small_graph(graph):
    every = [(each, faces(graph, each)) for each in embeddings(graph)]
    for wanted, its_faces in random.Random(0).sample(every, min(len(every), 6)):
        same = switchings(graph, wanted)
        for given, other_faces in every:
            accepted = fault(graph, given, wanted) is None
            assert accepted == (spelling(given) in same) == (other_faces == its_faces)


def test_nearly_equal_embeddings_with_several_components_and_low_degrees():
    rng, outcomes = random.Random(1), Counter()
    for _ in range(400):
        sizes = rng.choice([[7], [4, 4], [5, 2], [4, 3, 1]])
        graph = nx.disjoint_union_all(nx.gnp_random_graph(n, 3 / (n + 1), rng) for n in sizes)
        wanted = random_embedding(graph, rng)
        vertices = [vertex for vertex in graph if rng.random() < 0.5]
        given = altered(graph, switched(graph, wanted, vertices), rng)
        rejection = fault(graph, given, wanted)
        assert (rejection is None) == (spelling(given) in switchings(graph, wanted))
        assert (rejection is None) == (faces(graph, given) == faces(graph, wanted))
        outcomes[rejection and rejection.reason] += 1
    assert len(outcomes) == 4


@pytest.mark.parametrize(
    ("rotations", "twisted", "reason", "vertices"),
    [
        ({}, [[1, 2]], "a cycle through an edge is one-sided in just one of them", [1, 2]),
        ({0: [1, 3, 2, 4]}, [], "the rotations of a vertex differ", [0]),
        (
            {4: [6, 5, 0]},
            [],
            "no switching makes the rotations of two vertices agree at once",
            [0, 4],
        ),
    ],
)
def test_what_a_rejection_names(rotations, twisted, reason, vertices):
    plane = {0: [1, 2, 3, 4], 1: [0, 2], 2: [0, 1], 3: [0], 4: [0, 5, 6], 5: [4], 6: [4]}
    given = Embedding(list((plane | rotations).values()), twisted)
    rejection = fault(nx.Graph(plane), given, Embedding(list(plane.values()), []))
    assert rejection.reason == f"the certificate's surface is not the graph's: {reason}"
    assert rejection.vertices == vertices


def test_one_component_may_be_mirrored_alone():
    stars = nx.disjoint_union(nx.star_graph(3), nx.star_graph(3))
    wanted = Embedding([list(stars[vertex]) for vertex in stars], [])
    assert fault(stars, switched(stars, wanted, range(4)), wanted) is None
