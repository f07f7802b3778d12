"""The embedding that a graph file carries: made of its lists, and moved onto another graph."""

from collections import Counter
from collections.abc import Sequence

from certify.formats.embedded.faces import RotationSystem
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.wording import counted, excerpt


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


def require_carried(carrier: NamedGraph) -> RotationSystem:
    if carrier.embedding is None:
        cause = "carries no embedding; meshes, plantri and planar_code without parallel edges do"
        raise InputError(cause, carrier.source)
    return carrier.embedding


def embedding_onto(carrier: NamedGraph, graph: NamedGraph) -> RotationSystem:
    """On the indices into the graph's names. The carrier's notes join the graph's."""
    system = require_carried(carrier)
    graph.notes += carrier.notes
    index = {name: vertex for vertex, name in enumerate(graph.names)}
    moved = [index[name] for name in _matching_names(carrier, graph)]
    rotations: list[list[int]] = [[] for _ in moved]
    for vertex, around in zip(moved, system.rotations, strict=True):
        rotations[vertex] = [moved[other] for other in around]
    twisted = (sorted((moved[one], moved[other])) for one, other in system.twisted)
    return RotationSystem(rotations, [(one, other) for one, other in twisted])


def _matching_names(carrier: NamedGraph, graph: NamedGraph) -> list[str]:
    """These formats only order their vertices, so the graph may count from either 0 or 1."""
    known, count = set(graph.names), len(carrier.names)
    if known == set(carrier.names):
        return carrier.names
    if count != len(known):
        cause = f"has {count} vertices, but {graph.source} has {len(known)}"
        raise InputError(cause, carrier.source)
    for first in (0, 1):
        if known == set(numbers := [str(first + vertex) for vertex in range(count)]):
            graph.notes.append(f"{carrier.source}: vertices counted from {first}, as in the graph")
            return numbers
    stray = next(name for name in carrier.names if name not in known)
    raise InputError(f"{graph.source} has no vertex {excerpt(stray)}", carrier.source)
