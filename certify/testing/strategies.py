"""Hypothesis strategies for graphs on the vertices 0, 1, ... Hypothesis is loaded on first use."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

import networkx as nx

from certify.testing.assertions import as_source
from certify.testing.graphs import classes
from certify.testing.graphs.choices import seeded
from certify.testing.graphs.marks import bytes_of_marks, marked_minor
from certify.testing.graphs.specimen import Specimen

if TYPE_CHECKING:
    from hypothesis.strategies import DrawFn, SearchStrategy

_Value = TypeVar("_Value")
_MAX_VERTICES = 20
_SEEDS = 2**20


def planar_graphs(
    *, min_vertices: int = 0, max_vertices: int = _MAX_VERTICES, connected: bool = False
) -> SearchStrategy[nx.Graph[int]]:
    """Planar graphs."""
    members = classes.Planar(
        min_vertices=min_vertices, max_vertices=max_vertices, connected=connected
    )
    return _strategy(members, Specimen.to_networkx)


def triangulations(
    *, min_vertices: int = 3, max_vertices: int = _MAX_VERTICES
) -> SearchStrategy[nx.Graph[int]]:
    """Maximal planar graphs."""
    members = classes.Triangulations(min_vertices=min_vertices, max_vertices=max_vertices)
    return _strategy(members, Specimen.to_networkx)


def partial_k_trees(
    k: int, *, min_vertices: int = 0, max_vertices: int = _MAX_VERTICES, connected: bool = False
) -> SearchStrategy[tuple[nx.Graph[int], nx.Graph[frozenset[int]]]]:
    """Pairs of a graph and a tree of bags, of width at most k."""
    members = classes.PartialKTrees(
        treewidth=k, min_vertices=min_vertices, max_vertices=max_vertices, connected=connected
    )
    return _strategy(members, _with_decomposition)


def clique_sums(
    *, min_vertices: int = 0, max_vertices: int = _MAX_VERTICES, connected: bool = False
) -> SearchStrategy[tuple[nx.Graph[int], nx.Graph[frozenset[int]]]]:
    """Pairs of a graph without a K5 minor and a tree of bags, which are the summands."""
    members = classes.CliqueSums(
        min_vertices=min_vertices, max_vertices=max_vertices, connected=connected
    )
    return _strategy(members, _with_decomposition)


def surface_graphs(
    euler_genus: int,
    *,
    orientable: bool = True,
    min_vertices: int = 1,
    max_vertices: int = _MAX_VERTICES,
) -> SearchStrategy[tuple[nx.Graph[int], dict[str, Any]]]:
    """Pairs of a connected graph and a `surface-embedding` certificate, in just that surface."""
    members = classes.OneSurface(
        euler_genus=euler_genus,
        orientable=bool(orientable),
        min_vertices=min_vertices,
        max_vertices=max_vertices,
        connected=True,
    )
    return _strategy(members, _with_embedding)


def _strategy(
    members: classes.GraphClass, present: Callable[[Specimen], _Value]
) -> SearchStrategy[_Value]:
    try:
        from hypothesis import note, reject, strategies
    except ImportError as error:
        raise ImportError(
            "the strategies of certify.testing need Hypothesis, which the extra 'testing' brings: "
            'in a clone of the project, run pip install ".[testing]"',
            name="hypothesis",
        ) from error

    # A draw for each of the generator's choices would take Hypothesis minutes to shrink, and
    # lowering one changes all that follows. So it keeps the graph, and lowers the marks.
    @strategies.composite
    def graphs(draw: DrawFn) -> _Value:
        order = draw(strategies.integers(members.least_order, members.max_vertices))
        start = members.member(seeded(draw(strategies.integers(0, _SEEDS))), order)
        size = bytes_of_marks(start)
        marks = draw(strategies.binary(min_size=size, max_size=size))
        if (graph := marked_minor(start, marks, members)) is None:
            reject()
        note(f"graph = {as_source(graph.to_networkx())}")  # a graph's repr shows nothing of it
        return present(graph)

    return graphs()


def _with_decomposition(graph: Specimen) -> tuple[nx.Graph[int], nx.Graph[frozenset[int]]]:
    """The nodes are the bags, as in networkx. So that they differ, nested neighbors are merged."""
    bags: list[frozenset[int]] = []
    home: list[int] = []
    links = []
    for bag, parent in zip(graph.bags, graph.parents, strict=True):
        above = None if parent is None else home[parent]
        if above is not None and (bag <= bags[above] or bags[above] <= bag):
            bags[above] |= bag
            home.append(above)
            continue
        if above is not None:
            links.append((above, len(bags)))
        home.append(len(bags))
        bags.append(bag)
    tree: nx.Graph[frozenset[int]] = nx.Graph()
    tree.add_nodes_from(bags)
    tree.add_edges_from((bags[one], bags[other]) for one, other in links)
    return graph.to_networkx(), tree


def _with_embedding(graph: Specimen) -> tuple[nx.Graph[int], dict[str, Any]]:
    return graph.to_networkx(), {
        "format": 1,
        "kind": "surface-embedding",
        "vertices": list(map(str, range(graph.order))),
        "rotations": list(map(list, graph.rotations)),
        "twisted": list(map(list, sorted(graph.twisted))),
    }
