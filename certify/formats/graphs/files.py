"""Reading a graph from a file of any supported format."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING

from certify.formats.errors import InputError
from certify.formats.graphs.detection import detect, may_be_planar_code, rival_of_edge_list
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import current_policy, reading_under
from certify.formats.strictness import refuse_if_strict
from certify.formats.text import Binary, FilePath, Text, read_bytes

if TYPE_CHECKING:
    import networkx as nx


def _reader(
    module: str, decode: Callable[[Binary], Text] | None, name: str = "", **options: bool
) -> Callable[[Binary], NamedGraph]:
    """The module's `parse_<module>`, imported only when a file needs it."""
    name = name or "parse_" + module.replace("pace.", "pace_").rpartition(".")[2]

    def read(binary: Binary) -> NamedGraph:
        parse = getattr(import_module(f"certify.formats.{module}"), name)
        graph: NamedGraph = parse(decode(binary) if decode else binary, **options)
        return graph

    return read


def _lenient(binary: Binary) -> Text:
    """Where vertices are numbers, the code page of comments does not matter."""
    return binary.text(lenient=True)


GRAPH_FORMATS: dict[str, Callable[[Binary], NamedGraph]] = {
    "gr": _reader("pace.graph", Binary.text),
    "dimacs": _reader("graphs.dimacs", _lenient),
    "edges": _reader("graphs.edge_list", Binary.text),
    "graph6": _reader("graphs.graph6", Binary.text),
    "sparse6": _reader("graphs.graph6", Binary.text, "parse_sparse6"),
    "metis": _reader("graphs.metis", _lenient),
    "mtx": _reader("graphs.matrix_market", _lenient),
    "mtx-stored": _reader("graphs.matrix_market", _lenient, zeros_are_edges=True),
    "mtx-nonzero": _reader("graphs.matrix_market", _lenient, zeros_are_edges=False),
    "lad": _reader("graphs.lad", Binary.text),
    "graphml": _reader("graphs.graphml", None),
    "gml": _reader("graphs.gml", None),
    "gml-ids": _reader("graphs.gml", None, by_id=True),
    "off": _reader("embedded.off", _lenient),
    "obj": _reader("embedded.obj", _lenient),
    "triangles": _reader("embedded.triangles", Binary.text),
    "planar_code": _reader("embedded.planar_code", None),
    "plantri": _reader("embedded.planar_code", Binary.text, "parse_plantri"),
}


def read_graph(path: FilePath, format: str | None = None) -> nx.Graph[str]:
    """Read a graph in any format of docs/formats.md.

    The vertices are the file's names, as strings. What the reader passes over, such as loops,
    comes as a warning.
    """
    graph = read_named_graph(path, format)
    for note in graph.notes:
        warnings.warn(note, stacklevel=2)
    return graph.to_networkx()


def read_named_graph(path: FilePath, format: str | None = None) -> NamedGraph:
    _require_known(format)  # before waiting for standard input
    return parse_named_graph(read_bytes(path), format)


def parse_named_graph(binary: Binary, format: str | None = None) -> NamedGraph:
    _require_known(format)
    if format is None and may_be_planar_code(binary):
        from certify.formats.embedded.planar_code import is_planar_code

        format = "planar_code" if is_planar_code(binary) else None
    if format is None:
        format = detect(text := _lenient(binary))
        if format == "edges" and (rival := rival_of_edge_list(text)):
            return _edge_list_or(binary, *rival)
    return _read_as(binary, format)


def _read_as(binary: Binary, format: str) -> NamedGraph:
    graph = GRAPH_FORMATS[format](binary)
    graph.format = format
    return graph


def _require_known(format: str | None) -> None:
    if format is not None and format not in GRAPH_FORMATS:
        raise InputError(f"unknown graph format {format!r}; choose from {', '.join(GRAPH_FORMATS)}")


def _edge_list_or(binary: Binary, rival: str, likelier: bool) -> NamedGraph:
    policy = current_policy()
    with reading_under(policy.for_detection()):
        format, graph, doubt = _choose(binary, rival, likelier)
    if policy.strict or policy.excess_of_vertices(len(graph.lazy_names)):
        graph = _read_as(binary, format)  # again, to be refused with the line at fault
    if doubt:
        refuse_if_strict(_lenient(binary), 1, doubt)
        graph.note(None, doubt)
    return graph


def _choose(binary: Binary, rival: str, likelier: bool) -> tuple[str, NamedGraph, str | None]:
    """The format, the graph, and what speaks against that reading."""
    edges, other = _attempt(binary, "edges"), _attempt(binary, rival)
    if isinstance(other, InputError):
        if isinstance(edges, InputError):
            raise other if likelier else edges
        doubt = f"read as an edge list, since it is no well-formed {rival}"
        return "edges", edges, doubt if likelier else None
    # GML on one line has "source" and "target", and passes for a header without rows.
    if isinstance(edges, InputError) or not edges.names:
        return rival, other, None
    advice = f"say which with --format edges or --format {rival}"
    if rival == "metis" and _by_name(edges) != _by_name(other):
        cause = "is both an edge list and well-formed metis, of different graphs"
        raise InputError(f"{cause}; {advice}", binary.source)
    return "edges", edges, f"read as an edge list, but it is also well-formed {rival}; {advice}"


def _by_name(graph: NamedGraph) -> tuple[set[str], set[frozenset[str]]]:
    names = graph.names
    return set(names), {frozenset((names[one], names[other])) for one, other in graph.edges}


def _attempt(binary: Binary, format: str) -> NamedGraph | InputError:
    try:
        return _read_as(binary, format)
    except InputError as error:
        return error
