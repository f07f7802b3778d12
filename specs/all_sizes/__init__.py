"""Lemmas of the paper that specs/lean does not state, proved by z3 over sorts of any size.

No verdict "valid" rests on them. Each file says what z3 proves and what is left to the reader.
"""

from collections.abc import Callable, Iterable
from functools import partial

from specs.all_sizes import decompositions, skeleton_reach
from specs.proving import Claim, establish
from specs.statement import ALL_SIZES, Statement

CLAIMS: dict[str, list[Callable[[], Claim]]] = {
    "Lemma 10: the homes of an edge's ends are comparable": [decompositions.lemma_10],
    "Lemma 11: a vertex is in its home's margin alone": [decompositions.lemma_11],
    "Lemma 13, steps of the recurrence": [
        skeleton_reach.upper_base,
        skeleton_reach.upper_step,
        skeleton_reach.no_return,
        skeleton_reach.adhesion_drops,
    ],
}


def statements(full: bool) -> Iterable[Statement]:
    """Both tiers are the same: there is no bound to raise."""
    for name, claims in CLAIMS.items():
        yield Statement(name, ALL_SIZES, [partial(establish, claim) for claim in claims])
