"""A program for `certify test` to try: a PACE .gr on standard input, a treedepth forest out.

Its depth-first search is right. An argument plants a fault, which shows on some graphs only:

    wrong   searches breadth-first, so that an edge may join two branches
    crash   has room for 4 neighbors of a vertex
    hang    never leaves a vertex that has 5 neighbors
    flood   logs such a vertex without end
"""

import sys
import time

FAULTS = ("wrong", "crash", "hang", "flood")


def read_graph() -> dict[int, list[int]]:
    header, *edges = (line.split() for line in sys.stdin if not line.startswith("c"))
    graph: dict[int, list[int]] = {vertex: [] for vertex in range(1, int(header[2]) + 1)}
    for one, other in edges:
        graph[int(one)].append(int(other))
        graph[int(other)].append(int(one))
    return graph


def misbehave(fault: str | None, vertex: int) -> None:
    if fault == "crash":
        sys.exit(f"no room for the neighbors of vertex {vertex}")
    while fault == "hang":
        time.sleep(1)
    while fault == "flood":
        print(f"c still at vertex {vertex}\n" * 1000, end="")


def main(fault: str | None) -> None:
    graph = read_graph()
    parent: dict[int, int] = {}
    depth = {0: 0}
    for root in graph:
        waiting = [(root, 0)]
        while waiting:
            vertex, above = waiting.pop(0 if fault == "wrong" else -1)
            if vertex not in parent:
                if len(graph[vertex]) > 4:
                    misbehave(fault, vertex)
                parent[vertex], depth[vertex] = above, depth[above] + 1
                waiting += [(neighbor, vertex) for neighbor in graph[vertex]]
    print(max(depth.values()), *(parent[vertex] for vertex in graph), sep="\n")


if __name__ == "__main__":
    if len(sys.argv) > 2 or not set(sys.argv[1:]) <= set(FAULTS):
        sys.exit(f"usage: {sys.argv[0]} [{' | '.join(FAULTS)}] < GRAPH")
    main(sys.argv[1] if sys.argv[1:] else None)
