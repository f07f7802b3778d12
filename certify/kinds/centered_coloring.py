"""Centered colorings: by their derivation, or from the definition."""

from typing import Any

from certify.core.outcome import Rejection
from certify.finding import Fault, Proved
from certify.formats.errors import InputError
from certify.kinds import _colors, kind_named
from certify.kinds._colors import ColoredGraph, Coloring, color_classes
from certify.question import Question

_FACTS = [
    *("every_p", "minimum", "steps", "width", "geodesics", "cut_graphs"),
    *("faces", "euler_genus", "orientable", "apices", "vortices", "vortex_width"),  # of a structure
    *("torsos", "adhesion"),
]
_CAVEAT = "that does not show that the coloring is bad (--decider search settles it)"


def check(question: Question, coloring: Coloring) -> Proved:
    options, given = question.options, coloring.certificate
    if options.optimal and coloring.p(options) is None:
        raise InputError("is a bare coloring, so --optimal needs -p", coloring.source)
    if given is None or options.decider != "auto":
        return by_definition(question, coloring)
    prove = by_definition if given.derivation is None else _by_derivation
    if given.structure is None:
        return prove(question, coloring)
    try:
        kind = kind_named(given.structure.kind)
        structure = kind.check(question, kind.readers["certificate"](question, given.structure))
    except Rejection as rejection:
        raise Fault(rejection, more=f". The structure is rejected; {_CAVEAT}.") from None
    colors = prove(question, coloring)
    sentence = f"{colors.sentence}; the graph has {structure.sentence}"
    return Proved({**colors.facts, **structure.facts}, sentence, colors.decider, structure.caveats)


def by_definition(question: Question, coloring: Coloring) -> Proved:
    coloring.require_one_each(graph := question.adjacency())
    colored = ColoredGraph(question, graph, coloring.colors)
    return colored.decide(coloring.p(question.options))


def _by_derivation(question: Question, coloring: Coloring) -> Proved:
    from certify.core.derivation import check_derivation  # a plain coloring needs no rule
    from certify.kinds._evidence import core_steps

    options, given = question.options, coloring.certificate
    p, shift = coloring.p(options) or 0, options.p_shift
    coloring.require_one_each(graph := question.adjacency())
    # A p-centered coloring is centered for every smaller p, too.
    if p > given.p:
        claimed = f"the certificate claims only p = {given.p + shift}"
        raise Rejection(
            "centered-coloring.p", f"p = {p + shift} was asked for, but {claimed}; {_CAVEAT}"
        )
    colors = dict(enumerate(given.colors))
    try:
        steps = core_steps(given.derivation)
        facts = check_derivation(graph, colors, given.p, steps, question.limits.evidence)
    except Rejection as rejection:
        more = f". The derivation is rejected; {_CAVEAT}."
        raise Fault(rejection, more=more, decider="derivation") from None
    count = len(set(color_classes(given.colors)))
    return _colors.proved(options, p, count, "derivation", "proved by its derivation", **facts)


def optimum(question: Question, coloring: Coloring, centered: Proved) -> Proved:
    from certify.kinds.minimum_coloring import by_search

    return by_search(question, coloring, centered)


def restate(question: Question, coloring: Coloring, proved: Proved) -> list[dict[str, Any]]:
    if proved.decider == "derivation":
        return []  # the certificate says it
    if not (p := proved.facts["p"] - question.options.p_shift):
        raise InputError("no certificate has the p = 1 of the at-least convention")
    return [{"p": p, "colors": color_classes(coloring.colors)}]


_OPTIONS = "--decider search", "--decider z3", "--optimal", "--proof"
KIND = _colors.coloring_kind("centered-coloring", check, _FACTS, *_OPTIONS)._replace(
    optimum=optimum, restate=restate
)
