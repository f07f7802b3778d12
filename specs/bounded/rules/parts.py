"""The field `parts`, of `components` and `partition`."""

from collections.abc import Iterator, Sequence
from itertools import product
from random import Random

from specs.bounded.instances import has_repeats, rarely
from specs.bounded.logic import Assignment, Formula, IllTyped, all_of, any_of, at_most_one, implies
from specs.bounded.structures import Graph, assign_subset, included, transposed, unknown_subset


class UnknownParts:
    """Part r is the one whose first vertex is r, and is empty if there is none.

    The order of the parts, and that of their other vertices, plays no role in the conditions.
    """

    def __init__(self, n: int) -> None:
        self.sets = [unknown_subset(f"part[{first}]", n) for first in range(n)]
        self.firsts = [part[first] for first, part in enumerate(self.sets)]

    def types(self) -> Formula:
        return all_of(map(implies, map(any_of, self.sets), self.firsts))

    def conditions(self, graph: Graph) -> dict[str, Formula]:
        holders = transposed(self.sets)
        covered = list(map(any_of, holders))
        return {
            "parts.vertices": included(covered, graph.vertices),
            "parts.disjoint": all_of(map(at_most_one, holders)),
            "parts.cover": included(graph.vertices, covered),
        }

    def assign(self, parts: Sequence[Sequence[int]]) -> Assignment:
        if not all(parts) or any(map(has_repeats, [*parts, [part[0] for part in parts]])):
            raise IllTyped
        for part in parts:
            yield from assign_subset(self.sets[part[0]], part)


def every_partition(vertices: Sequence[int]) -> Iterator[list[list[int]]]:
    """With each choice of first vertices."""
    for images in product(vertices, repeat=len(vertices)):
        first_of = dict(zip(vertices, images, strict=True))
        if all(first_of[first] == first for first in images):
            yield [
                [first, *(v for v in vertices if first_of[v] == first != v)]
                for first in sorted(set(images))
            ]


def random_parts(n: int, vertices: Sequence[int], random: Random) -> list[list[int]]:
    parts: list[list[int]] = []
    for vertex in random.sample(vertices, len(vertices)):
        if not parts or random.random() < 0.4:
            parts.append([])
        parts[-1].append(vertex)
    if parts:
        for extra in (random.randrange(n), random.choice(vertices)):
            if rarely(random):
                random.choice(parts).append(extra)
        if rarely(random):
            random.choice(parts).pop()
    if rarely(random):
        parts.append(random.choice([[], [random.randrange(n)]]))
    return parts
