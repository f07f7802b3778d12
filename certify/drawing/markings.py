"""Answers that mark vertices and edges of the graph."""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from itertools import chain, pairwise

from certify.core.near_embedding import Vortex
from certify.drawing.layout import place_graph
from certify.drawing.lettering import label
from certify.drawing.scene import INK, MUTED, RED, Panel, Picture, bounds, hue
from certify.drawing.view import Scope, View, view_of
from certify.formats.named_graph import NamedGraph

Rows = Sequence[Sequence[int]]

_APEX_EDGE = "#f0a8ab"


def coloring_picture(graph: NamedGraph, scope: Scope, colors: Sequence[Hashable]) -> Picture:
    view = view_of(graph, scope)
    paint(view, {vertex: colors[vertex] for vertex in view.nodes})
    return view.picture([view.panel()], "The dark tag of a vertex is its color.")


def paint(view: View, colors: Mapping[int, Hashable]) -> None:
    """The commonest colors get the hues that are easiest to tell apart."""
    ranks = {color: rank for rank, (color, _) in enumerate(Counter(colors.values()).most_common())}
    for vertex, color in colors.items():
        view.nodes[vertex].color = hue(ranks[color])
        view.nodes[vertex].badge = label(str(color))


def embedding_picture(graph: NamedGraph, scope: Scope, rotations: Rows, twisted: Rows) -> Picture:
    view = view_of(graph, scope)
    crossed = view.lines("twisted", twisted, RED, 2, is_dashed=True)
    followed = None if crossed.pairs else {vertex: rotations[vertex] for vertex in view.nodes}
    return view.picture(
        [view.panel("", [crossed], followed)],
        "Dashed red edges are twisted. The drawing does not follow the rotations."
        if crossed.pairs
        else "The drawing follows the rotations, up to a mirror image, only if they are plane.",
    )


def cut_picture(graph: NamedGraph, scope: Scope, geodesics: Rows, edges: Rows) -> Picture:
    """A cut-graph that claims no geodesics has a path of one vertex for each of its own."""
    degrees = Counter(chain(*geodesics, *edges))
    view = view_of(graph, scope, [vertex for vertex, _ in degrees.most_common(1)])
    steps = {frozenset(step) for path in geodesics for step in pairwise(path)}
    lines = [view.lines("cut", [edge for edge in edges if frozenset(edge) not in steps], INK, 3)]
    for vertex, node in view.nodes.items():
        node.is_muted = vertex not in degrees
    shown = [
        (i, path) for i, path in enumerate(geodesics) if not view.nodes.keys().isdisjoint(path)
    ]
    for rank, (index, path) in enumerate(shown):
        color = hue(rank if steps else 0)
        lines.append(view.lines(f"geodesic-{index}", pairwise(path), color, 5.5))
        view.mark(path, color)
    legend = "its colored geodesics and its black edges" if steps else "its black edges"
    return view.picture(
        [view.panel("", lines)], f"The cut-graph has the colored vertices, {legend}."
    )


def near_embedding_picture(
    graph: NamedGraph, scope: Scope, apices: Sequence[int], vortices: Sequence[Vortex]
) -> Picture:
    view = view_of(graph, scope, [vortex.boundary[0] for vortex in vortices[:1]])
    rims = [list(pairwise([*each.boundary, each.boundary[0]])) for each in vortices]
    above = sorted(view.nodes.keys() & apices)
    view.mark(above, RED, "apex")
    below = {vertex: node for vertex, node in view.nodes.items() if vertex not in above}
    drawn = [edge for edge in view.edges if below.keys() >= {*edge}]
    lines = [
        view.lines("apex-edges", sorted({*view.edges} - {*drawn}), _APEX_EDGE, 1),
        view.lines("vertex-edges", drawn, MUTED, 1.1),
    ]
    for index, (rim, vortex) in enumerate(zip(rims, vortices, strict=True)):
        color = hue(index + (index >= 3))  # the fourth hue is too near the apices' red
        view.mark(chain(*vortex.bags), color, f"V{index}")
        lines.append(view.lines(f"rim-{index}", rim, color, 2.5, is_dashed=True))
    along = [(a, b) for a, b in chain(*rims) if a != b and below.keys() >= {a, b}]
    place_graph(below, drawn + along)
    corner, size = bounds(below.values())
    step = max((view.nodes[vertex].room.real + 20 for vertex in above), default=0)
    for rank, vertex in enumerate(above):
        view.nodes[vertex].at = corner + size.real / 2 + step * (rank - (len(above) - 1) / 2) - 50j
    legend = "V marks the vertices of a vortex. A dashed line runs round its boundary."
    return view.picture([Panel("", list(view.nodes.values()), lines)], legend if vortices else "")


def copy_picture(graph: NamedGraph, scope: Scope, pattern: NamedGraph, mappings: Rows) -> Picture:
    mapping = next(iter(mappings), None)
    wanted = view_of(pattern, Scope(scope.size), id="pattern")
    view = view_of(graph, scope, mapping or ())
    view.notes += [f"of the pattern, {note}" for note in wanted.notes]
    if mapping is None:
        return view.picture([wanted.panel("Pattern"), view.panel("Graph")])
    for vertex, image in enumerate(mapping):
        wanted.mark([vertex], hue(vertex))
        view.mark([image], hue(vertex), label(pattern.names[vertex]))
    copy = view.lines("copy", [(mapping[a], mapping[b]) for a, b in pattern.edges], INK, 3)
    own = wanted.lines("pattern", pattern.edges, INK, 3)
    panels = [wanted.panel("Pattern", [own]), view.panel("Graph", [copy])]
    picture = view.picture(panels, "A dark tag names the pattern's vertex.")
    if mappings[1:]:
        picture.notes.append(f"only the first of the {len(mappings)} mappings is shown")
    return picture


def model_picture(graph: NamedGraph, scope: Scope, pattern: NamedGraph, sets: Rows) -> Picture:
    set_of = {vertex: at for at, members in enumerate(sets) for vertex in members}
    wanted = view_of(pattern, Scope(scope.size), id="pattern")
    view = view_of(graph, scope, list(set_of))
    view.notes += [f"of the pattern, {note}" for note in wanted.notes]
    for vertex, node in wanted.nodes.items():
        node.color = hue(vertex)
    for vertex, node in view.nodes.items():
        node.is_muted = vertex not in set_of
        if vertex in set_of:
            node.color, node.badge = hue(set_of[vertex]), label(pattern.names[set_of[vertex]])
    between: dict[frozenset[int], list[tuple[int, int]]] = {}
    for edge in view.edges:
        between.setdefault(frozenset(set_of.get(end, -1) for end in edge), []).append(edge)
    contacts = [edge for ends in pattern.edges for edge in between.get(frozenset(ends), [])[:1]]
    lines = [view.lines("contacts", contacts, INK, 3)]
    for at in sorted({set_of[vertex] for vertex in view.nodes.keys() & set_of}):
        lines.append(view.lines(f"set-{at}", between.get(frozenset([at]), []), hue(at), 5.5))
    own = wanted.lines("pattern", pattern.edges, INK, 3)
    panels = [wanted.panel("Pattern", [own]), view.panel("Graph", lines)]
    return view.picture(panels, "Each color is a branch set. Black edges stand for the pattern's.")
