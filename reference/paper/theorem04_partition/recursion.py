"""Claim 1 of Theorem 4: partitioning what a tight cycle encloses.

A tight cycle is a cycle of G+ that consists of at most six geodesics of G.
The parts found so far lie end to end in one list, so a subpath of a part, in either direction,
is a `range` of places in that list. Splitting a cycle then takes constant time at any length.
"""

from collections.abc import Sequence

from reference.graphs.triangulation import Triangulation
from reference.paper.theorem04_partition.nearest_boundary import NearestBoundary
from reference.progress import Advance

Path = range
Side = list[Path]  # consecutive paths of a cycle
Cycle = list[Path]  # P_1..P_k, running with the enclosed region on their left


class Recursion:
    """Collects the geodesics in `parts`, and their tree decomposition in `bags` and `parents`."""

    def __init__(
        self, neighbors: Sequence[Sequence[int]], third: Triangulation, advance: Advance
    ) -> None:
        """`neighbors` is G, and `third` is G+."""
        self.parts: list[list[int]] = []
        self.bags: list[list[int]] = []  # of indices into `parts`
        self.parents: list[int | None] = []
        self._third = third
        self._advance = advance
        self._nearest = NearestBoundary(neighbors)
        self._vertex_at: list[int] = []
        self._part_at: list[int] = []
        self._place_of: dict[int, int] = {}

    def add_part(self, vertices: list[int]) -> Path:
        """Make a geodesic a part, unless it is empty, and give its places."""
        places = range(len(self._vertex_at), len(self._vertex_at) + len(vertices))
        if vertices:
            self._place_of.update(zip(vertices, places, strict=True))
            self._vertex_at += vertices
            self._part_at += [len(self.parts)] * len(vertices)
            self.parts.append(vertices)
            self._nearest.add_boundary(vertices)
            self._advance(len(vertices))
        return places

    def add_node(self, paths: Sequence[Path], parent: int | None) -> int:
        """A node whose bag has, for each path, the whole part that contains it."""
        self.bags.append(list(dict.fromkeys(self._part_at[path[0]] for path in paths if path)))
        self.parents.append(parent)
        return len(self.bags) - 1

    def partition_inside(self, outer: Cycle, outer_node: int) -> None:
        """Claim 1, for a tight cycle whose parts are all in the bag of `outer_node`.

        `cycle` is C, `sides` are the Q_j, `corners` the v_j, `feet` the places of the pi(v_j),
        and `legs` the L_j. The induction can be n deep, so it runs on a stack of its own.
        """
        stack = [(outer, outer_node)]
        while stack:
            cycle, node = stack.pop()
            sides = three_sides(cycle)
            corners = self._sperner_face(sides)
            feet = [self._place_of[self._nearest.foot(corner)] for corner in corners]
            # All three are found before any becomes boundary.
            found = [self._nearest.leg(corner) for corner in corners]
            legs = [self.add_part(leg) for leg in found]

            # beta(x) = {P_1..P_k, L_1, L_2, L_3}. Without a leg, the parent's bag has it all.
            if any(legs):
                node = self.add_node(cycle + legs, node)

            for j, following in ((0, 1), (1, 2), (2, 0)):
                # C_j: along C from foot to foot, up one leg, across the face, down the other.
                paths = [
                    *side_from(sides[j], feet[j]),
                    *side_up_to(sides[following], feet[following]),
                    legs[following][::-1],
                    legs[j],
                ]
                # With two vertices it degenerates to an edge. The base case, a single face,
                # is the one where all three do.
                if sum(map(len, paths)) > 2:
                    stack.append(([path for path in paths if path], node))

    def _sperner_face(self, sides: tuple[Side, Side, Side]) -> list[int]:
        """The face with a corner v_j in each B_j, the vertices nearest to side Q_j.

        As in the proof of Sperner's lemma, enter through the edge of C between Q_j and Q_{j+1},
        and keep crossing edges from B_j to B_{j+1} until a corner is in the third set. That walk
        stays inside C_j. Taking the three walks in turns costs only as much as the smallest of
        the three regions, which sums to O(n log n).
        """
        vertex_at = self._vertex_at
        doors = [
            [vertex_at[sides[j][-1][-1]], vertex_at[sides[(j + 1) % 3][0][0]]] for j in range(3)
        ]
        while True:
            for j, door in enumerate(doors):
                corner = self._third[door[0]][door[1]]
                place = self._place_of[self._nearest.foot(corner)]
                left, right = sides[j], sides[(j + 1) % 3]
                if place in left[0] or place in left[-1]:
                    door[0] = corner
                elif place in right[0] or place in right[-1]:
                    door[1] = corner
                else:
                    face = [*door, corner]  # v_j, v_{j+1}, v_{j+2}
                    return face[-j:] + face[:-j]


def three_sides(cycle: Cycle) -> tuple[Side, Side, Side]:
    """Q_1, Q_2, Q_3: each is one geodesic of the cycle, or two consecutive ones."""
    paths = list(cycle)
    while len(paths) < 3:
        # The halves still count as one part, since they keep their places.
        at = max(range(len(paths)), key=lambda index: len(paths[index]))
        half = len(paths[at]) // 2
        paths[at : at + 1] = paths[at][:half], paths[at][half:]
    one_third, two_thirds = len(paths) // 3, 2 * len(paths) // 3
    return paths[:one_third], paths[one_third:two_thirds], paths[two_thirds:]


def side_from(side: Side, place: int) -> Side:
    """The subpath of a side from a place to its end."""
    at = 0 if place in side[0] else 1
    return [side[at][side[at].index(place) :], *side[at + 1 :]]


def side_up_to(side: Side, place: int) -> Side:
    """The subpath of a side from its start to a place, inclusive."""
    at = 0 if place in side[0] else 1
    return [*side[:at], side[at][: side[at].index(place) + 1]]
