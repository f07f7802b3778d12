"""Theorem 5: subgraph isomorphism from a centered coloring."""

from collections import Counter
from itertools import combinations
from math import comb
from typing import NamedTuple

from reference import progress
from reference.graphs.basics import Graph, Vertex, induced
from reference.paper.lemma22_treedepth_subgraph import find_subgraph_in_forest
from reference.paper.lemma24_color_coding import family_size_bound
from reference.paper.proposition23_treedepth import treedepth_forest
from reference.results.coloring import Coloring
from reference.results.subgraph_embedding import SubgraphEmbedding


class Work(NamedTuple):
    """What a search that finds nothing goes through."""

    colors: int
    color_sets: int
    labelings: int  # at most, for each color set


def search_color_sets(pattern: Graph, host: Graph, coloring: Coloring) -> SubgraphEmbedding:
    """Theorem 5. `coloring` is lambda, which must be p-centered for the pattern's size p."""
    classes: dict[int, list[Vertex]] = {}
    for vertex in host:
        classes.setdefault(coloring.colors[vertex], []).append(vertex)
    # With fewer than p colors in all, the one set to visit is that of all colors.
    size = min(len(pattern), len(classes))
    with progress.task("Theorem 5", comb(len(classes), size), "color sets") as advance:
        for chosen in combinations(classes, size):  # X
            subgraph = induced(host, (vertex for color in chosen for vertex in classes[color]))
            forest = treedepth_forest(subgraph, coloring)
            if found := find_subgraph_in_forest(pattern, subgraph, forest):
                return found
            advance(1)
    return SubgraphEmbedding(pattern, None)


def work_ahead(p: int, coloring: Coloring) -> Work:
    classes = Counter(coloring.colors.values())
    largest = sum(count for _, count in classes.most_common(p))
    labelings = family_size_bound(largest, p) if p else 0
    return Work(len(classes), comb(len(classes), min(p, len(classes))), labelings)
