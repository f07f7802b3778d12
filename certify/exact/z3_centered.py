"""p-centeredness from the definition: z3 looks for a violating subgraph."""

from collections.abc import Mapping

import z3

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.findings import confirmed
from certify.exact.z3_solving import solve


def find_violation(
    graph: Graph, colors: Mapping[int, int], p: int, budget: Budget
) -> list[int] | None:
    """A connected set with at most p colors, none of them unique, or None if there is none."""
    if not graph:
        return None
    # A context of its own keeps the answer independent of earlier calls.
    context = z3.Context()
    solver = z3.Solver(ctx=context)
    chosen, is_root, rank = {}, {}, {}
    classes: dict[int, list[z3.BoolRef]] = {}
    for vertex in graph:
        budget.poll()
        chosen[vertex] = z3.Bool(f"chosen{vertex}", context)
        is_root[vertex] = z3.Bool(f"root{vertex}", context)
        rank[vertex] = z3.Int(f"rank{vertex}", context)
        classes.setdefault(colors[vertex], []).append(chosen[vertex])

    # Non-empty and connected: from each chosen vertex, falling ranks lead to the one root.
    solver.add(z3.Or(*chosen.values()), z3.AtMost(*is_root.values(), 1))
    for vertex, neighbors in graph.items():
        ways = [is_root[vertex]]
        for neighbor in neighbors:
            budget.poll()
            ways.append(z3.And(chosen[neighbor], rank[neighbor] < rank[vertex]))
        budget.poll()
        solver.add(z3.Implies(chosen[vertex], z3.Or(*ways)))

    # At most p colors, none of them on exactly one vertex.
    present = []
    for members in classes.values():
        budget.poll()
        present.append(z3.Or(*members))
        solver.add(z3.Implies(present[-1], z3.AtLeast(*members, 2)))
    solver.add(z3.AtMost(*present, min(p, len(present))))

    if (model := solve(solver, budget)) is None:
        return None
    found = [vertex for vertex in graph if z3.is_true(model.eval(chosen[vertex], True))]
    return confirmed(graph, colors, p, found)
