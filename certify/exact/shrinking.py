"""Shrinking a connected set without a unique color until no proper subset is one.

No subset has more colors, so p plays no part: a set contains a violation just if it has a core.
A vertex is called needed if every violation inside the current one has it.
"""

from collections.abc import Iterator, Mapping

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.peeling import cores


def smaller_violations(
    graph: Graph, colors: Mapping[int, int], violation: list[int], budget: Budget
) -> Iterator[list[int]]:
    """Yield ever smaller violations. The last, or the given one if there is none, is minimal."""
    needed: set[int] = set()
    while len(needed) < len(violation):
        order = _outwards(graph, set(violation), sorted(needed) or [min(violation)], budget)
        # Find the shortest prefix of `order` with a core: its last vertex is needed. The first
        # try settles a set that is minimal already. Then prefixes double, so that a small
        # violation in a large one is cheap, and at last they are bisected.
        without, within = max(len(needed) - 1, 0), len(order)
        length, step = within - 1, 2
        while without + 1 < within:
            added = set(order[without:length])  # there is no core without one of these
            if core := next(cores(graph, colors, order[:length], budget, added), None):
                violation = core
                yield violation
                members = set(core)
                within = next(end for end in range(length, 0, -1) if order[end - 1] in members)
            else:
                without = length
            length = min(without + step, (without + within) // 2)
            step *= 4
        needed.add(order[within - 1])
        _spread(graph, colors, violation, needed, budget)


def _outwards(graph: Graph, vertices: set[int], starts: list[int], budget: Budget) -> list[int]:
    order = list(starts)
    unreached = vertices.difference(starts)
    for vertex in order:
        budget.poll()
        found = [other for other in graph[vertex] & vertices if other in unreached]
        unreached.difference_update(found)
        order += found
    return order


def _spread(
    graph: Graph,
    colors: Mapping[int, int],
    violation: list[int],
    needed: set[int],
    budget: Budget,
) -> None:
    """Add what the needed vertices need, which saves a peeling for each.

    That is the other vertex of a color that occurs twice, and a vertex that separates two.
    """
    classes: dict[int, list[int]] = {}
    for vertex in violation:
        classes.setdefault(colors[vertex], []).append(vertex)
    gate = _gates(graph, set(violation), min(needed), budget)
    pending = list(needed)
    for vertex in pending:
        budget.poll()
        members = classes[colors[vertex]]
        for other in [gate[vertex], *(members if len(members) == 2 else ())]:
            if other not in needed:
                needed.add(other)
                pending.append(other)


def _gates(graph: Graph, vertices: set[int], root: int, budget: Budget) -> dict[int, int]:
    """For each vertex, the nearest other one that is on all its paths to the root."""
    parent, depth, low = {root: root}, {root: 0}, {root: 0}
    stack = [(root, iter(graph[root] & vertices))]
    while stack:
        budget.poll()
        vertex, around = stack[-1]
        for other in around:
            if other not in parent:
                parent[other] = vertex
                depth[other] = low[other] = len(stack)
                stack.append((other, iter(graph[other] & vertices)))
                break
            low[vertex] = min(low[vertex], depth[other])
        else:
            stack.pop()
            low[parent[vertex]] = min(low[parent[vertex]], low[vertex])
    gate: dict[int, int] = {}
    for vertex, above in parent.items():
        # If an edge from the subtree passes over the parent, both are in the same block.
        gate[vertex] = above if low[vertex] >= depth[above] else gate[above]
    return gate
