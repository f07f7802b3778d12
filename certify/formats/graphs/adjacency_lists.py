"""Each vertex with its neighbors: after a colon, or in networkx's two layouts."""

import re
from collections.abc import Iterator
from itertools import islice
from sys import intern

from certify.formats.errors import InputError
from certify.formats.graphs.listg import without_title
from certify.formats.graphs.roster import Roster
from certify.formats.named_graph import NamedGraph
from certify.formats.strictness import doubt
from certify.formats.table import Row, Table, words_of
from certify.formats.text import COMMENTS, Text
from certify.formats.wording import counted, excerpt

_NETWORKX_HEADER = re.compile(r"\s*#.*\n# GMT .*\n")


def parse_adjacency_list(text: Text) -> NamedGraph:
    """Lines `v: a b c`, as nauty, House of Graphs and the Edge Addition Planarity Suite write."""
    text, order = without_title(text)
    first_line, first = next(text.lines(COMMENTS), (1, ""))
    if header := re.fullmatch(r"(N\s*=\s*)?(\d+)", first):
        order = text.vertex_count(first_line, header[2])
    is_suite = bool(header and header[1])

    def rows() -> Iterator[Row]:
        lists = _colon_rows(text, islice(text.lines(COMMENTS), bool(header), None))
        return _without_end_marks(text, lists) if is_suite else lists

    graph, roster = NamedGraph(text.source, []), _heads(text, rows())
    if order not in (None, len(roster.index)):
        cause = f"announces {order} vertices, but the file has {len(roster.index)}"
        raise text.error(first_line, cause)
    graph.note_one_way(graph.add_arcs(roster.edges(_among_heads(roster, rows()))))
    return _finished(graph, roster, rows())


def _colon_rows(text: Text, lines: Iterator[tuple[int, str]]) -> Iterator[Row]:
    """If the first list ends with a semicolon, as nauty's do, each may take several lines."""
    has_semicolons = None
    for number, line in lines:
        head, colon, listed = line.partition(":")
        if not colon or len(head.split()) != 1:
            raise text.unexpected(number, "'VERTEX: NEIGHBORS'", line)
        if has_semicolons is None:
            later = (each for at, each in text.lines(COMMENTS) if at > number)
            last = (
                line if line.endswith(";") else next((x for x in later if ":" in x or ";" in x), "")
            )
            has_semicolons = last is line or (last != "" and ":" not in last)
        names = [head.strip(), *words_of(listed.removesuffix(";").replace(",", " "))]
        while has_semicolons and not listed.endswith(";"):
            _, listed = next(lines, (number, ":"))
            if ":" in listed:
                raise text.error(number, f"the list of {excerpt(names[0])} does not end with ';'")
            names += map(intern, words_of(listed.removesuffix(";")))
        yield number, names


def _without_end_marks(text: Text, rows: Iterator[Row]) -> Iterator[Row]:
    """The suite ends each list with the number before its first vertex."""
    mark = None
    for number, names in rows:
        mark = mark or ("-1" if names[0] == "0" else "0")
        if len(names) < 2 or names.pop() != mark:
            raise text.error(number, f"under 'N=', each list must end with {mark}")
        yield number, names


def has_networkx_header(text: Text) -> bool:
    return _NETWORKX_HEADER.match(text.content) is not None


def resembles_adjlist(text: Text) -> bool:
    """Without the header: each vertex opens one line, and some line is more than an edge."""
    try:
        table = Table(text)
        widest = 0
        for _, names in _among_heads(_heads(text, iter(table)), iter(table)):
            if len(set(names)) < len(names):
                return False
            widest = max(widest, len(names))
    except InputError:
        return False
    return widest > 2


def parse_adjlist(text: Text) -> NamedGraph:
    """A vertex and its neighbors on each line. An edge needs to be listed at one end only."""
    if found := re.search(r"\}$", text.content, re.MULTILINE):
        line = text.content.count("\n", 0, found.start()) + 1
        raise text.error(line, "has attributes, as the formats edges and multiline-adjlist do")
    table, graph = Table(text), NamedGraph(text.source, [])
    if has_networkx_header(text):  # it quotes nothing, so this shows a name that fell apart
        roster = _heads(text, iter(table))
        graph.add_arcs(roster.edges(_among_heads(roster, iter(table))))
    else:
        roster = Roster(text)
        graph.add_arcs(roster.edges(table))
    if not graph.edges and any("|" in name for name in roster.index):
        raise text.error(1, "'|' is no separator; use blanks, tabs, commas or semicolons")
    return _finished(graph, roster, iter(table))


def parse_multiline_adjlist(text: Text) -> NamedGraph:
    """A vertex and its degree, then a line for each neighbor, with the edge's attributes."""
    graph, roster = NamedGraph(text.source, []), Roster(text)
    for number, names in _multiline_rows(text):
        if len(names) == 1:
            roster.vertex(number, names[0])
    graph.add_arcs(roster.edges(_multiline_rows(text)))
    return _finished(graph, roster, _multiline_rows(text))


def _multiline_rows(text: Text) -> Iterator[Row]:
    lines, needs_attributes = text.lines(COMMENTS), has_networkx_header(text)
    for number, line in lines:
        if not (head := re.fullmatch(r"(.+)[\s,;]([0-9]{1,18})", line)):
            raise text.unexpected(number, "a vertex and its degree", line)
        name, degree = head[1].strip(), int(head[2])
        yield number, [name]
        for _ in range(degree):
            at, neighbor = next(lines, (number, ""))
            start = re.search(r"[\s,;]\{", neighbor) if neighbor.endswith("}") else None
            if not start and (needs_attributes or len(neighbor.split(maxsplit=1)) != 1):
                wanted = f"one of the {counted(degree, 'neighbor')} of {excerpt(name)}"
                raise text.unexpected(at, wanted, neighbor)
            yield at, [name, neighbor[: start.start()].strip() if start else neighbor]


def _heads(text: Text, rows: Iterator[Row]) -> Roster:
    roster = Roster(text)
    for number, names in rows:
        if names[0] in roster.index:
            cause = f"{excerpt(names[0])} has its list on line {roster.line_of(names[0])} already"
            raise text.error(number, cause)
        roster.vertex(number, names[0])
    return roster


def _among_heads(heads: Roster, rows: Iterator[Row]) -> Iterator[Row]:
    for number, names in rows:
        if stray := next((name for name in names if name not in heads.index), None):
            raise heads.text.error(number, f"the neighbor {excerpt(stray)} has no list of its own")
        yield number, names


def _finished(graph: NamedGraph, roster: Roster, rows: Iterator[Row]) -> NamedGraph:
    text = roster.text
    roster.finish(graph, rows, directed=True)
    header_end = next(text.lines())[0] + 2 if has_networkx_header(text) else 0
    for number, line in text.comments():
        if number > header_end and line.lstrip("#%")[:1].strip():
            doubt(text, graph, number, "read as a comment, though it may be a vertex's list")
            break
    if not graph.names:
        doubt(text, graph, None, "lists no vertex, so the graph is empty")
    return graph
