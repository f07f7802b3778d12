"""Figures and witnesses of the core, on the smallest inputs that tell a near miss from them."""

from itertools import combinations, permutations, product

import networkx as nx
import pytest

import certify
from certify.core.edge_list import EdgeList
from certify.core.embedding import check_drawing
from certify.core.goal import Goal
from certify.core.outcome import Budget, Rejection
from certify.core.rules.layering import Layering, Window
from certify.core.rules.partition import Partition
from certify.core.subgraph_embedding import check_pattern, check_same_pattern
from certify.core.tree_decomposition import check_tree_decomposition, parents_of_tree
from certify.core.treedepth_forest import check_treedepth_forest
from certify.core.tripod_partition import check_tripod_partition
from certify.core.violation import is_violation
from tests.certify.core.cases_derivations import by_skeleton
from tests.certify.core.cases_layered_partitions import by_layered_parts, layered
from tests.certify.core.literal_layered import layered_figures
from tests.certify.core.test_messages import CASES, EXPECTED


def rejection(check, *arguments, **options):
    with pytest.raises(Rejection) as caught:
        check(*arguments, **options)
    return caught.value.rule, str(caught.value), caught.value.vertices, caught.value.bags


@pytest.mark.parametrize(
    "family", sorted({name.split(".")[0] for name in EXPECTED} - {"tripod-partition"})
)
def test_each_case_is_valid_before_its_change(family):
    """test_conditions.py adds brute force, which is too slow to run for each mutant."""
    builds = {
        case.build
        for name, case in CASES.items()
        if name in EXPECTED and name.startswith(f"{family}.")
    }
    assert {certify.check(*build()).verdict for build in builds} == {"valid"}


def test_a_violation_is_what_the_definition_says():
    paw = nx.Graph([(0, 1), (1, 2), (2, 3), (3, 1)])
    graph = {vertex: set(paw[vertex]) for vertex in paw}
    for vertices in (set(each) for size in range(5) for each in combinations(graph, size)):
        connected = bool(vertices) and nx.is_connected(paw.subgraph(vertices))
        for colors, p in product(product([5, 7], repeat=4), [1, 2]):
            used = [colors[vertex] for vertex in vertices]
            expected = connected and len(set(used)) <= p and min(map(used.count, used)) > 1
            assert is_violation(graph, dict(enumerate(colors)), p, vertices) is expected


def test_exactly_the_trees_get_parents():
    assert parents_of_tree(0, []) == []
    for count in range(1, 5):
        for edges in product(product(range(count), repeat=2), repeat=count - 1):
            if len(edges) > 2 and edges[0] != (0, 1):
                continue
            tree = nx.empty_graph(count)
            tree.add_edges_from(edges)
            if nx.is_connected(tree):
                above = dict(nx.bfs_predecessors(tree, 0))
                assert parents_of_tree(count, edges) == list(map(above.get, range(count)))
            else:
                assert rejection(parents_of_tree, count, edges)


def test_the_witness_of_edges_that_are_no_tree():
    cycle = "tree-decomposition.acyclic", "the edge between two bags lies on a cycle", []
    apart = "tree-decomposition.one-tree", "no path of the tree joins two bags", []
    for count, edges, expected in [
        (1, [(0, 0)], (*cycle, [0, 0])),
        (2, [(0, 1), (1, 0)], (*cycle, [0, 1])),
        (3, [(0, 1), (1, 2), (2, 0)], (*cycle, [1, 2])),
        (2, [], (*apart, [0, 1])),
        (4, [(0, 1)], (*apart, [0, 2])),
    ]:
        assert rejection(parents_of_tree, count, edges) == expected


def test_a_list_of_edges_serves_as_a_graph():
    path = EdgeList(4, [(0, 1), (2, 1), (2, 3)])
    assert [path[vertex] for vertex in path] == [{1}, {0, 2}, {1, 3}, {2}]
    assert check_tree_decomposition(path, [[0, 1], [1, 2, 3]], [None, 0]).width == 2
    assert rejection(check_tree_decomposition, path, [[0, 1], [2, 3]], [None, 0])[2] == [1, 2]
    assert rejection(check_tree_decomposition, path, [[0, 1, 2, -1]], [None])[2:] == ([-1], [0])


def test_a_claimed_depth_is_exact():
    edge = EdgeList(2, [(0, 1)])
    assert check_treedepth_forest(edge, [None, 0], claimed_depth=2) == {"depth": 2, "omitted": 0}
    for claimed in (0, 1, 3):
        reason = f"the depth is given as {claimed}, but is 2, counted in vertices"
        found = rejection(check_treedepth_forest, edge, [None, 0], claimed_depth=claimed)
        assert found == ("treedepth-forest.depth", reason, [], [])


def test_a_bag_too_long_to_search_as_a_list():
    path = EdgeList(30, [(vertex, vertex + 1) for vertex in range(29)])
    bags = [list(range(20)), list(range(19, 30))]
    assert check_tree_decomposition(path, bags, [None, 0]).width == 19
    assert rejection(check_tree_decomposition, path, [bags[0], bags[1][1:]], [None, 0])[2] == [
        19,
        20,
    ]


def test_of_many_culprits_the_first_two_are_named():
    point = EdgeList(1, [])
    assert rejection(check_tree_decomposition, point, [[0]] * 3, [None] * 3)[3] == [0, 1]
    bags, parents = [[], [0], [0], [0], [0]], [None, 0, 1, 0, 0]
    assert rejection(check_tree_decomposition, point, bags, parents)[2:] == ([0], [1, 3])
    report = certify.check(*by_skeleton("abc", colors="123", bags="abc"))
    assert (report.rule, report.witness["vertices"]) == ("skeleton.margins", ["a", "b"])


def test_the_edge_named_between_two_branches_is_the_first_in_preorder():
    for root, left, leaf, right in permutations(range(4)):
        parents = [{left: root, leaf: left, right: root}.get(vertex) for vertex in range(4)]
        for edge in permutations([leaf, right]):
            found = rejection(check_treedepth_forest, EdgeList(4, [edge]), parents)
            assert found[2] == ([leaf, right] if left > right else [right, leaf])
    for edges in permutations([(0, 1), (2, 3)]):
        assert rejection(check_treedepth_forest, EdgeList(4, edges), [None] * 4)[2] == [3, 2]


def test_a_stray_in_a_rotation_is_named_before_an_omission():
    found = rejection(check_drawing, {0: {1}, 1: {0}}, {0: [9], 1: [0]}, [])
    assert found[1:3] == ("a rotation lists a non-neighbor", [0, 9])


def test_a_window_of_empty_layers_has_only_its_root():
    built = {}

    def premise(step, graph):
        built[step] = graph
        return dict.fromkeys(graph, 0)

    rule = Layering([0], [Window(0, 0, None, 0), Window(5, 6, 0, 1)])
    rule.check(Goal({0: set()}, {0: 0}, 1, premise, Budget()))
    assert built == {0: {0: set()}, 1: {0: set()}}


def test_of_two_patterns_a_vertex_is_named_before_an_edge():
    patterns = check_pattern("ab", [(0, 1)]), check_pattern("abz", [])
    assert rejection(check_same_pattern, *patterns)[1].endswith("lacks the vertex 'z'")


def test_one_leg_without_a_foot_is_no_root():
    triangle = {0: {1, 2}, 1: {0, 2}, 2: {0, 1}}
    found = rejection(check_tripod_partition, triangle, [[0], [1], [2]], [None, 0, 0], Budget())
    assert (found[0], found[3]) == ("tripod-partition.root", [1])


ONE_BAG = [[0]]


@pytest.mark.parametrize(
    ("built", "figures"),
    [
        (layered(), (4, 2, 2, 2)),
        (layered(parts="dcba ef", bags=[[0, 1]]), (2, 1, 1, 1)),
        (layered(parts="abcd ef", bags=[[0, 1]]), (2, 1, 1, 4)),  # listed downwards
        (layered(parts="dcf eba", bags=[[0, 1]]), (2, 1, 1, 2)),  # lower, but no neighbor
        (layered("abca", "cba", "011", ONE_BAG), (1, 0, 2, 2)),  # a neighbor, but no lower
        (layered("ab cd e", "badce", "01010", ONE_BAG), (1, 0, 3, 3)),
        (layered("abc d", "abcd", "2100", ONE_BAG), (1, 0, 2, 2)),  # a root after its descendants
        (layered("", "", "", []), (0, -1, 0, 0)),
        (layered(layers="123432"), (4, 2, 2)),  # no root
        (layered(layers="011011"), (4, 2, 2)),  # two roots
        (layered("ab cd", "abcd", "0112", ONE_BAG), (1, 0, 2)),  # a component without one
        (layered("abc", "abc", "011", ONE_BAG), (1, 0, 2)),  # no lower neighbor
        (layered("abc", "abc", [-1, 0, 1], ONE_BAG), (1, 0, 1)),
        (layered("abcde", "abcde", "01210", ONE_BAG), (1, 0, 2)),  # two roots far apart
        (layered("a bc", "abc", [-(10**30), 10**30, 10**30], ONE_BAG), (1, 0, 2)),
    ],
)
def test_the_figures_of_a_layered_partition(built, figures):
    names = ("parts", "width", "layered_width", "vertical_paths")
    assert certify.check(*built).facts == dict(zip(names, figures, strict=False))


@pytest.mark.parametrize("edges", ["abcd", "cadb", "abcda", "ad bc", "dabcd ac", "adca b"])
def test_all_layerings_of_small_graphs(edges):
    orders = ["".join(order) for order in permutations("abcd")]
    for at, layers in enumerate(product(range(-1, 4), repeat=4)):
        graph, certificate = layered(edges, orders[at % len(orders)], layers, ONE_BAG)
        layer = dict(zip("abcd", layers, strict=True))
        if all(abs(layer[u] - layer[v]) <= 1 for u, v in graph.edges):
            assert certify.check(graph, certificate).facts == layered_figures(graph, certificate)


def test_a_partition_step_has_no_layers_by_default():
    goal = Goal({0: {1}, 1: {0}}, {0: 0, 1: 0}, 1, lambda step, graph: {0: 0}, Budget())
    assert rejection(Partition([[0, 1]], None, None, 0).check, goal)[0] == "partition.apart"


def test_layers_save_colors_in_a_part():
    graph, certificate = by_layered_parts()
    assert certify.check(graph, certificate).facts == {"p": 2, "colors": 4, "steps": 2}
    certificate["derivation"][-1]["layers"] = None
    assert certify.check(graph, certificate).rule == "partition.apart"
