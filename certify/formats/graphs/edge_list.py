"""Edge lists: two vertex names to a line and perhaps a weight, or a table under a header row."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from heapq import merge
from itertools import islice, takewhile

from certify.formats.errors import InputError
from certify.formats.graphs.edge_header import OTHER_FORMATS, end_columns, recurs, titles_ends
from certify.formats.graphs.roster import Roster
from certify.formats.named_graph import NamedGraph
from certify.formats.strictness import doubt
from certify.formats.table import COMMENTS, Row, Table, is_edge, is_number
from certify.formats.text import Text
from certify.formats.wording import counted, excerpt

_SNAP_COUNTS = re.compile(r"#\s*Nodes:\s*([0-9]{1,18})\s+Edges:\s*([0-9]{1,18})")
_ARROWS = {"-", "--", "->", "<-", "<->", "-->", "=>", ":"}
_QUOTE_IT = "if it is an edge, put its first name in double quotes"


def parse_edge_list(text: Text) -> NamedGraph:
    return _Reader(text).read()


class _Reader:
    def __init__(self, text: Text) -> None:
        self.text = text
        self.table = Table(text)
        self.graph = NamedGraph(text.source, [])
        self.first_line, self.first = row = next(iter(self.table), (0, []))
        self.columns = end_columns(self.table, row)  # of the ends, if there is a header
        self.row_count = 0
        self.reads_marked_rows = self.marks_are_data()

    def read(self) -> NamedGraph:
        text, graph = self.text, self.graph
        if self.columns:
            graph.note(
                self.first_line, f"took this for a header, and read the columns {self.chosen}"
            )
        elif len(self.first) == 3:
            if self.table.separator == " " and all(_ARROWS & {*row[1:2]} for _, row in self.table):
                line = text.line(self.first_line)
                raise text.unexpected(self.first_line, "two vertices without a sign between", line)
            graph.note(self.first_line, "ignored the third column as weights")

        roster = Roster(text)
        graph.add_edges(roster.edges(self.ends()))
        self.check_first_row()
        roster.finish(graph, self.ends())
        self.check_comments()
        self.check_snap_counts()
        arcs = filter(re.compile(r"[^<>]*\w>\w").match, graph.names if ">" in text.content else ())
        if arc := next(arcs, None):
            advice = "if it is a directed edge, write the file as --format glasgow takes it"
            graph.note(roster.line_of(arc), f"read {excerpt(arc)} as one name; {advice}")
        if not self.row_count:
            doubt(text, graph, None, "lists no edge, so the graph is empty")
        return graph

    @property
    def chosen(self) -> str:
        return " and ".join(excerpt(self.first[column]) for column in self.columns or ())

    def ends(self) -> Iterator[Row]:
        if not self.columns:
            return self.plain_ends()
        rows: Iterable[Row] = islice(self.table, 1, None)
        if self.reads_marked_rows:
            rows = merge(rows, self.full_marked_rows())
        return self.ends_under_header(rows, *self.columns)

    def ends_under_header(self, rows: Iterable[Row], one: int, other: int) -> Iterator[Row]:
        width = len(self.first)
        for self.row_count, (number, fields) in enumerate(rows, start=1):
            if len(fields) > width:
                cause = f"has {len(fields)} columns, but the header has {width}"
                raise self.text.error(number, cause)
            if len(fields) <= other or not (fields[one] and fields[other]):
                raise self.text.error(number, f"expected vertices in the columns {self.chosen}")
            yield number, [fields[one], fields[other]]

    def plain_ends(self) -> Iterator[Row]:
        text, width = self.text, len(self.first)
        for self.row_count, (number, fields) in enumerate(self.table, start=1):  # noqa: B020
            if not is_edge(fields):
                error = text.unexpected(
                    number, "two vertices and perhaps a weight", text.line(number)
                )
                raise text.error(number, f"{error.cause}; {OTHER_FORMATS}")
            if len(fields) != width:
                cause = f"has {len(fields)} columns, but line {self.first_line} has {width}"
                raise text.error(number, cause)
            yield number, fields[:2]

    def check_first_row(self) -> None:
        """What else a first row that was taken for an edge may be."""
        first, below = self.first, self.row_count - 1
        if self.columns or below < 1:
            return
        if len(first) == 2 and below > 2 and first[1] == str(below):
            meaning = "the counts"
        elif first == ["0", "1", "2"][: len(first)] and self.table.separator == ",":
            meaning = "pandas' column numbers"
        elif (
            len(first) == 2
            and not any(map(is_number, first))
            and (titles_ends(first) or not recurs(self.table, first))
        ):
            meaning = "the columns' titles"
        else:
            return
        remark = f"read as an edge; if it holds {meaning}, put # before it"
        doubt(self.text, self.graph, self.first_line, remark)

    def fields_of_comment(self, number: int, line: str) -> list[str]:
        try:
            return self.table.fields_of(number, line)
        except InputError:
            return []

    def full_marked_rows(self) -> Iterator[Row]:
        """Lines under the header that start like a hashtag, and reach the header's last column."""
        for number, line in self.text.comments():
            if number > self.first_line and line[1:2].isalnum():
                fields = self.fields_of_comment(number, line)
                padding = len(line) - len(line.rstrip(self.table.separator))  # empty last cells
                if 2 <= len(fields) <= len(self.first) <= len(fields) + padding:
                    yield number, fields

    def marks_are_data(self) -> bool:
        """Programs write tables without comments, but people put # before a row to strike it."""
        if not self.columns or len(self.first) < 3:
            return False
        if self.table.separator == " " and "\t" not in self.text.line(self.first_line):
            return False
        unmarked = {fields[0][1:] for _, fields in self.full_marked_rows()}
        if not unmarked or any(map(is_number, unmarked)):
            return False
        places = {0, *self.columns}
        names = (name for _, row in self.table for at, name in enumerate(row) if at in places)
        return unmarked.isdisjoint(names)

    def check_comments(self) -> None:
        """An edge whose first name starts with # or % passes for a comment."""
        # Once no name here starts with another, only the last one before a line can start it.
        marked: list[str] = []
        for name in sorted(name for name in self.graph.names if name.startswith(COMMENTS)):
            if not (marked and name.startswith(marked[-1])):
                marked.append(name)
        read = (number for number, _ in (self.full_marked_rows() if self.reads_marked_rows else ()))
        if next_read := next(read, None):
            self.graph.note(next_read, "read this and any such row as an edge, not as a comment")
        first = count = 0
        for number, line in self.text.comments():
            if number == next_read:
                next_read = next(read, None)
            elif marked and line.startswith(marked[bisect_right(marked, line) - 1]):
                cause = f"starts like a comment, but also like a vertex; {_QUOTE_IT}"
                raise self.text.error(number, cause)
            elif self.may_be_row(number, line):
                first, count = first or number, count + 1
        if count:
            others = f", like {counted(count - 1, 'later line')}" if count > 1 else ""
            doubt(self.text, self.graph, first, f"read as a comment{others}; {_QUOTE_IT}")

    def may_be_row(self, number: int, line: str) -> bool:
        if line.lstrip("#%")[:1].strip():
            if is_edge(re.split(r"[\s,;]+", line, maxsplit=3)):
                return True
        elif not line.endswith("}") and (number < self.first_line or self.table.separator == " "):
            return False  # a mark and a blank open most comments
        fields = self.fields_of_comment(number, line)
        if self.columns and number > self.first_line:
            return self.columns[1] < len(fields) <= len(self.first)
        return is_edge(fields)

    def check_snap_counts(self) -> None:
        """They are only a comment, and may count isolated vertices, but they show a lost end."""
        text, graph = self.text, self.graph
        for number, line in takewhile(lambda each: each[1].startswith(COMMENTS), text.lines()):
            if counts := _SNAP_COUNTS.fullmatch(line):
                nodes, edges = map(int, counts.groups())
                if nodes != len(graph.names) or edges not in (self.row_count, len(graph.edges)):
                    actual = f"{len(graph.names)} and {self.row_count}"
                    remark = f"announces {nodes} nodes and {edges} edges, but has {actual}"
                    doubt(text, graph, number, remark)
                return
