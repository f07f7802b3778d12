"""The treedepth of a graph, with a forest and a proof. Nothing here is trusted.

A heuristic lowers the upper bound, and takes turns with an exact search that raises the lower one.
Turns are measured in work and not in time, so every run gives the same results.
"""

from collections.abc import Iterator
from functools import partial

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.bounds import Bounds
from certify.exact.optimal_treedepth.dissection import Dissector
from certify.exact.optimal_treedepth.first_bounds import first_bounds
from certify.exact.optimal_treedepth.forest import Forest
from certify.exact.optimal_treedepth.proofs import Proof, written_out
from certify.exact.optimal_treedepth.search import OutOfRoom
from certify.exact.optimal_treedepth.sweep import Sweep

_SEARCH_SHARE = 3  # its work, for each unit of the heuristic's
_LAST_ROUNDS = 100  # of the heuristic, once the search can go no further


def narrow(graph: Graph, budget: Budget) -> Iterator[Bounds]:
    """Yield at once, and again whenever a bound improves, until they meet or `budget` runs out."""
    best, proof = first_bounds(graph)
    lower = 0 if proof is None else proof.bound

    def bounds() -> Bounds:
        return Bounds(lower, best.depth, {"parents": best.parents}, partial(written_out, proof))

    yield bounds()
    dissector, sweep = Dissector(graph, best, budget), Sweep(graph, budget)
    steps = sweep.steps(best, lower)
    while lower < best.depth:
        found: Forest | Proof | None
        if _SEARCH_SHARE * dissector.work <= sweep.work:
            found = dissector.next_forest()
        else:
            try:
                found = next(steps)
            except OutOfRoom:  # a shallower forest may settle it, or leave less to search
                forests = (dissector.next_forest() for _ in range(_LAST_ROUNDS))
                if not (found := next((f for f in forests if f.depth < best.depth), None)):
                    raise
        if isinstance(found, Proof):
            proof, lower = found, found.bound
            yield bounds()
        elif found is not None and found.depth < best.depth:
            best, steps = found, sweep.steps(found, lower)
            yield bounds()
