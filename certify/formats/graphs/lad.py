"""LAD, a stream of numbers: n, then the degree and neighbors of each of the vertices 0..n-1.

The Glasgow solver's variants put a label before each degree, and perhaps after each neighbor.
"""

from collections.abc import Iterator
from itertools import islice

from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph, NumberedEdge, numbered_from_zero
from certify.formats.strictness import refuse_if_strict, refuse_layout_if_strict, refuse_repeats
from certify.formats.table import words_of
from certify.formats.text import Text
from certify.formats.wording import excerpt

# How many labels a vertex has, and how many an edge.
_LABELS = {"lad": (0, 0), "lad-vertex-labelled": (1, 0), "lad-labelled": (1, 1)}


def fitting_variants(text: Text) -> list[str]:
    """Those under which each vertex has one line. As a stream, a file can pass for several."""
    lines = text.lines()
    _, count = next(lines, (1, ""))
    variants, height = list(_LABELS), 0
    for _, line in lines:
        words, height = words_of(line), height + 1
        if not (variants := [name for name in variants if _fits(words, *_LABELS[name])]):
            return []
    if count != str(height):
        return []
    # In a star, for one, the first neighbors happen to look like degrees.
    if variants[1:] and [name for name in variants if _is_symmetric(text, name)] == ["lad"]:
        return ["lad"]
    return variants


def _fits(words: list[str], vertex_labels: int, edge_labels: int) -> bool:
    degree, rest = divmod(len(words) - 1 - vertex_labels, 1 + edge_labels)
    return degree >= 0 and not rest and words[vertex_labels] == str(degree)


def _is_symmetric(text: Text, variant: str) -> bool:
    try:
        return not NamedGraph("", []).add_arcs(_arcs(text, variant))
    except InputError:
        return False


def resembles_lad(text: Text) -> bool:
    """An edge list under a count can pass for LAD."""
    rows = islice(text.lines(), 1, None)
    return bool(fitting_variants(text)) and any(len(words_of(line)) != 2 for _, line in rows)


def parse_lad(text: Text, variant: str = "lad") -> NamedGraph:
    number, line = next(text.lines(), (1, ""))
    if not line:
        raise text.error(1, "holds no graph")
    graph = numbered_from_zero(text.source, text.vertex_count(number, line.split(maxsplit=1)[0]))
    graph.note_one_way(graph.add_arcs(_arcs(text, variant)))
    refuse_layout_if_strict(text, "a blank line")
    refuse_repeats(text, _arcs(text, variant), directed=True, loops=True)
    if variant != "lad":
        graph.note(None, f"read as {variant}, and ignored the labels")
    return graph


def _arcs(text: Text, variant: str) -> Iterator[NumberedEdge]:
    vertex_labels, edge_labels = _LABELS[variant]
    tokens = ((number, word) for number, line in text.lines() for word in words_of(line))
    header_line, word = next(tokens)
    count = text.vertex_count(header_line, word)
    line = header_line  # of the latest token

    def take(vertex: int, meaning: str, *, opens: bool = False) -> int | None:
        nonlocal line
        if not (token := next(tokens, None)):
            return None
        if token[0] != line + opens:
            fault = "does not start the next line" if opens else "continues on another line"
            refuse_if_strict(text, token[0], f"vertex {vertex} {fault}")
        line = token[0]
        return text.natural(line, token[1], meaning)

    for vertex in range(count):
        if vertex_labels:
            take(vertex, "a label", opens=True)
        degree = take(vertex, f"the degree of vertex {vertex}", opens=not vertex_labels)
        if degree is None:
            raise text.error(header_line, f"announces {count} vertices, but the file has {vertex}")
        for seen in range(degree):
            other = take(vertex, "a vertex")
            if other is None or (edge_labels and take(vertex, "a label") is None):
                cause = f"ends after {seen} of the {degree} neighbors of vertex {vertex}"
                raise text.error(line, cause)
            if other >= count:
                hint = " (this format counts from 0)" if other == count else ""
                raise text.error(line, f"vertex {other} is outside 0..{count - 1}{hint}")
            yield line, vertex, other
    if further := next(tokens, None):
        cause = f"follows the {count} vertices that line {header_line} announces"
        raise text.error(further[0], f"{excerpt(further[1])} {cause}")
