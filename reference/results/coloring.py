"""Colorings, each with the reason why it is p-centered, or why it has the fewest colors."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, TypeAlias, cast

from certify.formats.errors import InputError, require_p
from certify.formats.named_graph import require_undirected
from reference.graphs.basics import Edge, Graph, Vertex
from reference.graphs.near_embedding import NearEmbedding, Structure
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.results.partitions import DistanceWitness, GeodesicPartition

Encoding = Literal["sets", "treedepth"]


@dataclass(frozen=True)
class Coloring:
    p: int
    colors: Mapping[Vertex, int]  # the constructions use 1, 2, ..., with none left out
    # What the certificate's derivation is made from; None for a coloring taken on trust.
    reason: Reason | None = field(default=None, repr=False)
    # What a coloring by Theorem 2, 3 or 19 was made from.
    structure: Structure | None = field(default=None, repr=False)

    @property
    def color_count(self) -> int:
        return len(set(self.colors.values()))


# method(graph, p) gives a p-centered coloring. A plain mapping will do, but proves nothing.
ColoringMethod: TypeAlias = Callable[[Graph, int], Coloring | Mapping[Any, Hashable]]


@dataclass(frozen=True)
class AllDistinct:
    pass


@dataclass(frozen=True)
class ByComponents:
    components: Sequence[Coloring]


@dataclass(frozen=True)
class BySkeleton:
    decomposition: TreeDecomposition


@dataclass(frozen=True)
class Surface:
    """What Theorem 18 made of a drawn graph: the geodesics, and the edges of the cut-graph."""

    drawing: NearEmbedding
    partition: GeodesicPartition
    cut_edges: Sequence[Edge]


@dataclass(frozen=True)
class ByPartition:
    parts: Sequence[Sequence[Vertex]]
    witnesses: Sequence[DistanceWitness] | None
    quotient: Coloring
    surface: Surface | None = None  # where the parts come from
    layer_of: Mapping[Vertex, int] | None = None  # then colors differ only within a part's layer


@dataclass(frozen=True)
class Window:
    first: int
    last: int
    root: Vertex | None
    coloring: Coloring


@dataclass(frozen=True)
class ByLayering:
    layer_of: Mapping[Vertex, int]
    windows: Sequence[Window]


@dataclass(frozen=True)
class ByTorsos:
    decomposition: TreeDecomposition
    labels: Sequence[int]
    torsos: Sequence[Coloring]


@dataclass(frozen=True)
class ByPrivateColors:
    private: Sequence[Vertex]
    rest: Coloring


@dataclass(frozen=True)
class BySupergraph:
    added: Sequence[Edge]
    supergraph: Coloring


Reason: TypeAlias = (
    AllDistinct
    | ByComponents
    | BySkeleton
    | ByPartition
    | ByLayering
    | ByTorsos
    | ByPrivateColors
    | BySupergraph
)


def color_distinct(graph: Graph, p: int) -> Coloring:
    """Give each vertex its own color: the simplest method to put inside a lifting."""
    p = require_instance(graph, p)
    return Coloring(p, {vertex: color for color, vertex in enumerate(graph, 1)}, AllDistinct())


def by_components(p: int, pieces: Sequence[Coloring]) -> Coloring:
    """Why we may assume that G is connected: the components share their colors."""
    if len(pieces) == 1:
        return pieces[0]
    union = {vertex: color for piece in pieces for vertex, color in piece.colors.items()}
    return Coloring(p, union, ByComponents(pieces))


def with_private_colors(rest: Coloring, private: Sequence[Vertex]) -> Coloring:
    """Extend a coloring by vertices that each get a fresh color."""
    if not private:
        return rest
    fresh = {vertex: color for color, vertex in enumerate(private, rest.color_count + 1)}
    return Coloring(rest.p, {**rest.colors, **fresh}, ByPrivateColors(private, rest))


def with_surface(lifted: Coloring, surface: Surface) -> Coloring:
    """Record where the parts of a coloring by Lemma 7 come from."""
    return replace(lifted, reason=replace(cast(ByPartition, lifted.reason), surface=surface))


def require_instance(graph: Graph, p: int) -> int:
    require_undirected(graph)
    return require_p(p)


def numbered(colors: Mapping[Vertex, Hashable]) -> dict[Vertex, int]:
    """Rename the colors to 1, 2, ..., the most frequent first.

    The proofs allow any order. With this one, separately colored pieces agree on their common
    colors, and a product of them takes fewer values.
    """
    ranked = Counter(colors.values()).most_common()
    number = {color: rank for rank, (color, _) in enumerate(ranked, 1)}
    return {vertex: number[color] for vertex, color in colors.items()}


def apply_method(method: ColoringMethod, graph: Graph, p: int) -> Coloring:
    """Run a lifting's inner method, and bring its answer to the color set 1, 2, ..."""
    vertices = list(graph)  # the method may consume its graph
    answer = method(graph, p)
    colors = answer.colors if isinstance(answer, Coloring) else answer
    if not isinstance(colors, Mapping):
        cause = f"must return a Coloring or a mapping, not a {type(colors).__name__}"
        raise InputError(f"the inner coloring method {cause}")
    for vertex in vertices:
        if vertex not in colors:
            raise InputError(f"the inner coloring method left the vertex {vertex!r} uncolored")
    # Every step is checked at the outer p, and a layering made for a larger one can fail there.
    if isinstance(answer, Coloring) and answer.p != p:
        raise InputError(f"the inner coloring method answered for p = {answer.p}, not p = {p}")
    if len(colors) > len(vertices):
        raise InputError("the inner coloring method colored vertices outside its graph")
    reason = answer.reason if isinstance(answer, Coloring) else None
    return Coloring(p, numbered({vertex: colors[vertex] for vertex in vertices}), reason)


@dataclass(frozen=True)
class MinimumColoring:
    """A coloring with the fewest colors, and what rules out one fewer.

    The least number of colors lies from `lower` to `upper`. They differ if a limit was hit.
    """

    p: int
    colors: Mapping[Vertex, int]  # p-centered, with the colors 1 to `upper`
    lower: int
    # Connected sets whose formula, in this encoding, rules out `lower` - 1 colors.
    sets: Sequence[Sequence[Vertex]] = field(repr=False)
    encoding: Encoding = field(repr=False)
    # Spares the checker that formula. As in a certificate whose vertices are the keys of `colors`.
    proof: object = field(default=None, repr=False)

    @property
    def upper(self) -> int:
        return len(set(self.colors.values()))

    @property
    def minimum(self) -> int | None:
        return self.lower if self.lower == self.upper else None
