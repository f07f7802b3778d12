"""Assertions that say what is wrong, and on which graph."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import Any

import networkx as nx

from certify.formats.errors import InputError, require_p
from certify.interface import check
from certify.options import GraphInput
from certify.report import Report

_LONGEST_SOURCE = 100_000  # characters; a test's log has no use for more


def assert_valid(graph: GraphInput, answer: object, **options: Any) -> Report:  # noqa: ANN401
    """Give the report of `certify.check`, or raise AssertionError unless it says "valid".

    An answer that is undecided or cannot be read fails too.
    """
    __tracebackhide__ = True  # pytest then shows the caller's line
    if isinstance(answer, Iterator):
        answer = list(answer)  # or the check would use it up before it is printed
    try:
        report = check(graph, answer, **options)
    except InputError as error:
        lines = [f"unreadable: {error}"]
    else:
        if report:
            return report
        lines = [str(report), *([f"witness: {report.witness}"] if report.witness else [])]
    keywords = "".join(f", {name}={as_source(value)}" for name, value in options.items())
    lines += [
        "To reproduce it:",
        f"    graph = {as_source(graph)}",
        f"    answer = {as_source(answer)}",
        f"    certify.check(graph, answer{keywords})",
    ]
    raise AssertionError("\n".join(lines))


def assert_centered(graph: GraphInput, colors: object, p: int, **options: Any) -> Report:  # noqa: ANN401
    """`assert_valid` for the claim that the colors are a p-centered coloring."""
    __tracebackhide__ = True
    return assert_valid(graph, colors, kind="centered-coloring", p=require_p(p), **options)


def as_source(value: object) -> str:
    """A Python expression for the value, with networkx as `nx`."""
    source = _expression(value)
    return source if len(source) <= _LONGEST_SOURCE else f"<a {type(value).__name__}, too long>"


def _expression(value: object) -> str:
    if isinstance(value, os.PathLike):
        return repr(os.fspath(value))
    if isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], nx.Graph):
        return f"({value[0]!r}, {_expression(value[1])})"
    if isinstance(value, nx.PlanarEmbedding):  # by its links, which may be broken
        links = {vertex: dict(around) for vertex, around in value.adjacency()}
        return f"nx.PlanarEmbedding(nx.DiGraph({links!r}))"
    if not isinstance(value, nx.Graph):
        return repr(value)
    if nx.get_node_attributes(value, "bag"):
        return f"nx.node_link_graph({nx.node_link_data(value, edges='edges')!r}, edges='edges')"
    sort = "DiGraph" if value.is_directed() else "Graph"
    return f"nx.{sort}({nx.to_dict_of_lists(value)!r})"
