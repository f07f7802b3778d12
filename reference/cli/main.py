"""The `centered` command."""

import click

from certify.cli import conventions
from reference.cli.color import color_command
from reference.cli.partition import partition_command


@click.group(commands=[color_command, partition_command], context_settings=conventions.HELP_OPTIONS)
@conventions.version_option
def centered() -> None:
    """The constructions of Pilipczuk and Siebertz, each with a certificate for `certify check`.

    GRAPH is a PACE .gr, an edge list or graph6, plain or compressed, or - for standard input.
    """


def main() -> None:
    conventions.run(centered, "centered")
