"""Random graphs with random evidence, built from docs/rules.md.

The evidence uses few colors and is right but for rare slips, such as a p that is one too small or
a forgotten edge. That keeps it near the line between valid and invalid.
"""

from itertools import combinations

import networkx as nx

from tests.certify.core import literal

RULES = ("distinct", "components", "skeleton", "partition", "layering", "torsos")
KINDS = ("tree-decomposition", "geodesic-partition")


def random_input(rng, subject):
    """A graph and a certificate: of the kind `subject`, or a coloring by that rule."""
    graph = _graph(rng)
    if subject == "tree-decomposition":
        fields = {"kind": subject, **_decomposition(rng, graph, merge=0.3)}
    elif subject == "geodesic-partition":
        fields = {"kind": subject, **_geodesic_partition(rng, graph)}
    else:
        prover = _Prover(rng, rng.choice([1, 2, 2, 3]))
        _, color = prover.prove(graph, subject, depth=2)
        colors = [color[v] for v in sorted(graph)]
        fields = {"kind": "centered-coloring", "p": prover.p, "colors": colors}
        fields["derivation"] = prover.steps
    if rng.random() < 0.3:
        _damage(rng, graph, fields)
    names = _shuffled(rng, "abcdefgh"[: len(graph)])
    return nx.relabel_nodes(graph, names.__getitem__), {"format": 1, "vertices": names, **fields}


def _shuffled(rng, items):
    items = list(items)
    rng.shuffle(items)
    return items


def _slips(rng):
    return rng.random() < 0.05


def _graph(rng):
    """Mostly long and thin, since dense graphs leave no color to repeat."""
    order = _shuffled(rng, range(rng.choice([1, 3, 4, 5, 6, 6, 7, 7, 8, 8])))
    graph = nx.empty_graph(order)
    for place, v in enumerate(order[1:], start=1):
        if rng.random() < 0.85:
            graph.add_edge(v, rng.choice(order[max(0, place - 2) : place]))
    density = rng.choice([0, 0, 0.1, 0.3])
    graph.add_edges_from(pair for pair in combinations(order, 2) if rng.random() < density)
    return graph


def _less_an_edge(rng, graph):
    graph = nx.Graph(graph)
    if graph.edges and _slips(rng):
        graph.remove_edge(*rng.choice(list(graph.edges)))
    return graph


def _decomposition(rng, graph, merge):
    """By elimination. `merge` is the chance that a node melts into its parent."""
    rest = _less_an_edge(rng, graph)
    bag = {}
    while rest:
        v = min(rest, key=lambda u: rest.degree(u) + 2 * rng.random())
        bag[v] = {v, *rest[v]}
        rest.add_edges_from(combinations(rest[v], 2))
        rest.remove_node(v)
    order = list(bag)
    parent = {
        v: min(bag[v] - {v}, key=order.index, default=None if v == order[-1] else order[-1])
        for v in order
    }
    for v in order[:-1]:
        if rng.random() < merge:
            up = parent.pop(v)
            bag[up] |= bag.pop(v)
            parent = {u: up if above == v else above for u, above in parent.items()}
    nodes = _shuffled(rng, bag)
    return {
        "bags": [_shuffled(rng, bag[v]) for v in nodes],
        "parents": [None if parent[v] is None else nodes.index(parent[v]) for v in nodes],
    }


def _geodesics(rng, graph):
    parts, witnesses, free = [], [], set(graph)
    while free:
        path = [rng.choice(sorted(free))]
        distance = nx.shortest_path_length(_less_an_edge(rng, graph), path[0])
        careless = _slips(rng)
        while rng.random() < 0.9:
            onward = [v for v in graph[path[-1]] if v in free and v not in path]
            if not (onward := [v for v in onward if careless or distance.get(v) == len(path)]):
                break
            path.append(rng.choice(onward))
        sign, shift = rng.choice([-1, 1]), rng.randint(-3, 1)
        value = {v: sign * (min(distance.get(v, 0), len(path) - 1) + shift) for v in graph}
        listed = _shuffled(rng, [v for v in graph if value[v] or rng.random() < 0.3])
        if (len(path) > 2 or rng.random() < 0.3) and not _slips(rng):
            values = [value[v] for v in listed]
            witnesses.append({"vertices": listed, "values": values, "parts": [len(parts)]})
        parts.append(path)
        free -= set(path)
    return {"parts": parts, "witnesses": witnesses}


def _geodesic_partition(rng, graph):
    fields = _geodesics(rng, graph)
    firsts = [part[0] for part in fields["parts"]]
    merged = nx.relabel_nodes(literal.quotient(graph, fields["parts"]), firsts.index)
    exceptional = [index for index in merged if rng.random() < 0.2]
    merged.remove_nodes_from(exceptional)
    decomposition = _decomposition(rng, merged, merge=0.3)
    return {**fields, "exceptional": exceptional, "decomposition": decomposition}


class _Prover:
    """Each rule's method gives the step's own fields, and the pairs that must differ in color."""

    def __init__(self, rng, p):
        self.rng, self.p, self.steps = rng, p, []

    def prove(self, graph, rule, depth):
        vertices = _shuffled(self.rng, graph)
        fields, apart = getattr(self, rule)(graph, vertices, depth)
        color = self.greedy(vertices, apart)
        colors = [color[v] for v in vertices]
        self.steps.append({"rule": rule, "vertices": vertices, "colors": colors, **fields})
        return len(self.steps) - 1, color

    def premise(self, graph, depth):
        rules = RULES if depth > 1 and self.rng.random() < 0.4 else ["distinct"] + ["skeleton"] * 3
        return self.prove(graph, self.rng.choice(rules), depth - 1)

    def greedy(self, items, apart):
        conflicts = nx.empty_graph(items)
        conflicts.add_edges_from(apart)
        return nx.greedy_color(_less_an_edge(self.rng, conflicts), lambda *_: items)

    def reach(self):
        return max(self.p - _slips(self.rng) - _slips(self.rng), 0)

    def differing(self, vertices, value):
        return [(u, v) for u, v in combinations(vertices, 2) if value[u] != value[v]]

    def distinct(self, graph, vertices, depth):
        return {}, combinations(vertices, 2)

    def components(self, graph, vertices, depth):
        pieces = nx.connected_components(_less_an_edge(self.rng, graph))
        parts = [_shuffled(self.rng, piece) for piece in pieces]
        if len(parts) > 2:
            parts[0].extend(parts.pop())
        premises, apart = [], []
        for part in parts:
            cited, inner = self.premise(graph.subgraph(part), depth)
            premises.append(cited)
            apart += self.differing(part, inner)
        return {"parts": parts, "premises": premises}, apart

    def skeleton(self, graph, vertices, depth):
        tree = _decomposition(self.rng, graph, merge=0.01)
        return tree, literal.within_reach(**tree, p=self.reach())

    def partition(self, graph, vertices, depth):
        if self.rng.random() < 0.5:
            fields = _geodesics(self.rng, graph)
        else:
            groups = {}
            for v in vertices:
                groups.setdefault(self.rng.randrange(len(vertices)), []).append(v)
            fields = {"parts": list(groups.values())}
        parts = fields["parts"]
        cited, inner = self.premise(literal.quotient(graph, parts), depth)
        apart = self.differing(vertices, {v: inner[part[0]] for part in parts for v in part})
        apart += [pair for part in parts for pair in combinations(part, 2)]
        return {**fields, "premise": cited}, apart

    def layering(self, graph, vertices, depth):
        rng, layer, seen = self.rng, {}, _less_an_edge(self.rng, graph)
        for start in vertices:
            if start not in layer:
                sign, shift = rng.choice([-1, 1]), rng.randint(-3, 3)
                distance = nx.shortest_path_length(seen, start)
                layer |= {v: shift + sign * distance[v] for v in distance}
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
        return {"layers": [layer[v] for v in vertices], "windows": _shuffled(rng, windows)}, apart

    def torsos(self, graph, vertices, depth):
        tree = _decomposition(self.rng, graph, merge=0.5)
        margins = literal.adhesions_and_margins(**tree)[1]
        home = {v: node for node, margin in enumerate(margins) for v in margin}
        near = [(home[u], home[v]) for u, v in literal.within_reach(**tree, p=self.reach())]
        label = self.greedy(range(len(margins)), near)
        premises, apart = [], self.differing(vertices, {v: label[home[v]] for v in vertices})
        for node, margin in enumerate(margins):
            torso = literal.torso(graph, **tree, node=node)
            cited, inner = self.premise(graph.subgraph(torso) if _slips(self.rng) else torso, depth)
            premises.append(cited)
            apart += self.differing(margin, inner)
        labels = [label[node] for node in range(len(margins))]
        return {**tree, "labels": labels, "premises": premises}, apart


def _places(value):
    for key, item in value.items() if isinstance(value, dict) else enumerate(value):
        yield value, key
        if isinstance(item, dict | list):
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
