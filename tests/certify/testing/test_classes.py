"""The generators and the steps to minors, against networkx and the checker."""

import hashlib
import os
import subprocess
import sys
from dataclasses import replace

import networkx as nx
import pytest

from certify.testing.graphs import classes
from certify.testing.graphs.choices import pick, seeded
from certify.testing.graphs.degenerate import degenerate_graphs
from certify.testing.graphs.hosts import complete
from certify.testing.graphs.minors import contracted, without_edges, without_vertices
from certify.testing.graphs.specimen import Specimen
from certify.testing.graphs.surfaces import least_order, triangulation
from certify.testing.harness.cases import Cases
from certify.testing.harness.writers import FORMATS
from tests.locations import ROOT


def is_outerplanar(graph):
    return nx.is_planar(nx.compose(graph, nx.star_graph(["apex", *graph])))


def has_treewidth_3(graph):
    """Tries every order of elimination, of vertices with at most 3 neighbors."""
    known = set()

    def can_finish(rest):
        if len(rest) <= 4:
            return True
        if frozenset(rest) in known:
            return False
        known.add(frozenset(rest))
        for vertex in (vertex for vertex in rest if rest.degree(vertex) <= 3):
            smaller = nx.compose(rest, nx.complete_graph(rest[vertex]))
            smaller.remove_node(vertex)
            if can_finish(smaller):
                return True
        return False

    return can_finish(graph)


def has_k5_minor(graph):
    if graph.number_of_edges() < 10 or nx.is_planar(graph):
        return False
    if any(len(clique) >= 5 for clique in nx.find_cliques(graph)):
        return True
    return any(has_k5_minor(nx.contracted_edge(graph, e, self_loops=False)) for e in graph.edges)


DEFINITIONS = {
    "planar": nx.is_planar,
    "triangulation": lambda graph: nx.is_planar(graph) and graph.size() == 3 * len(graph) - 6,
    "outerplanar": is_outerplanar,
    "forest": lambda graph: not nx.cycle_basis(graph),
    "partial-k-tree": has_treewidth_3,
    "surface": lambda graph: graph.size() <= 3 * len(graph),
    "clique-sum": lambda graph: not has_k5_minor(graph),
    "any": lambda graph: nx.number_of_selfloops(graph) == 0,
}


def members_of(name, count, most=9, **options):
    members = classes.CLASSES[name](min_vertices=0, max_vertices=most, **options)
    choose = seeded(1)
    orders = [choose(members.least_order, most) for _ in range(count)]
    return members, [members.member(choose, order) for order in orders]


@pytest.mark.parametrize("connected", [False, True])
@pytest.mark.parametrize("name", classes.CLASSES)
def test_members_meet_the_definition(name, connected):
    members, graphs = members_of(name, 60, connected=connected)
    for graph in graphs:
        assert graph in members
        assert DEFINITIONS[name](graph.to_networkx())
    parts = {nx.number_connected_components(graph.to_networkx()) for graph in graphs}
    assert parts == {1} if connected or name == "triangulation" else max(parts) > 1


@pytest.mark.parametrize("name", ["partial-k-tree", "surface", "clique-sum", "any"])
def test_the_wider_classes_go_beyond_planar_graphs(name):
    assert not all(nx.is_planar(graph.to_networkx()) for graph in members_of(name, 30, 20)[1])


@pytest.mark.parametrize(("order", "count"), [(4, 1), (6, 2), (7, 5), (8, 14)])
def test_every_small_triangulation_comes_out(order, count):
    choose, found = seeded(0), []
    for _ in range(300):
        graph = triangulation(choose, order).to_networkx()
        alike = (other for other in found if nx.faster_could_be_isomorphic(graph, other))
        if not any(nx.is_isomorphic(graph, other) for other in alike):
            found.append(graph)
    assert len(found) == count


@pytest.mark.parametrize(
    ("genus", "orientable"), [(0, True), (2, True), (6, True), *((g, False) for g in range(1, 6))]
)
def test_triangulations_of_surfaces(genus, orientable):
    for extra in (0, 1, 25):
        order = least_order(genus, orientable) + extra
        graph = triangulation(seeded(extra), order, genus, orientable)
        assert (graph.drawing().euler_genus, graph.drawing().orientable) == (genus, orientable)
        assert list(map(len, graph.faces())) == [3] * 2 * (order - 2 + genus)


@pytest.mark.parametrize("name", sorted(set(classes.CLASSES) - {"triangulation"}))
def test_minors_keep_their_evidence(name):
    members, graphs = members_of(name, 12, 14)
    choose = seeded(2)
    for graph in graphs:
        while graph.edges:
            ends, expected = pick(choose, graph.edges)[:: choose(0, 1) * 2 - 1], graph.to_networkx()
            if (step := choose(0, 3)) == 0:
                graph = without_vertices(graph, ends[:1])
                expected.remove_node(ends[0])
            elif step == 1:
                graph = without_edges(graph, [tuple(sorted(ends))])
                expected.remove_edge(*ends)
            else:
                graph = contracted(graph, *ends)
                expected = nx.contracted_edge(expected, ends, self_loops=False)
            expected = nx.convert_node_labels_to_integers(expected, ordering="sorted")
            assert nx.utils.edges_equal(graph.edges, expected.edges)
            assert graph in members


def one_bag(graph):
    return replace(graph, bags=(frozenset(range(graph.order)),), parents=(None,))


K4 = degenerate_graphs()["K4"]


@pytest.mark.parametrize(
    ("name", "options", "graph"),
    [
        ("planar", {}, complete(5)),
        ("triangulation", {}, without_edges(K4, [(0, 1)])),
        ("outerplanar", {}, K4),
        ("forest", {}, complete(3)),
        ("partial-k-tree", {"treewidth": 2}, K4),
        ("clique-sum", {}, one_bag(complete(5))),
        ("surface", {"euler_genus": 1}, triangulation(seeded(0), 7, 2)),
        ("surface", {"orientable": True}, triangulation(seeded(0), 6, 1, False)),
        ("any", {"connected": True}, Specimen.from_edges(2, [])),
        ("any", {}, complete(0)),
        ("any", {}, complete(10)),
    ],
)
def test_outsiders_are_refused(name, options, graph):
    assert graph not in classes.CLASSES[name](min_vertices=1, max_vertices=9, **options)


def test_degenerate_graphs_are_in_every_class_that_has_them():
    for name, graph in degenerate_graphs().items():
        for class_name, definition in DEFINITIONS.items():
            members = classes.CLASSES[class_name](min_vertices=0, max_vertices=30)
            expected = definition(graph.to_networkx())
            if class_name != "triangulation" or graph.order >= 3:
                assert (graph in members) == expected, (name, class_name)
        narrowest = classes.PartialKTrees(min_vertices=0, max_vertices=30, treewidth=1)
        assert (graph in narrowest) == DEFINITIONS["forest"](graph.to_networkx())


def digest(seed):
    sent = hashlib.sha256()
    for members in classes.CLASSES.values():
        format = FORMATS["off" if members.is_embedded else "gr"]
        cases = Cases(members(min_vertices=0, max_vertices=30), format, "tw", True)
        for _, case in cases.named(seed, 30):
            sent.update(b"".join(file.content for file in cases.inputs(case)))
    return sent.hexdigest()[:16]


def test_a_seed_gives_the_same_graphs_everywhere():
    """If this changes, so do the graphs in the users' CI."""
    program = f"from {__name__} import digest; print(digest(0))"
    environment = {**os.environ, "PYTHONHASHSEED": "4242"}
    other = subprocess.check_output([sys.executable, "-c", program], env=environment, cwd=ROOT)
    assert digest(0) == other.decode().strip() == "633b63b74f59bc79"
    assert digest(1) not in (digest(0), digest(-1))
