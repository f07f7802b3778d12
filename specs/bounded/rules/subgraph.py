"""Rule `subgraph`."""

from collections.abc import Iterable, Sequence
from itertools import combinations, product
from random import Random

from certify.core.rules.subgraph import Subgraph
from specs.bounded.instances import rarely
from specs.bounded.logic import FALSE, Assignment, Formula, all_of, any_of, both, implies
from specs.bounded.rules.encoding import Encoding
from specs.bounded.structures import Graph, pairs, subsets, unknown_subset


class SubgraphEncoding(Encoding[Subgraph]):
    name = "subgraph"
    evidence_bound = "any added edges"

    def encode(self) -> None:
        vertices, edge = self.graph.vertices, self.graph.edge
        added = self.added = [unknown_subset(f"added[{u}]", self.n) for u in range(self.n)]
        larger = Graph(vertices, lambda u, v: any_of([edge[u][v], added[u][v], added[v][u]]))
        inner = self.cite(larger, hint=self.suspect)
        self.conditions = {
            "subgraph.edges": all_of(
                implies(added[u][v], FALSE if u == v else both(vertices[u], vertices[v]))
                for u, v in product(range(self.n), repeat=2)
            ),
            "subgraph.colors": self.color.fixes(inner, on=vertices),
        }

    def typical(self) -> Formula:
        new_edge = any_of(self.added[u][v] & ~self.graph.edge[u][v] for u, v in pairs(self.n))
        return both(super().typical(), new_edge)

    def assign(self, evidence: Subgraph, vertices: Sequence[int]) -> Assignment:
        return ((self.added[u][v], True) for u, v in evidence.edges)

    def cited(self, evidence: Subgraph) -> Sequence[int]:
        return [evidence.premise]

    def every_evidence(self, vertices: Sequence[int]) -> Iterable[Subgraph]:
        """Every set of edges."""
        possible = list(combinations(vertices, 2))
        for chosen in subsets(range(len(possible))):
            yield Subgraph([possible[index] for index in chosen], 0)

    def random_evidence(self, vertices: Sequence[int], random: Random) -> Subgraph:
        edges = [random.sample(vertices, 2) for _ in vertices[1:] if random.random() < 0.6]
        if rarely(random):
            edges.append([random.randrange(self.n)] * 2)
        if rarely(random):
            edges.append(random.sample(range(self.n), 2))
        return Subgraph(edges, 0)
