"""Subgraph isomorphism by exhaustive search.

The pattern's vertices are placed one at a time. The placed ones that still have an unplaced
neighbor are the border. The others matter to the rest only by the room that they take, so the
search asks for a copy of the rest without regard to them, and asks again, with one more vertex to
avoid, whenever the answer collides. The same few questions then recur, and their answers are kept.
That is what stops a hub from being searched once for each of its neighbors.
"""

from collections import Counter
from collections.abc import Collection, Iterator
from functools import lru_cache

from certify.core.graph import Graph, induced
from certify.core.outcome import Budget
from certify.exact import recursion
from certify.exact.matching_bound import greedy_matching, most_disjoint_edges

# The unplaced vertices as bits, the border's images in the border's order, and images to avoid.
Question = tuple[int, tuple[int, ...], frozenset[int]]
# A linked list of (vertex, image), so that answers share their tails.
Copy = tuple[()] | tuple[int, int, "Copy"]

_MEMORY = 2_000_000  # the most answers kept, times the pattern's size
_NOTHING: frozenset[int] = frozenset()


def find_copy(host: Graph, pattern: Graph, budget: Budget) -> list[int] | None:
    """The images of the pattern's vertices 0, 1, ... in some copy, or None if there is none."""
    budget.poll()
    if not _has_room(host, pattern, budget):
        return None
    # Isolated vertices fit wherever there is room, so they are placed last.
    order = sorted((v for v in pattern if pattern[v]), key=lambda v: -len(pattern[v]))
    rank = {vertex: position for position, vertex in enumerate(order)}
    ranked = [sorted(rank[neighbor] for neighbor in pattern[vertex]) for vertex in order]
    copy = _Search(_without_spare_twins(host, len(order)), ranked, budget).run()
    if copy is None:
        return None
    images = {order[vertex]: image for vertex, image in _pairs(copy)}
    unused = iter(sorted(host.keys() - images.values()))
    return [images[vertex] if vertex in images else next(unused) for vertex in range(len(pattern))]


def _has_room(host: Graph, pattern: Graph, budget: Budget) -> bool:
    # The images are distinct, and each has at least its vertex's degree.
    needed, offered = (sorted(map(len, each.values()), reverse=True) for each in (pattern, host))
    if len(needed) > len(offered) or any(a > b for a, b in zip(needed, offered, strict=False)):
        return False
    # Disjoint edges have disjoint images.
    edges = len(greedy_matching(pattern)) // 2
    return edges <= len(greedy_matching(host)) // 2 or edges <= most_disjoint_edges(host, budget)


def _without_spare_twins(host: Graph, size: int) -> Graph:
    """Vertices with the same neighbors are interchangeable, and a copy uses at most `size`."""
    seen: Counter[frozenset[int]] = Counter()
    kept = []
    for vertex, neighbors in host.items():
        seen[key := frozenset(neighbors)] += 1
        if seen[key] <= size:
            kept.append(vertex)
    return induced(host, kept)


def _earlier_twins(bits: list[int]) -> dict[int, int]:
    """For a vertex, the last one before it with the same neighbors, apart from each other."""
    earlier: dict[int, int] = {}
    last: dict[int, int] = {}
    for vertex, neighbors in enumerate(bits):
        for key in (neighbors, neighbors | 1 << vertex):
            if key in last:
                earlier[vertex] = last[key]
            last[key] = vertex
    return earlier


def _pairs(copy: Copy) -> Iterator[tuple[int, int]]:
    while copy:
        vertex, image, copy = copy
        yield vertex, image


class _Search:
    """`pattern` lists the neighbors of the vertices 0, 1, ..., by falling degree."""

    def __init__(self, host: Graph, pattern: list[list[int]], budget: Budget) -> None:
        self.host = host
        self.pattern = pattern
        self.budget = budget
        self.bits = [sum(1 << neighbor for neighbor in neighbors) for neighbors in pattern]
        self.earlier_twin = _earlier_twins(self.bits)
        self.capacity = _MEMORY // max(len(pattern), 1)
        self.frontier = lru_cache(self.capacity // 10)(self._frontier)
        self.busy: set[int] = set()  # the images on the stack; only orders the candidates

    def run(self) -> Copy | None:
        question: Question = ((1 << len(self.pattern)) - 1, (), _NOTHING)
        return recursion.run(self._extend, (question, []), {}, self.capacity, self.budget)

    def _extend(self, question: Question, border: list[int]) -> recursion.Call[Copy | None]:
        """A copy of the unplaced vertices that fits the border, off its images and `avoid`.

        None shows only that there is no such copy in which the images of twins rise.
        """
        unplaced, images, avoid = question
        if not unplaced:
            return ()
        image_of = dict(zip(border, images, strict=True))
        blocked = avoid.union(images)
        vertex, candidates = self._choose(unplaced, image_of, blocked)
        # Twins can swap their images, so if there is a copy, there is one in which those rise.
        if (twin := self.earlier_twin.get(vertex)) in image_of:
            candidates = sorted([image for image in candidates if image > image_of[twin]])
        if not candidates:
            return None
        rest = unplaced ^ (1 << vertex)
        border = sorted(each for each in (*border, vertex) if self.bits[each] & rest)
        for image in self._idle_first(candidates):
            # An image needs at least its vertex's degree.
            if image in blocked or len(self.host[image]) < len(self.pattern[vertex]):
                continue
            image_of[vertex] = image
            images = tuple([image_of[each] for each in border])
            self.busy.add(image)
            # If no copy of the rest avoids some of the taken vertices, none avoids them all.
            asked = rest, images, _NOTHING
            while (copy := (yield asked, (asked, border))) is not None:
                clashes = [used for _, used in _pairs(copy) if used == image or used in blocked]
                if not clashes:
                    self.busy.discard(image)
                    return vertex, image, copy
                asked = rest, images, asked[2].union(clashes[:1])
            self.busy.discard(image)
        return None

    def _choose(
        self, unplaced: int, image_of: dict[int, int], blocked: frozenset[int]
    ) -> tuple[int, Collection[int]]:
        """Any unplaced vertex, with all images that it can have. Few are better."""
        first = (unplaced & -unplaced).bit_length() - 1
        best: tuple[int, Collection[int]] = first, self.host.keys()
        fewest = len(self.host) + 1
        # Intersecting the neighborhoods of hubs costs more than trying a few candidates.
        affordable = 16 * min([len(self.host[image]) for image in image_of.values()], default=0)
        for anchors, vertices in self.frontier(unplaced, tuple(image_of)):
            common, *others = sorted([self.host[image_of[each]] for each in anchors], key=len)
            if len(common) > affordable:
                continue
            for neighbors in others:
                common = common & neighbors
            # Vertices with the same placed neighbors need as many common neighbors of their images.
            free = len(common) - len(common & blocked)
            if free < len(vertices):
                return first, ()
            if free < fewest:
                best, fewest = (vertices[0], common), free
        return best

    def _frontier(
        self, unplaced: int, border: tuple[int, ...]
    ) -> list[tuple[tuple[int, ...], list[int]]]:
        """The unplaced neighbors of the border, grouped by their placed neighbors."""
        anchors: dict[int, list[int]] = {}
        for placed in border:
            self.budget.poll()
            for vertex in self.pattern[placed]:
                if unplaced >> vertex & 1:
                    anchors.setdefault(vertex, []).append(placed)
        groups: dict[tuple[int, ...], list[int]] = {}
        for vertex in sorted(anchors):
            groups.setdefault(tuple(anchors[vertex]), []).append(vertex)
        return list(groups.items())

    def _idle_first(self, candidates: Collection[int]) -> Iterator[int]:
        """Each candidate once, and last those that would collide further up the stack."""
        postponed = []
        for image in candidates:
            if image in self.busy:
                postponed.append(image)
            else:
                yield image
        yield from postponed
