"""Graphs, and the graphs that rules derive from them.

A vertex is an index into the certificate's `vertices`, in derived graphs too. Graphs are
dictionaries, so a negative or oversized index is simply no vertex.
"""

from collections.abc import Iterable, Mapping, Sequence

from certify.core.outcome import Rejection

Graph = dict[int, set[int]]


def induced(graph: Graph, vertices: Iterable[int]) -> Graph:
    kept = set(vertices)
    return {vertex: graph[vertex] & kept for vertex in kept}


def quotient(graph: Graph, image: Mapping[int, int]) -> Graph:
    """Merge the vertices that have the same image."""
    merged: Graph = {target: set() for target in image.values()}
    for vertex, neighbors in graph.items():
        merged[image[vertex]].update(map(image.__getitem__, neighbors))
    for target, neighbors in merged.items():
        neighbors.discard(target)
    return merged


def check_parts(graph: Graph, parts: Sequence[Sequence[int]]) -> dict[int, int]:
    """Check that `parts` partitions the vertices, and give each vertex its part's index."""
    part_of: dict[int, int] = {}
    for index, part in enumerate(parts):
        if not part:
            raise Rejection("parts.nonempty", f"part {index} is empty")
        for vertex in part:
            if vertex not in graph:
                raise Rejection("parts.vertices", f"part {index} leaves the graph", [vertex])
            if vertex in part_of:
                reason = f"a vertex of part {part_of[vertex]} is listed again in part {index}"
                raise Rejection("parts.disjoint", reason, [vertex])
            part_of[vertex] = index
    if missing := graph.keys() - part_of.keys():
        raise Rejection("parts.cover", "a vertex is in no part", [min(missing)])
    return part_of
