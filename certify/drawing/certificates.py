"""The picture of a valid certificate."""

from itertools import pairwise
from typing import assert_never

from certify.drawing import markings, trees
from certify.drawing.partitions import partition_picture
from certify.drawing.scene import Picture
from certify.drawing.view import Scope
from certify.formats.named_graph import NamedGraph
from certify.schema import certificates as kinds


def certificate_picture(graph: NamedGraph, scope: Scope, given: kinds.Certificate) -> Picture:
    if graph.names != given.vertices:
        graph, scope = _renumbered(graph, scope, given.vertices)
    match given:
        case kinds.CenteredColoringCertificate() | kinds.MinimumColoringCertificate():
            return markings.coloring_picture(graph, scope, given.colors)
        case kinds.GeodesicPartitionCertificate():
            return partition_picture(graph, scope, given.parts, exceptional=set(given.exceptional))
        case kinds.LayeredPartitionCertificate():
            return partition_picture(graph, scope, given.parts, layers=given.layers)
        case kinds.TreeDecompositionCertificate():
            return trees.decomposition_picture(graph, scope, given.bags, given.parents)
        case kinds.MinorStructureCertificate():
            apex = [torso.apices for torso in given.torsos]
            return trees.decomposition_picture(graph, scope, given.bags, given.parents, apices=apex)
        case kinds.TreedepthForestCertificate():
            return trees.forest_picture(graph, scope, given.parents, set(given.omitted or ()))
        case kinds.SurfaceEmbeddingCertificate():
            return markings.embedding_picture(graph, scope, given.rotations, given.twisted)
        case kinds.CutGraphCertificate():
            return markings.cut_picture(graph, scope, given.geodesics, given.edges)
        case kinds.NearEmbeddingCertificate():
            vortices = [
                (list(pairwise(each.boundary + each.boundary[:1])), each.bags)
                for each in given.vortices
            ]
            return markings.near_embedding_picture(graph, scope, given.apices, vortices)
        case kinds.SubgraphEmbeddingCertificate():
            edges = [(one, other) for one, other in given.pattern.edges]
            pattern = NamedGraph("the pattern", given.pattern.vertices, edges)
            return markings.copy_picture(graph, scope, pattern, given.mapping)
        case _:
            assert_never(given)


def _renumbered(graph: NamedGraph, scope: Scope, names: list[str]) -> tuple[NamedGraph, Scope]:
    place = {name: index for index, name in enumerate(names)}
    image = [place[name] for name in graph.names]
    edges = [(min(image[a], image[b]), max(image[a], image[b])) for a, b in graph.edges]
    center = None if scope.center is None else image[scope.center]
    return NamedGraph(graph.source, names, edges), scope._replace(center=center)
