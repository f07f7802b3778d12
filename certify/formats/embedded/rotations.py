"""Files in which each vertex lists its neighbors in order: planar_code and plantri."""

from collections import Counter
from collections.abc import Sequence

from certify.formats.embedded.faces import RotationSystem
from certify.formats.named_graph import NamedGraph
from certify.formats.wording import counted


def asymmetry(rotations: list[list[int]], names: Sequence[object]) -> str | None:
    listed = Counter((vertex, v) for vertex, rotation in enumerate(rotations) for v in rotation)
    for (vertex, other), times in listed.items():
        if vertex == other and times % 2:
            return (
                f"vertex {names[vertex]} lists itself {counted(times, 'time')}; a loop has two ends"
            )
        if times > (back := listed[other, vertex]):
            one_way = f"vertex {names[vertex]} lists {names[other]}"
            if not back:
                return f"{one_way}, but {names[other]} does not list {names[vertex]}"
            return f"{one_way} more often than {names[other]} lists {names[vertex]}"
    return None


def embed(graph: NamedGraph, rotations: list[list[int]]) -> None:
    """Give a graph that has only its names the edges and embedding of symmetric rotations."""
    edges: list[tuple[None, int, int]] = []
    for vertex, rotation in enumerate(rotations):
        edges += [(None, vertex, other) for other in rotation if vertex < other]
        edges += [(None, vertex, vertex)] * (rotation.count(vertex) // 2)
    graph.add_edges(edges)

    loopless = [[v for v in rotation if v != vertex] for vertex, rotation in enumerate(rotations)]
    if sum(map(len, loopless)) == 2 * len(graph.edges):
        graph.embedding = RotationSystem(loopless, [])
    else:
        graph.note(None, "ignored the embedding: it does not pair the ends of repeated edges")
