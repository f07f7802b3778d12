"""One graph of a stream, still in its code, and what it decodes to."""

from collections.abc import Callable
from typing import NamedTuple

from certify.formats.embedded.planar_code import parse_planar_code
from certify.formats.embedded.plantri import parse_plantri
from certify.formats.errors import InputError
from certify.formats.graphs.graph6 import parse_graph6, parse_sparse6
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Binary, Text

SUFFIXES = {"graph6": ".g6", "sparse6": ".s6", "planar_code": ".pc", "plantri": ".plantri"}
_LINE_READERS: dict[str, Callable[[Text], NamedGraph]] = {
    "graph6": parse_graph6,
    "sparse6": parse_sparse6,
    "plantri": parse_plantri,
}
_UNSUPPORTED = {
    b"&": "digraph6 is for directed graphs; nauty's underlyingg converts it",
    b">>digraph6<<": "digraph6 is for directed graphs; nauty's underlyingg converts it",
    b";": "incremental sparse6 is not read; nauty's copyg -s converts it",
}


class Record(NamedTuple):
    number: int  # of its line, or else of the graph; from 1
    format: str
    code: bytes  # a whole file of that format
    has_line: bool = True
    may_be_cut: bool = False  # sparse6 has no length, so a part of a line is another graph

    def error(self, cause: str, source: str) -> InputError:
        if not self.has_line:
            return InputError(f"graph {self.number}: {cause}", source)
        return InputError(cause, source, self.number)


def decode(format: str, code: bytes) -> NamedGraph:
    """An `InputError` has the cause alone, and `Record.error` adds the place."""
    try:
        if format == "planar_code":
            return parse_planar_code(Binary("", code))
        return _LINE_READERS[format](Text("", code.decode()))
    except InputError as error:
        causes = (cause for mark, cause in _UNSUPPORTED.items() if code.startswith(mark))
        hint = "; a search reads graph6, sparse6 or planar_code" * (len(code.split()) > 1)
        raise InputError(next(causes, error.cause + hint * (format == "graph6"))) from None
