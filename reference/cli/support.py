"""What the subcommands of `centered` share."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

import click

from certify.checking.pace import check_pace_decomposition
from certify.core.tree_decomposition import parents_of_tree
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.pace_decomposition import parse_pace_decomposition
from certify.formats.text import read_text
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
    """Read a PACE .td. The checker vets it first, as its messages have the line at fault."""
    answer = parse_pace_decomposition(read_text(path), graph)
    report = check_pace_decomposition(graph, answer)
    if not report:
        raise InputError(f"{report.message}. It is no tree decomposition of {graph.source}.")
    bags = [[graph.names[index] for index in bag] for bag in answer.bags]
    return TreeDecomposition(bags, parents_of_tree(len(bags), answer.edges))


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
