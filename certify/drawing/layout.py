"""Where the vertices of a small graph go."""

from collections.abc import Iterable, Mapping, Sequence

import networkx as nx
import numpy as np

from certify.drawing import geometry, plane
from certify.drawing.forces import Stress, spread
from certify.drawing.geometry import Indices, Points
from certify.drawing.scene import Node, pack

Rotations = Mapping[int, Sequence[int]]

_LEAST_UNIT = 44.0  # points for an edge of length 1
_GAP = 7.0
_LONGEST_STRIP = 24  # in edges


def place_graph(
    nodes: Mapping[int, Node],
    edges: Iterable[tuple[int, int]],
    *,
    rotations: Rotations | None = None,
    like: Mapping[int, complex] | None = None,
) -> None:
    """Set each node's place so that none overlap. A planar component gets no crossings.

    It follows `rotations` if they are plane, and is turned to resemble the places in `like`.
    """
    graph: nx.Graph[int] = nx.Graph()
    graph.add_nodes_from(nodes)
    graph.add_edges_from(edges)
    groups = []
    for component in sorted(map(sorted, nx.connected_components(graph)), key=len, reverse=True):
        groups.append(members := [nodes[vertex] for vertex in component])
        if len(component) == 1:
            continue
        index = {vertex: position for position, vertex in enumerate(component)}
        pairs = np.array([(index[one], index[other]) for one, other in graph.edges(component)])
        around = None
        if rotations is not None:
            around = {index[v]: [index[w] for w in rotations[v] if w in index] for v in component}
        points, is_plane = connected_layout(len(component), pairs, around)
        points = geometry.turned_wide(points, pairs)
        if np.ptp(points.real) > max(_LONGEST_STRIP, 6 * np.ptp(points.imag)):
            spiral = geometry.coiled(points)
            points = spiral if not is_plane or plane.is_plane(spiral, pairs) else points
        if like is not None:
            points = geometry.turned_like(points, np.array([like[v] for v in component]))
        for node, point in zip(members, _scaled(points, pairs, members, is_plane), strict=True):
            node.at = complex(point)
    pack(groups)


def connected_layout(
    count: int, edges: Indices, rotations: dict[int, list[int]] | None = None
) -> tuple[Points, bool]:
    """The points, and whether they are free of crossings."""
    stress = Stress(count, edges)
    points = stress.layout()
    if count < 4:
        return points, True
    if len(edges) > 3 * count - 6:
        return _with_crossings(points, stress, edges), False

    if rotations is not None and (given := plane.embedding_of(rotations)) is not None:
        points = plane.first_drawing(given, edges)
        kept = geometry.rotation_system(points, edges)

        def is_faithful(trial: Points) -> bool:
            same = np.array_equal(geometry.rotation_system(trial, edges), kept)
            return same and not geometry.has_crossing(trial, edges)

        return spread(points, stress, edges, 4, is_faithful), True

    if not plane.is_plane(points, edges):
        if (embedding := plane.embedding_like(points, edges)) is None:
            return _with_crossings(points, stress, edges), False
        points = plane.first_drawing(embedding, edges)
    return spread(points, stress, edges, 4, lambda at: not geometry.has_crossing(at, edges)), True


def _with_crossings(points: Points, stress: Stress, edges: Indices) -> Points:
    points = spread(points, stress, edges[:0], 20)
    if len(edges) > 4 * len(points):  # no vertex can keep clear of so many
        return points
    return spread(points, stress, edges, 0.4)


def _scaled(points: Points, edges: Indices, nodes: Sequence[Node], is_plane: bool) -> Points:
    sizes = np.array([node.size for node in nodes])
    stretch = np.clip((sizes.real.mean() / sizes.imag.mean()) ** 0.6, 1, 2.5)  # for long names
    spans = points[:, None] - points
    rooms = np.array([node.room for node in nodes])
    needed = (rooms[:, None] + rooms) / 2 + _GAP * (1 + 1j)
    parted = np.maximum(stretch * abs(spans.real) / needed.real, abs(spans.imag) / needed.imag)
    np.fill_diagonal(parted, np.inf)
    unit = max(_LEAST_UNIT, 125 / len(nodes) ** 0.25, 1 / parted.min())
    # An edge should not pass under a vertex, but that is worth only so much room.
    clear = (sizes.imag.max() / 2 + 3) / max(geometry.clearance(points, edges), 1e-9)
    unit = float(np.clip(clear, unit, (1.7 if is_plane else 1.3) * unit))
    return np.asarray(unit * (stretch * points.real + 1j * points.imag))
