"""Whether a minor has treewidth at most k: by reductions, then by luck, then by search."""

from random import Random

from certify.exact.bit_sets import bits
from certify.exact.optimal_treewidth.blocks import elimination_order
from certify.exact.optimal_treewidth.greedy import eliminate, least_fill
from certify.exact.optimal_treewidth.interval import Step
from certify.exact.optimal_treewidth.masks import components, costly_clique, rows_of
from certify.exact.optimal_treewidth.minors import Minor
from certify.exact.optimal_treewidth.work import Search, TooHard

MOST_VERTICES = 3000


def decide(given: Minor, width: int, random: Random) -> Search[list[Step] | Minor]:
    """Steps that leave at most width + 1 vertices, or else a minor that is too wide."""
    minor = given.copy()
    steps = yield from minor.reduce(width, minor.graph)
    greedy = yield from least_fill(minor.graph, width, random)
    if len(minor) - len(greedy) <= width + 1:
        return steps + greedy
    if len(minor) > MOST_VERTICES:
        raise TooHard
    names, rows = list(minor.graph), rows_of(minor.graph)
    clique = yield from costly_clique(rows, width)
    if clique.bit_count() > width + 1:
        return minor.induced({names[index] for index in bits(clique)})
    order: list[int] = []
    for part, around in components(rows, (1 << len(rows)) - 1 & ~clique):
        if (found := (yield from elimination_order(rows, part, width))) is None:
            return minor.induced({names[index] for index in bits(part | around)})
        order += found
    return steps + [eliminate(minor.graph, names[index]) for index in order]
