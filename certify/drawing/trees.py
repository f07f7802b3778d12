"""Tree decompositions and treedepth forests."""

from collections.abc import Collection, Mapping, Sequence

from certify.drawing.lettering import label
from certify.drawing.scene import BLUE, INK, MUTED, RED, Lines, Node, Panel, Picture, hue
from certify.drawing.tree_layout import place_forest
from certify.drawing.view import Adjacency, Scope, component_by_component, view_of
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph

Parents = Sequence[int | None]

_MOST_IN_A_BAG = 40
_VERTICES_PER_BAG = 3  # a bag takes the room of about so many
_INHERITED = "#8793a0"


def forest_picture(
    graph: NamedGraph, scope: Scope, parents: Parents, omitted: Collection[int] = ()
) -> Picture:
    if scope.center in omitted:
        raise InputError("the forest omits the vertex that --center names")
    kept = len(parents) - len(omitted)
    roots = [v for v, parent in enumerate(parents) if parent is None and v not in omitted]
    tree = _Subtree(parents, roots, scope.center if kept > scope.size else None, scope.size)
    nodes = {vertex: Node(f"node-{vertex}", label(graph.names[vertex])) for vertex in tree.shown}
    depths: dict[int, int] = {}
    for vertex in nodes:
        above, depths[vertex] = parents[vertex], 0
        while above in nodes:
            above, depths[vertex] = parents[above], depths[vertex] + 1
        nodes[vertex].color = hue(depths[vertex] % 12)
    picture = tree.picture("Forest", nodes, "Hues follow the depth.")
    if len(nodes) < kept:
        around = label(graph.names[tree.shown[0]])
        picture.notes.append(f"only {len(nodes)} of the {kept} vertices are shown, around {around}")
    elif len(graph.names) <= scope.size:
        view = view_of(graph, scope)
        for vertex, node in view.nodes.items():
            node.color = nodes[vertex].color if vertex in nodes else None
            node.is_muted = vertex not in nodes
        picture.panels.insert(0, view.panel("Graph"))
        picture.legend += ["The forest omits the white vertices."] if omitted else []
    return picture


def decomposition_picture(
    graph: NamedGraph,
    scope: Scope,
    bags: Sequence[Sequence[int]],
    parents: Parents,
    *,
    first_number: int = 0,
    apices: Sequence[Collection[int]] | None = None,
) -> Picture:
    """With `apices`, the bags are those of a minor-structure's torsos."""
    most = max(1, scope.size // _VERTICES_PER_BAG)
    start = None
    if scope.center is not None:
        start = next(index for index, bag in enumerate(bags) if scope.center in bag)
    roots = [index for index, parent in enumerate(parents) if parent is None]
    tree = _Subtree(parents, roots, start, most)
    nodes = {}
    for index in tree.shown:
        parent, number = parents[index], index + first_number
        inks = dict.fromkeys(() if parent is None else bags[parent], _INHERITED)
        inks.update(dict.fromkeys(apices[index] if apices else (), RED))
        cells = _cells(graph, bags[index], inks, scope.center)
        title = f"{'bag' if apices is None else 'torso'} {number}"
        nodes[index] = Node(f"bag-{number}", title, BLUE, cells=cells)

    legend = "Gray vertices are in the parent's bag too."
    legend += " Red ones are apices." if apices and any(apices) else ""
    picture = tree.picture("Tree decomposition", nodes, legend)
    if len(nodes) < len(bags):
        around = f"around bag {tree.shown[0] + first_number}"
        picture.notes.append(f"only {len(nodes)} of the {len(bags)} bags are shown, {around}")
    elif len(graph.names) <= scope.size:
        picture.panels.insert(0, view_of(graph, scope).panel("Graph"))
    if any(len(bags[index]) > _MOST_IN_A_BAG for index in nodes):
        picture.notes.append(f"a bag lists at most {_MOST_IN_A_BAG} of its vertices")
    return picture


def _cells(
    graph: NamedGraph, bag: Sequence[int], inks: Mapping[int, str], center: int | None
) -> list[tuple[str, str]]:
    urgent = sorted(bag, key=lambda v: (v != center, inks.get(v) != RED, v in inks, v))
    cells = [(label(graph.names[v]), inks.get(v, INK)) for v in sorted(urgent[:_MOST_IN_A_BAG])]
    hidden = len(bag) - len(cells)
    return [*cells, (f"+{hidden}", BLUE)] if hidden else cells


class _Subtree:
    """At most so many nodes of a forest, from `start` outward or from the roots down."""

    def __init__(self, parents: Parents, roots: list[int], start: int | None, most: int) -> None:
        self._parents = parents
        arcs = ((node, parent) for node, parent in enumerate(parents) if parent is not None)
        self._neighbors = Adjacency(len(parents), arcs).neighbors
        roots = sorted(roots, key=set(parents).__contains__, reverse=True)  # lone ones last
        starts = roots if start is None else [start, *roots]
        self.shown = component_by_component(starts, self._neighbors, most)

    def picture(self, heading: str, nodes: Mapping[int, Node], legend: str) -> Picture:
        parents = {key: self._parents[key] for key in nodes}
        for key, node in nodes.items():
            hidden = {other for other in self._neighbors(key) if other not in nodes}
            node.is_open = parents[key] in hidden
            if below := len(hidden) - node.is_open:
                node.badge = f"+{below}"
        is_folded = place_forest(nodes, parents)
        arcs = [(nodes[a], nodes[b]) for a, b in parents.items() if b is not None and b in nodes]
        sentences = [legend if nodes else "It is empty."]
        if is_folded:
            sentences.append("The chain at the top is folded into rows.")
        if any(node.badge for node in nodes.values()):
            sentences.append("A dark tag counts the children that are not shown.")
        if any(node.is_open for node in nodes.values()):
            sentences.append("The parent of the dashed one is not shown.")
        lines = [Lines("tree-edges", arcs, MUTED, 1.2, is_hanging=True)]
        return Picture([Panel(heading, list(nodes.values()), lines)], sentences)
