"""The public functions."""

from __future__ import annotations

from certify.checking.entry import GraphInput, examine
from certify.checking.export import export
from certify.checking.request import Request
from certify.formats.text import FilePath
from certify.report import Report


def check(
    graph: GraphInput,
    answer: object,
    *,
    kind: str | None = None,
    p: int | None = None,
    convention: str = "more-than",
    pattern: GraphInput | None = None,
    direction: str | None = None,
    decomposition: object = None,
    embedding: object = None,
    max_colors: int | None = None,
    max_width: int | None = None,
    max_layered_width: int | None = None,
    max_depth: int | None = None,
    max_genus: int | None = None,
    decider: str = "auto",
    timeout: float | None = None,
    format: str | None = None,
    strict: bool = False,
    limit_bytes: int | None = None,
    limit_vertices: int | None = None,
    limit_work: int | None = None,
) -> Report:
    """Check an answer against a networkx graph or a graph file.

    The answer is a file, a certificate as a dict, a dict of colors, a list of paths, networkx's
    decomposition graph, a parent map, a PlanarEmbedding, a dict of rotations, or a mapping of
    `pattern`. The keywords are the options of `certify check`; `direction` says which way a mapping
    goes. Input that cannot be read raises `InputError`.
    """
    options = {name: value for name, value in locals().items() if name not in ("graph", "answer")}
    return Report(**examine(graph, answer, Request(**options)).to_dict())


def write_pace(graph: GraphInput, path: FilePath, certificate: object = None) -> list[str]:
    """Write a .gr, .td, .tree or .cnf, as `certify convert` does. Gives the names of 1, 2, ...

    `certificate` is a dict or a file, and must be valid. The formula in a .cnf is not solved.
    """
    return export(graph, certificate, [path], None, Request()).names
