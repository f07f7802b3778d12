"""Several graphs in one file: graph6, sparse6 or plantri lines, or planar_code.

The input is cut into records as it arrives. Decoding is a step of its own, so that a search can
leave it to its workers.
"""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import chain, count, islice
from typing import Literal, NamedTuple

from certify.formats.errors import InputError
from certify.formats.graphs.detection import (
    PLANAR_CODE_OPENING,
    detect,
    may_be_planar_code,
    may_be_plantri,
)
from certify.formats.graphs.files import parse_named_graph
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import DEFAULT_BYTES, current_policy
from certify.formats.strictness import refuse_layout_if_strict
from certify.formats.text import Binary, Text, encoding_of

SUFFIXES = {"graph6": ".g6", "sparse6": ".s6", "planar_code": ".pc", "plantri": ".plantri"}
_LINE_HEADERS = (">>graph6<<", ">>sparse6<<")
_PLANTRI = re.compile(r"\d+ [a-z,]")
_UNSUPPORTED = {
    b"&": "digraph6 is for directed graphs; nauty's underlyingg converts it",
    b">>digraph6<<": "digraph6 is for directed graphs; nauty's underlyingg converts it",
    b";": "incremental sparse6 is not read; nauty's copyg -s converts it",
}
_Order = Literal["little", "big"]
_PLANAR_HEADER = re.compile(PLANAR_CODE_OPENING + rb"( le| be)?<<")
_LONGEST_PLANAR_HEADER = len(PLANAR_CODE_OPENING) + 5
_MARKS: dict[_Order, bytes] = {"little": b" le", "big": b" be"}
_PIECE = 2**14
_BYTES_PER_GRAPH, _BYTES_PER_EDGE = 1000, 100  # about what they take in memory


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


def graphs_in(binary: Binary, format: str | None) -> list[NamedGraph]:
    """Every graph of a file of any format, in order. If there are several, `source` counts them."""
    if format is None and may_be_planar_code(binary):
        from certify.formats.embedded.planar_code import is_planar_code

        format = "planar_code" if is_planar_code(binary) else None
    if format == "planar_code":
        try:
            return [parse_named_graph(binary, format)]  # cutting a large graph would take as long
        except InputError:
            if len(list(islice(_records(binary, format), 2))) < 2:
                raise
    elif not _has_several_lines(binary, format):
        return [parse_named_graph(binary, format)]
    return list(_several_graphs(binary, format))


def _has_several_lines(binary: Binary, format: str | None) -> bool:
    """Whether it has a format of one graph to a line, and more than one such line."""
    if format is not None and format not in SUFFIXES:
        return False
    try:
        text = binary.text(lenient=True)
        lines = list(islice((line for _, line in text.lines() if line not in _LINE_HEADERS), 2))
        if len(lines) < 2 or format is not None:
            return len(lines) > 1
        if _PLANTRI.match(lines[0]) and may_be_plantri(text):
            return bool(decode("plantri", lines[0].encode()))  # or else it may be an edge list
        return len(lines[0].split()) == 1 and detect(text) in SUFFIXES
    except InputError:
        return False  # reading it as one graph tells what is wrong


def _records(binary: Binary, format: str | None) -> Iterator[Record]:
    pieces = (binary.data[at : at + _PIECE] for at in range(0, len(binary.data) + 1, _PIECE))
    return chain.from_iterable(records_in(pieces, binary.source, format))


def _several_graphs(binary: Binary, format: str | None) -> Iterator[NamedGraph]:
    """They are all held at once, so the limits on one graph hold for their sum."""
    policy = current_policy()
    vertices, room = 0, max(DEFAULT_BYTES, policy.most_bytes())
    for position, record in enumerate(_records(binary, format), 1):
        if position == 1 and record.has_line and policy.strict:  # cutting drops these
            blank = "an indented line" if record.format == "plantri" else "a blank"
            refuse_layout_if_strict(
                binary.text(), "a blank line", blank, "a line end after the header"
            )
        try:
            graph = decode(record.format, record.code)
        except InputError as error:
            raise record.error(error.cause, binary.source) from None
        vertices += len(graph.lazy_names)
        room -= _BYTES_PER_GRAPH + _BYTES_PER_EDGE * len(graph.edges)
        if cause := policy.excess_of_vertices(vertices):
            raise record.error(f"with the graphs before it, {cause}", binary.source)
        if room < 0:
            cause = "the graphs up to here take more memory than the limit; --limit-bytes raises it"
            raise record.error(cause, binary.source)
        graph.source, graph.format = f"{binary.source}: graph {position}", record.format
        graph.notes = [graph.source + note.removeprefix(": line 1") for note in graph.notes]
        if record.may_be_cut:
            graph.note(None, "its sparse6 line has no line end, so it may have been cut short")
        yield graph


def decode(format: str, code: bytes) -> NamedGraph:
    """An `InputError` has the cause alone, and `Record.error` adds the place."""
    try:
        return _reader(format)(code)
    except InputError as error:
        causes = (cause for mark, cause in _UNSUPPORTED.items() if code.startswith(mark))
        raise InputError(next(causes, error.cause)) from None


@cache
def _reader(format: str) -> Callable[[bytes], NamedGraph]:
    """Imported only when a file needs it."""
    if format == "planar_code":
        from certify.formats.embedded.planar_code import parse_planar_code

        return lambda code: parse_planar_code(Binary("", code))
    from certify.formats.embedded.planar_code import parse_plantri
    from certify.formats.graphs.graph6 import parse_graph6, parse_sparse6

    parse = {"graph6": parse_graph6, "sparse6": parse_sparse6, "plantri": parse_plantri}[format]
    return lambda code: parse(Text("", code.decode()))


def records_in(pieces: Iterator[bytes], source: str, format: str | None) -> Iterator[list[Record]]:
    """As many at a time as have arrived. Those before a fault are given before it is raised.

    The first piece must be long enough to recognize the content by.
    """
    opening = next(pieces)
    pieces = chain([opening], pieces)
    if format == "planar_code" or (format is None and _is_planar_code(opening)):
        yield from _planar_records(pieces, source)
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
    number, held = 0, 0
    rest: list[str] = []  # of the line that has not ended yet, which took `held` bytes
    try:
        for piece in chain(filter(None, pieces), [b""]):
            text = decoder.decode(piece, final=not piece) + ("" if piece else "\n")
            if "\n" not in text and "\r" not in text:
                rest.append(text)
                if (held := held + len(piece)) > most:
                    raise InputError(too_long("the line", most))
                continue
            start = "".join(rest)
            is_unended = not piece and not start.endswith("\r")
            # A carriage return at the very end may be half of a line end.
            *lines, last = re.split(r"\r\n|\n|\r(?!\Z)", start + text)
            numbered = enumerate(lines, number + 1)
            records = (_line_record(at, line, format) for at, line in numbered if line)
            yield [
                record._replace(may_be_cut=True)
                if is_unended and record.format == "sparse6"
                else record
                for record in filter(None, records)
            ]
            number, rest, held = number + len(lines), [last], len(last)
    except InputError as error:
        raise InputError(error.cause, source, number + 1) from None


def too_long(what: str, most: int) -> str:
    return f"{what} is longer than the limit of {most} bytes; --limit-bytes raises it"


def _line_record(number: int, line: str, format: str | None) -> Record | None:
    line = line.strip("\ufeff \t\x1a")
    for header in _LINE_HEADERS:  # files joined end to end have several
        line = line.removeprefix(header)
    if not line:
        return None
    if format is None:
        is_plantri = line[0].isdigit() and _PLANTRI.match(line)
        format = "sparse6" if line[0] == ":" else "plantri" if is_plantri else "graph6"
    return Record(number, format, f"{line}\n".encode())


def _planar_records(pieces: Iterable[bytes], source: str) -> Iterator[list[Record]]:
    """Each graph ends after its n-th zero."""
    ahead = _Ahead(iter(pieces), source)
    orders = list(_MARKS)
    for number in count(1):
        # No graph opens like a header, which would list vertex 112 of 62.
        while ahead.opens_with(PLANAR_CODE_OPENING):
            ahead.reach(_LONGEST_PLANAR_HEADER)
            if not (header := _PLANAR_HEADER.match(ahead.data)):
                raise InputError(f"graph {number}: expected the header '>>planar_code<<'", source)
            orders = [order for order, mark in _MARKS.items() if header[1] in (mark, None)]
            del ahead.data[: header.end()]
        if not ahead.reach(1):
            return
        mark, end = (b"", _narrow_end(ahead)) if ahead.data[0] else _wide_end(ahead, orders, number)
        yield [Record(number, "planar_code", _file(mark, ahead.data[:end]), has_line=False)]
        del ahead.data[:end]


class _Ahead:
    """The bytes from the start of the current graph on, read as far as was asked."""

    def __init__(self, pieces: Iterator[bytes], source: str) -> None:
        self.data = bytearray()
        self._pieces, self.source = pieces, source

    def reach(self, length: int) -> bool:
        while len(self.data) < length:
            if length > (most := current_policy().most_bytes()):
                raise InputError(too_long("a graph", most), self.source)
            if (piece := next(self._pieces, None)) is None:
                return False
            self.data += piece
        return True

    def opens_with(self, mark: bytes) -> bool:
        return all(self.reach(at + 1) and self.data[at] == byte for at, byte in enumerate(mark))


def _file(mark: bytes, code: bytearray) -> bytes:
    return PLANAR_CODE_OPENING + mark + b"<<" + code


def _narrow_end(ahead: _Ahead) -> int:
    """For a graph that is cut short, the end of the input. Decoding then says what is wrong."""
    end = 1
    for _ in range(ahead.data[0]):
        while (zero := ahead.data.find(0, end)) < 0:
            end = len(ahead.data)
            if not ahead.reach(end + 1):
                return end
        end = zero + 1
    return end


def _wide_end(ahead: _Ahead, orders: list[_Order], number: int) -> tuple[bytes, int]:
    """Under the bare header, programs differ in byte order. Few graphs are well-formed in both."""
    start, width = (3, 4) if ahead.opens_with(b"\0\0\0") else (1, 2)
    ahead.reach(start + width)
    sizes = {order: int.from_bytes(ahead.data[start : start + width], order) for order in orders}
    # A size beyond the limit is not read up to. A low limit is left to the right byte order.
    excess = current_policy().for_detection().excess_of_vertices
    if not (orders := [order for order in orders if not excess(sizes[order])]):
        raise InputError(f"graph {number}: {excess(min(sizes.values()))}", ahead.source)
    tried = []
    for order in sorted(orders, key=sizes.__getitem__):
        end, left = start + width, sizes[order]
        while left and ahead.reach(end + width):
            entry = int.from_bytes(ahead.data[end : end + width], order)
            end += width
            left = 0 if entry > sizes[order] else left - (entry == 0)
        tried.append((_MARKS[order], end))
        try:
            decode("planar_code", _file(_MARKS[order], ahead.data[:end]))
        except InputError:
            continue
        return tried[-1]
    return max(tried, key=lambda reading: reading[1])
