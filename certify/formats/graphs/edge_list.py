"""Edge lists: two vertex names to a line and perhaps a weight, or a table under a header row."""

import re
import unicodedata
from bisect import bisect_right
from itertools import takewhile

from certify.formats.graphs.edge_header import end_columns, titles_ends
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import current_policy
from certify.formats.strictness import refuse_if_strict, refuse_repeats
from certify.formats.table import COMMENTS, Row, is_edge, is_number, read_rows
from certify.formats.text import Text
from certify.formats.wording import excerpt

_SNAP_COUNTS = re.compile(r"#\s*Nodes:\s*([0-9]{1,18})\s+Edges:\s*([0-9]{1,18})")
_INTEGER = re.compile(r"\+?(\d+)(\.0+)?")
_MANY_MARKS = re.compile(r"[^\w\0-\x7f]{31}")  # normalizing a run of accents takes quadratic time


def parse_edge_list(text: Text) -> NamedGraph:
    graph = NamedGraph(text.source, [])
    rows = read_rows(text)
    if rows and (columns := end_columns(text, rows)):
        rows = _under_header(text, rows, columns, graph)
    elif rows:
        _check_plain_rows(text, rows, graph)
    first_line: dict[str, int] = {}
    for number, fields in rows:
        first_line.setdefault(fields[0], number)
        first_line.setdefault(fields[1], number)
    _check_spelling(text, first_line, graph)

    graph.names = list(first_line)
    if len(first_line) > (most := current_policy().most_vertices()):
        text.vertex_count(first_line[graph.names[most]], str(len(first_line)))
    index = {name: vertex for vertex, name in enumerate(first_line)}
    graph.add_edges((number, index[ends[0]], index[ends[1]]) for number, ends in rows)
    refuse_repeats(text, ((number, index[ends[0]], index[ends[1]]) for number, ends in rows))
    _check_comments(text, graph)
    _check_snap_counts(text, len(rows), graph)
    if not rows:
        _doubt(text, graph, None, "lists no edge, so the graph is empty")
    return graph


def _doubt(text: Text, graph: NamedGraph, line: int | None, remark: str) -> None:
    refuse_if_strict(text, line or 1, remark)
    graph.note(line, remark)


def _under_header(
    text: Text, rows: list[Row], columns: tuple[int, int], graph: NamedGraph
) -> list[Row]:
    header_line, titles = rows[0]
    one, other = columns
    chosen = f"{excerpt(titles[one])} and {excerpt(titles[other])}"
    graph.note(header_line, f"took this for a header, and read the columns {chosen}")
    for number, fields in rows[1:]:
        if len(fields) > len(titles):
            raise text.error(number, f"has {len(fields)} columns, but the header has {len(titles)}")
        if len(fields) <= other or not (fields[one] and fields[other]):
            raise text.error(number, f"expected vertices in the columns {chosen}")
    return [(number, [fields[one], fields[other]]) for number, fields in rows[1:]]


def _check_plain_rows(text: Text, rows: list[Row], graph: NamedGraph) -> None:
    first_line, first = rows[0]
    for number, fields in rows:
        if not is_edge(fields):
            raise text.unexpected(number, "two vertices and perhaps a weight", text.line(number))
        if len(fields) != len(first):
            cause = f"has {len(fields)} columns, but line {first_line} has {len(first)}"
            raise text.error(number, cause)
    if len(first) == 3:
        graph.note(first_line, "ignored the third column as weights")
    if meaning := _other_meaning(text, rows):
        _doubt(text, graph, first_line, f"read as an edge; if it holds {meaning}, put # before it")


def _other_meaning(text: Text, rows: list[Row]) -> str | None:
    """What else a first row that was taken for an edge may be."""
    number, first = rows[0]
    if len(first) == 2 and len(rows) > 3 and first[1] == str(len(rows) - 1):
        return "the counts"
    if len(rows) > 1 and first == ["0", "1", "2"][: len(first)] and "," in text.line(number):
        return "pandas' column numbers"
    if len(first) == 2 and len(rows) > 1 and not any(map(is_number, first)):
        stands_alone = set(first).isdisjoint(name for _, fields in rows[1:] for name in fields)
        return "the columns' titles" if stands_alone or titles_ends(first) else None
    return None


def _check_comments(text: Text, graph: NamedGraph) -> None:
    """An edge whose first name starts with # or % passes for a comment."""
    # Once no name here starts with another, only the last one before a line can start it.
    marked: list[str] = []
    for name in sorted(name for name in graph.names if name.startswith(COMMENTS)):
        if not (marked and name.startswith(marked[-1])):
            marked.append(name)
    noted = False
    for number, line in text.lines():
        if not line.startswith(COMMENTS):
            continue
        words = re.split(r"[\s,;]+", line)
        advice = "if it is an edge, put its first name in double quotes"
        if marked and line.startswith(marked[bisect_right(marked, line) - 1]):
            raise text.error(number, f"starts like a comment, but also like a vertex; {advice}")
        if not noted and words[0].strip("#%") and is_edge(words):
            _doubt(text, graph, number, f"read as a comment; {advice}")
            noted = True


def _check_snap_counts(text: Text, row_count: int, graph: NamedGraph) -> None:
    """They are only a comment, and may count isolated vertices, but they show a lost end."""
    for number, line in takewhile(lambda each: each[1].startswith(COMMENTS), text.lines()):
        if counts := _SNAP_COUNTS.fullmatch(line):
            nodes, edges = map(int, counts.groups())
            if nodes != len(graph.names) or edges not in (row_count, len(graph.edges)):
                actual = f"{len(graph.names)} and {row_count}"
                remark = f"announces {nodes} nodes and {edges} edges, but has {actual}"
                _doubt(text, graph, number, remark)


def _check_spelling(text: Text, first_line: dict[str, int], graph: NamedGraph) -> None:
    """Names are compared as text, so one vertex spelled in two ways would count as two."""
    for name, number in first_line.items():
        if name.isascii() or _MANY_MARKS.search(name):
            continue
        if (composed := unicodedata.normalize("NFC", name)) != name and composed in first_line:
            cause = f"{excerpt(name)} is also spelled with other code points; normalize to NFC"
            raise text.error(number, cause)
    if all(is_number(name.split()[0]) for name in first_line):
        _check_numbering(text, first_line, graph)


def _check_numbering(text: Text, first_line: dict[str, int], graph: NamedGraph) -> None:
    spaced = [name for name in first_line if not is_number(name)]
    if 0 < len(spaced) < len(first_line):
        raise text.unexpected(first_line[spaced[0]], "the number of a vertex", spaced[0])

    spelling: dict[str, str] = {}
    for name, number in first_line.items():
        match = _INTEGER.fullmatch(name)
        if match and (earlier := spelling.setdefault(match[1].lstrip("0"), name)) != name:
            both = f"{excerpt(earlier)} and {excerpt(name)}"
            if "." in earlier + name:
                raise text.error(number, f"{both} could be one vertex or two; spell them alike")
            _doubt(text, graph, number, f"{both} are two vertices")  # as bit strings are
            return
