"""What nauty's listg and showg write: a title above the graph, and edges under their counts."""

import re
from collections.abc import Iterator
from itertools import islice

from certify.formats.named_graph import NamedGraph, NumberedEdge, numbered_from_zero
from certify.formats.packed import Numerals
from certify.formats.strictness import refuse_repeats
from certify.formats.table import words_of
from certify.formats.text import COMMENTS, Text
from certify.formats.wording import counted

TITLE = re.compile(r"Graph \d+, order (\d+)\.")
_COUNTS = re.compile(r"([0-9]{1,18})\s+([0-9]{1,18})(\s+1)?")  # listg -E adds the 1
_PAIRS = re.compile(r"\d+ \d+(?:  \d+ \d+)*+")


def without_title(text: Text) -> tuple[Text, int | None]:
    """The text with a blank line in the title's place, and the order that the title gives."""
    lines = text.lines()
    number, first = next(lines, (1, ""))
    if not (title := TITLE.fullmatch(first)):
        return text, None
    rest = Text(text.source, text.content.replace(first, "", 1), text.repair)
    if further := TITLE.search(rest.content):
        line = rest.content.count("\n", 0, further.start()) + 1
        raise text.error(line, "expected one graph, found a further one")
    return rest, text.vertex_count(number, title[1])


def format_under_title(text: Text) -> str:
    rest, order = without_title(text)
    _, first = next(rest.lines(), (1, ""))
    counts = _COUNTS.fullmatch(first)
    if counts and int(counts[1]) == order:
        return "counted-edges"
    return "adjacency-list" if ":" in first else "matrix"


def resembles_counted_edges(text: Text, *, one_to_a_line: bool) -> bool:
    lines = text.lines(COMMENTS)
    if not (counts := _COUNTS.fullmatch(next(lines, (1, ""))[1])):
        return False
    if one_to_a_line:
        return sum(len(numbers) for numbers, _ in text.blocks(COMMENTS)) == int(counts[2]) + 1
    return all(_PAIRS.fullmatch(line) for _, line in lines)


def parse_counted_edges(text: Text) -> NamedGraph:
    """The numbers of vertices and edges, then the ends of each edge, any number to a line."""
    text, order = without_title(text)
    header_line, header = next(text.lines(COMMENTS), (1, ""))
    if not (counts := _COUNTS.fullmatch(header)) or order not in (None, int(counts[1])):
        raise text.unexpected(header_line, "the counts 'VERTICES EDGES'", header)
    count, edge_count = text.vertex_count(header_line, counts[1]), int(counts[2])

    listed, least, most = 0, count, 0
    for number, one, other in _pairs(text):
        listed += 1
        if least <= one <= most and least <= other <= most:
            continue
        least, most = min(least, one, other), max(most, one, other)
        if most > count or (least, most) == (0, count):
            cause = f"the vertices must be 0..{count - 1} or 1..{count}, as listg -o0 and -o1 write"
            raise text.error(number, cause)
    if listed != edge_count:
        cause = f"announces {counted(edge_count, 'edge')}, but the file has {listed}"
        raise text.error(header_line, cause)

    first = int(listed > 0 and most == count)
    graph = (
        NamedGraph(text.source, Numerals(count))
        if first
        else numbered_from_zero(text.source, count)
    )
    if listed and not first and least > 0:
        graph.note(header_line, f"no edge has 0 or {count}; took the vertices to count from 0")
    graph.add_edges((line, one - first, other - first) for line, one, other in _pairs(text))
    refuse_repeats(text, _pairs(text))
    return graph


def _pairs(text: Text) -> Iterator[NumberedEdge]:
    for number, line in islice(text.lines(COMMENTS), 1, None):
        words = words_of(line)
        if len(words) % 2:
            raise text.unexpected(number, "pairs of vertices", line)
        for at in range(0, len(words), 2):
            one = text.natural(number, words[at], "a vertex")
            yield number, one, text.natural(number, words[at + 1], "a vertex")
