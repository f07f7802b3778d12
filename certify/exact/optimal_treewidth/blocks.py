"""Whether a small graph has treewidth at most k, decided exactly.

A block is a connected set that can be eliminated first, each vertex with at most k neighbors.
Without its last vertex it falls into smaller blocks, which we call a pile. So blocks are built
from the bottom up, and only sets that can be eliminated are ever looked at, as in Tamaki's
"Positive-instance driven dynamic programming for treewidth".
"""

from heapq import heappop, heappush

from certify.exact.bit_sets import bits
from certify.exact.optimal_treewidth.masks import component, components
from certify.exact.optimal_treewidth.work import Search, TooHard

_MOST_BYTES = 5 * 10**8
_SHELF = 4096  # piles; adding one takes time in proportion to this

# Blocks that do not touch: their vertices, their neighbors, and the neighbors that all share.
_Pile = tuple[int, int, int]


class _Shelf:
    """Piles, with the means to test a block against all at once. Bit i stands for pile i."""

    def __init__(self, size: int) -> None:
        self.piles: list[_Pile] = []
        self._holding, self._beside, self._sharing = [0] * size, [0] * size, [0] * size
        self._with_room: dict[int, int] = {}  # by how many further neighbors the pile may get

    def add(self, pile: _Pile, room: int) -> None:
        bit = 1 << len(self.piles)
        self.piles.append(pile)
        for mask, table in zip(pile, (self._holding, self._beside, self._sharing), strict=True):
            for vertex in bits(mask):
                table[vertex] |= bit
        self._with_room[room] = self._with_room.get(room, 0) | bit

    def fitting(self, vertex: int, around: list[int]) -> list[_Pile]:
        """The piles that can take the block with this vertex and these neighbors."""
        sharing, touching = 0, self._holding[vertex]
        for other in around:
            sharing |= self._sharing[other]
            touching |= self._holding[other]
        if not (candidates := sharing & ~touching):
            return []
        # at_least[r] has the candidates with room for r more, after the neighbors seen so far.
        at_least = [0] * (max(self._with_room) + 2)
        for room in reversed(range(len(at_least) - 1)):
            at_least[room] = at_least[room + 1] | self._with_room.get(room, 0) & candidates
        for other in around:
            beside = self._beside[other]
            for room in range(len(at_least) - 1):
                if not (fitting := at_least[room]):
                    break
                at_least[room] = fitting & beside | at_least[room + 1]
        return [self.piles[index] for index in bits(at_least[0])]


def elimination_order(rows: list[int], part: int, width: int) -> Search[list[int] | None]:
    """An order in which `part` can be eliminated. It is connected, and its neighbors a clique."""
    whole = part | component(rows, part)[1]
    last_of: dict[int, int] = {}  # each block's last vertex
    waiting: list[tuple[int, int, int, int]] = []
    shelves = [_Shelf(len(rows))]

    def close(inside: int, around: int, shared: int) -> None:
        for vertex in bits(shared):
            block = inside | 1 << vertex
            beside = (around | rows[vertex]) & ~block
            if (count := beside.bit_count()) <= width and block not in last_of:
                last_of[block] = vertex
                heappush(waiting, (-block.bit_count(), count, block, beside))

    close(0, 0, part)
    while waiting:
        _, count, block, beside = heappop(waiting)
        if (whole & ~block).bit_count() <= width + 1:
            return _unfolded(rows, block, last_of) + bits(part & ~block)
        around = bits(beside)
        yield 5 + count
        # A neighbor with no neighbors further out may as well go next.
        outside = ~(block | beside)
        enclosed = (v for v in around if not rows[v] & outside and part >> v & 1)
        if (vertex := next(enclosed, None)) is not None:
            close(block, beside, 1 << vertex)
            continue
        new = [(block, beside, beside & part)]
        for shelf in shelves:
            yield 5 + 2 * count
            new += [
                (inside | block, others | beside, shared & beside)
                for inside, others, shared in shelf.fitting(last_of[block], around)
            ]
        for pile in new:
            close(*pile)
            if len(shelves[-1].piles) == _SHELF:
                shelves.append(_Shelf(len(rows)))
            shelves[-1].add(pile, width + 1 - pile[1].bit_count())
            yield 8 + count + pile[0].bit_count() // 4
        if (len(last_of) + len(shelves) * _SHELF) * (250 + len(rows)) > _MOST_BYTES:
            raise TooHard
    return None


def _unfolded(rows: list[int], block: int, last_of: dict[int, int]) -> list[int]:
    backward, stack = [], [block]
    while stack:
        backward.append(last := last_of[block := stack.pop()])
        stack += [smaller for smaller, _ in components(rows, block ^ 1 << last)]
    return backward[::-1]
