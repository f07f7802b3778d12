"""Subgraph isomorphism from the definition: z3 looks for a copy of the pattern."""

import z3

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.z3_solving import solve


def find_copy(host: Graph, pattern: Graph, budget: Budget) -> list[int] | None:
    """The images of the pattern's vertices 0, 1, ... in some copy, or None if there is none."""
    budget.poll()
    if len(pattern) > len(host):
        return None
    if not pattern:
        return []
    # A context of its own keeps the answer independent of earlier calls.
    context = z3.Context()
    solver = z3.Solver(ctx=context)
    maps: dict[int, dict[int, z3.BoolRef]] = {vertex: {} for vertex in pattern}

    # Each vertex has one image, and no two have the same.
    for vertex, row in maps.items():
        for image in host:
            budget.poll()
            row[image] = z3.Bool(f"maps{vertex}to{image}", context)
        solver.add(z3.Or(*row.values()), z3.AtMost(*row.values(), 1))
    for image in host:
        budget.poll()
        solver.add(z3.AtMost(*(row[image] for row in maps.values()), 1))

    # A neighbor's image is a neighbor of the image.
    for vertex, neighbors in pattern.items():
        for neighbor in neighbors:
            for image, around in host.items():
                budget.poll()
                ways = [maps[neighbor][other] for other in around]
                solver.add(z3.Or(z3.Not(maps[vertex][image]), *ways))

    if (model := solve(solver, budget)) is None:
        return None
    return [
        image
        for vertex in range(len(pattern))
        for image, chosen in maps[vertex].items()
        if z3.is_true(model.eval(chosen, True))
    ]
