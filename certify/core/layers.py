"""The layers of a step, for the rules `layering` and `partition`."""

from collections.abc import Sequence

from certify.core.goal import Goal, require_fixes
from certify.core.outcome import Rejection, require_count


def check_layers(rule: str, goal: Goal, layers: Sequence[int]) -> dict[int, int]:
    """Afterwards a connected subgraph with at most p colors has each color in one layer only."""
    require_count(f"{rule}.layers", goal.colors, "vertices", layers, "layer numbers")
    layer_of = dict(zip(goal.colors, layers, strict=True))
    for vertex, layer in layer_of.items():
        for neighbor in goal.graph[vertex]:
            if layer_of[neighbor] > layer + 1:
                raise Rejection(f"{rule}.edges", "an edge skips a layer", [vertex, neighbor])

    goal.budget.spend(len(layer_of) * goal.p.bit_length())  # residues as long as p
    residue = {vertex: layer % (goal.p + 1) for vertex, layer in layer_of.items()}
    reason = "two vertices share a color, but their layers differ modulo p + 1"
    require_fixes(f"{rule}.residue", reason, goal.graph, goal.colors, residue)
    return layer_of
