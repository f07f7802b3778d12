"""A rejection's witness, in its neighborhood."""

from collections.abc import Mapping, Sequence
from itertools import islice, pairwise
from typing import Any

from certify.drawing.destination import DEFAULT_SIZE
from certify.drawing.lettering import label
from certify.drawing.markings import paint
from certify.drawing.page import write_picture
from certify.drawing.scene import BLUE, RED, Lines
from certify.drawing.view import Adjacency, View, component_by_component, outward
from certify.finding import Finding
from certify.formats.named_graph import NamedGraph

_SURROUNDINGS = 30  # vertices
_SMALL = 50  # such a graph is shown whole


def draw_witness(path: str, graph: NamedGraph, finding: Finding) -> list[str]:
    """Gives the notes for the user."""
    if finding.verdict != "invalid":
        return [f"{path}: not written: the answer is {finding.verdict}, so there is no witness"]
    witness = finding.witness or {}
    index = {name: vertex for vertex, name in enumerate(graph.names)}
    at_fault = [index[name] for name in witness.get("vertices", ()) if name in index]
    if not at_fault:
        return [f"{path}: not written: the witness has no vertex of the graph"]
    part = [index[name] for name in witness.get("part", ())]
    view = _surroundings(graph, list(dict.fromkeys(at_fault + part)))
    if part:
        lines, legend = _mark_shortcut(view, at_fault, part)
    else:
        lines, legend = _mark_vertices(view, at_fault, witness, finding.rule)
    picture = view.picture([view.panel("", lines)], legend)
    return write_picture(path, picture, f"Invalid: {finding.rule}", finding.message, RED)


def _surroundings(graph: NamedGraph, witness: list[int]) -> View:
    adjacency, inside = Adjacency(len(graph.names), graph.edges), set(witness)
    core = component_by_component(
        witness, lambda v: filter(inside.__contains__, adjacency.neighbors(v)), DEFAULT_SIZE
    )
    most = min(len(core) + _SURROUNDINGS, DEFAULT_SIZE)
    ball = islice(outward(core, adjacency.neighbors), most)
    view = View(graph, adjacency, range(adjacency.count) if adjacency.count <= _SMALL else ball)
    for vertex, node in view.nodes.items():
        node.is_muted = vertex not in inside
    if len(core) < len(witness):
        view.notes.append(f"only {len(core)} of the witness's {len(witness)} vertices are shown")
    elif len(view.nodes) < adjacency.count:
        shown = f"{len(view.nodes)} of the {adjacency.count} vertices"
        view.notes.append(f"only {shown} are shown, around the witness")
    return view


def _mark_shortcut(view: View, shorter: list[int], part: list[int]) -> tuple[list[Lines], str]:
    view.mark(part, BLUE)
    view.mark(shorter, RED)
    lines = [
        view.lines("part", pairwise(part), BLUE, 7),
        view.lines("witness", pairwise(shorter), RED, 3.5),
    ]
    return lines, "The part is blue. The red path between its ends is shorter."


def _mark_vertices(
    view: View, at_fault: list[int], witness: Mapping[str, Sequence[Any]], rule: str | None
) -> tuple[list[Lines], str]:
    inside = view.nodes.keys() & at_fault
    among = view.lines("witness", filter(inside.issuperset, view.edges), RED, 3.5)
    view.mark(inside, RED)
    if "colors" in witness:
        colors = zip(at_fault, witness["colors"], strict=True)
        paint(view, {vertex: color for vertex, color in colors if vertex in inside})
        if rule == "minimum-coloring.minimum":
            return [], "This coloring has fewer colors. The dark tag of a vertex is its color."
        return [among], "The witness has the red edges. The dark tag of a vertex is its color."
    legend = f"The witness's vertices{', and the edges among them,' * bool(among.pairs)} are red."
    if "pattern" in witness:
        for vertex, name in zip(at_fault, witness["pattern"], strict=True):
            view.mark([vertex], RED, label(name))
        legend += " A dark tag names the pattern's vertex."
    return [among], legend
