"""How strictly, and up to which size, files are read. One policy holds for a whole check."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

DEFAULT_BYTES = 2**30
DEFAULT_VERTICES = 10**7
# A compressed file may grow to the larger of these, unless the user sets a limit.
FREE_EXPANSION_BYTES = 2**25
MOST_EXPANSION_FACTOR = 100
XZ_MEMORY_BYTES = 2**28  # xz -9 needs about a quarter of it
BYTES_PER_EDGE = 100  # about what one takes in memory


class Policy(NamedTuple):
    strict: bool = False  # refuse what the format's own text does not allow
    limit_bytes: int | None = None  # of a file, after decompression
    limit_vertices: int | None = None  # that a header may announce

    def most_bytes(self, compressed_size: int | None = None) -> int:
        if self.limit_bytes is not None:
            return self.limit_bytes
        if compressed_size is None:
            return DEFAULT_BYTES
        expanded = max(FREE_EXPANSION_BYTES, MOST_EXPANSION_FACTOR * compressed_size)
        return min(DEFAULT_BYTES, expanded)

    def most_xz_memory(self) -> int:
        return min(max(XZ_MEMORY_BYTES, self.limit_bytes or 0), 2**63)  # lzma takes 64 bits

    def most_vertices(self) -> int:
        return DEFAULT_VERTICES if self.limit_vertices is None else self.limit_vertices

    def for_detection(self) -> "Policy":
        """Strictness and a low limit may refuse a file, but must not make it another format."""
        low = self.most_vertices() < DEFAULT_VERTICES
        return self._replace(strict=False, limit_vertices=None if low else self.limit_vertices)

    def excess_of_edges(self, count: int) -> str | None:
        """Where an edge can take a bit or less, the limit on a file's size bounds too little."""
        if count <= (most := max(DEFAULT_BYTES, self.most_bytes()) // BYTES_PER_EDGE):
            return None
        cause = f"encodes up to {count} edges, more than the limit of {most}"
        return f"{cause}; --limit-bytes raises it, at {BYTES_PER_EDGE} an edge"

    def excess_of_vertices(self, count: int) -> str | None:
        if count <= (most := self.most_vertices()):
            return None
        return f"{count} vertices are more than the limit of {most}; --limit-vertices raises it"


_current = ContextVar("policy", default=Policy())  # noqa: B039 (a tuple is immutable)


def current_policy() -> Policy:
    return _current.get()


@contextmanager
def reading_under(policy: Policy) -> Iterator[None]:
    token = _current.set(policy)
    try:
        yield
    finally:
        _current.reset(token)
