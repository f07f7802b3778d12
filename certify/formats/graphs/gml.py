"""GML: nested lists of keys and values.

networkx would refuse repeated edges and nodes without labels, and names no line for most faults.
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from html.entities import name2codepoint

from certify.formats.errors import InputError
from certify.formats.graphs.declarations import MOST_NESTING, Declarations, is_name
from certify.formats.named_graph import NamedGraph
from certify.formats.table import is_number
from certify.formats.text import Binary, Text
from certify.formats.wording import excerpt

_TOKEN = re.compile(r'#.*|"[^"]*"(?![^\s\]])|[\[\]]|[^\s\[\]]+')
_KEY = re.compile(r"[A-Za-z_]\w*")
_INTEGER = re.compile(r"[+-]?[0-9]{1,18}")
_ENTITY = re.compile(r"&(?:#([0-9]{1,7})|#x([0-9A-Fa-f]{1,6})|(\w+));")
_NAMING_KEYS = ("id", "label", "source", "target")
_PARENTS = {"graph": "", "node": "graph", "edge": "graph"}


@dataclass
class _List:
    key: str
    line: int
    values: dict[str, str] = field(default_factory=dict)  # only those that bear on the graph


def parse_gml(binary: Binary, *, by_id: bool = False) -> NamedGraph:
    text = _decoded(binary)
    found = Declarations(text)
    labels = []
    graphs = 0
    for each in _lists(text):
        if each.key == "graph":
            if (graphs := graphs + 1) > 1:
                raise text.error(each.line, "expected one graph, found a further one")
            if each.values.get("directed", "0") != "0":
                found.directed_at = each.line
        elif each.key in ("node", "edge"):
            found.add(each.line, each.key, each.values)
            if each.key == "node":
                labels.append(each.values.get("label", ""))
    if not graphs:
        raise text.error(1, "holds no 'graph [ ... ]'")

    graph = found.graph()
    if by_id or not any(labels) or labels == graph.names:
        return graph
    if all(map(is_name, labels)) and len(set(labels)) == len(labels):
        graph.names = labels
        graph.note(
            None, "named the vertices by their labels; for their ids, use the format gml-ids"
        )
    else:
        graph.note(None, "named the vertices by their ids, as not each has a label of its own")
    return graph


def _decoded(binary: Binary) -> Text:
    try:
        return binary.text()
    except InputError:
        if b"\0" in binary.data:
            raise
        return Binary(binary.source, binary.data.decode("latin-1").encode()).text()  # GML's own


def _lists(text: Text) -> Iterator[_List]:
    """Each list as it closes."""
    stack = [_List("", 1)]
    tokens = _tokens(text)
    for line, key in tokens:
        inside = stack[-1]
        if key == "]" and stack[1:]:
            yield stack.pop()
            # Unknown keys are ignored, but a misspelled one would lose a node or an edge.
            looks_declared = "id" in inside.values or {"source", "target"} <= inside.values.keys()
            if stack[-1].key == "graph" and inside.key not in _PARENTS and looks_declared:
                raise text.unexpected(inside.line, "node or edge", inside.key)
            continue
        if not _KEY.fullmatch(key):
            raise text.unexpected(line, "a key", key)
        _, value = next(tokens, (line, ""))
        if value == "[":
            if _PARENTS.get(key, inside.key) != inside.key:
                raise text.error(line, f"'{key} [' does not belong here; check the brackets")
            if len(stack) > MOST_NESTING:
                raise text.error(line, f"lists are nested deeper than the limit of {MOST_NESTING}")
            stack.append(_List(key, line))
        elif _PARENTS.get(key) == inside.key or not _is_value(key, value):
            raise text.error(line, f"{excerpt(value)} is no value for {excerpt(key)}")
        elif len(stack) <= 3 and key in (*_NAMING_KEYS, "directed"):
            if key in inside.values:
                raise text.error(line, f"the key {key} occurs twice in one list")
            inside.values[key] = _spelled(value)
    if stack[1:]:
        raise text.error(stack[-1].line, f"the list {excerpt(stack[-1].key)} is never closed")


def _tokens(text: Text) -> Iterator[tuple[int, str]]:
    line, position = 1, 0
    for token in _TOKEN.finditer(text.content):
        line += text.content.count("\n", position, token.start())
        position = token.start()
        if not token[0].startswith("#"):
            yield line, token[0]


def _is_value(key: str, value: str) -> bool:
    if value.startswith('"'):
        return value.endswith('"') and value.count('"') == 2
    return is_number(value) or (key in _NAMING_KEYS and _KEY.fullmatch(value) is not None)


def _spelled(value: str) -> str:
    if value.startswith('"'):
        return _ENTITY.sub(_character, value[1:-1])
    return str(int(value)) if _INTEGER.fullmatch(value) else value


def _character(entity: re.Match[str]) -> str:
    decimal, hexadecimal, name = entity.groups()
    code = name2codepoint.get(name) if name else int(decimal) if decimal else int(hexadecimal, 16)
    return entity[0] if code is None or code > sys.maxunicode else chr(code)
