"""Each condition of specs/format, met by one small certificate and broken alone by a change."""

import networkx as nx
import pytest

import certify
from tests.certify.core import cases_derivations, cases_layers_and_torsos, cases_structures
from tests.certify.core.cases import CASES
from tests.certify.core.claims import claim_holds
from tests.certify.core.literal import broken_conditions
from tests.certify.core.notation import coloring, distinct, sets, skeleton, step

TREE_FILE_RULE = "treedepth-forest.depth"  # no JSON certificate can break it

each_case = pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.rule}: {case.title}")


@each_case
def test_the_original_is_valid(case):
    graph, certificate = case.build()
    assert claim_holds(graph, certificate)
    assert not broken_conditions(graph, certificate)
    report = certify.check(graph, certificate)
    assert (report.verdict, report.rule, report.step, report.witness) == ("valid", None, None, None)


@each_case
def test_the_change_is_rejected(case):
    graph, certificate = case.build(**case.change)
    assert broken_conditions(graph, certificate, **case.options) == {case.rule}
    assert claim_holds(graph, certificate, case.options.get("p")) != case.false

    report = certify.check(graph, certificate, **case.options)
    assert (report.verdict, report.rule, report.step) == ("invalid", case.rule, case.step)
    assert sorted(report.witness["vertices"]) in [sorted(w) for w in case.witness.split(" ")]
    assert report.witness.get("bags") == case.bags


@pytest.mark.parametrize(
    ("tree", "rule"),
    [
        (["1 2", "3 2"], None),
        (["1 2"], "tree-decomposition.one-tree"),
        (["1 2", "2 3", "3 1"], "tree-decomposition.acyclic"),
        (["1 2", "2 3", "3 2"], "tree-decomposition.acyclic"),
        (["1 2", "2 3", "3 3"], "tree-decomposition.acyclic"),
    ],
)
def test_the_edges_of_a_td_file_form_a_tree(tmp_path, tree, rule):
    answer = tmp_path / "path.td"
    answer.write_text("\n".join(["s td 3 2 4", "b 1 1 2", "b 2 2 3", "b 3 3 4", *tree, ""]))
    report = certify.check(nx.path_graph("1234"), answer)
    assert (report.verdict, report.rule) == ("invalid" if rule else "valid", rule)


@pytest.mark.parametrize("depth", range(5))
def test_a_tree_file_gives_its_exact_depth(write, depth):
    report = certify.check(nx.path_graph("1234"), write("path.tree", f"{depth}\n2\n0\n2\n3\n"))
    expected = ("valid", None) if depth == 3 else ("invalid", TREE_FILE_RULE)
    assert (report.verdict, report.rule) == expected


@pytest.mark.parametrize(
    ("built", "facts"),
    [
        (cases_structures.decomposition(), {"width": 1}),
        (cases_structures.decomposition(bags="ab bcd cd"), {"width": 2}),
        (cases_structures.decomposition("", [], []), {"width": -1}),
        (cases_structures.geodesics(), {"parts": 3, "geodesics": 3, "exceptional": 0, "width": 2}),
        (cases_structures.without_g(), {"parts": 3, "geodesics": 3, "exceptional": 1, "width": 1}),
        (cases_derivations.bare(), {"p": 2, "colors": 3}),
        (cases_derivations.by_skeleton(), {"p": 2, "colors": 3, "steps": 1, "width": 1}),
        (cases_derivations.by_partition(), {"p": 2, "colors": 4, "steps": 2}),
        (
            cases_derivations.by_partition(witnesses=[]),
            {"p": 2, "colors": 4, "steps": 2, "geodesics": 2},
        ),
        (cases_layers_and_torsos.fork(), {"p": 2, "colors": 4, "steps": 4, "width": 2}),
    ],
)
def test_facts(built, facts):
    assert certify.check(*built).facts == facts


@pytest.mark.parametrize("p", [1, 2])
def test_a_derivation_serves_every_p_up_to_its_own(p):
    report = certify.check(*cases_derivations.by_skeleton(p=2), p=p)
    assert (report.verdict, report.facts["p"]) == ("valid", p)


def test_z3_passes_over_a_bad_derivation():
    built = coloring("abcd", 2, "1213", [step("distinct", "abcd", "1213")])
    assert certify.check(*built).rule == "distinct.colors"
    assert certify.check(*built, decider="z3").verdict == "valid"


@pytest.mark.parametrize(
    "steps",
    [
        None,
        [distinct("")],
        [step("components", "", "", parts=[], premises=[])],
        [step("skeleton", "", "", bags=[], parents=[])],
        [distinct(""), step("partition", "", "", parts=[], premise=0)],
        [distinct(""), step("partition", "", "", parts=[], layers=[], premise=0)],
        [step("layering", "", "", layers=[], windows=[])],
        [step("torsos", "", "", bags=[], parents=[], labels=[], premises=[])],
        [distinct(""), step("private", "", "", private=[], premise=0)],
        [distinct(""), step("subgraph", "", "", edges=[], premise=0)],
    ],
)
def test_every_rule_colors_the_empty_graph(steps):
    assert certify.check(*coloring("", 1, "", steps)).verdict == "valid"


def test_a_huge_p_and_huge_layers_are_not_counted_through():
    huge = 10**30
    windows = [{"first": -huge, "last": huge, "premise": 0}]
    last = step("layering", "abc", "123", layers=[-huge, huge - 1, huge], windows=windows)
    built = coloring("a bc", huge, "123", [skeleton("abc", "112", "a b bc"), last])
    assert certify.check(*built).verdict == "valid"


def test_a_derivation_may_be_deeper_than_the_call_stack():
    links = [step("components", "a", "1", parts=sets("a"), premises=[i]) for i in range(3000)]
    assert certify.check(*coloring("a", 1, "1", [distinct("a"), *links])).facts["steps"] == 3001
