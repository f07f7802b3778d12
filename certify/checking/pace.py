"""Checking a PACE .td file."""

from certify.checking.matching import core_edge_list
from certify.core.outcome import Rejection
from certify.core.tree_decomposition import check_tree_decomposition, parents_of_tree
from certify.finding import Finding, rejection_report
from certify.formats.named_graph import NamedGraph
from certify.formats.pace.decomposition import PaceDecomposition


def check_pace_decomposition(graph: NamedGraph, answer: PaceDecomposition) -> Finding:
    try:
        parents = parents_of_tree(len(answer.bags), answer.edges)
        checked = check_tree_decomposition(core_edge_list(graph), answer.bags, parents)
    except Rejection as rejection:
        place = f"{answer.source}: line {_line_at_fault(answer, rejection)}"
        rejection.bags = [node + 1 for node in rejection.bags]  # as the file numbers them
        report = rejection_report("tree-decomposition", rejection, graph.lazy_names)
        return report._replace(message=f"{place}: {report.message}")
    return decomposition_report(checked.width)


def decomposition_report(width: int) -> Finding:
    message = f"a tree decomposition of width {width}"
    return Finding(
        verdict="valid", kind="tree-decomposition", message=message, facts={"width": width}
    )


def _line_at_fault(answer: PaceDecomposition, rejection: Rejection) -> int:
    if rejection.rule == "tree-decomposition.acyclic":
        edges = zip(answer.edges, answer.edge_lines, strict=True)
        one, other = rejection.bags
        return max(line for edge, line in edges if edge in ((one, other), (other, one)))
    if rejection.bags:
        return answer.bag_lines[rejection.bags[-1]]
    # For an edge in no bag: a bag that holds one end. For a vertex in none: the header.
    bags = zip(answer.bags, answer.bag_lines, strict=True)
    return next((line for bag, line in bags if rejection.vertices[0] in bag), answer.header_line)
