"""Lemma 6: lifting through layering."""

from reference import progress
from reference.coloring import (
    ByComponents,
    ByLayering,
    Coloring,
    ColoringMethod,
    Window,
    apply_method,
    numbered,
    require_instance,
)
from reference.graphs.basics import Graph, Vertex, bfs_layers, components, induced


def lift_through_layering(graph: Graph, p: int, inner: ColoringMethod) -> Coloring:
    """Lemma 6. If `inner` uses at most f colors, the result has at most (p + 1) f^2.

    `inner` is given only connected minors of the graph, of radius at most 2p.
    """
    p = require_instance(graph, p)
    # "We may assume that G is connected": the components share their colors.
    pieces = [_color_component(graph, found[0], p, inner) for found in components(graph)]
    if len(pieces) == 1:
        return pieces[0]
    union = {vertex: color for piece in pieces for vertex, color in piece.colors.items()}
    return Coloring(p, union, ByComponents(pieces))


def _color_component(graph: Graph, root: Vertex, p: int, inner: ColoringMethod) -> Coloring:
    """`root` is u, `layers[i]` is L_i, and `windows[j // p]` holds lambda_j."""
    layers = bfs_layers(graph, root)
    layer_of = {vertex: i for i, layer in enumerate(layers) for vertex in layer}

    windows = []
    with progress.task("Lemma 6", len(layer_of)) as advance:
        for j in range(0, len(layers), p):
            coloring = apply_method(inner, _window_graph(graph, layers, j, p), p)
            windows.append(Window(j, j + 2 * p - 1, root if j > 0 else None, coloring))
            advance(sum(map(len, layers[j : j + p])))

    # The paper prints lambda_{j-1} for lambda_{j-p}, and "j even" for "j/p even".
    triples: dict[Vertex, tuple[int, int, int]] = {}
    for vertex, i in layer_of.items():
        block = i // p
        own = windows[block].coloring.colors[vertex]
        previous = windows[block - 1].coloring.colors[vertex] if block > 0 else 1
        second, third = (own, previous) if block % 2 == 0 else (previous, own)
        triples[vertex] = (i % (p + 1), second, third)
    return Coloring(p, numbered(triples), ByLayering(layer_of, windows))


def _window_graph(graph: Graph, layers: list[list[Vertex]], j: int, p: int) -> Graph:
    """G_j: the layers j to j + 2p - 1, with all lower ones contracted onto u."""
    window = induced(graph, (vertex for layer in layers[j : j + 2 * p] for vertex in layer))
    if j > 0:
        [root] = layers[0]
        window.add_edges_from((root, vertex) for vertex in layers[j])
    return window
