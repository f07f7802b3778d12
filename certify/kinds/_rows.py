"""What the kinds share whose answers are rows of vertices: paths, walks and parts."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import TYPE_CHECKING

from certify.core.outcome import Rejection
from certify.finding import Fault, at_line
from certify.formats.answers.vertex_rows import VertexRows
from certify.formats.named_graph import NamedGraph
from certify.formats.pace.writing import PaceFiles
from certify.question import Question, edges_by_name

if TYPE_CHECKING:  # pydantic is slow to load
    from certify.schema.certificates import QuotientDecomposition


def rows_of_list(question: Question, given: Iterable[object]) -> VertexRows:
    vertices = question.vertices()
    return VertexRows("the answer", [vertices.row(path, "a path") for path in given], [], [])


def in_its_row(rejection: Rejection, rows: VertexRows) -> Fault:
    """With the line of the last row that holds the vertices at fault, if one does."""
    at_fault = set(rejection.vertices)
    numbered = zip(rows.lines, rows.rows, strict=False)  # a Python object has no lines
    line = max((at for at, row in numbered if at_fault and at_fault.issubset(row)), default=None)
    return Fault(rejection, place=at_line(rows.source, line))


def pace_of_quotient(
    graph: NamedGraph,
    names: Sequence[str],
    parts: Sequence[Sequence[int]],
    tree: QuotientDecomposition,
    exceptional: Collection[int] = (),
) -> PaceFiles:
    """The parts keep their order, and each has the name of its first vertex."""
    ordinary = [part for at, part in enumerate(parts) if at not in exceptional]
    first = {names[vertex]: names[part[0]] for part in ordinary for vertex in part}
    merged = [(first[u], first[v]) for u, v in edges_by_name(graph) if u in first and v in first]
    bags = [[names[parts[at][0]] for at in bag] for bag in tree.bags]
    return PaceFiles([names[part[0]] for part in ordinary], merged, True, (bags, tree.parents))
