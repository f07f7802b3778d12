"""planar_code and plantri's ASCII code, in which each vertex lists its neighbors in order."""

import re
import sys
from array import array
from collections import Counter
from collections.abc import Sequence

from certify.formats.embedded.faces import RotationSystem
from certify.formats.errors import InputError
from certify.formats.graphs.detection import PLANAR_CODE_OPENING, PLANAR_CODE_SUFFIXES
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import current_policy
from certify.formats.strictness import refuse_if_strict, refuse_layout_if_strict
from certify.formats.text import Binary, Text
from certify.formats.wording import counted, excerpt

_HEADER = re.compile(PLANAR_CODE_OPENING + rb"(?: (le|be))?<<")
_BYTE_ORDERS = {b"le": ["little"], b"be": ["big"], None: ["little", "big"]}

_Rotations = list[Counter[int]]  # the neighbors in order, and how often each is listed
_LETTERS = [chr(code) for code in range(ord("a"), ord("~") + 1)]


class _Malformed(Exception):
    def __init__(self, cause: str, progress: float) -> None:
        super().__init__(cause)
        self.progress = progress  # the share of vertices read, which shows the right byte order


def is_planar_code(binary: Binary) -> bool:
    """By the header, by the name of a file that is no text, or by a whole first graph."""
    if binary.data.startswith(PLANAR_CODE_OPENING):
        return True
    if binary.suffix in PLANAR_CODE_SUFFIXES and not _is_text(binary):
        return True
    if not binary.data.endswith(b"\0"):
        return False
    # UTF-16 text may end in a 0 too, but an edge at the first vertices takes control characters.
    for order in _BYTE_ORDERS[None]:
        try:
            _first_graph(_entries(binary.data, order)[0])
        except _Malformed:
            continue
        return True
    return False


def _is_text(binary: Binary) -> bool:
    try:
        return re.search(r"[\x01-\x08\x0e-\x1f]", binary.text().content) is None
    except InputError:
        return False


def parse_planar_code(binary: Binary) -> NamedGraph:
    """One graph: n, then the neighbors of each vertex, ended by a 0."""
    rotations = _decode(binary)
    # Only now: in the wrong byte order, a small count reads as a large one.
    if cause := current_policy().excess_of_vertices(len(rotations)):
        raise InputError(cause, binary.source)
    graph = NamedGraph(binary.source, [str(vertex) for vertex in range(1, len(rotations) + 1)])
    _embed(graph, rotations)
    return graph


def _decode(binary: Binary) -> _Rotations:
    header = _HEADER.match(binary.data)
    if not header and binary.data.startswith(PLANAR_CODE_OPENING):
        cause = "expected the header '>>planar_code<<', perhaps with ' le' or ' be' before '<<'"
        raise InputError(cause, binary.source)
    code = binary.data[header.end() :] if header else binary.data
    orders = _BYTE_ORDERS[header[1] if header else None]
    readings, faults = [], []
    for order in orders if code.startswith(b"\0") else orders[:1]:
        try:
            readings.append(_only_graph(code, order))
        except _Malformed as fault:
            faults.append(fault)
    if not readings:
        raise InputError(str(max(faults, key=lambda fault: fault.progress)), binary.source)
    if list(map(list, readings[0])) != list(map(list, readings[-1])):
        cause = "each byte order gives another graph; use '>>planar_code le<<' or 'be' as header"
        raise InputError(cause, binary.source)
    return readings[0]


def _entries(code: bytes, order: str) -> tuple["array[int]", int]:
    """The entries, and the number of bytes left over. Leading zeros say how wide they are."""
    kind, skipped = (
        ("I", 3) if code[:3] == b"\0\0\0" else ("H", 1) if code[:1] == b"\0" else ("B", 0)
    )
    entries = array(kind)
    spare = (len(code) - skipped) % entries.itemsize
    entries.frombytes(code[skipped : len(code) - spare])
    if order != sys.byteorder:
        entries.byteswap()
    return entries, spare


def _only_graph(code: bytes, order: str) -> _Rotations:
    entries, spare = _entries(code, order)
    rotations, end = _first_graph(entries)
    if further := (len(entries) - end) * entries.itemsize + spare:
        cause = f"expected one planar_code graph, found {counted(further, 'further byte')}"
        raise _Malformed(cause, 1)
    return rotations


def _first_graph(entries: "array[int]") -> tuple[_Rotations, int]:
    """The rotations, counted from 0, and the position after them."""
    if not entries or not (count := entries[0]):
        raise _Malformed("holds no graph", 0)
    rotations: _Rotations = []
    start = 1
    for vertex in range(1, count + 1):
        progress = len(rotations) / count
        try:
            end = entries.index(0, start)
        except ValueError:
            cause = f"ends within the neighbors of vertex {vertex} of {count}"
            raise _Malformed(cause, progress) from None
        if (largest := max(entries[start:end], default=0)) > count:
            raise _Malformed(f"vertex {vertex} lists {largest}, outside 1..{count}", progress)
        rotations.append(Counter(map((-1).__add__, entries[start:end])))
        start = end + 1
    if fault := _asymmetry(rotations, range(1, count + 1)):
        raise _Malformed(fault, 1)
    return rotations, start


def parse_plantri(text: Text) -> NamedGraph:
    """One graph: `5 bcde,aedc,abd,acbe,adb`."""
    lines = text.lines()
    number, line = next(lines, (1, ""))
    if not line:
        raise text.error(1, "holds no graph")
    if further := next(lines, None):
        raise text.error(further[0], "expected one plantri graph, found a further line")
    size, *rest = line.split(maxsplit=1)
    count = text.vertex_count(number, size)
    if count > len(_LETTERS):
        cause = f"ASCII has names for {len(_LETTERS)} vertices, not {count}; use planar_code"
        raise text.error(number, cause)
    lists = [letters.strip() for letters in "".join(rest).split(",")]
    if len(lists) != count:
        cause = f"announces {count} vertices, but has {counted(len(lists), 'list')} of neighbors"
        raise text.error(number, cause)
    names = _LETTERS[:count]
    if stray := next((letter for letter in "".join(lists) if letter not in names), None):
        raise text.error(number, f"{excerpt(stray)} is none of the vertices a..{names[-1]}")
    rotations = [Counter(map(names.index, letters)) for letters in lists]
    if fault := _asymmetry(rotations, names):
        raise text.error(number, fault)
    refuse_layout_if_strict(text, "a blank line")
    if text.content.removesuffix("\n") != f"{count} {','.join(lists)}":
        refuse_if_strict(text, number, "expected just the number, one space, and the lists")
    graph = NamedGraph(text.source, names, named_by_order=True)
    _embed(graph, rotations)
    return graph


def _asymmetry(rotations: _Rotations, names: Sequence[object]) -> str | None:
    for vertex, rotation in enumerate(rotations):
        for other, times in rotation.items():
            if vertex == other and times % 2:
                itself = f"vertex {names[vertex]} lists itself {counted(times, 'time')}"
                return f"{itself}; a loop has two ends"
            if times > (back := rotations[other].get(vertex, 0)):
                one_way = f"vertex {names[vertex]} lists {names[other]}"
                if not back:
                    return f"{one_way}, but {names[other]} does not list {names[vertex]}"
                return f"{one_way} more often than {names[other]} lists {names[vertex]}"
    return None


def _embed(graph: NamedGraph, rotations: _Rotations) -> None:
    """Give a graph that has only its names the edges and embedding of symmetric rotations."""
    loop_ends = sum(rotation.pop(vertex, 0) for vertex, rotation in enumerate(rotations))
    graph.edges = [(u, v) for u, rotation in enumerate(rotations) for v in rotation if u < v]
    if loop_ends:
        graph.note_ignored(None, loop_ends // 2, "loop")
    if repeats := sum(map(Counter.total, rotations)) // 2 - len(graph.edges):
        graph.note_ignored(None, repeats, "repeated edge")
        graph.note(None, "ignored the embedding: it does not pair the ends of repeated edges")
    else:
        graph.embedding = RotationSystem(list(map(list, rotations)), [])
