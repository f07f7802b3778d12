"""The connected sets with at most p colors and no unique one, which both deciders look for.

They are grown from one vertex, the root. The state is a set of chosen colors and the root's
component in the subgraph that they induce. If a sought set H has all the chosen colors and no
others, that component contains H and has no unique color either. So it is enough to find H's
colors, one at a time.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.peeling import cores

_WORK_PER_PEELING = 60  # per vertex and edge: what keeps peeling a small share of the time
HUB_DEGREE = 64
# In units of work, each about one look at an edge.
_POLL_EVERY = 20_000
_STEP = 25

# The colors left to try, the vertices met by the last choice, the position of the first chosen
# color that is unique, the colors ruled out here, and the neighbor lists shortened here.
_Level = tuple[list[int], list[int], int, list[int], dict[int, list[int]]]


def candidates(
    graph: Graph, colors: Mapping[int, int], vertices: Iterable[int], p: int, budget: Budget
) -> Iterator[list[int]]:
    """Yield such sets among `vertices`: at least one, if there is one.

    If the coloring is not proper, the only one may be an edge of one color. Otherwise every
    such set in which each color has a vertex that is no leaf lies in a yielded set with the
    same colors.
    """
    budget.poll()
    pending = [cores(graph, colors, vertices, budget)] if p > 0 else []
    while pending:
        if (core := next(pending[-1], None)) is None:
            pending.pop()
            continue
        if len({colors[vertex] for vertex in core}) <= p:
            yield core
        growth = Growth(graph, colors, core, p, budget)
        if edge := _edge_of_one_color(growth, budget):
            yield edge
            return
        if p == 1:
            continue
        left = Counter(growth.color)
        enough = _WORK_PER_PEELING * (len(core) + sum(growth.degree) // 2)
        for root in _roots(growth, left):
            if left[growth.color[root]] > 1:
                yield from growth.through(root)
            else:  # the last vertex of a color is unique wherever it occurs
                growth.delete(root)
            left[growth.color[root]] -= 1
            if growth.work > enough:
                # The deleted roots may have cut the core into pieces that peel.
                pending.append(cores(graph, colors, growth.remaining(), budget))
                break


class Growth:
    """The search in one core of a proper coloring. Its vertices and colors count from 0."""

    def __init__(
        self, graph: Graph, colors: Mapping[int, int], core: list[int], p: int, budget: Budget
    ) -> None:
        self.names = core
        self.p = p
        self.budget = budget
        index = {name: vertex for vertex, name in enumerate(core)}
        palette: dict[int, int] = {}
        self.color = [palette.setdefault(colors[name], len(palette)) for name in core]
        self.neighbors = []
        for name in core:
            budget.poll()
            self.neighbors.append([index[other] for other in graph[name] if other in index])
        self.degree = list(map(len, self.neighbors))
        self.work = 0
        self._next_poll = 0
        # A vertex is seen if it is deleted, in the component, or next to the component.
        self._seen = [False] * len(core)
        self._met: list[list[int]] = [[] for _ in palette]  # by color, the latter two kinds
        self._is_chosen = [False] * len(palette)
        self._is_banned = [False] * len(palette)

    def delete(self, vertex: int) -> None:
        self._seen[vertex] = True

    def remaining(self) -> list[int]:
        return [name for name, seen in zip(self.names, self._seen, strict=True) if not seen]

    def through(self, root: int) -> Iterator[list[int]]:
        """Yield the components that have no unique color, by name, and delete the root."""
        p, color, neighbors = self.p, self.color, self.neighbors
        seen, met, is_chosen, is_banned = self._seen, self._met, self._is_chosen, self._is_banned
        work, next_poll = self.work, self._next_poll
        chosen: list[int] = []
        seen[root] = True
        met[color[root]].append(root)
        levels: list[_Level] = [([color[root]], [], 0, [], {})]
        while True:
            options, found, target, banned, shortened = levels[-1]
            if not options:
                levels.pop()
                for each in banned:
                    is_banned[each] = False
                for vertex in shortened:
                    neighbors[vertex] = shortened[vertex]
                for vertex in found:
                    seen[vertex] = False
                    met[color[vertex]].pop()
                if not levels:
                    break
                is_chosen[chosen.pop()] = False
                continue

            added = options.pop()
            chosen.append(added)
            is_chosen[added] = True
            work += _STEP
            found = []
            entering = met[added][:]
            for vertex in entering:
                around = neighbors[vertex]
                if (work := work + len(around) + 1) > next_poll:
                    self.budget.poll()
                    next_poll = work + _POLL_EVERY
                for other in around:
                    if not seen[other]:
                        seen[other] = True
                        found.append(other)
                        met[color[other]].append(other)
                        if is_chosen[color[other]]:
                            entering.append(other)

            # The target is the first chosen color that is unique; counts only grow.
            size = len(chosen)
            if target < size - 1 and len(met[chosen[target]]) == 1:
                # The same target as before. H has a second vertex of that color, and a shortest
                # path to it never returns next to the old component: it goes on among `found`.
                exits = found
            else:
                # Starting afresh covers every H with this color, so later options can do without.
                is_banned[added] = True
                banned.append(added)
                while target < size and len(met[chosen[target]]) > 1:
                    target += 1
                if target == size:
                    yield [self.names[vertex] for each in chosen for vertex in met[each]]
                exits = found + [vertex for level in levels for vertex in level[1]]
                work += len(exits) + size

            if size == p:
                options = []
            elif target == size:
                # H has a further color, and not on leaves alone: so a way there leaves by no leaf.
                options = self._colors_of([vertex for vertex in exits if self.degree[vertex] > 1])
            elif size < p - 1:
                options = self._colors_of(exits)
            else:
                # With the last color, the path must go on at once in a color chosen before.
                options = []
                for vertex in exits:
                    each = color[vertex]
                    if not is_chosen[each] and not is_banned[each]:
                        around = neighbors[vertex]
                        if (work := work + len(around)) > next_poll:
                            self.budget.poll()
                            next_poll = work + _POLL_EVERY
                        for other in around:
                            if is_chosen[color[other]] and not seen[other]:
                                options.append(each)
                                break
                if len(options) > 1:
                    options = list(set(options))
            shortened = self._shorten_hubs(options) if len(options) > HUB_DEGREE else {}
            levels.append((options, found, target, [], shortened))
        met[color[root]].pop()
        self.work, self._next_poll = work, next_poll

    def _colors_of(self, vertices: list[int]) -> list[int]:
        is_chosen, is_banned = self._is_chosen, self._is_banned
        present = set(map(self.color.__getitem__, vertices))
        return [each for each in present if not is_chosen[each] and not is_banned[each]]

    def _shorten_hubs(self, options: list[int]) -> dict[int, list[int]]:
        """Drop the seen neighbors of the hubs that lie ahead, and give back their old lists.

        In K_{2,n}, each of n options would otherwise read the whole list of the second hub.
        """
        neighbors, seen = self.neighbors, self._seen
        hubs: set[int] = set()
        for each in options:
            for vertex in self._met[each]:
                self.budget.poll()
                hubs.update(hub for hub in neighbors[vertex] if len(neighbors[hub]) > HUB_DEGREE)
        old = {}
        for hub in hubs:
            self.budget.poll()
            unseen = [other for other in neighbors[hub] if not seen[other]]
            if 2 * len(unseen) < len(neighbors[hub]):  # halving keeps the memory linear
                old[hub], neighbors[hub] = neighbors[hub], unseen
        return old


def _edge_of_one_color(growth: Growth, budget: Budget) -> list[int] | None:
    color = growth.color
    for vertex, around in enumerate(growth.neighbors):
        budget.poll()
        for other in around:
            if color[other] == color[vertex]:
                return [growth.names[vertex], growth.names[other]]
    return None


def _roots(growth: Growth, sizes: Mapping[int, int]) -> list[int]:
    """Any order is right. Hubs go first, so that few searches cross them. Then rare colors:
    a second vertex of such a color is seldom in reach, which ends a search early."""
    classes: list[list[int]] = [[] for _ in sizes]
    hubs: list[int] = []
    for vertex, degree in enumerate(growth.degree):
        (hubs if degree > HUB_DEGREE else classes[growth.color[vertex]]).append(vertex)
    hubs.sort(key=growth.degree.__getitem__, reverse=True)
    classes.sort(key=len)
    return hubs + [vertex for members in classes for vertex in members]
