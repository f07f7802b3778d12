"""Lemma 7: lifting through partitions."""

from collections.abc import Collection, Iterable, Sequence

from certify.formats.errors import InputError
from reference.graphs.basics import Graph, Vertex, as_lists, quotient
from reference.results.coloring import (
    ByPartition,
    Coloring,
    ColoringMethod,
    apply_method,
    numbered,
    require_instance,
)
from reference.results.partitions import DistanceWitness


def lift_through_partition(
    graph: Graph,
    p: int,
    parts: Iterable[Collection[Vertex]],
    inner: ColoringMethod,
    *,
    witnesses: Sequence[DistanceWitness] | None = None,
) -> Coloring:
    """Lemma 7. With parts of at most q vertices and f colors from `inner`, at most q f colors.

    `inner` is given the quotient, where a part's first vertex stands for it. With `witnesses`,
    the certificate also claims that the parts are geodesics.
    """
    p = require_instance(graph, p)
    ordered = as_lists(graph, parts, "part")
    first_of = _first_vertices(graph, ordered)

    place_in_part = {v: place for part in ordered for place, v in enumerate(part)}  # kappa
    of_quotient = apply_method(inner, quotient(graph, first_of), p)  # lambda_0
    product = {v: (place_in_part[v], of_quotient.colors[first_of[v]]) for v in graph}  # rho
    return Coloring(p, numbered(product), ByPartition(ordered, witnesses, of_quotient))


def _first_vertices(graph: Graph, parts: list[list[Vertex]]) -> dict[Vertex, Vertex]:
    first_of: dict[Vertex, Vertex] = {}
    for index, part in enumerate(parts):
        if not part:
            raise InputError(f"part {index} is empty")
        for vertex in part:
            if vertex in first_of:
                raise InputError(f"part {index} repeats the vertex {vertex!r}")
            first_of[vertex] = part[0]
    for vertex in graph:
        if vertex not in first_of:
            raise InputError(f"the vertex {vertex!r} is in no part")
    return first_of
