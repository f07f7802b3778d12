"""Colored graphs for the deciders' tests, and oracles that share no code with them."""

from functools import cache
from itertools import combinations

import networkx as nx
from hypothesis import strategies as st

from certify.core.outcome import Budget, Undecided
from certify.formats.answers.colorings import parse_coloring
from certify.formats.graphs.files import read_named_graph
from certify.formats.text import read_bytes


def plain(graph):
    return {vertex: set(graph[vertex]) for vertex in graph}


def colored_path(word):
    return plain(nx.path_graph(len(word))), dict(enumerate(word))


def proper_colorings(graph):
    """Every proper coloring, up to the names of the colors."""
    colorings = [{}]
    for vertex in graph:
        colorings = [
            colors | {vertex: color}
            for colors in colorings
            for color in range(len(set(colors.values())) + 1)
            if all(colors.get(other) != color for other in graph[vertex])
        ]
    return colorings


def _parts(graph, vertices):
    left = set(vertices)
    while left:
        part = [left.pop()]
        for vertex in part:
            part += left.intersection(graph[vertex])
            left.difference_update(graph[vertex])
        yield frozenset(part)


def _color_components(graph, colors, p):
    """Each component that at most p colors induce, with the list of its colors."""
    palette = set(colors.values())
    for size in range(1, min(p, len(palette)) + 1):
        for chosen in combinations(palette, size):
            for part in _parts(graph, [vertex for vertex in colors if colors[vertex] in chosen]):
                yield part, [colors[vertex] for vertex in part]


def is_centered_by_color_sets(graph, colors, p):
    """Only the vertices in `colors` count."""
    return all(1 in map(seen.count, seen) for _, seen in _color_components(graph, colors, p))


def treedepth_oracle(graph):
    @cache
    def treedepth(vertices):
        parts = _parts(graph, vertices)
        return max((1 + min(treedepth(part - {v}) for v in part) for part in parts), default=0)

    return lambda vertices: treedepth(frozenset(vertices))


def is_treedepth_coloring(graph, colors, p, treedepth):
    return all(
        treedepth(part) <= len(set(seen)) for part, seen in _color_components(graph, colors, p)
    )


def nearly_valid(random, size, is_valid):
    """Add random edges while `is_valid(graph, colors)` holds, and half the time one more."""
    palette = random.randint(2, max(2, min(8, size // 2 + 1)))
    colors = {vertex: 7 * random.randrange(palette) - 7 for vertex in range(size)}
    graph = nx.empty_graph(size)
    pairs = [(u, v) for u, v in combinations(graph, 2) if colors[u] != colors[v]]
    random.shuffle(pairs)
    refused = []
    for pair in pairs[: random.randint(size, 3 * size)]:
        graph.add_edge(*pair)
        if not is_valid(plain(graph), colors):
            graph.remove_edge(*pair)
            refused.append(pair)
    if refused and random.random() < 0.5:
        graph.add_edge(*random.choice(refused))
    return graph, colors


RANDOMS = st.randoms(use_true_random=True)


class Polls(Budget):
    """A budget that passes after a number of polls."""

    def __init__(self, polls):
        super().__init__()
        self.left = polls

    def poll(self):
        self.left -= 1
        if self.left < 0:
            raise Undecided("out of polls")


def concuss_colorings(data):
    """Yield each file's graph and colors, its p, and whether it is valid."""
    paths = sorted((data / "concuss").glob("*.coloring"))
    assert paths
    for path in paths:
        name, _, claim, _ = path.name.split(".")
        named = read_named_graph(path.with_name(f"{name}.txt"))
        graph = nx.empty_graph(len(named.names))
        graph.add_edges_from(named.edges)
        colors = dict(enumerate(map(int, parse_coloring(read_bytes(path).text(), named).colors)))
        valid = claim != "INVALID"
        yield plain(graph), colors, int(claim[1:]) if valid else 2, valid
