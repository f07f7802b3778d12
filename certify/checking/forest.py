"""Checking a treedepth forest: the report on a valid one, and PACE .tree files."""

from certify.checking.matching import core_edge_list
from certify.core.outcome import Rejection
from certify.core.treedepth_forest import check_treedepth_forest
from certify.finding import Finding, rejection_report
from certify.formats.named_graph import NamedGraph
from certify.formats.pace.forest import PaceForest


def check_pace_forest(graph: NamedGraph, answer: PaceForest) -> Finding:
    try:
        facts = check_treedepth_forest(
            core_edge_list(graph), answer.parents, claimed_depth=answer.depth
        )
    except Rejection as rejection:
        line = answer.lines[rejection.vertices[0]] if rejection.vertices else answer.depth_line
        report = rejection_report("treedepth-forest", rejection, graph.lazy_names)
        return report._replace(message=f"{answer.source}: line {line}: {report.message}")
    return forest_report(facts, len(graph.lazy_names))


def forest_report(facts: dict[str, int], vertex_count: int) -> Finding:
    message = f"a treedepth forest of depth {facts['depth']}"
    if facts["omitted"]:
        kept = f"{vertex_count - facts['omitted']} of the {vertex_count} vertices"
        message += f", not of the whole graph but of an induced subgraph on {kept}"
    return Finding(verdict="valid", kind="treedepth-forest", message=message, facts=facts)
