"""A program with a plain answer of every kind: solver.py KIND right|wrong [PATTERN] < GRAPH.

A wrong answer shows only on a graph that has a vertex of degree 3. It imports next to nothing,
since the tests start it hundreds of times.
"""

import sys
from itertools import permutations


def read(stream):
    rows = [line.split() for line in stream]
    if rows[0][0] == "p":
        vertices, walks = range(1, int(rows[0][2]) + 1), rows[1:]
    elif rows[0][0] == "OFF":
        vertices = range(int(rows[1][0]))
        walks = [row[1:] for row in rows[2 + len(vertices) :]]
    else:
        vertices, walks = range(len(rows[1:]) // 2 + 2), rows[1:]
    graph = {vertex: set() for vertex in vertices}
    for walk in walks:
        for one, other in zip(walk, walk[1:] + walk[:1], strict=True):
            graph[int(one)].add(int(other))
            graph[int(other)].add(int(one))
    return graph


def certificate(kind, graph, **fields):
    names = [str(vertex) for vertex in graph]
    return [repr({"format": 1, "kind": kind, "vertices": names, **fields}).replace("'", '"')]


def components(graph):
    seen = set()
    for root in graph:
        if root not in seen:
            yield root
            stack = [root]
            while stack:
                seen.add(vertex := stack.pop())
                stack += graph[vertex] - seen


def copy_of(pattern, graph):
    for images in permutations(graph, len(pattern)):
        if all(images[u - 1] in graph[images[v - 1]] for v in pattern for u in pattern[v]):
            return [f"{vertex} {image}" for vertex, image in enumerate(images, 1)]
    return None


def answer(kind, graph, wrong):
    n = len(graph)
    everything = list(range(n))
    near = {"rotations": [[]] * n, "twisted": [], "vortices": []}
    near["apices"] = [] if wrong else everything
    match kind:
        case "centered-coloring" | "treedepth-coloring":
            return [f"{vertex} {1 if wrong else vertex}" for vertex in graph]
        case "tree-decomposition":
            bag = list(graph)[wrong:]
            return [f"s td 1 {len(bag)} {n}", " ".join(map(str, ["b", 1, *bag]))]
        case "treedepth-forest":
            return [1, *[0] * n] if wrong else [n, *everything]
        case "geodesic-partition":
            return list(graph)[wrong:]
        case "layered-partition":
            tree = {"bags": [everything], "parents": [None]}
            parts, layers = [[v] for v in everything], [2 * v * wrong for v in everything]
            [text] = certificate(kind, graph, parts=parts, layers=layers, decomposition=tree)
            return [text.replace("None", "null")]
        case "surface-embedding":
            return [f"{v}: {' '.join(map(str, [*graph[v]][wrong:]))}" for v in graph if graph[v]]
        case "cut-graph":
            return list(graph if wrong else components(graph))
        case "near-embedding":
            return certificate(kind, graph, **near)
        case "minor-structure":
            [text] = certificate(kind, graph, bags=[everything], parents=[None], torsos=[near])
            return [text.replace("None", "null")]
        case "subgraph-embedding":
            with open(sys.argv[3]) as stream:  # noqa: PTH123
                copy = None if wrong else copy_of(read(stream), graph)
            return copy or ["status = false"]
        case "tripod-partition":  # of a triangle or of K4
            root = ["0 -1", "1 -1", "2 -1"]
            return [1, *root] if n == 3 or wrong else [2, *root, "3 0", "1", "2"]


graph = read(sys.stdin)
wrong = sys.argv[2] == "wrong" and any(len(around) >= 3 for around in graph.values())
for line in answer(sys.argv[1], graph, wrong):
    print(line)
