"""The checker's arguments, proved by z3 for all graphs and all evidence up to a size.

Where a proof is about conditions that the checker tests, a second statement evaluates its very
formulas on small inputs, and compares them with the function in certify/core.
"""

from collections.abc import Iterable
from functools import partial
from math import comb

from specs.bounded import (
    distance_witnesses,
    low_treedepth,
    minimum_treedepth,
    minor_models,
    rules,
    skeleton_reach,
    tree_decompositions,
    treedepth_forests,
    treewidth_proofs,
)
from specs.proving import establish
from specs.statement import Statement


def statements(full: bool) -> Iterable[Statement]:
    yield from rules.statements(full)

    # Vertices, parts and witnesses.
    sizes = [(7, 1, 1), (6, 2, 2)] if full else [(6, 1, 1)]
    yield Statement(
        "parts that pass check_geodesics are shortest paths",
        "; ".join(f"vertices <= {n}, parts <= {i}, witnesses <= {j}" for n, i, j in sizes),
        [partial(establish, distance_witnesses.parts_are_shortest, *each) for each in sizes],
    )
    n = 4 if full else 3
    yield Statement(
        "the formulas for distance witnesses agree with check_geodesics",
        f"{n} vertices, 2 parts, 2 witnesses",
        [partial(distance_witnesses.agrees_with_checker, n)],
    )

    n, bags = (8, 5) if full else (6, 5)
    yield Statement(
        "the local tests for a tree decomposition imply the definition",
        f"vertices <= {n}, bags <= {bags}",
        [partial(establish, tree_decompositions.tests_imply_definition, n, bags)],
    )
    shapes = [(3, 3), (2, 4)] if full else [(2, 3)]
    yield Statement(
        "the formulas for tree decompositions agree with check_tree_decomposition",
        "; ".join(f"{n} vertices, {bags} bags" for n, bags in shapes),
        [partial(tree_decompositions.agrees_with_checker, *each) for each in shapes],
    )

    n = 6 if full else 5
    yield Statement(
        "the preorder tests for a treedepth forest imply the definition",
        f"vertices <= {n}",
        [partial(establish, treedepth_forests.tests_imply_definition, n)],
    )
    n = 4 if full else 3
    yield Statement(
        "the formulas for treedepth forests agree with check_treedepth_forest",
        f"{n} vertices",
        [partial(treedepth_forests.agrees_with_checker, n)],
    )

    n = 7 if full else 6
    yield Statement(
        "branch sets that pass check_minor_model contract to the pattern",
        f"vertices <= {n}, 2 to 4 pattern vertices",
        [partial(establish, minor_models.conditions_imply_definition, n, k) for k in (2, 3, 4)],
    )
    n = 4 if full else 3
    yield Statement(
        "the formulas for minor models agree with check_minor_model",
        f"{n} vertices, 2 pattern vertices",
        [partial(minor_models.agrees_with_checker, n, 2)],
    )

    n = 5  # in both tiers, since z3 is far slower on one more vertex
    line_rules = minimum_treedepth.RULES
    yield Statement(
        "each rule for a proof of treedepth gives a bound that no forest beats",
        f"vertices <= {n}",
        [
            partial(establish, minimum_treedepth.no_forest_is_shallower, n),
            *(
                partial(establish, partial(minimum_treedepth.rule_is_sound, rule), n)
                for rule in line_rules
            ),
        ],
    )
    n, count = (5, 1000) if full else (4, 300)
    yield Statement(
        "the formulas for proofs of treedepth agree with check_line",
        f"{n} vertices, {count} seeded lines for each rule",
        [partial(minimum_treedepth.agrees_with_checker, rule, n, count) for rule in line_rules],
    )

    n, bags = (6, 5) if full else (5, 4)
    yield Statement(
        "no narrow bag holds what a line of a treewidth proof holds",
        f"vertices <= {n}, bags <= {bags}",
        [partial(establish, treewidth_proofs.no_bag_holds_a_line, n, bags)],
    )
    yield Statement(
        "a decomposition of a graph gives one of its minor that is no wider",
        f"vertices <= {n}, bags <= {bags}",
        [partial(establish, treewidth_proofs.branch_sets_keep_the_decomposition, n, bags)],
    )
    yield Statement(
        "the treewidth is at least the least degree",
        f"2 to {n} vertices, bags <= {bags}",
        [
            partial(establish, treewidth_proofs.degrees_need_a_large_bag, size, bags)
            for size in range(2, n + 1)
        ],
    )
    n = 4 if full else 3
    yield Statement(
        "the formulas for treewidth proofs agree with the checks of lines and degrees",
        f"{n} vertices",
        [partial(treewidth_proofs.agrees_with_checker, n)],
    )

    n = 8 if full else 7
    cases = [(p, k) for p in range(1, n) for k in range(1, n) if comb(p + k, k) < n]
    yield Statement(
        "Lemma 13: at most C(p+k, k) vertices are within p arcs, and that is attained",
        f"vertices <= {n}, bags <= {n}, all p, k >= 1 with C(p+k, k) < {n}",
        [partial(establish, skeleton_reach.few_within_reach, n, p, k) for p, k in cases],
    )

    n = 7 if full else 6
    yield Statement(
        "Proposition 23: k <= p colors induce treedepth at most k",
        f"vertices <= {n}, every p",
        [partial(establish, low_treedepth.few_colors_induce_low_treedepth, n)],
    )
