"""Tree decompositions: the checker's local tests imply the definition.

Unknown are the graph, the parents and the bags, as in decomposition.py. The conditions
`parent-count`, `parents`, `bag-vertices` and `bag-repeats` hold by construction here, and the tie
of the rule `skeleton` covers them. A smaller instance is one with more isolated vertices in the
root's bag, and more empty leaves.
"""

from collections.abc import Iterator
from functools import partial
from itertools import product

from certify.core.graph import Graph as ConcreteGraph
from certify.core.tree_decomposition import check_tree_decomposition
from specs.bounded.agreement import Instance, compare, failed_condition
from specs.bounded.decomposition import Bags, Parents, UnknownDecomposition
from specs.bounded.instances import edgeless, every_graph
from specs.bounded.logic import Formula, all_of, any_of, both, implies
from specs.bounded.structures import Graph, UnknownGraph, meet, pairs, subsets, transposed
from specs.proving import Claim


class Decomposition:
    """The input of `check_tree_decomposition`, and its conditions."""

    def __init__(self, n: int, node_count: int) -> None:
        self.graph = UnknownGraph(n, on_all_points=True)
        self.tree = UnknownDecomposition(n, node_count)

    def conditions(self) -> dict[str, Formula]:
        """With the checker's shortcut: it looks for an edge only at the homes of its ends."""
        homes, holders = transposed(self.tree.margins), self.tree.holders
        conditions = self.tree.conditions(self.graph)
        del conditions["tree-decomposition.bag-vertices"]
        conditions["tree-decomposition.edge-covered"] = all_of(
            implies(self.graph.edge[u][v], meet(homes[u], holders[v]) | meet(homes[v], holders[u]))
            for u, v in pairs(self.graph.n)
        )
        return conditions

    def linked(self) -> Graph:
        parent = self.tree.parent
        return Graph(self.tree.nodes, lambda s, t: parent[s][t] | parent[t][s])

    def definition(self) -> Formula:
        """With the tree's edges undirected, and without a word about top nodes."""
        parent, holders, linked = self.tree.parent, self.tree.holders, self.linked()
        # Some node has no parent, so there are fewer edges than nodes. Connected, that is a tree.
        return both(
            ~all_of(map(any_of, parent)),
            linked.connected(),
            *(both(any_of(nodes), linked.induced(nodes).connected()) for nodes in holders),
            *(
                implies(self.graph.edge[u][v], meet(holders[u], holders[v]))
                for u, v in pairs(self.graph.n)
            ),
        )

    def instance(self, graph: ConcreteGraph, bags: Bags, parents: Parents) -> Instance:
        return Instance(
            partial(check_tree_decomposition, graph, bags, parents),
            [*self.graph.assign(graph), *self.tree.assign(bags, parents)],
        )


def tests_imply_definition(n: int, node_count: int) -> Claim:
    unknown = Decomposition(n, node_count)
    background = [unknown.tree.types(), *unknown.tree.nodes]
    return Claim(unknown.conditions(), unknown.definition(), background, propositional=True)


def agrees_with_checker(n: int, node_count: int) -> int:
    unknown = Decomposition(n, node_count)
    return compare(unknown.conditions(), _instances(unknown, range(n), range(node_count)))


def _instances(unknown: Decomposition, vertices: range, nodes: range) -> Iterator[Instance]:
    """Each list of parents. For those that are trees, each graph and each choice of bags."""
    for parents in product((None, *nodes), repeat=len(nodes)):
        probe = unknown.instance(edgeless(vertices), [vertices] * len(nodes), parents)
        yield probe
        if failed_condition(probe.call) is None:
            choices = product(subsets(vertices), repeat=len(nodes))
            for bags, graph in product(choices, every_graph(vertices)):
                yield unknown.instance(graph, bags, parents)
