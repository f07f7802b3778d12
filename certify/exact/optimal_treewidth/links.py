"""Choosing a line's link. Each of its vertices is a case, so short links make short proofs."""

from certify.exact.bit_sets import bits
from certify.exact.optimal_treewidth.masks import components


def short_link(rows: list[int], region: int, held: int, settled: int, tries: int) -> int:
    """A connected part of the region, adjacent to all that is held, with few cases to settle."""
    # Taking a vertex brings along the settled vertices that it leads to, which cost nothing.
    taken = {vertex: 1 << vertex for vertex in bits(region & ~settled)}
    reach = rows.copy() if settled else rows
    for part, around in components(rows, region & settled):
        if not held & ~around:
            return short_link(rows, part, held, 0, tries=1)
        for vertex in bits(around & region):
            taken[vertex] |= part
            reach[vertex] |= around
    starts = sorted([((reach[v] & held).bit_count(), reach[v].bit_count(), v) for v in taken])
    best, fewest = region, len(taken) + 1
    for *_, vertex in starts[: -tries - 1 : -1]:
        link, reached, count = taken[vertex], reach[vertex], 1
        while (missing := held & ~reached) and count < fewest:
            new = region & ~reached
            *_, vertex = max(
                [
                    ((reach[v] & missing).bit_count(), (reach[v] & new).bit_count(), v)
                    for v in bits(reached & region & ~link)
                ]
            )
            link, reached, count = link | taken[vertex], reached | reach[vertex], count + 1
        if count < fewest:
            best, fewest = link, count
    return best
