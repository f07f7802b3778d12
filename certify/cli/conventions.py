"""Exit codes, output and common options of both commands."""

import gc
import io
import json
import os
import sys
import traceback
from collections.abc import Iterable, Mapping
from contextlib import suppress
from enum import IntEnum
from typing import NoReturn

import click

from certify.formats.errors import InputError
from certify.formats.graph_files import GRAPH_FORMATS
from certify.formats.wording import printable


class Exit(IntEnum):
    OK = 0
    INVALID = 1
    BAD_INPUT = 2
    UNDECIDED = 3
    BUG = 4
    INTERRUPTED = 130


HELP_OPTIONS = {"help_option_names": ["-h", "--help"]}
version_option = click.version_option(package_name="centered-colorings")
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
format_option = click.option(
    "--format",
    "graph_format",
    type=click.Choice(list(GRAPH_FORMATS)),
    help="The format of GRAPH. Default: detected from its name and content.",
)


def show(message: str, data: Mapping[str, object], notes: Iterable[str], as_json: bool) -> None:
    for note in notes:
        click.echo(f"note: {printable(note)}", err=True)
    click.echo(json.dumps(data) if as_json else printable(message))


def run(command: click.Command, name: str) -> NoReturn:
    """Run a command so that no failure ends in the exit code of a verdict.

    click's own `main` exits 1, which here means "invalid", on Ctrl-C and on a closed pipe.
    """
    # The data is millions of small containers with few cycles; frequent collections only cost.
    gc.set_threshold(200_000, 10, 10)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        with command.make_context(name, sys.argv[1:]) as context:
            code = command.invoke(context)
    except click.exceptions.Exit as stop:
        code = stop.exit_code
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        code = Exit.BAD_INPUT
    except click.ClickException as error:
        code = _fail(name, f"{error.format_message()} (see --help)", Exit.BAD_INPUT)
    except InputError as error:
        code = _fail(name, str(error), Exit.BAD_INPUT)
    except OSError as error:
        # Files report their own failures, so this is standard output: closed, or a full disk.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        code = _fail(name, f"cannot print the result: {error.strerror or error}", Exit.BAD_INPUT)
    except MemoryError:
        code = _fail(name, "out of memory", Exit.UNDECIDED)
    except KeyboardInterrupt:
        code = _fail(name, "interrupted", Exit.INTERRUPTED)
    except Exception as error:
        with suppress(OSError):
            traceback.print_exc()
        code = _fail(name, f"a bug in {name}, not a verdict: {error!r}", Exit.BUG)
    sys.exit(int(code))


def _fail(name: str, message: str, code: Exit) -> Exit:
    with suppress(OSError):
        click.echo(f"{name}: error: {printable(message)}", err=True)
        if "--json" in sys.argv[1:]:
            click.echo(json.dumps({"error": message}))
    return code
