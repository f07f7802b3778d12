"""GML: nested lists of keys and values.

networkx would refuse repeated edges and nodes without labels, and names no line for most faults.
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from html.entities import name2codepoint

from certify.formats.errors import InputError
from certify.formats.graphs.declarations import MOST_NESTING, Declarations, name_by_labels
from certify.formats.named_graph import NamedGraph
from certify.formats.strictness import doubt
from certify.formats.table import is_number
from certify.formats.text import Binary, Text
from certify.formats.wording import excerpt

_TOKEN = re.compile(r'#.*|"[^"]*"(?![^\s\]])|[\[\]]|[^\s\[\]]+')
_KEY = re.compile(r"[^\W\d][\w.:-]*")
_INTEGER = re.compile(r"[+-]?[0-9]{1,18}")
_ENTITY = re.compile(r"&(?:#([0-9]{1,7})|#x([0-9A-Fa-f]{1,6})|(\w+));")
_DECLARING_KEYS = ("id", "source", "target")
_KEYS_OF = {"graph": ("directed",), "node": ("id", "label"), "edge": ("source", "target")}
_PARENTS = {"graph": "", "node": "graph", "edge": "graph"}


@dataclass
class _List:
    key: str
    line: int
    is_foreign: bool = False  # it is no graph, node or edge, or it lies where those do not
    values: dict[str, str] = field(default_factory=dict)  # only those that bear on the graph


def parse_gml(binary: Binary, *, by_id: bool = False) -> NamedGraph:
    text = _decoded(binary)
    found = Declarations(text)
    labels = []
    graphs = 0
    doubtful = None
    for each in _lists(text):
        if each.is_foreign:
            doubtful = doubtful or each
        elif each.key == "graph":
            if (graphs := graphs + 1) > 1:
                raise text.error(each.line, "expected one graph, found a further one")
            if each.values.get("directed", "0") != "0":
                found.directed_at = each.line
        else:
            found.add(each.line, each.key, each.values)
            if each.key == "node":
                labels.append(each.values.get("label", ""))
    if not graphs:
        raise text.error(1, "holds no 'graph [ ... ]'")

    graph = found.graph()
    if not by_id:
        name_by_labels(graph, labels, "gml")
    if doubtful:
        remark = f"ignored the list {excerpt(doubtful.key)}, though it has an id as a node does"
        doubt(text, graph, doubtful.line, remark)
    return graph


def _decoded(binary: Binary) -> Text:
    try:
        return binary.text()
    except InputError:
        if b"\0" in binary.data:
            raise
        return Binary(binary.source, binary.data.decode("latin-1").encode()).text()  # GML's own


def _lists(text: Text) -> Iterator[_List]:
    """The graphs, nodes and edges as they close, and what may be a misspelled node."""
    stack = [_List("", 1)]
    tokens = (token for token in text.tokens(_TOKEN) if not token[1].startswith("#"))
    for line, key in tokens:
        inside = stack[-1]
        if key == "]" and stack[1:]:
            stack.pop()
            if not inside.is_foreign or _may_be_node(text, inside, stack[-1]):
                yield inside
            continue
        if not _KEY.fullmatch(key):
            raise text.unexpected(line, "a key", key)
        _, value = next(tokens, (line, ""))
        belongs = _PARENTS.get(key) == inside.key and not inside.is_foreign
        if value == "[":
            if len(stack) > MOST_NESTING:
                raise text.error(line, f"lists are nested deeper than the limit of {MOST_NESTING}")
            stack.append(_List(key, line, is_foreign=not belongs))
        elif belongs or not _is_value(value):
            raise text.error(line, f"{excerpt(value)} is no value for {excerpt(key)}")
        elif key in (_DECLARING_KEYS if inside.is_foreign else _KEYS_OF.get(inside.key, ())):
            if key in inside.values and not inside.is_foreign:
                raise text.error(line, f"the key {key} occurs twice in one list")
            inside.values[key] = _spelled(value)
    if stack[1:]:
        raise text.error(stack[-1].line, f"the list {excerpt(stack[-1].key)} is never closed")


def _may_be_node(text: Text, foreign: _List, parent: _List) -> bool:
    """Unknown lists are ignored, but a misspelled or misplaced one would lose a node or an edge."""
    has_id, has_ends = "id" in foreign.values, {"source", "target"} <= foreign.values.keys()
    if (foreign.key == "node" and has_id) or (foreign.key == "edge" and has_ends):
        raise text.error(
            foreign.line, f"'{foreign.key} [' does not belong here; check the brackets"
        )
    is_in_graph = parent.key == "graph" and not parent.is_foreign
    if is_in_graph and has_ends:
        raise text.unexpected(foreign.line, "node or edge", foreign.key)
    return is_in_graph and has_id


def _is_value(value: str) -> bool:
    if value.startswith('"'):
        return value.endswith('"') and value.count('"') == 2
    return is_number(value) or _KEY.fullmatch(value) is not None


def _spelled(value: str) -> str:
    if value.startswith('"'):
        return _ENTITY.sub(_character, value[1:-1])
    return str(int(value)) if _INTEGER.fullmatch(value) else value


def _character(entity: re.Match[str]) -> str:
    decimal, hexadecimal, name = entity.groups()
    code = name2codepoint.get(name) if name else int(decimal) if decimal else int(hexadecimal, 16)
    return entity[0] if code is None or code > sys.maxunicode else chr(code)
