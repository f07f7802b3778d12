"""The graphs of a file or of standard input as they arrive, for an input too long to hold.

The limits are those of any file, with one exception: since graphs are not kept, the default limit
on size holds for each graph, and not for the whole input.
"""

import io
import os
import sys
from collections.abc import Callable, Iterator
from itertools import chain
from typing import Any

from certify.formats.compression import unpacked
from certify.formats.errors import InputError
from certify.formats.graphs.many import Record, records_in, too_long
from certify.formats.policy import FREE_EXPANSION_BYTES, MOST_EXPANSION_FACTOR, current_policy
from certify.formats.text import FilePath, compression_of

_PIECE = 2**14
_OPENING = 20  # bytes that tell every compression, encoding and header apart


def read_records(path: FilePath, format: str | None = None) -> Iterator[list[Record]]:
    source = source_name(path)
    yield from records_in(_pieces(os.fspath(path), source), source, format)


def source_name(path: FilePath) -> str:
    return "standard input" if os.fspath(path) == "-" else os.fspath(path)


def _pieces(path: str, source: str) -> Iterator[bytes]:
    """The first piece is long enough to recognize the content by, unless it is the only one."""
    limit = current_policy().limit_bytes
    pieces = _with_opening(_limited(_raw_pieces(path, source), lambda: limit, "the input", source))
    first = next(pieces)
    pieces = chain([first], pieces)
    if not (method := compression_of(first)):
        return pieces
    packed = _Reader(pieces)

    def most() -> int:
        expanded = max(FREE_EXPANSION_BYTES, MOST_EXPANSION_FACTOR * packed.taken)
        return expanded if limit is None else limit

    # Each piece becomes a list of records, and several of those wait in memory.
    small = (
        piece[at : at + _PIECE]
        for piece in unpacked(io.BufferedReader(packed), method, source)
        for at in range(0, len(piece), _PIECE)
    )
    return _with_opening(_limited(small, most, "the unpacked input", source))


def _limited(
    pieces: Iterator[bytes], most: Callable[[], int | None], what: str, source: str
) -> Iterator[bytes]:
    """What lies within the limit is given first, so that its graphs are counted."""
    length = 0
    for piece in pieces:
        if (limit := most()) is not None and length + len(piece) > limit:
            yield piece[: limit - length]
            raise InputError(too_long(what, limit), source)
        length += len(piece)
        yield piece


def _raw_pieces(path: str, source: str) -> Iterator[bytes]:
    # Unbuffered: Python aborts at exit if a thread still waits in a buffered read.
    try:
        if path == "-":
            if sys.stdin is None or sys.stdin.closed:
                raise OSError("it is closed")
            stream = getattr(sys.stdin.buffer, "raw", sys.stdin.buffer)
            yield from iter(lambda: stream.read(_PIECE), b"")
        else:
            with io.FileIO(path) as file:
                yield from iter(lambda: file.read(_PIECE), b"")
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror or error}", source) from None


def _with_opening(pieces: Iterator[bytes]) -> Iterator[bytes]:
    opening = b""
    for piece in pieces:
        if len(opening := opening + piece) >= _OPENING:
            break
    yield opening
    yield from pieces


class _Reader(io.RawIOBase):
    def __init__(self, pieces: Iterator[bytes]) -> None:
        self._pieces = pieces
        self._rest = b""
        self.taken = 0  # bytes

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:  # noqa: ANN401 (any writable buffer)
        data = self._rest or next(self._pieces, b"")
        taken, self._rest = data[: len(buffer)], data[len(buffer) :]
        buffer[: len(taken)] = taken
        self.taken += len(taken)
        return len(taken)
