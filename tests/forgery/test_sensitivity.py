"""With one condition of the checker switched off, a false claim must get through."""

from pkgutil import resolve_name
from random import Random

import pytest

from certify.core.outcome import Rejection
from tests.forgery import bare_answers, certificates
from tests.forgery.originals import original

TRIES = 1000


def switch_off(monkeypatch, target, rule):
    """The function ends quietly where it would reject under this rule."""
    function = resolve_name(target)

    def lenient(*arguments):
        try:
            return function(*arguments)
        except Rejection as rejection:
            if rejection.rule != rule:
                raise

    monkeypatch.setattr(target, lenient)


@pytest.mark.parametrize(
    ("rule", "target", "family", "p"),
    [
        ("derivation.conclusion", "derivation.require_fixes", "planar", 2),
        ("distinct.colors", "rules.distinct.require_distinct", "partition", 1),
        ("components.colors", "rules.components.require_fixes", "components", 1),
        ("skeleton.reach", "rules.skeleton.require_apart", "treewidth", 2),
        ("partition.apart", "rules.partition.require_distinct", "partition", 1),
        ("partition.colors", "rules.partition.require_fixes", "partition", 1),
        ("partition.residue", "layers.require_fixes", "layered parts", 1),
        ("partition.apart", "rules.partition.require_distinct", "layered parts", 1),
        ("layering.residue", "layers.require_fixes", "planar", 1),
        ("layering.colors", "rules.layering.require_fixes", "planar", 1),
        ("torsos.reach", "rules.torsos.require_apart", "torsos", 1),
        ("private.colors", "rules.private.require_fixes", "near", 1),
        ("subgraph.colors", "rules.subgraph.require_fixes", "near", 1),
        ("geodesic.path", "geodesics.check_paths", "geodesics", None),
        ("cut-graph.disk", "cut_graph.check_cut", "cut", None),
    ],
)
def test_certificates(monkeypatch, rule, target, family, p):
    switch_off(monkeypatch, f"certify.core.{target}", rule)
    random = Random(0)
    originals = (original(family, at % 4, *filter(None, [p])) for at in range(TRIES))
    cases = (certificates.forge_certificate(each, random) for each in originals)
    forgery = next(c for c in cases if certificates.check(c) and certificates.figures(c) is None)
    with pytest.raises(AssertionError):
        certificates.assert_judged_rightly(forgery)
    monkeypatch.undo()
    assert certificates.check(forgery).rule == rule


@pytest.mark.parametrize(
    ("rule", "target", "form"),
    [
        ("geodesic.path", "geodesic_partition.check_paths", "paths file"),
        ("subgraph-embedding.edges", "subgraph_embedding.check_mapping", "mapping file"),
    ],
)
def test_bare_answers(monkeypatch, path, rule, target, form):
    switch_off(monkeypatch, f"certify.kinds.{target}", rule)
    random = Random(0)
    cases = (bare_answers.forge_answer(form, at % 6, random) for at in range(TRIES))
    passed = (case for case in cases if bare_answers.check(form, case, path))
    forgery = next(case for case in passed if bare_answers.figures(form, case) is None)
    monkeypatch.undo()
    assert bare_answers.check(form, forgery, path).rule == rule
