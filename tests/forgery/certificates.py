"""Forging a certificate, and holding the checker's verdict against the truth."""

import networkx as nx

import certify
from tests.certify.core.literal import broken_conditions
from tests.forgery.derivation_edits import DERIVATION_EDITS
from tests.forgery.edits import EDITS, forge
from tests.forgery.truth import certificate_figures

_OPTIONAL = ("derivation", "structure", "omitted", "root", "witnesses", "surface", "cut_graph")


def _without_nulls(value):
    """The oracles know an optional field only by its absence."""
    if isinstance(value, dict):
        optional = (*_OPTIONAL, "layers") if value.get("rule") == "partition" else _OPTIONAL
        kept = (key for key in value if value[key] is not None or key not in optional)
        return {key: _without_nulls(value[key]) for key in kept}
    return list(map(_without_nulls, value)) if isinstance(value, list) else value


def forge_certificate(original, random):
    is_coloring = original.answer["kind"] == "centered-coloring"
    return forge(original, DERIVATION_EDITS * 3 * is_coloring + EDITS, random)


def check(case):
    """The report, or None if the certificate is refused."""
    try:
        return certify.check(case.graph, case.answer)
    except certify.InputError:
        return None


def figures(case):
    return certificate_figures(nx.relabel_nodes(case.graph, str), _without_nulls(case.answer))


def assert_judged_rightly(case):
    if (report := check(case)) is None:
        return
    assert report.verdict in ("valid", "invalid"), case
    if not isinstance(case.answer, dict):  # a list is read as paths, and these cover no graph
        assert not report, case
        return
    if report:
        assert report.facts == figures(case), case
    if report.decider == "search":  # too large for the literal reading
        assert report or figures(case) is None, case
    else:
        broken = broken_conditions(nx.relabel_nodes(case.graph, str), _without_nulls(case.answer))
        assert report.rule in (broken or {None}), case
