"""A coloring's reasons, as the steps of a derivation."""

from collections.abc import Iterable, Mapping
from typing import Any, assert_never

from certify.schema import steps, surfaces
from reference.graphs.basics import Vertex
from reference.results import coloring as reasons
from reference.results.coloring import Coloring
from reference.results.indexing import Indexing


def derivation(indexing: Indexing, coloring: Coloring) -> list[steps.Step] | None:
    """None if some coloring in the chain has no reason."""
    writer = _Writer(indexing)
    try:
        writer.derive(coloring)
    except _Unproved:
        return None
    return writer.steps


def _layers(layer_of: Mapping[Vertex, int], coloring: Coloring) -> list[int]:
    return [layer_of[vertex] for vertex in coloring.colors]


class _Unproved(Exception):
    pass


class _Writer:
    def __init__(self, indexing: Indexing) -> None:
        self._at = indexing
        self.steps: list[steps.Step] = []

    def derive(self, coloring: Coloring) -> int:
        """Append the premises' steps and then the coloring's own, whose number is returned.

        The recursion is as deep as the liftings are nested, whatever the graph.
        """
        at = self._at
        own: dict[str, Any] = {
            "vertices": at.vertices(coloring.colors),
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
                    parts=at.lists(inner.colors for inner in reason.components),
                    premises=[self.derive(inner) for inner in reason.components],
                    **own,
                )
            case reasons.BySkeleton():
                step = steps.SkeletonStep(rule="skeleton", **at.tree(reason.decomposition), **own)
            case reasons.ByPartition():
                step = steps.PartitionStep(
                    rule="partition",
                    parts=at.lists(reason.parts),
                    witnesses=None if reason.witnesses is None else at.witnesses(reason.witnesses),
                    surface=self._surface(reason.surface, coloring.colors),
                    layers=_layers(reason.layer_of, coloring) if reason.layer_of else None,
                    premise=self.derive(reason.quotient),
                    **own,
                )
            case reasons.ByLayering():
                step = steps.LayeringStep(
                    rule="layering",
                    layers=_layers(reason.layer_of, coloring),
                    windows=[self._window(window) for window in reason.windows],
                    **own,
                )
            case reasons.ByTorsos():
                step = steps.TorsosStep(
                    rule="torsos",
                    labels=list(reason.labels),
                    premises=[self.derive(inner) for inner in reason.torsos],
                    **at.tree(reason.decomposition),
                    **own,
                )
            case reasons.ByPrivateColors():
                private, premise = at.vertices(reason.private), self.derive(reason.rest)
                step = steps.PrivateStep(rule="private", private=private, premise=premise, **own)
            case reasons.BySupergraph():
                edges, premise = at.lists(reason.added), self.derive(reason.supergraph)
                step = steps.SubgraphStep(rule="subgraph", edges=edges, premise=premise, **own)
            case _:
                assert_never(reason)
        self.steps.append(step)
        return len(self.steps) - 1

    def _window(self, window: reasons.Window) -> steps.Window:
        return steps.Window(
            first=window.first,
            last=window.last,
            root=None if window.root is None else self._at.index[window.root],
            premise=self.derive(window.coloring),
        )

    def _surface(
        self, surface: reasons.Surface | None, order: Iterable[Vertex]
    ) -> surfaces.Surface | None:
        if surface is None:
            return None
        at, partition = self._at, surface.partition
        drawing = at.drawing(surface.drawing, order)
        cut = surfaces.Cut(parts=list(partition.exceptional), edges=at.lists(surface.cut_edges))
        return surfaces.Surface(
            **drawing,
            geodesics=at.lists(partition.parts),
            witnesses=at.witnesses(partition.witnesses),
            cut_graph=cut if cut.parts else None,
        )
