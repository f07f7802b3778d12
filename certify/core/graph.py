"""Graphs, and the graphs that rules derive from them.

A vertex is an index into the certificate's `vertices`, in derived graphs too. Graphs are
dictionaries, so a negative or oversized index is simply no vertex. Only the drawn graph of a
near-embedding has negative vertices, its hubs, and no premise is built from it.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import filterfalse

from certify.core.outcome import Rejection

Graph = dict[int, set[int]]
Pairs = Sequence[Sequence[int]]  # each of length 2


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


def spanning_forest(graph: Graph) -> dict[int, int]:
    """Each vertex's parent, with parents listed first. A component's root is its own parent."""
    parent: dict[int, int] = {}
    for root in graph:
        if root not in parent:
            parent[root] = root
            reached = [root]
            for vertex in reached:
                for neighbor in graph[vertex]:
                    if neighbor not in parent:
                        parent[neighbor] = vertex
                        reached.append(neighbor)
    return parent


def distances(graph: Graph, roots: Sequence[int]) -> dict[int, int]:
    """From the nearest root, for each vertex that can reach one."""
    distance = dict.fromkeys(roots, 0)
    reached = list(roots)
    for vertex in reached:
        for neighbor in graph[vertex]:
            if neighbor not in distance:
                distance[neighbor] = distance[vertex] + 1
                reached.append(neighbor)
    return distance


def first_stray(graph: Graph, listed: Iterable[int]) -> int | None:
    """Ask before `listed` goes into a set: entries that are no vertices may collide there."""
    return next(filterfalse(graph.__contains__, listed), None)


def check_vertices(rule: str, noun: str, graph: Graph, listed: Iterable[int]) -> set[int]:
    """Check that each entry is a vertex, and that none is repeated."""
    vertices: set[int] = set()
    for vertex in listed:
        if vertex not in graph or vertex in vertices:
            fault = "listed twice" if vertex in graph else "not in the graph"
            raise Rejection(rule, f"{noun} is {fault}", [vertex])
        vertices.add(vertex)
    return vertices


def check_edges(rule: str, name: str, graph: Graph, listed: Pairs) -> set[tuple[int, int]]:
    """Check that each pair is an edge, and that none is repeated. Give them both ways round."""
    edges: set[tuple[int, int]] = set()
    for one, other in listed:
        if other not in graph.get(one, ()):
            raise Rejection(rule, f"a pair is no edge of {name}", [one, other])
        if (one, other) in edges:
            raise Rejection(rule, "an edge is listed twice", [one, other])
        edges.update([(one, other), (other, one)])
    return edges


def check_parts(graph: Collection[int], parts: Sequence[Sequence[int]]) -> dict[int, int]:
    """Check that `parts` partitions the vertices, and give each vertex its part's index.

    >>> change = valid(check_parts, graph("0-1-2"), parts=[[0, 1], [2]])
    >>> change(parts=[[0, 1], [2], []])  # a part needs a vertex
    parts.nonempty
    >>> change(parts=[[0, 1], [2, 3]])  # it must lie in the graph
    parts.vertices
    >>> change(parts=[[0, 1], [1, 2]])  # no vertex may be listed twice
    parts.disjoint
    >>> change(parts=[[0, 1]])  # each vertex needs a part
    parts.cover
    """
    part_of = check_disjoint(graph, parts)
    if len(part_of) < len(graph):
        missing = min(filterfalse(part_of.__contains__, graph))
        raise Rejection("parts.cover", "a vertex is in no part", [missing])
    return part_of


def check_disjoint(graph: Collection[int], parts: Sequence[Sequence[int]]) -> dict[int, int]:
    """As `check_parts`, but vertices may be left out."""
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
    return part_of
