"""Finding where each graph of a planar_code stream ends: after its n-th zero."""

import re
from collections.abc import Iterable, Iterator
from itertools import count
from typing import Literal

from certify.formats.embedded.planar_code import parse_planar_code
from certify.formats.errors import InputError
from certify.formats.graphs.detection import PLANAR_CODE_OPENING
from certify.formats.policy import current_policy
from certify.formats.text import Binary
from reference.search.records import Record

_Order = Literal["little", "big"]
_HEADER = re.compile(PLANAR_CODE_OPENING + rb"( le| be)?<<")
_LONGEST_HEADER = len(PLANAR_CODE_OPENING) + 5
_MARKS: dict[_Order, bytes] = {"little": b" le", "big": b" be"}


def planar_records(pieces: Iterable[bytes], source: str) -> Iterator[list[Record]]:
    ahead = _Ahead(iter(pieces), source)
    orders = list(_MARKS)
    for number in count(1):
        # No graph opens like a header, which would list vertex 112 of 62.
        while ahead.opens_with(PLANAR_CODE_OPENING):
            ahead.reach(_LONGEST_HEADER)
            if not (header := _HEADER.match(ahead.data)):
                raise InputError(f"graph {number}: expected the header '>>planar_code<<'", source)
            orders = [order for order, mark in _MARKS.items() if header[1] in (mark, None)]
            del ahead.data[: header.end()]
        if not ahead.reach(1):
            return
        mark, end = _wide_end(ahead, orders) if ahead.data[0] == 0 else (b"", _narrow_end(ahead))
        yield [Record(number, "planar_code", _file(mark, ahead.data[:end]), has_line=False)]
        del ahead.data[:end]


class _Ahead:
    """The bytes from the start of the current graph on, read as far as was asked."""

    def __init__(self, pieces: Iterator[bytes], source: str) -> None:
        self.data = bytearray()
        self._pieces, self._source = pieces, source

    def reach(self, length: int) -> bool:
        while len(self.data) < length:
            if length > (most := current_policy().most_bytes()):
                cause = f"a graph is longer than the limit of {most} bytes; --limit-bytes raises it"
                raise InputError(cause, self._source)
            if (piece := next(self._pieces, None)) is None:
                return False
            self.data += piece
        return True

    def opens_with(self, mark: bytes) -> bool:
        return all(self.reach(at + 1) and self.data[at] == byte for at, byte in enumerate(mark))


def _file(mark: bytes, code: bytearray) -> bytes:
    return PLANAR_CODE_OPENING + mark + b"<<" + code


def _narrow_end(ahead: _Ahead) -> int:
    """For a graph that is cut short, the end of the input. Decoding then says what is wrong."""
    end = 1
    for _ in range(ahead.data[0]):
        while (zero := ahead.data.find(0, end)) < 0:
            end = len(ahead.data)
            if not ahead.reach(end + 1):
                return end
        end = zero + 1
    return end


def _wide_end(ahead: _Ahead, orders: list[_Order]) -> tuple[bytes, int]:
    """Under the bare header, programs differ in byte order. Few graphs are well-formed in both."""
    start, width = (3, 4) if ahead.opens_with(b"\0\0\0") else (1, 2)
    ahead.reach(start + width)
    sizes = {order: int.from_bytes(ahead.data[start : start + width], order) for order in orders}
    tried = []
    for order in sorted(orders, key=sizes.__getitem__):
        end, left = start + width, sizes[order]
        while left and ahead.reach(end + width):
            entry = int.from_bytes(ahead.data[end : end + width], order)
            end += width
            left = 0 if entry > sizes[order] else left - (entry == 0)
        tried.append((_MARKS[order], end))
        try:
            parse_planar_code(Binary("", _file(_MARKS[order], ahead.data[:end])))
        except InputError:
            continue
        return tried[-1]
    return max(tried, key=lambda reading: reading[1])
