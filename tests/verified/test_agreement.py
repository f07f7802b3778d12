"""The Python checker and certify-verified give the same verdicts and figures."""

import json
import re
from random import Random

import networkx as nx
import pytest

import reference
from certify.kinds import KINDS
from tests.certify.core import costly
from tests.certify.core.cases import CASES
from tests.certify.core.generators import random_input
from tests.certify.core.test_soundness import SUBJECTS
from tests.effort import FACTOR
from tests.forgery import bare_answers
from tests.forgery.certificates import forge_certificate
from tests.forgery.edits import Case
from tests.forgery.originals import COLORINGS, OTHERS, original, planar_graph
from tests.graphs import all_graphs, nonplanar_families
from tests.specs.test_format import EXAMPLES, FROZEN
from tests.verified import passed_over
from tests.verified.comparison import gr_text

each_kind = pytest.mark.parametrize("kind", sorted(set(KINDS) - passed_over.KINDS))


@each_kind
def test_frozen_certificates_and_the_examples_of_the_format(checkers, kind):
    samples = [(nx.read_edgelist(path.parent / "graph.edges"), path.read_text()) for path in FROZEN]
    samples += [
        (nx.parse_edgelist(re.findall(r"`(.*?)`", edges)), text)
        for _, edges, form, text, _ in EXAMPLES
        if form == "json"
    ]
    chosen = [(graph, json.loads(text)) for graph, text in samples]
    assert {checkers.agree_on(*each) for each in chosen if each[1]["kind"] == kind} == {"valid"}


@each_kind
def test_each_condition_met_and_broken(checkers, kind):
    cases = [case for case in CASES if case.build()[1]["kind"] == kind]
    assert {checkers.agree_on(*build()) for build in {case.build for case in cases}} == {"valid"}
    assert "invalid" in {checkers.agree_on(*case.build(**case.change)) for case in cases}


@pytest.mark.parametrize("family", costly.FAMILIES, ids=lambda family: family.__name__)
def test_costly_shapes(checkers, family):
    assert checkers.agree_on(*family(12)) == "valid"
    assert checkers.agree_on(*family(12, flawed=True)) == "invalid"


def _planar():
    return [nx.empty_graph(0), *(planar_graph(Random(size), size) for size in (9, 40, 150))]


def _any():
    return [*_planar(), *nonplanar_families(36).values()]


def _small():
    return [*all_graphs(5)[::7], nx.petersen_graph(), nx.grid_2d_graph(3, 3)]


PRODUCERS = {
    "paper": (_any, lambda graph: reference.color_graph(graph, 2)),
    "product": (_planar, lambda graph: reference.color_product(graph, 3)),
    "greedy": (_any, lambda graph: reference.color_greedy(graph, 3)),
    "geodesics": (_planar, reference.partition_planar),
    "vertical paths": (_planar, reference.partition_vertical),
    "tripods": (_planar, reference.partition_tripods),
    "embedding": (_any, reference.embed),
    "cut": (_any, lambda graph: reference.cut_graph(graph, reference.embed(graph))),
    "torsos": (_any, reference.decompose),
    "triangle": (_small, lambda graph: reference.find_subgraph(nx.cycle_graph(3), graph)),
    "minimum colors": (_small, lambda graph: reference.minimum_coloring(graph, 2)),
    "minimum colors by depth": (_small, lambda graph: reference.minimum_coloring(graph, 10)),
    "minimum treedepth": (_small, reference.minimum_treedepth),
    "minimum treewidth": (_small, reference.minimum_treewidth),
}


@pytest.mark.parametrize("name", PRODUCERS)
def test_what_the_producer_writes(checkers, name):
    graphs, produce = PRODUCERS[name]
    for graph in graphs():
        assert checkers.agree_on(graph, reference.certificate(graph, produce(graph))) == "valid"


@pytest.mark.parametrize("family", COLORINGS | OTHERS)
def test_forged_certificates(checkers, family):
    random, verdicts = Random(family), set()
    for seed in range(2 * FACTOR):
        real = original(family, seed, *([1 + seed % 2] if family in COLORINGS else []))
        assert checkers.agree_on(real.graph, real.answer) == "valid"
        forged = [forge_certificate(real, random) for _ in range(15)]
        verdicts |= {checkers.agree_on(case.graph, case.answer) for case in forged}
    assert "invalid" in verdicts


def test_forged_proofs_of_treedepth_in_a_minimum_coloring(checkers):
    graph, random = nx.convert_node_labels_to_integers(nx.grid_2d_graph(4, 4)), Random(0)
    real = Case(graph, reference.certificate(graph, reference.minimum_coloring(graph, 16)))
    assert real.answer["proof"]
    forged = [real, *(forge_certificate(real, random) for _ in range(30 * FACTOR))]
    assert {checkers.agree_on(case.graph, case.answer) for case in forged} >= {"valid", "invalid"}


@pytest.mark.parametrize("subject", SUBJECTS)
def test_random_evidence_with_rare_slips(checkers, subject):
    random = Random(subject)
    verdicts = {checkers.agree_on(*random_input(random, subject)) for _ in range(25 * FACTOR)}
    assert verdicts == {"valid", "invalid"}


@pytest.mark.parametrize("suffix", [".td", ".tree"])
def test_forged_pace_files(checkers, suffix):
    random, text = Random(suffix), bare_answers.FORMS[suffix].text
    forged = [bare_answers.forge_answer(suffix, at % 6, random) for at in range(100 * FACTOR)]
    files = [(gr_text(case.graph), text(case.answer), suffix) for case in forged]
    assert {checkers.agree_on_files(*each) for each in files} == {"valid", "invalid", "unreadable"}
