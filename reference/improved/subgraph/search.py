"""Subgraph isomorphism by Theorem 5, or by the pruned method.

That takes a greedy coloring, the color sets that matter, a forest, and then the recursion.
"""

from collections.abc import Callable, Collection, Iterable, Iterator

from certify.formats.errors import InputError
from certify.formats.named_graph import require_undirected
from reference.graphs.basics import Graph, components_within, numbered_neighbors
from reference.graphs.trampoline import Call, evaluate
from reference.improved.greedy import color_greedily
from reference.improved.narrowest import color_graph
from reference.improved.subgraph.color_sets import Adjacency, Candidates, ColorSets
from reference.improved.subgraph.recursion import ForestSearch, Placement
from reference.paper.proposition23_treedepth import NotCenteredError, forest_of_centers
from reference.paper.theorem05_subgraph import Work, search_color_sets, work_ahead
from reference.results.subgraph_embedding import SubgraphEmbedding

METHODS = ("pruned", "paper")
# Coloring takes time exponential in p, and most of the host never needs more than this.
_FIRST_P = 2
_SMALL_DEGREE = 16


def find_subgraph(
    pattern: Graph,
    host: Graph,
    *,
    method: str = "pruned",
    announce: Callable[[Work], object] | None = None,
) -> SubgraphEmbedding:
    """A copy of `pattern` in `host`, which need not be induced.

    The method "paper" is Theorem 5 to the letter, and suits tiny hosts only. Before its loop, it
    passes the work that lies ahead to `announce`.
    """
    require_undirected(pattern)
    require_undirected(host)
    if method not in METHODS:
        raise InputError(f"unknown method {method!r}; choose from {', '.join(METHODS)}")
    if len(pattern) > len(host):
        return SubgraphEmbedding(pattern, None)
    if method == "pruned":
        return _search_pruned(pattern, host)
    coloring = color_graph(host, max(len(pattern), 1))
    if announce is not None:
        announce(work_ahead(len(pattern), coloring))
    return search_color_sets(pattern, host, coloring)


def _search_pruned(pattern: Graph, host: Graph) -> SubgraphEmbedding:
    """For a pattern that is no larger than the host."""
    # Numbered breadth first, neighbors lie close together in memory.
    vertices = [v for component in components_within(host.adj, host) for v in component]
    number = {v: index for index, v in enumerate(vertices)}
    numbered_host = {
        index: _compact([number[u] for u in host.adj[v] if u != v]) for v, index in number.items()
    }
    with_edges = {w: around for w, around in enumerate(numbered_neighbors(pattern)) if around}
    found = _component_by_component(with_edges, numbered_host)
    if found is None:
        return SubgraphEmbedding(pattern, None)
    taken = set(found.values())
    free = (v for v in numbered_host if v not in taken)  # for the isolated vertices
    mapping = {
        name: vertices[found[w] if w in found else next(free)] for w, name in enumerate(pattern)
    }
    return SubgraphEmbedding(pattern, mapping)


def _component_by_component(pattern: Adjacency, host: Adjacency) -> Placement | None:
    """Components are searched together only if each is there, but they get in each other's way."""
    parts = [_induced(pattern, part) for part in components_within(pattern, pattern)]
    parts.sort(key=len, reverse=True)
    placed: Placement = {}
    for index, part in enumerate(parts):
        rest = _induced(host, host.keys() - placed.values()) if placed else host
        if (found := _find(part, rest)) is None:
            if index == 0 or any(_find(later, host) is None for later in parts[index:]):
                return None
            return _find(pattern, host)
        placed |= found
    return placed


def _find(pattern: Adjacency, host: Adjacency) -> Placement | None:
    candidates = {w: {v for v in host if len(host[v]) >= len(pattern[w])} for w in pattern}
    if not all(candidates.values()):
        return None
    return evaluate(_search(pattern, _usable(pattern, host, candidates), candidates, _FIRST_P))


def _search(
    pattern: Adjacency, host: Adjacency, candidates: Candidates, p: int
) -> Call[Placement | None]:
    """Theorem 5 with a p-centered coloring, where p may be less than the pattern's size.

    A piece of more than p colors can then fail to be centered, and only that is colored anew.
    """
    color_of = color_greedily(host, p)
    connected = len(components_within(pattern, pattern)) == 1
    for narrowed in ColorSets(pattern, host, color_of, candidates):
        usable = _usable(pattern, host, narrowed)
        for piece, own in _pieces(usable, narrowed) if connected else [(usable, narrowed)]:
            try:
                forest = forest_of_centers(piece, color_of, piece)
            except NotCenteredError:
                found = yield _search(pattern, piece, own, p + 1)
            else:
                found = ForestSearch(pattern, piece, forest, own).embedding()
            if found is not None:
                return found
    return None


def _usable(pattern: Adjacency, host: Adjacency, candidates: Candidates) -> Adjacency:
    """The candidates, and the edges between them that an edge of the pattern could go to."""
    usable: dict[int, set[int]] = {}
    for w, around in pattern.items():
        beside = set().union(*(candidates[x] for x in around))
        for v in candidates[w]:
            usable.setdefault(v, set()).update(beside.intersection(host[v]))
    return {v: _compact(around) for v, around in usable.items()}


def _pieces(host: Adjacency, candidates: Candidates) -> Iterator[tuple[Adjacency, Candidates]]:
    """The components with enough vertices, and with a candidate for each pattern vertex."""
    for component in components_within(host, host):
        if len(component) >= len(candidates):
            own = {w: vertices.intersection(component) for w, vertices in candidates.items()}
            if all(own.values()):
                yield {v: host[v] for v in component}, own


def _induced(graph: Adjacency, vertices: Iterable[int]) -> Adjacency:
    kept = set(vertices)
    return {v: _compact(kept.intersection(graph[v])) for v in sorted(kept)}


def _compact(neighbors: Collection[int]) -> Collection[int]:
    """A tuple is quicker to go through, but a hub's neighbors must not be gone through at all."""
    return tuple(neighbors) if len(neighbors) <= _SMALL_DEGREE else set(neighbors)
