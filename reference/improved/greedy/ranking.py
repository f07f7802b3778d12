"""Heights in a treedepth forest: a coloring that is p-centered for every p, and needs no test."""

from networkx.utils import UnionFind

from reference import progress
from reference.graphs.tree_decomposition import eliminations
from reference.improved.greedy.partial import Adjacency

_FILL_PER_VERTEX = 1_000
_SPARE_FILL = 30_000_000


def color_by_heights(neighbors: Adjacency) -> list[int]:
    """Each vertex in turn becomes the parent of the trees that it touches."""
    height: dict[int, int] = {}
    tree_height: dict[int, int] = {}
    trees: UnionFind[int] = UnionFind()
    for v in _elimination_order(neighbors):
        below = [trees[u] for u in neighbors[v] if u in height]
        height[v] = max((tree_height[tree] + 1 for tree in below), default=0)
        trees.union(v, *below)
        tree_height[trees[v]] = height[v]
    color_at = [1 << level for level in range(max(height.values(), default=0) + 1)]
    return [color_at[height[v]] for v in range(len(neighbors))]


def _elimination_order(neighbors: Adjacency) -> list[int]:
    """Least degree plus height first, where a vertex leaves its neighbors joined to each other."""
    left = {v: set(around) for v, around in enumerate(neighbors)}
    height = [0] * len(neighbors)
    order = []
    fill = _SPARE_FILL + _FILL_PER_VERTEX * len(neighbors)
    with progress.task("Ranking", len(neighbors)) as advance:
        for v in eliminations(left, height):
            fill -= len(left[v]) ** 2
            if fill < 0:
                break
            order.append(v)
            for u in left[v]:
                height[u] = max(height[u], height[v] + 1)
            advance(1)
    return order + sorted(left, key=lambda v: len(left[v]) + height[v])
