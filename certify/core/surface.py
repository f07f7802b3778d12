"""The `surface` of a partition step: the geodesics of a drawn graph that its parts lie on."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import pairwise

from certify.core.cut_graph import check_cut
from certify.core.geodesics import DistanceWitness, check_geodesics
from certify.core.graph import Graph, Pairs, check_parts
from certify.core.near_embedding import NearEmbedding, check_near_embedding
from certify.core.outcome import Budget, Rejection


@dataclass(frozen=True)
class Cut:
    parts: Sequence[int]  # indices into the surface's geodesics
    edges: Pairs


@dataclass(frozen=True)
class Surface:
    near: NearEmbedding
    geodesics: Sequence[Sequence[int]]
    witnesses: Sequence[DistanceWitness]
    cut: Cut | None


def check_surface(
    graph: Graph,
    order: Collection[int],
    parts: Sequence[Sequence[int]],
    surface: Surface,
    budget: Budget,
) -> None:
    """The geodesics partition the drawn graph, and some of them may span a cut-graph.

    >>> from certify.core.embedding import Embedding
    >>> flat = NearEmbedding([], [], Embedding([[1], [0]], []))
    >>> change = valid(check_surface, graph("0-1"), range(2), parts=[[0, 1]],
    ...     surface=Surface(flat, geodesics=[[0, 1]], witnesses=[], cut=None))
    >>> change(parts=[[1, 0]])  # a part must run along a geodesic, in its order
    surface.subpaths
    >>> change(cut=Cut([0, 1], [[0, 1]]))  # the cut's geodesics must exist, each once
    surface.cut-parts
    """
    drawing = check_near_embedding(graph, order, surface.near)
    paths, cut = surface.geodesics, surface.cut
    try:
        check_parts(drawing.graph, paths)
        check_geodesics(drawing.graph, paths, surface.witnesses, budget)
        following = {vertex: after for path in paths for vertex, after in pairwise(path)}
        for part in parts:
            for vertex, after in pairwise(part):
                if following.get(vertex) != after:
                    reason = "a part has two vertices in a row that no geodesic has in that order"
                    raise Rejection("surface.subpaths", reason, [vertex, after])
        if cut is not None:
            if len(set(range(len(paths))).intersection(cut.parts)) != len(cut.parts):
                reason = "a part of the cut-graph does not exist or is listed twice"
                raise Rejection("surface.cut-parts", reason)
            check_cut(drawing, [paths[index] for index in cut.parts], cut.edges)
    except Rejection as rejection:
        if not rejection.rule.startswith("surface."):
            rejection.reason += " (in the surface's drawn graph, whose parts are its geodesics)"
        rejection.hubs = len(surface.near.vortices)
        raise
