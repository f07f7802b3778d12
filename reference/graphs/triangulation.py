"""Adding edges to a plane graph until every face is a triangle, without loops or repeats."""

from collections import deque
from itertools import chain

from reference.graphs.planar_embedding import Rotation, face_walks

# third[u][v] is the third corner of the triangle to the left of the edge from u to v.
Triangulation = list[dict[int, int]]
_Corners = Triangulation | dict[int, dict[int, int]]

_OPEN = -1  # the edge exists, but its face is no triangle yet


def triangulate(rotation: Rotation) -> Triangulation:
    """Triangulate each component of at least three vertices, in linear time."""
    third = [dict.fromkeys(around, _OPEN) for around in rotation]
    for walk in face_walks(rotation):
        if len(walk) >= 3:
            _cut_off_corners(third, walk)
    return third


def with_faces_filled(rotation: Rotation, walks: list[list[int]]) -> Rotation:
    """The rotation with these faces triangulated. Other vertices cost next to nothing."""
    touched = dict.fromkeys(chain.from_iterable(walks))
    third = {v: dict.fromkeys(rotation[v], _OPEN) for v in touched}
    for walk in walks:
        _cut_off_corners(third, walk)
    filled = list(rotation)
    for v in third:
        old, around = set(rotation[v]), []
        for u in rotation[v]:
            around.append(u)
            # The new edges come after u, up to the next old one.
            while u in third and (u := third[u][v]) != _OPEN and u not in old:
                around.append(u)
        filled[v] = around
    return filled


def _cut_off_corners(third: _Corners, walk: list[int]) -> None:
    """Fill one face. Some corner can always go, as a simple plane graph extends to a maximal one.

    Taking every other corner in rounds keeps the new degrees logarithmic in the face's length.
    """
    before = [len(walk) - 1, *range(len(walk) - 1)]
    after = [*range(1, len(walk)), 0]
    # A corner is due again whenever a neighbor goes; its earlier places in the queue then lapse.
    due = [0] * len(walk)
    queue = deque((corner, 0) for corner in range(len(walk)))
    kept = 0
    for remaining in range(len(walk), 3, -1):
        while True:
            corner, ticket = queue.popleft()
            kept, following = before[corner], after[corner]
            one, other = walk[kept], walk[following]
            if ticket == due[corner] and one != other and other not in third[one]:
                break
        _add_triangle(third, one, walk[corner], other)
        third[one][other] = _OPEN
        after[kept], before[following] = following, kept
        due[kept] = due[following] = remaining
        queue += ((kept, remaining), (following, remaining))
    _add_triangle(third, walk[before[kept]], walk[kept], walk[after[kept]])


def _add_triangle(third: _Corners, a: int, b: int, c: int) -> None:
    third[a][b], third[b][c], third[c][a] = c, a, b
