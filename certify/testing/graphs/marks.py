"""A minor that is given by a mark on each vertex and edge. Lower marks give a smaller one."""

from certify.testing.graphs.classes import GraphClass
from certify.testing.graphs.minors import contracted, without_edges, without_vertices
from certify.testing.graphs.specimen import Specimen, edge

_DELETE, _CONTRACT = 0, 1  # any higher mark keeps its vertex or edge


def bytes_of_marks(start: Specimen) -> int:
    """Among many random marks of one byte, some would always leave the class."""
    count = start.order + len(start.edges)
    return count if count <= 100 else 2 * count


def marked_minor(start: Specimen, data: bytes, members: GraphClass) -> Specimen | None:
    """None if a step leaves the class. A mark that was passed over would block later ones."""
    width = len(data) // max(start.order + len(start.edges), 1) or 1
    marks = [int.from_bytes(data[at : at + width]) for at in range(0, len(data), width)]
    kept = [vertex for vertex in range(start.order) if marks[vertex] != _DELETE]
    graph = without_vertices(start, set(range(start.order)).difference(kept))
    if len(kept) < start.order and graph not in members:
        return None
    now = {vertex: number for number, vertex in enumerate(kept)}

    # Deletions come first. After a contraction, one would also take the edge that it merged with.
    to_contract = []
    for (one, other), mark in zip(start.edges, marks[start.order :], strict=True):
        if mark > _CONTRACT or one not in now or other not in now:
            continue
        smaller = without_edges(graph, [(now[one], now[other])])
        if mark == _DELETE and smaller in members:
            graph = smaller
        else:
            to_contract.append((one, other))
    for ends in to_contract:
        one, other = edge(now[ends[0]], now[ends[1]])
        if one != other:
            if (graph := contracted(graph, one, other)) not in members:
                return None
            now = {v: one if at == other else at - (at > other) for v, at in now.items()}
    return graph
