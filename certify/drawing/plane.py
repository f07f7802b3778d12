"""A first drawing without crossings of a connected planar graph, for the forces to improve."""

from collections.abc import Iterator
from typing import TypeAlias

import networkx as nx
import numpy as np
from networkx.algorithms import planar_drawing
from scipy.spatial import Delaunay

from certify.drawing.geometry import Indices, Points, clearance, has_crossing

Plane: TypeAlias = "nx.PlanarEmbedding[int]"

_PLANARITY_TESTS = 80
_OUTER_FACES_TRIED = 12


def is_plane(points: Points, edges: Indices) -> bool:
    return clearance(points, edges) > 1e-3 and not has_crossing(points, edges)


def embedding_like(sketch: Points, edges: Indices) -> "Plane | None":
    """An embedding of the graph and of braces between vertices that are close in `sketch`.

    An arbitrary embedding would fold whole branches into small faces.
    """
    graph: nx.Graph[int] = nx.Graph(edges.tolist())
    planar, embedding = nx.check_planarity(graph)
    if not planar:
        return None
    triangles = Delaunay(np.column_stack([sketch.real, sketch.imag]), qhull_options="QJ").simplices
    sides = {(min(a, b), max(a, b)) for a, b in triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)}
    by_length = sorted((abs(sketch[a] - sketch[b]), int(a), int(b)) for a, b in sides)
    batches = [[(a, b) for length, a, b in by_length if length < 2 and not graph.has_edge(a, b)]]
    for _ in range(_PLANARITY_TESTS):
        if not batches:
            break
        batch = batches.pop(0)
        graph.add_edges_from(batch)
        planar, braced = nx.check_planarity(graph)
        if planar:
            embedding = braced
            continue
        graph.remove_edges_from(batch)
        if half := len(batch) // 2:
            batches += [batch[:half], batch[half:]]
    return embedding  # type: ignore[return-value]  # it is one if the graph is planar


def embedding_of(rotations: dict[int, list[int]]) -> "Plane | None":
    embedding: Plane = nx.PlanarEmbedding()
    embedding.set_data(rotations)
    try:
        embedding.check_structure()
    except nx.NetworkXException:
        return None
    return embedding


def first_drawing(embedding: Plane, edges: Indices) -> Points:
    """Tutte's, unless that is too crowded for floating point. Then the one on a grid."""
    best = max(_tutte_drawings(embedding), key=lambda points: clearance(points, edges))
    if is_plane(best, edges):
        return best
    grid = planar_drawing.combinatorial_embedding_to_pos(embedding)
    return np.array([complex(*grid[vertex]) for vertex in range(len(grid))])


def _tutte_drawings(embedding: Plane) -> Iterator[Points]:
    filled, outer = planar_drawing.triangulate_embedding(embedding, False)
    count, faces = len(filled), [tuple(outer)]
    if len(outer) == 3:  # then all are triangles, and high degrees need the room outside
        triangles = {tuple(sorted(filled.traverse_face(*arc))) for arc in filled.edges}
        faces = sorted(triangles, key=lambda face: (-sum(len(filled[v]) for v in face), face))
    adjacency = nx.to_numpy_array(filled, nodelist=range(count))
    for face in faces[:_OUTER_FACES_TRIED]:
        rim = list(face)
        system = np.diag(adjacency.sum(axis=1)) - adjacency
        system[rim] = np.eye(count)[rim]
        pinned = np.zeros(count, dtype=complex)
        pinned[rim] = np.sqrt(count) * np.exp(2j * np.pi * np.arange(len(rim)) / len(rim))
        yield np.linalg.solve(system, pinned).astype(complex)
