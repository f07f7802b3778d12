"""Rule `torsos`."""

from collections.abc import Iterable, Sequence
from random import Random

from certify.core.rules.torsos import Torsos
from specs.bounded.decomposition import (
    UnknownDecomposition,
    every_decomposition,
    random_decomposition,
)
from specs.bounded.instances import every_coloring, miscounted
from specs.bounded.logic import TRUE, Assignment, Formula, IllTyped, all_of, any_of, at_least, both
from specs.bounded.rules.encoding import Encoding
from specs.bounded.structures import Graph, UnknownColoring, intersection, meet, pairs, transposed


class TorsosEncoding(Encoding[Torsos]):
    """The premise of node t is step t."""

    name = "torsos"
    evidence_bound = "≤ {pieces} bags of any size, any labels"

    def encode(self) -> None:
        graph, color = self.graph, self.color
        tree = self.tree = UnknownDecomposition(self.n, self.pieces)
        self.node_label = UnknownColoring("label", self.pieces)
        label = self.node_label.lifted(tree.margins)
        inner = [
            self.cite(self._torso(t), hint=intersection(self.suspect, margin))
            for t, margin in enumerate(tree.margins)
        ]
        self.conditions = {
            **tree.conditions(graph),
            "torsos.reach": tree.apart(self.p, label),
            "torsos.label-colors": color.fixes(label, on=graph.vertices),
            "torsos.colors": all_of(map(color.fixes, inner, tree.margins)),
        }

    def _torso(self, t: int) -> Graph:
        tree, adhering = self.tree, transposed(self.tree.adhesions)
        t_and_children = [TRUE if s == t else parent[t] for s, parent in enumerate(tree.parent)]

        def adjacent(u: int, v: int) -> Formula:
            in_clique = meet(t_and_children, intersection(adhering[u], adhering[v]))
            return self.graph.edge[u][v] | in_clique

        return Graph(tree.bags[t], adjacent)

    def evidence_types(self) -> Formula:
        return both(self.tree.types(), self.node_label.transitive())

    def numbering(self) -> Formula:
        return self.tree.numbering(self.suspect)

    def typical(self) -> Formula:
        """Two margins are not empty, and a torso has an edge that the graph lacks."""
        new_edge = any_of(
            premise.graph.edge[u][v] & ~self.graph.edge[u][v]
            for premise in self.premises
            for u, v in pairs(self.n)
        )
        return both(super().typical(), at_least(2, map(any_of, self.tree.margins)), new_edge)

    def assign(self, evidence: Torsos, vertices: Sequence[int]) -> Assignment:
        if not len(evidence.bags) == len(evidence.labels) == len(evidence.premises):
            raise IllTyped
        yield from self.tree.assign(evidence.bags, evidence.parents)
        yield from self.node_label.assign(dict(enumerate(evidence.labels)))

    def cited(self, evidence: Torsos) -> Sequence[int]:
        return evidence.premises

    def every_evidence(self, vertices: Sequence[int]) -> Iterable[Torsos]:
        for bags, parents in every_decomposition(vertices):
            nodes = range(len(bags))
            for labels in every_coloring(nodes):
                yield Torsos(bags, parents, list(labels.values()), nodes)

    def random_evidence(self, vertices: Sequence[int], random: Random) -> Torsos:
        wide = random.choice([0.1, 0.5])
        bags, parents = random_decomposition(self.n, self.pieces, vertices, random, wide)
        nodes = range(len(bags))
        labels = [random.choice(nodes) if random.random() < 0.3 else t for t in nodes]
        return Torsos(bags, parents, miscounted(labels, random), miscounted(nodes, random))
