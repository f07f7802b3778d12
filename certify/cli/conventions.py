"""Exit codes and output of both commands. It imports little, for `certify` must start quickly."""

import gc
import io
import os
import sys
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from enum import IntEnum
from itertools import takewhile
from typing import NoReturn

from certify.formats.errors import InputError
from certify.formats.wording import printable


class Exit(IntEnum):
    OK = 0
    INVALID = 1
    BAD_INPUT = 2
    UNDECIDED = 3
    BUG = 4
    INTERRUPTED = 130


def show(
    message: str | list[str], data: Mapping[str, object], notes: Iterable[str], as_json: bool
) -> None:
    show_notes(notes)
    if as_json:
        show_json(data)
    else:
        lines = [message] if isinstance(message, str) else message
        print(*map(printable, lines), sep="\n", flush=True)


def show_notes(notes: Iterable[str]) -> None:
    for note in notes:
        print(f"note: {printable(note)}", file=sys.stderr, flush=True)


def show_json(data: Mapping[str, object]) -> None:
    import json

    print(json.dumps(data), flush=True)


def run(name: str, command: Callable[[list[str]], int]) -> NoReturn:
    """Run a command so that no failure ends in the exit code of a verdict.

    Python itself exits 1, which here means "invalid", on any exception.
    """
    # The data is millions of small containers with few cycles; frequent collections only cost.
    gc.set_threshold(200_000, 10, 10)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        sys.exit(int(command(sys.argv[1:])))
    except InputError as error:
        message, code = str(error), Exit.BAD_INPUT
    except OSError as error:
        # Files report their own failures, so this is standard output: closed, or a full disk.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        message, code = f"cannot print the result: {error.strerror or error}", Exit.BAD_INPUT
    except MemoryError:  # reported below, once the traceback has let go of the memory
        message, code = "out of memory", Exit.UNDECIDED
    except KeyboardInterrupt:
        message, code = "interrupted", Exit.INTERRUPTED
    except Exception as error:
        import traceback

        with suppress(OSError):
            lines = traceback.format_exc().splitlines()
            print(*map(printable, lines), sep="\n", file=sys.stderr)
        message, code = f"a bug in {name}, not a verdict: {error!r}", Exit.BUG
    with suppress(OSError):
        print(f"{name}: error: {printable(message)}", file=sys.stderr, flush=True)
        # What follows "--" is no option of ours: it may be one of a tested program.
        if "--json" in takewhile("--".__ne__, sys.argv[1:]):
            show_json({"error": message})
    sys.exit(int(code))
