"""Steps to a smaller graph. Each takes the embedding and the decomposition along."""

from collections.abc import Container, Iterable
from dataclasses import replace

from certify.testing.graphs.specimen import Edge, Specimen, edge


def without_vertices(graph: Specimen, deleted: Container[int]) -> Specimen:
    return graph.on_vertices([vertex for vertex in range(graph.order) if vertex not in deleted])


def without_edges(graph: Specimen, edges: Iterable[Edge]) -> Specimen:
    deleted = set(edges)
    rotations = tuple(
        tuple(other for other in around if edge(vertex, other) not in deleted)
        for vertex, around in enumerate(graph.rotations)
    )
    return replace(graph, rotations=rotations, twisted=graph.twisted - deleted)


def contracted(graph: Specimen, kept: int, gone: int) -> Specimen:
    """Merge `gone` into its neighbor `kept`."""
    common = set(graph.rotations[kept]).intersection(graph.rotations[gone])
    graph = without_edges(graph, (edge(gone, other) for other in common))

    around = graph.rotations[gone]
    at = around.index(kept)
    moved = around[at + 1 :] + around[:at]
    mirrored = edge(kept, gone) in graph.twisted  # mirroring `gone` untwists the edge
    twisted = {edge(kept, v) for v in moved if (edge(gone, v) in graph.twisted) != mirrored}

    rotations = [tuple(kept if v == gone else v for v in each) for each in graph.rotations]
    at = graph.rotations[kept].index(gone)
    inserted = moved[::-1] if mirrored else moved
    rotations[kept] = rotations[kept][:at] + inserted + rotations[kept][at + 1 :]
    bags = tuple(bag | {kept} if gone in bag else bag for bag in graph.bags)
    merged = Specimen(tuple(rotations), graph.twisted | twisted, bags, graph.parents)
    return without_vertices(merged, [gone])
