"""Going through a text by single lines and by blocks in turn.

A reader may take a block at once if a pattern shows each of its lines to be of the usual form.
Any other block goes line by line, and only that way names a fault.
"""

import re
import sys
from collections.abc import Iterator, Sequence

from certify.formats.text import MAX_DIGITS, Block, Text

BLANKS = r"[ \t]+"
NATURAL = rf"[0-9]{{1,{MAX_DIGITS}}}"  # what `Text.natural` takes


def all_match(form: re.Pattern[str], lines: list[str]) -> bool:
    return all(map(form.fullmatch, lines))


class LineCursor(Iterator[tuple[int, str]]):
    """What `Text.lines` gives. Each line comes once, alone or in a block."""

    def __init__(self, text: Text, comments: tuple[str, ...]) -> None:
        self._later = text.blocks(comments)
        self._numbers: Sequence[int] = ()
        self._lines: list[str] = []
        self._taken = 0

    def __next__(self) -> tuple[int, str]:
        if not self._has_more():
            raise StopIteration
        place = self._taken
        self._taken += 1
        return self._numbers[place], self._lines[place]

    def blocks(self, most: int = sys.maxsize) -> Iterator[Block]:
        """The next lines, up to `most` of them, in blocks that are not empty."""
        while most and self._has_more():
            start = self._taken
            self._taken = end = min(start + most, len(self._lines))
            most -= end - start
            yield self._numbers[start:end], self._lines[start:end]

    def _has_more(self) -> bool:
        if self._taken == len(self._lines):
            self._numbers, self._lines = next(self._later, ((), []))
            self._taken = 0
        return bool(self._lines)
