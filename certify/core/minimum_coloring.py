"""The evidence that no p-centered coloring has fewer than k colors.

It yields a formula that every such coloring would satisfy. Refuting that is left to a solver.
"""

from collections.abc import Sequence
from itertools import chain

from certify.core.formula import Formula, SetsFormula, require_treedepth
from certify.core.graph import Graph, check_vertices, induced, spanning_forest
from certify.core.outcome import LOOP_COST, Budget, Rejection

Sets = Sequence[Sequence[int]]
# In a model, a vertex's color is the index of the first of its variables that is true.
ColorVariables = dict[int, range]


def check_evidence(graph: Graph, p: int, k: int, encoding: str, sets: Sets, budget: Budget) -> None:
    """The evidence is connected sets, and an encoding that is sound for p and k.

    >>> change = valid(check_evidence, graph("3-0-1-2-0"), p=1, k=3,
    ...     encoding="sets", sets=[[0, 1], [1, 2], [2, 0]])
    >>> change(sets=[[]])  # a set needs a vertex
    minimum-coloring.nonempty
    >>> change(sets=[[0, 1, 1]])  # it must list vertices, each once
    minimum-coloring.vertices
    >>> change(sets=[[1, 3]])  # it must be connected
    minimum-coloring.connected
    >>> change(encoding="treedepth")  # this one can rule out at most p colors
    minimum-coloring.encoding
    """
    for index, listed in enumerate(sets):
        if not listed:
            raise Rejection("minimum-coloring.nonempty", f"set {index} is empty")
        check_vertices("minimum-coloring.vertices", f"a vertex of set {index}", graph, listed)
        budget.spend(LOOP_COST * sum(min(len(graph[vertex]), len(listed)) for vertex in listed))
        forest = spanning_forest(induced(graph, listed))
        roots = [vertex for vertex in listed if forest[vertex] == vertex]
        if len(roots) > 1:
            reason = f"no path within set {index} joins two of its vertices"
            raise Rejection("minimum-coloring.connected", reason, roots[:2])
    if encoding == "treedepth" and k - 1 > p:
        reason = f"treedepth cannot rule out {k - 1} colors: more than {p} need no unique one"
        raise Rejection("minimum-coloring.encoding", reason)


def check_proved_treedepth(k: int, encoding: str, treedepth: int) -> None:
    """A proof of the treedepth stands in for the formula, once `check_evidence` has passed.

    >>> change = valid(check_proved_treedepth, k=3, encoding="treedepth", treedepth=3)
    >>> change(encoding="sets")  # this one puts no limit on the colors that are ruled out
    minimum-coloring.proof
    >>> change(treedepth=2)  # the proof must reach the number of colors
    minimum-coloring.proof
    """
    if encoding != "treedepth":
        raise Rejection("minimum-coloring.proof", "a proof needs the encoding 'treedepth'")
    if treedepth < k:
        raise Rejection("minimum-coloring.proof", f"the proof shows only the treedepth {treedepth}")


def fewer_colors_formula(
    graph: Graph, p: int, k: int, encoding: str, sets: Sets, budget: Budget
) -> tuple[str, ColorVariables]:
    """As DIMACS, from evidence that passed `check_evidence`."""
    formula = Formula(budget)
    vertices = list(dict.fromkeys(chain.from_iterable(sets)))
    variables: ColorVariables = {}
    if k == 0:  # nothing has fewer
        formula.add([()])
    elif encoding == "treedepth":
        variables = require_treedepth(formula, graph, vertices, k - 1)
    else:
        colorings = SetsFormula(formula, vertices, p, k - 1)
        for members in sets:
            colorings.require(members)
        variables = colorings.color
    return formula.take_dimacs(), variables
