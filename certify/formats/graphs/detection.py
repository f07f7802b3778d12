"""Telling a graph file's format from its content and name."""

import re

from certify.formats.text import COMMENTS, Binary, Text

PLANAR_CODE_OPENING = b">>planar_code"
PLANAR_CODE_SUFFIXES = (".pc", ".plc", ".planar_code", ".planarcode")

_EDGE_LIST_SUFFIXES = (".edges", ".edgelist", ".el", ".csv", ".tsv")
_DECISIVE_SUFFIXES = {".mtx": "mtx", ".metis": "metis", ".lad": "lad"}
# These say only whose error to report: an edge list under such a name is an edge list.
_WEAK_SUFFIXES = {
    ".col": "dimacs",
    ".clq": "dimacs",
    ".graph": "metis",
    ".s6": "sparse6",
    ".sparse6": "sparse6",
    ".graphml": "graphml",
    ".gml": "gml",
}
_OPENINGS = {
    "mtx": r"(?i)%%MatrixMarket",
    "dimacs": r"p\s+(edges?|col)\s+\d+\s+\d",
    "sparse6": r">>sparse6<<|:[?-~]+$",
    "graphml": r"<\?xml|<graphml|<!DOCTYPE\s+graphml",
}
_GML = r'(\s+|#.*|(Creator|Version)\s+("[^"]*"|[\d.]+))*+graph\s*\[(\s+[A-Za-z#\]]|\s*$|\w+\s*\[)'
# Some of these would pass for edge lists and give a wrong graph.
_NO_GRAPH_FORMATS = {
    "a DIMACS shortest-path or flow problem": r"p\s+(sp|max|min)\s+\d+\s+\d+$",
    "digraph6": r">>digraph6<<|&[?-~]+$",
    "a PLY mesh": r"ply$",
    "a tree decomposition": r"s\s+td\s+\d+\s+\d+\s+\d+$",
    "JSON": r'\{\s*("|$)',
}


def may_be_planar_code(binary: Binary) -> bool:
    """Whether it is worth loading that reader to ask it."""
    marked = binary.data.startswith(PLANAR_CODE_OPENING) or binary.suffix in PLANAR_CODE_SUFFIXES
    return marked or binary.data.endswith(b"\0")


def detect(text: Text) -> str:
    """The format that the file shows itself to have, or else "edges"."""
    _, very_first = next(text.lines(), (1, ""))
    number, first = next(text.lines(comments=("c", *COMMENTS)), (1, ""))

    def opens_with(pattern: str) -> bool:
        return any(re.match(pattern, line) for line in (very_first, first))

    if first.split(maxsplit=2)[:-1] in (["p", "tw"], ["p", "tdp"]):
        return "gr"
    for name, opening in _NO_GRAPH_FORMATS.items():
        if opens_with(opening):
            raise text.error(number, f"looks like {name}, which is none of the graph formats")
    if format := next((name for name, opening in _OPENINGS.items() if opens_with(opening)), None):
        return format
    if re.match(_GML, text.content) or opens_with(r"graph\s*\[$"):
        return "gml"
    if text.suffix in _DECISIVE_SUFFIXES:
        return _DECISIVE_SUFFIXES[text.suffix]
    # Without its header, DIMACS would pass for weighted edges at a vertex "e".
    if text.suffix in (".col", ".clq") and re.match(r"p\s+(edges?|col)\s|e\s+\d+\s+\d", first):
        return "dimacs"
    return _detect_without_header(text, very_first)


def _detect_without_header(text: Text, very_first: str) -> str:
    from certify.formats.embedded.obj import resembles_obj
    from certify.formats.embedded.off import has_off_keyword, resembles_off
    from certify.formats.embedded.triangles import resembles_triangles

    if has_off_keyword(text):
        return "off"
    if text.suffix == ".gr":
        return "gr"
    if not very_first:
        raise text.error(1, "is empty (the graph without vertices is 'p tw 0 0')")
    if text.suffix in _EDGE_LIST_SUFFIXES:
        return "edges"
    if text.suffix in (".g6", ".graph6") or very_first.startswith(">>graph6<<"):
        return "graph6"
    if resembles_off(text):
        return "off"
    if resembles_obj(text):
        return "obj"
    if resembles_triangles(text):
        return "triangles"
    return "graph6" if re.fullmatch(r"[?-~][^\s,;]*", very_first) else "edges"


def rival_of_edge_list(text: Text) -> tuple[str, bool] | None:
    """What else an apparent edge list may be, and whether that is likelier if neither reads."""
    from certify.formats.graphs.lad import resembles_lad

    if text.suffix in _EDGE_LIST_SUFFIXES:
        return None
    _, very_first = next(text.lines(), (1, ""))
    _, first = next(text.lines(comments=("%",)), (1, ""))
    if re.match(r"(?i)%MatrixMarket", very_first):
        return "mtx", True
    if re.fullmatch(r"\d+\s+[a-~]*,[a-~,]*", very_first):
        return "plantri", True
    if re.fullmatch(r":[^\s,;]*", very_first):
        return "sparse6", True
    if very_first.startswith("<!--") and "<graphml" in text.content:
        return "graphml", True
    if very_first.isdigit() and resembles_lad(text):
        return "lad", True
    if text.suffix in _WEAK_SUFFIXES:
        return _WEAK_SUFFIXES[text.suffix], True
    return ("metis", False) if re.fullmatch(r"\d+(\s+\d+){1,3}", first) else None
