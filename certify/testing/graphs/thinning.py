"""Deleting chosen edges of a host."""

from networkx.utils import UnionFind

from certify.testing.graphs.choices import Choose, pick
from certify.testing.graphs.minors import without_edges
from certify.testing.graphs.specimen import Edge, Specimen, edge

_ODDS_OF_STAYING = (1, 2, 5, 100)


def thinned(choose: Choose, host: Specimen, connected: bool) -> Specimen:
    doomed = _chosen_edges(choose, host)
    if connected:
        components: UnionFind[int] = UnionFind()
        for ends in set(host.edges).difference(doomed):
            components.union(*ends)
        doomed = [ends for ends in doomed if not _joins(components, *ends)]
    return without_edges(host, doomed)


def thinned_on_its_surface(choose: Choose, host: Specimen) -> Specimen:
    """Deleting an edge between two different faces leaves the surface as it is."""
    beside: dict[Edge, list[int]] = {ends: [] for ends in host.edges}
    for face, walk in enumerate(host.faces()):
        for at, vertex in enumerate(walk):
            beside[edge(walk[at - 1], vertex)].append(face)
    faces: UnionFind[int] = UnionFind()
    doomed = [ends for ends in _chosen_edges(choose, host) if _joins(faces, *beside[ends])]
    return without_edges(host, doomed)


def _chosen_edges(choose: Choose, host: Specimen) -> list[Edge]:
    odds = pick(choose, _ODDS_OF_STAYING)
    return [ends for ends in host.edges if choose(0, odds) == 0]


def _joins(classes: "UnionFind[int]", one: int, other: int) -> bool:
    """Merge their classes, and say whether these were two."""
    were_apart = classes[one] != classes[other]
    classes.union(one, other)
    return bool(were_apart)
