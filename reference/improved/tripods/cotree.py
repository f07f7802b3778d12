"""The cotree: the faces of a triangulation, joined across the edges outside a spanning forest."""

from array import array
from collections.abc import Sequence

from reference.improved.tripods.half_edges import HalfEdges


class Cotree:
    """Faces are numbered in preorder, the larger subtree first.

    So a path to the root meets O(log n) runs of consecutive numbers.
    """

    def __init__(self, edges: HalfEdges, in_forest: bytearray, roots: Sequence[int]) -> None:
        """`roots` has a half-edge of the forest in each component that has faces."""
        following, twin = edges.following, edges.twin
        entries, parents = array("i", roots), array("i", [-1]) * len(roots)
        for node, entry in enumerate(entries):
            second = following[entry]
            for side in (second, following[second]):
                if not in_forest[side]:
                    entries.append(twin[side])
                    parents.append(node)

        count = len(entries)
        sizes = array("i", [1]) * count
        heaviest = array("i", [0]) * count  # the size of a node's larger subtree
        for node in range(count - 1, len(roots) - 1, -1):
            size, parent = sizes[node], parents[node]
            sizes[parent] += size
            if size > heaviest[parent]:
                heaviest[parent] = size

        self.face_of = face_of = array("i", [0]) * len(twin)
        self.side_of = side_of = array("i", [0]) * count  # one half-edge of each face
        self._top = top = array("i", range(count))  # the first face of its run
        self._above = above = array("i", [0]) * count  # the parent of that face
        numbers = array("i")
        free = 0
        for entry, parent, size in zip(entries, parents, sizes, strict=True):
            if parent < 0:
                face, free = free, free + size
            elif size == heaviest[parent] and numbers[-1] != numbers[parent] + 1:  # in a tie
                face = numbers[parent] + 1
                top[face], above[face] = top[face - 1], above[face - 1]
            else:
                face = numbers[parent] + 1 + heaviest[parent]
                above[face] = numbers[parent]
            numbers.append(face)
            side_of[face] = entry
            second = following[entry]
            face_of[entry] = face_of[second] = face_of[following[second]] = face

    def median(self, one: int, other: int, third: int) -> int:
        """The face at which the paths between the faces of three half-edges meet."""
        face_of, top, above = self.face_of, self._top, self._above
        low, middle, high = sorted((face_of[one], face_of[other], face_of[third]))
        # The common ancestors of `middle` with `high`, and with `low`. The deeper is the median.
        while top[high] > middle:
            high = above[high]
        if high >= middle:
            return middle
        while top[middle] > low:
            middle = above[middle]
        return max(high, min(low, middle))
