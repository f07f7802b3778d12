"""Treedepth forests."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple, SupportsIndex

from certify.core.outcome import Rejection
from certify.core.treedepth_forest import check_treedepth_forest
from certify.finding import Fault, Proved, at_line
from certify.formats.named_graph import NamedGraph
from certify.formats.pace.forest import PaceForest, parse_pace_forest
from certify.formats.pace.writing import PaceFiles
from certify.formats.strictness import refuse_if_strict
from certify.formats.text import Binary
from certify.formats.wording import counted
from certify.kinds import Kind, Trial
from certify.question import Question, edges_by_name

if TYPE_CHECKING:  # a .tree takes less time to check than this takes to load
    from certify.formats.answers.parents import Parents
else:
    Parents = object


class Forest(NamedTuple):
    parents: Sequence[int | None]
    omitted: Sequence[int] = ()
    file: PaceForest | Parents | None = None


def of_tree(question: Question, binary: Binary) -> Forest:
    file = parse_pace_forest(binary.text(), question.graph)
    return Forest(file.parents, file=file)


def of_parents(question: Question, binary: Binary, *, is_array: bool = False) -> Forest:
    from certify.formats.answers.parents import parse_parent_array, parse_parents

    text = binary.text()
    if is_array and not text.is_json:
        refuse_if_strict(text, 1, "has no depth before its parents, as a .tree has")
        if text.content.strip().count("\n"):
            words = "read as an array of parents, but it could be a .tree that lacks a line"
            question.graph.notes.append(f"{text.source}: {words}")
    file = (parse_parent_array if is_array else parse_parents)(text, question.graph)
    question.graph.notes += file.notes
    return Forest(file.parents, file=file)


def of_order(question: Question, binary: Binary) -> Forest:
    from certify.exact.elimination import elimination_tree
    from certify.formats.answers.sequences import parse_order

    refuse_if_strict(binary.text(), 1, "could be parents that run in cycles, or an order")
    order = parse_order(binary.text(), question.graph)
    words = "lists each vertex once, so it is read as an elimination order that ends in a root"
    question.graph.notes.append(f"{binary.source}: {words}, and not as an array of parents")
    return Forest(elimination_tree(question.adjacency(), order))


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
            graph,
            forest.parents,
            forest.omitted,
            file.depth if isinstance(file, PaceForest) else None,
        )
    except Rejection as rejection:
        if file is None:
            raise
        at_fault = [file.lines[vertex] for vertex in rejection.vertices[:1]]
        line = at_fault[0] if at_fault else getattr(file, "depth_line", None)
        raise Fault(rejection, place=at_line(file.source, line)) from None
    sentence = f"a treedepth forest of depth {facts['depth']}"
    if not (omitted := facts["omitted"]):
        return Proved(facts, sentence)
    kept = f"{len(graph) - omitted} of the {len(graph)} vertices"
    sentence += f", not of the whole graph but of an induced subgraph on {kept}"
    aside = counted(omitted, "vertex that is", "vertices that are")
    caveats = {"depth": f"without {aside} omitted; --max omitted=0 demands the whole graph"}
    return Proved(facts, sentence, caveats=caveats)


def optimum(question: Question, forest: Forest, valid: Proved) -> Proved:
    from certify.kinds._optimum import TREEDEPTH, prove_optimal

    if forest.omitted:
        reason = "an optimal forest is one of the whole graph, but this one omits vertices"
        raise Rejection("minimum-treedepth.whole", reason, forest.omitted)
    return prove_optimal(TREEDEPTH, question, {"parents": list(forest.parents)}, valid)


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
        "parents": of_parents,
        "parent-array": partial(of_parents, is_array=True),
        "order": of_order,
        "parent-dict": of_dict,
        "certificate": lambda _, given: Forest(given.parents, given.omitted or ()),
    },
    check=check,
    facts=["depth", "omitted", "minimum"],
    options=["--max-depth", "--optimal", "--proof"],
    picture=lambda draw, forest: draw.forest(forest.parents, set(forest.omitted)),
    pace=pace,
    optimum=optimum,
    restate=lambda _, forest, __: [{"parents": [*forest.parents], "omitted": [*forest.omitted]}],
    trial=Trial(problem="tdp"),
)
