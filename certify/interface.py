"""The public functions."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any, ParamSpec, Protocol, cast

from certify.check import examine
from certify.convert import convert
from certify.formats.text import FilePath
from certify.options import GraphInput, Options, read_options
from certify.report import Report

_Keywords = ParamSpec("_Keywords")


class _Check(Protocol[_Keywords]):
    def __call__(
        self, graph: GraphInput, answer: object, *_: _Keywords.args, **options: _Keywords.kwargs
    ) -> Report: ...


def _with_keywords_of(
    options: Callable[_Keywords, Options],
) -> Callable[[Callable[..., Report]], _Check[_Keywords]]:
    """Show the options to type checkers and to `help` as the function's own keywords."""

    def sign(function: Any) -> _Check[_Keywords]:  # noqa: ANN401
        own = inspect.signature(function)
        keywords = [
            each.replace(kind=each.KEYWORD_ONLY, annotation=each.empty)
            for each in inspect.signature(options).parameters.values()
        ]
        function.__signature__ = own.replace(parameters=[*own.parameters.values()][:2] + keywords)
        return cast("_Check[_Keywords]", function)

    return sign


@_with_keywords_of(Options)
def check(graph: GraphInput, answer: object, **options: object) -> Report:
    """Check an answer against a networkx graph or a graph file.

    The answer is a file, a certificate as a dict, a dict of colors, a list of paths, networkx's
    decomposition graph, a parent map, a PlanarEmbedding, a dict of rotations, or a mapping of
    `pattern`. The keywords are the options of `certify check`. Input that cannot be read raises
    `InputError`.
    """
    return Report(**examine(graph, answer, read_options(**options)).finding.to_dict())


def write_pace(graph: GraphInput, path: FilePath, certificate: object = None) -> list[str]:
    """Write a .gr, .td, .tree or .cnf, as `certify convert` does. Gives the names of 1, 2, ...

    `certificate` is a dict or a file, and must be valid. The formula in a .cnf is not solved.
    """
    return convert(graph, certificate, [path], None, Options()).names
