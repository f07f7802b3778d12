"""GraphML, read with expat.

networkx would drop nested graphs, merge nodes of one id, and invent the ends of edges.
"""

import codecs
import re
from xml.parsers import expat

from certify.formats.errors import InputError
from certify.formats.graphs.declarations import MOST_NESTING, Declarations
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Binary, Text
from certify.formats.wording import excerpt

_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.-]+)""", re.IGNORECASE)
_CHILDREN = {
    "": {"graphml"},
    "graphml": {"graph", "key", "data", "desc"},
    "graph": {"node", "edge", "data", "desc"},
    "node": {"port", "data", "desc"},
    "edge": {"data", "desc"},
    "port": {"port", "data", "desc"},
}
_UNSUPPORTED = {
    "graph": "a nested graph could be read with or without the node that holds it; ungroup it",
    "hyperedge": "a hyperedge is no edge of a graph",
    "locator": "a <locator> points to another file, which is not read",
}


def parse_graphml(binary: Binary) -> NamedGraph:
    return _Reader(_decoded(binary)).read()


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
    def __init__(self, text: Text) -> None:
        self.text = text
        self.content = text.content.lstrip()  # XML allows nothing before its declaration
        self.skipped = text.content.count("\n", 0, len(text.content) - len(self.content))
        # Namespaces stay unresolved, or one long URI would be copied into every element's name.
        self.parser = expat.ParserCreate("utf-8")
        self.open = [""]
        self.found = Declarations(text)
        self.header: tuple[int, dict[str, str]] | None = None  # of the <graph>

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber + self.skipped

    def read(self) -> NamedGraph:
        self.parser.StartDoctypeDeclHandler = self.refuse_doctype
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = lambda _: self.open.pop()
        self.parser.CharacterDataHandler = self.characters
        try:
            self.parser.Parse(self.content, True)
        except expat.ExpatError as error:
            cause = f"bad XML: {expat.ErrorString(error.code)}"
            raise self.text.error(error.lineno + self.skipped, cause) from None
        if self.header is None:
            raise self.text.error(1, "holds no <graph>")
        line, attributes = self.header
        for plural, actual in (("nodes", len(self.found.nodes)), ("edges", len(self.found.edges))):
            claim = attributes.get(f"parse.{plural}", str(actual))
            if self.text.natural(line, claim, f"parse.{plural}") != actual:
                raise self.text.error(line, f"announces {claim} {plural}, but has {actual}")
        return self.found.graph()

    def refuse_doctype(self, *_: object) -> None:
        # Without one there are no entities, so nothing expands and no other file is opened.
        raise self.text.error(self.line, "a DOCTYPE could define entities; remove it")

    def characters(self, data: str) -> None:
        if self.open[-1] in _CHILDREN and data.strip():
            raise self.text.error(self.line, f"stray text {excerpt(data.strip())}")

    def start(self, name: str, attributes: dict[str, str]) -> None:
        tag, parent = name.rpartition(":")[2], self.open[-1]
        if len(self.open) > MOST_NESTING:
            cause = f"elements are nested deeper than the limit of {MOST_NESTING}"
            raise self.text.error(self.line, cause)
        if parent not in _CHILDREN:
            self.open.append(parent)  # data may hold any XML
            return
        if tag not in _CHILDREN[parent]:
            place = f"inside <{parent}>" if parent else "in place of <graphml>"
            unsupported = _UNSUPPORTED.get(tag) if parent else None
            raise self.text.error(self.line, unsupported or f"found {excerpt(tag)} {place}")
        self.open.append(tag)
        if tag == "graph":
            if self.header:
                raise self.text.error(self.line, "expected one <graph>, found a further one")
            self.header = self.line, attributes
        elif tag in ("node", "edge"):
            self.found.add(self.line, tag, attributes)
        directed = (tag == "graph" and attributes.get("edgedefault") == "directed") or (
            tag == "edge" and attributes.get("directed") in ("true", "1")
        )
        if directed and self.found.directed_at is None:
            self.found.directed_at = self.line
