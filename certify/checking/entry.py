"""`certify.check`: read both inputs, and pass them to the check for their kind."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from certify.checking.pace import check_pace_decomposition
from certify.checking.request import Request
from certify.formats.errors import InputError
from certify.formats.graph_files import read_named_graph
from certify.formats.named_graph import NamedGraph, from_networkx
from certify.formats.pace_decomposition import parse_pace_decomposition
from certify.formats.text import FilePath, Text, read_text
from certify.report import Report

if TYPE_CHECKING:
    import networkx as nx


def check(
    graph: nx.Graph[Any] | FilePath,
    answer: Mapping[str, Any] | FilePath,
    *,
    kind: str | None = None,
    p: int | None = None,
    decider: str = "auto",
    timeout: float | None = None,
    format: str | None = None,
) -> Report:
    """Check a certificate, or a PACE .td file, against a networkx graph or a graph file.

    `kind` and `p` demand that kind of claim and that p. `decider="z3"` decides a coloring from
    the definition, whatever its derivation says. `timeout` is in seconds. `format` names the
    graph file's format. Input that cannot be read raises `InputError`.
    """
    request = Request(kind, p, decider, timeout)
    if not isinstance(answer, str | os.PathLike | Mapping):
        cause = f"the answer must be a path or a dict, not a {type(answer).__name__}"
        raise InputError(f"{cause}; reference.certificate(graph, result) makes one")
    # os.path.exists, unlike Path.exists, takes a name of any length.
    if isinstance(answer, str) and re.match(r'\{.*"', answer, re.S) and not os.path.exists(answer):  # noqa: PTH110
        raise InputError("expected a path, but got JSON text; pass it through json.loads")
    if graph == "-" and answer == "-":
        raise InputError("the graph and the answer cannot both come from standard input")
    if isinstance(graph, str | os.PathLike):
        named = read_named_graph(graph, format)
    else:
        named = from_networkx(graph)
    return replace(_check_answer(named, answer, request), notes=named.notes)


def _check_answer(
    graph: NamedGraph, answer: Mapping[str, Any] | FilePath, request: Request
) -> Report:
    text = read_text(answer) if isinstance(answer, str | os.PathLike) else None
    if text is not None and _is_pace_decomposition(text):
        request.require_fit("tree-decomposition", text.source)
        return check_pace_decomposition(graph, parse_pace_decomposition(text, graph))

    # Imported late: pydantic takes longer to load than a small .td takes to check.
    from certify.checking.certificates import check_certificate
    from certify.formats.certificate_files import parse_certificate, validate_certificate

    source = "the certificate" if text is None else text.source
    certificate = validate_certificate(answer, source) if text is None else parse_certificate(text)
    del text
    request.require_fit(certificate.kind, source)
    return check_certificate(graph, certificate, request)


def _is_pace_decomposition(text: Text) -> bool:
    if text.is_json:
        return False
    number, first = next(text.lines(comments=("c",)), (1, ""))
    if text.suffix == ".td" or first.split()[:2] == ["s", "td"]:
        return True
    found = "is neither" if first else "is empty, so neither"
    raise text.error(
        number, f"{found} a JSON certificate nor a PACE .td (centered writes a certificate with -o)"
    )
