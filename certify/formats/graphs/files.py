"""Reading a graph from a file of any supported format."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING

from certify.formats.errors import InputError
from certify.formats.graphs.detection import detect, may_be_planar_code
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import current_policy, reading_under
from certify.formats.strictness import doubt
from certify.formats.text import Binary, FilePath, Text, read_bytes

if TYPE_CHECKING:
    import networkx as nx


def _reader(
    module: str, decode: Callable[[Binary], Text] | None, name: str = "", **options: bool | str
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
    "lad-vertex-labelled": _reader("graphs.lad", Binary.text, variant="lad-vertex-labelled"),
    "lad-labelled": _reader("graphs.lad", Binary.text, variant="lad-labelled"),
    "graphml": _reader("graphs.xml_graphs", None, "parse_graphml"),
    "gexf": _reader("graphs.xml_graphs", None, "parse_gexf"),
    "gml": _reader("graphs.gml", None),
    "gml-ids": _reader("graphs.gml", None, by_id=True),
    "pajek": _reader("graphs.pajek", None),
    "pajek-ids": _reader("graphs.pajek", None, by_id=True),
    "leda": _reader("graphs.leda", None),
    "leda-ids": _reader("graphs.leda", None, by_id=True),
    "dot": _reader("graphs.dot", Binary.text),
    "node-link": _reader("graphs.node_link", Binary.text),
    "lgl": _reader("graphs.edge_dialects", Binary.text, "parse_lgl"),
    "konect": _reader("graphs.edge_dialects", Binary.text, "parse_konect"),
    "glasgow": _reader("graphs.edge_dialects", Binary.text, "parse_glasgow"),
    "counted-edges": _reader("graphs.listg", Binary.text, "parse_counted_edges"),
    "matrix": _reader("graphs.matrix", Binary.text),
    "adjacency-list": _reader("graphs.adjacency_lists", Binary.text, "parse_adjacency_list"),
    "adjlist": _reader("graphs.adjacency_lists", Binary.text, "parse_adjlist"),
    "multiline-adjlist": _reader("graphs.adjacency_lists", Binary.text, "parse_multiline_adjlist"),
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
    if format is not None:
        return _read_as(binary, format)
    try:
        return _read_as_detected(binary)
    except InputError as error:
        from certify.formats.graphs.unread import refusal_by_name

        is_by_policy = "--strict" in error.cause or "--limit-" in error.cause
        raise (None if is_by_policy else refusal_by_name(binary)) or error from None


def _read_as_detected(binary: Binary) -> NamedGraph:
    if may_be_planar_code(binary):
        from certify.formats.embedded.planar_code import is_planar_code

        if is_planar_code(binary):
            return _read_as(binary, "planar_code")
    text, policy = _lenient(binary), current_policy()
    if (guess := detect(text)) not in ("edges", "graph6", "lad", "triangles"):
        return _read_as(binary, guess)  # the file says what it is
    from certify.formats.graphs.rivals import choose

    with reading_under(policy.for_detection()):
        graph, remark = choose(text, guess, lambda format: _read_as(binary, format))
    if policy.strict or policy.excess_of_vertices(len(graph.lazy_names)):
        graph = _read_as(binary, graph.format)  # again, to be refused with the line at fault
    if remark:
        doubt(text, graph, None, remark)
    return graph


def _read_as(binary: Binary, format: str) -> NamedGraph:
    graph = GRAPH_FORMATS[format](binary)
    graph.format = format
    return graph


def _require_known(format: str | None) -> None:
    if format is not None and format not in GRAPH_FORMATS:
        raise InputError(f"unknown graph format {format!r}; choose from {', '.join(GRAPH_FORMATS)}")
