"""graph6 and sparse6, one graph to a file: a line of six-bit characters, opened by the order.

networkx would take stray characters and drop a damaged end.
"""

import math
import re
from collections.abc import Iterator

from certify.formats.named_graph import NamedGraph, NumberedEdge, numbered_from_zero
from certify.formats.strictness import refuse_if_strict, refuse_layout_if_strict
from certify.formats.text import Text
from certify.formats.wording import excerpt

_VALUES = bytes.maketrans(bytes(range(63, 127)), bytes(range(64)))


def parse_graph6(text: Text) -> NamedGraph:
    number, vertex_count, body = _line_count_and_body(text, "graph6")
    bits = vertex_count * (vertex_count - 1) // 2
    if len(body) != (needed := (bits + 5) // 6):
        cause = f"graph6 on {vertex_count} vertices has {needed} edge characters, not {len(body)}"
        raise text.error(number, cause)
    values = body.encode().translate(_VALUES)
    if values and values[-1] % (1 << -bits % 6):
        raise text.error(number, "the padding bits of the graph6 line are not zero")
    text.vertex_count(number, str(vertex_count))
    text.require_room(number, int.from_bytes(values).bit_count())

    return numbered_from_zero(text.source, vertex_count).add_edges(_edges(number, values))


def _edges(line: int, values: bytes) -> Iterator[NumberedEdge]:
    # networkx would take a step for each pair, and a sparse graph compresses to nothing.
    for match in re.finditer(rb"[^\0]", values):
        position = match.start()
        for offset in range(6):
            if values[position] & (32 >> offset):
                pair = 6 * position + offset
                column = (1 + math.isqrt(1 + 8 * pair)) // 2
                yield line, pair - column * (column - 1) // 2, column


def parse_sparse6(text: Text) -> NamedGraph:
    number, count, body = _line_count_and_body(text, "sparse6")
    text.vertex_count(number, str(count))

    step = 1 + max(count - 1, 0).bit_length()  # one bit that moves on a vertex, then a vertex
    text.require_room(number, 6 * len(body) // step)
    edges = _sparse_edges(text, number, count, step, _bits_of(body))
    return numbered_from_zero(text.source, count).add_edges(edges)


def _sparse_edges(
    text: Text, line: int, count: int, step: int, bits: str
) -> Iterator[NumberedEdge]:
    vertex = used = 0
    last = None  # the larger end of the latest edge
    for start in range(0, len(bits) - step + 1, step):
        vertex += bits[start] == "1"
        other = int(bits[start + 1 : start + step] or "0", 2)
        if vertex >= count:
            break
        if other > vertex:
            vertex = other
        else:
            yield line, other, vertex
            used, last = start + step, vertex
    if len(bits) - used >= 6 or not re.fullmatch("0?1*", bits[used:]):
        raise text.error(line, "what follows the last edge of the sparse6 line is no padding")
    # The padding opens with 0 only where ones would read as a loop at the last vertex.
    needs_zero = count == 1 << (step - 1) and last == count - 2 and len(bits) - used >= step
    if bits[used:].startswith("0") and not needs_zero:
        refuse_if_strict(text, line, "the padding opens with a needless 0")


def _line_count_and_body(text: Text, format: str) -> tuple[int, int, str]:
    header = f">>{format}<<"
    lines = [(number, line.removeprefix(header)) for number, line in text.lines() if line != header]
    if not lines:
        raise text.error(1, "holds no graph")
    if len(lines) > 1:
        raise text.error(lines[1][0], f"expected one {format} graph, found a further line")
    refuse_layout_if_strict(text, "a blank line", "a blank", "a line end after the header")
    [(line, code)] = lines
    start = int(format == "sparse6")
    if start and not code.startswith(":"):
        raise text.error(line, f"a sparse6 line starts with ':', not {excerpt(code[0])}")
    if stray := re.compile(r"[^?-~]").search(code, start):
        cause = f"{excerpt(stray[0])} at position {stray.start() + 1} is no {format} character"
        raise text.error(line, cause)
    code = code[start:]
    marks, digits = (2, 6) if code[:2] == "~~" else (1, 3) if code[:1] == "~" else (0, 1)
    size, body = code[marks : marks + digits], code[marks + digits :]
    if len(size) < digits:
        raise text.error(line, f"the {format} line ends within the number of vertices")
    count = int(_bits_of(size), 2)
    if count < (0, 63, 63 << 12)[marks]:
        refuse_if_strict(
            text, line, f"the number of vertices, {count}, is not in its shortest form"
        )
    return line, count, body


def _bits_of(code: str) -> str:
    return code.translate({63 + value: f"{value:06b}" for value in range(64)})
