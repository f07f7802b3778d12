"""Layouts of a connected graph by least energy. An edge wants to have length 1."""

from collections.abc import Callable

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.csgraph import shortest_path

from certify.drawing.geometry import Contacts, Indices, Points, Reals, contacts

_VERTEX_REACH, _EDGE_REACH = 0.95, 0.6  # what comes nearer to a vertex is pushed away
_ROUNDS = 120


class Stress:
    """How far the distances in the plane are from those in the graph."""

    def __init__(self, count: int, edges: Indices) -> None:
        adjacency = sparse.csr_matrix((np.ones(len(edges)), edges.T), shape=(count, count))
        self.wanted: Reals = shortest_path(adjacency, directed=False, unweighted=True)
        self.weights = (1 - np.eye(count)) / np.maximum(self.wanted, 1) ** 2
        # The constant pins the center, which is otherwise free.
        self.curvature = np.diag(self.weights.sum(axis=1)) - self.weights + 1 / count

    def energy(self, points: Points) -> float:
        return float((self.weights * (abs(points[:, None] - points) - self.wanted) ** 2).sum() / 4)

    def gradient(self, points: Points) -> Points:
        spans = points[:, None] - points
        pull = self.weights * (1 - self.wanted / np.maximum(abs(spans), 1e-9))
        return np.asarray((pull * spans).sum(axis=1))

    def layout(self) -> Points:
        """Classical scaling, improved by majorization."""
        squares = self.wanted**2
        gram = squares.mean(axis=0) + squares.mean(axis=1)[:, None] - squares - squares.mean()
        values, vectors = np.linalg.eigh(gram / 2)
        noise = np.random.default_rng(0).normal(0, 0.05, (len(gram), 2))  # parts twins
        plane = vectors[:, -2:] * np.sqrt(np.maximum(values[-2:], 0)) + noise
        points: Points = plane[:, 1] + 1j * plane[:, 0]
        inverse = np.linalg.inv(self.curvature)
        for _ in range(2 * _ROUNDS):
            points = points - inverse @ self.gradient(points)
        return points


def spread(
    points: Points,
    stress: Stress,
    obstacles: Indices,
    stiffness: float,
    is_allowed: Callable[[Points], bool] = lambda _: True,
) -> Points:
    """Lower the stress while vertices keep clear of each other and of the edges in `obstacles`.

    These are Gauss-Newton steps, each halved until it gains and `is_allowed`.
    """
    count = len(points)
    segments = np.concatenate([obstacles, np.arange(count).repeat(2).reshape(-1, 2)])
    reach = np.repeat([_EDGE_REACH, _VERTEX_REACH], [len(obstacles), count])
    curvature = np.kron(np.eye(2), stress.curvature)

    def measure(trial: Points) -> tuple[float, Contacts, Reals]:
        near = contacts(trial, segments, reach)
        excess = reach[near.segment] / np.maximum(abs(near.offset), 1e-9) - 1
        return stress.energy(trial) + stiffness * float(excess @ excess) / 2, near, excess

    energy, near, excess = measure(points)
    for _ in range(_ROUNDS):
        slopes = _slopes(near, segments, reach, count)
        pull = stress.gradient(points)
        gradient = np.concatenate([pull.real, pull.imag]) + stiffness * (slopes.T @ excess)
        hessian = curvature + stiffness * (slopes.T @ slopes).toarray()
        hessian[np.diag_indices(2 * count)] *= 1 + 1e-9  # definite in spite of rounding
        step = linalg.cho_solve(linalg.cho_factor(hessian), gradient)
        for halvings in range(-1, 12):
            trial = points - (step[:count] + 1j * step[count:]) / 2**halvings
            measured = measure(trial)
            if measured[0] < energy and is_allowed(trial):
                break
        else:
            break
        points, before = trial, energy
        energy, near, excess = measured
        if before - energy < 1e-5 * before:
            break
    return points


def _slopes(near: Contacts, segments: Indices, reach: Reals, count: int) -> sparse.csr_matrix:
    """How each contact's excess changes with each x, and then with each y."""
    slope = -reach[near.segment] * near.offset / np.maximum(abs(near.offset), 1e-9) ** 3
    values = np.concatenate([slope, (near.along - 1) * slope, -near.along * slope])
    columns = np.concatenate([near.point, *segments[near.segment].T])
    rows = np.tile(np.arange(len(slope)), 6)
    places = (rows, np.concatenate([columns, columns + count]))
    entries = np.concatenate([values.real, values.imag])
    return sparse.csr_matrix((entries, places), shape=(len(slope), 2 * count))
