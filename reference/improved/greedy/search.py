"""The greedy method: passes in several orders, then local search from the best of them."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from operator import attrgetter
from random import Random

from certify.formats.errors import require_count
from reference.graphs.basics import Graph, numbered_neighbors
from reference.improved.greedy.ejections import EjectionSearch
from reference.improved.greedy.first_fit import PACKED, Spacing, color_in_order
from reference.improved.greedy.orders import by_degree, orders
from reference.improved.greedy.partial import Adjacency, PartialColoring
from reference.improved.greedy.ranking import color_by_heights
from reference.results.coloring import Coloring, numbered, require_instance

_SPREAD = Spacing(3)
_LEAST_P_FOR_RANKING = 5
_MOST_ORDERS_IN_A_ROUND = 6
# A round's local search costs as much as many passes on a small graph, and few on a large one.
_MOST_PASSES_IN_A_ROUND = 100
_LEAST_PASSES_IN_A_ROUND = 2
_WORK_IN_A_ROUND = 32_000_000


def color_greedy(graph: Graph, p: int, *, effort: int = 1, seed: int = 0) -> Coloring:
    """A p-centered coloring of any graph, with few colors and no derivation.

    Effort 0 is one pass. Each further unit adds a round of passes and local search, and never
    a color. Rounds are measured in work, so the result depends on the arguments alone.
    """
    p = require_instance(graph, p)
    effort = require_count(effort, "effort")
    random = Random(require_count(seed, "seed"))
    rounds = _Rounds(numbered_neighbors(graph), p, random)
    for _ in range(effort):
        if rounds.is_finished():
            break
        rounds.play()
    return Coloring(p, numbered(dict(zip(graph, rounds.leader.best, strict=True))))


@dataclass
class _Family:
    """Passes of one kind. They are compared only among themselves, as search favors some kinds."""

    spacings: list[Spacing]  # the search takes the first
    orders: Iterator[list[int]]
    credit: int = 0  # work that they may yet spend: on a large graph, a pass takes rounds to save


class _Rounds:
    """Each round, two new searches challenge the best so far, and the winner goes on."""

    def __init__(self, neighbors: Adjacency, p: int, random: Random) -> None:
        self._neighbors = neighbors
        self._p = p
        self._random = random
        self._fewest_colors = _clique_size(neighbors)
        strict = [Spacing(radius, is_strict=True) for radius in (3, 2) if radius <= p]
        spread = _Family([_SPREAD, *strict, Spacing(4)], orders(neighbors, random))
        self._families = spread, _Family([PACKED], orders(neighbors, random))

        ranking = color_by_heights(neighbors) if p >= _LEAST_P_FOR_RANKING else []
        first = PartialColoring(neighbors, p)
        most_colors = len(set(ranking)) or len(neighbors)
        is_complete = color_in_order(first, next(spread.orders), _SPREAD, most_colors)
        self.leader = self._search(first.color_of if is_complete else ranking, _SPREAD)
        self._pass_work = first.work
        self._round_work = min(
            _MOST_PASSES_IN_A_ROUND * first.work,
            max(_WORK_IN_A_ROUND, _LEAST_PASSES_IN_A_ROUND * first.work if is_complete else 0),
        )

    def is_finished(self) -> bool:
        return self.leader.color_count <= self._fewest_colors

    def play(self) -> None:
        work, share = self._round_work, self._round_work // 4
        for family in self._families:
            family.credit += share
            if not self.is_finished() and (start := self._best_pass(family)):
                challenger = self._search(start, family.spacings[0])
                challenger.run(share, self._fewest_colors)
                work -= share
                self.leader = min(self.leader, challenger, key=attrgetter("color_count"))
        self.leader.run(work, self._fewest_colors)

    def _best_pass(self, family: _Family) -> list[int] | None:
        """Of those that the credit pays for: the fewest colors, then the smallest class."""
        best, least = None, (2 * self.leader.color_count, 0)
        for _ in range(_MOST_ORDERS_IN_A_ROUND):
            order = None
            for spacing in family.spacings:
                if family.credit < self._pass_work:
                    return best
                order = order or next(family.orders)
                partial = PartialColoring(self._neighbors, self._p)
                if color_in_order(partial, order, spacing, least[0]):
                    size = len(partial.class_sizes), min(partial.class_sizes.values())
                    if size < least:
                        best, least = partial.color_of, size
                family.credit -= partial.work
        return best

    def _search(self, start: list[int], spacing: Spacing) -> EjectionSearch:
        return EjectionSearch(self._neighbors, self._p, start, spacing, self._random)


def _clique_size(neighbors: Adjacency) -> int:
    """Of some clique: no coloring has fewer colors."""
    largest = 0
    rank = {v: position for position, v in enumerate(by_degree(neighbors))}
    for root in islice(rank, 20):
        size, common = 1, set(neighbors[root])
        while common:
            size += 1
            common.intersection_update(neighbors[min(common, key=rank.__getitem__)])
        largest = max(largest, size)
    return largest
