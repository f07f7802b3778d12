"""Real certificates, altered or paired with another graph: what passes must still be true."""

import networkx as nx
from hypothesis import given, settings
from hypothesis import strategies as st

import certify
import reference
from tests.brute_force import is_geodesic
from tests.graphs import decomposed_graphs, planar_graphs
from tests.reference.checks import is_centered_by_color_sets

randoms = st.randoms(use_true_random=True)


def slots(value):
    """Each place in the JSON that holds an integer, a null or a list."""
    for key in list(value) if isinstance(value, dict) else range(len(value)):
        if not isinstance(value[key], str | dict) and key != "format":
            yield value, key
        if isinstance(value[key], dict | list):
            yield from slots(value[key])


def tamper(graph, certificate, random):
    """The verdict after one change to the graph or the certificate."""
    missing = list(nx.non_edges(graph))
    if missing and random.random() < 0.4:
        graph.add_edge(*random.choice(missing))
    else:
        holder, key = random.choice(list(slots(certificate)))
        old = holder[key]
        if isinstance(old, list):
            holder[key] = random.choice([old[1:], old[:-1], old[::-1], old + old[:1], []])
        else:
            holder[key] = random.choice([(old or 0) + 1, (old or 0) - 1, -1, 0, 1, 10**20, None])
    try:
        return certify.check(graph, certificate).verdict
    except certify.InputError:
        return "refused"


@st.composite
def colorings(draw):
    p = draw(st.integers(1, 2))
    if draw(st.booleans()):
        graph = draw(planar_graphs(24))
        return graph, reference.color_planar(graph, p)
    graph, tree = draw(decomposed_graphs(24))
    if draw(st.booleans()):
        return graph, reference.color_bounded_treewidth(graph, p, tree)
    return graph, reference.lift_through_torsos(graph, p, tree, reference.color_bounded_treewidth)


@settings(max_examples=600)
@given(colorings(), randoms)
def test_colorings(case, random):
    graph, coloring = case
    certificate = reference.certificate(graph, coloring)
    if tamper(graph, certificate, random) == "valid":
        named = nx.relabel_nodes(graph, str)
        colors = dict(zip(certificate["vertices"], certificate["colors"], strict=True))
        assert is_centered_by_color_sets(named, colors, certificate["p"])


@settings(max_examples=400)
@given(planar_graphs(40), randoms)
def test_partitions(graph, random):
    certificate = reference.certificate(graph, reference.partition_planar(graph))
    if tamper(graph, certificate, random) == "valid":
        named = nx.relabel_nodes(graph, str)
        parts = [[certificate["vertices"][at] for at in part] for part in certificate["parts"]]
        assert sorted(name for part in parts for name in part) == sorted(named)
        assert all(is_geodesic(named, part) for part in parts)
