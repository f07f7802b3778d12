"""The formats that a file without a header may have, and the choice among those that read it."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from certify.formats.errors import InputError
from certify.formats.graphs import adjacency_lists, edge_dialects, lad, listg, matrix
from certify.formats.graphs.detection import EDGE_LIST_SUFFIXES, TABLE_SUFFIXES, may_be_plantri
from certify.formats.named_graph import NamedGraph
from certify.formats.text import COMMENTS, Text

# These say only whose error to report: an edge list under such a name is an edge list.
_WEAK_SUFFIXES = {
    ".col": "dimacs",
    ".clq": "dimacs",
    ".graph": "metis",
    ".s6": "sparse6",
    ".sparse6": "sparse6",
    ".graphml": "graphml",
    ".gml": "gml",
    ".dot": "dot",
    ".gv": "dot",
    ".gexf": "gexf",
}
_UNLIKELY, _AS_LIKELY, _LIKELIER = range(3)  # compared with an edge list


class Rival(NamedTuple):
    format: str
    rank: int = _AS_LIKELY  # of those that read the file, the highest wins
    is_expected: bool = False  # if it does not read the file, that is worth telling


class Choice(NamedTuple):
    graph: NamedGraph
    doubt: str | None  # what speaks against that reading


Reader = Callable[[str], NamedGraph]


def choose(text: Text, guess: str, read: Reader) -> Choice:
    """Among a guess from the first line, and its rivals."""
    candidates = list(_candidates(text, guess))
    outcomes = {rival: _attempt(read, rival.format) for rival in candidates}
    is_unread = all(isinstance(outcome, InputError) for outcome in outcomes.values())
    if is_unread and not any(rival.is_expected for rival in candidates):
        tried = {rival.format for rival in outcomes}
        resorts = (rival for rival in _last_resorts(text, guess) if rival.format not in tried)
        outcomes |= {rival: _attempt(read, rival.format) for rival in resorts}
    graphs = {rival: each for rival, each in outcomes.items() if isinstance(each, NamedGraph)}
    faults = {rival: each for rival, each in outcomes.items() if isinstance(each, InputError)}
    expected = next((rival for rival in faults if rival.is_expected), None)
    if not graphs:
        raise faults[expected or candidates[0]]

    # GML on one line has "source" and "target", and passes for a header without rows.
    edge_list = graphs.get(Rival("edges"))
    if edge_list and not edge_list.names and any(rival.is_expected for rival in graphs):
        del graphs[Rival("edges")]
    best = max(graphs, key=lambda rival: rival.rank)
    graph = graphs.pop(best)
    others = list(graphs)
    if best.format != "edges":
        others = [rival for rival in others if not _are_equal(graph, graphs[rival])]
    advice = "say which with " + " or ".join(f"--format {each.format}" for each in (best, *others))
    for rival in others:
        if rival.rank == best.rank and not _are_equal(graph, graphs[rival]):
            cause = f"is both {_called(best)} and well-formed {rival.format}, of different graphs"
            raise InputError(f"{cause}; {advice}", text.source)
    if others:
        also = " and ".join(rival.format for rival in others)
        return Choice(
            graph, f"read as {_called(best)}, but it is also well-formed {also}; {advice}"
        )
    if expected and best.format == "edges":
        return Choice(graph, f"read as an edge list, since it is no well-formed {expected.format}")
    return Choice(graph, None)


def _candidates(text: Text, guess: str) -> Iterator[Rival]:
    if guess == "lad":
        yield from map(Rival, lad.fitting_variants(text) or ["lad"])
        return
    _, first = next(text.lines(COMMENTS), (1, ""))
    if re.match(r"\d+\s*:(\s|$)", first) and guess == "edges":
        yield Rival("adjacency-list", is_expected=True)  # no edge list numbers a vertex "1:"
        return
    yield Rival(guess)
    if guess == "edges":
        yield from _rivals_of_edge_list(text)


def _rivals_of_edge_list(text: Text) -> Iterator[Rival]:
    _, very_first = next(text.lines(), (1, ""))
    _, first = next(text.lines(COMMENTS), (1, ""))
    if adjacency_lists.has_networkx_header(text) or text.suffix.endswith("adjlist"):
        formats = ["adjlist", "multiline-adjlist"]
        for format in reversed(formats) if "}\n" in text.content else formats:
            yield Rival(format, _LIKELIER, is_expected=True)
        return
    if ">" in text.content and (evidence := edge_dialects.glasgow_evidence(text)):
        yield Rival("glasgow", _LIKELIER if evidence == 2 else _UNLIKELY)
    if text.suffix in EDGE_LIST_SUFFIXES:
        return
    if not first.isdigit() and matrix.resembles_matrix(text):
        yield Rival("matrix")
    if text.suffix in TABLE_SUFFIXES:
        return

    if re.match(r"(?i)%MatrixMarket", very_first):
        yield Rival("mtx", _UNLIKELY, is_expected=True)
    elif may_be_plantri(text):
        yield Rival("plantri", _UNLIKELY, is_expected=True)
    elif re.fullmatch(r":[^\s,;]*", very_first):
        yield Rival("sparse6", _UNLIKELY, is_expected=True)
    elif very_first.isdigit() and lad.resembles_lad(text):
        yield from (Rival(name, is_expected=True) for name in lad.fitting_variants(text))
    elif named := _WEAK_SUFFIXES.get(text.suffix):
        yield Rival(named, _AS_LIKELY if named == "metis" else _UNLIKELY, is_expected=True)
    elif re.fullmatch(r"\d+(\s+\d+){1,3}", next(text.lines(("%",)), (1, ""))[1]):
        yield Rival("metis")
    if listg.resembles_counted_edges(text, one_to_a_line=True):
        yield Rival("counted-edges", _UNLIKELY)
    if evidence := edge_dialects.lgl_evidence(text):
        yield Rival("lgl", _LIKELIER if evidence == 2 else _UNLIKELY)
    if re.match(r"[^\s:,;]+\s*:(\s|$)", first):
        yield Rival("adjacency-list", _LIKELIER, is_expected=True)
    elif re.fullmatch(r"\d+:[\d\s]+", first):
        yield Rival("adjacency-list", _UNLIKELY)


def _last_resorts(text: Text, guess: str) -> Iterator[Rival]:
    """Formats that show only when nothing else reads the file. Looking for them takes longer."""
    if guess == "lad":
        return
    lines = text.lines(COMMENTS)
    (_, first), (_, second) = next(lines, (1, "")), next(lines, (1, ""))
    if re.fullmatch(r"[^\s:,;]+:", first) or (first.isdigit() and re.match(r"\d+\s*:", second)):
        yield Rival("adjacency-list", is_expected=True)
    if matrix.resembles_matrix(text):
        yield Rival("matrix")
    elif listg.resembles_counted_edges(text, one_to_a_line=False):
        yield Rival("counted-edges")
    elif adjacency_lists.resembles_adjlist(text):
        yield Rival("adjlist")
    elif edge_dialects.glasgow_evidence(text):
        yield Rival("glasgow")
    elif re.fullmatch(r".+\s\d+", first) and "}\n" in text.content:
        yield Rival("multiline-adjlist")
    elif matrix.opens_like_matrix(text):
        yield Rival("matrix", is_expected=True)


def _attempt(read: Reader, format: str) -> NamedGraph | InputError:
    try:
        return read(format)
    except InputError as error:
        return error.with_traceback(None)  # whose frames hold what was read so far


def _called(rival: Rival) -> str:
    return "an edge list" if rival.format == "edges" else rival.format


def _are_equal(one: NamedGraph, other: NamedGraph) -> bool:
    def by_name(graph: NamedGraph) -> tuple[set[str], set[frozenset[str]]]:
        names = graph.names
        return set(names), {frozenset((names[u], names[v])) for u, v in graph.edges}

    sizes = {(len(graph.lazy_names), len(graph.edges)) for graph in (one, other)}
    return len(sizes) == 1 and by_name(one) == by_name(other)
