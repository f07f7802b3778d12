"""The claim that a Python object makes."""

from collections.abc import Hashable, Iterable, Mapping
from functools import partial
from operator import index
from typing import Any, SupportsIndex

from certify.checking.bare_coloring import coloring_claim
from certify.checking.claim import Claim
from certify.checking.forest import forest_report
from certify.checking.matching import core_graph
from certify.checking.networkx_answers import (
    VertexIndex,
    check_decomposition_graph,
    embedding_of_object,
    is_decomposition,
    is_networkx,
)
from certify.checking.partition import partition_claim
from certify.checking.request import COLORINGS, Request
from certify.checking.rotations import check_bare_cut, check_bare_embedding
from certify.checking.subgraph import check_python_mapping
from certify.core.outcome import Rejection
from certify.core.treedepth_forest import check_treedepth_forest
from certify.finding import Finding
from certify.formats.answers.vertex_rows import VertexRows
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph

_SOURCE = "the answer"


def claim_of_object(answer: Any, graph: object, named: NamedGraph, request: Request) -> Claim:  # noqa: ANN401
    """`graph` is `named` as the user gave it."""
    vertices = VertexIndex(named, graph)
    if isinstance(answer, Mapping):
        return _claim_of_dict(answer, vertices, request)
    if isinstance(answer, tuple) and len(answer) == 2 and isinstance(answer[0], bool):
        raise InputError("the answer is check_planarity's whole pair; give only its embedding")
    if is_networkx(answer, "PlanarEmbedding"):
        return Claim("surface-embedding", _SOURCE, partial(_check_planar, answer, vertices))
    if request.kind == "cut-graph" and is_networkx(answer):
        answer = [*answer.edges(), *([vertex] for vertex in answer)]
    if is_decomposition(answer):
        check = partial(check_decomposition_graph, named, answer, graph)
        return Claim("tree-decomposition", _SOURCE, check)
    if not isinstance(answer, Iterable) or isinstance(answer, bytes):
        cause = (
            f"the answer must be a path, a dict, a list or a graph, not a {type(answer).__name__}"
        )
        raise InputError(f"{cause}; reference.certificate(graph, result) makes a dict")

    if (kind := request.implied_kind()) in (*COLORINGS, "treedepth-forest", "tree-decomposition"):
        form = "a graph of bags" if kind == "tree-decomposition" else "a dict keyed by vertex"
        raise InputError(f"a {kind} is given as {form}, not as a {type(answer).__name__}")

    rows = VertexRows(_SOURCE, [vertices.row(path, "a path") for path in answer], [], [])
    if request.kind == "cut-graph":
        return Claim("cut-graph", _SOURCE, partial(check_bare_cut, named, rows, request, vertices))
    return partition_claim(named, rows, request)


def _claim_of_dict(answer: Mapping[Any, Any], vertices: VertexIndex, request: Request) -> Claim:
    named = vertices.named
    if _is_certificate(answer, vertices, request):
        from certify.checking.certificates import certificate_claim  # pydantic is slow to load
        from certify.formats.answers.certificates import validate_certificate

        source = "the certificate"
        return certificate_claim(named, validate_certificate(answer, source), source, request)

    match kind := request.implied_kind() or _kind_of_dict(answer, vertices):
        case "subgraph-embedding":
            if request.pattern is None:
                raise InputError("a mapping needs its pattern")
            pattern = VertexIndex(request.pattern, request.pattern_input)
            check = partial(check_python_mapping, answer, vertices, pattern, request.direction)
            return Claim(kind, _SOURCE, check)
        case "treedepth-forest":
            return Claim(kind, _SOURCE, partial(_check_parent_map, answer, vertices))
        case "surface-embedding":
            embedding = embedding_of_object(answer, vertices)
            return Claim(kind, _SOURCE, partial(check_bare_embedding, named, embedding))
    if kind not in COLORINGS:
        raise InputError(f"a {kind} is given as a dict only in the form of a certificate")
    labels = vertices.in_order(vertices.keyed(answer), "color")
    return coloring_claim(named, list(map(_color, named.names, labels)), _SOURCE, request)


def _is_certificate(answer: Mapping[Any, Any], vertices: VertexIndex, request: Request) -> bool:
    """A field's name may also be that of a vertex."""
    keys = request.pattern.names if request.pattern else ()
    fields = [name for name in ("format", "kind", "vertices") if name in answer]
    if (
        len(fields) == 3
        and isinstance(answer["kind"], str)
        and isinstance(answer["vertices"], list)
    ):
        return True
    return any(vertices.find(name) is None and name not in keys for name in fields)


def _kind_of_dict(answer: Mapping[Any, Any], vertices: VertexIndex) -> str:
    """By the types of the values alone, or wrong parents or rotations would pass as colors."""
    values = list(answer.values())
    if values and all(isinstance(value, list) for value in values):
        return "surface-embedding"
    if any(value is None for value in values):
        return "treedepth-forest"

    def is_vertex(value: object) -> bool:
        return vertices.find(value) is not None

    def is_parent(value: object) -> bool:
        return is_vertex(value) or (isinstance(value, SupportsIndex) and index(value) in (0, -1))

    if all(map(is_parent, values)):
        noun, kind = "parents", "treedepth-forest"
    elif all(isinstance(value, tuple) and all(map(is_vertex, value)) for value in values):
        noun, kind = "rotations", "surface-embedding"
    else:
        return "centered-coloring"
    raise InputError(
        f"the dict could be colors or {noun}; give p, or kind='centered-coloring' or kind={kind!r}"
    )


def _color(name: str, label: object) -> Hashable:
    """What is unequal to itself, like NaN, would be a unique color wherever it stands."""
    try:
        hash(label)
        usable = label is not None and bool(label == label)
    except TypeError:
        usable = False
    if not usable:
        raise InputError(f"the vertex {name!r} has {label!r:.60}, which is no color")
    return label


def _parents(answer: Mapping[Any, Any], vertices: VertexIndex) -> list[int | None]:
    """A root's parent is None, itself, or -1. It may be left out if it has a child."""
    parents: dict[int, int | None] = {}
    for vertex, parent in vertices.keyed(answer).items():
        is_mark = (
            isinstance(parent, SupportsIndex)
            and parent.__index__() == -1
            and vertices.find(parent) is None
        )
        above = None if parent is None or is_mark else vertices[parent]
        parents[vertex] = None if above == vertex else above
    unlisted = dict.fromkeys(above for above in parents.values() if above is not None)
    return vertices.in_order(unlisted | parents, "parent (a root has None)")


def _check_parent_map(answer: Mapping[Any, Any], vertices: VertexIndex) -> Finding:
    named = vertices.named
    facts = check_treedepth_forest(core_graph(named, named.names), _parents(answer, vertices))
    return forest_report(facts, len(named.names))


def _check_planar(answer: object, vertices: VertexIndex) -> Finding:
    finding = check_bare_embedding(vertices.named, embedding_of_object(answer, vertices))
    if genus := finding.facts["euler_genus"]:
        raise Rejection("embedding.planar", f"the PlanarEmbedding has Euler genus {genus}")
    return finding
