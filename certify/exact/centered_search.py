"""p-centeredness from the definition, by peeling and by growing connected sets of colors."""

from collections.abc import Iterable, Iterator, Mapping

from certify.core.graph import Graph
from certify.core.outcome import Budget, Undecided
from certify.exact.candidates import candidates
from certify.exact.findings import LargestP, Violation, climb, confirmed
from certify.exact.peeling import color_classes, cores
from certify.exact.traversal import breadth_first_forest, depth_first_tree, subgraph


def find_violation(
    graph: Graph, colors: Mapping[int, int], p: int, budget: Budget
) -> list[int] | None:
    """A connected set with at most p colors, none of them unique, or None if there is none."""
    found = next(candidates(graph, colors, graph, p, budget), None)
    return None if found is None else confirmed(graph, colors, p, found)


def minimal_violation(
    graph: Graph, colors: Mapping[int, int], p: int, vertices: Iterable[int], budget: Budget
) -> Violation:
    """A minimal violation inside the given one or, if time runs out, the smallest so far."""
    smallest = given = confirmed(graph, colors, p, vertices)
    minimal = True
    try:
        for smaller in smaller_violations(graph, colors, given, budget):
            smallest = smaller
    except Undecided:
        minimal = False
    return Violation(given if smallest is given else confirmed(graph, colors, p, smallest), minimal)


def largest_p(graph: Graph, colors: Mapping[int, int], budget: Budget) -> LargestP:
    """The largest p for which the coloring is p-centered. It does not raise `Undecided`."""
    return climb(graph, colors, find_violation, minimal_violation, budget)


def smaller_violations(
    graph: Graph, colors: Mapping[int, int], violation: list[int], budget: Budget
) -> Iterator[list[int]]:
    """Yield ever smaller violations. The last, or the given one if there is none, is minimal.

    No subset has more colors, so p plays no part: a set contains a violation just if it has a core.
    A vertex is called needed if every violation inside the current one has it.
    """
    needed: set[int] = set()
    while len(needed) < len(violation):
        starts = sorted(needed) or [min(violation)]
        order = list(breadth_first_forest(graph, set(violation), starts, budget))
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
    classes = color_classes(colors, violation)
    gate = _gates(subgraph(graph, set(violation), budget), min(needed), budget)
    pending = list(needed)
    for vertex in pending:
        budget.poll()
        members = classes[colors[vertex]]
        for other in [gate[vertex], *(members if len(members) == 2 else ())]:
            if other not in needed:
                needed.add(other)
                pending.append(other)


def _gates(graph: Graph, root: int, budget: Budget) -> dict[int, int]:
    """For each vertex, the nearest other one that is on all its paths to the root."""
    parent = depth_first_tree(graph, root, budget)
    number = {vertex: index for index, vertex in enumerate(parent)}
    # The least number of a neighbor of the vertex's subtree.
    low = {vertex: min(map(number.__getitem__, around)) for vertex, around in graph.items()}
    for vertex, above in reversed(parent.items()):
        low[above] = min(low[above], low[vertex])
    gate: dict[int, int] = {}
    for vertex, above in parent.items():
        # If an edge from the subtree passes over the parent, both are in the same block.
        gate[vertex] = above if low[vertex] >= number[above] else gate[above]
    return gate
