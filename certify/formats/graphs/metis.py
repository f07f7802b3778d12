"""METIS: the header `n m [fmt [ncon]]`, then a line of neighbors for each of the vertices 1..n."""

import re
from collections.abc import Iterator
from itertools import chain, starmap
from typing import NamedTuple

from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.packed import Numerals
from certify.formats.strictness import refuse_if_strict, refuse_layout_if_strict, refuse_repeats
from certify.formats.table import is_number, words_of
from certify.formats.text import Text
from certify.formats.wording import counted, excerpt


class _Header(NamedTuple):
    line: int
    vertex_count: int
    edge_count: int
    leading: int  # how many sizes and weights open a vertex's line
    edge_weights: int  # how many follow each neighbor


def parse_metis(text: Text) -> NamedGraph:
    header = _header(text)
    graph = NamedGraph(text.source, Numerals(header.vertex_count))
    listed = loops = 0

    def counting() -> Iterator[NumberedEdge]:
        nonlocal listed, loops
        for arc in _arcs(text, header):
            listed += 1
            loops += arc[1] == arc[2]
            yield arc

    one_way = graph.add_arcs(counting())
    refuse_layout_if_strict(text, "an indented comment")
    refuse_repeats(text, _arcs(text, header), directed=True)
    if one_way:
        number, one, other = one_way[0]
        cause = f"vertex {one + 1} lists {other + 1} more often than {other + 1} lists {one + 1}"
        raise text.error(number, cause)
    # METIS has no loops, so writers differ on whether one is listed once or twice.
    if 2 * header.edge_count not in (listed, listed + loops):
        cause = f"the header announces {counted(header.edge_count, 'edge')}"
        raise text.error(header.line, f"{cause}, but the file has {(listed + loops) // 2}")
    if header.leading or header.edge_weights:
        graph.note(header.line, "ignored the sizes and weights")
    return graph


def _arcs(text: Text, header: _Header) -> Iterator[NumberedEdge]:
    vertex = 0
    # Not `text.lines`: a blank line is an isolated vertex.
    for number, line in chain.from_iterable(starmap(zip, text.raw_blocks())):
        if number == header.line or line.lstrip().startswith("%"):
            continue
        if number > header.line and vertex < header.vertex_count:
            if line or header.leading:  # millions of blank lines compress to nothing
                for word in _neighbors(text, number, line, header):
                    yield number, vertex, text.index(number, word, "vertex", header.vertex_count)
            vertex += 1
        elif line.strip():
            cause = f"one vertex more than the {vertex} that line {header.line} announces"
            raise text.error(number, f"{cause} (a blank line is a vertex)")
        else:
            refuse_if_strict(text, number, "a blank line that is no vertex")
    if vertex < header.vertex_count:
        cause = f"the header announces {header.vertex_count} vertices, but the file has {vertex}"
        raise text.error(header.line, f"{cause} (an isolated vertex needs a blank line)")


def _header(text: Text) -> _Header:
    number, line = next(text.lines(comments=("%",)), (1, ""))
    fields = line.split()
    if not 2 <= len(fields) <= 4:
        raise text.unexpected(number, "the header 'VERTICES EDGES [FMT]'", line)
    vertex_count = text.vertex_count(number, fields[0])
    edge_count = text.natural(number, fields[1], "the number of edges")
    digits = fields[2] if fields[2:] else "0"
    if not re.fullmatch("[01]{1,3}", digits):
        raise text.error(number, f"fmt must be up to three digits 0 or 1, not {excerpt(digits)}")
    sizes, weights, edge_weights = map(int, digits.zfill(3))
    per_vertex = text.natural(number, fields[3], "the number of weights") if fields[3:] else 0
    if per_vertex and not weights:
        raise text.error(number, f"announces weights for each vertex, but fmt {digits} has none")
    return _Header(number, vertex_count, edge_count, sizes + (per_vertex or weights), edge_weights)


def _neighbors(text: Text, number: int, line: str, header: _Header) -> list[str]:
    words = words_of(line)
    weights, listed = words[: header.leading], words[header.leading :]
    if len(weights) < header.leading or (header.edge_weights and len(listed) % 2):
        raise text.error(number, f"lacks a size or weight that line {header.line} announces")
    if header.edge_weights:
        weights, listed = weights + listed[1::2], listed[::2]
    for place, weight in enumerate(weights):
        if not is_number(weight):
            raise text.error(number, f"a weight must be a number, not {excerpt(weight)}")
        if not (weight.isascii() and weight.isdigit()):
            refuse_if_strict(text, number, f"the weight {excerpt(weight)} is no whole number")
        elif place >= header.leading and not weight.strip("0"):
            refuse_if_strict(text, number, "an edge has the weight 0")
    return listed
