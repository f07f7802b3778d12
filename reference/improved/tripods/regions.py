"""The recursion on regions, each a disk whose boundary runs along a few parts.

A portal is a half-edge of the boundary from one part to the next, with the region on its left.
Color each inner vertex by the part where its path to the root first meets the boundary. The edges
with two colors lead from the portals through the cotree, so where those paths meet there is a
triangle with three colors. Its paths to the boundary, the legs, split the region.
"""

from array import array
from collections.abc import Callable
from typing import NamedTuple

from reference.improved.tripods.cotree import Cotree
from reference.improved.tripods.half_edges import HalfEdges

_NO_PART = -1


class Forest(NamedTuple):
    parents: "array[int]"  # a root is its own parent
    layers: "array[int]"
    roots: list[int]


class Regions:
    """With `tripods` the legs of a triangle are one part, and otherwise a part each."""

    def __init__(self, edges: HalfEdges, forest: Forest, *, tripods: bool) -> None:
        self.parts: list[list[int]] = []  # each leg from its deepest vertex up
        self.bags: list[list[int]] = []
        self.parents: list[int | None] = []
        self._edges, self._forest, self._tripods = edges, forest, tripods
        self._part_of = array("i", [_NO_PART]) * len(forest.parents)
        self._upward = array("i", [0]) * len(forest.parents)  # the half-edge to the parent
        self._is_closed = bytearray(len(edges.head))  # no new region lies behind it
        head, twin = edges.head, edges.twin
        for v, (parent, start) in enumerate(zip(forest.parents, edges.first, strict=False)):
            if parent != v:
                self._upward[v] = half = head.index(parent, start)
                self._is_closed[half] = self._is_closed[twin[half]] = True

    def split_all(self, advance: Callable[[int], object]) -> None:
        """Each component starts as one region, cut open along an edge at its root."""
        edges, starts = self._edges, []
        for root in self._forest.roots:
            sides = range(edges.first[root], edges.first[root + 1])
            side = next((half for half in sides if self._is_closed[half]), None)
            part = [root] if side is None else [edges.head[side], root]
            for v in part:
                self._part_of[v] = len(self.parts)
            node = self._add_bag([len(self.parts)], 0 if self.bags else None)
            self.parts.append(part)
            advance(len(part))
            if side is not None and len(sides) > 1:
                starts.append((side, node))
        cotree = Cotree(edges, self._is_closed, [side for side, _ in starts])
        self._split([(side, [], node) for side, node in reversed(starts)], cotree, advance)

    def _split(
        self,
        regions: list[tuple[int, list[int], int]],
        cotree: Cotree,
        advance: Callable[[int], object],
    ) -> None:
        """A region is a half-edge of its boundary, its portals in order, and a bag of its parts."""
        head, twin, following = self._edges.head, self._edges.twin, self._edges.following
        part_of, is_closed, side_of = self._part_of, self._is_closed, cotree.side_of
        while regions:
            ab, portals, node = regions.pop()
            if len(portals) == 5:
                ab = side_of[_central_face(cotree, portals)]
            elif len(portals) > 2:
                ab = side_of[cotree.median(portals[0], portals[1], portals[2])]
            elif portals:
                ab = portals[0]
            bc = following[ab]
            ca = following[bc]
            a, b, c = head[ca], head[ab], head[bc]
            around = [part_of[head[portal]] for portal in portals]  # portal i enters around[i]

            if part_of[a] >= 0 and part_of[b] >= 0 and part_of[c] >= 0:
                # Most triangles have no leg, and this spares them the rest.
                for side, tail, tip in ((ab, a, b), (bc, b, c), (ca, c, a)):
                    if not is_closed[side]:
                        is_closed[back := twin[side]] = True
                        kept = []
                        if part_of[tail] != part_of[tip]:
                            kept = _between(portals, around, part_of[tail], part_of[tip])
                            kept.append(back)
                        regions.append((back, kept, node))
                continue

            first_new = len(self.parts)
            legs = [self._add_leg(v, first_new, advance) for v in (a, b, c)]
            feet = [
                part_of[v if up is None else head[up]]
                for v, up in zip((a, b, c), legs, strict=True)
            ]
            new = list(range(first_new, len(self.parts)))
            nodes = self._add_bags(around or feet[:1], new, feet, node)
            for side, tail, tip in ((ab, 0, 1), (bc, 1, 2), (ca, 2, 0)):
                if not is_closed[side]:
                    is_closed[back := twin[side]] = True
                    kept = _between(portals, around, feet[tail], feet[tip]) if portals else []
                    if (up := legs[tip]) is not None:
                        kept.append(twin[up])
                    if part_of[head[side]] != part_of[head[back]]:
                        kept.append(back)
                    if (up := legs[tail]) is not None:
                        kept.append(up)
                    regions.append((back, kept, nodes[tail]))

    def _add_leg(self, v: int, first_new: int, advance: Callable[[int], object]) -> int | None:
        """Gives the half-edge from the leg's top to its foot, or None if v is on the boundary."""
        part_of, parents, parts = self._part_of, self._forest.parents, self.parts
        if part_of[v] != _NO_PART:
            return None
        if not self._tripods or len(parts) == first_new:
            parts.append([])
        index, part = len(parts) - 1, parts[-1]
        before = len(part)
        while part_of[v] == _NO_PART:
            part_of[v] = index
            part.append(v)
            v = parents[v]
        advance(len(part) - before)
        return self._upward[part[-1]]

    def _add_bags(self, old: list[int], new: list[int], feet: list[int], parent: int) -> list[int]:
        """Gives the node of the region behind each side of the triangle."""
        if len(old) + len(new) <= 7:
            return [self._add_bag(old + new, parent)] * 3
        # Five paths and three legs. One side skips a path, which only its own region touches, and
        # does not touch the opposite leg. So two bags of seven do.
        places = [old.index(foot) for foot in feet]
        wide = next(side for side in range(3) if (places[side - 2] - places[side]) % 5 == 2)
        skipped, opposite = old[(places[wide] + 1) % 5], new[wide - 1]
        upper = self._add_bag([part for part in old + new if part != opposite], parent)
        lower = self._add_bag([part for part in old + new if part != skipped], upper)
        return [upper if side == wide else lower for side in range(3)]

    def _add_bag(self, bag: list[int], parent: int | None) -> int:
        self.bags.append(bag)
        self.parents.append(parent)
        return len(self.bags) - 1


def _between(portals: list[int], around: list[int], start: int, end: int) -> list[int]:
    """The portals that the boundary passes from one part to another."""
    low, high = around.index(start) + 1, around.index(end) + 1
    return portals[low:high] if low <= high else portals[low:] + portals[:high]


def _central_face(cotree: Cotree, portals: list[int]) -> int:
    """Of the three faces where paths from five portals meet, the one with two on two sides.

    It is the median of portals i, i + 2 and i + 3 for three values of i, not all consecutive, and
    each other face is so for one.
    """
    first, second, third = (
        cotree.median(portals[i], portals[i - 3], portals[i - 2]) for i in range(3)
    )
    return first if first == third else second
