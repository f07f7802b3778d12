"""The results of the constructions, written out as certificates."""

import operator
from collections.abc import Iterable, Sequence
from typing import Any, assert_never

from pydantic import ValidationError

from certify.formats.errors import InputError, require_p
from certify.formats.named_graph import require_undirected, vertex_names
from certify.schema import base, certificates, steps
from reference import coloring as reasons
from reference.coloring import Coloring
from reference.geodesics import DistanceWitness, GeodesicPartition
from reference.graphs.basics import Graph, Vertex
from reference.graphs.tree_decomposition import TreeDecomposition


def certificate(
    graph: Graph, result: Coloring | GeodesicPartition | TreeDecomposition
) -> dict[str, Any]:
    """The certificate of a result about `graph`, ready for `json.dump` or `certify.check`.

    A coloring that rests on an inner method's plain mapping gets no derivation.
    """
    require_undirected(graph)
    writer = _Writer(graph)
    try:
        match result:
            case Coloring():
                return writer.coloring(result).model_dump(exclude_none=True)
            case GeodesicPartition():
                return writer.partition(result).model_dump()
            case TreeDecomposition():
                return writer.decomposition(result).model_dump()
            case _:
                cause = f"a {type(result).__name__} has no certificate"
                raise InputError(f"{cause}; wrap a mapping of colors in Coloring(p, colors)")
    except (TypeError, ValidationError) as error:
        raise InputError(
            f"the result holds a wrong value: {' '.join(str(error).split())[:200]}"
        ) from error
    except KeyError as error:
        cause = f"the result does not fit the graph at the vertex {error.args[0]!r}"
        raise InputError(cause) from None


def _integers(numbers: Iterable[int]) -> list[int]:
    """The schema takes only plain ints, and callers may hold NumPy's."""
    return list(map(operator.index, numbers))


def _parents(tree: TreeDecomposition) -> list[int | None]:
    return [None if parent is None else operator.index(parent) for parent in tree.parents]


class _Unproved(Exception):
    """Some coloring in the chain has no reason."""


class _Writer:
    def __init__(self, graph: Graph) -> None:
        self.names = vertex_names(graph)
        self.index = {vertex: position for position, vertex in enumerate(graph)}
        self.steps: list[steps.Step] = []

    def coloring(self, coloring: Coloring) -> certificates.CenteredColoringCertificate:
        derivation: list[steps.Step] | None = self.steps
        try:
            self._derive(coloring)
        except _Unproved:
            derivation = None
        return certificates.CenteredColoringCertificate(
            format=certificates.FORMAT,
            kind="centered-coloring",
            vertices=self.names,
            p=require_p(coloring.p),
            colors=_integers(coloring.colors[vertex] for vertex in self.index),
            derivation=derivation,
        )

    def partition(self, partition: GeodesicPartition) -> certificates.GeodesicPartitionCertificate:
        part_index = {part[0]: position for position, part in enumerate(partition.parts)}
        tree = partition.decomposition
        return certificates.GeodesicPartitionCertificate(
            format=certificates.FORMAT,
            kind="geodesic-partition",
            vertices=self.names,
            parts=[self._indices(part) for part in partition.parts],
            exceptional=[],
            witnesses=self._witnesses(partition.witnesses),
            decomposition=certificates.QuotientDecomposition(
                bags=[sorted(part_index[first] for first in bag) for bag in tree.bags],
                parents=_parents(tree),
            ),
        )

    def decomposition(self, tree: TreeDecomposition) -> certificates.TreeDecompositionCertificate:
        return certificates.TreeDecompositionCertificate(
            format=certificates.FORMAT,
            kind="tree-decomposition",
            vertices=self.names,
            **self._tree(tree),
        )

    def _derive(self, coloring: Coloring) -> int:
        """Append the premises' steps and then the coloring's own, whose number is returned.

        The recursion is as deep as the liftings are nested, whatever the graph.
        """
        own: dict[str, Any] = {
            "vertices": self._indices(coloring.colors),
            "colors": list(coloring.colors.values()),
        }
        step: steps.Step
        match reason := coloring.reason:
            case None:
                raise _Unproved
            case reasons.AllDistinct():
                step = steps.DistinctStep(rule="distinct", **own)
            case reasons.ByComponents():
                step = steps.ComponentsStep(
                    rule="components",
                    parts=[self._indices(inner.colors) for inner in reason.components],
                    premises=[self._derive(inner) for inner in reason.components],
                    **own,
                )
            case reasons.BySkeleton():
                step = steps.SkeletonStep(
                    rule="skeleton", **self._tree(reason.decomposition), **own
                )
            case reasons.ByPartition():
                step = steps.PartitionStep(
                    rule="partition",
                    parts=[self._indices(part) for part in reason.parts],
                    witnesses=None
                    if reason.witnesses is None
                    else self._witnesses(reason.witnesses),
                    premise=self._derive(reason.quotient),
                    **own,
                )
            case reasons.ByLayering():
                step = steps.LayeringStep(
                    rule="layering",
                    layers=[reason.layer_of[vertex] for vertex in coloring.colors],
                    windows=[self._window(window) for window in reason.windows],
                    **own,
                )
            case reasons.ByTorsos():
                step = steps.TorsosStep(
                    rule="torsos",
                    labels=list(reason.labels),
                    premises=[self._derive(inner) for inner in reason.torsos],
                    **self._tree(reason.decomposition),
                    **own,
                )
            case _:
                assert_never(reason)
        self.steps.append(step)
        return len(self.steps) - 1

    def _window(self, window: reasons.Window) -> steps.Window:
        return steps.Window(
            first=window.first,
            last=window.last,
            root=None if window.root is None else self.index[window.root],
            premise=self._derive(window.coloring),
        )

    def _witnesses(self, witnesses: Sequence[DistanceWitness]) -> list[base.DistanceWitness]:
        return [
            base.DistanceWitness(
                vertices=self._indices(witness.values),
                values=_integers(witness.values.values()),
                parts=_integers(witness.parts),
            )
            for witness in witnesses
        ]

    def _tree(self, tree: TreeDecomposition) -> dict[str, Any]:
        bags = [sorted(self._indices(bag)) for bag in tree.bags]
        return {"bags": bags, "parents": _parents(tree)}

    def _indices(self, vertices: Iterable[Vertex]) -> list[int]:
        return list(map(self.index.__getitem__, vertices))
