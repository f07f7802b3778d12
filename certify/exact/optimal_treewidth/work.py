"""Searches that can be paused: generators that yield the work just done, and return a result.

A unit of work is about a microsecond.
"""

from collections.abc import Generator
from typing import TypeVar

_Result = TypeVar("_Result")

Search = Generator[int, None, _Result]


class TooHard(Exception):
    """A search gave up, for lack of the work or the memory that it was allowed."""


def within(allowed: int, search: Search[_Result]) -> Search[_Result]:
    while allowed >= 0:
        try:
            step = next(search)
        except StopIteration as stop:
            result: _Result = stop.value
            return result
        allowed -= step
        yield step
    raise TooHard
