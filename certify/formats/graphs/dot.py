"""Graphviz's DOT. Nodes are named by their ids, and attributes do not count.

pydot takes exponential time on nested subgraphs, and networkx drops their edges.
"""

import re
from collections.abc import Generator, Iterator
from sys import intern

from certify.formats.graphs.declarations import DIRECTED, is_name
from certify.formats.graphs.roster import Roster
from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.text import Text
from certify.formats.wording import excerpt

_MOST_NESTING = 100  # the parser recurses
_SKIPPED = re.compile(r"(?:\s|//.*|#.*|/\*(?s:.*?)\*/)*+")
_LETTER = r"A-Za-z_\x80-\U0010ffff"
_PLAIN = re.compile(rf"[{_LETTER}][{_LETTER}0-9]*|-?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)")
# A word such as 1a or 1.2.3 is one token, and no id. Graphviz would cut it in two.
_TOKEN = re.compile(rf'"(?:[^"\\]|\\.)*+"|--|->|-?[{_LETTER}0-9.]+|.|', re.DOTALL)
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")


def parse_dot(text: Text) -> NamedGraph:
    return _Parser(text).read()


class _Subgraph:
    def __init__(self) -> None:
        self.members: dict[int, None] = {}
        self.named: dict[str, _Subgraph] = {}  # one of these may be opened again


class _Parser:
    def __init__(self, text: Text) -> None:
        self.text = text
        self.roster = Roster(text)
        self.line, self.token = 1, ""
        self.start = self.end = 0  # of the token
        self.open: list[_Subgraph] = []
        self.arrow = "--"
        self.implied_edges = 0  # between groups, which take no room in the file
        self.advance()

    def read(self) -> NamedGraph:
        graph = NamedGraph(self.text.source, [])
        self.accept("strict")
        if self.accept("digraph"):
            self.arrow = "->"
            graph.note(self.line, DIRECTED)
        else:
            self.expect("graph")
        if self.token != "{":
            self.id()
        (graph.add_arcs if self.arrow == "->" else graph.add_edges)(self.body(_Subgraph()))
        self.accept(";")
        if self.token:
            raise self.text.unexpected(self.line, "the end of the file after one graph", self.token)
        graph.names = list(self.roster.index)
        return graph

    def advance(self) -> str:
        """Move on to the next token, and give the one before."""
        content, passed = self.text.content, self.token
        skipped = _SKIPPED.match(content, self.end)
        start = skipped.end() if skipped else self.end
        self.line += content.count("\n", self.start, start if start < len(content) else self.end)
        token = _TOKEN.match(content, start)
        self.start, self.end = start, token.end() if token else start
        if content.startswith("/*", start) or (token and token[0] == '"'):
            raise self.text.error(self.line, "a comment or a string is never closed")
        if content.startswith("<", start):
            self.end = self.end_of_html()
        self.token = content[start : self.end]
        return passed

    def end_of_html(self) -> int:
        depth = 0
        for bracket in re.compile("[<>]").finditer(self.text.content, self.start):
            if not (depth := depth + (1 if bracket[0] == "<" else -1)):
                return bracket.end()
        raise self.text.error(self.line, "this '<' is never closed")

    def accept(self, *tokens: str) -> bool:
        return self.token.lower() in tokens and bool(self.advance())

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise self.text.unexpected(self.line, f"DOT's {token!r}", self.token)

    def id(self) -> str:
        if self.token.startswith("<"):
            return self.advance()[1:-1]
        if _PLAIN.fullmatch(self.token) and self.token.lower() not in _KEYWORDS:
            return self.advance()
        pieces: list[str] = []
        while not pieces or self.accept("+"):
            if len(self.token) < 2 or self.token[0] != '"':
                wanted = "a DOT id (in double quotes, unless it is a word or a number)"
                raise self.text.unexpected(self.line, wanted, self.token)
            pieces.append(intern(re.sub(r'\\\n|\\(")|(\\\\)', r"\1\2", self.advance()[1:-1])))
        return "".join(pieces)

    def body(self, subgraph: _Subgraph) -> Iterator[NumberedEdge]:
        if len(self.open) > _MOST_NESTING:
            cause = f"subgraphs are nested deeper than the limit of {_MOST_NESTING}"
            raise self.text.error(self.line, cause)
        self.expect("{")
        self.open.append(subgraph)
        while not self.accept("}"):
            if not self.token:
                raise self.text.error(self.line, "the file ends before DOT's closing '}'")
            if not self.accept("graph", "node", "edge"):
                yield from self.chain()
            elif self.token != "[":
                raise self.text.unexpected(self.line, "'[' after a keyword", self.token)
            self.attributes()
            self.accept(";")
        self.open.pop()

    def chain(self) -> Iterator[NumberedEdge]:
        tails = yield from self.group(may_assign=True)
        while self.token in ("--", "->"):
            line = self.line
            self.expect(self.arrow)
            heads = yield from self.group()
            if (count := len(tails) * len(heads)) > 1:
                self.implied_edges += count
                self.text.require_room(line, self.implied_edges)
            yield from ((line, tail, head) for tail in (tails if count else ()) for head in heads)
            tails = heads

    def group(self, *, may_assign: bool = False) -> Generator[NumberedEdge, None, dict[int, None]]:
        """Nodes with commas between them, or a subgraph. It gives them, after its own edges."""
        if self.token == "{" or self.accept("subgraph"):
            subgraph = _Subgraph()
            if self.token != "{":
                subgraph = self.open[-1].named.setdefault(self.id(), subgraph)
            yield from self.body(subgraph)
            return subgraph.members
        members: dict[int, None] = {}
        while not members or self.accept(","):
            line, name = self.line, self.id()
            if may_assign and not members and self.accept("="):
                self.id()
                if self.token in ("--", "->"):
                    raise self.text.error(line, "an edge starts at the value of an attribute")
                break
            if not is_name(name):
                raise self.text.error(line, f"the id {excerpt(name)} cannot name a vertex")
            vertex = self.roster.vertex(line, name)
            members[vertex] = None
            for subgraph in self.open[1:]:
                subgraph.members[vertex] = None
            while self.accept(":"):  # a port
                self.id()
        return members

    def attributes(self) -> None:
        while self.accept("["):
            while not self.accept("]"):
                if self.token in ("--", "->", "{", "}", "[", ""):
                    raise self.text.unexpected(self.line, "an attribute or ']'", self.token)
                self.advance()
