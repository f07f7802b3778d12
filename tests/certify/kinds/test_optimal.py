"""--optimal: exit 0 with a proof, 1 with a better answer, 3 with an interval."""

import json
from pathlib import Path

import networkx as nx
import pytest
from networkx.algorithms.approximation import treewidth_min_degree

import reference
from certify import InputError, check
from certify.exact import optimal_treedepth, optimal_treewidth
from tests.brute_force import fewest_colors
from tests.certify.testing.programs import CHAIN, FOREST, shell
from tests.locations import CASES, COMMANDS, EXAMPLES

PATH = CASES / "path.gr"
PETERSEN = nx.petersen_graph()
SAGE = nx.from_graph6_bytes(b"I~~}vPlr_")
GOOD = {
    "a.tree": "3\n2\n0\n2\n3\n",
    "a.td": (CASES / "path-repeat.td").read_text(),
    "a.txt": "0 1 2 0",
}
POOR = {"a.tree": "4\n0\n1\n2\n3\n", "a.td": "s td 1 4 4\nb 1 1 2 3 4\n", "a.txt": "0 1 2 3"}
KINDS = {"a.tree": "minimum-treedepth", "a.td": "minimum-treewidth", "a.txt": "minimum-coloring"}


def command(name, *more):
    return "certify", "check", PATH, name, *["-p", 2] * (name == "a.txt"), "--json", *more


@pytest.mark.parametrize("name", KINDS)
def test_an_optimal_answer_and_its_proof(run, write, name):
    write(name, GOOD[name])
    outcome = run(*command(name, "--optimal", "--proof", "proof.json"))
    assert outcome.code == 0
    kept = check(PATH, "proof.json")
    assert kept and (kept.kind, kept.facts["minimum"]) == (
        KINDS[name],
        outcome.json["facts"]["minimum"],
    )
    assert run(*command(name, "--kind", KINDS[name])).json["facts"] == outcome.json["facts"]
    assert (
        run("certify", "check", PATH, "proof.json", "--optimal", "--proof", "copy.json").code == 0
    )
    assert check(PATH, "copy.json") == kept


@pytest.mark.parametrize("name", KINDS)
def test_a_valid_answer_that_is_not_optimal(run, write, name):
    write(name, POOR[name])
    assert run(*command(name)).code == 0
    for options in (["--optimal"], ["--kind", KINDS[name]]):
        outcome = run(*command(name, *options, "--proof", "proof.json"))
        assert (outcome.code, outcome.json["rule"]) == (1, f"{KINDS[name]}.minimum")
        assert not Path("proof.json").exists() and "is not written" in outcome.err


@pytest.mark.parametrize("name", KINDS)
def test_a_limit_gives_the_interval(run, write, name):
    graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(14, 14), 1)
    best = {"a.tree": reference.minimum_treedepth, "a.td": reference.minimum_treewidth}.get(name)
    if best is None:
        answer = reference.certificate(graph, reference.color_planar(graph, 3))
    else:
        answer = reference.certificate(graph, best(graph, timeout=0).best)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("certify.options.DEFAULT_DECIDER_SECONDS", 0)
        report = check(graph, answer, optimal=True)
    upper = max(check(graph, answer).facts.get(fact, 0) for fact in ("depth", "width", "colors"))
    assert (
        report.verdict == "undecided"
        and 0 <= report.facts["lower"] < report.facts["upper"] == upper
    )
    assert f"at least {report.facts['lower']} and at most {upper}" in report.message


def test_the_better_answer_is_shown():
    chain = {v: v - 1 if v else None for v in PETERSEN}
    witness = check(PETERSEN, chain, optimal=True).witness
    parents = [None if name is None else int(name) for name in witness["parents"]]
    assert (
        check(PETERSEN, dict(zip(map(int, witness["vertices"]), parents, strict=True))).facts[
            "depth"
        ]
        < 10
    )

    witness = check(SAGE, nx.empty_graph([frozenset(SAGE)]), optimal=True).witness
    bags = [list(map(int, bag)) for bag in witness["decomposition"]]
    better = reference.certificate(SAGE, reference.TreeDecomposition(bags, witness["parents"]))
    assert 5 <= check(SAGE, better).facts["width"] < 9


def test_a_heuristic_is_optimal_just_where_it_meets_the_minimum():
    for graph in [SAGE, *(nx.gnp_random_graph(12, 0.4, seed) for seed in range(25))]:
        width, tree = treewidth_min_degree(graph)
        minimum = reference.minimum_treewidth(graph).minimum
        assert bool(check(graph, tree, optimal=True)) == (width == minimum)
    assert reference.minimum_treewidth(SAGE).minimum == 5


@pytest.mark.parametrize("p", [1, 2, 4])
def test_colorings_against_brute_force(tmp_path, p):
    for graph in nx.graph_atlas_g()[:53:2]:
        report = check(graph, {v: v for v in graph}, p=p, optimal=True, proof=tmp_path / "p.json")
        assert bool(report) == (fewest_colors(graph, p) == len(graph))
        assert not report or check(graph, tmp_path / "p.json").facts["minimum"] == len(graph)


def test_many_colors_are_ruled_out_by_the_treedepth(tmp_path):
    graph = nx.chvatal_graph()
    colors = reference.minimum_coloring(graph, 12).colors
    assert check(graph, colors, p=7, optimal=True, proof=tmp_path / "p.json").facts["minimum"] == 8
    kept = json.loads((tmp_path / "p.json").read_text())
    assert check(graph, kept).decider == "search"
    assert check(graph, kept, p=6).rule == "minimum-coloring.encoding"
    assert check(graph, kept | {"colors": list(graph)}, p=12).rule == "minimum-coloring.proof"
    assert check(graph, kept | {"encoding": "sets"}).rule == "minimum-coloring.proof"
    assert (
        check(graph, {v: v for v in graph}, p=12, optimal=True).rule == "minimum-coloring.minimum"
    )


def test_the_published_forest_that_is_not_optimal(data):
    files = data / "treedepth" / "exact_081.gr", data / "treedepth" / "exact_081.tree"
    assert check(*files).facts["depth"] == 9
    assert check(*files, optimal=True, timeout=600).rule == "minimum-treedepth.minimum"


def test_optimal_is_about_the_whole_graph():
    report = check(CASES / "k4.gr", CASES / "k4-omitted.json", optimal=True)
    assert report.rule == "minimum-treedepth.whole"


def test_an_invalid_answer_stays_invalid(write):
    assert (
        check(PATH, write("a.tree", "1\n0\n0\n0\n0\n"), optimal=True).rule
        == "treedepth-forest.edges"
    )


@pytest.mark.parametrize(
    ("answer", "options", "cause"),
    [
        ([[1, 2], [3, 4]], {"optimal": True}, "--optimal applies only"),
        ({1: 5, 2: 6, 3: 7, 4: 5}, {"optimal": True}, "--optimal needs -p"),
        (
            {1: 5, 2: 6, 3: 7, 4: 5},
            {"optimal": True, "kind": "treedepth-coloring", "p": 2},
            "applies only",
        ),
        (CASES / "path-repeat.td", {"proof": "p.json"}, "--proof needs --optimal"),
        (CASES / "path-repeat.td", {"optimal": True, "proof": "q.tree"}, "writes JSON"),
        (CASES / "path.colors", {"optimal": True, "proof": CASES / "path.colors"}, "path.colors"),
    ],
)
def test_refusals(answer, options, cause):
    with pytest.raises(InputError, match=cause):
        check(PATH, answer, **options)


@pytest.mark.parametrize(
    ("solver", "name"), [(optimal_treedepth, "a.tree"), (optimal_treewidth, "a.td")]
)
@pytest.mark.parametrize("lie", ["lower", "upper", "graph"])
def test_a_solver_that_lies_decides_nothing(run, write, monkeypatch, solver, name, lie):
    honest = solver.narrow

    def lying(graph, budget):
        other = {v: set(graph) - {v} for v in graph} if lie == "graph" else graph
        *_, last = honest(other, budget)
        yield {"lower": last._replace(lower=9, upper=9), "upper": last._replace(upper=0)}.get(
            lie, last
        )

    monkeypatch.setattr(solver, "narrow", lying)
    write(name, (GOOD if lie == "upper" else POOR)[name])
    assert run(*command(name, "--optimal")).code == 4


def test_certify_test_finds_a_solver_that_prints_one_chain(run):
    options = f"{FOREST} --optimal --json --timeout 300 --calls 8 --max-vertices 6".split()
    outcome = run("certify", "test", *options, "--", *shell(CHAIN))
    failure = outcome.json["failure"]
    assert (failure["rule"], failure["vertices"]) == ("minimum-treedepth.minimum", 2)
    assert run(*failure["replay"]).code == 1
    solver = COMMANDS / "centered", "minimum", "{graph}", "--of", "treedepth", "-o", "{answer}"
    options[1] = "minimum-treedepth"
    assert run("certify", "test", *options, "--calls", 3, "--", *solver).code == 0


def test_the_grid_example(run):
    assert (
        run("certify", "check", EXAMPLES / "grid.gr", EXAMPLES / "grid.td", "--optimal").code == 0
    )
