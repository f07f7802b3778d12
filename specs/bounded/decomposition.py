"""The fields `bags` and `parents` of a tree decomposition."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, permutations, product
from random import Random

from specs.bounded.instances import has_repeats, miscounted, rarely
from specs.bounded.logic import (
    Assignment,
    Formula,
    IllTyped,
    all_of,
    any_of,
    at_most_one,
    both,
    implies,
)
from specs.bounded.structures import (
    Coloring,
    Graph,
    Subset,
    assign_subset,
    difference,
    included,
    initial_segment,
    intersection,
    meet,
    pairs,
    subsets,
    transposed,
    unknown_subset,
)

Bags = Sequence[Sequence[int]]
Parents = Sequence[int | None]


class UnknownDecomposition:
    """Up to m nodes. `parent[t]` is the set of t's parents, and so is empty at a root."""

    def __init__(self, n: int, m: int) -> None:
        self.n, self.m = n, m
        self.nodes = unknown_subset("node", m)
        self.parent = [unknown_subset(f"parent[{t}]", m) for t in range(m)]
        self.bags = [unknown_subset(f"bag[{t}]", n) for t in range(m)]
        self.holders = transposed(self.bags)
        self.adhesions = [
            intersection(bag, [meet(parent, holders) for holders in self.holders])
            for bag, parent in zip(self.bags, self.parent, strict=True)
        ]
        self.margins = list(map(difference, self.bags, self.adhesions))

    def types(self) -> Formula:
        """The nodes are 0, 1, ... Only they have bags and parents, and each one parent at most."""
        return both(
            initial_segment(self.nodes),
            *map(at_most_one, self.parent),
            *(included(parent, self.nodes) for parent in self.parent),
            included(list(map(any_of, self.parent)), self.nodes),
            included(list(map(any_of, self.bags)), self.nodes),
        )

    def conditions(self, graph: Graph) -> dict[str, Formula]:
        covered = list(map(any_of, self.holders))
        return {
            "tree-decomposition.one-tree": at_most_one(self._roots()),
            "tree-decomposition.acyclic": self._acyclic(),
            "tree-decomposition.bag-vertices": included(covered, graph.vertices),
            # Each connected piece of a vertex's nodes has one top, where it is in the margin.
            "tree-decomposition.vertex-connected": all_of(
                map(at_most_one, transposed(self.margins))
            ),
            "tree-decomposition.vertex-covered": included(graph.vertices, covered),
            "tree-decomposition.edge-covered": all_of(
                implies(graph.edge[u][v], meet(self.holders[u], self.holders[v]))
                for u, v in pairs(self.n)
            ),
        }

    def arcs(self) -> list[Subset]:
        """The skeleton's: from a node's margin to its adhesion set."""
        homes, adhering = transposed(self.margins), transposed(self.adhesions)
        return [[meet(home, nodes) for nodes in adhering] for home in homes]

    def apart(self, p: int, color: Coloring) -> Formula:
        """The ends of each directed path of 1 to p arcs in the skeleton differ in `color`."""
        arc = self.arcs()
        reach, tails = arc, transposed(arc)
        for _ in range(p - 1):
            reach = [[row[v] | meet(row, tails[v]) for v in range(self.n)] for row in reach]
        return ~any_of(
            both(reach[u][v], color.same[u][v]) for u, v in permutations(range(self.n), 2)
        )

    def numbering(self, suspect: Subset) -> Formula:
        """Number the nodes breadth first, if they form a forest.

        Then number the points of H, and after them the others, by the first bag that holds them.
        """
        parents_first = ~any_of(any_of(parent[t:]) for t, parent in enumerate(self.parent))
        parents_ascend = all_of(
            implies(both(self.parent[t - 1][s], self.nodes[t]), any_of(self.parent[t][s:]))
            for s, t in pairs(self.m)
        )
        by_first_bag = all_of(
            implies(
                both(suspect[u] == suspect[v], self.bags[t][v]), any_of(self.holders[u][: t + 1])
            )
            for u, v in pairwise(range(self.n))
            for t in range(self.m)
        )
        return both(
            implies(self._acyclic(), both(parents_first, parents_ascend)),
            initial_segment(suspect),
            by_first_bag,
        )

    def from_the_root_down(self) -> list[Formula]:
        """There are m nodes, and each but the first has an earlier parent."""
        later = [any_of(self.parent[t][:t]) for t in range(1, self.m)]
        return [*self.nodes, ~any_of(self.parent[0]), *later]

    def assign(self, bags: Bags, parents: Parents) -> Assignment:
        nodes = range(len(bags))
        if len(parents) != len(bags) or {*parents} - {None, *nodes} or any(map(has_repeats, bags)):
            raise IllTyped
        yield from assign_subset(self.nodes, nodes)
        for t, parent in enumerate(parents):
            yield from assign_subset(self.bags[t], bags[t])
            yield from assign_subset(self.parent[t], [] if parent is None else [parent])

    def _roots(self) -> Subset:
        return difference(self.nodes, list(map(any_of, self.parent)))

    def _acyclic(self) -> Formula:
        """From each node, fewer than m parents lead to a root."""
        rooted = roots = self._roots()
        for _ in range(self.m - 1):
            rooted = [roots[t] | meet(self.parent[t], rooted) for t in range(self.m)]
        return included(self.nodes, rooted)


def every_decomposition(vertices: Sequence[int]) -> Iterator[tuple[Bags, Parents]]:
    """Up to two bags with any parents, valid or not."""
    for m in range(3):
        yield from product(
            product(subsets(vertices), repeat=m), product([None, *range(m)], repeat=m)
        )


def random_decomposition(
    n: int, m: int, vertices: Sequence[int], random: Random, wide: float
) -> tuple[Bags, Parents]:
    """A margin takes one more vertex with the probability `wide`, and now and then has none."""
    bags: list[list[int]] = []
    parents: list[int | None] = []
    unplaced = list(vertices)
    while len(bags) < m and (unplaced or rarely(random)):
        # Mostly the latest node, since only a deep tree has long paths in its skeleton.
        parent = min(random.randrange(3 * len(bags)), len(bags) - 1) if bags else None
        above = [] if parent is None else bags[parent]
        bag = [v for v in above if random.random() < (0.9 if v == above[-1] else 0.3)]
        if unplaced and not rarely(random):
            bag.append(unplaced.pop())
        while unplaced and random.random() < wide:
            bag.append(unplaced.pop())
        bags.append(bag)
        parents.append(parent)
    if bags:
        for extra in (random.randrange(n), random.choice([0, *vertices])):
            if rarely(random):
                random.choice(bags).append(extra)
        for wrong in (None, random.randrange(len(bags)), random.choice([-1, len(bags)])):
            if rarely(random):
                parents[random.randrange(len(bags))] = wrong
    order = random.sample(range(len(bags)), len(bags))
    place: dict[int | None, int] = {node: index for index, node in enumerate(order)}
    shuffled = [place.get(parents[node], parents[node]) for node in order]
    return [bags[node] for node in order], miscounted(shuffled, random)
