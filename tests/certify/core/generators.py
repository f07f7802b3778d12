"""Random graphs with random evidence, built from specs/format.

The evidence uses few colors and is right but for rare slips, such as a p that is one too small or
a forgotten edge. That keeps it near the line between valid and invalid.
"""

from itertools import combinations, permutations

import networkx as nx

from tests.certify.core import literal, literal_structures
from tests.certify.core.random_structures import (
    less_an_edge,
    random_decomposition,
    random_geodesic_partition,
    random_geodesics,
    random_graph,
    random_layered_partition,
    random_layers,
    random_parts,
    shuffled,
    slips,
)
from tests.certify.core.random_surfaces import (
    STRUCTURES,
    random_cut_graph,
    random_structure,
    random_surface,
)

RULES = (
    "distinct",
    "components",
    "skeleton",
    "partition",
    "layering",
    "torsos",
    "private",
    "subgraph",
)
KINDS = ("tree-decomposition", "geodesic-partition", "layered-partition", "cut-graph", *STRUCTURES)


def random_input(rng, subject):
    """A graph and a certificate: of the kind `subject`, or a coloring by that rule.

    The subjects "surface" and "layers" give a `partition` step with that field.
    """
    graph = random_graph(rng)
    if subject == "tree-decomposition":
        fields = {"kind": subject, **random_decomposition(rng, graph, merge=0.3)}
    elif subject == "geodesic-partition":
        fields = {"kind": subject, **random_geodesic_partition(rng, graph)}
    elif subject == "layered-partition":
        fields = {"kind": subject, **random_layered_partition(rng, graph)}
    elif subject == "cut-graph":
        fields = {"kind": subject, **random_cut_graph(rng, graph)}
    elif subject in STRUCTURES:
        fields = random_structure(rng, graph, subject)
    else:
        prover = _Prover(rng, rng.choice([1, 2, 2, 3]))
        _, color = prover.prove(graph, subject, depth=2)
        colors = [color[v] for v in sorted(graph)]
        fields = {"kind": "centered-coloring", "p": prover.p, "colors": colors}
        fields["derivation"] = prover.steps
        if rng.random() < 0.1:
            fields["structure"] = random_structure(rng, graph, rng.choice(STRUCTURES))
    if rng.random() < 0.3:
        _damage(rng, graph, fields)
    names = shuffled(rng, "abcdefgh"[: len(graph)])
    return nx.relabel_nodes(graph, names.__getitem__), {"format": 1, "vertices": names, **fields}


class _Prover:
    """Each rule's method gives the step's own fields, and the pairs that must differ in color."""

    def __init__(self, rng, p):
        self.rng, self.p, self.steps = rng, p, []

    def prove(self, graph, rule, depth):
        vertices = shuffled(self.rng, graph)
        fields, apart = getattr(self, rule)(graph, vertices, depth)
        color = self.greedy(vertices, apart)
        colors = [color[v] for v in vertices]
        rule = "partition" if rule in ("surface", "layers") else rule
        self.steps.append({"rule": rule, "vertices": vertices, "colors": colors, **fields})
        return len(self.steps) - 1, color

    def premise(self, graph, depth):
        rules = RULES if depth > 1 and self.rng.random() < 0.4 else ["distinct"] + ["skeleton"] * 3
        return self.prove(graph, self.rng.choice(rules), depth - 1)

    def greedy(self, items, apart):
        conflicts = nx.empty_graph(items)
        conflicts.add_edges_from(apart)
        return nx.greedy_color(less_an_edge(self.rng, conflicts), lambda *_: items)

    def reach(self):
        return max(self.p - slips(self.rng) - slips(self.rng), 0)

    def differing(self, vertices, value):
        return [(u, v) for u, v in combinations(vertices, 2) if value[u] != value[v]]

    def distinct(self, graph, vertices, depth):
        return {}, combinations(vertices, 2)

    def components(self, graph, vertices, depth):
        pieces = nx.connected_components(less_an_edge(self.rng, graph))
        parts = [shuffled(self.rng, piece) for piece in pieces]
        if len(parts) > 2:
            parts[0].extend(parts.pop())
        premises, apart = [], []
        for part in parts:
            cited, inner = self.premise(graph.subgraph(part), depth)
            premises.append(cited)
            apart += self.differing(part, inner)
        return {"parts": parts, "premises": premises}, apart

    def skeleton(self, graph, vertices, depth):
        tree = random_decomposition(self.rng, graph, merge=0.01)
        return tree, literal.within_reach(**tree, p=self.reach())

    def partition(self, graph, vertices, depth):
        if self.rng.random() < 0.5:
            fields = random_geodesics(self.rng, graph)
        else:
            fields = {"parts": random_parts(self.rng, vertices, len(vertices))}
        return self.lift(graph, vertices, depth, fields)

    def surface(self, graph, vertices, depth):
        return self.lift(graph, vertices, depth, random_surface(self.rng, graph, vertices))

    def layers(self, graph, vertices, depth):
        layer, modulus = random_layers(self.rng, graph, vertices), self.reach() + 1
        parts = random_parts(self.rng, vertices, self.rng.randint(1, 3))
        fields = {"parts": parts, "layers": [layer[v] for v in vertices]}
        fields, apart = self.lift(graph, vertices, depth, fields, layer.get)
        return fields, apart + self.differing(vertices, {v: layer[v] % modulus for v in vertices})

    def lift(self, graph, vertices, depth, fields, layer=lambda _: 0):
        parts = fields["parts"]
        cited, inner = self.premise(literal_structures.quotient(graph, parts), depth)
        apart = self.differing(vertices, {v: inner[part[0]] for part in parts for v in part})
        apart += [
            (u, v) for part in parts for u, v in combinations(part, 2) if layer(u) == layer(v)
        ]
        return {**fields, "premise": cited}, apart

    def layering(self, graph, vertices, depth):
        rng, layer = self.rng, random_layers(self.rng, graph, vertices)
        modulus, length = self.reach() + 1, self.reach()
        apart = self.differing(vertices, {v: layer[v] % modulus for v in vertices})
        windows = []
        for a in sorted(set(layer.values())):
            end = max((b for b in layer.values() if b < a + length), default=a)
            if any(end <= window["last"] for window in windows):
                continue
            window = {"first": a - rng.choice([0, 0, 1]), "last": end + rng.choice([0, 0, 1, 2])}
            below = [v for v in vertices if layer[v] < window["first"]]
            if below and rng.random() < 0.6:
                window["root"] = rng.choice(below)
            cited, inner = self.premise(literal.window_graph(graph, layer, window), depth)
            windows.append({**window, "premise": cited})
            for b in range(window["first"], window["last"] + 1):
                apart += self.differing([v for v in vertices if layer[v] == b], inner)
        return {"layers": [layer[v] for v in vertices], "windows": shuffled(rng, windows)}, apart

    def torsos(self, graph, vertices, depth):
        tree = random_decomposition(self.rng, graph, merge=0.5)
        margins = literal_structures.adhesions_and_margins(**tree)[1]
        home = {v: node for node, margin in enumerate(margins) for v in margin}
        near = [(home[u], home[v]) for u, v in literal.within_reach(**tree, p=self.reach())]
        label = self.greedy(range(len(margins)), near)
        premises, apart = [], self.differing(vertices, {v: label[home[v]] for v in vertices})
        for node, margin in enumerate(margins):
            torso = literal_structures.torso(graph, **tree, node=node)
            cited, inner = self.premise(graph.subgraph(torso) if slips(self.rng) else torso, depth)
            premises.append(cited)
            apart += self.differing(margin, inner)
        labels = [label[node] for node in range(len(margins))]
        return {**tree, "labels": labels, "premises": premises}, apart

    def private(self, graph, vertices, depth):
        private = [v for v in vertices if self.rng.random() < 0.2]
        rest = [v for v in vertices if v not in private]
        cited, inner = self.premise(graph.subgraph(rest), depth)
        apart = [(u, v) for u in private for v in vertices if u != v]
        return {"private": private, "premise": cited}, apart + self.differing(rest, inner)

    def subgraph(self, graph, vertices, depth):
        edges = [list(pair) for pair in permutations(vertices, 2) if self.rng.random() < 0.05]
        cited, inner = self.premise(nx.compose(graph, nx.from_edgelist(edges)), depth)
        return {"edges": edges, "premise": cited}, self.differing(vertices, inner)


def _places(value):
    for key, item in value.items() if isinstance(value, dict) else enumerate(value):
        yield value, key
        if key in ("edges", "twisted"):
            # A pair of another length would be unreadable, not invalid.
            yield from ((pair, end) for pair in item for end in (0, 1))
        elif isinstance(item, dict | list):
            yield from _places(item)


def _damage(rng, graph, fields):
    """Add an edge, or change one thing in the certificate but keep its types."""
    if len(graph) > 1 and rng.random() < 0.25:
        graph.add_edge(*rng.sample(sorted(graph), 2))
        return
    holder, key = rng.choice(list(_places(fields)))
    value = holder[key]
    if key == "p":
        holder[key] += 1
    elif isinstance(value, list) and value:
        if key == "parents" and rng.random() < 0.5:
            value[rng.randrange(len(value))] = None
        elif rng.random() < 0.5:
            value.pop(rng.randrange(len(value)))
        else:
            value.insert(rng.randrange(len(value)), rng.choice(value))
    elif isinstance(value, int):
        holder[key] = rng.choice([value - 1, value + 1, -1, len(graph), rng.randrange(len(graph))])
    elif value is None:
        holder[key] = rng.randrange(len(holder))
