"""One check: read the inputs, recognize the answer, and decide its claim."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeAlias

from certify.checking.claim import decide
from certify.checking.files import claim_of_file
from certify.checking.request import Request
from certify.finding import Finding
from certify.formats.errors import InputError
from certify.formats.graphs.files import read_named_graph
from certify.formats.named_graph import NamedGraph, from_networkx
from certify.formats.policy import reading_under
from certify.formats.text import Binary, FilePath, read_bytes

if TYPE_CHECKING:
    import networkx as nx

GraphInput: TypeAlias = "nx.Graph[Any] | FilePath"


def examine(graph: GraphInput, answer: object, request: Request) -> Finding:
    return examine_keeping_graph(graph, answer, request)[0]


def examine_keeping_graph(
    graph: GraphInput, answer: object, request: Request
) -> tuple[Finding, NamedGraph]:
    """With the graph as it was read, since standard input cannot be read again."""
    others = [request.pattern_input, request.decomposition, request.embedding]
    require_one_standard_input([graph, answer, *others])
    with reading_under(request.policy):
        if request.pattern_input is not None:
            request.pattern = open_graph(request.pattern_input, None, "the pattern")
        named = open_graph(graph, request.format)
        if isinstance(answer, str | os.PathLike):
            claim = claim_of_file(_read_answer(answer), named, request)
        else:
            from certify.checking.objects import claim_of_object

            claim = claim_of_object(answer, graph, named, request)
        finding = decide(claim, named, request)
    notes = [*named.notes, *(request.pattern.notes if request.pattern else ()), *finding.notes]
    return finding._replace(notes=notes), named


def require_one_standard_input(inputs: Iterable[object]) -> None:
    if sum(isinstance(each, str | os.PathLike) and os.fspath(each) == "-" for each in inputs) > 1:
        raise InputError("two inputs cannot both come from standard input")


def open_graph(given: object, format: str | None, role: str = "the graph") -> NamedGraph:
    if isinstance(given, str | os.PathLike):
        return read_named_graph(given, format)
    try:
        named = from_networkx(given)  # type: ignore[arg-type]  # it tests the type itself
    except InputError as error:
        raise InputError(str(error).replace("the graph", role, 1)) from None
    named.notes[:] = [note.replace(named.source, role, 1) for note in named.notes]
    named.source = role
    return named


def _read_answer(path: FilePath) -> Binary:
    # os.path.exists, unlike Path.exists, takes a name of any length.
    if isinstance(path, str) and path[:1] == "{" and '"' in path and not os.path.exists(path):  # noqa: PTH110
        raise InputError("expected a path, but got JSON text; pass it through json.loads")
    return read_bytes(path)
