"""Tripod partitions, as lhp prints them."""

from itertools import chain

from certify.core.outcome import Rejection
from certify.core.tripod_partition import check_tripod_partition
from certify.finding import Fault, Proved, at_line
from certify.formats.answers.tripods import Tripods, parse_tripods
from certify.formats.wording import counted
from certify.kinds import Kind, Trial
from certify.question import Question


def check(question: Question, given: Tripods) -> Proved:
    graph, budget = question.adjacency(), question.limits.evidence
    try:
        facts = check_tripod_partition(graph, given.legs, given.feet, budget)
    except Rejection as rejection:
        *earlier, line = sorted({given.lines[leg] for leg in rejection.bags} or {given.header_line})
        rejection.bags = []  # they are legs, which the user knows by their lines
        rejection.reason += f" (see line {earlier[0]} too)" if earlier else ""
        raise Fault(rejection, place=at_line(given.source, line)) from None
    sentence = (
        f"a partition into {counted(facts['parts'], 'tripod')}, of layered width"
        f" {facts['layered_width']}, whose quotient has treewidth {facts['width']}"
    )
    return Proved(facts, sentence)


KIND = Kind(
    name="tripod-partition",
    readers={"tripods": lambda question, binary: parse_tripods(binary.text(), question.graph)},
    check=check,
    facts=["parts", "width", "layered_width"],
    options=["--max-width", "--max-layered-width"],
    picture=lambda draw, given: draw.partition(
        [[*chain(*given.legs[at : at + 3])] for at in range(0, len(given.legs), 3)], legs=given.legs
    ),
    trial=Trial(only_class="triangulation", format="triangles"),
)
