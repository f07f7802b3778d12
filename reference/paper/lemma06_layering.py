"""Lemma 6: lifting through layering."""

from collections.abc import Callable, Sequence

from reference import progress
from reference.graphs.basics import Graph, Vertex, bfs_layers, components, induced
from reference.results.coloring import (
    ByLayering,
    Coloring,
    ColoringMethod,
    Window,
    apply_method,
    by_components,
    numbered,
    require_instance,
)

Layers = list[list[Vertex]]  # L_0, L_1, ..., where L_0 holds u alone
Interval = tuple[int, int]  # the first and the last layer of a window


def lift_through_layering(graph: Graph, p: int, inner: ColoringMethod) -> Coloring:
    """Lemma 6. If `inner` uses at most f colors, the result has at most (p + 1) f^2.

    `inner` is given only connected minors of the graph, of radius at most 2p.
    """
    p = require_instance(graph, p)
    pieces = []
    for component in components(graph):
        layers = bfs_layers(graph, component[0])
        pieces.append(superimpose(graph, p, layers, intervals(layers, p), lambda _: inner))
    return by_components(p, pieces)


def intervals(layers: Layers, p: int) -> list[Interval]:
    """The layers j to j + 2p - 1, for each j that p divides."""
    return [(j, j + 2 * p - 1) for j in range(0, len(layers), p)]


def superimpose(
    graph: Graph,
    p: int,
    layers: Layers,
    spans: Sequence[Interval],
    inner_at: Callable[[Interval], ColoringMethod],
    overlap: int = 2,
) -> Coloring:
    """Color each window G_j, from the bottom up, and give each vertex a tuple of its colors.

    The tuple has the layer modulo p + 1, and `overlap` places that the windows take in turns. The
    paper prints lambda_{j-1} for lambda_{j-p}, and "j even" for "j/p even".
    """
    [root] = layers[0]
    layer_of = {vertex: i for i, layer in enumerate(layers) for vertex in layer}
    tuples = {vertex: [i % (p + 1)] + [1] * overlap for vertex, i in layer_of.items()}

    windows = []
    with progress.task("Lemma 6", len(layer_of)) as advance:
        finished = 0
        for turn, (first, last) in enumerate(spans):
            window = _window_graph(graph, layers, first, last)
            coloring = apply_method(inner_at((first, last)), window, p)  # lambda_j
            windows.append(Window(first, last, root if first > 0 else None, coloring))
            for layer in layers[first : last + 1]:
                for vertex in layer:
                    tuples[vertex][1 + turn % overlap] = coloring.colors[vertex]
            advance(sum(map(len, layers[finished : last + 1])))
            finished = last + 1

    colors = numbered({vertex: tuple(places) for vertex, places in tuples.items()})
    return Coloring(p, colors, ByLayering(layer_of, windows))


def _window_graph(graph: Graph, layers: Layers, first: int, last: int) -> Graph:
    """G_j: the layers `first` to `last`, with all lower ones contracted onto u."""
    window = induced(graph, (vertex for layer in layers[first : last + 1] for vertex in layer))
    if first > 0:
        [root] = layers[0]
        window.add_edges_from((root, vertex) for vertex in layers[first])
    return window
