"""What the subcommands of `centered` share."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

import click

from certify.checking.certificates import check_certificate
from certify.checking.pace import check_pace_decomposition
from certify.checking.request import Request
from certify.core.tree_decomposition import parents_of_tree
from certify.formats.certificate_files import parse_certificate
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.pace_decomposition import parse_pace_decomposition
from certify.formats.text import read_text
from certify.schema.certificates import TreeDecompositionCertificate
from reference import progress
from reference.graphs.planar_embedding import NotPlanarError
from reference.graphs.tree_decomposition import TreeDecomposition

method_option = click.option(
    "--method",
    type=click.Choice(["paper"]),
    expose_value=False,
    help="The construction. The paper's is the default.",
)


def read_decomposition(path: str, graph: NamedGraph) -> TreeDecomposition:
    """Read a PACE .td or a certificate. The checker vets it, as its messages have the place."""
    text = read_text(path)
    unfit = f"It is no tree decomposition of {graph.source}."
    if text.is_json:
        given = parse_certificate(text)
        if not isinstance(given, TreeDecompositionCertificate):
            raise InputError(f"is a {given.kind}, not a tree-decomposition", text.source)
        if not (report := check_certificate(graph, given, Request(None, None, "auto", None))):
            raise InputError(f"{report.message}. {unfit}", text.source)
        names, bags, parents = given.vertices, given.bags, given.parents
    else:
        answer = parse_pace_decomposition(text, graph)
        if not (report := check_pace_decomposition(graph, answer)):
            raise InputError(f"{report.message}. {unfit}")
        names, bags = graph.names, answer.bags
        parents = parents_of_tree(len(bags), answer.edges)
    return TreeDecomposition([[names[index] for index in bag] for bag in bags], parents)


@contextmanager
def constructing(graph: NamedGraph, if_not_planar: str) -> Iterator[None]:
    """Show progress on a terminal, and name the file if its graph is outside the class."""
    try:
        with progress.shown_by(_progress_bar if sys.stderr.isatty() else None):
            yield
    except NotPlanarError as error:
        raise InputError(f"{error}; {if_not_planar}", graph.source) from None


@contextmanager
def _progress_bar(description: str, total: int) -> Iterator[progress.Advance]:
    from tqdm import tqdm

    with tqdm(desc=description, total=total, unit=" vertices", leave=False) as bar:
        yield bar.update
