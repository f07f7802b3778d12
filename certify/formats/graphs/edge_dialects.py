"""Formats that look like an edge list and mean another graph: LGL, KONECT, and Glasgow's CSV."""

import re
from collections.abc import Iterator
from itertools import islice, takewhile

from certify.formats.errors import InputError
from certify.formats.graphs.declarations import DIRECTED
from certify.formats.graphs.edge_header import titles_ends
from certify.formats.graphs.roster import Roster
from certify.formats.named_graph import NamedGraph
from certify.formats.strictness import doubt
from certify.formats.table import Row, Table, is_number
from certify.formats.text import Text

_GLASGOW_ROW = re.compile(r"([^,>]+)([,>])([^,>]*)(?:,(.*))?")


def parse_lgl(text: Text) -> NamedGraph:
    """A line `# name` for a vertex, then a line for each neighbor, perhaps with a weight."""
    graph, roster = NamedGraph(text.source, []), Roster(text)
    graph.add_edges(roster.edges((line, names) for line, names, _ in _lgl_rows(text)))
    roster.finish(graph, ((line, names) for line, names, _ in _lgl_rows(text)))
    if weighted := next((line for line, _, weight in _lgl_rows(text) if weight), None):
        graph.note(weighted, "ignored the weights")
    return graph


def _lgl_rows(text: Text) -> Iterator[tuple[int, list[str], str]]:
    head = None
    for number, line in text.lines():
        name, *rest = line.split(maxsplit=2)
        if name == "#" and len(rest) == 1:
            head = rest[0]
            yield number, [head], ""
        elif head and name != "#" and len(rest) < 2 and all(map(is_number, rest)):
            yield number, [head, name], "".join(rest)
        else:
            wanted = "a neighbor and perhaps a weight" if head else "LGL's '# VERTEX'"
            raise text.unexpected(number, wanted, line)


def lgl_evidence(text: Text) -> int:
    """0 if it is hardly LGL, 2 if it surely is, and else 1. A comment may be one word, too."""
    if not re.match(r"\s*#[ \t]+\S+[ \t]*\n", text.content):
        return 0
    _, first = next(text.lines(("#",)), (1, ""))
    # Words above numbered edges are their title.
    if len(ends := first.split(maxsplit=2)) == 2 and is_number(ends[0]):
        title = list(takewhile(lambda each: each[1].startswith("#"), islice(text.lines(), 100)))
        is_all = not any(islice(text.comments(), len(title), None))
        if is_all and not any(is_number(line[1:].strip()) for _, line in title):
            return 0
    heads: set[str] = set()
    neighbors: set[str] = set()
    weighted = set()
    try:
        for _, (head, *rest), weight in _lgl_rows(text):
            if not rest:
                heads.add(head)
                continue
            weighted.add(bool(weight))
            if len(weighted) > 1 or rest[0] == head or re.search("[,;]", rest[0]):
                return 0
            neighbors.add(rest[0])
    except InputError:
        return 0
    return 1 if heads.isdisjoint(neighbors) else 2


def parse_konect(text: Text) -> NamedGraph:
    """Under `% bip`, each column counts its own side from 1. A weight and a time may follow."""
    lines = text.lines()
    number, line = next(lines, (1, ""))
    if not (banner := re.match(r"%\s*(bip|sym|asym)\b", line)):
        raise text.unexpected(number, "KONECT's '% sym', '% asym' or '% bip'", line)
    left, right = ("L", "R") if banner[1] == "bip" else ("", "")
    table, roster, graph = Table(text), Roster(text), NamedGraph(text.source, [])
    count = widest = 0

    def rows() -> Iterator[Row]:
        nonlocal count, widest
        for count, (at, fields) in enumerate(table, start=1):  # noqa: B007
            if not (2 <= len(fields) <= 4 and all(fields) and all(map(is_number, fields[2:]))):
                wanted = "two vertices, and perhaps a weight and a time"
                raise text.unexpected(at, wanted, text.line(at))
            widest = max(widest, len(fields))
            yield at, [left + fields[0], right + fields[1]]

    if left:
        graph.note(
            number, "each side counts from 1, so the vertices are L1, L2, ... and R1, R2, ..."
        )
    if is_directed := banner[1] == "asym":
        graph.note(number, DIRECTED)
    (graph.add_arcs if is_directed else graph.add_edges)(roster.edges(rows()))
    roster.finish(graph, rows(), directed=is_directed)
    if widest > 2:
        graph.note(number, "ignored the weights and times")
    number, line = next(lines, (1, ""))
    if counts := re.fullmatch(r"%\s*([0-9]{1,18})\s+([0-9]{1,18})\s+([0-9]{1,18})", line):
        edges, one_side, other_side = map(int, counts.groups())
        vertices = one_side + other_side if left else one_side
        if (edges, vertices) != (count, len(graph.names)):
            actual = f"{len(graph.names)} and {count}"
            doubt(
                text,
                graph,
                number,
                f"announces {vertices} vertices and {edges} edges, but has {actual}",
            )
    return graph


def parse_glasgow(text: Text) -> NamedGraph:
    """Lines `a,b` or `a>b` for edges and `a,` for vertices, each perhaps with `,label`."""
    graph, roster = NamedGraph(text.source, []), Roster(text)
    ignored: dict[str, int] = {}  # with the first line of each

    def rows() -> Iterator[Row]:
        for number, line in text.lines():
            if not (row := _GLASGOW_ROW.fullmatch(line)):
                raise text.unexpected(number, "'a,b', 'a>b' or 'a,', and perhaps ',label'", line)
            one, mark, other, label = map(str.strip, row.groups(""))
            if mark == ">":
                ignored.setdefault("directions", number)
            if label:
                ignored.setdefault("edge labels" if other else "vertex labels", number)
            yield number, [one, other] if other else [one]

    is_directed = ">" in text.content
    (graph.add_arcs if is_directed else graph.add_edges)(roster.edges(rows()))
    roster.finish(graph, rows(), directed=is_directed)
    for what, number in ignored.items():
        graph.note(number, f"read as the Glasgow solver's CSV, and ignored the {what}")
    return graph


def glasgow_evidence(text: Text) -> int:
    """0 if it is hardly that CSV, 2 if every edge has a direction, and else 1."""
    names: set[str] = set()
    labels: set[str] = set()
    marks = set()
    first: list[str] = []
    recurs = False
    for _, line in text.lines():
        if not (row := _GLASGOW_ROW.fullmatch(line)) or re.search(r'[";\t]|^sep=', line):
            return 0
        one, mark, other, label = map(str.strip, row.groups(""))
        if mark == ">" and (one.endswith(("-", "=")) or len(f"{one} {other}".split()) != 2):
            return 0
        recurs = recurs or one in first or other in first
        first = first or [one, other or one]
        names.update((one, other))
        if label and not is_number(label):
            labels.add(label)
        if other:
            marks.add(mark)
    if ">" in marks:
        return 2 if marks == {">"} else 1
    # Three words to a line may as well be a header and its table, or lists of neighbors.
    is_table = titles_ends(first) or not recurs or any("," in label for label in labels)
    return int(bool(labels) and labels.isdisjoint(names) and not is_table)
