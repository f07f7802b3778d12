"""The claim that a coloring without a certificate makes."""

from collections.abc import Hashable, Sequence

from certify.checking.claim import Claim
from certify.checking.colors import ColoredGraph, coloring_kind
from certify.checking.matching import core_graph
from certify.checking.request import Request
from certify.finding import Finding
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph


def coloring_claim(
    named: NamedGraph, labels: Sequence[Hashable], source: str, request: Request
) -> Claim:
    is_minimum = request.kind == "minimum-coloring"

    def check() -> Finding:
        graph = core_graph(named, named.names)
        if not is_minimum:
            return ColoredGraph(graph, named.names, labels, request).decide(request.p)
        if request.p is None:
            raise InputError("is a bare coloring, so --kind minimum-coloring needs -p", source)

        from certify.checking.minimum import check_bare_minimum  # pydantic is slow to load

        return check_bare_minimum(graph, named.names, labels, request.p, request)

    return Claim("minimum-coloring" if is_minimum else coloring_kind(request), source, check)
