"""Decompositions, forests, embeddings, cut-graphs and mappings, as Python objects and as files."""

import networkx as nx
import pytest
from networkx.algorithms.approximation import treewidth_min_degree
from networkx.algorithms.isomorphism import GraphMatcher

import certify
import reference
from tests.locations import EXAMPLES

GRID = nx.grid_2d_graph(4, 4)
TORUS = EXAMPLES / "torus.off"
MERIDIAN, EQUATOR = [*range(6), 0], [*range(0, 54, 6), 0]


def test_networkxs_decomposition():
    width, tree = treewidth_min_degree(GRID)
    assert certify.check(GRID, tree).facts == {"width": width}
    assert certify.check(GRID, (width, tree), max_width=width)
    assert certify.check(GRID, (width - 1, tree)).rule == "tree-decomposition.width"
    assert certify.check(GRID, tree, max_width=width - 1).rule == "bound.width"
    assert certify.check(nx.complete_graph(GRID), tree).rule == "tree-decomposition.edge-covered"
    numbered = nx.convert_node_labels_to_integers(tree, label_attribute="bag")
    assert certify.check(GRID, numbered).facts == {"width": width}
    with pytest.raises(certify.InputError, match="are bags, but one is 0"):
        certify.check(GRID, nx.path_graph(3))


def test_a_junction_forest_is_no_tree():
    graph = nx.Graph([(0, 1), (2, 3)])
    assert certify.check(graph, nx.junction_tree(graph)).rule == "tree-decomposition.one-tree"


@pytest.mark.parametrize(
    "parents",
    [
        {0: 1, 1: None, 2: 1},
        {0: 1, 1: 1, 2: 1},
        {0: 1, 1: -1, 2: 1},
        nx.dfs_predecessors(nx.path_graph(3), 1),
    ],
)
def test_parent_maps(parents):
    options = {"kind": "treedepth-forest"}
    assert certify.check(nx.path_graph(3), parents, max_depth=2, **options).facts["depth"] == 2
    assert certify.check(nx.path_graph(3), parents, max_depth=1, **options).rule == "bound.depth"
    assert certify.check(nx.cycle_graph(3), parents, **options).rule == "treedepth-forest.edges"
    with pytest.raises(certify.InputError, match="'3' has no parent"):
        certify.check(nx.path_graph(4), parents, **options)


def test_a_dict_that_could_be_colors_or_parents():
    path = nx.path_graph(3)
    assert certify.check(path, {0: 1, 1: None, 2: 1}).kind == "treedepth-forest"
    assert certify.check(path, {0: 1, 1: 7, 2: 1}).kind == "centered-coloring"
    for answer in ({0: 1, 1: 1, 2: 1}, {0: 1, 2: 1}):
        with pytest.raises(certify.InputError, match="colors or parents"):
            certify.check(path, answer)


def planar(graph):
    return nx.check_planarity(graph)[1]


def test_a_planar_embedding():
    facts = {"faces": 10, "euler_genus": 0, "orientable": True}
    assert certify.check(GRID, planar(GRID)).facts == facts
    assert certify.check(GRID, planar(GRID).get_data(), max_genus=0).facts == facts
    assert certify.check(nx.complete_graph(GRID), planar(GRID)).rule == "embedding.rotation"


def test_a_planar_embedding_that_is_not_planar():
    graph = nx.complete_graph(4)
    rotations = planar(graph).get_data()
    rotations[0].reverse()
    embedding = nx.PlanarEmbedding()
    embedding.set_data(rotations)
    assert certify.check(graph, embedding).rule == "embedding.planar"
    assert certify.check(graph, rotations).facts["euler_genus"] == 2
    assert certify.check(graph, rotations, max_genus=1).rule == "bound.genus"


@pytest.mark.parametrize("neighbor", [1, 2, 3, 4])
@pytest.mark.parametrize("link", ["cw", "ccw"])
@pytest.mark.parametrize("target", ["itself", "elsewhere", "none"])
def test_a_planar_embedding_with_broken_links(neighbor, link, target):
    star = nx.star_graph(4)
    embedding = planar(star)
    embedding[0][neighbor][link] = {"itself": neighbor, "elsewhere": 9, "none": None}[target]
    report = certify.check(star, embedding)
    assert (report.rule, report.witness) == ("embedding.links", {"vertices": ["0"]})


def test_a_mesh_as_the_answer(run):
    graph = nx.relabel_nodes(certify.read_graph(TORUS), lambda name: int(name) + 1)
    report = certify.check(graph, TORUS, max_genus=2)
    assert report.facts == {"faces": 54, "euler_genus": 2, "orientable": True}
    assert "counted from 1" in report.notes[0]
    graph.add_edge(1, 20)
    assert certify.check(graph, TORUS).rule == "embedding.rotation"
    graph.add_node(55)
    with pytest.raises(certify.InputError, match="has 54 vertices, but the graph has 55"):
        certify.check(graph, TORUS)


@pytest.mark.parametrize(
    ("walks", "rule"),
    [
        ([MERIDIAN, EQUATOR], None),
        ([MERIDIAN], "cut-graph.disk"),
        ([MERIDIAN, EQUATOR, [6, 7, 1]], "cut-graph.connected"),
        ([MERIDIAN, EQUATOR, [1, 30]], "cut-graph.edges"),
        ([MERIDIAN, EQUATOR, [7, 7]], "cut-graph.edges"),
    ],
)
def test_cut_graphs(run, write, walks, rule):
    write("cut.txt", "".join(" ".join(map(str, walk)) + "\n" for walk in walks))
    edges = nx.Graph(edge for walk in walks for edge in nx.utils.pairwise(walk))
    for answer in (walks, edges, "cut.txt"):
        assert certify.check(TORUS, answer, kind="cut-graph").rule == rule

    graph = certify.read_graph(TORUS)
    assert run("centered", "embed", TORUS, "-o", "e.json").code == 0
    for embedding in (TORUS, "e.json", reference.read_embedding(TORUS).rotations):
        assert certify.check(graph, "cut.txt", kind="cut-graph", embedding=embedding).rule == rule
    with pytest.raises(certify.InputError, match="needs --embedding"):
        certify.check(graph, "cut.txt", kind="cut-graph")


def test_mappings_in_either_direction():
    pattern = nx.cycle_graph("abcd")
    to_pattern = next(GraphMatcher(GRID, pattern).subgraph_monomorphisms_iter())
    to_host = {w: v for v, w in to_pattern.items()}
    for mapping in (to_pattern, to_host):
        assert certify.check(GRID, mapping, pattern=pattern).facts == {"found": True}
    assert certify.check(GRID, to_host | {"a": (3, 3)}, pattern=pattern).rule.endswith(".edges")
    twice = to_host | {"a": to_host["c"]}
    assert certify.check(GRID, twice, pattern=pattern).rule.endswith(".injective")
    for wrong, direction in [({}, None), (to_pattern, "pattern-to-host")]:
        with pytest.raises(certify.InputError, match="cannot be read"):
            certify.check(GRID, wrong, pattern=pattern, direction=direction)


def test_a_mapping_that_is_right_in_one_direction_only():
    host, pattern, mapping = nx.path_graph([1, 2, 0]), nx.path_graph(3), {0: 1, 1: 2, 2: 0}
    with pytest.raises(certify.InputError, match="both ways"):
        certify.check(host, mapping, pattern=pattern)
    assert certify.check(host, mapping, pattern=pattern, direction="pattern-to-host")
    assert not certify.check(host, mapping, pattern=pattern, direction="host-to-pattern")


EDGE, TRIANGLE = "2\n1 1\n1 0\n", "3\n2 1 2\n2 0 2\n2 0 1\n"


@pytest.mark.parametrize(
    ("pattern", "output", "code"),
    [
        (EDGE, "status = true\nmapping = (0 -> 1) (1 -> 2) \n", 0),
        (EDGE, "mapping = (0 -> 1) (1 -> 2) \nmapping = (0 -> 0) (1 -> 2) \nstatus = true\n", 1),
        (EDGE, "status = true\nsolution_count = 4\n", 0),
        (EDGE, "status = false\n", 1),
        (EDGE, "status = aborted\n", 3),
        (EDGE, "0 2\n1 1\n", 0),
        (TRIANGLE, "status = false\n", 0),
        (TRIANGLE, "status = true\nsolution_count = 4\n", 1),
    ],
)
def test_a_solvers_output(run, write, pattern, output, code):
    command = ["certify", "check", write("host.lad", "3\n1 1\n2 0 2\n1 1\n"), write("out", output)]
    assert run(*command, "--pattern", write("pattern.lad", pattern)).code == code
    assert run(*command, "--kind", "subgraph-embedding").code == 2


@pytest.mark.parametrize(
    "option",
    [
        {"max_colors": 9},
        {"max_depth": 9},
        {"max_genus": 9},
        {"convention": "at-least"},
        {"direction": "pattern-to-host"},
        {"embedding": TORUS},
        {"decomposition": EXAMPLES / "grid.td"},
    ],
)
def test_an_option_that_cannot_be_honored_is_refused(option):
    with pytest.raises(certify.InputError, match="applies only to"):
        certify.check(EXAMPLES / "grid.gr", EXAMPLES / "grid.td", **option)


def test_bounds_on_certificates():
    petersen = nx.petersen_graph()
    for result, option, fact in [
        (reference.color_graph(petersen, 2), "max_colors", "colors"),
        (reference.partition_surface(petersen, reference.embed(petersen)), "max_width", "width"),
        (reference.cut_graph(petersen, reference.embed(petersen)), "max_genus", "euler_genus"),
        (reference.treedepth_forest(petersen, {v: v for v in petersen}), "max_depth", "depth"),
    ]:
        written = reference.certificate(petersen, result)
        value = certify.check(petersen, written).facts[fact]
        assert "within the bound" in certify.check(petersen, written, **{option: value}).message
        beyond = certify.check(petersen, written, **{option: value - 1})
        assert beyond.rule == option.replace("max_", "bound.")
