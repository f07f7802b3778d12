"""What both sides of the search know so far."""

from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from certify.core.graph import Graph
from certify.exact.bounds import Bounds
from certify.exact.optimal_treewidth.work import Search

# An eliminated vertex, with its neighbors at that time. More than those may be listed, as long
# as the first of them to be eliminated lists the others too.
Step = tuple[int, Collection[int]]


class Tree(NamedTuple):
    bags: list[list[int]]
    parents: list[int | None]

    @property
    def width(self) -> int:
        return max(map(len, self.bags), default=0) - 1


def _one_bag(vertices: list[int]) -> Tree:
    return Tree([vertices], [None]) if vertices else Tree([], [])


def tree_of(graph: Graph, steps: Sequence[Step]) -> Search[Tree]:
    """The vertices that are not eliminated share the root's bag."""
    gone = {vertex for vertex, _ in steps}
    rest = [vertex for vertex in graph if vertex not in gone]
    tree = _one_bag(rest)
    time, node_of = dict.fromkeys(rest, 0), [0]  # time runs backward
    for vertex, around in reversed(steps):
        parent = node_of[max(map(time.__getitem__, around), default=0)]
        time[vertex] = len(node_of)
        if tree.bags and len(around) == len(tree.bags[parent]):  # they are the same set
            tree.bags[parent].append(vertex)
            node_of.append(parent)
        else:
            node_of.append(len(tree.bags))
            tree.parents.append(parent if tree.bags else None)
            tree.bags.append([*around, vertex])
        yield 2 + len(around) // 20
    return tree


def proof_of(
    bound: int, branch_sets: list[list[int]], lines: Sequence[object] = ()
) -> dict[str, object]:
    return {"bound": bound, "branch_sets": branch_sets, "lines": list(lines)}


class Interval:
    """`bounds` is replaced and never changed, so one that was handed out stays as it is."""

    def __init__(self, graph: Graph) -> None:
        self.tree = _one_bag(list(graph))
        edge = next(([one, min(graph[one])] for one in graph if graph[one]), list(graph)[:1])
        lower = len(edge) - 1
        self.bounds = Bounds(
            lower,
            self.tree.width,
            self.tree._asdict(),
            lambda: proof_of(lower, [[vertex] for vertex in edge]),
        )

    def offer_tree(self, tree: Tree) -> None:
        if (width := tree.width) < self.bounds.upper:
            self.tree = tree
            self.bounds = self.bounds._replace(upper=width, answer=tree._asdict())

    def offer_proof(self, lower: int, proof: Callable[[], object]) -> None:
        if lower > self.bounds.lower:
            self.bounds = self.bounds._replace(lower=lower, proof=proof)
