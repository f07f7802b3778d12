"""Saving a failure, each in a new folder."""

import os
import shlex
from collections.abc import Sequence
from itertools import count
from pathlib import Path
from typing import NamedTuple

from certify.formats.errors import InputError
from certify.testing.harness.campaign import Failure
from certify.testing.harness.program import ANSWER_NAME, File


class Saved(NamedTuple):
    folder: Path
    replay: list[str]


def require_folder(parent: Path) -> None:
    """Refuse before any work, but create nothing for a run that may pass."""
    existing = next(each for each in (parent, *parent.absolute().parents) if os.path.lexists(each))
    if not os.access(existing, os.W_OK | os.X_OK) or not existing.is_dir():
        raise InputError(f"cannot be written: {existing} is no writable folder", str(parent))


def save(failure: Failure, parent: Path, options: Sequence[str], command: Sequence[str]) -> Saved:
    """`options` are those of `certify test` that decide a call's outcome. Raises OSError."""
    folder = _new_folder(parent)
    graph, pattern = failure.inputs
    replay = ["certify", "test", *options, *_option("--replay", folder / graph.name)]
    files = [graph]
    if pattern is not None:
        replay += _option("--pattern", folder / pattern.name)
        files.append(pattern)
    replay += ["--", *command]
    script = f"#!/bin/sh\n# Run this in the folder in which the test ran.\n{shlex.join(replay)}\n"
    files += [
        File(ANSWER_NAME, failure.outcome.answer),
        File("stderr.txt", failure.outcome.run.stderr),
        File("replay.sh", os.fsencode(script)),
    ]
    for name, content in files:
        (folder / name).write_bytes(content)
    return Saved(folder, replay)


def _option(flag: str, path: Path) -> list[str]:
    return [f"{flag}={path}"] if str(path).startswith("-") else [flag, str(path)]


def _new_folder(parent: Path) -> Path:
    parent.mkdir(parents=True, exist_ok=True)
    numbers = count(1)
    while True:
        folder = parent / f"failure-{next(numbers)}"
        try:
            folder.mkdir()
        except FileExistsError:
            continue
        return folder
