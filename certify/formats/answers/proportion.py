"""Refusing an answer that is far longer than any about its graph, before it fills the memory."""

import re
from collections.abc import Collection
from itertools import islice

from certify.formats.policy import current_policy
from certify.formats.text import COMMENTS, Text

FREE_TOKENS = 2**18  # any answer may have this many words and marks

_TOKEN = re.compile(r"\w+|\S")
_CELLS_PER_VERTEX = 8
_TOKENS_PER_CELL = 16  # besides those of a name


def unused_comment_marks(names: Collection[str]) -> tuple[str, ...]:
    """Those with which no name starts."""
    return tuple(set(COMMENTS).difference(name[:1] for name in names))


def require_proportion(text: Text, names: Collection[str], mentions: int = 0) -> None:
    """Besides a wide row for each name, the answer may need `mentions` further names."""
    if len(text.content) <= FREE_TOKENS or current_policy().limit_bytes is not None:
        return
    cells = _CELLS_PER_VERTEX * len(names) + mentions
    most = FREE_TOKENS + cells * (_TOKENS_PER_CELL + max(map(len, names), default=0))
    if len(text.content) <= most:
        return
    comments = unused_comment_marks(names)  # comments are not kept, so they are free
    tokens = (number for number, line in text.lines(comments) for _ in _TOKEN.finditer(line))
    if line := next(islice(tokens, most, None), None):
        cause = f"has more than {most} words and marks, far more than an answer about this graph"
        raise text.error(line, f"{cause} needs; --limit-bytes lifts this limit")
