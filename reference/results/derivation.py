"""A coloring's reasons, as the steps of a derivation."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, assert_never

from pydantic import TypeAdapter

from certify.schema.steps import Step
from reference.graphs.basics import Vertex
from reference.results import coloring as reasons
from reference.results.coloring import Coloring
from reference.results.indexing import Indexing

_STEP: TypeAdapter[Step] = TypeAdapter(Step)


class _Unproved(Exception):
    pass


def derivation(at: Indexing, coloring: Coloring) -> list[Step] | None:
    """None if some coloring in the chain has no reason."""
    steps: list[Step] = []
    try:
        _derive(at, steps, coloring)
    except _Unproved:
        return None
    return steps


def _derive(at: Indexing, steps: list[Step], coloring: Coloring) -> int:
    """Append the premises' steps and then the coloring's own, whose number is returned.

    The recursion is as deep as the liftings are nested, whatever the graph.
    """
    own = {"vertices": at.vertices(coloring.colors), "colors": list(coloring.colors.values())}
    steps.append(_STEP.validate_python(own | _rule(at, coloring, partial(_derive, at, steps))))
    return len(steps) - 1


def _rule(at: Indexing, coloring: Coloring, derive: Callable[[Coloring], int]) -> dict[str, Any]:
    order = coloring.colors.keys()
    match reason := coloring.reason:
        case None:
            raise _Unproved
        case reasons.AllDistinct():
            return {"rule": "distinct"}
        case reasons.ByComponents(pieces):
            parts = at.lists(piece.colors for piece in pieces)
            return {"rule": "components", "parts": parts, "premises": list(map(derive, pieces))}
        case reasons.BySkeleton(tree):
            return {"rule": "skeleton", **at.tree(tree)}
        case reasons.ByPartition():
            return {
                "rule": "partition",
                "parts": at.lists(reason.parts),
                "witnesses": None if reason.witnesses is None else at.witnesses(reason.witnesses),
                "surface": reason.surface and _surface(at, reason.surface, order),
                "layers": [reason.layer_of[v] for v in order] if reason.layer_of else None,
                "premise": derive(reason.quotient),
            }
        case reasons.ByLayering(layer_of):
            windows = [
                {
                    "first": window.first,
                    "last": window.last,
                    "root": None if window.root is None else at.index[window.root],
                    "premise": derive(window.coloring),
                }
                for window in reason.windows
            ]
            return {"rule": "layering", "layers": [layer_of[v] for v in order], "windows": windows}
        case reasons.ByTorsos(tree, labels, torsos):
            premises = list(map(derive, torsos))
            return {"rule": "torsos", **at.tree(tree), "labels": list(labels), "premises": premises}
        case reasons.ByPrivateColors(private, rest):
            return {"rule": "private", "private": at.vertices(private), "premise": derive(rest)}
        case reasons.BySupergraph(added, supergraph):
            return {"rule": "subgraph", "edges": at.lists(added), "premise": derive(supergraph)}
        case _:
            assert_never(reason)


def _surface(at: Indexing, surface: reasons.Surface, order: Iterable[Vertex]) -> dict[str, Any]:
    drawing, partition = at.drawing(surface.drawing, order), surface.partition
    cut = {"parts": list(partition.exceptional), "edges": at.lists(surface.cut_edges)}
    return {
        **drawing,
        "geodesics": at.lists(partition.parts),
        "witnesses": at.witnesses(partition.witnesses),
        "cut_graph": cut if partition.exceptional else None,
    }
