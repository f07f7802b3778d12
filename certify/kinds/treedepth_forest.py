"""Treedepth forests."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, SupportsIndex

from certify.core.outcome import Rejection
from certify.core.treedepth_forest import check_treedepth_forest
from certify.finding import Fault, Proved, at_line
from certify.formats.named_graph import NamedGraph
from certify.formats.pace.forest import PaceForest, parse_pace_forest
from certify.formats.pace.writing import PaceFiles
from certify.formats.text import Binary
from certify.kinds import Kind, Trial
from certify.question import Question, edges_by_name


class Forest(NamedTuple):
    parents: Sequence[int | None]
    omitted: Sequence[int] = ()
    file: PaceForest | None = None


def of_tree(question: Question, binary: Binary) -> Forest:
    file = parse_pace_forest(binary.text(), question.graph)
    return Forest(file.parents, file=file)


def of_dict(question: Question, given: Mapping[Any, Any]) -> Forest:
    """A root's parent is None, itself, or -1. It may be left out if it has a child."""
    vertices = question.vertices()
    parents: dict[int, int | None] = {}
    for vertex, parent in vertices.keyed(given).items():
        is_mark = (
            isinstance(parent, SupportsIndex)
            and parent.__index__() == -1
            and vertices.find(parent) is None
        )
        above = None if parent is None or is_mark else vertices[parent]
        parents[vertex] = None if above == vertex else above
    unlisted = dict.fromkeys(above for above in parents.values() if above is not None)
    return Forest(vertices.in_order(unlisted | parents, "parent (a root has None)"))


def check(question: Question, forest: Forest) -> Proved:
    graph, file = question.edge_list(), forest.file
    try:
        facts = check_treedepth_forest(
            graph, forest.parents, forest.omitted, None if file is None else file.depth
        )
    except Rejection as rejection:
        if file is None:
            raise
        line = file.lines[rejection.vertices[0]] if rejection.vertices else file.depth_line
        raise Fault(rejection, place=at_line(file.source, line)) from None
    sentence = f"a treedepth forest of depth {facts['depth']}"
    if facts["omitted"]:
        kept = f"{len(graph) - facts['omitted']} of the {len(graph)} vertices"
        sentence += f", not of the whole graph but of an induced subgraph on {kept}"
    return Proved(facts, sentence)


def pace(graph: NamedGraph, names: Sequence[str], forest: Forest) -> PaceFiles:
    omitted = set(forest.omitted)
    parents = {
        names[vertex]: None if parent is None else names[parent]
        for vertex, parent in enumerate(forest.parents)
        if vertex not in omitted
    }
    kept = [name for name in graph.names if name in parents]
    inside = [(u, v) for u, v in edges_by_name(graph) if u in parents and v in parents]
    return PaceFiles(kept, inside, graph.named_by_order, forest=parents)


KIND = Kind(
    name="treedepth-forest",
    readers={
        "tree": of_tree,
        "parent-dict": of_dict,
        "certificate": lambda _, given: Forest(given.parents, given.omitted or ()),
    },
    check=check,
    options=["--max-depth"],
    picture=lambda draw, forest: draw.forest(forest.parents, set(forest.omitted)),
    pace=pace,
    trial=Trial(problem="tdp"),
)
