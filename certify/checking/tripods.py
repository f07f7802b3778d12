"""Checking the output of lhp."""

from certify.checking.matching import core_graph
from certify.core.outcome import Budget, Rejection
from certify.core.tripod_partition import check_tripod_partition
from certify.finding import Finding, rejection_report
from certify.formats.answers.tripods import parse_tripods
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Text
from certify.formats.wording import counted

_KIND = "tripod-partition"


def check_tripods(text: Text, graph: NamedGraph, budget: Budget) -> Finding:
    """A budget that passes raises `Undecided`."""
    answer = parse_tripods(text, graph)
    adjacency = core_graph(graph, graph.names)
    try:
        facts = check_tripod_partition(adjacency, answer.legs, answer.feet, budget)
    except Rejection as rejection:
        *earlier, line = sorted(
            {answer.lines[leg] for leg in rejection.bags} or {answer.header_line}
        )
        rejection.bags = []  # they are legs, which the user knows by their lines
        rejection.reason += f" (see line {earlier[0]} too)" if earlier else ""
        report = rejection_report(_KIND, rejection, graph.names)
        return report._replace(message=f"{answer.source}: line {line}: {report.message}")
    message = (
        f"a partition into {counted(facts['parts'], 'tripod')}, of layered width"
        f" {facts['layered_width']}, whose quotient has treewidth {facts['width']}"
    )
    return Finding(verdict="valid", kind=_KIND, message=message, facts=facts)
