"""The rules of a derivation are sound up to a size, by z3, and their encodings match the code.

Each rule has a file, with a subclass of `encoding.Encoding`. Three statements share its formulas:

- sound (`soundness`): no graph, coloring and evidence meet the conditions, with premises that are
  p-centered on the graphs built for them, while the conclusion fails;
- controls (`soundness`): the conditions allow a typical step, and each one is needed, except for
  those in `unneeded`;
- tie (`tie`): at concrete steps, the formulas have the values that `certify.core` computes.

`structures.violation` encodes the definition of p-centered, and `definition` ties it to the code.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from specs.bounded import definition
from specs.bounded.rules.components import ComponentsEncoding
from specs.bounded.rules.distinct import DistinctEncoding
from specs.bounded.rules.encoding import AnyEncoding, Size
from specs.bounded.rules.layered_partition import LayeredPartitionEncoding
from specs.bounded.rules.layering import LayeringEncoding
from specs.bounded.rules.partition import PartitionEncoding
from specs.bounded.rules.private import PrivateEncoding
from specs.bounded.rules.refinement import RefinementEncoding
from specs.bounded.rules.skeleton import SkeletonEncoding
from specs.bounded.rules.soundness import each_needed, satisfiable, sound
from specs.bounded.rules.subgraph import SubgraphEncoding
from specs.bounded.rules.tie import tie_by_walks, tie_exhaustively
from specs.bounded.rules.torsos import TorsosEncoding
from specs.statement import Statement


class _Tier(NamedTuple):
    limits: Sequence[tuple[int, int]]  # each the most vertices, and the most bags or windows
    exhaustive: int  # the most vertices in the exhaustive part of the tie


# The quick tier, then the full one.
_TIERS: dict[type[AnyEncoding], tuple[_Tier, _Tier]] = {
    RefinementEncoding: (_Tier([(6, 0)], 3), _Tier([(10, 0)], 4)),
    DistinctEncoding: (_Tier([(6, 0)], 4), _Tier([(10, 0)], 4)),
    ComponentsEncoding: (_Tier([(6, 0)], 2), _Tier([(8, 0)], 3)),
    SkeletonEncoding: (_Tier([(6, 7)], 2), _Tier([(8, 9)], 3)),
    PartitionEncoding: (_Tier([(6, 0)], 3), _Tier([(7, 0)], 3)),
    LayeredPartitionEncoding: (_Tier([(5, 0)], 2), _Tier([(7, 0)], 3)),
    LayeringEncoding: (_Tier([(6, 6)], 2), _Tier([(8, 8)], 2)),
    TorsosEncoding: (_Tier([(6, 6)], 1), _Tier([(7, 7), (8, 4)], 2)),
    PrivateEncoding: (_Tier([(6, 0)], 3), _Tier([(10, 0)], 3)),
    SubgraphEncoding: (_Tier([(6, 0)], 3), _Tier([(10, 0)], 3)),
}


def statements(full: bool) -> Iterable[Statement]:
    yield _about_definition(full)
    for rule, tiers in _TIERS.items():
        yield from _about_rule(rule, tiers[full], walks=200 if full else 50)


def _values_of_p(n: int) -> range:
    """A violation has each of its colors twice, and so at most n / 2 of them."""
    return range(1, n // 2 + 1)


def _about_definition(full: bool) -> Statement:
    exhaustive, samples = (5, 100) if full else (4, 50)
    counts = sorted({n for tiers in _TIERS.values() for n, _ in tiers[full].limits})
    return Statement(
        "violation: tie",
        f"all graphs on ≤ {exhaustive} vertices, seeded ones on ≤ {counts[-1]}; all sets, p ≤ n/2",
        [partial(definition.tie_exhaustively, exhaustive, p) for p in _values_of_p(exhaustive)]
        + [
            partial(definition.tie_by_samples, n, p, samples)
            for n in counts
            for p in _values_of_p(n)
        ],
    )


def _about_rule(rule: type[AnyEncoding], tier: _Tier, walks: int) -> Iterator[Statement]:
    sizes = [Size(n, p, pieces) for n, pieces in tier.limits for p in _values_of_p(n)]
    bound = "; ".join(
        f"≤ {n} vertices, p ≤ {_values_of_p(n)[-1]}, {rule.evidence_bound.format(pieces=pieces)}"
        for n, pieces in tier.limits
    )
    yield Statement(f"{rule.name}: sound", bound, [partial(sound, rule, size) for size in sizes])
    yield Statement(
        f"{rule.name}: controls",
        f"{bound}; conditions dropped for p ≥ 2",  # `unneeded` has the exception for p = 1
        [partial(satisfiable, rule, size) for size in sizes]
        + [partial(each_needed, rule, size) for size in sizes if size.p >= 2],
    )
    yield Statement(
        f"{rule.name}: tie",
        f"enumerated on ≤ {tier.exhaustive} vertices for p = 1; seeded: {bound}",
        [partial(tie_exhaustively, rule, sizes[0], tier.exhaustive)]
        + [partial(tie_by_walks, rule, size, walks) for size in sizes],
    )
