"""What a step must prove, and what it may use."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Protocol

from certify.core.graph import Graph
from certify.core.outcome import Budget, Rejection

Colors = dict[int, int]


@dataclass(frozen=True)
class Goal:
    """The statement "`colors` is a p-centered coloring of `graph`"."""

    graph: Graph
    colors: Colors  # in the order of the step's `vertices`
    p: int
    # premise(step, graph) obliges an earlier step to prove its colors p-centered on `graph`,
    # and returns those colors.
    premise: Callable[[int, Graph], Colors]
    budget: Budget


@dataclass(frozen=True)
class Checked:
    """What a rule verified besides its goal."""

    width: int | None = None
    geodesics: int = 0
    cut_graphs: int = 0


class Rule(Protocol):
    def check(self, goal: Goal) -> Checked: ...


def renumbered(colors: Iterable[int]) -> list[int]:
    """The same classes as 0, 1, ... Integers can be chosen to collide in a dict; strings cannot."""
    number: dict[str, int] = {}
    return [number.setdefault(spelling, len(number)) for spelling in map(hex, colors)]


def require_fixes(
    rule: str, reason: str, vertices: Iterable[int], colors: Colors, value: Mapping[int, int]
) -> None:
    """Require that among `vertices` the color fixes the value: equal colors, equal values."""
    first_with: dict[int, int] = {}
    for vertex in vertices:
        first = first_with.setdefault(colors[vertex], vertex)
        if value[first] != value[vertex]:
            raise Rejection(rule, reason, [first, vertex])


def require_distinct(rule: str, reason: str, vertices: Iterable[int], colors: Colors) -> None:
    first_with: dict[int, int] = {}
    for vertex in vertices:
        if (first := first_with.setdefault(colors[vertex], vertex)) != vertex:
            raise Rejection(rule, reason, [first, vertex])
