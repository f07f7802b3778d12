"""Minor models: branch sets, or a subdivision of K5 or K3,3."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from certify.core.graph import Graph, check_edges
from certify.core.minor_model import check_minor_model, kuratowski_name
from certify.core.outcome import Rejection
from certify.core.subgraph_embedding import check_same_pattern
from certify.finding import Proved
from certify.formats.answers.branch_sets import parse_branch_sets
from certify.formats.answers.objects import VertexIndex
from certify.formats.errors import InputError
from certify.formats.graphs.files import parse_named_graph
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Binary
from certify.kinds import Kind
from certify.kinds.subgraph_embedding import (
    core_pattern,
    pattern_fields,
    pattern_in_words,
    pattern_of,
)
from certify.question import Question, core_graph

if TYPE_CHECKING:  # pydantic is slow to load
    from certify.schema.certificates import MinorModelCertificate


class Model(NamedTuple):
    pattern: NamedGraph
    branch_sets: Sequence[Sequence[int]]


def of_certificate(_: Question, given: MinorModelCertificate) -> Model:
    return Model(pattern_of(given.pattern), given.branch_sets)


def of_file(question: Question, binary: Binary) -> Model:
    pattern = _required_pattern(question, binary.source)
    return Model(pattern, parse_branch_sets(binary.text(), question.graph, pattern))


def of_dict(question: Question, given: Mapping[Any, Any]) -> Model:
    pattern, hosts = _required_pattern(question, "the answer"), question.vertices()
    patterns = VertexIndex(pattern, question.options.pattern)
    sets = []
    for members in patterns.in_order(patterns.keyed(given), "branch set"):
        if isinstance(members, str | bytes) or not isinstance(members, Iterable):
            raise InputError(f"a branch set must hold vertices, but is {members!r:.60}")
        sets.append([hosts[vertex] for vertex in members])
    return Model(pattern, sets)


def _required_pattern(question: Question, source: str) -> NamedGraph:
    if question.pattern is None:
        raise InputError("holds branch sets, which need --pattern", source)
    return question.pattern


def of_subgraph_file(question: Question, binary: Binary) -> Model:
    subgraph, vertices = parse_named_graph(binary), VertexIndex(question.graph, question.graph)
    question.graph.notes += subgraph.notes
    names = subgraph.names
    if stray := next((name for name in names if vertices.find(name) is None), None):
        raise InputError(f"{question.graph.source} has no vertex {stray!r:.60}", binary.source)
    return _of_subdivision(question, vertices, [(names[a], names[b]) for a, b in subgraph.edges])


def of_subgraph(question: Question, given: Any) -> Model:  # noqa: ANN401
    """What networkx's `check_planarity` gives with `counterexample=True`."""
    subgraph = given[1] if isinstance(given, tuple) else given
    return _of_subdivision(question, question.vertices(), subgraph.edges())


def _of_subdivision(
    question: Question, vertices: VertexIndex, edges: Iterable[tuple[Hashable, Hashable]]
) -> Model:
    """Each path between two branch vertices goes to the first. The core checks what comes out."""
    pairs = [(vertices[one], vertices[other]) for one, other in edges]
    around: Graph = {}
    for one, other in check_edges("minor-model.subgraph", "the graph", question.adjacency(), pairs):
        around.setdefault(one, set()).add(other)
    sets = {vertex: [vertex] for vertex in sorted(around) if len(around[vertex]) != 2}
    number, joined = {vertex: at for at, vertex in enumerate(sets)}, []
    for start in sets:
        for vertex in around[start]:
            path = [start, vertex]
            while path[-1] not in sets:
                path += around[path[-1]] - {path[-2]}
            if start < path[-1]:
                sets[start] += path[1:-1]
                joined.append((number[start], number[path[-1]]))
    pattern = NamedGraph("the subgraph", [question.graph.names[v] for v in sets], joined)
    name = kuratowski_name(core_graph(pattern))
    wanted = name if question.pattern is None else kuratowski_name(core_graph(question.pattern))
    is_whole = sum(map(len, sets.values())) == len(around) and len(set(joined)) == len(joined)
    if name is None or name != wanted or not is_whole:
        which = "K5 or K3,3" if question.pattern is None else "the pattern, as K5 or K3,3"
        raise Rejection(
            "minor-model.subdivision", f"the subgraph is no subdivision of {which}", sets
        )
    return Model(pattern, list(sets.values()))


def check(question: Question, model: Model) -> Proved:
    pattern = core_pattern(model.pattern)
    name = kuratowski_name(pattern.graph)
    if question.pattern is not None:
        wanted = core_pattern(question.pattern)
        if name is None or name != kuratowski_name(wanted.graph):  # those two need no names
            check_same_pattern(pattern, wanted)
    facts = check_minor_model(question.adjacency(), pattern, model.branch_sets)
    if name is not None:
        return Proved(facts, f"the graph has {name} as a minor, so it is not planar")
    return Proved(facts, f"the graph has {pattern_in_words(question, model.pattern)} as a minor")


KIND = Kind(
    name="minor-model",
    readers={
        "branch-sets": of_file,
        "subdivision": of_subgraph_file,
        "branch-dict": of_dict,
        "subdivision-graph": of_subgraph,
        "certificate": of_certificate,
    },
    check=check,
    facts=["found", "planar"],
    options=["--pattern"],
    restate=lambda _, model, __: [
        {"pattern": pattern_fields(model.pattern), "branch_sets": model.branch_sets}
    ],
    picture=lambda draw, model: draw.model(model.pattern, model.branch_sets),
)
