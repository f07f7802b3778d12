"""Menger's theorem, searched locally: the cost is the part of the graph that the paths cross.

networkx's flows build a network of the whole graph for each question.
"""

from collections.abc import Collection, Container, Mapping
from dataclasses import dataclass
from itertools import chain

Neighbors = Mapping[int, Collection[int]]


@dataclass(frozen=True)
class Separation:
    side: list[int]
    separator: list[int]  # all neighbors of the side


def separate(
    neighbors: Neighbors, sources: Collection[int], targets: Container[int], size: int
) -> Separation | None:
    """The smallest side that holds the sources and no target, behind at most `size` vertices.

    It is None if `size` + 1 paths, disjoint outside the sources, reach different targets.
    """
    before: dict[int, int] = {}  # for each vertex on a path, the one that it comes from
    for _ in range(size + 1):
        if (found := _augment(neighbors, sources, targets, before)) is not None:
            return found
    return None


def _augment(
    neighbors: Neighbors, sources: Collection[int], targets: Container[int], before: dict[int, int]
) -> Separation | None:
    """Add a path, rerouting the others, or give what stops it.

    Each vertex has an entrance and an exit. Entering one on a path leads back along that path.
    """
    entered_from: dict[int, int] = {}
    exit_from = {source: source for source in sources}
    queue = list(sources)
    for u in queue:
        for v in chain(neighbors[u], (u,)) if u in before else neighbors[u]:
            if v in entered_from or v in sources:
                continue
            entered_from[v] = u
            onward = before.get(v, v)
            if onward == v and v in targets:
                while v not in sources:
                    if entered_from[v] == v:
                        del before[v]
                    else:
                        before[v] = entered_from[v]
                    v = exit_from[entered_from[v]]
                return None
            if onward not in exit_from:
                exit_from[onward] = v
                queue.append(onward)
    return Separation(queue, [v for v in entered_from if v not in exit_from])
