"""Deciding whether a connected induced subgraph has treedepth at most some depth.

It has, just if deleting some vertex leaves components of treedepth at most depth - 1. A "no"
comes with an obstacle: a connected subset that is too deep already.
"""

from collections.abc import Collection, Generator

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.peeling import components
from certify.exact.treedepth_bounds import depth_first_tree, dissection_depth, tree_ranks

_Obstacle = Collection[int] | None
_Question = tuple[tuple[int, ...], int]  # ascending vertices, and a depth
_Decision = Generator[_Question, _Obstacle, _Obstacle]

# Different orders of deletion lead to the same small sets. These limits bound the memory.
_REMEMBERED_SIZE = 48
_REMEMBERED_ANSWERS = 50_000


class Treedepth:
    def __init__(self, graph: Graph, budget: Budget) -> None:
        self._graph = graph
        self._budget = budget
        self._answers: dict[_Question, _Obstacle] = {}

    def obstacle(self, vertices: Collection[int], depth: int) -> list[int] | None:
        """A connected subset with treedepth above `depth`, or None if there is none."""
        question = tuple(sorted(vertices)), depth
        stack = [(question, self._decide(*question, dissect=True))]
        answer: _Obstacle = None
        started = False
        while stack:
            self._budget.poll()
            question, decision = stack[-1]
            try:
                asked = decision.send(answer if started else None)
            except StopIteration as stop:
                stack.pop()
                answer, started = stop.value, True
                self._remember(question, answer)
            else:
                if started := asked in self._answers:
                    answer = self._answers[asked]
                else:
                    stack.append((asked, self._decide(*asked, dissect=False)))
        return None if answer is None else sorted(answer)

    def _remember(self, question: _Question, answer: _Obstacle) -> None:
        if len(question[0]) <= _REMEMBERED_SIZE:
            if len(self._answers) >= _REMEMBERED_ANSWERS:
                self._answers.clear()
            self._answers[question] = None if answer is None else tuple(answer)

    def _decide(self, vertices: tuple[int, ...], depth: int, dissect: bool) -> _Decision:
        """Yields the questions that it depends on, in place of recursive calls."""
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
                if len(piece) >= depth and (obstacle := (yield tuple(sorted(piece)), depth - 1)):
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
        graph = {}
        for vertex in members:
            budget.poll()
            graph[vertex] = self._graph[vertex] & members
        parent = depth_first_tree(graph, max(graph, key=lambda each: len(graph[each])), budget)
        level: dict[int, int] = {}
        for vertex, above in parent.items():
            level[vertex] = level.get(above, 0) + 1
            if level[vertex] >> depth:  # a path of 2^depth vertices is too deep
                path = [vertex]
                while parent[path[-1]] != path[-1]:
                    path.append(parent[path[-1]])
                return True, path, []
        if max(level.values()) <= depth:  # every edge joins a vertex to an ancestor
            return True, None, []

        ranks = tree_ranks(parent, budget)
        for top, rank in ranks.items():
            if rank >= depth:  # this subtree is too deep
                subtree = {top}
                for vertex, above in parent.items():
                    if above in subtree:
                        subtree.add(vertex)
                return True, subtree, []
        edges = sum(map(len, graph.values())) // 2
        if edges == len(graph) - 1:  # the tree is the whole graph
            return True, None, []
        # A vertex has fewer than `depth` ancestors, and the top ones have fewer still.
        if edges > (depth - 1) * len(graph) - depth * (depth - 1) // 2:
            return True, tuple(members), []
        return False, None, sorted(graph, key=lambda each: (len(graph[each]), ranks[each]))

    def _connect(self, vertices: set[int], members: set[int]) -> set[int]:
        """Add shortest paths within `members` from one of the vertices to the others."""
        start = min(vertices)
        parent, order = {start: start}, [start]
        for vertex in order:
            self._budget.poll()
            for other in self._graph[vertex] & members:
                if other not in parent:
                    parent[other] = vertex
                    order.append(other)
        connected = {start}
        for vertex in vertices:
            while vertex not in connected:
                connected.add(vertex)
                vertex = parent[vertex]
        return connected
