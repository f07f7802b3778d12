"""The checker's arguments, proved by z3 over sorts of any size.

These are proofs about the conditions of specs/format, and not about the Python code. Each file
says what z3 proves and what is left to the reader. Start with colorings.py.
"""

from collections.abc import Callable, Iterable
from functools import partial

from specs.all_sizes import (
    decompositions,
    distance_witnesses,
    layered_partition,
    layering,
    low_treedepth,
    peeling,
    simple_rules,
    skeleton_reach,
    skeleton_rules,
)
from specs.proving import Claim, establish
from specs.statement import ALL_SIZES, Statement

CLAIMS: dict[str, list[Callable[[], Claim]]] = {
    "a part that a distance witness serves is shortest": [distance_witnesses.served_parts],
    "refinement is sound": [simple_rules.refinement],
    "rule distinct is sound": [simple_rules.distinct],
    "rule components is sound": [simple_rules.components],
    "rule private is sound": [simple_rules.private],
    "rule subgraph is sound": [simple_rules.subgraph],
    "rule partition is sound (Lemma 7)": [simple_rules.partition],
    "rule partition with layers is sound": [
        layered_partition.one_layer_per_color,
        layered_partition.rule,
    ],
    "rule layering is sound (Lemma 6)": [
        layering.residues,
        layering.no_layer_missed,
        layering.rule,
    ],
    "rule skeleton is sound (Lemma 15)": [skeleton_rules.skeleton],
    "rule torsos is sound (Lemma 9)": [
        decompositions.torso_cliques,
        skeleton_rules.summit_is_connected,
        skeleton_rules.torsos,
    ],
    "Lemma 10: the homes of an edge's ends are comparable": [decompositions.lemma_10],
    "Lemma 11: a vertex is in its home's margin alone": [decompositions.lemma_11],
    "one node is the highest whose bag meets a connected set": [decompositions.highest_node],
    "Lemma 12, step: an arc leads up within a connected set": [decompositions.lemma_12_step],
    "Lemma 13, steps of the recurrence": [
        skeleton_reach.upper_base,
        skeleton_reach.upper_step,
        skeleton_reach.no_return,
        skeleton_reach.adhesion_drops,
    ],
    "Proposition 23, induction step": [low_treedepth.connected_step, low_treedepth.components_step],
    "peeling, step: a round loses no violation": [peeling.step],
}


def statements(full: bool) -> Iterable[Statement]:
    """Both tiers are the same: there is no bound to raise."""
    for name, claims in CLAIMS.items():
        yield Statement(name, ALL_SIZES, [partial(establish, claim) for claim in claims])
