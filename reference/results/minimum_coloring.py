"""A coloring with the fewest colors, and what rules out one fewer."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from reference.graphs.basics import Vertex

Encoding = Literal["sets", "treedepth"]


@dataclass(frozen=True)
class MinimumColoring:
    """The least number of colors lies from `lower` to `upper`. They differ if a limit was hit."""

    p: int
    colors: Mapping[Vertex, int]  # p-centered, with the colors 1 to `upper`
    lower: int
    # Connected sets whose formula, in this encoding, rules out `lower` - 1 colors.
    sets: Sequence[Sequence[Vertex]] = field(repr=False)
    encoding: Encoding = field(repr=False)

    @property
    def upper(self) -> int:
        return len(set(self.colors.values()))

    @property
    def minimum(self) -> int | None:
        return self.lower if self.lower == self.upper else None
