"""The claim that an answer file makes.

Each form imports its own reader and check. Together they take longer to load than a small file
takes to check, and pydantic, for certificates, far longer.
"""

from collections.abc import Callable
from functools import partial

from certify.checking.claim import Claim
from certify.checking.request import Request
from certify.formats.answers.detection import detect_answer
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Binary


def claim_of_file(binary: Binary, graph: NamedGraph, request: Request) -> Claim:
    """The reader's notes join the graph's."""
    as_coloring = request.implied_kind() == "centered-coloring"
    has_pattern = request.pattern is not None
    form = detect_answer(
        binary, graph, request.kind, as_coloring=as_coloring, has_pattern=has_pattern
    )
    return _READERS[form](binary, graph, request)


def _certificate(binary: Binary, graph: NamedGraph, request: Request) -> Claim:
    from certify.checking.certificates import certificate_claim
    from certify.formats.answers.certificates import parse_certificate

    return certificate_claim(graph, parse_certificate(binary.text()), binary.source, request)


def _decomposition(binary: Binary, graph: NamedGraph, request: Request) -> Claim:
    from certify.checking.pace import check_pace_decomposition
    from certify.formats.pace.decomposition import parse_pace_decomposition

    tree = parse_pace_decomposition(binary.text(), graph)
    return Claim(
        "tree-decomposition", binary.source, partial(check_pace_decomposition, graph, tree)
    )


def _forest(binary: Binary, graph: NamedGraph, request: Request) -> Claim:
    from certify.checking.forest import check_pace_forest
    from certify.formats.pace.forest import parse_pace_forest

    forest = parse_pace_forest(binary.text(), graph)
    return Claim("treedepth-forest", binary.source, partial(check_pace_forest, graph, forest))


def _coloring(binary: Binary, graph: NamedGraph, request: Request) -> Claim:
    from certify.checking.bare_coloring import coloring_claim
    from certify.formats.answers.colorings import parse_coloring

    coloring = parse_coloring(binary.text(), graph)
    graph.notes += coloring.notes
    # Integers are numbers in a witness, as they are for a certificate.
    labels = [
        int(color)
        if len(color) < 19 and color.isascii() and color.removeprefix("-").isdigit()
        else color
        for color in coloring.colors
    ]
    return coloring_claim(graph, labels, binary.source, request)


def _paths(binary: Binary, graph: NamedGraph, request: Request) -> Claim:
    from certify.checking.partition import partition_claim
    from certify.formats.answers.vertex_rows import parse_paths

    return partition_claim(graph, parse_paths(binary.text(), graph), request)


def _tripods(binary: Binary, graph: NamedGraph, request: Request) -> Claim:
    from certify.checking.partition import partition_claim
    from certify.checking.tripods import check_tripods
    from certify.formats.answers.tripods import tripod_legs

    if request.kind == "geodesic-partition":
        return partition_claim(graph, tripod_legs(binary.text(), graph), request)
    check = partial(check_tripods, binary.text(), graph, request.budget)
    return Claim("tripod-partition", binary.source, check)


def _cut(binary: Binary, graph: NamedGraph, request: Request) -> Claim:
    from certify.checking.rotations import check_bare_cut
    from certify.formats.answers.vertex_rows import parse_vertex_rows

    walks = parse_vertex_rows(binary.text(), graph)
    graph.notes += walks.notes
    return Claim("cut-graph", binary.source, partial(check_bare_cut, graph, walks, request))


def _embedding(form: str, binary: Binary, graph: NamedGraph, request: Request) -> Claim:
    from certify.checking.rotations import check_bare_embedding, read_embedding

    embedding = read_embedding(form, binary, graph)
    return Claim(
        "surface-embedding", binary.source, partial(check_bare_embedding, graph, embedding)
    )


def _mappings(binary: Binary, graph: NamedGraph, request: Request) -> Claim:
    from certify.checking.subgraph import check_solver_output
    from certify.formats.answers.mappings import parse_mappings

    if request.pattern is None:
        raise InputError("is a subgraph mapping, which needs --pattern", binary.source)
    output = parse_mappings(binary.text(), graph, request.pattern)
    graph.notes += output.notes
    check = partial(check_solver_output, graph, request.pattern, output, request)
    return Claim("subgraph-embedding", binary.source, check)


_READERS: dict[str, Callable[[Binary, NamedGraph, Request], Claim]] = {
    "certificate": _certificate,
    "td": _decomposition,
    "tree": _forest,
    "coloring": _coloring,
    "paths": _paths,
    "tripods": _tripods,
    "cut": _cut,
    "rotations": partial(_embedding, "rotations"),
    "embedding": partial(_embedding, "embedding"),
    "mappings": _mappings,
}
