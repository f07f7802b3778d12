"""The `certify` command."""

import sys
from importlib import import_module

from certify.cli import conventions
from certify.cli.conventions import Exit
from certify.formats.errors import InputError

_COMMANDS = {
    "check": "Check answers against their graphs.",
    "convert": "Write a graph, a decomposition or a forest in PACE's formats.",
    "test": "Send generated graphs to a program, and check its answers.",
}
_HELP = """\
usage: certify [-h] [--version] COMMAND ...

Check answers about graphs, trusting nothing but the graph.

commands:
""" + "\n".join(f"  {name:9}{summary}" for name, summary in _COMMANDS.items())


def main() -> None:
    conventions.run("certify", _dispatch)


def _dispatch(arguments: list[str]) -> int:
    match arguments:
        case []:
            print(_HELP, file=sys.stderr)
            return Exit.BAD_INPUT
        case ["-h" | "--help", *_]:
            print(_HELP, flush=True)
        case ["--version", *_]:
            from importlib.metadata import version

            print(f"certify, version {version('centered-colorings')}", flush=True)
        case [name, *rest] if name in _COMMANDS:
            code: Exit = import_module(f"certify.cli.{name}").run(rest)
            return code
        case _:
            raise InputError(f"no such command {arguments[0]!r} (see --help)")
    return Exit.OK
