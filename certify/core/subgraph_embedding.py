"""Subgraph embeddings.

An injective map from a pattern's vertices to the host's that takes edges to edges. The copy need
not be induced. A rejection's vertices are the host's; its reason names those of the pattern.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from certify.core.graph import Graph, Pairs
from certify.core.outcome import Rejection


@dataclass(frozen=True)
class Pattern:
    """A checked pattern."""

    names: Sequence[str]
    graph: Graph  # on the indices into `names`


def check_pattern(names: Sequence[str], edges: Pairs) -> Pattern:
    """A pattern is a simple graph with named vertices.

    >>> change = valid(check_pattern, names=["a", "b"], edges=[[0, 1]])
    >>> change(names=["a", "a"])  # names must differ
    subgraph-embedding.pattern-vertices
    >>> change(edges=[[0, 0]])  # edges must join two of them, each once
    subgraph-embedding.pattern-edges
    """
    seen: set[str] = set()
    for name in names:
        if name in seen:
            reason = f"the pattern lists the vertex {name!r} twice"
            raise Rejection("subgraph-embedding.pattern-vertices", reason)
        seen.add(name)
    graph: Graph = {vertex: set() for vertex in range(len(names))}
    for one, other in edges:
        if one not in graph or other not in graph:
            fault = "leaves the pattern"
        elif one == other:
            fault = "is a loop"
        elif other in graph[one]:
            fault = "is listed twice"
        else:
            graph[one].add(other)
            graph[other].add(one)
            continue
        reason = f"the pattern's edge [{one}, {other}] {fault}"
        raise Rejection("subgraph-embedding.pattern-edges", reason)
    return Pattern(names, graph)


def check_same_pattern(pattern: Pattern, wanted: Pattern) -> None:
    """Names count, and their order does not.

    >>> edge = Pattern(["a", "b"], graph("0-1"))
    >>> change = valid(check_same_pattern, pattern=edge, wanted=edge)
    >>> change(wanted=Pattern(["a", "c"], graph("0-1")))  # isomorphic is not enough
    subgraph-embedding.pattern
    """
    rule = "subgraph-embedding.pattern"
    ours, theirs = _spelled(pattern), _spelled(wanted)
    if differences := ours ^ theirs:
        first = min(differences, key=lambda names: (len(names), names))
        item = ("the vertex {!r}" if len(first) == 1 else "the edge {!r} - {!r}").format(*first)
        verb = "has" if first in ours else "lacks"
        raise Rejection(rule, f"unlike the pattern asked for, the certificate's {verb} {item}")


def check_mapping(host: Graph, pattern: Pattern, mapping: Sequence[int]) -> None:
    """`mapping` has the images of the pattern's vertices, in their order.

    >>> pattern = Pattern(["a", "b", "c"], graph("0-1 2"))
    >>> change = valid(check_mapping, graph("0-1-2"), pattern, mapping=[0, 1, 2])
    >>> change(mapping=[0, 1])  # each vertex needs one image
    subgraph-embedding.image-count
    >>> change(mapping=[0, 1, 3])  # it must be in the host
    subgraph-embedding.images
    >>> change(mapping=[0, 1, 1])  # images must differ
    subgraph-embedding.injective
    >>> change(mapping=[0, 2, 1])  # edges must go to edges
    subgraph-embedding.edges
    """
    names = pattern.names
    if len(mapping) != len(names):
        reason = (
            f"the numbers of pattern vertices ({len(names)}) and of images ({len(mapping)}) differ"
        )
        raise Rejection("subgraph-embedding.image-count", reason)
    source: dict[int, int] = {}
    for vertex, image in enumerate(mapping):
        if image not in host:
            reason = f"the image of the pattern's {names[vertex]!r} is not in the graph"
            raise Rejection("subgraph-embedding.images", reason, [image])
        if source.setdefault(image, vertex) != vertex:
            pair = f"{names[source[image]]!r} and {names[vertex]!r}"
            reason = f"the pattern's {pair} have the same image"
            raise Rejection("subgraph-embedding.injective", reason, [image])
    for vertex, neighbors in pattern.graph.items():
        for neighbor in neighbors:
            if mapping[neighbor] not in host[mapping[vertex]]:
                edge = f"{names[vertex]!r} - {names[neighbor]!r}"
                reason = f"the image of the pattern's edge {edge} is no edge"
                images = [mapping[vertex], mapping[neighbor]]
                raise Rejection("subgraph-embedding.edges", reason, images)


def _spelled(pattern: Pattern) -> set[tuple[str, ...]]:
    """The vertices and the edges, as tuples of one and of two names."""
    names = pattern.names
    items: set[tuple[str, ...]] = {(name,) for name in names}
    for vertex, neighbors in pattern.graph.items():
        items.update(tuple(sorted((names[vertex], names[other]))) for other in neighbors)
    return items
