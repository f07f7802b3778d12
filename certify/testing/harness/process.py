"""Running a program once, within limits on its time and its output."""

import os
import selectors
import signal
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Literal, NamedTuple

from certify.formats.errors import InputError

_POLL_SECONDS = 0.02
_GRACE_SECONDS = 0.25  # after the program's end, for a child that passes its output on
_CHUNK = 1 << 16

Limit = Literal["time", "standard output", "standard error", "the answer file"]


class Run(NamedTuple):
    status: int  # the exit code, or minus the signal
    stdout: bytes
    stderr: bytes
    exceeded: Limit | None
    seconds: float


def run_program(
    command: Sequence[str], stdin: Path, answer_file: Path, seconds: float, most_bytes: int
) -> Run:
    """The input is a file and no pipe, so a program that never reads it blocks nobody."""
    started = time.monotonic()
    with stdin.open("rb") as source:
        try:
            process = subprocess.Popen(
                command,
                stdin=source,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                start_new_session=True,
            )
        except OSError as error:
            raise InputError(f"cannot be started: {error.strerror or error}", command[0]) from None
    outputs = bytearray(), bytearray()
    with process:
        try:
            exceeded = _watch(process, outputs, answer_file, started + seconds, most_bytes)
        finally:
            # Also after a regular end, or its children would pile up over the calls.
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
    stdout, stderr = (bytes(output[:most_bytes]) for output in outputs)
    return Run(process.wait(), stdout, stderr, exceeded, time.monotonic() - started)


def _watch(
    process: "subprocess.Popen[bytes]",
    outputs: tuple[bytearray, bytearray],
    answer_file: Path,
    deadline: float,
    most_bytes: int,
) -> Limit | None:
    """Collect the output until the program ends, or exceeds the limit that is returned."""
    ended_at: float | None = None
    with selectors.DefaultSelector() as pipes:
        for pipe, output in zip((process.stdout, process.stderr), outputs, strict=True):
            if pipe is not None:
                pipes.register(pipe, selectors.EVENT_READ, output)
        while True:
            now = time.monotonic()
            if ended_at is None and process.poll() is not None:
                ended_at = now
            was_idle = not _read_some(pipes)
            sizes: dict[Limit, int] = {
                "standard output": len(outputs[0]),
                "standard error": len(outputs[1]),
                "the answer file": _size(answer_file),
            }
            for limit, size in sizes.items():
                if size > most_bytes:
                    return limit
            if ended_at is None:
                if now > deadline:
                    return "time"
                if not pipes.get_map():
                    with suppress(subprocess.TimeoutExpired):
                        process.wait(_POLL_SECONDS)
            elif not pipes.get_map() or (was_idle and now > ended_at + _GRACE_SECONDS):
                return None
            elif now > max(deadline, ended_at + _GRACE_SECONDS):
                return "time"  # a child goes on writing


def _read_some(pipes: selectors.BaseSelector) -> bool:
    ready = pipes.select(_POLL_SECONDS) if pipes.get_map() else []
    for pipe, _ in ready:
        if chunk := os.read(pipe.fd, _CHUNK):
            pipe.data.extend(chunk)
        else:
            pipes.unregister(pipe.fileobj)
    return bool(ready)


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError:
        return 0
