"""All that a generator knows of chance: a function that chooses an integer."""

import random
from collections.abc import Callable, Sequence
from typing import TypeVar

Choose = Callable[[int, int], int]  # from the first bound to the second, both included
_Item = TypeVar("_Item")


def seeded(seed: int) -> Choose:
    # Of all its methods, Python promises only of random() that it never changes. As a string, a
    # negative seed differs from its absolute value.
    fraction = random.Random(str(seed)).random
    return lambda low, high: low + int(fraction() * (high - low + 1))


def pick(choose: Choose, items: Sequence[_Item]) -> _Item:
    return items[choose(0, len(items) - 1)]


def sample(choose: Choose, population: int, count: int) -> list[int]:
    """Different numbers below `population`, in a chosen order."""
    left = list(range(population))
    return [left.pop(choose(0, len(left) - 1)) for _ in range(count)]
