"""Recursion that may be deeper than the call stack, and that remembers answers."""

from collections.abc import Callable, Generator, Hashable
from typing import Any, TypeVar

from certify.core.outcome import Budget

Answer = TypeVar("Answer")
# In place of a recursive call, it yields a question and its arguments, and is sent the answer.
Call = Generator[tuple[Hashable, tuple[Any, ...]], Answer, Answer]


def run(
    function: Callable[..., Call[Answer | None]],
    arguments: tuple[Any, ...],
    known: dict[Hashable, Answer | None],
    capacity: int,
    budget: Budget,
) -> Answer | None:
    """Answers are kept in `known`, but not for the question None. A full `known` is emptied."""
    stack: list[tuple[Hashable, Call[Answer | None]]] = [(None, function(*arguments))]
    answer = None
    while stack:
        budget.poll()
        try:
            question, arguments = stack[-1][1].send(answer)
        except StopIteration as done:
            answer = done.value
            if (question := stack.pop()[0]) is not None:
                if len(known) >= capacity:
                    known.clear()
                known[question] = answer
        else:
            if (answer := known.get(question)) is None and question not in known:
                stack.append((question, function(*arguments)))
    return answer
