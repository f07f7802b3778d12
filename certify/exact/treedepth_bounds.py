"""Cheap bounds on the treedepth of a connected induced subgraph."""

from collections.abc import Collection

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.peeling import components


def depth_first_tree(graph: Graph, root: int, budget: Budget) -> dict[int, int]:
    """Each vertex's parent, with parents listed first. The root is its own parent."""
    parent = {root: root}
    stack = [(root, iter(graph[root]))]
    while stack:
        budget.poll()
        vertex, around = stack[-1]
        for other in around:
            if other not in parent:
                parent[other] = vertex
                stack.append((other, iter(graph[other])))
                break
        else:
            stack.pop()
    return parent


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
