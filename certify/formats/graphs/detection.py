"""Telling a graph file's format from its content and name."""

import re
from itertools import islice

from certify.formats.text import COMMENTS, Binary, Text

PLANAR_CODE_OPENING = b">>planar_code"
PLANAR_CODE_SUFFIXES = (".pc", ".plc", ".planar_code", ".planarcode")
EDGE_LIST_SUFFIXES = (".edges", ".edgelist", ".el", ".ncol")
TABLE_SUFFIXES = (".csv", ".tsv")

_DECISIVE_SUFFIXES = {".mtx": "mtx", ".metis": "metis", ".lad": "lad", ".lgl": "lgl"}
_OPENINGS = {
    "mtx": r"(?i)%%MatrixMarket",
    "dimacs": r"p\s+(edges?|col)\s+\d+\s+\d",
    "gr": r"p\s+[a-z]+(\s+\d+){2,}$",  # each year of PACE has its own word
    "sparse6": r">>sparse6<<|:[?-~]+$",
    "konect": r"%\s*(bip|a?sym)(\s+(\w*(weighted|signed)|\w*positive|dynamic))?$",
    "pajek": r"(?i)\*vertices\s+\d|\*network\b",
    "leda": r"LEDA\.GRAPH$",
    "adjacency-list": r"N\s*=\s*\d+$",
    "node-link": r'\{\s*("|$)|\{\s*\}$|\[\s*($|\{\s*"|\[\s*("[^"]*"|\d+)\s*,)',
    "gml": r"graph\s*\[$",
}
# These may follow comments, or take several lines.
_BEGINNINGS = {
    "gexf": r"(?s)(\s|<\?.*?\?>|<!--.*?-->)*+<(\w+:)?gexf[\s>]",
    "graphml": r"(?s)(\s|<!--.*?-->|#[^\n]*)*+<(\?xml|(\w+:)?graphml|!DOCTYPE\s+graphml)",
    "gml": (
        r'(\s+|#.*|(?!graph\b)[A-Za-z]\w*\s+("[^"]*"|[\d.]+)){0,1000}+'
        r"graph\s*\[(\s+[A-Za-z#\]]|\s*$|\w+\s*\[)"
    ),
    # networkx writes an edge at a vertex called graph as "graph b {}".
    "dot": (
        r"(?i)(\s|#.*|//.*|/\*(?s:.*?)\*/)*+(?!graph \S+ \{('|\}\s*\S))"
        r'(strict\s+)?(di)?graph\b\s*+("(?:[^"\\]|\\.)*+"|[\w.-]*+)\s*\{'
    ),
}


def may_be_planar_code(binary: Binary) -> bool:
    """Whether it is worth loading that reader to ask it."""
    marked = binary.data.startswith(PLANAR_CODE_OPENING) or binary.suffix in PLANAR_CODE_SUFFIXES
    return marked or binary.data.endswith(b"\0")


def may_be_plantri(text: Text) -> bool:
    _, first = next(text.lines(), (1, ""))
    is_table = text.suffix in EDGE_LIST_SUFFIXES + TABLE_SUFFIXES
    return not is_table and re.fullmatch(r"\d+\s+[a-~]*,[a-~,]*", first) is not None


def detect(text: Text) -> str:
    """The format that the file shows itself to have, or else "edges"."""
    _, very_first = next(text.lines(), (1, ""))
    number, first = next(text.lines(comments=("c", *COMMENTS)), (1, ""))
    if first.split(maxsplit=2)[:-1] in (["p", "tw"], ["p", "tdp"]):
        return "gr"
    if not very_first[:1].isdigit() and (format := _by_keyword(text, very_first, first, number)):
        return format
    if text.suffix in _DECISIVE_SUFFIXES:
        return _DECISIVE_SUFFIXES[text.suffix]
    # Without its header, DIMACS would pass for weighted edges at a vertex "e".
    if text.suffix in (".col", ".clq") and re.match(r"p\s+(edges?|col)\s|e\s+\d+\s+\d", first):
        return "dimacs"
    return _detect_without_header(text, very_first)


def _by_keyword(text: Text, very_first: str, first: str, number: int) -> str | None:
    """`first` is the first line that is no comment, and has this number."""
    from certify.formats.graphs.unread import MISLEADING, refusal

    def opens_with(pattern: str) -> bool:
        return any(re.match(pattern, line) for line in (very_first, first))

    for name, opening in MISLEADING.items():
        if opens_with(opening):
            raise refusal(name, text.source, number)
    for format, opening in _OPENINGS.items():
        if opens_with(opening):
            return format
    for format, beginning in _BEGINNINGS.items():
        if re.match(beginning, text.content):
            return format
    if very_first.startswith("Graph "):
        from certify.formats.graphs.listg import TITLE, format_under_title

        if TITLE.fullmatch(very_first):
            return format_under_title(text)
    return None


def _detect_without_header(text: Text, very_first: str) -> str:
    from certify.formats.embedded.obj import resembles_obj
    from certify.formats.embedded.off import has_off_keyword, resembles_off
    from certify.formats.embedded.triangles import resembles_triangles

    # Asking these readers would split a long list of neighbors into millions of words.
    may_be_mesh = all(len(line) < 2**12 for _, line in islice(text.lines(COMMENTS), 3))
    may_be_mesh = may_be_mesh or text.suffix in (".off", ".obj")
    if may_be_mesh and has_off_keyword(text):
        return "off"
    if text.suffix == ".gr":
        return "gr"
    if not very_first:
        raise text.error(1, "is empty (the graph without vertices is 'p tw 0 0')")
    if text.suffix in EDGE_LIST_SUFFIXES + TABLE_SUFFIXES:
        return "edges"
    if text.suffix in (".g6", ".graph6") or very_first.startswith(">>graph6<<"):
        return "graph6"
    if may_be_mesh and resembles_off(text):
        return "off"
    if may_be_mesh and resembles_obj(text):
        return "obj"
    if may_be_mesh and resembles_triangles(text):
        return "triangles"
    return "graph6" if re.fullmatch(r"[?-~][^\s,;]*", very_first) else "edges"
