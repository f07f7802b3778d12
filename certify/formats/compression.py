"""Unpacking gzip, xz and bzip2 piece by piece, so that the reader can stop at its limit."""

from __future__ import annotations

import bz2
import gzip
import io
import lzma
import zlib
from collections.abc import Callable, Iterator

from certify.formats.errors import InputError
from certify.formats.policy import current_policy

_PACKED_PIECE = 2**14
_PIECE = 2**20


def unpacked(packed: io.BufferedIOBase, method: str, source: str) -> Iterator[bytes]:
    memory = current_policy().most_xz_memory()
    try:
        if method == "gzip":
            with gzip.GzipFile(fileobj=packed) as stream:
                yield from iter(lambda: stream.read(_PIECE), b"")
        elif method == "xz":
            yield from _streams(packed, lambda: lzma.LZMADecompressor(lzma.FORMAT_XZ, memory))
        else:
            yield from _streams(packed, bz2.BZ2Decompressor)
    except (OSError, EOFError, lzma.LZMAError, zlib.error) as error:
        cause = f"the compressed data is damaged: {error}"
        if str(error).startswith("Memory usage limit"):  # lzma has no class for this error
            cause = f"unpacking needs more than the limit of {memory} bytes of memory"
            cause += "; --limit-bytes raises it"
        raise InputError(cause, source) from None


def _streams(
    packed: io.BufferedIOBase, start: Callable[[], lzma.LZMADecompressor | bz2.BZ2Decompressor]
) -> Iterator[bytes]:
    """LZMAFile takes no limit on memory. Both it and BZ2File drop a damaged later stream."""
    stream = start()
    while True:
        if stream.eof:
            piece = stream.unused_data
            while not (piece := piece.lstrip(b"\0")):  # padding
                if not (piece := packed.read(_PACKED_PIECE)):
                    return
            stream = start()
        elif not stream.needs_input:
            piece = b""
        elif not (piece := packed.read(_PACKED_PIECE)):
            raise EOFError("Compressed file ended before the end-of-stream marker was reached")
        yield stream.decompress(piece, _PIECE)
