"""Derivations of "this coloring of this graph is p-centered".

Steps are checked from the last to the first. The last gets the user's graph, and every other
gets the graph that the one step which cites it has built. No step states its own edges or p.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from certify.core.goal import Checked, Colors, Goal, Rule, renumbered, require_fixes
from certify.core.graph import Graph, first_stray
from certify.core.outcome import LOOP_COST, Budget, Rejection, require_count


@dataclass(frozen=True)
class Step:
    vertices: Sequence[int]
    colors: Sequence[int]
    rule: Rule


def check_colors(graph: Graph, colors: Sequence[int]) -> Colors:
    """The claimed coloring of the user's graph, whose vertices are 0, 1, ...

    >>> change = valid(check_colors, graph("0-1"), colors=[1, 2])
    >>> change(colors=[1])  # each vertex needs one color
    centered-coloring.colors
    """
    require_count("centered-coloring.colors", graph, "vertices", colors, "colors")
    return dict(enumerate(colors))


def check_derivation(
    graph: Graph, colors: Colors, p: int, steps: Sequence[Step], budget: Budget
) -> dict[str, int]:
    """Check that the steps prove `colors` p-centered, for p >= 1.

    >>> from certify.core.rules.distinct import Distinct
    >>> from certify.core.rules.layering import Layering, Window
    >>> leaf, window = Step([0, 1], [1, 2], Distinct()), Window(0, 0, None, premise=0)
    >>> once, twice = (Step([0, 1], [1, 2], Layering([0, 0], [window] * n)) for n in (1, 2))
    >>> change = valid(check_derivation, graph("0-1"), {0: 1, 1: 2}, p=1, steps=[leaf, once])
    >>> change(steps=[])  # there must be a step
    derivation.empty
    >>> change(steps=[once])  # a premise must be an earlier step
    derivation.order
    >>> change(steps=[leaf, twice])  # it may be cited only once
    derivation.reuse
    >>> change(steps=[Step([0], [1], Distinct())])  # a step must color the graph built for it
    derivation.vertices
    >>> change(steps=[Step([0, 1], [1, 2, 3], Distinct())])  # with one color for each vertex
    derivation.colors
    >>> change(colors={0: 1, 1: 1})  # the claimed color must fix the last step's
    derivation.conclusion
    >>> change(steps=[leaf, leaf])  # every other step must be cited
    derivation.unused
    """
    if not steps:
        raise Rejection("derivation.empty", "the derivation has no step")
    owed: dict[int, tuple[Graph, Colors]] = {}

    def premise(citing: int, cited: int, built: Graph) -> Colors:
        budget.poll()
        if not 0 <= cited < citing:
            raise Rejection("derivation.order", f"the premise {cited} is no earlier step")
        if cited in owed:
            raise Rejection("derivation.reuse", f"step {cited} is a premise twice")
        concluded = _conclusion(cited, steps[cited], built)
        owed[cited] = built, concluded
        return concluded

    results: list[Checked] = []
    current = len(steps) - 1
    try:
        reason = "two vertices share a color, but not in the last step"
        concluded = premise(len(steps), current, graph)
        claimed = dict(zip(colors, renumbered(colors.values()), strict=True))
        require_fixes("derivation.conclusion", reason, graph, claimed, concluded)
        for current in reversed(range(len(steps))):
            if current not in owed:
                raise Rejection("derivation.unused", "no later step cites this one")
            built, concluded = owed.pop(current)
            # This pays for a few passes over the graph, and for premises that just replace it.
            budget.spend(4 * LOOP_COST * sum(map(len, built.values())))
            goal = Goal(built, concluded, p, partial(premise, current), budget)
            results.append(steps[current].rule.check(goal))
    except Rejection as rejection:
        rejection.step = current
        raise

    facts = {"steps": len(results)}
    if widths := [result.width for result in results if result.width is not None]:
        facts["width"] = max(widths)
    if geodesics := sum(result.geodesics for result in results):
        facts["geodesics"] = geodesics
    if cut_graphs := sum(result.cut_graphs for result in results):
        facts["cut_graphs"] = cut_graphs
    return facts


def _conclusion(index: int, step: Step, graph: Graph) -> Colors:
    mismatch = f"step {index} does not color exactly the vertices of the graph built for it"
    if (stray := first_stray(graph, step.vertices)) is not None:
        raise Rejection("derivation.vertices", mismatch, [stray])
    colors = dict(zip(step.vertices, renumbered(step.colors), strict=False))
    if not len(colors) == len(step.vertices) == len(step.colors):
        reason = f"step {index} does not give each of its vertices exactly one color"
        raise Rejection("derivation.colors", reason)
    if colors.keys() != graph.keys():
        raise Rejection("derivation.vertices", mismatch, [min(colors.keys() ^ graph.keys())])
    return colors
