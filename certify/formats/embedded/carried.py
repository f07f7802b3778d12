"""The embedding that a graph file carries, moved onto the vertices of another graph."""

from certify.formats.embedded.faces import RotationSystem
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.wording import excerpt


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
