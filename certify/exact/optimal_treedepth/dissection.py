"""Shallow forests, by deleting small separators. Subtrees that are deepest are tried again."""

from heapq import heappop, heappush
from math import inf
from random import Random

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.optimal_treedepth.forest import Forest
from certify.exact.traversal import components, depth_first_tree, subgraph
from certify.exact.treedepth import tree_ranks

_PATIENCE = 20  # the rounds without gain, after which it starts afresh
_HUB_RATIOS = (2, 3, 5, 10, inf)  # how far above the mean a degree must be to go to the top unasked


class Dissector:
    def __init__(self, graph: Graph, forest: Forest, budget: Budget) -> None:
        self.work = 0
        self._graph, self._forest, self._budget = graph, forest, budget
        self._random = Random(0)
        self._idle_rounds = _PATIENCE

    def next_forest(self) -> Forest:
        """One round. Its forest may be deeper than an earlier one."""
        forest, order = self._forest, list(self._forest.order)
        afresh = self._idle_rounds >= _PATIENCE
        largest = len(order) if afresh else len(order) * self._random.random() ** 2
        above: dict[int | None, int] = {None: 0}  # the number of a vertex's children's ancestors
        place = len(order) - 1
        while place >= 0:
            vertex, run = forest.order[place], forest.run(place)
            ancestors, height = above[forest.parents[vertex]], forest.height[vertex]
            above[vertex] = ancestors + 1
            if not afresh and ancestors + height < forest.depth:
                place = run.start
            elif forest.size[vertex] <= largest:
                limit = 2 * height if afresh else height
                order[run] = self._dissect(order[run], limit) or order[run]
                place = run.start
            place -= 1
        self.work += len(order)
        self._forest = Forest(self._graph, order)
        has_gained = afresh or self._forest.depth < forest.depth
        self._idle_rounds = 0 if has_gained else self._idle_rounds + 1
        return self._forest

    def _dissect(self, vertices: list[int], limit: int) -> list[int] | None:
        """An elimination order of a connected set, unless this try gets deeper than `limit`."""
        downwards: list[int] = []
        pending = [(vertices, limit)]
        hub_ratio = self._random.choice(_HUB_RATIOS)
        while pending:
            part, room = pending.pop()
            if len(part) <= 2:
                top, depth = part, len(part)
            else:
                top, depth = self._top(subgraph(self._graph, set(part), self._budget), hub_ratio)
            if depth > room:
                return None
            downwards += top
            pieces = components(self._graph, set(part).difference(top), self._budget)
            pending += ((piece, room - depth) for piece in pieces)
        return downwards[::-1]

    def _top(self, graph: Graph, hub_ratio: float) -> tuple[list[int], int]:
        """The vertices to put at the top, from the root down, and the depth that they take."""
        ends = sum(map(len, graph.values()))
        if ends < 2 * len(graph):
            self.work += len(graph)
            ranks = tree_ranks(depth_first_tree(graph, min(graph), self._budget), self._budget)
            return sorted(ranks, key=ranks.__getitem__)[::-1], max(ranks.values()) + 1
        most = max(map(len, graph.values()))
        if most == len(graph) - 1 or most > hub_ratio * ends / len(graph):
            self.work += len(graph)
            least = most if most == len(graph) - 1 else 0.8 * most
            hubs = [vertex for vertex in graph if len(graph[vertex]) >= least]
            return hubs, len(hubs)
        balance = self._random.uniform(0.4, 1.2)
        seeds = self._random.sample(list(graph), self._random.randint(1, 3))
        self.work += len(seeds) * (len(graph) + ends // 8)
        _, separator = min(self._separator(graph, seed, balance) for seed in seeds)
        return separator, len(separator)

    def _separator(self, graph: Graph, seed: int, balance: float) -> tuple[float, list[int]]:
        """Grow a set so that its boundary stays small. Give the best boundary, after its cost."""
        unseen = {vertex: len(neighbors) for vertex, neighbors in graph.items()}  # of its neighbors
        inside: dict[int, None] = {}
        arrival: dict[int, int] = {}  # for the set and its boundary
        queue: list[tuple[int, int, int]] = []
        best = inf, 0, 0
        arrivals = [seed]
        while True:
            self._budget.poll()
            for vertex in arrivals:
                arrival[vertex] = len(arrival)
                heappush(queue, (unseen[vertex], arrival[vertex], vertex))
                for other in graph[vertex]:
                    unseen[other] -= 1
                    if other in arrival and other not in inside:
                        heappush(queue, (unseen[other], arrival[other], other))
            if len(arrival) == len(graph):
                break
            if smaller_side := min(len(inside), len(graph) - len(arrival)):
                cost = (len(arrival) - len(inside)) / smaller_side**balance
                best = min(best, (cost, len(inside), len(arrival)))
            while (vertex := heappop(queue)[2]) in inside:
                pass
            inside[vertex] = None
            arrivals = [other for other in graph[vertex] if other not in arrival]
        cost, start, end = best
        boundary = set(list(arrival)[:end]).difference(list(inside)[:start])
        return cost, sorted(boundary)
