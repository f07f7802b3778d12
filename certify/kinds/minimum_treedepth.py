"""Minimum treedepth: a forest of the whole graph, and a proof that none is shallower."""

from certify.core import minimum_treedepth as core
from certify.core.outcome import Rejection
from certify.finding import Fault, Proved
from certify.formats.wording import counted
from certify.kinds import Kind, as_it_is, treedepth_forest
from certify.kinds._optimum import TREEDEPTH, with_plain_answers
from certify.kinds.treedepth_forest import Forest
from certify.question import Question
from certify.schema.certificates import MinimumTreedepthCertificate
from certify.schema.treedepth_lines import TreedepthLine

_CAVEAT = ". The proof is rejected; that does not show that a shallower forest exists."


def check(question: Question, given: MinimumTreedepthCertificate) -> Proved:
    graph, proof = question.adjacency(), list(map(_line, given.proof))
    try:
        facts = core.check_minimum_treedepth(graph, given.parents, proof, question.limits.evidence)
    except Rejection as rejection:
        is_of_proof = rejection.rule.startswith("minimum-treedepth.")
        raise Fault(rejection, more=_CAVEAT if is_of_proof else "") from None
    how = f"by a proof of {counted(len(proof), 'line')}"
    return Proved(facts, f"a treedepth forest of depth {facts['depth']}; none is shallower, {how}")


def lower_bound(question: Question, given: MinimumTreedepthCertificate) -> int:
    """What the proof establishes, whatever the forest. It raises `Rejection` for a wrong line."""
    proof = list(map(_line, given.proof))
    return core.proved_bound(question.adjacency(), proof, question.limits.evidence)


def _line(given: TreedepthLine) -> core.Line:
    if given.rule == "degree":
        return core.Degree(given.vertices, given.bound)
    if given.rule == "roots":
        return core.Roots(given.vertices, given.bound, given.premises, given.excuses)
    return core.Separators(given.vertices, given.bound, given.pivot, given.blocks, given.premises)


_OF_CERTIFICATES = Kind(
    name="minimum-treedepth",
    readers={"certificate": as_it_is},
    check=check,
    facts=["depth", "minimum"],
    options=["--max-depth"],
    picture=lambda draw, given: treedepth_forest.KIND.picture(draw, Forest(given.parents)),
    pace=lambda graph, names, given: treedepth_forest.pace(graph, names, Forest(given.parents)),
)
KIND = with_plain_answers(TREEDEPTH, _OF_CERTIFICATES)
