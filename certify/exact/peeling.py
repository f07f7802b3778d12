"""Peeling: deleting each vertex whose color is unique in its component, until none is left.

A connected set through such a vertex has a unique color. So every connected set without one
survives, inside one of the components that remain: the cores.
"""

from collections.abc import Iterable, Iterator, Mapping, Set

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.traversal import components


def color_classes(colors: Mapping[int, int], vertices: Iterable[int]) -> dict[int, list[int]]:
    classes: dict[int, list[int]] = {}
    for vertex in vertices:
        classes.setdefault(colors[vertex], []).append(vertex)
    return classes


def cores(
    graph: Graph,
    colors: Mapping[int, int],
    vertices: Iterable[int],
    budget: Budget,
    meeting: Set[int] | None = None,
) -> Iterator[list[int]]:
    """What peeling leaves of the induced subgraph: connected sets without a unique color.

    With `meeting`, only those that have one of its vertices.
    """
    pending = [components(graph, vertices, budget)]
    while pending:
        if (component := next(pending[-1], None)) is None:
            pending.pop()
        elif len(component) > 1 and (meeting is None or not meeting.isdisjoint(component)):
            parts = _peel(graph, colors, component, budget)
            if parts is None:
                yield component
            else:
                pending += (components(graph, part, budget) for part in parts if len(part) > 1)


def _peel(
    graph: Graph, colors: Mapping[int, int], component: list[int], budget: Budget
) -> list[set[int]] | None:
    """Delete unique colors, and give the rest in parts that no edge joins. None for a core."""
    classes = color_classes(colors, component)
    unique = [members[0] for members in classes.values() if len(members) == 1]
    if not unique:
        return None
    rest = set(component)
    counts = {color: len(members) for color, members in classes.items()}
    parts: list[set[int]] = []
    borders: set[int] = set()
    # Small pieces are cut off without a walk through the rest. Otherwise a path colored
    # 2 1 3 2 4 3 ..., which loses two vertices a round, would take quadratic time.
    while True:
        if unique:
            rest.difference_update(unique)
            borders = set()
            for vertex in unique:
                budget.poll()
                borders.update(filter(rest.__contains__, graph[vertex]))
        if not (piece := _small_component(graph, rest, borders, budget)):
            return [rest, *parts]
        parts.append(piece)
        rest -= piece
        borders -= piece
        unique = []
        for vertex in piece:
            counts[colors[vertex]] -= 1
        for color in {colors[vertex] for vertex in piece}:
            if counts[color] == 1:
                unique += rest.intersection(classes[color])


def _small_component(
    graph: Graph, vertices: set[int], starts: set[int], budget: Budget
) -> set[int]:
    """A component through one of `starts`, or nothing if finding one is not cheap."""
    if not 0 < len(starts) <= 64:
        return set()
    allowance = 8
    while 8 * allowance * len(starts) <= len(vertices):
        for start in starts:
            piece, stack, left = {start}, [start], allowance
            while stack and (left := left - len(graph[stack[-1]])) >= 0:
                budget.poll()
                found = set(filter(vertices.__contains__, graph[stack.pop()])) - piece
                piece |= found
                stack += found
            if not stack:
                return piece
        allowance *= 4
    return set()
