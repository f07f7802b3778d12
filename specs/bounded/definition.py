"""The formula `violation` agrees with `certify.core.violation.is_violation`."""

from collections.abc import Iterable, Iterator
from itertools import combinations, product
from random import Random

import z3

from certify.core.goal import Colors
from certify.core.graph import Graph
from certify.core.violation import is_violation
from specs.bounded.instances import (
    edgeless,
    every_coloring,
    every_graph,
    random_coloring,
    random_vertices,
    toggled,
)
from specs.bounded.logic import Formulas, model_of
from specs.bounded.structures import (
    UnknownColoring,
    UnknownGraph,
    constant_subset,
    subsets,
    unknown_subset,
    violation,
)
from specs.statement import Refuted


def tie_exhaustively(n: int, p: int) -> int:
    """On every graph on some of n points, with every coloring and every set of points."""
    graphs = (graph for vertices in subsets(range(n)) for graph in every_graph(vertices))
    return _tie(n, p, product(graphs, every_coloring(range(n))))


def tie_by_samples(n: int, p: int, samples: int) -> int:
    """On seeded graphs and colorings, with every set of points."""
    return _tie(n, p, _samples(n, samples, Random(f"violation {n} {p}")))


def _samples(n: int, count: int, random: Random) -> Iterator[tuple[Graph, Colors]]:
    for _ in range(count):
        graph = edgeless(random_vertices(n, random))
        density = random.uniform(0.2, 0.7)
        for u, v in combinations(list(graph), 2):
            if random.random() < density:
                graph = toggled(graph, u, v)
        # Colors in pairs leave none unique, so that their number decides.
        in_pairs = {point: place // 2 for place, point in enumerate(random.sample(range(n), n))}
        yield graph, random.choice([in_pairs, random_coloring(n, random)])


def _tie(n: int, p: int, instances: Iterable[tuple[Graph, Colors]]) -> int:
    unknown_graph, color = UnknownGraph(n), UnknownColoring("color", n)
    suspect, sets = unknown_subset("suspect", n), list(subsets(range(n)))
    formula = violation(unknown_graph, color, p, suspect)
    at_each_set = Formulas(
        [
            z3.simplify(z3.substitute(formula, *zip(suspect, constant_subset(s, n), strict=True)))
            for s in sets
        ]
    )
    verdicts: list[bool] = []
    for graph, colors in instances:
        values = at_each_set.values(model_of([*unknown_graph.assign(graph), *color.assign(colors)]))
        for subset, value in zip(map(set, sets), values, strict=True):
            if value != (subset <= graph.keys() and is_violation(graph, colors, p, subset)):
                raise Refuted(f"the formula is {value} for {subset}: p = {p}, {graph}, {colors}")
        verdicts += values
    if len(set(verdicts)) < 2:
        raise Refuted(f"the enumeration on {n} points for p = {p} has only one outcome")
    return len(verdicts)
