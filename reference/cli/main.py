"""The `centered` command."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

import click

from certify.cli import conventions
from certify.formats.errors import InputError
from reference import progress
from reference.cli.color import color_command
from reference.cli.draw import draw_command
from reference.cli.minimum import minimum_command
from reference.cli.partition import partition_command
from reference.cli.search import search_command
from reference.cli.structures import cut_graph_command, decompose_command, embed_command
from reference.cli.subgraph import subgraph_command
from reference.cli.treedepth import treedepth_command

_COMMANDS = [
    color_command,
    partition_command,
    embed_command,
    cut_graph_command,
    decompose_command,
    treedepth_command,
    subgraph_command,
    minimum_command,
    search_command,
    draw_command,
]


@click.group(commands=_COMMANDS, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="centered-colorings")
def centered() -> None:
    """The constructions of Pilipczuk and Siebertz, each with a certificate for `certify check`.

    GRAPH is a PACE .gr, an edge list, a mesh or another format that --format lists, plain or
    compressed, or - for standard input.
    """


def main() -> None:
    conventions.run("centered", _invoke)


def _invoke(arguments: list[str]) -> int:
    """click's own `main` exits 1, which here means "invalid", on Ctrl-C and on a closed pipe."""
    display = _progress_bar if sys.stderr and sys.stderr.isatty() else None
    try:
        with progress.shown_by(display), centered.make_context("centered", arguments) as context:
            code: int = centered.invoke(context)
    except click.exceptions.Exit as stop:
        return stop.exit_code
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        return conventions.Exit.BAD_INPUT
    except click.ClickException as error:
        raise InputError(f"{error.format_message()} (see --help)") from None
    return code


@contextmanager
def _progress_bar(description: str, total: int | None, unit: str) -> Iterator[progress.Advance]:
    from tqdm import tqdm

    known = total if total and total < sys.float_info.max else None  # tqdm computes with floats
    form = None if unit else "{desc}"
    with tqdm(desc=description, total=known, unit=f" {unit}", bar_format=form, leave=False) as bar:
        yield bar.update
