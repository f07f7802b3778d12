"""Three deciders of p-centeredness agree: the definition, the checker's search, and z3."""

from collections import Counter
from functools import partial
from itertools import combinations

import networkx as nx

from certify.core.outcome import Budget
from certify.exact import centered_search, z3_centered
from specs.exhaustive.enumeration import Graph, colorings, graphs, sizes
from specs.statement import Refuted, Statement


def agreement(most_vertices: int) -> Statement:
    jobs = [partial(compare_on, graph) for size in sizes(most_vertices) for graph in graphs(*size)]
    bound = f"every graph up to {most_vertices} vertices, every coloring, p up to n + 1"
    return Statement("the definition, the search and z3 agree", bound, jobs)


def compare_on(graph: Graph) -> int:
    adjacency = {v: set(graph[v]) for v in graph}
    subsets = (subset for size in range(len(graph)) for subset in combinations(graph, size + 1))
    connected = [subset for subset in subsets if nx.is_connected(graph.subgraph(subset))]
    cases = 0
    for listed in colorings(len(graph)):
        colors = dict(enumerate(listed))
        counts = [Counter(colors[v] for v in subset).values() for subset in connected]
        for p in range(1, len(graph) + 2):
            # The encoding caps p at the number of colors, so a larger one gives the same formula.
            if p <= max(len(set(listed)), 1):
                by_z3 = z3_centered.find_violation(adjacency, colors, p, Budget())
            answers = {
                "the definition": all(len(each) > p or 1 in each for each in counts),
                "search": centered_search.find_violation(adjacency, colors, p, Budget()) is None,
                "z3": by_z3 is None,
            }
            if len(set(answers.values())) > 1:
                raise Refuted(f"edges {list(graph.edges)}, colors {listed}, p = {p}: {answers}")
            cases += 1
    return cases
