"""The error for input that cannot be used."""


class InputError(ValueError):
    """Unreadable or unusable input. The message is one line: the place, then the cause."""

    def __init__(self, cause: str, source: str | None = None, line: int | None = None) -> None:
        self.source = source
        self.line = line
        place = source if line is None else f"{source}: line {line}"
        super().__init__(cause if source is None else f"{place}: {cause}")


def require_p(p: object) -> None:
    if isinstance(p, bool) or not isinstance(p, int) or p < 1:
        raise InputError(f"p must be an integer of at least 1, not {p!r}")
