"""Bounds on the number of disjoint edges in a graph.

The upper bound holds for any set of vertices, so no verdict rests on the matching algorithm that
chooses the set. Its choice makes the bound exact (Tutte and Berge).
"""

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.traversal import components


def greedy_matching(graph: Graph) -> dict[int, int]:
    """Some disjoint edges, as each end's mate."""
    mate: dict[int, int] = {}
    for vertex in sorted(graph, key=lambda each: len(graph[each])):
        if vertex not in mate and (free := [each for each in graph[vertex] if each not in mate]):
            mate[vertex] = min(free, key=lambda each: len(graph[each]))
            mate[mate[vertex]] = vertex
    return mate


def most_disjoint_edges(graph: Graph, budget: Budget) -> int:
    """Each edge has an end in the barrier, or both in one component of the rest."""
    barrier = _barrier(graph, budget)
    rest = components(graph, graph.keys() - barrier, budget)
    return len(barrier) + sum(len(component) // 2 for component in rest)


def _barrier(graph: Graph, budget: Budget) -> set[int]:
    """Edmonds' algorithm. The barrier is the inner vertices of the trees that get stuck."""
    mate = greedy_matching(graph)
    barrier: set[int] = set()
    for root in graph:
        if root not in mate:
            barrier |= _grow_tree(graph, root, mate, barrier, budget)
    return barrier


def _grow_tree(
    graph: Graph, root: int, mate: dict[int, int], barrier: set[int], budget: Budget
) -> set[int]:
    """Match `root` along an alternating path, or else give the inner vertices of its tree."""
    back: dict[int, int] = {}  # the unmatched edge that leads on to the root
    merged: dict[int, int] = {}  # leads to the base of a vertex's blossom
    inner: set[int] = set()
    outer, queue = {root}, [root]

    def base(vertex: int) -> int:
        while vertex in merged:
            merged[vertex] = merged.get(merged[vertex], merged[vertex])
            vertex = merged[vertex]
        return vertex

    def bases_above(vertex: int) -> list[int]:
        path = [base(vertex)]
        while path[-1] != root:
            path.append(base(back[mate[path[-1]]]))
        return path

    for vertex in queue:
        for other in graph[vertex]:
            budget.poll()
            if other in barrier or other in inner or base(other) == base(vertex):
                continue
            if other in outer:
                above = set(bases_above(vertex))
                top = next(each for each in bases_above(other) if each in above)
                blossom = []
                for near, far in ((vertex, other), (other, vertex)):
                    while base(near) != top:
                        back[near], far = far, mate[near]
                        blossom += [near, far]
                        near = back[far]
                merged.update(dict.fromkeys({base(each) for each in blossom} - {top}, top))
                queue.extend(inner.intersection(blossom))
                inner.difference_update(blossom)
                outer.update(blossom)
                continue
            back[other] = vertex
            if other not in mate:
                end: int | None = other
                while end is not None:
                    following = mate.get(back[end])
                    mate[end], mate[back[end]] = back[end], end
                    end = following
                return set()
            inner.add(other)
            outer.add(mate[other])
            queue.append(mate[other])
    return inner
