"""Collections of millions of names, pairs or rows, without an object for each."""

from array import array
from bisect import bisect_right
from collections.abc import Collection, Iterable, Iterator, MutableSequence, Sequence
from itertools import chain, pairwise, repeat
from operator import sub
from typing import overload


class Numerals(Sequence[str]):
    """The names of `count` numbers in a row."""

    def __init__(self, count: int, first: int = 1) -> None:
        self._numbers = range(first, first + count)

    def __len__(self) -> int:
        return len(self._numbers)

    def __iter__(self) -> Iterator[str]:
        return map(str, self._numbers)

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> list[str]: ...
    def __getitem__(self, index: int | slice) -> str | list[str]:
        chosen = self._numbers[index]
        return list(map(str, chosen)) if isinstance(chosen, range) else str(chosen)


class PackedPairs(Collection[tuple[int, int]]):
    """Pairs of indices below `base`, in order. The key of (a, b) is a * base + b."""

    def __init__(self, base: int, keys: Iterable[int] = ()) -> None:
        self.base = base
        self.keys: MutableSequence[int] = array("q", keys) if base < 2**31 else list(keys)

    def __len__(self) -> int:
        return len(self.keys)

    def __iter__(self) -> Iterator[tuple[int, int]]:
        return map(divmod, self.keys, repeat(self.base))

    def __contains__(self, pair: object) -> bool:
        return any(each == pair for each in self)


class PackedRows:
    """Rows of numbers below 2**63, one after the other."""

    def __init__(self, rows: Iterable[Iterable[int]] = ()) -> None:
        self.items = array("q")
        self.ends = array("q")  # the place in `items` after each row
        for row in rows:
            self.append(row)

    def __iter__(self) -> Iterator[Sequence[int]]:
        return (self.items[start:end] for start, end in pairwise(chain([0], self.ends)))

    def append(self, row: Iterable[int]) -> None:
        self.items.extend(row)
        self.ends.append(len(self.items))

    def extend(self, items: list[int], width: int) -> None:
        """Add rows of `width` items each."""
        start = len(self.items)
        self.items.fromlist(items)
        self.ends.extend(range(start + width, len(self.items) + 1, width))

    def sizes(self) -> Iterator[int]:
        return map(sub, self.ends, chain([0], self.ends))

    def row_of(self, place: int) -> int:
        return bisect_right(self.ends, place)
