"""Each formula is satisfiable exactly when brute force finds a coloring."""

from itertools import combinations, permutations

import networkx as nx
import pytest

import certify
from certify.core.formula import Formula
from certify.core.minimum_coloring import fewer_colors_formula
from certify.core.outcome import Budget
from certify.exact.z3_formula import FormulaSolver
from tests.brute_force import is_centered
from tests.certify.core.cases_minimum import by_treedepth, least
from tests.certify.core.literal_minimum import (
    can_satisfy,
    connected_sets,
    minimum,
    satisfying,
    violates,
)

ATLAS = nx.graph_atlas_g()[:53]  # all graphs on up to 5 vertices


def formula(graph, p, q, encoding, sets):
    adjacency = {v: set(graph[v]) for v in graph}
    return fewer_colors_formula(adjacency, p, q + 1, encoding, sets, Budget())


def model(*arguments):
    return FormulaSolver(Budget()).coloring(*formula(*arguments))


def test_dimacs():
    built = Formula(Budget())
    assert built.take_dimacs() == "p cnf 0 0\n"
    assert (built.fresh(2), built.fresh(0), built.fresh(1)) == (range(1, 3), range(0), range(3, 4))
    built.add([(1, -2), ()])
    built.add([[3]])
    assert built.take_dimacs() == "p cnf 3 3\n1 -2 0\n0\n3 0\n"
    built.add([(-3,)])
    assert built.take_dimacs() == "p cnf 3 1\n-3 0\n"


@pytest.mark.parametrize("encoding", ["sets", "treedepth"])
def test_nothing_has_fewer_than_no_colors(encoding):
    assert formula(nx.Graph(), 1, -1, encoding, []) == ("p cnf 0 1\n0\n", {})
    assert model(nx.Graph(), 1, -1, encoding, []) is None
    assert model(nx.Graph(), 1, 0, encoding, []) == {}


@pytest.mark.parametrize(
    ("built", "header", "work"),
    [
        (least(), "p cnf 24 42", 12364),
        (least("abcdea", 1, "12123", sets="ab bc cd de ea abcde"), "p cnf 38 70", 21320),
        (least("abca cdefg", 2, "1231231", sets="ab bc ca abcdefg"), "p cnf 54 114", 33404),
        (
            least("abcdacdb defg", 2, "1234123", sets="ab bc cd da ac bd abcdef"),
            "p cnf 60 123",
            37364,
        ),
        (by_treedepth(), "p cnf 30 112", 29424),
        (by_treedepth("abcd be", 2, "12131", sets="abcd"), "p cnf 30 112", 29428),
    ],
)
def test_size_and_work(tmp_path, built, header, work):
    """A change here changes the exported formulas, or what a given --limit-work decides."""
    certify.write_pace(built[0], tmp_path / "f.cnf", built[1])
    assert (tmp_path / "f.cnf").read_text().splitlines()[0] == header
    assert certify.check(*built, limit_work=work).verdict == "valid"
    assert certify.check(*built, limit_work=work - 1).verdict == "undecided"


@pytest.mark.parametrize(
    ("size", "p", "q"), [(1, 1, 1), (2, 0, 1), (3, 1, 3), (4, 1, 1), (4, 1, 3), (6, 2, 4)]
)
def test_the_models_of_one_set_are_its_colorings_up_to_renaming(size, p, q):
    members = list(range(size))[::-1]
    dimacs, variables = formula(nx.path_graph(size), p, q, "sets", [members])
    solver, found = FormulaSolver(Budget()), []
    header = f"p cnf {dimacs.split()[2]} 1\n"
    while (colors := solver.coloring(dimacs, variables)) is not None:
        found.append(colors)
        dimacs = header + "".join(f"-{variables[v][c]} " for v, c in colors.items()) + "0\n"
    assert sorted(found, key=str) == sorted(satisfying(members, [members], p, q), key=str)


@pytest.mark.parametrize("q", [4, 5])
@pytest.mark.parametrize("word", ["00112233", "01230123", "00112222", "01201201", "01234444"])
def test_colors_are_counted(word, q):
    """The set avoids color 0 of the formula if q = 5, since a vertex before it has that color."""
    shift, members = q - 4, list(range(1, 9))
    colors = {0: 0} | {v: int(digit) + shift for v, digit in zip(members, word, strict=True)}
    dimacs, variables = formula(nx.path_graph(9), 3, q, "sets", [[0], members])
    fixed = "".join(f"{variables[v][c]} 0\n" if c < q else "0\n" for v, c in colors.items())
    found = FormulaSolver(Budget()).coloring(dimacs + fixed, variables)
    assert found == (None if violates(colors, members, 3) or "4" in word else colors)


@pytest.mark.parametrize("p", [1, 2])
def test_all_sets_of_all_small_graphs(p):
    for graph in ATLAS:
        k, sets = minimum(graph, p), connected_sets(graph)
        assert model(graph, p, k - 1, "sets", sets) is None, graph.edges
        colors = model(graph, p, k, "sets", sets)
        assert is_centered(graph, colors, p)
        assert len(set(colors.values())) == k


def test_no_set_is_implicit():
    graph = nx.cycle_graph(4)
    for sets in combinations([each for each in connected_sets(graph) if len(each) % 2 == 0], 4):
        for p, q in [(1, 2), (2, 2), (2, 1)]:
            expected = can_satisfy(graph, sets, p, q)
            assert (model(graph, p, q, "sets", sets) is not None) == expected, sets
    assert model(graph, 1, 1, "sets", [[0], [1], [2]]) == {0: 0, 1: 0, 2: 0}


def test_the_treedepth_of_all_small_graphs():
    for graph in ATLAS:
        k, sets = minimum(graph, 5), [[v] for v in graph]
        assert model(graph, 5, k - 1, "treedepth", sets) is None, graph.edges
        ranks = model(graph, 5, k, "treedepth", sets)
        assert is_centered(graph, ranks, 5)
        assert set(ranks.values()) == set(range(k))


def test_treedepth_is_of_the_induced_subgraph_in_any_order():
    graph = nx.wheel_graph(6)
    for order in permutations([1, 2, 3, 4]):
        assert model(graph, 3, 2, "treedepth", [[v] for v in order]) is None
        assert list(model(graph, 3, 3, "treedepth", [[v] for v in order])) == list(order)


@pytest.mark.parametrize(
    ("graph", "p", "k"),
    [(nx.cycle_graph(5), 2, 4), (nx.petersen_graph(), 1, 3), (nx.petersen_graph(), 2, 5)],
)
def test_known_minima(graph, p, k):
    sets = [each for each in connected_sets(graph) if len(each) <= 2 * p]
    assert model(graph, p, k - 1, "sets", sets) is None
    assert is_centered(graph, model(graph, p, k, "sets", sets), p)
