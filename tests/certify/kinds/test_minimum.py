"""Minimum colorings through the public interface: options, limits, and colorings without sets."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import combinations

import networkx as nx
import pytest

import certify
from certify.core.outcome import Undecided
from certify.exact.z3_formula import FormulaSolver
from certify.kinds import minimum_coloring as checking
from tests.brute_force import is_centered
from tests.certify.core.cases_minimum import by_treedepth, least, one_color
from tests.certify.core.literal_minimum import minimum

check_bare = partial(certify.check, kind="minimum-coloring")
CAVEAT = "The evidence is rejected; that does not show that fewer colors suffice."


def descend(graph, p):
    """Follow the witnesses from distinct colors down to a valid report."""
    colors = {v: at for at, v in enumerate(graph)}
    while not (report := check_bare(graph, colors, p=p)):
        assert report.rule == "minimum-coloring.minimum"
        shown = dict(zip(report.witness["vertices"], report.witness["colors"], strict=True))
        assert len(set(shown.values())) < len(set(colors.values()))
        colors = {v: shown[str(v)] for v in graph}
    return colors, report


def test_what_a_valid_report_says():
    report = certify.check(*least(), kind="minimum-coloring", max_colors=3)
    assert (report.kind, report.decider) == ("minimum-coloring", "z3")
    assert report.facts == {"p": 2, "colors": 3, "minimum": 3}
    assert "none has fewer colors, as z3 shows from 4 sets" in report.message
    assert certify.check(*least(), max_colors=2).rule == "bound.colors"


@pytest.mark.parametrize("build", [least, by_treedepth])
def test_both_halves_are_decided_at_the_p_that_is_asked_for(build):
    assert certify.check(*build(p=1), p=3).facts == {"p": 3, "colors": 3, "minimum": 3}
    assert certify.check(*build(), p=3, convention="at-least").facts["p"] == 3
    assert not certify.check(*build(), p=2, convention="at-least")
    assert certify.check(*build(p=10**30))


def test_at_least_one_color_asks_for_nothing():
    options = {"p": 1, "convention": "at-least"}
    assert certify.check(*least(colors="1111"), **options).facts["minimum"] == 1
    assert certify.check(*least(colors="1212"), **options).witness["colors"] == [0] * 4
    graph = nx.path_graph(3)
    assert check_bare(graph, dict.fromkeys(graph, 7), **options)
    assert check_bare(graph, {0: 1, 1: 2, 2: 1}, **options).witness["colors"] == [0] * 3


@pytest.mark.parametrize("sets", ["ab bc cd", "ac", "aa", [[]]])
def test_rejected_evidence_is_no_disproof(sets):
    report = certify.check(*least(sets=sets))
    assert (report.verdict, report.kind) == ("invalid", "minimum-coloring")
    assert report.message.endswith(CAVEAT)


def test_a_model_that_cannot_be_tried_in_time_still_rejects_the_evidence(monkeypatch):
    def run_out(*_):
        raise Undecided("no time")

    monkeypatch.setattr(checking, "find_violation", run_out)
    assert certify.check(*least(), p=1).message.endswith(CAVEAT)


@pytest.mark.parametrize("encoding", ["sets", "treedepth"])
def test_no_colors_and_one(encoding):
    assert certify.check(*least("", 1, "", encoding, "")).facts["minimum"] == 0
    assert certify.check(*one_color(encoding=encoding)).facts["minimum"] == 1
    assert certify.check(*one_color(encoding=encoding, sets="")).message.endswith(CAVEAT)


@pytest.mark.parametrize(
    ("options", "fragment"),
    [
        ({"kind": "centered-coloring"}, "is a minimum-coloring, but a centered-coloring"),
        ({"decider": "search"}, "--decider search applies only to"),
        ({"max_depth": 3}, "--max-depth applies only to"),
    ],
)
def test_options_that_do_not_apply(options, fragment):
    with pytest.raises(certify.InputError, match=fragment):
        certify.check(*least(), **options)


def test_an_ordinary_coloring_certificate_is_no_minimum():
    graph, certificate = least()
    del certificate["sets"], certificate["encoding"]
    with pytest.raises(certify.InputError, match="but a minimum-coloring was asked for"):
        check_bare(graph, certificate | {"kind": "centered-coloring"}, p=2)


@pytest.mark.parametrize("encoding", ["sets", "treedepth"])
@pytest.mark.parametrize(
    ("limit", "fragment"), [({"limit_work": 10**6}, "--limit-work"), ({"timeout": 0.2}, "time")]
)
def test_a_huge_formula_meets_the_limits(encoding, limit, fragment):
    graph = nx.star_graph(20_000)
    _, certificate = least(p=2, encoding=encoding, sets=[list(graph)])
    certificate |= {"vertices": list(map(str, graph)), "colors": [0] + [1] * 20_000}
    report = certify.check(graph, certificate, **limit)
    assert report.verdict == "undecided"
    assert fragment in report.message


def test_several_threads_at_once():
    cases = [least(), least(sets="ab bc cd"), by_treedepth(), by_treedepth(sets="abc")] * 25
    with ThreadPoolExecutor(4) as pool:
        verdicts = [report.verdict for report in pool.map(lambda c: certify.check(*c), cases)]
    assert verdicts == ["valid", "invalid"] * 50


@pytest.mark.parametrize("p", [1, 2, 3])
def test_bare_colorings_agree_with_brute_force(p):
    for graph in nx.graph_atlas_g()[:209:7]:
        colors, report = descend(graph, p)
        assert is_centered(graph, colors, p)
        assert report.facts == {"p": p} | dict.fromkeys(["colors", "minimum"], minimum(graph, p))


@pytest.mark.parametrize(
    ("graph", "p", "k"),
    [(nx.cycle_graph(5), 2, 4), (nx.petersen_graph(), 2, 5), (nx.petersen_graph(), 10, 6)],
)
def test_known_minima(graph, p, k):
    assert descend(graph, p)[1].facts["minimum"] == k


def test_a_piece_of_a_large_graph_may_refute_but_never_color():
    graph = nx.star_graph(70)
    colors = dict.fromkeys(graph, 1) | {0: 0, 70: 2}
    assert len(check_bare(graph, colors, p=3).witness["colors"]) == 71
    nx.add_path(graph, [70, 71, 72])
    assert check_bare(graph, colors | {71: 1, 72: 0}, p=2).facts["minimum"] == 3


def test_a_bare_file(run, write):
    graph, colors = write("g.edges", "a b\nb c\nc d\n"), write("c.txt", "a x\nb y\nc x\nd z\n")
    command = ["certify", "check", graph, colors, "--kind", "minimum-coloring"]
    assert run(*command, "-p", 2, "--json").json["facts"] == {"p": 2, "colors": 3, "minimum": 3}
    outcome = run(*command, "-p", 1)
    assert outcome.code == 1
    assert "a 1-centered coloring with 2 colors; vertices a, b, c, d; colors 0, 1, 0" in outcome.out
    assert run(*command, "-p", 2, "--max-colors", 2).code == 1
    outcome = run(*command, "-p", 2, "--limit-work", 10)
    assert outcome.code == 3
    assert "with 3 colors, but whether fewer suffice is open" in outcome.out
    run(*command).assert_refused("c.txt", "needs -p")


def test_a_bare_coloring_must_be_centered():
    report = check_bare(nx.path_graph(4), {0: 1, 1: 2, 2: 1, 3: 2}, p=2)
    assert (report.kind, report.rule) == ("minimum-coloring", "centered-coloring.definition")


def test_a_model_that_is_not_confirmed_is_no_verdict(monkeypatch):
    monkeypatch.setattr(FormulaSolver, "coloring", lambda _, __, own: dict.fromkeys(own, 0))
    with pytest.raises(RuntimeError, match="no centered coloring"):
        check_bare(nx.Graph(combinations(range(3), 2)), {0: 0, 1: 1, 2: 2}, p=2)
