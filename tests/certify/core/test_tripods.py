import random
from functools import cache
from itertools import combinations

import networkx as nx
import pytest

from certify.core.outcome import Budget, Undecided
from certify.core.small_treewidth import reduce_to_width_three
from certify.formats.answers.tripods import tripod_legs
from certify.formats.embedded.triangles import parse_triangles
from certify.formats.named_graph import from_networkx
from certify.formats.policy import Policy, reading_under
from certify.formats.text import Text, read_text
from tests.certify.core.cases_tripods import CASES, EDGES, ROOT, TRIPODS
from tests.certify.internals import check_tripods


def graph(edges=EDGES):
    return from_networkx(nx.Graph(map(tuple, edges.split())))


def text(tripods):
    return Text("out", "\n".join([str(len(tripods)), *tripods]).replace("/", "\n"))


def test_the_original_is_valid_in_any_order():
    for shift in range(len(TRIPODS)):
        for order in (TRIPODS, TRIPODS[::-1]):
            found = check_tripods(text(order[shift:] + order[:shift]), graph(), Budget())
            assert (found.verdict, found.kind) == ("valid", "tripod-partition")
            assert found.facts == {"parts": 4, "width": 2, "layered_width": 3}


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.rule}: {case.title}")
def test_the_change_is_rejected(case):
    tripods = list((dict(enumerate(TRIPODS)) | case.change).values())
    found = check_tripods(text(tripods), graph(case.edges), Budget())
    assert (found.verdict, found.rule) == ("invalid", case.rule)
    assert found.message.startswith(f"out: line {case.line}: ")
    assert found.witness.keys() == {"vertices"}
    assert sorted(found.witness["vertices"]) == sorted(case.witness)


def test_a_triangle_is_one_tripod():
    found = check_tripods(text([ROOT, "0/1/2"]), graph("01 12 20"), Budget())
    assert found.facts == {"parts": 1, "width": 0, "layered_width": 3}


def test_a_budget_that_has_passed_gives_no_verdict():
    with pytest.raises(Undecided):
        check_tripods(text(TRIPODS), graph(), Budget(0))


def test_what_lhp_wrote(data):
    with reading_under(Policy(strict=True)):
        triangulation = parse_triangles(read_text(data / "lhp" / "delaunay11apex.lhp.in"))
        output = read_text(data / "lhp" / "delaunay11apex.lhp.out")
        found = check_tripods(output, triangulation, Budget())
    assert (found.verdict, found.facts["parts"], found.facts["width"]) == ("valid", 6, 3)
    legs = tripod_legs(output, triangulation).rows
    assert sorted(vertex for leg in legs for vertex in leg) == list(range(12))


def treewidth(graph):
    """The best order of elimination, found over all sets of vertices that may go first."""

    def degree(vertex, gone):
        reached, stack = {vertex}, [vertex]
        while stack:
            fresh = graph[stack.pop()] - reached
            reached |= fresh
            stack += fresh & gone
        return len(reached - gone) - 1

    @cache
    def fits(gone, width):
        left = graph.keys() - gone
        return not left or any(degree(v, gone) <= width and fits(gone | {v}, width) for v in left)

    return next((width for width in range(-1, 4) if fits(frozenset(), width)), None)


def reduced_width(graph):
    left = {vertex: set(around) for vertex, around in graph.items()}
    width = reduce_to_width_three(left, Budget())
    return None if left else width


def adjacency(graph):
    return {v: set(around) for v, around in nx.convert_node_labels_to_integers(graph).adj.items()}


@pytest.mark.parametrize(
    ("named", "width"),
    [
        (nx.Graph(), -1),
        (nx.complete_bipartite_graph(3, 3), 3),
        (nx.cubical_graph(), 3),
        (nx.grid_2d_graph(3, 50), 3),
        (nx.complete_graph(5), None),
        (nx.octahedral_graph(), None),
        (nx.circulant_graph(8, [1, 4]), None),
        (nx.circular_ladder_graph(5), None),
    ],
)
def test_each_reduction_and_each_forbidden_minor(named, width):
    assert reduced_width(adjacency(named)) == width


def test_the_reductions_agree_with_the_definition():
    chance = random.Random(0)
    graphs = nx.graph_atlas_g()[::3]
    for seed in range(150):
        cubic = nx.random_regular_graph(3, chance.choice([8, 10]), seed)
        cubic.add_edges_from(chance.sample(list(combinations(cubic, 2)), seed % 3))
        graphs.append(cubic)
    for each in map(adjacency, graphs):
        assert reduced_width(each) == treewidth(each), each


def test_every_partial_3_tree_is_emptied():
    chance = random.Random(0)
    for _ in range(300):
        labels = chance.sample(range(40), 40)
        cliques = [labels[:3]]
        edges = set()
        for vertex in labels[3:]:
            base = chance.choice(cliques[-6:])
            cliques += [[vertex, *pair] for pair in combinations(base, 2)]
            # Without the edges of its base, a vertex is in no triangle.
            edges -= {frozenset(pair) for pair in combinations(base, 2)}
            edges |= {frozenset([vertex, other]) for other in base}
        assert reduced_width(adjacency(nx.Graph(map(sorted, edges)))) is not None
