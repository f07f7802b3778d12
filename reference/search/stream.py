"""Cutting the input of a search into records. Decoding them is left to the workers."""

import codecs
import os
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import TypeAlias

import networkx as nx

from certify.formats.errors import InputError
from certify.formats.graphs.detection import PLANAR_CODE_OPENING
from certify.formats.named_graph import from_networkx
from certify.formats.policy import current_policy
from certify.formats.text import FilePath, encoding_of
from reference.graphs.basics import Graph
from reference.search.pieces import read_pieces
from reference.search.planar_stream import planar_records
from reference.search.records import SUFFIXES, Record

Graphs: TypeAlias = "FilePath | Iterable[Graph]"

_HEADERS = (">>graph6<<", ">>sparse6<<")
_MOST_GRAPH6_VERTICES = 62  # beyond that, a bit for each pair is wasteful


def source_name(graphs: Graphs) -> str:
    if not isinstance(graphs, str | os.PathLike):
        return "the graphs"
    return "standard input" if os.fspath(graphs) == "-" else os.fspath(graphs)


def read_records(graphs: Graphs, format: str | None) -> Iterator[list[Record]]:
    """As many at a time as have arrived. Those before a fault are given before it is raised."""
    if format is not None and format not in SUFFIXES:
        raise InputError(f"unknown format {format!r}; a search reads {', '.join(SUFFIXES)}")
    if isinstance(graphs, str | os.PathLike):
        return _file_records(os.fspath(graphs), source_name(graphs), format)
    if isinstance(graphs, nx.Graph) or not isinstance(graphs, Iterable):
        cause = f"must be a path or an iterable of graphs, not a {type(graphs).__name__}"
        raise InputError(f"the graphs {cause}")
    return ([_encoded(number, graph)] for number, graph in enumerate(graphs, 1))


def _file_records(path: str, source: str, format: str | None) -> Iterator[list[Record]]:
    pieces = read_pieces(path, source)
    opening = next(pieces)
    pieces = chain([opening], pieces)
    if format == "planar_code" or (format is None and _is_planar_code(opening)):
        yield from planar_records(pieces, source)
    else:
        yield from _line_records(pieces, encoding_of(opening), source, format)


def _is_planar_code(opening: bytes) -> bool:
    if opening.startswith(PLANAR_CODE_OPENING):
        return True
    # Without a header, small numbers show before a few lines could. Later, they are a line's fault.
    start = opening[:20] if re.search(rb"[\r\n]", opening[:20]) else opening[:256].split(b"\n")[0]
    return encoding_of(opening) == "utf-8" and re.search(rb"[\0-\x08]", start) is not None


def _line_records(
    pieces: Iterable[bytes], encoding: str, source: str, format: str | None
) -> Iterator[list[Record]]:
    # A byte that is no text becomes a character that no code has, and is reported with its line.
    decoder = codecs.getincrementaldecoder(encoding)("replace")
    most = current_policy().most_bytes()
    number, rest = 0, ""
    for piece in chain(filter(None, pieces), [b""]):
        text = decoder.decode(piece, final=not piece) + ("" if piece else "\n")
        if "\n" not in text and "\r" not in text:
            if len(rest := rest + text) > most:
                cause = f"is longer than the limit of {most} bytes; --limit-bytes raises it"
                raise InputError(cause, source, number + 1)
            continue
        is_unended = not piece and not rest.endswith("\r")
        # A carriage return at the very end may be half of a line end.
        *lines, rest = re.split(r"\r\n|\n|\r(?!\Z)", rest + text)
        records = (_line_record(at, line, format) for at, line in enumerate(lines, number + 1))
        yield [
            record._replace(may_be_cut=True)
            if is_unended and record.format == "sparse6"
            else record
            for record in filter(None, records)
        ]
        number += len(lines)


def _line_record(number: int, line: str, format: str | None) -> Record | None:
    line = line.strip("\ufeff \t\x1a")
    for header in _HEADERS:  # files joined end to end have several
        line = line.removeprefix(header)
    if not line:
        return None
    if format is None:
        is_plantri = line[0].isdigit() and re.match(r"\d+ [a-z,]", line)
        format = "sparse6" if line[0] == ":" else "plantri" if is_plantri else "graph6"
    return Record(number, format, f"{line}\n".encode())


def _encoded(number: int, graph: Graph) -> Record:
    try:
        named = from_networkx(graph)
    except InputError as error:
        raise InputError(f"graph {number}: {error}") from None
    plain = nx.empty_graph(len(named.names))
    plain.add_edges_from(named.edges)
    if len(plain) <= _MOST_GRAPH6_VERTICES:
        return Record(number, "graph6", nx.to_graph6_bytes(plain, header=False), has_line=False)
    return Record(number, "sparse6", nx.to_sparse6_bytes(plain, header=False), has_line=False)
