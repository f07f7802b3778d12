"""The two encodings of "q colors suffice", as the DIMACS text that a solver reads."""

from collections.abc import Sequence
from itertools import chain, pairwise

from certify.core.graph import Graph
from certify.core.outcome import BUILDING_COST, Budget


class Formula:
    """A list of clauses. Variables are 1, 2, ..., and a literal is a variable or its negative."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._variables = 0
        self._clauses = 0
        self._lines: list[str] = []

    def fresh(self, count: int) -> range:
        """Variables that no clause has yet."""
        self._budget.spend(BUILDING_COST * count)
        self._variables += count
        return range(self._variables - count + 1, self._variables + 1)

    def add(self, clauses: Sequence[Sequence[int]]) -> None:
        """Callers add a linear number of literals at a time, so that the limits are met in time."""
        literals = tuple(chain.from_iterable(clauses))
        self._budget.spend(BUILDING_COST * len(literals))
        self._clauses += len(clauses)
        self._lines.append("".join(["%d " * len(clause) + "0\n" for clause in clauses]) % literals)

    def take_dimacs(self) -> str:
        """The clauses that were added since the last call."""
        text = "".join([f"p cnf {self._variables} {self._clauses}\n", *self._lines])
        self._clauses, self._lines = 0, []
        return text


class SetsFormula:
    """The encoding `sets`: each given set has a unique color, or more than p colors.

    Beside each family of variables stands its meaning. Given a p-centered coloring with at most q
    colors, renamed in the order of first use, those meanings satisfy every clause.
    """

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


def require_treedepth(
    formula: Formula, graph: Graph, vertices: Sequence[int], q: int
) -> dict[int, range]:
    """The encoding `treedepth`: the subgraph that `vertices` induce has treedepth at most q.

    Rank each vertex by its height, from 1 to q, in a treedepth forest. Then a path between two
    vertices of one rank has a vertex of a higher rank, and the meaning given to `joined` satisfies
    every clause. Gives the variables "v has rank at most i + 1".
    """
    # joined[u, v][i]: a path from u to v has only vertices of rank at most i. It may be u alone.
    joined: dict[tuple[int, int], range] = {}
    for index, u in enumerate(vertices):
        own = joined[u, u] = formula.fresh(q + 1)
        formula.add([(-own[0],), (own[q],)])
        formula.add([(-lower, higher) for lower, higher in pairwise(own)])
        for v in vertices[:index]:
            pair = joined[u, v] = joined[v, u] = formula.fresh(q + 1)
            other = joined[v, v]
            formula.add([(-lower, higher) for lower, higher in pairwise(pair)])
            formula.add([(-pair[i], end[i]) for end in (own, other) for i in range(q + 1)])
            formula.add([(-pair[i + 1], own[i], other[i]) for i in range(q)])
    inside = set(vertices)
    for v in vertices:
        for w in sorted(graph[v] & inside):
            for u in vertices:
                if u != w:
                    steps = zip(joined[u, v], joined[w, w], joined[u, w], strict=True)
                    formula.add([(-path, -low, longer) for path, low, longer in steps][1:])
    return {vertex: joined[vertex, vertex][1:] for vertex in vertices}
