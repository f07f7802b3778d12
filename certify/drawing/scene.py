"""What a picture shows. Places and sizes are complex numbers, in points, with y running down."""

import colorsys
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from certify.drawing.lettering import text_width

INK, MUTED, FAINT, PAPER = "#1f2933", "#66727f", "#a2acb8", "#ffffff"
RED, BLUE = "#d6333a", "#2f7ed8"
NAME_SIZE, SMALL_SIZE, ROW, BADGE_HEIGHT = 10.0, 7.5, 13.0, 12.0

_PALETTE = (
    *(BLUE, "#f28522", "#2fa35c", "#e0475b", "#8e5fd0", "#e3b505"),
    *("#14b3c4", "#e56fc0", "#9c6644", "#94bd1f", "#3b4ba8", "#0d7a72"),
)
_GAP = 26.0


def hue(index: int) -> str:
    if index < len(_PALETTE):
        return _PALETTE[index]
    shade = colorsys.hls_to_rgb(index * 0.618034 % 1, (0.36, 0.5, 0.62)[index % 3], 0.65)
    return "#" + "".join(f"{round(255 * channel):02x}" for channel in shade)


@dataclass(eq=False)
class Node:
    """A vertex, a part or a bag. Its texts are ready to print, and are final once it is placed."""

    id: str
    text: str
    color: str | None = None
    badge: str = ""
    detail: str = ""  # a second, smaller line
    cells: Sequence[tuple[str, str]] | None = None  # a bag's names, each with its ink
    is_open: bool = False  # it has neighbors that are not shown
    is_muted: bool = False
    at: complex = 0j

    @cached_property
    def grid(self) -> tuple[int, float]:
        """The number of a bag's columns, and their width."""
        cells = self.cells or [("", INK)]
        width = max(text_width(text, NAME_SIZE) for text, _ in cells) + 8
        square = math.ceil(math.sqrt(2.5 * len(cells) * ROW / width))
        return min(len(cells), square), width

    @cached_property
    def size(self) -> complex:
        if self.cells is not None:
            columns, width = self.grid
            inner = max(columns * width, text_width(self.text, SMALL_SIZE) + 8)
            return complex(inner + 8, ROW * (1 + math.ceil(len(self.cells) / columns)) + 8)
        height = 29 if self.detail else 23
        width = max(text_width(self.text, NAME_SIZE), text_width(self.detail, SMALL_SIZE))
        return complex(max(height, width + (7 if width < 20 else 11)), height)

    @property
    def badge_size(self) -> complex:
        width = text_width(self.badge, SMALL_SIZE, bold=True) + 6
        return complex(max(width, BADGE_HEIGHT), BADGE_HEIGHT)

    @property
    def badge_offset(self) -> complex:
        return complex(max(0, (self.size - self.badge_size).real / 2 + 5), -self.size.imag / 2 - 1)

    @property
    def room(self) -> complex:
        """The size of a box about `at` that holds the badge too."""
        if not self.badge:
            return self.size
        return complex(max(self.size.real + 10, self.badge_size.real), self.size.imag + 8)


@dataclass
class Lines:
    id: str
    pairs: Sequence[tuple[Node, Node]]
    color: str = FAINT
    width: float = 1.0
    is_dashed: bool = False
    is_hanging: bool = False  # from the top of a child to the bottom of its parent

    def ends(self) -> Iterator[tuple[complex, complex]]:
        for one, other in self.pairs:
            if self.is_hanging and one.at.imag > other.at.imag:
                yield one.at - 0.5j * one.size.imag, other.at + 0.5j * other.size.imag
            else:
                yield one.at, other.at


@dataclass
class Panel:
    heading: str
    nodes: Sequence[Node]
    lines: Sequence[Lines] = ()


@dataclass
class Picture:
    panels: list[Panel]
    legend: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # what is left out; the command says it too


def bounds(nodes: Iterable[Node]) -> tuple[complex, complex]:
    """The top left corner, and the size."""
    corners = [node.at + side * node.room / 2 for node in nodes for side in (-1, 1)] or [0j]
    xs, ys = [corner.real for corner in corners], [corner.imag for corner in corners]
    return complex(min(xs), min(ys)), complex(max(xs) - min(xs), max(ys) - min(ys))


def pack(groups: Sequence[Sequence[Node]]) -> None:
    """Move the groups into rows."""
    boxes = [bounds(group) for group in groups]
    area = sum((size.real + _GAP) * (size.imag + _GAP) for _, size in boxes)
    width = max([1.5 * math.sqrt(area), *(size.real for _, size in boxes)])
    x = y = bottom = 0.0
    for group, (corner, size) in zip(groups, boxes, strict=True):
        if x and x + size.real > width:
            x, y = 0.0, bottom + _GAP
        for node in group:
            node.at += complex(x, y) - corner
        x, bottom = x + size.real + _GAP, max(bottom, y + size.imag)
