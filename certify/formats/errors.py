"""The error for input that cannot be used."""

import operator
from typing import SupportsIndex


class InputError(ValueError):
    """Unreadable or unusable input. The message is one line: the place, then the cause."""

    def __init__(self, cause: str, source: str | None = None, line: int | None = None) -> None:
        self.cause = cause
        self.source = source
        self.line = line
        place = source if line is None else f"{source}: line {line}"
        super().__init__(cause if source is None else f"{place}: {cause}")


def require_p(p: object) -> int:
    """p as a plain int. NumPy's integers are welcome."""
    return require_count(p, "p", least=1)


def require_count(value: object, name: str, least: int = 0) -> int:
    if isinstance(value, bool) or not isinstance(value, SupportsIndex) or value.__index__() < least:
        raise InputError(f"{name} must be an integer of at least {least}, not {value!r}")
    return operator.index(value)


def require_seconds(timeout: float | None) -> float | None:
    if timeout is not None and not (isinstance(timeout, int | float) and timeout >= 0):
        raise InputError(f"the timeout must be at least 0 seconds, not {timeout!r}")
    return timeout
