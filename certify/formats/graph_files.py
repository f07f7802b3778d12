"""Reading a graph from a file of any supported format."""

from __future__ import annotations

import re
import warnings
from collections.abc import Callable
from typing import TYPE_CHECKING

from certify.formats import edge_list, graph6, table
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.pace_graph import parse_pace_graph
from certify.formats.text import FilePath, Text, read_text

if TYPE_CHECKING:
    import networkx as nx

GRAPH_FORMATS: dict[str, Callable[[Text], NamedGraph]] = {
    "gr": parse_pace_graph,
    "edges": edge_list.parse_edge_list,
    "graph6": graph6.parse_graph6,
}
_EDGE_LIST_SUFFIXES = (".edges", ".edgelist", ".el", ".csv", ".tsv")
# Some of these would pass for edge lists and give a wrong graph.
_OTHER_FORMATS = [
    ("Matrix Market", (".mtx",), r"(?i)%%MatrixMarket"),
    ("METIS", (".metis",), None),
    ("LAD", (".lad",), None),
    ("DIMACS", (), r"p\s+(edges?|col|sp)\s+\d+\s+\d+$"),
    ("sparse6", (), r">>sparse6<<|:[?-~]+$"),
    ("digraph6", (), r">>digraph6<<|&[?-~]+$"),
    ("OFF", (), r"OFF$"),
    ("GraphML", (), r"<\?xml|<graphml"),
    ("GML", (), r"graph\s*\[$"),
    ("a tree decomposition", (), r"s\s+td\s+\d+\s+\d+\s+\d+$"),
    ("JSON", (), r'\{\s*("|$)'),
]


def read_graph(path: FilePath, format: str | None = None) -> nx.Graph[str]:
    """Read a PACE .gr, an edge list or graph6. The vertices are the file's names, as strings.

    What the reader passes over, such as loops, comes as a warning.
    """
    graph = read_named_graph(path, format)
    for note in graph.notes:
        warnings.warn(note, stacklevel=2)
    return graph.to_networkx()


def read_named_graph(path: FilePath, format: str | None = None) -> NamedGraph:
    if format is not None and format not in GRAPH_FORMATS:
        raise InputError(f"unknown graph format {format!r}; choose from {', '.join(GRAPH_FORMATS)}")
    text = read_text(path)
    return GRAPH_FORMATS[format or _detect(text)](text)


def _detect(text: Text) -> str:
    _, very_first = next(text.lines(), (1, ""))
    number, first = next(text.lines(comments=("c", *table.COMMENTS)), (1, ""))
    for name, suffixes, opening in _OTHER_FORMATS:
        if text.suffix in suffixes or (
            opening and any(re.match(opening, line) for line in (very_first, first))
        ):
            cause = f"looks like {name}; a graph must be a PACE .gr, an edge list or graph6"
            raise text.error(number, cause)
    if text.suffix == ".gr" or re.match(r"p\s+(tw|tdp)\s", first):
        return "gr"
    if not very_first:
        raise text.error(1, "is empty (the graph without vertices is 'p tw 0 0')")
    if text.suffix in _EDGE_LIST_SUFFIXES:
        return "edges"
    if text.suffix in (".g6", ".graph6") or very_first.startswith(graph6.HEADER):
        return "graph6"
    return "graph6" if re.fullmatch(r"[?-~][^\s,;]*", very_first) else "edges"
