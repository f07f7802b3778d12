from collections import Counter

import networkx as nx
from hypothesis import given, settings
from hypothesis import strategies as st

from certify.core.outcome import Budget
from certify.exact.peeling import cores
from tests.certify.exact.colored_graphs import RANDOMS, plain


def plain_cores(graph, colors):
    pending = [set(graph)]
    while pending:
        for part in nx.connected_components(graph.subgraph(pending.pop())):
            counts = Counter(colors[vertex] for vertex in part)
            if (kept := {vertex for vertex in part if counts[colors[vertex]] > 1}) == part:
                yield sorted(part)
            else:
                pending.append(kept)


@settings(max_examples=30)
@given(st.integers(100, 300), RANDOMS)
def test_cutting_off_small_pieces_leaves_the_same_cores(size, random):
    """Thin graphs whose colors recur nearby, so that they peel from the ends in many rounds."""
    graph = nx.path_graph(size)
    colors = {vertex: vertex // 2 + 1 - vertex % 2 for vertex in graph}
    for vertex in random.sample(range(5, size), random.randint(0, 12)):
        near = vertex - random.randint(2, 5)
        match random.randrange(4):
            case 0:
                graph.add_edge(vertex, near)
            case 1:
                colors[vertex] = colors[near]
            case 2:
                colors[vertex] = -vertex
            case 3:
                branch = range(len(graph), len(graph) + random.randint(1, 4))
                nx.add_path(graph, [vertex, *branch])
                colors |= {each: colors[near + each % 2] for each in branch}
    expected = sorted(plain_cores(graph, colors))
    assert sorted(map(sorted, cores(plain(graph), colors, graph, Budget()))) == expected
    meeting = set(random.sample(range(size), size // 4))
    found = cores(plain(graph), colors, graph, Budget(), meeting)
    assert sorted(map(sorted, found)) == [core for core in expected if meeting.intersection(core)]
