"""The lines of a proof that a minor is too wide, found from the top down.

A region is a connected set whose neighbors are held in one bag. If the region is too wide, then
whichever vertex of a link joins that bag, some component of the rest is too wide as well.
"""

from collections.abc import Callable, Iterator

from certify.exact.bit_sets import bits
from certify.exact.optimal_treewidth.interval import proof_of
from certify.exact.optimal_treewidth.links import short_link
from certify.exact.optimal_treewidth.masks import components, rows_of
from certify.exact.optimal_treewidth.minors import Minor
from certify.exact.optimal_treewidth.work import Search, TooHard

_MOST_BYTES = 8 * 10**8  # about what the finished proof takes as lists

_Region = tuple[int, int]  # with its neighbors
_Line = tuple[int, int, list[int]]  # held, link and cases


def refute(minor: Minor, width: int) -> Search[Callable[[], object]]:
    """For a minor whose treewidth is known to be more than `width`."""
    refuter = _Refuter(rows_of(minor.graph), width)
    for region in components(refuter.rows, (1 << len(minor)) - 1):
        stack = [refuter.explore(*region)]
        while stack:
            if (smaller := next(stack[-1], None)) is None:
                stack.pop()
            else:
                stack.append(refuter.explore(*smaller))
            yield len(minor) * (2 + len(minor) // 40)
            if (len(refuter.lines) + len(refuter.narrow)) * (400 + 8 * len(minor)) > _MOST_BYTES:
                raise TooHard
        if region[0] not in refuter.narrow:
            branch_sets, lines = minor.branch_sets(), refuter.lines
            return lambda: proof_of(width + 1, branch_sets(), _needed(lines))
    raise RuntimeError(f"a minor was taken to be wider than {width}, but is not")


class _Refuter:
    def __init__(self, rows: list[int], width: int) -> None:
        self.rows, self._width = rows, width
        self.lines: list[_Line] = []
        self.narrow = set[int]()  # the regions that turned out not to be too wide
        self._ruled_out = _Sets(len(rows))

    def explore(self, region: int, held: int) -> Iterator[_Region]:
        """Rule out `held` or a subset, or find the region narrow. Yield what to explore first."""
        rows, width = self.rows, self._width
        if held.bit_count() > width:
            self._add(held, short_link(rows, region, held, 0, tries=1), [])
            return
        while (cases := self._ruled_out.one_beyond(held)) is not None:
            settled = sum([1 << vertex for vertex in cases])
            link = short_link(rows, region, held, settled, tries=3)
            if not (open_cases := bits(link & ~settled)):
                chosen = [cases[vertex] for vertex in bits(link)]
                used = 0
                for case in chosen:
                    used |= self.lines[case][0]
                self._add(held & used, link, chosen)
                return
            vertex = max(open_cases, key=lambda vertex: rows[vertex].bit_count())
            parts = list(components(rows, region ^ 1 << vertex))
            parts.sort(key=lambda part: (part[1].bit_count() <= width, -part[0].bit_count()))
            for part, around in parts:
                if part not in self.narrow and (part | around).bit_count() > width + 1:
                    yield part, around
                    if part not in self.narrow:
                        break
            else:
                self.narrow.add(region)
                return

    def _add(self, held: int, link: int, cases: list[int]) -> None:
        self._ruled_out.add(held, len(self.lines))
        self.lines.append((held, link, cases))


class _Sets:
    """The minimal sets among those added, each with its line. Bit i stands for slot i."""

    def __init__(self, size: int) -> None:
        self._holding = [0] * size  # may be out of date for a slot that is not in use
        self._in_use = 0
        self._slots: dict[int, tuple[int, int]] = {}
        self._all = (1 << size) - 1

    def add(self, added: int, line: int) -> None:
        holding, supersets = self._holding, self._in_use
        for vertex in bits(added):
            supersets &= holding[vertex]
        self._in_use ^= supersets
        bit = ~self._in_use & self._in_use + 1
        former, _ = self._slots.get(bit.bit_length(), (0, 0))
        for vertex in bits(former ^ added):
            holding[vertex] ^= bit
        self._slots[bit.bit_length()] = added, line
        self._in_use |= bit

    def one_beyond(self, held: int) -> dict[int, int] | None:
        """For each vertex that completes a set, that set's line. None if `held` has a set."""
        holding, outside = self._holding, bits(self._all ^ held)
        once = twice = 0
        for vertex in outside:
            twice |= once & holding[vertex]
            once |= holding[vertex]
        if self._in_use & ~once:
            return None
        once &= self._in_use & ~twice
        return {
            vertex: self._slots[found.bit_length()][1]
            for vertex in outside
            if (found := once & holding[vertex])
        }


def _needed(lines: list[_Line]) -> list[dict[str, list[int]]]:
    """The last line, and those that it rests on."""
    needed = {len(lines) - 1}
    for index in reversed(range(len(lines))):
        if index in needed:
            needed.update(lines[index][2])
    number = {index: new for new, index in enumerate(sorted(needed))}
    return [
        {"held": bits(held), "link": bits(link), "cases": [number[case] for case in cases]}
        for held, link, cases in map(lines.__getitem__, number)
    ]
