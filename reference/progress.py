"""Progress of long constructions. Silent unless a caller installs a display."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from contextvars import ContextVar

Advance = Callable[[int], object]
Display = Callable[[str, int | None, str], AbstractContextManager[Advance]]

_SMALLEST_SHOWN = 5000
_display: ContextVar[Display | None] = ContextVar("display", default=None)


def task(
    description: str, total: int | None, unit: str = "vertices"
) -> AbstractContextManager[Advance]:
    """Gives a function to call with each number of units finished."""
    display = _display.get()
    if display is None or (total is not None and total < _SMALLEST_SHOWN):
        return nullcontext(lambda _: None)
    return display(description, total, unit)


@contextmanager
def shown_by(display: Display | None) -> Iterator[None]:
    token = _display.set(display)
    try:
        yield
    finally:
        _display.reset(token)


@contextmanager
def interval(noun: str) -> Iterator[Callable[[int, int], None]]:
    """Gives a function to call with each new pair of bounds."""
    display = _display.get()
    with ExitStack() as shown:

        def show(lower: int, upper: int) -> None:
            shown.close()
            if display is not None:
                shown.enter_context(display(f"the {noun} is from {lower} to {upper}", None, ""))

        yield show
