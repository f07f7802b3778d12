"""A model of K5 or K3,3, for about the cost of a few planarity tests.

Contracting a growing connected set into one vertex z makes any graph planar in the end. Bisection
finds the vertex v whose turn does that. What lies beyond matters only by its outer boundary, a
cactus, so each step of the bisection gets a graph about half as large. A cactus with the adjacent
z and v fails to be planar in only three ways, and each is a model.
"""

from bisect import bisect_left
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import accumulate, chain, pairwise

import networkx as nx

from certify.formats.named_graph import require_undirected
from reference.graphs.basics import Graph, numbered_neighbors, spanning_forest
from reference.graphs.planar_embedding import NotPlanarError, face_walks, planar_rotation
from reference.results.minor_model import MinorModel

_Adjacency = dict[int, set[int]]
_Sets = list[Collection[int]]  # five of K5, or six of K3,3 with one side first


def kuratowski_minor(graph: Graph) -> MinorModel | None:
    """A model of K5 or of K3,3, or None if the graph is planar."""
    require_undirected(graph)
    vertices, neighbors = list(graph), dict(enumerate(numbered_neighbors(graph)))
    seen: set[int] = set()
    for root in neighbors:
        if root not in seen:
            seen.update(order := list(spanning_forest(neighbors, [root])))
            if len(order) >= 5 and (sets := _model_in_component(neighbors, order)):
                pattern = (
                    nx.complete_graph(5) if len(sets) == 5 else nx.complete_bipartite_graph(3, 3)
                )
                trimmed = _trimmed(neighbors, pattern, sets)
                named = {at: [vertices[v] for v in each] for at, each in enumerate(trimmed)}
                return MinorModel(pattern, named)
    return None


def _model_in_component(neighbors: dict[int, list[int]], order: list[int]) -> _Sets | None:
    """The minor is planar once `middle` joins z, and not before if the component is not."""
    minor = _Minor({vertex: set(neighbors[vertex]) for vertex in order})
    z, *middle = order
    while len(middle) > 1:
        weights = list(accumulate(len(minor.around[vertex]) for vertex in middle))
        cut = min(bisect_left(weights, weights[-1] / 2) + 1, len(middle) - 1)
        if (boundary := _outer_boundary(minor.around, z, middle[:cut])) is None:
            for vertex in middle[:cut]:
                minor.contract(vertex, into=z)
            middle = middle[cut:]
        else:
            middle = middle[:cut]
            minor.keep_only(boundary, z, set(middle))
    [v] = middle
    found = next(_models_on_cactus(minor.around, z, v), None)
    return found and [[u for vertex in each for u in minor.members[vertex]] for each in found]


def _outer_boundary(around: _Adjacency, z: int, joining: Sequence[int]) -> _Adjacency | None:
    """Contract `joining` into z. Give the other edges of the faces at z, if that is planar."""
    inside = {z, *joining}
    rest = [vertex for vertex in around if vertex not in inside]
    trial: Graph = nx.empty_graph([z, *rest])
    trial.add_edges_from((v, z if u in inside else u) for v in rest for u in around[v])
    try:
        rotation = planar_rotation(trial)
    except NotPlanarError:
        return None
    boundary: _Adjacency = {vertex: set() for vertex in rest}
    for walk in face_walks(rotation):
        if 0 not in walk:  # z is the first vertex, so its faces come first
            break
        for one, other in pairwise([*walk, walk[0]]):
            if one and other:
                boundary[rest[one - 1]].add(rest[other - 1])
                boundary[rest[other - 1]].add(rest[one - 1])
    return boundary


class _Minor:
    def __init__(self, around: _Adjacency) -> None:
        self.around = around
        self.members = {vertex: [vertex] for vertex in around}

    def contract(self, vertex: int, into: int) -> None:
        for other in self.around.pop(vertex):
            self.around[other].remove(vertex)
            if other != into:
                self.around[other].add(into)
                self.around[into].add(other)
        fewer, more = sorted((self.members.pop(vertex), self.members[into]), key=len)
        more += fewer
        self.members[into] = more

    def keep_only(self, boundary: _Adjacency, z: int, middle: set[int]) -> None:
        """z and `middle` lie on one side of each cycle, so its other side always has room."""
        around = self.around
        for vertex, kept in boundary.items():
            around[vertex] = kept | {u for u in around[vertex] if u == z or u in middle}

        def is_plain(vertex: int) -> bool:
            return (
                vertex in boundary
                and len(around[vertex]) <= 3
                and middle.isdisjoint(around[vertex])
            )

        pending = list(boundary)
        while pending:
            if (vertex := pending.pop()) not in around or not is_plain(vertex):
                continue
            others = around[vertex] - {z}
            if len(around[vertex]) == 3:  # only a fan about z may be shortened
                others = {u for u in others if is_plain(u) and z in around[u] & around[vertex]}
            elif not around[vertex]:
                del around[vertex]
            if others:
                pending += around[vertex]
                self.contract(vertex, into=min(others))


def _models_on_cactus(around: _Adjacency, z: int, v: int) -> Iterator[_Sets]:
    cactus: Graph = nx.empty_graph(around.keys() - {z, v})
    cactus.add_edges_from((a, b) for a in cactus for b in around[a] if b not in (z, v))
    blocks = {-1 - at: edges for at, edges in enumerate(nx.biconnected_component_edges(cactus))}
    tree: Graph = nx.empty_graph(cactus)
    tree.add_edges_from((block, end) for block, edges in blocks.items() for end in chain(*edges))
    touching = {end: _sides_touching(tree, around[end]) for end in (z, v)}

    def beyond(node: int, removed: Iterable[tuple[int, int]] = ()) -> Collection[int]:
        return set(nx.node_connected_component(nx.restricted_view(cactus, [], removed), node))

    for node in tree:
        both = [each for each in tree[node] if all((node, each) in s for s in touching.values())]
        if node not in blocks:
            if len(both) >= 3:  # three branches of a vertex touch both z and v
                starts = [next(u for u in cactus[node] if u in tree[block]) for block in both[:3]]
                at_node = list(cactus.edges(node))
                yield [[node], [z], [v], *(beyond(start, at_node) for start in starts)]
        elif len(blocks[node]) >= 3:
            cycle = [one for one, _ in nx.find_cycle(nx.Graph(blocks[node]))]
            marks = [{end for end in (z, v) if (node, each) in touching[end]} for each in cycle]
            if len(both) >= 3:  # three arcs of a cycle touch both
                firsts = sorted(map(cycle.index, both[:3]))
            elif not (firsts := _alternation(marks, z, v)):
                continue
            arcs = [beyond(cycle[at], [(cycle[i - 1], cycle[i]) for i in firsts]) for at in firsts]
            yield [[z], [v], *arcs] if len(arcs) == 3 else [[z], *arcs[1::2], [v], *arcs[::2]]


def _sides_touching(tree: Graph, marked: Collection[int]) -> set[tuple[int, int]]:
    """The pairs of a node and a neighbor such that a marked node lies on the neighbor's side."""
    sides = set()
    for component in nx.connected_components(tree):
        parent = spanning_forest(tree.adj, [root := next(iter(component))])
        below = {node: int(node in marked) for node in parent}
        for node in reversed(list(parent)[1:]):
            below[parent[node]] += below[node]
        sides |= {(up, node) for node, up in parent.items() if below[node]}
        sides |= {(node, up) for node, up in parent.items() if below[node] < below[root]}
    return sides


def _alternation(marks: Sequence[Collection[int]], z: int, v: int) -> list[int]:
    """Four places round a cycle that have z, v, z and v, if there are such."""
    for ends in ((z, v, z, v), (v, z, v, z)):
        places = iter(range(len(marks)))
        found = [next((at for at in places if end in marks[at]), -1) for end in ends]
        if -1 not in found:
            return found if ends[0] == z else [*found[1:], found[0]]
    return []


def _trimmed(neighbors: dict[int, list[int]], pattern: Graph, sets: _Sets) -> list[list[int]]:
    """Of each set, only shortest paths between its contacts with the others."""
    members, contacts = list(map(set, sets)), [list[int]() for _ in sets]
    for a, b in pattern.edges:
        one, other = next((v, u) for v in sets[a] for u in neighbors[v] if u in members[b])
        contacts[a].append(one)
        contacts[b].append(other)
    trimmed = []
    for inside, (root, *ends) in zip(members, contacts, strict=True):
        within = {v: [u for u in neighbors[v] if u in inside] for v in inside}
        parent, kept = spanning_forest(within, [root]), {root: None}
        for vertex in ends:
            while vertex not in kept:
                kept[vertex], vertex = None, parent[vertex]
        trimmed.append(list(kept))
    return trimmed
