"""Tree decompositions.

A rooted tree with a bag of vertices at each node, such that the nodes whose bags hold a vertex
are non-empty and connected (T1), and some bag holds both ends of each edge (T2).
"""

from array import array
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, filterfalse

from certify.core.edge_list import EdgeList, edges_of, table_for, vertices_of
from certify.core.graph import Graph, induced
from certify.core.outcome import BUILDING_COST, Budget, Rejection, require_count

_SHORT = 12  # a bag up to this size is searched as it is listed, which saves a set


class Decomposition:
    """Bags on a rooted tree. The sets are large, so they are built only for rules that ask."""

    def __init__(self, listed: Sequence[Sequence[int]], parents: Sequence[int | None]) -> None:
        self._listed = listed
        self._parents = parents

    @property
    def width(self) -> int:
        return max(map(len, self._listed), default=0) - 1

    @cached_property
    def bags(self) -> list[set[int]]:
        return list(map(set, self._listed))

    @cached_property
    def adhesions(self) -> list[set[int]]:
        """What each bag shares with its parent's."""
        pairs = zip(self.bags, self._parents, strict=True)
        return [set() if parent is None else bag & self.bags[parent] for bag, parent in pairs]

    @cached_property
    def margins(self) -> list[set[int]]:
        """The rest of each bag."""
        return [bag - adhesion for bag, adhesion in zip(self.bags, self.adhesions, strict=True)]

    @cached_property
    def home(self) -> dict[int, int]:
        """The node whose margin holds the vertex."""
        return {vertex: node for node, margin in enumerate(self.margins) for vertex in margin}


def check_tree_decomposition(
    graph: Graph | EdgeList, listed_bags: Sequence[Sequence[int]], parents: Sequence[int | None]
) -> Decomposition:
    """The tree is checked first, then the bags, then (T1) and (T2).

    >>> change = valid(check_tree_decomposition, graph("0-1 2"), [[0, 1], [2]], parents=[None, 0])
    >>> change(parents=[None])  # each bag needs one parent
    tree-decomposition.parent-count
    >>> change(parents=[None, 2])  # that must be a bag, or None
    tree-decomposition.parents
    >>> change(parents=[None, None])  # there may be only one root
    tree-decomposition.one-tree
    >>> change(parents=[None, 1])  # parents must lead to it
    tree-decomposition.acyclic
    >>> change(listed_bags=[[0, 1], [2, 3]])  # bags may hold only vertices
    tree-decomposition.bag-vertices
    >>> change(listed_bags=[[0, 1], [2, 2]])  # each only once
    tree-decomposition.bag-repeats
    >>> change(listed_bags=[[0, 1], [2], [0]], parents=[None, 0, 1])  # (T1): connected
    tree-decomposition.vertex-connected
    >>> change(listed_bags=[[0, 1], []])  # (T1): non-empty
    tree-decomposition.vertex-covered
    >>> change(listed_bags=[[0], [1, 2]])  # (T2)
    tree-decomposition.edge-covered
    """
    require_count("tree-decomposition.parent-count", listed_bags, "bags", parents, "parents")
    _check_tree(parents)
    _check_bags(graph, listed_bags)
    bags = [bag if len(bag) <= _SHORT else set(bag) for bag in listed_bags]

    # Each connected piece of a vertex's nodes has one top node, where it is in the margin.
    top = table_for(graph)  # the bag of that node
    for bag, parent in zip(bags, parents, strict=True):
        above = () if parent is None else bags[parent]
        for vertex in bag:
            if vertex not in above:
                if top[vertex]:
                    raise _disconnected(bags, parents, vertex)
                top[vertex] = bag
    if (missing := min(filterfalse(top.__getitem__, graph), default=None)) is not None:
        raise Rejection("tree-decomposition.vertex-covered", "a vertex is in no bag", [missing])

    # Two subtrees meet exactly when one holds the top of the other.
    uncovered: set[int] = set()
    for one, other in edges_of(graph):
        if one not in top[other] and other not in top[one]:
            uncovered.update((one, other))
    if uncovered:
        one = next(vertex for vertex in graph if vertex in uncovered)
        other = next(vertex for vertex in graph[one] - set(top[one]) if one not in top[vertex])
        rule = "tree-decomposition.edge-covered"
        raise Rejection(rule, "no bag holds both ends of an edge", [one, other])
    return Decomposition(listed_bags, parents)


def _disconnected(
    bags: Sequence[Collection[int]], parents: Sequence[int | None], vertex: int
) -> Rejection:
    """Name the first two nodes whose margins hold the vertex."""
    holding = {node for node, bag in enumerate(bags) if vertex in bag}
    tops = sorted(node for node in holding if parents[node] not in holding)
    reason = "a vertex is in two bags, but not in every bag between them"
    return Rejection("tree-decomposition.vertex-connected", reason, [vertex], tops[:2])


def torso_graphs(
    graph: Graph, decomposition: Decomposition, parents: Sequence[int | None], budget: Budget
) -> Iterator[Graph]:
    """Node by node, the bag with the adhesion sets of the node and its children made cliques."""
    cliques = [[adhesion] for adhesion in decomposition.adhesions]
    for adhesion, parent in zip(decomposition.adhesions, parents, strict=True):
        if parent is not None:
            cliques[parent].append(adhesion)
    for node, bag in enumerate(decomposition.bags):
        budget.spend(BUILDING_COST * sum(min(len(graph[vertex]), len(bag)) for vertex in bag))
        torso = induced(graph, bag)
        for clique in cliques[node]:
            for vertex in clique:
                new = clique - torso[vertex] - {vertex}
                budget.spend(len(clique) + BUILDING_COST * len(new))
                torso[vertex] |= new
        yield torso


def parents_of_tree(node_count: int, edges: Collection[tuple[int, int]]) -> list[int | None]:
    """Check that undirected `edges` on nodes 0, 1, ... form a tree, and root it at node 0.

    >>> change = valid(parents_of_tree, node_count=3, edges=[(0, 1), (1, 2)])
    >>> change(edges=[(0, 1), (1, 2), (2, 0)])  # there may be no cycle
    tree-decomposition.acyclic
    >>> change(edges=[(0, 1)])  # all nodes must be joined
    tree-decomposition.one-tree
    """
    # Edge i has its ends at the places 2i and 2i + 1. Each node's places are linked in a list.
    ends = array("i", chain.from_iterable(edges))
    first, following = array("i", [-1]) * node_count, array("i", ends)
    for place, node in zip(reversed(range(len(ends))), reversed(ends), strict=True):
        following[place] = first[node]
        first[node] = place

    parents = array("i", [-1]) * node_count
    reached = [0] if node_count else []
    for node in reached:
        parent, place = parents[node], first[node]
        while place >= 0:
            # A second edge to the parent was refused in the parent's turn.
            if (other := ends[place ^ 1]) != parent:
                if other == 0 or parents[other] >= 0:
                    reason = "the edge between two bags lies on a cycle"
                    raise Rejection("tree-decomposition.acyclic", reason, bags=[node, other])
                parents[other] = node
                reached.append(other)
            place = following[place]
    if len(reached) < node_count:
        reason = "no path of the tree joins two bags"
        raise Rejection("tree-decomposition.one-tree", reason, bags=[0, parents.index(-1, 1)])
    return [None if parent < 0 else parent for parent in parents]


def _check_tree(parents: Sequence[int | None]) -> None:
    node_count = len(parents)
    roots: list[int] = []
    for node, parent in enumerate(parents):
        if parent is None:
            roots.append(node)
        elif not 0 <= parent < node_count:
            reason = f"the parent {parent} is no bag (the root's parent is null)"
            raise Rejection("tree-decomposition.parents", reason, bags=[node])
    if len(roots) > 1:
        raise Rejection("tree-decomposition.one-tree", "two bags are roots", bags=roots[:2])
    # Climb from each node to the root, or to a node that an earlier climb has passed.
    passed_by = array("i", [-1]) * node_count
    for start in range(node_count):
        at: int | None = start
        while at is not None and passed_by[at] < 0:
            passed_by[at] = start
            at = parents[at]
        if at is not None and passed_by[at] == start:
            reason = "a bag's ancestors run in a cycle"
            raise Rejection("tree-decomposition.acyclic", reason, bags=[start])


def _check_bags(graph: Graph | EdgeList, bags: Iterable[Sequence[int]]) -> None:
    vertices = vertices_of(graph)
    for node, listed in enumerate(bags):
        bag: set[int] = set()
        for vertex in listed:
            if vertex not in vertices:
                rule = "tree-decomposition.bag-vertices"
                raise Rejection(rule, "a bag leaves the graph", [vertex], [node])
            if vertex in bag:
                rule = "tree-decomposition.bag-repeats"
                raise Rejection(rule, "a bag lists a vertex twice", [vertex], [node])
            bag.add(vertex)
