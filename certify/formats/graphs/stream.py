"""The graphs of a file or of standard input as they arrive, for an input too long to hold."""

import io
import os
import sys
from collections.abc import Iterator
from itertools import chain
from typing import Any

from certify.formats.compression import unpacked
from certify.formats.errors import InputError
from certify.formats.graphs.many import Record, records_in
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
    pieces = _with_opening(_raw_pieces(path, source))
    first = next(pieces)
    pieces = chain([first], pieces)
    if method := compression_of(first):
        return _with_opening(unpacked(io.BufferedReader(_Reader(pieces)), method, source))
    return pieces


def _raw_pieces(path: str, source: str) -> Iterator[bytes]:
    # Unbuffered: Python aborts at exit if a thread still waits in a buffered read.
    try:
        if path == "-":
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

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:  # noqa: ANN401 (any writable buffer)
        data = self._rest or next(self._pieces, b"")
        taken, self._rest = data[: len(buffer)], data[len(buffer) :]
        buffer[: len(taken)] = taken
        return len(taken)
