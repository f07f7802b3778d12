"""GraphML and GEXF, read with expat.

networkx would drop nested graphs, merge nodes of one id, and invent the ends of edges.
"""

import codecs
import re
from sys import intern
from xml.parsers import expat

from certify.formats.errors import InputError
from certify.formats.graphs.declarations import MOST_NESTING, Declarations
from certify.formats.named_graph import NamedGraph
from certify.formats.strictness import doubt
from certify.formats.text import Binary, Text
from certify.formats.wording import excerpt

_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.-]+)""", re.IGNORECASE)
# An element that is no key here may hold anything.
_GRAPHML = {
    "": {"graphml"},
    "graphml": {"graph", "key", "data", "desc"},
    "graph": {"node", "edge", "data", "desc"},
    "node": {"port", "data", "desc"},
    "edge": {"data", "desc"},
    "port": {"port", "data", "desc"},
}
_GEXF_DETAILS = {"attvalues", "spells", "slices", "color", "position", "size", "shape", "thickness"}
_GEXF = {
    "": {"gexf"},
    "gexf": {"graph", "meta"},
    "graph": {"nodes", "edges", "attributes"},
    "nodes": {"node"},
    "edges": {"edge"},
    "node": {"parents", *_GEXF_DETAILS},
    "edge": _GEXF_DETAILS,
}
_DIRECTING_KEYS = {"graph": ("edgedefault", "defaultedgetype"), "edge": ("directed", "type")}
_GRAPHML_NAMESPACE = "http://graphml.graphdrawing.org/xmlns"
_FOREIGN = "an element of another namespace"
_NESTED = "a nested graph could be read with or without the node that holds it; ungroup it"
_UNSUPPORTED = {
    "graph": _NESTED,
    "nodes": _NESTED,
    "hyperedge": "a hyperedge is no edge of a graph",
    "locator": "a <locator> points to another file, which is not read",
}


def parse_graphml(binary: Binary) -> NamedGraph:
    return _Reader(_decoded(binary), _GRAPHML).read()


def parse_gexf(binary: Binary) -> NamedGraph:
    return _Reader(_decoded(binary), _GEXF).read()


def _decoded(binary: Binary) -> Text:
    if not (declared := _ENCODING.match(binary.data)):
        return binary.text()
    name = declared[1].decode()
    try:
        if codecs.lookup(name).name in ("punycode", "idna"):  # these take quadratic time
            raise LookupError(name)
        data = binary.data.decode(name).encode()
    except (LookupError, ValueError):
        raise InputError(f"cannot be decoded as {excerpt(name)}", binary.source, 1) from None
    return Binary(binary.source, data).text()


class _Reader:
    def __init__(self, text: Text, children: dict[str, set[str]]) -> None:
        self.text = text
        self.children = children
        [self.root] = children[""]
        self.content = text.content.lstrip()  # XML allows nothing before its declaration
        self.skipped = text.content.count("\n", 0, len(text.content) - len(self.content))
        # Namespaces stay unresolved, or one long URI would be copied into every element's name.
        self.parser = expat.ParserCreate("utf-8")
        self.open = [""]
        self.namespaces: dict[str, list[str]] = {}  # of each prefix, the innermost last
        self.declared: list[list[str]] = []  # the prefixes that each open element binds
        self.own_namespace = ""
        self.doubtful: tuple[int, str] | None = None  # a foreign element like a node or an edge
        self.found = Declarations(text)
        self.header: tuple[int, dict[str, str]] | None = None  # of the <graph>

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber + self.skipped

    def read(self) -> NamedGraph:
        self.parser.StartDoctypeDeclHandler = self.refuse_doctype
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.characters
        try:
            self.parser.Parse(self.content, True)
        except expat.ExpatError as error:
            cause = f"bad XML: {expat.ErrorString(error.code)}"
            raise self.text.error(error.lineno + self.skipped, cause) from None
        if self.header is None:
            raise self.text.error(1, "holds no <graph>")
        line, attributes = self.header
        self.check_count(line, attributes.get("parse.nodes"), "nodes")
        self.check_count(line, attributes.get("parse.edges"), "edges")
        graph = self.found.graph()
        if self.doubtful:
            line, name = self.doubtful
            doubt(self.text, graph, line, f"ignored {excerpt(name)}, {_FOREIGN}")
        return graph

    def check_count(self, line: int, claim: str | None, plural: str) -> None:
        actual = len(self.found.nodes) if plural == "nodes" else self.found.edge_count
        if claim is not None and self.text.natural(line, claim, f"the count of {plural}") != actual:
            raise self.text.error(line, f"announces {claim} {plural}, but has {actual}")

    def refuse_doctype(self, *_: object) -> None:
        # Without one there are no entities, so nothing expands and no other file is opened.
        raise self.text.error(self.line, "a DOCTYPE could define entities; remove it")

    def characters(self, data: str) -> None:
        if self.open[-1] in self.children and data.strip():
            raise self.text.error(self.line, f"stray text {excerpt(data.strip())}")

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if len(self.open) > MOST_NESTING:
            cause = f"elements are nested deeper than the limit of {MOST_NESTING}"
            raise self.text.error(self.line, cause)
        prefix, _, tag = name.rpartition(":")
        parent, is_own = self.open[-1], self.enter_namespace(prefix, attributes)
        if parent in self.children and is_own:
            self.take(parent, tag, attributes)
            self.open.append(tag)
            return
        if parent == _FOREIGN or parent in self.children:
            has_ends = "source" in attributes and "target" in attributes
            if has_ends or tag in ("node", "edge", "hyperedge"):
                self.doubtful = self.doubtful or (self.line, name)
        self.open.append(_FOREIGN if parent in self.children else parent)

    def end(self, _: str) -> None:
        self.open.pop()
        for prefix in self.declared.pop():
            self.namespaces[prefix].pop()

    def enter_namespace(self, prefix: str, attributes: dict[str, str]) -> bool:
        """Whether an element with this prefix is one of the format's own."""
        self.declared.append([])
        for key, value in attributes.items():
            if key == "xmlns" or key.startswith("xmlns:"):
                self.declared[-1].append(key[6:])
                self.namespaces.setdefault(key[6:], []).append(intern(value))
        bound = self.namespaces.get(prefix)
        namespace = bound[-1] if bound else intern(prefix)
        if len(self.open) == 1:
            self.own_namespace = namespace
        return namespace is self.own_namespace or namespace in ("", _GRAPHML_NAMESPACE)

    def take(self, parent: str, tag: str, attributes: dict[str, str]) -> None:
        if tag not in self.children[parent]:
            place = f"inside <{parent}>" if parent else f"in place of <{self.root}>"
            unsupported = _UNSUPPORTED.get(tag) if parent else None
            raise self.text.error(self.line, unsupported or f"found {excerpt(tag)} {place}")
        if tag == "graph":
            if self.header:
                raise self.text.error(self.line, "expected one <graph>, found a further one")
            self.header = self.line, attributes
        elif tag in ("node", "edge"):
            self.found.add(self.line, tag, attributes)
        keys = _DIRECTING_KEYS.get(tag, ())
        if any(attributes.get(key) in ("directed", "true", "1") for key in keys):
            self.found.directed_at = self.found.directed_at or self.line
