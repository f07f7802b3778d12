"""Recursion that may go deeper than Python's stack.

A recursive function is written as a generator, with `result = yield call(...)` for each call.
"""

from collections.abc import Generator
from typing import Any, TypeAlias, TypeVar

_Result = TypeVar("_Result")
Call: TypeAlias = Generator[Any, _Result, _Result]


def evaluate(call: Call[_Result]) -> _Result:
    stack = [call]
    result: Any = None
    while stack:
        try:
            stack.append(stack[-1].send(result))
            result = None
        except StopIteration as returned:
            stack.pop()
            result = returned.value
    final: _Result = result
    return final
