"""A simple graph with the user's vertex names, and its conversions to and from networkx."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from operator import itemgetter
from typing import TYPE_CHECKING, Any

from certify.formats.errors import InputError
from certify.formats.packed import Numerals
from certify.formats.wording import counted

if TYPE_CHECKING:
    import networkx as nx

    from certify.formats.embedded.faces import RotationSystem

NumberedEdge = tuple[int, int, int]  # a line's number and two ends


class NamedGraph:
    def __init__(
        self,
        source: str,
        names: list[str] | Numerals,
        edges: Collection[tuple[int, int]] = (),
        notes: list[str] | None = None,
        named_by_order: bool = False,
        embedding: RotationSystem | None = None,
        format: str = "",
    ) -> None:
        self.source = source
        self._names = names
        self.edges = edges  # pairs of indices into `names`, smaller first, in the order read
        self.notes = [] if notes is None else notes  # what reading passed over
        self.named_by_order = named_by_order  # the file orders its vertices but does not name them
        self.embedding = embedding  # if the file has one; on indices into `names`
        self.format = format  # the `--format` that read the file, or "networkx"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, NamedGraph) and self._content() == other._content()

    def _content(self) -> tuple[object, ...]:
        edges = set(self.edges)
        return self.source, self.names, edges, self.notes, self.named_by_order, self.embedding

    @property
    def names(self) -> list[str]:
        if not isinstance(self._names, list):
            self._names = list(self._names)
        return self._names

    @names.setter
    def names(self, names: list[str]) -> None:
        self._names = names

    @property
    def lazy_names(self) -> Sequence[str]:
        """`names`, without spelling out the millions that a short header can announce."""
        return self._names

    def replace(
        self, *, names: list[str] | None = None, notes: list[str] | None = None
    ) -> NamedGraph:
        """A shallow copy with other names or notes."""
        copy = NamedGraph(self.source, [])
        vars(copy).update(vars(self), _names=self._names if names is None else names)
        copy.notes = self.notes if notes is None else notes
        return copy

    def add_edges(self, edges: Iterable[tuple[int | None, int, int]]) -> NamedGraph:
        """Add edges given as (line, end, end), with a note for loops and one for repeats."""
        self.edges = known = dict.fromkeys(self.edges)
        ignored: dict[str, int] = {"loop": 0, "repeated edge": 0}
        first_lines: dict[str, int | None] = {}
        for line, one, other in edges:
            edge = (one, other) if one < other else (other, one)
            if one == other or edge in known:
                noun = "loop" if one == other else "repeated edge"
                ignored[noun] += 1
                first_lines.setdefault(noun, line)
            else:
                known[edge] = None
        for noun, count in ignored.items():
            if count:
                self.note_ignored(first_lines[noun], count, noun)
        return self

    def note_ignored(self, first_line: int | None, count: int, noun: str) -> None:
        where = ", the first here" if first_line and count > 1 else ""
        self.note(first_line, f"ignored {counted(count, noun)}{where}")

    def add_arcs(self, arcs: Iterable[NumberedEdge]) -> list[NumberedEdge]:
        """Add edges so that an arc and its reverse make one. Gives the arcs without a reverse."""
        unpaired: dict[tuple[int, int], tuple[int, int]] = {}  # the first line, and how many

        def without_reverses() -> Iterator[NumberedEdge]:
            for line, one, other in arcs:
                if (other, one) in unpaired:
                    first, count = unpaired.pop((other, one))
                    if count > 1:
                        unpaired[other, one] = first, count - 1
                    continue
                if one != other:
                    first, count = unpaired.get((one, other), (line, 0))
                    unpaired[one, other] = first, count + 1
                yield line, one, other

        self.add_edges(without_reverses())
        return sorted(((line, *arc) for arc, (line, _) in unpaired.items()), key=itemgetter(0))

    def note_one_way(self, arcs: list[NumberedEdge]) -> None:
        if arcs:
            count = counted(len(arcs), "edge")
            self.note(arcs[0][0], f"ignored the direction of {count} listed at one end only")

    def note(self, line: int | None, remark: str) -> None:
        place = f"{self.source}: line {line}" if line else self.source
        self.notes.append(f"{place}: {remark}")

    def to_networkx(self) -> nx.Graph[str]:
        import networkx as nx

        names = self.names
        graph: nx.Graph[str] = nx.Graph()
        graph.add_nodes_from(names)
        graph.add_edges_from((names[one], names[other]) for one, other in self.edges)
        return graph


def numbered_from_zero(source: str, count: int) -> NamedGraph:
    return NamedGraph(source, Numerals(count, first=0), named_by_order=True)


def from_networkx(graph: nx.Graph[Any]) -> NamedGraph:
    require_undirected(graph)
    index = {vertex: position for position, vertex in enumerate(graph)}
    named = NamedGraph("the graph", vertex_names(graph), format="networkx")
    return named.add_edges((None, index[one], index[other]) for one, other in graph.edges())


def require_undirected(graph: object) -> None:
    import networkx as nx

    if not isinstance(graph, nx.Graph):
        raise InputError(f"the graph must be a networkx graph, not a {type(graph).__name__}")
    if graph.is_directed():
        raise InputError("the graph is directed; pass graph.to_undirected()")


def vertex_names(vertices: Iterable[Hashable]) -> list[str]:
    """Distinct names: `str`, then `repr` for 1 beside "1", then a suffix for what still ties."""
    listed = list(vertices)
    plain = [vertex if isinstance(vertex, str) else _spell(vertex) for vertex in listed]
    uses = Counter(plain)
    taken = {name for name, count in uses.items() if count == 1}
    names = []
    for position, (vertex, name) in enumerate(zip(listed, plain, strict=True)):
        if uses[name] > 1:
            name = repr(vertex)
            while name in taken:
                name += f"#{position}"
            taken.add(name)
        names.append(name)
    return names


def _spell(vertex: object, inside: bool = False) -> str:
    """`str`, but with sets sorted: their own order changes with PYTHONHASHSEED."""
    if isinstance(vertex, frozenset) and vertex:
        return "frozenset({" + ", ".join(sorted(_spell(item, True) for item in vertex)) + "})"
    if type(vertex) is tuple:
        items = ", ".join(_spell(item, True) for item in vertex)
        return f"({items},)" if len(vertex) == 1 else f"({items})"
    return repr(vertex) if inside else str(vertex)
