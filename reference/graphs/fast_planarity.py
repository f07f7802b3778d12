"""Plane embeddings by the `planarity` package, on request. The checker does not trust them."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from importlib.util import find_spec

from certify.formats.errors import InputError

is_requested = ContextVar("fast_planarity", default=False)


@contextmanager
def fast_planarity() -> Iterator[None]:
    """Within this block, the constructions test planarity in C, and not with networkx."""
    if find_spec("planarity") is None:
        raise InputError('the fast planarity test needs the extra "fast": pip install ".[fast]"')
    token = is_requested.set(True)
    try:
        yield
    finally:
        is_requested.reset(token)


def compiled_rotation(neighbors: list[list[int]]) -> list[list[int]] | None:
    """For a simple graph on 0, 1, ... None if it is not planar."""
    import planarity

    size = len(neighbors)
    if size < 3:
        return neighbors
    if sum(map(len, neighbors)) > 2 * (3 * size - 6):
        return None
    graph = planarity.Graph()
    graph.gp_EnsureVertexCapacity(size)
    first = graph.gp_LowerBoundVertices()
    for u, around in enumerate(neighbors):
        for v in around:
            if u < v:
                graph.gp_DynamicAddEdge(first + u, 0, first + v, 0)
    if graph.gp_Embed(planarity.EMBEDFLAGS_PLANAR) == planarity.NONEMBEDDABLE:
        return None
    graph.gp_SortVertices()  # embedding renumbers them in depth-first order
    number = list(range(-first, size))  # shared, since a million new integers take room
    rotation = []
    for u, around in enumerate(neighbors):
        edge, ordered = graph.gp_GetFirstEdge(first + u), []
        for _ in around:
            ordered.append(number[graph.gp_GetNeighbor(edge)])
            edge = graph.gp_GetNextEdge(edge)
        rotation.append(ordered)
    return rotation
