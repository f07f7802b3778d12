"""The output of lhp: the number of tripods, then a line for each of their three legs."""

import re
from typing import NamedTuple

from certify.formats.answers.name_rows import find_vertices
from certify.formats.answers.proportion import require_proportion
from certify.formats.answers.vertex_lookup import VertexLookup
from certify.formats.answers.vertex_rows import VertexRows
from certify.formats.embedded.triangles import announced_count, number_rows, require_rows
from certify.formats.named_graph import NamedGraph
from certify.formats.strictness import require_plain_lines
from certify.formats.table import COMMENTS
from certify.formats.text import Text

_NO_FOOT = "-1"
_PLAIN = re.compile(r"([0-9]+\s+)*([0-9]+|-1)")


class Tripods(NamedTuple):
    """The file's content, as indices into the graph's `names`. Tripod t has legs 3t to 3t + 2."""

    source: str
    legs: list[list[int]]  # from the lower end up, without the foot
    feet: list[int | None]
    header_line: int
    lines: list[int]


def resembles_tripods(text: Text) -> bool:
    """A count, and somewhere a leg of the root. CONCUSS has a colon before a color -1."""
    if _NO_FOOT not in text.content:
        return False
    rows = (cells for _, cells in number_rows(text.lines(COMMENTS)))
    if len(first := next(rows, [])) != 1 or not first[0].isdigit():
        return False
    return any(cells[1:] and cells[-1] == _NO_FOOT and cells[-2].isdigit() for cells in rows)


def parse_tripods(text: Text, graph: NamedGraph) -> Tripods:
    require_proportion(text, graph.names)
    require_plain_lines(text, _PLAIN, "numbers with blanks between them")
    body = number_rows(text.lines(COMMENTS))
    header_line, count = announced_count(text, body, "tripod")
    rows = list(body)
    require_rows(text, header_line, count, len(rows), "tripod", 3)
    lookup = VertexLookup(graph.source, graph.names)
    if lookup.has(_NO_FOOT):
        cause = f"-1 could be the lack of a foot or a vertex of {graph.source}; renumber the graph"
        raise text.error(header_line, cause)
    footless = {number for number, cells in rows if cells[-1] == _NO_FOOT}
    named = ((number, cells[:-1] if number in footless else cells) for number, cells in rows)
    closed = find_vertices(text, named, lookup)
    return Tripods(
        source=text.source,
        legs=[leg if number in footless else leg[:-1] for number, leg in closed],
        feet=[None if number in footless else leg[-1] for number, leg in closed],
        header_line=header_line,
        lines=[number for number, _ in closed],
    )


def tripod_legs(text: Text, graph: NamedGraph) -> VertexRows:
    """The legs that are not empty, without their feet."""
    tripods = parse_tripods(text, graph)
    lines = [line for line, leg in zip(tripods.lines, tripods.legs, strict=True) if leg]
    return VertexRows(text.source, [leg for leg in tripods.legs if leg], lines, [])
