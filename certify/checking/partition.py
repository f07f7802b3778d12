"""Checking a partition into geodesics that comes without witnesses."""

import os
from collections.abc import Mapping

from certify.checking.claim import Claim, located
from certify.checking.matching import core_graph
from certify.checking.networkx_answers import check_decomposition_graph
from certify.checking.pace import check_pace_decomposition
from certify.checking.request import Request
from certify.core.geodesics import check_paths
from certify.core.graph import check_parts
from certify.core.outcome import Rejection
from certify.exact.shortest_paths import find_shortcut
from certify.finding import Finding, rejection_report
from certify.formats.answers.vertex_rows import VertexRows
from certify.formats.named_graph import NamedGraph
from certify.formats.pace.decomposition import parse_pace_decomposition
from certify.formats.text import read_text
from certify.formats.wording import counted

_KIND = "geodesic-partition"


def partition_claim(named: NamedGraph, paths: VertexRows, request: Request) -> Claim:
    named.notes += paths.notes
    return Claim(_KIND, paths.source, lambda: _check_partition(named, paths, request))


def _check_partition(named: NamedGraph, paths: VertexRows, request: Request) -> Finding:
    graph, parts = core_graph(named, named.names), paths.rows
    try:
        part_of = check_parts(graph, parts)
        check_paths(graph, parts)
    except Rejection as rejection:
        return row_rejection(_KIND, rejection, named, paths)

    facts = {"parts": len(parts), "geodesics": len(parts), "exceptional": 0}
    message = f"a partition into {counted(len(parts), 'geodesic')}"
    if request.decomposition is not None:
        if not (tree := _check_quotient(named, paths, part_of, request.decomposition)):
            return tree
        facts["width"] = tree.facts["width"]
        message += f", with a tree decomposition of the quotient of width {facts['width']}"

    if (found := find_shortcut(graph, parts, request.decider_budget())) is None:
        return Finding("valid", _KIND, message, facts, "search")
    index, shorter = found
    reason = (
        f"a part has {len(parts[index]) - 1} edges, but a path with "
        f"{counted(len(shorter) - 1, 'edge')} joins its ends"
    )
    finding = rejection_report(_KIND, Rejection("geodesic.shortest", reason, shorter), named.names)
    witness = {**(finding.witness or {}), "part": [named.names[vertex] for vertex in parts[index]]}
    line = paths.lines[index] if paths.lines else None
    return located(finding._replace(decider="search", witness=witness), paths.source, line)


def row_rejection(kind: str, rejection: Rejection, named: NamedGraph, rows: VertexRows) -> Finding:
    """With the line of the last row that holds the vertices at fault, if one does."""
    at_fault = set(rejection.vertices)
    numbered = zip(rows.lines, rows.rows, strict=False)  # a Python object has no lines
    line = max((at for at, row in numbered if at_fault and at_fault.issubset(row)), default=None)
    return located(rejection_report(kind, rejection, named.names), rows.source, line)


def _quotient_graph(
    named: NamedGraph, part_of: Mapping[int, int], count: int, first: int
) -> NamedGraph:
    """Its vertices are the parts, numbered from `first`."""
    quotient = NamedGraph("the partition", [str(first + index) for index in range(count)])
    pairs = (sorted((part_of[one], part_of[other])) for one, other in named.edges)
    distinct = dict.fromkeys((one, other) for one, other in pairs if one != other)
    quotient.add_edges((None, one, other) for one, other in distinct)
    return quotient


def _check_quotient(
    named: NamedGraph, paths: VertexRows, part_of: Mapping[int, int], given: object
) -> Finding:
    first = int(isinstance(given, str | os.PathLike))
    quotient = _quotient_graph(named, part_of, len(paths.rows), first)
    if isinstance(given, str | os.PathLike):
        tree = parse_pace_decomposition(read_text(given), quotient)
        finding = check_pace_decomposition(quotient, tree)
    else:
        finding = check_decomposition_graph(quotient, given, range(len(paths.rows)))
    if finding:
        return finding
    witness = dict(finding.witness or {})
    firsts = (paths.rows[int(number) - first][0] for number in witness["vertices"])
    witness["vertices"] = [named.names[vertex] for vertex in firsts]
    message = f"{finding.message} (in the quotient, whose vertices are the paths from {first})"
    return finding._replace(kind=_KIND, message=message, witness=witness)
