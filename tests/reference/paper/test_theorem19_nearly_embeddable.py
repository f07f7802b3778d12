from dataclasses import replace
from random import Random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reference
from reference import Embedding, NearEmbedding, TreeDecomposition, Vortex
from reference.paper.lemma20_gluing import glue_vortex
from reference.paper.theorem19_nearly_embeddable import with_rims
from tests.brute_force import is_tree_decomposition
from tests.reference.checks import (
    assert_certified,
    is_centered_by_color_sets,
    measured,
    near_parameters,
)
from tests.structures import closed_tube, disguised, nearly_embedded_graphs, with_vortices


def checked_coloring(graph, p, near):
    parameters = near_parameters(measured(graph, near))
    assert parameters == {
        "apices": len(near.apices),
        "vortices": len(near.vortices),
        "vortex_width": near.vortex_width,
        "euler_genus": near.embedding.euler_genus,
    }
    coloring = reference.color_nearly_embeddable(graph, p, near)
    bound = reference.nearly_embeddable_bound(p, **parameters)
    assert near_parameters(assert_certified(graph, coloring, bound).facts) == parameters
    return coloring


def steps(graph, coloring, rule):
    derivation = reference.certificate(graph, coloring)["derivation"]
    return [step for step in derivation if step["rule"] == rule]


@settings(max_examples=300)
@given(nearly_embedded_graphs(), st.integers(1, 5))
def test_any_near_embedding(case, p):
    graph, near = case
    coloring = checked_coloring(graph, p, near)
    # The bound's constants are far from tight, so the claims behind them are tested one by one.
    q, w, gamma = len(near.vortices), near.vortex_width, near.embedding.euler_genus
    for step in steps(graph, coloring, "partition"):
        assert max(map(len, step["parts"])) <= 8 * (max(p, 4 * q) + q) + 3
        if cut := step.get("surface", {}).get("cut_graph"):
            assert len(cut["parts"]) <= 2 * gamma
    for step in steps(graph, coloring, "skeleton"):
        assert max(map(len, step["bags"])) <= (9 + 2 * gamma) * (6 * q + 1) * (w + 2)


@pytest.mark.parametrize("seed", range(12))
def test_genus_apices_and_vortices_at_once_over_many_windows(seed):
    random = Random(seed)
    surface = disguised(closed_tube(160, 3, klein=seed % 2), random)
    graph, near = with_vortices(surface, random, vortex_count=3, apex_count=2, width=3)
    assert (len(near.vortices), near.embedding.euler_genus) == (3, 2)
    coloring = checked_coloring(graph, 1 + seed % 3, near)
    assert max(len(step["windows"]) for step in steps(graph, coloring, "layering")) >= 6


def deep_vortex(first):
    """A path with a vortex in the layers `first` to `first + 2`, the only way to the far end."""
    graph = nx.path_graph(30)
    boundary = [first + 1, first, first + 2]
    vortex = Vortex(boundary, [boundary] * 3)
    return graph, reference.near_embed(graph, [], [vortex])


@pytest.mark.parametrize(
    ("first", "windows"),
    [
        (8, [(0, 7), (4, 11), (8, 15)]),
        (7, [(0, 9), (4, 11), (7, 15)]),
        (6, [(0, 8), (4, 11), (6, 15)]),
        (3, [(0, 7), (3, 11), (8, 15)]),
    ],
)
def test_windows_widen_around_a_vortex_and_contract_through_its_hub(first, windows):
    graph, near = deep_vortex(first)
    coloring = checked_coloring(graph, 2, near)
    [layering] = steps(graph, coloring, "layering")
    assert [(each["first"], each["last"]) for each in layering["windows"]][:3] == windows
    assert is_centered_by_color_sets(graph, coloring.colors, 2)


def test_repeated_colors_are_centered_by_the_definition():
    graph, near = with_vortices(closed_tube(200, 3), Random(1), 1, 1, 2)
    coloring = checked_coloring(graph, 2, near)
    assert coloring.color_count < len(graph) / 2
    assert is_centered_by_color_sets(graph, coloring.colors, 2)


@pytest.mark.parametrize("size", [1, 2, 3])
def test_a_short_boundary_makes_no_loop_and_no_double_edge(size):
    graph = nx.complete_graph(6)
    near = reference.near_embed(graph, [], [Vortex(range(size), [set(graph)] * size)])
    assert near.embedding.euler_genus == 0
    assert checked_coloring(graph, 2, near).color_count == 6


@given(nearly_embedded_graphs())
def test_rims_leave_the_surface_as_it_is(case):
    _, near = case
    drawn = with_rims(near.embedding, near.vortices)
    graph = drawn.to_graph()
    assert all(graph.has_edge(*edge) for vortex in near.vortices for edge in vortex.rim())
    assert measured(graph, drawn)["euler_genus"] == near.embedding.euler_genus


def test_lemma_20():
    graph = nx.cycle_graph(4)
    tree = TreeDecomposition([[0, 1, 3], [1, 2, 3]], [None, 0])
    vortex = Vortex([0, 1, 2], [[0, "a"], [1, "a", "b"], [2, "b", 1]])
    graph.add_edges_from([(0, "a"), ("a", "b"), ("b", 2)])
    glued = glue_vortex(tree, vortex)
    assert is_tree_decomposition(graph, glued.bags, glued.parents)
    assert list(map(set, glued.bags)) == [{0, 1, 3, "a", "b"}, {1, 2, 3, "a", "b"}]


def test_the_bound():
    bound = reference.nearly_embeddable_bound
    assert bound(2, apices=3, euler_genus=1) == 3 + reference.surface_bound(2, 1)
    assert bound(1, apices=1, vortices=1, vortex_width=1) == 1 + 2 * (43 * 9 * 7 * 3) ** 3


PATH = nx.path_graph("abcd")
VORTEX = Vortex("ac", ["ab", "bc"])
HUB = VORTEX.hub
FITTING = NearEmbedding(["d"], [VORTEX], Embedding({"a": [HUB], "c": [HUB], HUB: "ca"}))


def redrawn(**rotations):
    return replace(FITTING, embedding=Embedding({**FITTING.embedding.rotations, **rotations}))


@pytest.mark.parametrize(
    ("near", "condition"),
    [
        (replace(FITTING, apices="dd"), "apices"),
        (replace(FITTING, apices="dz"), "apices"),
        (replace(FITTING, apices="db"), "bags"),
        (replace(FITTING, vortices=[Vortex("", [])]), "boundary"),
        (replace(FITTING, vortices=[Vortex("aa", ["ab", "ab"])]), "boundary"),
        (replace(FITTING, vortices=[Vortex("ac", ["abc"])]), "boundary"),
        (replace(FITTING, vortices=[Vortex("ac", ["abb", "bc"])]), "bags"),
        (replace(FITTING, vortices=[Vortex("ac", ["ab", "b"])]), "anchors"),
        (replace(FITTING, vortices=[Vortex("abc", ["ac", "b", "c"])]), "intervals"),
        (replace(FITTING, vortices=[VORTEX, Vortex("b", ["b"])]), "disjoint"),
        (replace(FITTING, vortices=[Vortex("ac", ["ab", "c"])]), "edges"),
        (replace(FITTING, embedding=Embedding({"a": [], "c": []})), "rotation"),
        (replace(redrawn(d=[]), apices=[]), "edges"),
        (NearEmbedding("abc", [], Embedding({})), "rotation-count"),
        (redrawn(b=[]), "undrawn"),
        (redrawn(z=[]), "drawn"),
        (replace(redrawn(a=[HUB, "d"], d=["a"]), apices=[]), "drawn"),
    ],
)
def test_a_near_embedding_that_does_not_fit(near, condition):
    assert measured(PATH, FITTING)["vortices"] == 1
    with pytest.raises(reference.InputError, match=rf"embedding\.{condition}:"):
        reference.color_nearly_embeddable(PATH, 2, near)
