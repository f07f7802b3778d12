"""Tripod partitions, as lhp prints them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from certify.core.outcome import Rejection
from certify.core.tripod_partition import check_tripod_partition
from certify.finding import Fault, Proved, at_line
from certify.formats.answers.tripods import Tripods, parse_tripods
from certify.formats.wording import counted
from certify.kinds import Kind, Trial

if TYPE_CHECKING:
    from certify.drawing.scene import Picture
    from certify.drawing.view import Scope
    from certify.formats.named_graph import NamedGraph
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


def picture(graph: NamedGraph, scope: Scope, given: Tripods) -> Picture:
    from certify.drawing.partitions import partition_picture

    legs = given.legs
    parts = [legs[at] + legs[at + 1] + legs[at + 2] for at in range(0, len(legs), 3)]
    return partition_picture(graph, scope, parts, legs=legs)


KIND = Kind(
    name="tripod-partition",
    readers={"tripods": lambda question, binary: parse_tripods(binary.text(), question.graph)},
    check=check,
    options=["--max-width", "--max-layered-width"],
    picture=picture,
    trial=Trial(only_class="triangulation", format="triangles"),
)
