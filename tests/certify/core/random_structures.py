"""Random graphs, tree decompositions and geodesics. See generators.py."""

from itertools import chain, combinations

import networkx as nx

from tests.certify.core.literal_structures import quotient


def shuffled(rng, items):
    items = list(items)
    rng.shuffle(items)
    return items


def slips(rng):
    return rng.random() < 0.05


def random_graph(rng):
    """Mostly long and thin, since dense graphs leave no color to repeat."""
    order = shuffled(rng, range(rng.choice([1, 3, 4, 5, 6, 6, 7, 7, 8, 8])))
    graph = nx.empty_graph(order)
    for place, v in enumerate(order[1:], start=1):
        if rng.random() < 0.85:
            graph.add_edge(v, rng.choice(order[max(0, place - 2) : place]))
    density = rng.choice([0, 0, 0.1, 0.3])
    graph.add_edges_from(pair for pair in combinations(order, 2) if rng.random() < density)
    return graph


def less_an_edge(rng, graph):
    graph = nx.Graph(graph)
    if graph.edges and slips(rng):
        graph.remove_edge(*rng.choice(list(graph.edges)))
    return graph


def random_decomposition(rng, graph, merge):
    """By elimination. `merge` is the chance that a node melts into its parent."""
    rest = less_an_edge(rng, graph)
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
    nodes = shuffled(rng, bag)
    return {
        "bags": [shuffled(rng, bag[v]) for v in nodes],
        "parents": [None if parent[v] is None else nodes.index(parent[v]) for v in nodes],
    }


def random_geodesics(rng, graph):
    parts, witnesses, free = [], [], set(graph)
    while free:
        path = [rng.choice(sorted(free))]
        distance = nx.shortest_path_length(less_an_edge(rng, graph), path[0])
        careless = slips(rng)
        while rng.random() < 0.9:
            onward = [v for v in graph[path[-1]] if v in free and v not in path]
            if not (onward := [v for v in onward if careless or distance.get(v) == len(path)]):
                break
            path.append(rng.choice(onward))
        sign, shift = rng.choice([-1, 1]), rng.randint(-3, 1)
        value = {v: sign * (min(distance.get(v, 0), len(path) - 1) + shift) for v in graph}
        listed = shuffled(rng, [v for v in graph if value[v] or rng.random() < 0.3])
        if (len(path) > 2 or rng.random() < 0.3) and not slips(rng):
            values = [value[v] for v in listed]
            witnesses.append({"vertices": listed, "values": values, "parts": [len(parts)]})
        parts.append(path)
        free -= set(path)
    return {"parts": parts, "witnesses": witnesses}


def random_geodesic_partition(rng, graph):
    fields = random_geodesics(rng, graph)
    firsts = [part[0] for part in fields["parts"]]
    merged = nx.relabel_nodes(quotient(graph, fields["parts"]), firsts.index)
    exceptional = [index for index in merged if rng.random() < 0.2]
    merged.remove_nodes_from(exceptional)
    decomposition = random_decomposition(rng, merged, merge=0.3)
    return {**fields, "exceptional": exceptional, "decomposition": decomposition}


def random_parts(rng, vertices, most):
    groups = {}
    for v in vertices:
        groups.setdefault(rng.randrange(most), []).append(v)
    return list(groups.values())


def random_layers(rng, graph, starts, shifted=True):
    """The distances from the first of `starts` in each component."""
    layer, seen = {}, less_an_edge(rng, graph)
    for start in starts:
        if start not in layer:
            sign, shift = (rng.choice([-1, 1]), rng.randint(-3, 3)) if shifted else (1, 0)
            distance = nx.shortest_path_length(seen, start)
            layer |= {v: shift + sign * distance[v] for v in distance}
    return layer


def random_layered_partition(rng, graph):
    """The parts are made of vertical paths, unless the layers are shifted."""
    layer = random_layers(rng, graph, shuffled(rng, graph), shifted=rng.random() < 0.2)
    paths, free = [], shuffled(rng, graph)
    while free:
        path = [free.pop()]
        while lower := [v for v in free if v in graph[path[-1]] and layer[v] < layer[path[-1]]]:
            path.append(lower[0])
            free.remove(lower[0])
        paths.append(path)
    parts = [list(chain(*group)) for group in random_parts(rng, paths, len(paths))]
    merged = nx.relabel_nodes(quotient(graph, parts), [part[0] for part in parts].index)
    decomposition = random_decomposition(rng, merged, merge=0.3)
    layers = [layer[v] for v in sorted(graph)]
    return {"parts": parts, "layers": layers, "decomposition": decomposition}
