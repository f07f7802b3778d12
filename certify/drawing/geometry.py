"""Straight-line drawings. A point is a complex number, and a segment a pair of points' indices."""

from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Points: TypeAlias = NDArray[np.complex128]
Reals: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]


class Contacts(NamedTuple):
    """Pairs of a point and a segment near it, of which it is no end."""

    point: Indices
    segment: Indices
    along: Reals  # where the segment is nearest: 0 at its first end, 1 at its second
    offset: Points  # from there to the point


def contacts(points: Points, segments: Indices, reach: Reals) -> Contacts:
    """`reach` says for each segment what is near."""
    near = np.ones((len(points), len(segments)), dtype=bool)
    for axis in (points.real, points.imag):
        ends = axis[segments]
        near &= axis[:, None] > ends.min(axis=1) - reach
        near &= axis[:, None] < ends.max(axis=1) + reach
    near[segments.T, np.arange(len(segments))] = False
    point, segment = np.nonzero(near)
    start = points[segments[segment, 0]]
    span, relative = points[segments[segment, 1]] - start, points[point] - start
    along = np.clip((relative * span.conj()).real / np.maximum(abs(span) ** 2, 1e-300), 0, 1)
    offset = relative - along * span
    kept = abs(offset) < reach[segment]
    return Contacts(point[kept], segment[kept], along[kept], offset[kept])


def clearance(points: Points, edges: Indices) -> float:
    """The least distance from a vertex to an edge, or 1 if that is less."""
    return float(abs(contacts(points, edges, np.ones(len(edges))).offset).min(initial=1))


def has_crossing(points: Points, edges: Indices) -> bool:
    """Edges that only touch do not count; `clearance` finds those."""
    overlap = np.ones((len(edges), len(edges)), dtype=bool)
    for axis in (points.real, points.imag):
        overlap &= axis[edges].min(axis=1)[:, None] <= axis[edges].max(axis=1)
    first, second = np.nonzero(np.triu(overlap & overlap.T, 1))
    one, other = edges[first], edges[second]
    apart = (one[:, :, None] != other[:, None, :]).all(axis=(1, 2))
    ends, others = points[one[apart]], points[other[apart]]
    return bool((_separates(ends, others) & _separates(others, ends)).any())


def _separates(lines: Points, pairs: Points) -> NDArray[np.bool_]:
    sides = ((pairs - lines[:, :1]) * (lines[:, 1:] - lines[:, :1]).conj()).imag
    return np.asarray(sides[:, 0] * sides[:, 1] < 0)


def rotation_system(points: Points, edges: Indices) -> Indices:
    """For each arc, the next one around its tail."""
    tails, heads = np.concatenate([edges, edges[:, ::-1]]).T
    order = np.lexsort((np.angle(points[heads] - points[tails]), tails))
    following = np.roll(order, -1)
    firsts = np.flatnonzero(np.diff(tails[order], prepend=-1))
    following[np.roll(firsts, -1) - 1] = order[firsts]
    return following[np.argsort(order)]


def turned_wide(points: Points, edges: Indices) -> Points:
    """Turned to be wider than tall, and so that the edges of a grid are level."""
    points = points - points.mean()
    spans = points[edges[:, 1]] - points[edges[:, 0]]
    squareness = ((spans / abs(spans)) ** 4).mean()
    if abs(squareness) > 0.7:
        level: Points = points * np.exp(-0.25j * np.angle(squareness))
        return level * 1j if np.ptp(level.imag) > np.ptp(level.real) else level
    return np.asarray(points * np.exp(-0.5j * np.angle((points**2).sum())))


def coiled(points: Points) -> Points:
    """A level strip, wound into a spiral."""
    pitch = np.ptp(points.imag) + 1.4
    radii = np.sqrt((1.2 * pitch) ** 2 + (points.real - points.real.min()) * pitch / np.pi)
    outward = points.imag.min() - points.imag
    return np.asarray((radii + np.ptp(points.imag) + outward) * np.exp(2j * np.pi * radii / pitch))


def turned_like(points: Points, model: Points) -> Points:
    """Turned, and perhaps mirrored, to resemble `model`."""
    points = points - points.mean()
    best = max(points, points.conj(), key=lambda each: abs(np.vdot(each, model)))
    return np.asarray(best * np.exp(1j * np.angle(np.vdot(best, model))))
