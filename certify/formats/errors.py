"""The error for input that cannot be used."""

import operator
from typing import SupportsIndex


class InputError(ValueError):
    """Unreadable or unusable input. The message is one line: the place, then the cause."""

    def __init__(self, cause: str, source: str | None = None, line: int | None = None) -> None:
        self.source = source
        self.line = line
        place = source if line is None else f"{source}: line {line}"
        super().__init__(cause if source is None else f"{place}: {cause}")


def require_p(p: object) -> int:
    """p as a plain int. NumPy's integers are welcome."""
    if isinstance(p, bool) or not isinstance(p, SupportsIndex) or operator.index(p) < 1:
        raise InputError(f"p must be an integer of at least 1, not {p!r}")
    return operator.index(p)
