"""Node-link JSON, as networkx and D3 write it: a list `nodes`, and a list `edges` or `links`.

networkx would merge nodes of one id, and invent the ends of edges.
"""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from certify.formats.errors import InputError
from certify.formats.graphs.declarations import DIRECTED, is_name
from certify.formats.named_graph import NamedGraph, numbered_from_zero
from certify.formats.text import Text
from certify.formats.wording import excerpt

_ID_KEYS = ("id", "key", "name")
_KEYS = {*_ID_KEYS, "source", "target", "nodes", "edges", "links", "directed"}
_OTHER_JSON = {
    "adjacency": "networkx's adjacency JSON",
    "elements": "Cytoscape's JSON",
    "children": "networkx's tree JSON",
}


class _Edge(NamedTuple):
    source: str | None
    target: str | None


def parse_node_link(text: Text) -> NamedGraph:
    data = _loaded(text)
    if not isinstance(data, dict):
        data = {}
    nodes, lists = data.get("nodes"), [key for key in ("edges", "links") if key in data]
    if not (isinstance(nodes, list) and len(lists) == 1 and isinstance(data[lists[0]], list)):
        name = next((name for key, name in _OTHER_JSON.items() if key in data), "JSON")
        wanted = "node-link JSON has a list 'nodes', and one list 'edges' or 'links'"
        raise text.error(1, f"looks like {name}, which is none of the graph formats; {wanted}")
    text.vertex_count(1, str(len(nodes)))
    edges = data[lists[0]]
    graph = _vertices(text, nodes, edges)
    index = {name: vertex for vertex, name in enumerate(graph.names)}

    def numbered() -> Iterator[tuple[int, int, int]]:
        for place, edge in enumerate(edges):
            if not isinstance(edge, _Edge) or edge.source is None or edge.target is None:
                raise _fault(text, lists[0], place, "expected an object with a source and a target")
            for end in (edge.source, edge.target):
                if end not in index:
                    raise _fault(text, lists[0], place, f"no node has the id {excerpt(end)}")
            yield 0, index[edge.source], index[edge.target]

    if data.get("directed"):
        graph.note(None, DIRECTED)
        graph.add_arcs(numbered())
    else:
        graph.add_edges(numbered())
    return graph


def _vertices(text: Text, nodes: list[Any], edges: list[Any]) -> NamedGraph:
    objects = [node if isinstance(node, dict) else {"id": node} for node in nodes]
    key = next((key for key in _ID_KEYS if any(key in node for node in objects)), None)
    names = [_spelled(node.get(key or "id")) for node in objects]
    ends = (end for edge in edges if isinstance(edge, _Edge) for end in edge)
    if nodes and (key is None or (key == "name" and edges and set(names).isdisjoint(ends))):
        graph = numbered_from_zero(text.source, len(nodes))
        graph.note(None, "the nodes have no ids, so they are numbered from 0, as D3 does")
        return graph
    places: dict[str, int] = {}
    for place, name in enumerate(names):
        if name is None or not is_name(name):
            raise _fault(text, "nodes", place, f"has no {key} that can name a vertex")
        if places.setdefault(name, place) != place:
            raise _fault(text, "nodes", place, f"has the {key} of nodes[{places[name]}]")
    graph = NamedGraph(text.source, list(places))
    if key == "name":
        graph.note(None, "the nodes have no ids, so the edges were taken to give their names")
    return graph


def _loaded(text: Text) -> object:
    known: dict[_Edge, _Edge] = {}  # a repeated edge takes no new object

    def reduced(pairs: list[tuple[str, Any]]) -> object:
        kept = [pair for pair in pairs if pair[0] in _KEYS or pair[0] in _OTHER_JSON]
        if len(values := dict(kept)) < len(kept):
            keys = [key for key, _ in kept]
            twice = next(key for key in values if keys.count(key) > 1)
            raise text.error(None, f"the key {twice!r} occurs twice in one object")
        if "source" in values and "target" in values and "nodes" not in values:
            edge = _Edge(_spelled(values["source"]), _spelled(values["target"]))
            return known.setdefault(edge, edge)
        return values

    try:
        return json.loads(text.content, object_pairs_hook=reduced)
    except json.JSONDecodeError as error:
        raise text.error(error.lineno, f"bad JSON: {error.msg}") from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        raise text.error(None, "the JSON is nested too deeply, or has too long a number") from None


def _spelled(id: object) -> str | None:
    """As Python spells it. JSON has a list where networkx had a tuple."""

    def as_tuples(value: object, depth: int) -> object:
        if isinstance(value, list) and depth < 20:
            return tuple(as_tuples(item, depth + 1) for item in value)
        if not isinstance(value, str | int | float):
            raise TypeError
        return value

    try:
        return str(as_tuples(id, 0))
    except TypeError:
        return None


def _fault(text: Text, key: str, place: int, cause: str) -> InputError:
    return text.error(None, f"at {key}[{place}]: {cause}")
