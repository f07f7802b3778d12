"""The exact search: does a connected set have treedepth at least some bound?

A "yes" comes with an obstacle, which is a subset with its proof, and a "no" with a plan for a
forest. An obstacle answers for every set that contains it, so the search tries to keep them small.
"""

from collections import defaultdict
from collections.abc import Generator
from typing import Any, NamedTuple, TypeVar

from certify.core.outcome import Budget, Undecided
from certify.exact.bit_sets import bits
from certify.exact.optimal_treedepth.bit_graph import BitGraph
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
_BLOCK_GROWTH = 4  # trying roots is about as costly as this many blocks, to the power of the bound
_AFTER_HIT, _AFTER_MISS = -0.1, 0.02  # how the size of the first subset to try adapts
_BATCH = 4096  # the vertices of blocks or boundaries that are gone through between two pauses


class OutOfRoom(Undecided):
    """The search cannot go on, however much time is left."""


class Obstacle(NamedTuple):
    members: int
    proof: Proof


class Plan(NamedTuple):
    """A forest: the vertices at its top, from the root down, and the plans for what they leave."""

    depth: int  # at most
    top: list[int]
    below: list["Plan"]


Answer = Obstacle | Plan
Result = TypeVar("Result")
# It yields the arguments of `_decide` in place of calling it, and is sent the answer. None pauses.
Call = Generator[tuple[int, int, bool] | None, Answer, Result]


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
        self._slowness = 1 + len(graph.names) // 500  # of an operation on a set

    def decide(self, members: int, bound: int) -> Generator[None, None, Answer]:
        """It pauses often, and may be dropped at any pause."""
        stack = [self._decide(members, bound, is_part=False)]
        sent: Any = None
        while True:
            self._budget.poll()
            try:
                question, sent = stack[-1].send(sent), None
            except StopIteration as done:
                stack.pop()
                answer: Answer = done.value
                if not stack:
                    return answer
                sent = answer
            else:
                if question is None:
                    yield
                else:
                    stack.append(self._decide(*question))

    def _decide(self, members: int, bound: int, is_part: bool) -> Call[Answer]:
        if (size := members.bit_count()) < bound:
            return Plan(size, bits(members), [])
        if (plan := self._plans.get(members)) and plan.depth < bound:
            return plan
        shelf = self._shelves[bound]
        if known := shelf.within(members):
            return shelf.newest(known)

        self.work += size * self._slowness
        yield None
        degree = {v: (self.graph.around[v] & members).bit_count() for v in bits(members)}
        answer = self._at_sight(members, bound, degree)
        may_shrink = answer is None and not is_part
        if may_shrink and (found := (yield from self._in_parts(members, bound, degree))):
            return found
        # A larger set may well reach the bound by its paths, and then a few roots are enough.
        if answer is None and 4 * size < 2**bound:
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
            raise OutOfRoom("the search for the treedepth reached its limit on memory")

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

    def _in_parts(self, members: int, bound: int, degree: dict[int, int]) -> Call[Obstacle | None]:
        """Look for an obstacle in ever larger dense subsets, where it is far cheaper to prove."""
        size = max(bound, int(self._usual_size.setdefault(bound, 1.5 * bound)) + 1)
        order = self.graph.densest_first(members, degree) if size + 1 < len(degree) else []
        while size + 1 < len(order):
            part = self.graph.components(sum(1 << vertex for vertex in order[:size]))[0]
            if isinstance(answer := (yield part, bound, True), Obstacle):
                self._usual_size[bound] += _AFTER_HIT
                return answer
            self._usual_size[bound] += _AFTER_MISS
            size += max(2, size // 8)
        return None

    def _below(self, members: int, top: int, bound: int) -> Call[Answer]:
        """With these vertices at the top: a plan that beats the bound, or the obstacle to one."""
        plans = []
        for piece in self.graph.components(members ^ top):
            if isinstance(answer := (yield piece, bound - top.bit_count(), False), Obstacle):
                return answer
            plans.append(answer)
        depth = top.bit_count() + max((plan.depth for plan in plans), default=0)
        return Plan(depth, bits(top), plans)

    def _by_roots(self, members: int, bound: int, degree: dict[int, int]) -> Call[Answer]:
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
    ) -> Call[Answer | None]:
        """None if there are too many."""
        pivot = max(degree, key=degree.__getitem__)
        if isinstance(answer := (yield from self._below(members, 1 << pivot, bound)), Plan):
            return answer
        most = min(_BLOCK_GROWTH**bound, _MOST_BLOCK_BYTES // (4 * self._set_bytes))
        boundaries, proof_bytes, batch = set(), 0, 1 + _BATCH // len(degree)
        for count, (block, boundary) in enumerate(self.graph.blocks(members, pivot), 1):
            if count > most:
                return None
            if boundary.bit_count() < bound:
                boundaries.add(boundary)
            proof_bytes += 80 + 8 * block.bit_count()
            if count % batch == 0:
                self.work += _BATCH // 8 * self._slowness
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
            if count % batch == 0:
                yield None
        self._reserve(proof_bytes + len(premise_of) * self._set_bytes)
        return Obstacle(members, BySeparators(bound, self.graph, members, pivot, premise_of))
