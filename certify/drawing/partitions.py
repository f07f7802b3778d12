"""A partition into paths or tripods, with its quotient beside it."""

from collections import Counter
from collections.abc import Collection, Sequence
from itertools import pairwise

from certify.drawing.layout import place_graph
from certify.drawing.scene import INK, MUTED, Lines, Node, Panel, Picture, hue
from certify.drawing.view import Scope, View, view_of
from certify.formats.named_graph import NamedGraph

_HUES = 12


def partition_picture(
    graph: NamedGraph,
    scope: Scope,
    parts: Sequence[Sequence[int]],
    *,
    exceptional: Collection[int] = (),
    layers: Sequence[int] | None = None,
    legs: Sequence[Sequence[int]] | None = None,
    first_number: int = 0,
) -> Picture:
    """A part is a geodesic, unless `layers` or `legs` tell the paths in it apart."""
    view = view_of(graph, scope)
    part_of = {v: index for index, part in enumerate(parts) for v in part if v in view.nodes}
    members: dict[int, list[Node]] = {}
    for vertex, index in part_of.items():
        members.setdefault(index, []).append(view.nodes[vertex])
    pairs = {(min(part_of[a], part_of[b]), max(part_of[a], part_of[b])) for a, b in view.edges}
    adjacent = sorted((one, other) for one, other in pairs if one != other)
    colors = _distinct_hues(sorted(members, key=lambda index: -len(members[index])), adjacent)

    are_geodesics = layers is None and legs is None
    steps = {frozenset(step) for path in legs or parts for step in _shown_steps(view, path, layers)}
    lines, quotient = [], {}
    for index, nodes in members.items():
        color, number = INK if index in exceptional else colors[index], index + first_number
        for node in nodes:
            node.color = MUTED if index in exceptional else color
        nodes[0].badge = f"P{number}"
        if index not in exceptional:
            quotient[index] = Node(f"quotient-{number}", f"P{number}", color)
        inner = [(a, b) for a, b in view.edges if part_of[a] == part_of[b] == index]
        paths = [edge for edge in inner if frozenset(edge) in steps]
        lines.append(view.lines(f"within-{number}", sorted({*inner} - {*paths}), color, 1.8))
        lines.append(view.lines(f"part-{number}", paths, color, 5.5))
    if layers is not None:
        for vertex, node in view.nodes.items():
            node.detail = f"L{layers[vertex]}"
    left = view.panel("Geodesics" if are_geodesics else "Parts", lines)

    edges = [(one, other) for one, other in adjacent if one in quotient and other in quotient]
    centers = {index: sum(n.at for n in nodes) / len(nodes) for index, nodes in members.items()}
    place_graph(quotient, edges, like=centers)
    joins = Lines("quotient-edges", [(quotient[a], quotient[b]) for a, b in edges], MUTED, 1.1)
    heading = "Quotient of what is shown" if view.notes else "Quotient"
    return view.picture(
        [left, Panel(heading, list(quotient.values()), [joins])],
        "Each part is a shortest path, and one vertex of the quotient."
        if are_geodesics
        else "Each part is one vertex of the quotient. Its paths are thick.",
        "" if layers is None else "L is the layer.",
        "Black paths are exceptional, and left out of it." if len(quotient) < len(members) else "",
    )


def _shown_steps(
    view: View, path: Sequence[int], layers: Sequence[int] | None
) -> list[tuple[int, int]]:
    steps = ((a, b) for a, b in pairwise(path) if a in view.nodes)
    return [(a, b) for a, b in steps if layers is None or layers[a] != layers[b]]


def _distinct_hues(parts: Sequence[int], adjacent: Sequence[tuple[int, int]]) -> dict[int, str]:
    """Adjacent parts differ, and the hues are used evenly."""
    chosen: dict[int, int] = {}
    for part in parts:
        taken = {chosen.get(a if b == part else b) for a, b in adjacent if part in (a, b)}
        uses = Counter(chosen.values())
        free = [index for index in range(max(_HUES, len(taken) + 1)) if index not in taken]
        chosen[part] = min(free, key=lambda index: (index >= _HUES, uses[index]))
    return {part: hue(index) for part, index in chosen.items()}
