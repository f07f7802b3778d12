"""The formulas of the soundness queries agree with `certify.core`, instance by instance."""

from collections import Counter
from collections.abc import Mapping
from itertools import product
from random import Random
from typing import NamedTuple

from certify.core.goal import Colors, Goal, Rule
from certify.core.graph import Graph
from certify.core.outcome import Budget, Rejection
from specs.bounded.instances import (
    edgeless,
    every_coloring,
    every_graph,
    random_coloring,
    random_vertices,
    toggled,
)
from specs.bounded.logic import Assignment, Formulas, IllTyped, model_of
from specs.bounded.rules.encoding import AnyEncoding, Size, encoded
from specs.bounded.rules.unneeded import BY_TYPES
from specs.statement import Refuted

_STARTS = 10  # drawn for each walk: most faults in the evidence show without edges
_WALK_LENGTH = 16


class Instance(NamedTuple):
    graph: Graph
    colors: Colors
    evidence: Rule
    premise_colors: Mapping[int, Colors]  # by step, each on at least the vertices of its graph


def tie_exhaustively(rule: type[AnyEncoding], size: Size, most_vertices: int) -> int:
    """On all graphs, colorings and premises' colorings, with the rule's `every_evidence`."""
    step = encoded(rule, size)
    tie = _Tie(step)
    for count in range(most_vertices + 1):
        vertices = range(count)
        colorings = every_coloring(vertices)
        for evidence in step.every_evidence(vertices):
            cited = step.cited(evidence)
            choices = product(colorings, repeat=len(cited))
            for graph, colors, inner in product(every_graph(vertices), colorings, choices):
                tie.compare(Instance(graph, colors, evidence, dict(zip(cited, inner, strict=True))))
    if not tie.accepted or not tie.rejected:
        raise Refuted(f"the enumeration for {rule.name} at {size} has only one outcome")
    return tie.accepted + tie.rejected.total()


def tie_by_walks(rule: type[AnyEncoding], size: Size, walks: int) -> int:
    """On seeded walks that keep to accepted instances, so that most rejections are near misses."""
    step = encoded(rule, size)
    tie, random = _Tie(step), Random(f"{rule.name} {tuple(size)}")
    for _ in range(walks):
        starts = [_start(step, random) for _ in range(_STARTS)]
        accepted = [start for start in starts if tie.compare(start)]
        current = max(accepted, key=lambda start: len(start.graph), default=None)
        if current is not None and len(current.graph) > 1:
            for _ in range(_WALK_LENGTH):
                if tie.compare(changed := _changed(current, random)):
                    current = changed

    if not tie.accepted:
        raise Refuted(f"no instance of {rule.name} at {size} is accepted")
    unbroken = [name for name in step.conditions if not tie.rejected[name, True]]
    unbroken += [name for name in BY_TYPES.get(rule.name, ()) if not tie.rejected[name, False]]
    if unbroken:
        raise Refuted(f"no instance at {size} is rejected for {', '.join(unbroken)}")
    return tie.accepted + tie.rejected.total()


def _start(step: AnyEncoding, random: Random) -> Instance:
    """Without edges, and with distinct colors."""
    vertices = random_vertices(step.n, random)
    evidence = step.random_evidence(vertices, random)
    return Instance(
        edgeless(vertices),
        {vertex: vertex for vertex in vertices},
        evidence,
        {index: random_coloring(step.n, random) for index in step.cited(evidence)},
    )


def _changed(instance: Instance, random: Random) -> Instance:
    u, v = random.sample(list(instance.graph), 2)
    if random.random() < 0.5:
        return instance._replace(graph=toggled(instance.graph, u, v))
    return instance._replace(colors={**instance.colors, u: instance.colors[v]})


class _Tie:
    def __init__(self, step: AnyEncoding) -> None:
        self._step = step
        self._formulas = Formulas([step.types(), *step.conditions.values()])
        self.accepted = 0
        self.rejected: Counter[tuple[str, bool]] = Counter()  # by name, and whether within types

    def compare(self, instance: Instance) -> bool:
        """Whether the code and the formulas both accept. Any disagreement is `Refuted`."""
        step = self._step
        named, built = _run_checker(instance, step.p)

        def refuted(reason: str) -> Refuted:
            verdict = "accepts" if named is None else f"rejects for {named}"
            return Refuted(f"the checker {verdict}, but {reason}: p = {step.p}, {instance}")

        try:
            model = model_of(self._assignment(instance))
        except IllTyped:
            if named is None:
                raise refuted("the encoding cannot express the evidence") from None
            self.rejected[named, False] += 1
            return False

        well_typed, *values = self._formulas.values(model)
        if not well_typed:
            raise refuted("the encoding's types exclude the instance")
        false = [name for name, value in zip(step.conditions, values, strict=True) if not value]
        if false if named is None else named not in false:
            raise refuted(f"the false conditions are {false}")
        # A rejection leaves the later graphs unbuilt.
        for index in range(len(step.premises)) if named is None else built:
            if (graph := step.premises[index].graph.at(model)) != built.get(index, {}):
                raise refuted(f"the graph of step {index} is {graph}, not {built.get(index)}")
        if named is None:
            self.accepted += 1
        else:
            self.rejected[named, True] += 1
        return named is None

    def _assignment(self, instance: Instance) -> Assignment:
        step = self._step
        yield from step.assign(instance.evidence, list(instance.colors))
        yield from step.graph.assign(instance.graph)
        yield from step.color.assign(instance.colors)
        for index, colors in instance.premise_colors.items():
            yield from step.premises[index].color.assign(colors)


def _run_checker(instance: Instance, p: int) -> tuple[str | None, dict[int, Graph]]:
    """The condition that the rule's code rejects for, if any, and the graphs that it built."""
    built: dict[int, Graph] = {}

    def premise(index: int, graph: Graph) -> Colors:
        built[index] = graph
        return {vertex: instance.premise_colors[index][vertex] for vertex in graph}

    try:
        instance.evidence.check(Goal(instance.graph, instance.colors, p, premise, Budget()))
    except Rejection as rejection:
        return rejection.rule, built
    return None, built
