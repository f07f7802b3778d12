"""The exact search: does a connected set have treedepth at least some bound?

A "yes" comes with an obstacle, which is a subset with its proof, and a "no" with a plan for a
forest. An obstacle answers for every set that contains it, so the search tries to keep them small.
"""

from collections import defaultdict
from collections.abc import Generator
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from certify.core.outcome import Budget, Undecided
from certify.exact.optimal_treedepth.bit_graph import BitGraph, bits
from certify.exact.optimal_treedepth.proofs import (
    ByDegree,
    ByRoots,
    BySeparators,
    ByTree,
    Proof,
    lowest_subtree,
)
from certify.exact.traversal import depth_first_tree
from certify.exact.treedepth import tree_ranks

_MOST_BYTES = 15 * 10**8  # by estimate, for all that is learned, and its proofs when written out
_MOST_BLOCK_BYTES = 5 * 10**8  # for one enumeration
_LOWEST_SEPARATOR_BOUND = 5  # below it, trying roots is faster
_BLOCK_GROWTH = 4  # trying roots is about as costly as this many blocks, to the power of the bound
_BATCH = 256  # of blocks, between two looks at the clock


class Obstacle(NamedTuple):
    members: int
    proof: Proof


class Plan(NamedTuple):
    """A forest: the vertices at its top, from the root down, and the plans for what they leave."""

    depth: int  # at most
    top: list[int]
    below: list["Plan"]


Answer = Obstacle | Plan
# In place of a recursive call it yields a set and a bound, and is sent the answer. None is a pause.
Call = Generator[tuple[int, int] | None, Answer, Answer]


class _Shelf:
    """The obstacles of one bound. A selection of them is a number: bit i stands for the i-th."""

    def __init__(self) -> None:
        self.obstacles: list[Obstacle] = []
        self._holding: dict[int, int] = defaultdict(int)  # for a vertex, those that have it
        self._used = 0  # the vertices that any of them has

    def add(self, obstacle: Obstacle) -> None:
        mark = 1 << len(self.obstacles)
        self.obstacles.append(obstacle)
        self._used |= obstacle.members
        for vertex in bits(obstacle.members):
            self._holding[vertex] |= mark

    def within(self, members: int) -> int:
        return self.avoiding(~members, (1 << len(self.obstacles)) - 1)

    def avoiding(self, members: int, selection: int) -> int:
        meeting = 0
        for vertex in bits(members & self._used):
            meeting |= self._holding[vertex]
        return selection ^ selection & meeting

    def newest(self, selection: int) -> Obstacle:
        return self.obstacles[selection.bit_length() - 1]


class Search:
    def __init__(self, graph: BitGraph, budget: Budget) -> None:
        self.graph, self._budget = graph, budget
        self.work = 0
        self._shelves: dict[int, _Shelf] = defaultdict(_Shelf)
        self._plans: dict[int, Plan] = {}
        self._usual_size: dict[int, float] = {}  # of the sets that reach a bound
        self._set_bytes = 100 + len(graph.names) // 4
        self._bytes = 0

    def decide(self, members: int, bound: int) -> Generator[None, None, Answer]:
        """It pauses often, and may be dropped at any pause."""
        stack = [self._decide(members, bound)]
        answer: Answer = None  # type: ignore[assignment]  # what a call is sent first
        while stack:
            self._budget.poll()
            try:
                question = stack[-1].send(answer)
            except StopIteration as done:
                stack.pop()
                answer = done.value
                continue
            if question is None:
                yield
            else:
                stack.append(self._decide(*question))
                answer = None  # type: ignore[assignment]
        return answer

    def _decide(self, members: int, bound: int) -> Call:
        if (size := members.bit_count()) < bound:
            return Plan(size, bits(members), [])
        if (plan := self._plans.get(members)) and plan.depth < bound:
            return plan
        shelf = self._shelves[bound]
        if known := shelf.within(members):
            return shelf.newest(known)

        self.work += size
        yield None
        degree = {v: (self.graph.around[v] & members).bit_count() for v in bits(members)}
        answer = self._at_sight(members, bound, degree)
        if answer is None and (smaller := self._promising_part(members, bound, degree)):
            found = yield smaller, bound
            self._usual_size[bound] += -0.1 if isinstance(found, Obstacle) else 0.02
            if isinstance(found, Obstacle):
                return found
        if answer is None and bound >= _LOWEST_SEPARATOR_BOUND:
            answer = yield from self._by_separators(members, bound, degree)
        if answer is None:
            answer = yield from self._by_roots(members, bound, degree)

        self._reserve(5 * self._set_bytes + 32 * size)
        if isinstance(answer, Plan):
            self._plans[members] = answer
        else:
            shelf.add(answer)
        return answer

    def _reserve(self, amount: int) -> None:
        self._bytes += amount
        if self._bytes > _MOST_BYTES:
            raise Undecided("the search for the treedepth reached its limit on memory")

    def _at_sight(self, members: int, bound: int, degree: dict[int, int]) -> Answer | None:
        graph = self.graph
        if bound <= 2:
            vertex = members.bit_length() - 1
            neighbor = (graph.around[vertex] & members).bit_length() - 1
            members = 1 << vertex | (1 << neighbor if bound == 2 else 0)
            return Obstacle(members, ByDegree(bound, graph.named(members)))
        if min(degree.values()) + 1 >= bound:
            return Obstacle(members, ByDegree(bound, graph.named(members)))
        if sum(degree.values()) >= 2 * len(degree):
            return None
        edges = {vertex: set(bits(graph.around[vertex] & members)) for vertex in degree}
        tree = depth_first_tree(edges, min(edges, key=degree.__getitem__), self._budget)
        ranks = tree_ranks(tree, self._budget)
        if (depth := max(ranks.values()) + 1) < bound:
            return Plan(depth, sorted(ranks, key=ranks.__getitem__)[::-1], [])
        tree = lowest_subtree(tree, ranks, bound)
        self._reserve((100 + 8 * bound) * len(tree) + 800 * 2 ** (bound - 1))
        named = {graph.names[vertex]: graph.names[above] for vertex, above in tree.items()}
        return Obstacle(sum(1 << vertex for vertex in tree), ByTree(bound, named))

    def _promising_part(self, members: int, bound: int, degree: dict[int, int]) -> int:
        """A dense subset that is likely to be deep enough, or 0 if the set is small already."""
        size = max(bound, int(self._usual_size.setdefault(bound, 1.5 * bound)) + 1)
        if len(degree) <= size + 1:
            return 0
        around, left = self.graph.around, dict(degree)
        queue = [(count, vertex) for vertex, count in degree.items()]
        heapify(queue)
        while len(left) > size:
            if (vertex := heappop(queue)[1]) in left:
                del left[vertex]
                members ^= 1 << vertex
                for other in bits(around[vertex] & members):
                    left[other] -= 1
                    heappush(queue, (left[other], other))
        return self.graph.components(members)[0]

    def _below(self, members: int, top: int, bound: int) -> Call:
        """With these vertices at the top: a plan that beats the bound, or the obstacle to one."""
        plans = []
        for piece in self.graph.components(members ^ top):
            if isinstance(answer := (yield piece, bound - top.bit_count()), Obstacle):
                return answer
            plans.append(answer)
        depth = top.bit_count() + max((plan.depth for plan in plans), default=0)
        return Plan(depth, bits(top), plans)

    def _by_roots(self, members: int, bound: int, degree: dict[int, int]) -> Call:
        around, shelf = self.graph.around, self._shelves[bound - 1]
        proof = ByRoots(bound, self.graph, 0, [], [])
        roots, known = members, shelf.within(members)
        for root in sorted(degree, key=degree.__getitem__, reverse=True):
            if not roots >> root & 1:
                continue
            if avoiding := shelf.avoiding(1 << root, known):
                answer: Answer = shelf.newest(avoiding)
            else:
                answer = yield from self._below(members, 1 << root, bound)
            if isinstance(answer, Plan):
                return answer
            proof.survivors.append(answer.proof)
            proof.members |= answer.members
            roots &= answer.members
            for vertex in bits(roots):
                stand_ins = members ^ answer.members
                for neighbor in bits(around[vertex] & answer.members):
                    stand_ins &= around[neighbor]
                if stand_ins:
                    stand_in = (stand_ins & proof.members or stand_ins).bit_length() - 1
                    proof.excuses.append((vertex, stand_in, answer.proof))
                    proof.members |= 1 << stand_in
                    roots ^= 1 << vertex
        self._reserve(200 * len(proof.excuses))
        proof.members = self.graph.connected(proof.members, members)
        return Obstacle(proof.members, proof)

    def _by_separators(
        self, members: int, bound: int, degree: dict[int, int]
    ) -> Generator[tuple[int, int] | None, Answer, Answer | None]:
        """None if there are too many."""
        pivot = max(degree, key=degree.__getitem__)
        if isinstance(answer := (yield from self._below(members, 1 << pivot, bound)), Plan):
            return answer
        most = min(_BLOCK_GROWTH**bound, _MOST_BLOCK_BYTES // (4 * self._set_bytes))
        boundaries, proof_bytes = set(), 0
        for count, (block, boundary) in enumerate(self.graph.blocks(members, pivot), 1):
            if count > most:
                return None
            if boundary.bit_count() < bound:
                boundaries.add(boundary)
            proof_bytes += 80 + 8 * block.bit_count()
            if count % _BATCH == 0:
                self.work += _BATCH * (2 + len(degree) // 16)
                yield None

        premise_of, known = {}, {}
        for count, boundary in enumerate(sorted(boundaries, key=int.bit_count), 1):
            shelf = self._shelves[rest := bound - boundary.bit_count()]
            if rest not in known:
                known[rest] = shelf.within(members)
            if avoiding := shelf.avoiding(boundary, known[rest]):
                answer = shelf.newest(avoiding)
            else:
                answer = yield from self._below(members, boundary, bound)
                del known[rest]
            if isinstance(answer, Plan):
                return answer
            premise_of[boundary] = answer.proof
            if count % _BATCH == 0:
                yield None
        self._reserve(proof_bytes + len(premise_of) * self._set_bytes)
        return Obstacle(members, BySeparators(bound, self.graph, members, pivot, premise_of))
