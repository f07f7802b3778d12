"""The options of `certify test`."""

import argparse
import math
from functools import partial

from certify.cli.parsing import Parser
from certify.options import CLAIM, OPTIONS, flag
from certify.testing.graphs.classes import CLASSES
from certify.testing.harness.program import Program
from certify.testing.harness.writers import FORMATS

CLAIMED = (
    "kind",
    "p",
    "convention",
    "optimal",
    *(name for name in OPTIONS if name.startswith("max")),
)
# With the graph and the command, these decide the outcome of a call.
_REPLAYED = (*CLAIMED, "format", "timeout", "check_timeout", "max_output")

_DESCRIPTION = """\
Send generated graphs to COMMAND, and check each answer. The first wrong answer, crash, hang or
flood of output is shrunk to a small graph, and saved with the command that replays it.

The graph comes on standard input, and the answer goes to standard output. In COMMAND, {graph} and
{answer} stand for files that take their place, {pattern} for the pattern's file, and {p} for P.
No shell is run."""
_EPILOG = "Exit code: 0 all passed, 1 a failure, 2 wrong usage, 3 some undecided, 4 a bug."


def parse(arguments: list[str]) -> tuple[argparse.Namespace, list[str]]:
    """The options, and the command. argparse never sees the command's own options."""
    parser = _parser()
    split = arguments.index("--") if "--" in arguments else len(arguments)
    options, strays = parser.parse_known_args(arguments[:split])
    if not (command := arguments[split + 1 :]):
        parser.error("give the program to test after --")
    if strays:
        parser.error(f"unrecognized arguments: {' '.join(strays)}")
    return options, command


def replayed_options(options: argparse.Namespace, program: Program) -> list[str]:
    parser, words = _parser(), []
    for name in _REPLAYED:
        if (value := getattr(options, name)) != parser.get_default(name):
            for each in value if isinstance(value, list) else [value]:
                words += [flag(name)] if each is True else [flag(name), str(each)]
    for fact, most in program.allowed.items():  # a replay has no class to take them from
        words += ["--max", f"{fact}={most}"] if fact != "omitted" else []
    return words


def _count(least: int, text: str) -> int:
    if not (text.isascii() and text.isdigit() and int(text) >= least):
        raise argparse.ArgumentTypeError(f"must be an integer of at least {least}, not {text!r}")
    return int(text)


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not seconds > 0:
        raise argparse.ArgumentTypeError(f"must be a positive number of seconds, not {text!r}")
    return seconds


def _parser() -> Parser:
    parser = Parser("test", "--kind KIND -- COMMAND...", _DESCRIPTION, _EPILOG)

    def count(name: str, least: int, default: int | None, meaning: str) -> None:
        shown = meaning if default is None else f"{meaning}. Default: {default}"
        add(name, type=partial(_count, least), default=default, metavar="N", help=shown)

    def seconds(name: str, default: float, meaning: str) -> None:
        shown = f"{meaning}. Default: {default}"
        add(name, type=_seconds, default=default, metavar="SECONDS", help=shown)

    kind = {"required": True, "help": "of answer: %(choices)s"}
    parser.add_options(CLAIMED, kind=kind, p={"help": "of a coloring"})
    add = parser.groups[CLAIM].add_argument
    add("--pattern", metavar="FILE", help="of a subgraph-embedding. Default: generated ones")

    add = parser.add_argument_group("the graphs").add_argument
    add("--class", choices=CLASSES, metavar="CLASS", help="%(choices)s. Default: planar")
    count("--treewidth", 1, None, "the k of partial-k-tree. Default: 3")
    count("--euler-genus", 0, None, "the largest of a surface. Default: 2")
    add("--orientable", action="store_true", default=None, help="only orientable surfaces")
    count("--min-vertices", 0, 0, "of a graph")
    count("--max-vertices", 0, None, "of a graph. Default: 30 more than --min-vertices")
    add("--connected", action="store_true", help="only connected graphs")
    add("--format", choices=FORMATS, metavar="FORMAT", help="%(choices)s. Default: mostly gr")
    count("--calls", 1, 100, "the number of graphs")
    add("--seed", type=int, default=0, metavar="N", help="Default: 0")
    add("--replay", metavar="FILE", help="send just this graph, as it is")

    add = parser.add_argument_group("limits").add_argument
    seconds("--timeout", 10, "a longer call is a hang")
    count("--max-output", 1, 2**24, "more bytes on a stream or in the answer are a flood")
    seconds("--check-timeout", 60, "a longer check is undecided")
    count("--shrink-calls", 0, 500, "for shrinking a failure")
    seconds("--shrink-timeout", 60, "for shrinking a failure")

    add = parser.add_argument_group("output").add_argument
    add("--out", default="certify-failures", metavar="DIR", help="Default: %(default)s")
    add("--junit", metavar="FILE", help="write JUnit XML")
    parser.add_json_option()
    return parser
