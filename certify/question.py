"""What the user asks about: the graph and the options, read once and not changed."""

import math
import os
import sys
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from certify import options as defaults
from certify.core.edge_list import EdgeList
from certify.core.graph import Graph
from certify.core.outcome import Budget, Rejection
from certify.finding import Fault
from certify.formats.errors import InputError
from certify.formats.graphs.files import read_named_graph
from certify.formats.named_graph import NamedGraph, from_networkx, require_undirected
from certify.options import Options

if TYPE_CHECKING:
    from certify.core.embedding import Embedding
    from certify.formats.answers.objects import VertexIndex
else:  # a quoted name would make the named tuple slow to load
    Embedding = VertexIndex = object

BASE_WORK = 5 * 10**8
WORK_PER_ENTRY = 1000


class Limits:
    """The time and work that one check has left. Its time runs from here."""

    def __init__(self, options: Options) -> None:
        self._timeout, self._work = options.timeout, options.limit_work
        seconds = math.inf if self._timeout is None else min(self._timeout, sys.float_info.max)
        self.evidence = Budget(seconds)

    def allow_for(self, graph: NamedGraph, certificate: object) -> None:
        """By default, work grows with the edges and with the items of a certificate's lists."""
        default = BASE_WORK + WORK_PER_ENTRY * (len(graph.edges) + _entries(certificate))
        self.evidence.work = default if self._work is None else self._work

    @cached_property
    def search(self) -> Budget:
        """A search does not count its work, so it always has a limit on time."""
        if self._timeout is not None:
            return self.evidence
        return Budget(defaults.DEFAULT_DECIDER_SECONDS, self.evidence.work)


def _entries(value: object) -> int:
    if hasattr(type(value), "model_fields"):
        return sum(map(_entries, vars(value).values()))
    if not isinstance(value, list) or not value:
        return 0
    # The items of a list are of one type, so numbers need not be walked.
    if isinstance(value[0], list):
        return len(value) + sum(map(len, value))
    return len(value) + (sum(map(_entries, value)) if hasattr(value[0], "__dict__") else 0)


class Question(NamedTuple):
    graph: NamedGraph  # numbered as the answer numbers it
    options: Options
    limits: Limits
    graph_as_read: NamedGraph
    given_graph: object = None  # as the user gave it
    pattern: NamedGraph | None = None
    surface: Embedding | None = None  # that of --embedding

    def adjacency(self) -> Graph:
        return core_graph(self.graph)

    def edge_list(self) -> EdgeList:
        return core_edge_list(self.graph)

    def certificate(self, kind: str, **fields: object) -> dict[str, Any]:
        from certify.schema.certificates import FORMAT  # pydantic is slow to load

        return {"format": FORMAT, "kind": kind, "vertices": self.graph.names, **fields}

    def vertices(self) -> VertexIndex:
        from certify.formats.answers.objects import VertexIndex

        return VertexIndex(self.graph, self.given_graph)


def pose(graph: object, options: Options) -> Question:
    limits, pattern = Limits(options), None
    if options.pattern is not None:
        pattern = _open_graph(options.pattern, None, "the pattern")
    named = _open_graph(graph, options.format, "the graph")
    return Question(named, options, limits, named, graph, pattern)


def is_path(given: object) -> bool:
    return isinstance(given, str | os.PathLike)


def require_one_standard_input(inputs: Iterable[object]) -> None:
    if sum(isinstance(each, str | os.PathLike) and os.fspath(each) == "-" for each in inputs) > 1:
        raise InputError("two inputs cannot both come from standard input")


def _open_graph(given: object, format: str | None, role: str) -> NamedGraph:
    if isinstance(given, NamedGraph):
        return given
    if isinstance(given, str | os.PathLike):
        return read_named_graph(given, format)
    from certify.formats.answers.plain_values import with_plain_vertices

    try:
        require_undirected(given)
        named = from_networkx(with_plain_vertices(given))  # type: ignore[arg-type]
    except InputError as error:
        raise InputError(str(error).replace("the graph", role, 1)) from None
    named.notes[:] = [note.replace(named.source, role, 1) for note in named.notes]
    named.source = role
    if format is not None:
        named.note(None, f"is no file, so the format {format} does not apply")
    return named


def core_graph(graph: NamedGraph) -> Graph:
    adjacency: Graph = {vertex: set() for vertex in range(len(graph.lazy_names))}
    for one, other in graph.edges:
        adjacency[one].add(other)
        adjacency[other].add(one)
    return adjacency


def core_edge_list(graph: NamedGraph) -> EdgeList:
    """For a check that needs no sets of neighbors."""
    return EdgeList(len(graph.lazy_names), graph.edges)


def numbered_as(graph: NamedGraph, names: list[str]) -> NamedGraph:
    """The graph in a certificate's numbering. `names` must list each vertex exactly once."""
    if len(names) == len(graph.lazy_names) and names == graph.names:
        return graph
    try:
        place = _places(graph, names)
    except Rejection as rejection:
        raise Fault(rejection, names=names + graph.names) from None
    edges = [(place[one], place[other]) for one, other in graph.edges]  # either end may be first
    return NamedGraph(graph.source, names, edges, graph.notes)


def _places(graph: NamedGraph, names: Sequence[str]) -> list[int]:
    """For each vertex, its place in `names`. A rejection counts on into the graph's own names."""
    place: dict[str, int] = {}
    known = set(names).intersection(graph.lazy_names)
    for index, name in enumerate(names):
        if name not in known:
            reason = "the certificate has a vertex that the graph lacks"
            raise Rejection("vertices.unknown", reason, [index])
        if place.setdefault(name, index) != index:
            raise Rejection("vertices.repeated", "the certificate lists a vertex twice", [index])
    for index, name in enumerate(graph.lazy_names, start=len(names)):
        if name not in place:
            reason = "the graph has a vertex that the certificate lacks"
            raise Rejection("vertices.missing", reason, [index])
    return [place[name] for name in graph.names]


def edges_by_name(graph: NamedGraph) -> list[tuple[str, str]]:
    names = graph.names
    return [(names[one], names[other]) for one, other in graph.edges]
