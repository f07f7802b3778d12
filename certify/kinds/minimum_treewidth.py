"""Tree decompositions, with a proof that none is narrower."""

from typing import Any

from certify.core.minimum_treewidth import Line, Proof, check_lower_bound, check_minimum
from certify.core.outcome import Rejection
from certify.finding import Fault, Proved
from certify.kinds import Kind, as_it_is, tree_decomposition
from certify.kinds._optimum import TREEWIDTH, with_plain_answers
from certify.kinds.tree_decomposition import Tree
from certify.question import Question

_CAVEAT = ". The proof is rejected; that does not show that a narrower decomposition exists."


def check(question: Question, given: Any) -> Proved:  # noqa: ANN401
    plain = tree_decomposition.check(question, _tree(given))
    width = plain.facts["width"]
    try:
        check_minimum(question.adjacency(), width, _proof(given), question.limits.evidence)
    except Rejection as rejection:
        raise Fault(rejection, more=_CAVEAT) from None
    return Proved({"width": width, "minimum": width}, f"{plain.sentence}; none is narrower")


def lower_bound(question: Question, given: Any) -> int:  # noqa: ANN401
    """What the proof alone shows, whatever the decomposition. `question` is numbered as it is."""
    try:
        return check_lower_bound(question.adjacency(), *_proof(given), question.limits.evidence)
    except Rejection as rejection:
        raise Fault(rejection, more=_CAVEAT) from None


def _tree(given: Any) -> Tree:  # noqa: ANN401
    return Tree(given.bags, given.parents)


def _proof(given: Any) -> Proof:  # noqa: ANN401
    lines = [Line(line.held, line.link, line.cases) for line in given.proof.lines]
    return Proof(given.proof.bound, given.proof.branch_sets, lines)


_OF_CERTIFICATES = Kind(
    name="minimum-treewidth",
    readers={"certificate": as_it_is},
    check=check,
    facts=["width", "minimum"],
    options=["--max-width"],
    picture=lambda draw, given: tree_decomposition.KIND.picture(draw, _tree(given)),
    pace=lambda graph, names, given: tree_decomposition.pace(graph, names, _tree(given)),
)
KIND = with_plain_answers(TREEWIDTH, _OF_CERTIFICATES)
