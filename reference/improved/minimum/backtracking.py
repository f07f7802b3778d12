"""The cheap attempt: first fit in the vertices' order, with a limited number of retreats."""

from typing import NamedTuple

from reference.improved.minimum.violations import Violations


class Attempt(NamedTuple):
    """With neither a coloring nor a refutation, the effort ran out."""

    colors: list[int] | None = None
    is_refuted: bool = False


def backtrack(
    violations: Violations, color_count: int, retreats: int, met: dict[int, None] | None = None
) -> Attempt:
    """Colors are first used in ascending order, as in the formula.

    `met` collects the violated sets. After a refutation, they alone rule out every coloring.
    """
    size = len(violations.neighbors)
    classes = [0] * color_count
    colors: list[int] = []
    color = 0
    while (v := len(colors)) < size:
        if color < color_count and (color == 0 or classes[color - 1]):
            if violated := violations.on_adding(v, color, classes):
                if met is not None:
                    met[violations.minimal(v, color, classes, violated)] = None
                color += 1
            else:
                classes[color] |= 1 << v
                colors.append(color)
                color = 0
        elif not colors or (retreats := retreats - 1) < 0:
            return Attempt(is_refuted=not colors)
        else:
            violations.clock.poll()
            color = colors.pop()
            classes[color] ^= 1 << v - 1
            color += 1
    return Attempt(colors)
