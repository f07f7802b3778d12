"""The formats in which a graph is sent. Vertex i gets the i-th name that the reader gives."""

import struct
from collections.abc import Callable, Iterable
from typing import NamedTuple

import networkx as nx

from certify.testing.graphs.specimen import Specimen


class Format(NamedTuple):
    suffix: str
    write: Callable[[Specimen, str], bytes]  # also given the problem, for a .gr
    holds: Callable[[Specimen], bool] = lambda _: True
    carries_embedding: bool = False


def _text(*blocks: Iterable[Iterable[object]]) -> bytes:
    return "".join(" ".join(map(str, row)) + "\n" for rows in blocks for row in rows).encode()


def _edges(graph: Specimen, *prefix: str) -> list[tuple[object, ...]]:
    return [(*prefix, one + 1, other + 1) for one, other in graph.edges]


def _pace(graph: Specimen, problem: str) -> bytes:
    return _text([("p", problem, graph.order, len(graph.edges))], _edges(graph))


def _dimacs(graph: Specimen, _: str) -> bytes:
    return _text([("p", "edge", graph.order, len(graph.edges))], _edges(graph, "e"))


def _edge_list(graph: Specimen, _: str) -> bytes:
    return _text(_edges(graph))


def _graph6(graph: Specimen, _: str) -> bytes:
    return bytes(nx.to_graph6_bytes(graph.to_networkx(), header=False))


def _sparse6(graph: Specimen, _: str) -> bytes:
    return bytes(nx.to_sparse6_bytes(graph.to_networkx(), header=False))


def _metis(graph: Specimen, _: str) -> bytes:
    rows = (sorted(other + 1 for other in around) for around in graph.rotations)
    return _text([(graph.order, len(graph.edges))], rows)


def _lad(graph: Specimen, _: str) -> bytes:
    return _text([[graph.order]], ((len(around), *sorted(around)) for around in graph.rotations))


def _off(graph: Specimen, _: str) -> bytes:
    faces = graph.faces()
    header: list[Iterable[object]] = [["OFF"], (graph.order, len(faces), len(graph.edges))]
    points = ((t, t**2, t**3) for t in range(graph.order))  # no four are in a plane
    return _text(header, points, ((len(walk), *walk) for walk in faces))


def _triangles(graph: Specimen, _: str) -> bytes:
    faces = graph.faces()
    return _text([[len(faces)]], faces)


def _planar_code(graph: Specimen, _: str) -> bytes:
    entries = [graph.order]
    for around in graph.rotations:
        entries += [*(other + 1 for other in around), 0]
    if graph.order < 256:
        return b">>planar_code<<" + bytes(entries)
    return b">>planar_code le<<\0" + struct.pack(f"<{len(entries)}H", *entries)


def _has_only_edges(graph: Specimen) -> bool:
    return graph.order > 0 and all(graph.rotations)


def _has_only_triangles(graph: Specimen) -> bool:
    return _has_only_edges(graph) and all(len(walk) == 3 for walk in graph.faces())


def _fits_planar_code(graph: Specimen) -> bool:
    return 0 < graph.order < 2**16 and not graph.twisted


FORMATS = {
    "gr": Format(".gr", _pace),
    "dimacs": Format(".col", _dimacs),
    "edges": Format(".edges", _edge_list, _has_only_edges),
    "graph6": Format(".g6", _graph6),
    "sparse6": Format(".s6", _sparse6),
    "metis": Format(".metis", _metis),
    "lad": Format(".lad", _lad),
    "off": Format(".off", _off, carries_embedding=True),
    "triangles": Format(".triangles", _triangles, _has_only_triangles, carries_embedding=True),
    "planar_code": Format(".pc", _planar_code, _fits_planar_code, carries_embedding=True),
}
