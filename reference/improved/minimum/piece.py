"""The question "do so many colors suffice?" for one connected graph."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, NamedTuple

from reference.improved.minimum.backtracking import Attempt, Violations, backtrack, members
from reference.improved.minimum.clock import Clock
from reference.improved.minimum.treedepth import Treedepth
from reference.results.coloring import Encoding

if TYPE_CHECKING:
    from reference.improved.minimum.formulas import SetFormula

RETREATS = 2000  # about as long as z3 takes to start


class Refutation(NamedTuple):
    color_count: int  # that does not suffice
    encoding: Encoding
    sets: list[list[int]]
    proof: object = None  # of the treedepth


def violations_among(
    neighbors: Sequence[Collection[int]], order: Sequence[int], p: int, clock: Clock
) -> Violations:
    """For the subgraph on `order`, with each vertex renamed to its position."""
    bit = {v: 1 << at for at, v in enumerate(order)}
    return Violations([sum([bit.get(u, 0) for u in neighbors[v]]) for v in order], p, clock)


class Piece:
    def __init__(
        self,
        neighbors: Sequence[Collection[int]],
        order: Sequence[int],
        p: int,
        clock: Clock,
        treedepth: Treedepth | None = None,
    ) -> None:
        self._treedepth = treedepth or Treedepth(neighbors, clock)
        self._order = order
        self._violations = violations_among(neighbors, order, p, clock)
        around = enumerate(self._violations.neighbors)
        self.clique_size = next((v for v, bits in around if ~bits % (1 << v)), len(order))
        self._formulas: dict[int, SetFormula] = {}
        self._met: dict[int, Collection[int]] = {}

    def attempt(self, color_count: int, conflicts: int) -> Attempt:
        """Backtrack a little, and then ask z3. A later call goes on where this one ended."""
        if color_count not in self._formulas:
            met: dict[int, None] = {}
            self._met[color_count] = met
            cheap = backtrack(self._violations, color_count, RETREATS, met)
            if cheap.colors is not None or cheap.is_refuted:
                return cheap
            if (by_depth := self._by_treedepth(color_count)) is not None:
                return by_depth
            self._start_formula(color_count, met)
        return self._formulas[color_count].attempt(conflicts)

    def _start_formula(self, color_count: int, met: Collection[int]) -> None:
        # Imported late: z3 is slow to load, and most small graphs do without it.
        from reference.improved.minimum.formulas import SetFormula

        formula = SetFormula(self._violations, color_count, [*self._edges(len(self._order)), *met])
        self._formulas[color_count], self._met[color_count] = formula, formula.sets

    def _by_treedepth(self, color_count: int) -> Attempt | None:
        """With p + 1 colors, a forest is still a coloring, but the lack of one refutes nothing."""
        p, is_started = self._violations.p, self._treedepth.bounds is not None
        if not 3 <= color_count <= p + is_started:
            return None
        if self._treedepth.decide(color_count).upper <= color_count:
            colors = self._treedepth.colors()
            return Attempt([colors[v] for v in self._order])
        if color_count > p:
            return None
        del self._met[color_count]
        return Attempt(is_refuted=True)

    def refutation(self, color_count: int) -> Refutation | None:
        """After `attempt` has refuted that number. None if the treedepth did."""
        if (met := self._met.get(color_count)) is None:
            return None
        # The checker breaks symmetry in the order of first appearance, so the edges go first.
        edges = self._edges(max(met, default=1).bit_length())
        sets = dict.fromkeys([*edges, *met] or [1])
        return Refutation(color_count, "sets", [[self._order[v] for v in members(s)] for s in sets])

    def _edges(self, size: int) -> list[int]:
        neighbors = self._violations.neighbors
        return [1 << u | 1 << v for v in range(size) for u in members(neighbors[v] % (1 << v))]
