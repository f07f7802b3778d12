"""The encoding `sets`: each given set has a unique color, or more than p colors.

Beside each family of variables stands its meaning. Given a p-centered coloring with at most q
colors, renamed in the order of first use, those meanings satisfy every clause.
"""

from collections.abc import Sequence

from certify.core.formula import Formula


class SetsFormula:
    def __init__(self, formula: Formula, vertices: Sequence[int], p: int, q: int) -> None:
        self._formula, self._p, self._q = formula, p, q
        self._same: dict[tuple[int, int], int] = {}  # the two have the same color
        # color[v][c]: v has color c. The first i vertices have only the first i colors.
        self.color: dict[int, range] = {}
        earlier: Sequence[int] = ()
        for count, vertex in enumerate(vertices, 1):
            own = self.color[vertex] = formula.fresh(min(count, q))
            formula.add([own])
            for c, chosen in enumerate(own):
                formula.add([(-chosen, -other) for other in own[:c]])
            used = formula.fresh(len(own))  # used[c]: this vertex or an earlier one has color c
            formula.add([(-used[c], chosen, *earlier[c : c + 1]) for c, chosen in enumerate(own)])
            formula.add([(-chosen, earlier[c]) for c, chosen in enumerate(own[1:])])
            earlier = used

    def require(self, members: Sequence[int]) -> None:
        """`members` are different vertices."""
        ways = [self._unique(vertex, members) for vertex in members]
        # In a smaller set, one of more than p colors is unique anyway.
        if self._q > self._p and len(members) >= 2 * (self._p + 1):
            ways.append(self._many_colors(members))
        self._formula.add([ways])

    def _unique(self, vertex: int, members: Sequence[int]) -> int:
        """A literal for: no other member has the color of `vertex`."""
        clashes = [self._same_color(vertex, other) for other in members if other != vertex]
        if len(clashes) == 1:
            return -clashes[0]
        [unique] = self._formula.fresh(1)
        self._formula.add([(-unique, -clash) for clash in clashes])
        return unique

    def _same_color(self, one: int, other: int) -> int:
        if (one, other) not in self._same:
            [same] = self._formula.fresh(1)
            self._same[one, other] = self._same[other, one] = same
            shared = zip(self.color[one], self.color[other], strict=False)
            self._formula.add([(-first, -second, same) for first, second in shared])
        return self._same[one, other]

    def _many_colors(self, members: Sequence[int]) -> int:
        """A literal for: the members have more than p colors."""
        before: Sequence[int] = ()
        for c in range(self._q):
            # above[j]: the members have more than j of the colors 0 to c.
            above = self._formula.fresh(min(c, self._p) + 1)
            [present] = self._formula.fresh(1)  # a member has color c
            holders = [chosen for vertex in members for chosen in self.color[vertex][c : c + 1]]
            self._formula.add([(-present, *holders)])
            self._formula.add([(-at, present, *before[j : j + 1]) for j, at in enumerate(above)])
            self._formula.add([(-at, before[j]) for j, at in enumerate(above[1:])])
            before = above
        return before[self._p]
