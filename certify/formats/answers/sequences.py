"""Answers with one word for each vertex: arrays of colors or parents, and elimination orders."""

import re
from itertools import islice
from typing import NamedTuple

from certify.formats.answers import name_rows
from certify.formats.answers.literals import parse_literals
from certify.formats.answers.proportion import require_proportion
from certify.formats.answers.vertex_lookup import VertexLookup
from certify.formats.named_graph import NamedGraph
from certify.formats.text import COMMENTS, Text
from certify.formats.wording import counted

# No colon, comma or the like, or a line that colors a vertex could pass for one word.
_WORD = re.compile(r"[-+]?[0-9]+(\.[0-9]*)?([eE][-+]?[0-9]+)?|[^\W\d]\w*|-")
_TITLE = re.compile(r"colou?rs?|parents?|order(ing)?")


class Words(NamedTuple):
    lines: list[int]
    words: list[str]
    notes: list[str]
    title: str  # in lower case; empty if there is none


def one_word_each(text: Text, graph: NamedGraph) -> Words | None:
    """A list, one line, or a word to a line, if it is as long as the graph has vertices."""
    require_proportion(text, graph.names, 2 * len(graph.edges))
    lookup, count = VertexLookup(graph.source, graph.names), len(graph.names)
    padding = "".join({",", ";"} - lookup.characters) + " \t"  # as a spreadsheet adds it
    opening = [line.rstrip(padding) for _, line in islice(text.lines((*COMMENTS, "c ")), 3)]
    if opening[2:] and not text.is_json and not any(_is_word(line, lookup) for line in opening):
        return None  # spares a long table a pass
    lines = name_rows.content_lines(text, lookup)
    if not (lines := lines if text.is_json else [(at, line.rstrip(padding)) for at, line in lines]):
        return None
    notes, title = [], ""
    # R calls a vector's column x, which may also be a color.
    first = "" if lookup.has(first := lines[0][1].strip('"')) else first.lower()
    if _TITLE.fullmatch(first) or (first == "x" and len(lines) == count + 1):
        notes, title = [name_rows.remark(text, lines[0][0], "took this for a header")], first
        last, lines = lines[-1][0], lines[1:]
    if lines and lines[0][1][0] in "[(" and not lookup.has(lines[0][1]):
        values = name_rows.if_readable(parse_literals, text) or []
        found = [(item.line, item.name) for item in values[0].items] if len(values) == 1 else []
    elif len(lines) == 1 and count > 1:
        found = [(lines[0][0], word) for word in re.split(r"\s*[,;]\s*|\s+", lines[0][1])]
    else:
        found = lines
    words = [name_rows.unquoted(word, lookup) for _, word in found]
    stray = next((at for at, word in enumerate(words) if not _is_word(word, lookup)), None)
    if stray is not None or not 0 < len(words) == count:
        if not title:
            return None
        if stray is not None:
            raise text.unexpected(found[stray][0], "one plain word or number", words[stray])
        cause = (
            f"has {counted(len(words), 'word')} below its title, but {graph.source} needs {count}"
        )
        raise text.error(last, f"{cause}, one for each vertex")
    notes += name_rows.dropped_rows(text, lookup, (number for number, _ in found))
    return Words([number for number, _ in found], words, notes, title)


def _is_word(cell: str, lookup: VertexLookup) -> bool:
    word = name_rows.unquoted(cell, lookup)
    return lookup.has(word) or bool(_WORD.fullmatch(word))


def is_order(found: Words, graph: NamedGraph) -> bool:
    vertices = set(map(VertexLookup(graph.source, graph.names).find, found.words))
    return None not in vertices and len(vertices) == len(graph.names)


def parse_order(text: Text, graph: NamedGraph) -> list[int]:
    """Each vertex once. The notes join the graph's."""
    found, lookup = _required(text, graph), VertexLookup(graph.source, graph.names)
    graph.notes += found.notes
    entries = [(number, word, None) for number, word in zip(found.lines, found.words, strict=True)]
    return list(name_rows.by_vertex(text, lookup, entries, "a place"))


def array_entries(text: Text, graph: NamedGraph) -> tuple[list[name_rows.Entry], list[str]]:
    """For each word its line, the vertex that it is about, and itself; then the notes."""
    found, names = _required(text, graph), graph.names
    line, notes = found.lines[0], found.notes
    if not VertexLookup(graph.source, names).is_numbered:
        notes.append(name_rows.remark(text, line, f"took the words {_in_order(names, graph)}"))
    elif names != (rising := sorted(names, key=int)):
        if int(rising[0]) > 1 or int(rising[-1]) - int(rising[0]) >= len(names):
            cause = f"could follow the vertices' numbers, or their order in {graph.source}"
            raise text.error(line, f"{cause}; put each vertex before its word")
        names = rising
        notes.append(name_rows.remark(text, line, f"took the words {_in_order(names, None)}"))
    return list(zip(found.lines, names, found.words, strict=True)), notes


def _in_order(names: list[str], graph: NamedGraph | None) -> str:
    first = ", ".join(name[:20] for name in names[:3]) + (", ..." if names[3:] else "")
    order = "of their numbers" if graph is None else "in which the graph first names them"
    return f"for the vertices in the order {order}: {first!r}"


def _required(text: Text, graph: NamedGraph) -> Words:
    if (found := one_word_each(text, graph)) is None:
        raise text.error(1, f"expected {counted(len(graph.names), 'word')}, one for each vertex")
    return found
