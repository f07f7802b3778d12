"""Generated from the table: each option, with each kind and form, takes effect or is refused."""

import inspect
import json

import networkx as nx
import pytest

import certify
import reference
from certify import InputError
from certify.kinds import KINDS, kind_named
from certify.options import OPTIONS
from specs.schemas import KINDS as SCHEMAS
from tests.locations import ROOT

K4 = nx.complete_graph("0123")
K5 = nx.complete_graph(5)
GRAPH = "0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n"
GRAPH_FROM_ONE = "p tw 4 6\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n"
PLANE = {0: [1, 2, 3], 1: [0, 3, 2], 2: [0, 1, 3], 3: [0, 2, 1]}
TORUS = {vertex: sorted(around) for vertex, around in PLANE.items()}
EDGE = nx.path_graph("xy")
FROZEN = ROOT / "tests" / "frozen" / "format-1"
PLAIN = {
    "coloring": "0 5\n1 6\n2 7\n3 8\n",
    "color-array": "5\n6\n7\n8\n",
    "color-dict": {0: 5, 1: 6, 2: 7, 3: 8},
    "td": "s td 1 4 4\nb 1 1 2 3 4\n",
    "order": "[3, 1, 0, 2]",
    "bag-graph": nx.empty_graph([frozenset(range(4))]),
    "tree": "4\n0\n1\n2\n3\n",
    "parents": "0 -1\n1 0\n2 1\n3 2\n",
    "parent-array": "[-1, 0, 1, 2]",
    "parent-dict": {0: None, 1: 0, 2: 1, 3: 2},
    "paths": "0 1\n2 3\n",
    "path-list": [[0, 1], [2, 3]],
    "tripods": "2\n0 -1\n1 -1\n2 -1\n3 0\n1\n2\n",
    "rotations": "".join(f"{v}: {' '.join(map(str, around))}\n" for v, around in PLANE.items()),
    "embedding": "OFF\n4 4 0\n" + "0 0 0\n" * 4 + "3 0 1 2\n3 0 2 3\n3 0 3 1\n3 1 3 2\n",
    "rotation-dict": PLANE,
    "planar-embedding": nx.check_planarity(K4)[1],
    "cut": "0 1\n",
    "walk-list": [[0, 1]],
    "branch-sets": '{"x": [0, 1], "y": [2]}',
    "branch-dict": {"x": [0, 1], "y": [2]},
    "subdivision": "".join(f"{one} {other}\n" for one, other in K5.edges),
    "subdivision-graph": K5,
    "mappings": "x 0\ny 1\n",
    "mapping-dict": {"x": 0, "y": 1},
}
CERTIFICATES = {
    json.loads(path.read_text())["kind"]: path for path in sorted(FROZEN.glob("*.json"))
} | {"subgraph-embedding": FROZEN / "copy.json"}
ROWS = [(kind, form) for kind in KINDS for form in kind_named(kind).readers]
# For each option, values that no sample may pass over.
TRIALS = {
    "p": [3],
    "convention": ["at-least"],
    "pattern": [nx.complete_graph("uvwxyz")],
    "direction": ["host-to-pattern"],
    "decomposition": [nx.empty_graph([frozenset([0])])],
    "embedding": [TORUS],
    "decider": ["search", "z3"],
    "format": ["lad"],
    "proof": ["absent/proof.json"],
    "limit_bytes": [1],
    "limit_vertices": [1],
    **{name: [0] for name, option in OPTIONS.items() if option.bounds},
}


@pytest.fixture
def sample(write):
    def make(kind, form):
        options = {"kind": kind}
        if form == "certificate":
            answer = CERTIFICATES[kind_named(kind).schema or kind]
            return FROZEN / "graph.edges", answer, options
        answer = write("answer", PLAIN[form]) if isinstance(PLAIN[form], str) else PLAIN[form]
        options |= {"p": 2} if kind_named(kind).trial.needs_p else {}
        options |= {"pattern": EDGE} if form.startswith(("mapping", "branch")) else {}
        options |= {"embedding": PLANE} if kind_named(kind).trial.needs_embedding else {}
        graph = GRAPH_FROM_ONE if form in ("td", "tree") else GRAPH
        return write("graph", PLAIN["subdivision"] if "subdiv" in form else graph), answer, options

    return make


def outcome(graph, answer, options):
    try:
        return certify.check(graph, answer, **options)
    except InputError:
        return None


def test_the_table_has_each_schema_and_each_specification():
    assert {kind for kind, form in ROWS if form == "certificate"} >= set(SCHEMAS)
    for name in KINDS:
        assert kind_named(name).name == name
        assert (ROOT / "specs/format/kinds" / f"{kind_named(name).schema or name}.md").exists()


def test_each_option_is_tried_here():
    assert set(OPTIONS) == {
        *TRIALS,
        "kind",
        "max",
        "optimal",
        "verified",
        "strict",
        "timeout",
        "limit_work",
    }
    assert list(inspect.signature(certify.check).parameters) == ["graph", "answer", *OPTIONS]


@pytest.mark.parametrize(("kind", "form"), ROWS)
def test_an_option_takes_effect_or_is_refused(sample, kind, form):
    graph, answer, options = sample(kind, form)
    plain = certify.check(graph, answer, **options)
    assert plain, plain
    assert (plain.kind, plain.read["answer"]) == (kind, form)
    for name, values in TRIALS.items():
        for value in values:
            found = outcome(graph, answer, options | {name: value})
            is_kept = name == "decider" and found is not None and found.decider == value
            assert found != plain or is_kept, (name, value)
            if found and OPTIONS[name].bounds:
                assert found.facts[OPTIONS[name].bounds] == 0


@pytest.mark.parametrize(("kind", "form"), ROWS)
def test_another_kind_is_never_answered_as_this_one(sample, kind, form):
    graph, answer, options = sample(kind, form)
    for other in set(KINDS) - {kind}:
        found = outcome(graph, answer, options | {"kind": other})
        assert found is None or found.kind == other


@pytest.mark.parametrize(("kind", "form"), ROWS)
def test_optimal_and_verified_are_never_passed_over(sample, monkeypatch, kind, form):
    graph, answer, options = sample(kind, form)
    found = outcome(graph, answer, options | {"optimal": True})
    assert not found or "minimum" in found.facts
    monkeypatch.setenv("CERTIFY_VERIFIED", "absent")
    assert outcome(graph, answer, options | {"verified": True}) is None


@pytest.mark.parametrize(("kind", "form"), ROWS)
def test_strict_reading_applies(sample, write, kind, form):
    graph, answer, options = sample(kind, form)
    content = graph.read_text()
    more = "\n\t\n" if content.startswith("p tw") else content.splitlines()[-1] + "\n"
    graph = write("untidy", content + more)
    assert outcome(graph, answer, options)
    assert outcome(graph, answer, options | {"strict": True}) is None


@pytest.mark.parametrize(("kind", "form"), ROWS)
def test_a_limit_stops_every_search_and_changes_no_verdict(sample, kind, form):
    graph, answer, options = sample(kind, form)
    plain = certify.check(graph, answer, **options)
    for limit in ("timeout", "limit_work"):
        found = certify.check(graph, answer, **options, **{limit: 0})
        assert found == plain or found.verdict == "undecided"
    if plain.decider in ("derivation", "z3") or (kind, form) == ("tree-decomposition", "order"):
        assert certify.check(graph, answer, **options, timeout=0).verdict == "undecided"


@pytest.mark.parametrize(("kind", "form"), ROWS)
def test_each_fact_can_be_bounded(sample, kind, form):
    graph, answer, options = sample(kind, form)
    facts = certify.check(graph, answer, **options).facts
    assert set(facts) <= set(kind_named(kind).facts)
    for fact in kind_named(kind).facts:
        found = outcome(graph, answer, options | {"max": {fact: int(facts.get(fact, 9))}})
        assert found if fact in facts else found is None
        if facts.get(fact):
            lower = certify.check(graph, answer, **options, max={fact: facts[fact] - 1})
            assert lower.rule.startswith("bound.")
    assert outcome(graph, answer, options | {"max": {"height": 9}}) is None


@pytest.mark.parametrize("path", sorted(FROZEN.glob("*.json")), ids=lambda path: path.name)
def test_the_table_lists_each_fact_of_a_certificate(path):
    report = certify.check(FROZEN / "graph.edges", path)
    assert set(report.facts) <= set(kind_named(report.kind).facts)


def test_the_module_does_not_hide_the_function():
    from certify.check import examine

    assert inspect.isfunction(certify.check) and certify.check is not examine
    assert certify.check(K4, reference.certificate(K4, reference.color_graph(K4, 2)))
