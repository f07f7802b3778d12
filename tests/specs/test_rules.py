"""A fault in a rule's code or in its encoding is reported by `specs.bounded.rules`."""

import pickle

import pytest
import z3

from certify.core import derivation, graph, layers
from certify.core.rules import layering, partition, private, torsos
from specs.bounded import definition
from specs.bounded.logic import FALSE, TRUE
from specs.bounded.rules import statements
from specs.bounded.rules.distinct import DistinctEncoding
from specs.bounded.rules.encoding import Size
from specs.bounded.rules.layered_partition import LayeredPartitionEncoding
from specs.bounded.rules.layering import LayeringEncoding
from specs.bounded.rules.partition import PartitionEncoding
from specs.bounded.rules.private import PrivateEncoding
from specs.bounded.rules.refinement import RefinementEncoding
from specs.bounded.rules.skeleton import SkeletonEncoding
from specs.bounded.rules.soundness import each_needed, satisfiable, sound
from specs.bounded.rules.subgraph import SubgraphEncoding
from specs.bounded.rules.tie import tie_by_walks
from specs.bounded.rules.torsos import TorsosEncoding
from specs.statement import Refuted

SIZE = Size(n=4, p=2, pieces=4)


def with_condition(rule, name, formula):
    class Planted(rule):
        def encode(self):
            super().encode()
            self.conditions[name] = formula(self)

    return Planted


def skipped(*_):
    pass


def torsos_without_cliques(whole, decomposition, *_):
    return (graph.induced(whole, bag) for bag in decomposition.bags)


@pytest.mark.parametrize("full", [False, True])
def test_each_rule_has_three_statements_that_pickle(full):
    listed = pickle.loads(pickle.dumps(list(statements(full))))
    rules = "refinement distinct components skeleton partition layering torsos private subgraph"
    forms = [*rules.split(), "partition with layers"]
    names = {f"{rule}: {kind}" for rule in forms for kind in ("sound", "controls", "tie")}
    assert {statement.name for statement in listed} == {*names, "violation: tie"}


@pytest.mark.parametrize(
    ("rule", "owner", "name", "fault", "message"),
    [
        (RefinementEncoding, derivation, "require_fixes", skipped, "derivation.conclusion"),
        (PartitionEncoding, partition, "require_distinct", skipped, "partition.apart"),
        (LayeredPartitionEncoding, layers, "require_fixes", skipped, "partition.residue"),
        (LayeredPartitionEncoding, partition, "_split", lambda part, _: [part], "partition.apart"),
        (LayeringEncoding, layering.Layering, "_check_cover", skipped, "layering.windows"),
        (TorsosEncoding, torsos, "torso_graphs", torsos_without_cliques, "the graph of step"),
        (PrivateEncoding, private, "check_vertices", lambda *a: {*a[3]} & {*a[2]}, "accepts"),
    ],
)
def test_a_fault_in_the_code_breaks_the_tie(monkeypatch, rule, owner, name, fault, message):
    monkeypatch.setattr(owner, name, fault)
    with pytest.raises(Refuted, match=message):
        tie_by_walks(rule, SIZE, 50)


def test_a_fault_in_the_definition_breaks_its_tie(monkeypatch):
    right = definition.is_violation
    monkeypatch.setattr(definition, "is_violation", lambda g, c, p, s: right(g, c, p + 1, s))
    with pytest.raises(Refuted, match="the formula is False"):
        definition.tie_exhaustively(4, 1)


def test_a_weak_condition_is_unsound_and_breaks_the_tie():
    assert sound(SkeletonEncoding, SIZE)
    planted = with_condition(
        SkeletonEncoding, "skeleton.reach", lambda step: step.tree.apart(step.p - 1, step.color)
    )
    with pytest.raises(Refuted, match="skeleton is unsound"):
        sound(planted, SIZE)
    with pytest.raises(Refuted, match=r"rejects for skeleton\.reach"):
        tie_by_walks(planted, SIZE, 50)


def test_a_vacuous_condition_is_sound_but_fails_the_controls():
    planted = with_condition(
        SubgraphEncoding, "subgraph.colors", lambda step: ~step.color.repeats(step.graph.vertices)
    )
    assert sound(planted, SIZE)
    with pytest.raises(Refuted, match="no typical step"):
        satisfiable(planted, SIZE)


def test_an_idle_condition_fails_the_controls_and_the_tie():
    planted = with_condition(DistinctEncoding, "distinct.idle", lambda _: TRUE)
    with pytest.raises(Refuted, match=r"no counterexample without distinct\.idle"):
        each_needed(planted, SIZE)
    with pytest.raises(Refuted, match=r"is rejected for distinct\.idle"):
        tie_by_walks(planted, SIZE, 5)


def test_types_that_exclude_an_instance_break_the_tie():
    class Planted(PrivateEncoding):
        def evidence_types(self):
            return ~self.private[0]

    with pytest.raises(Refuted, match="types exclude"):
        tie_by_walks(Planted, SIZE, 50)


def test_a_useless_hint_yields_no_false_counterexample():
    class Planted(PartitionEncoding):
        def cite(self, graph, hint):
            return super().cite(graph, [FALSE] * self.n)

    assert sound(Planted, SIZE)


def test_unknown_is_a_failure(monkeypatch):
    monkeypatch.setattr(z3.Solver, "check", lambda _: z3.unknown)
    with pytest.raises(Refuted, match="unknown"):
        sound(DistinctEncoding, SIZE)
