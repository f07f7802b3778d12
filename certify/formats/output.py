"""Writing files so that a failure leaves the old ones in place, and streams so that they grow."""

import bz2
import gzip
import lzma
import os
import re
import select
import shutil
import sys
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from certify.formats.errors import InputError

_COMPRESSORS: dict[str, Callable[[bytes], bytes]] = {
    ".gz": partial(gzip.compress, mtime=0),  # no timestamp: same input, same bytes
    ".xz": lzma.compress,
    ".bz2": bz2.compress,
}
_DESCRIPTOR = re.compile(r"(?:/dev|/proc/(?P<process>\d+)(?:/task/\d+)?)/fd/(?P<number>\d{1,9})")
_MOST_LINKS = 40  # as in Linux


def check_destinations(outputs: Iterable[str | None], inputs: Iterable[str | None]) -> None:
    """Refuse, before any work, what could not be written or would destroy an input."""
    read = {os.path.realpath(name) for name in inputs if name and name != "-"}
    written: dict[Path, list[str]] = {}  # the names of the outputs, by where they lead
    for name in outputs:
        if name is None:
            continue
        if name in ("", "-"):
            raise InputError(f"an output needs a file name, not {name!r}")
        with _failure_named(name):
            target, stream = Path(os.path.realpath(name)), _stream(name)
            if str(target) in read and (stream is None or target.is_file()):
                raise InputError("cannot be written: it is also an input", name)
            # Streams can follow each other into one file, if their names tell them apart.
            rivals = written.setdefault(target, []) if str(target) != os.devnull else []
            if name in rivals or (rivals and None in (stream, _stream(rivals[0]))):
                raise InputError("cannot be written: it is also another output", name)
            rivals.append(name)
            if target.is_dir() or name.endswith(os.sep):
                raise InputError("cannot be written: it is a directory", name)
            if stream is None:
                trial = _beside(target)
                trial.touch(exist_ok=False)
                trial.unlink()
            elif isinstance(stream, int) and _flags(stream) & os.O_ACCMODE == os.O_RDONLY:
                raise InputError("cannot be written: it is open only for reading", name)


def write_files(contents: Mapping[str, str | bytes]) -> None:
    """Write every file aside, then the streams, and only then move each file into place."""
    staged: dict[str, Path] = {}
    streams: list[tuple[str, int | str, bytes]] = []
    try:
        for name, content in contents.items():
            plain = content.encode() if isinstance(content, str) else content
            data = _COMPRESSORS.get(Path(name).suffix.lower(), bytes)(plain)
            with _failure_named(name):
                if (stream := _stream(name)) is not None:
                    streams.append((name, stream, data))
                    continue
                target = Path(os.path.realpath(name))
                staged[name] = _beside(target)
                with staged[name].open("xb") as file:
                    file.write(data)
                    file.flush()
                    os.fsync(file.fileno())
                if target.exists():
                    shutil.copymode(target, staged[name])
        for name, stream, data in streams:
            with _failure_named(name):
                _add_to(stream, data)
        for name, temporary in staged.items():
            with _failure_named(name):
                temporary.replace(os.path.realpath(name))
    finally:
        for temporary in staged.values():
            temporary.unlink(missing_ok=True)


def _stream(name: str) -> int | str | None:
    """The descriptor to write to, the name to append to, or None for a file to replace."""
    path = Path(name)
    for _ in range(_MOST_LINKS):
        # Link by link: the last one leads from a descriptor to a file like any other.
        path = Path(os.path.realpath(path.parent), path.name)
        if match := _DESCRIPTOR.fullmatch(str(path)):
            is_own = match["process"] in (None, Path(os.path.realpath("/proc/self")).name)
            return int(match["number"]) if is_own else name
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    if path.is_file():
        return _appending_descriptor(path)
    return name if path.exists() and not path.is_dir() else None


def _appending_descriptor(path: Path) -> int | None:
    """One that was inherited, as from `>> log`. After a rename it would append to a lost file."""
    for entry in Path("/dev/fd").glob("*"):
        with suppress(OSError):  # the listing's own descriptor is closed by now
            number = int(entry.name)
            appends = os.get_inheritable(number) and _flags(number) & os.O_APPEND
            if appends and os.path.samestat(os.fstat(number), path.stat()):
                return number
    return None


def _flags(descriptor: int) -> int:
    import fcntl  # where there is none, there is no /dev/fd either

    return fcntl.fcntl(descriptor, fcntl.F_GETFL)


def _add_to(stream: int | str, data: bytes) -> None:
    for printed in filter(None, (sys.stdout, sys.stderr)):
        printed.flush()
    if isinstance(stream, str):
        with Path(stream).open("ab") as file:
            file.write(data)
        return
    # Opened anew, it would have a position of its own, and later output would overwrite this.
    rest = memoryview(data)
    while rest:
        try:
            rest = rest[os.write(stream, rest) :]
        except BlockingIOError:
            select.select([], [stream], [])


def _beside(target: Path) -> Path:
    return target.with_name(f".{uuid.uuid4().hex}.partial")


@contextmanager
def _failure_named(name: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror or error}", name) from None
