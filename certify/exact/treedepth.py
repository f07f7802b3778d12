"""Deciding whether a connected induced subgraph has treedepth at most some depth.

It has, just if deleting some vertex leaves components of treedepth at most depth - 1. A "no"
comes with an obstacle: a connected subset that is too deep already.
"""

from collections.abc import Collection, Hashable

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact import recursion
from certify.exact.traversal import (
    breadth_first_forest,
    components,
    depth_first_tree,
    path_to_root,
    subgraph,
)

_Obstacle = tuple[int, ...] | None

# Different orders of deletion lead to the same small sets. These limits bound the memory.
_REMEMBERED_SIZE = 48
_REMEMBERED_ANSWERS = 50_000


class Treedepth:
    def __init__(self, graph: Graph, budget: Budget) -> None:
        self._graph = graph
        self._budget = budget
        self._answers: dict[Hashable, _Obstacle] = {}

    def obstacle(self, vertices: Collection[int], depth: int) -> list[int] | None:
        """A connected subset with treedepth above `depth`, or None if there is none."""
        first = tuple(sorted(vertices)), depth, True
        answer = recursion.run(
            self._decide, first, self._answers, _REMEMBERED_ANSWERS, self._budget
        )
        return None if answer is None else sorted(answer)

    def _decide(
        self, vertices: tuple[int, ...], depth: int, dissect: bool = False
    ) -> recursion.Call[_Obstacle]:
        if len(vertices) <= depth:
            return None
        if depth == 0:
            return vertices[:1]
        graph, budget = self._graph, self._budget
        members = set(vertices)
        settled, obstacle, roots = self._bound(members, depth)
        if settled:
            return obstacle
        if dissect and dissection_depth(graph, vertices, depth, budget) <= depth:
            return None

        blamed: set[int] = set()
        while roots:
            root = roots.pop()
            for piece in sorted(components(graph, members - {root}, budget), key=len)[::-1]:
                if len(piece) >= depth:
                    asked = tuple(sorted(piece)), depth - 1
                    question = asked if len(piece) <= _REMEMBERED_SIZE else None
                    if obstacle := (yield question, asked):
                        break
            else:
                return None
            # A root outside the obstacle leaves it whole. And a root whose neighbors are all
            # next to this one does no better: what it leaves contains a copy of what this left.
            inside, beaten = set(obstacle), graph[root] & members | {root}
            blamed |= inside | {root}
            untried, roots = roots, []
            for other in untried:
                budget.poll()
                if other in inside and not graph[other] & members <= beaten:
                    roots.append(other)
        # The same reasons rule out every root of any connected set around the blamed vertices.
        return self._connect(blamed, members)

    def _bound(self, members: set[int], depth: int) -> tuple[bool, _Obstacle, list[int]]:
        """Whether bounds settle it, and their answer. If not, the roots, the likeliest last."""
        budget = self._budget
        graph = subgraph(self._graph, members, budget)
        parent = depth_first_tree(graph, max(graph, key=lambda each: len(graph[each])), budget)
        level: dict[int, int] = {}
        for vertex, above in parent.items():
            level[vertex] = level.get(above, 0) + 1
            if level[vertex] >> depth:  # a path of 2^depth vertices is too deep
                return True, tuple(path_to_root(parent, vertex)), []
        if max(level.values()) <= depth:  # every edge joins a vertex to an ancestor
            return True, None, []

        ranks = tree_ranks(parent, budget)
        for top, rank in ranks.items():
            if rank >= depth:  # this subtree is too deep
                subtree = {top}
                for vertex, above in parent.items():
                    if above in subtree:
                        subtree.add(vertex)
                return True, tuple(subtree), []
        edges = sum(map(len, graph.values())) // 2
        if edges == len(graph) - 1:  # the tree is the whole graph
            return True, None, []
        # A vertex has fewer than `depth` ancestors, and the top ones have fewer still.
        if edges > (depth - 1) * len(graph) - depth * (depth - 1) // 2:
            return True, tuple(members), []
        return False, None, sorted(graph, key=lambda each: (len(graph[each]), ranks[each]))

    def _connect(self, vertices: set[int], members: set[int]) -> tuple[int, ...]:
        """Add shortest paths within `members` from one of the vertices to the others."""
        start = min(vertices)
        parent = breadth_first_forest(self._graph, members, [start], self._budget)
        connected = {start}
        for vertex in vertices:
            while vertex not in connected:
                connected.add(vertex)
                vertex = parent[vertex]
        return tuple(connected)


def tree_ranks(parent: dict[int, int], budget: Budget) -> dict[int, int]:
    """Ranks from 0, with a higher one between any two equal ones, and children listed first.

    The rule is Schäffer's: going upwards, give each vertex the least rank that is allowed. In
    every subtree, the highest rank is then its treedepth less one.
    """
    visible = dict.fromkeys(parent, 0)  # as bits, the ranks below that no higher one hides
    repeated = dict.fromkeys(parent, 0)  # those visible through two children
    ranks = {}
    for vertex, above in reversed(parent.items()):
        budget.poll()
        rank = repeated[vertex].bit_length()
        while visible[vertex] >> rank & 1:
            rank += 1
        ranks[vertex] = rank
        shown = (visible[vertex] >> rank | 1) << rank
        repeated[above] |= visible[above] & shown
        visible[above] |= shown
    return ranks


def dissection_depth(graph: Graph, vertices: Collection[int], limit: int, budget: Budget) -> int:
    """An upper bound, from deleting separators. It gives up with `limit` + 1."""
    deepest = 0
    pending = [(list(vertices), 0)]
    while pending:
        part, above = pending.pop()
        if above + len(part) <= deepest:
            continue
        separator = _separator(graph, part, budget)
        if (depth := above + len(separator)) > limit:
            return limit + 1
        deepest = max(deepest, depth)
        rest = set(part) - separator
        pending += ((piece, depth) for piece in components(graph, rest, budget))
    return deepest


def _separator(graph: Graph, part: list[int], budget: Budget) -> set[int]:
    """The middle one of the layers around the last vertex, or a hub, which makes layers wide."""
    members = set(part)
    unreached, layer = members - {part[-1]}, {part[-1]}
    while 2 * len(unreached) > len(part):
        following: set[int] = set()
        for vertex in layer:
            budget.poll()
            following.update(filter(unreached.__contains__, graph[vertex] & members))
        unreached -= following
        layer = following
    hub, most = part[0], 0
    for vertex in part:
        budget.poll()
        if (degree := len(graph[vertex] & members)) > most:
            hub, most = vertex, degree
    return {hub} if 2 < len(layer) <= most < len(part) and 2 * len(layer) > most else layer
