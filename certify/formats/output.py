"""Writing files so that a failure leaves the old ones in place."""

import bz2
import gzip
import lzma
import os
import shutil
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from certify.formats.errors import InputError

_COMPRESSORS: dict[str, Callable[[bytes], bytes]] = {
    ".gz": partial(gzip.compress, mtime=0),  # no timestamp: same input, same bytes
    ".xz": lzma.compress,
    ".bz2": bz2.compress,
}


def check_destinations(outputs: Iterable[str | None], inputs: Iterable[str | None]) -> None:
    """Refuse, before any work, what could not be written or would destroy an input."""
    taken = {os.path.realpath(name): "an input" for name in inputs if name and name != "-"}
    for name in outputs:
        if name is None:
            continue
        if name in ("", "-"):
            raise InputError(f"an output needs a file name, not {name!r}")
        with _failure_named(name):
            if _is_device(name):
                continue
            target = Path(os.path.realpath(name))
            if str(target) in taken:
                raise InputError(f"cannot be written: it is also {taken[str(target)]}", name)
            if target.is_dir() or name.endswith(os.sep):
                raise InputError("cannot be written: it is a directory", name)
            trial = _beside(target)
            trial.touch(exist_ok=False)
            trial.unlink()
            taken[str(target)] = "another output"


def write_files(contents: Mapping[str, str | bytes]) -> None:
    """Write every file aside, and only then move each into place."""
    staged: dict[str, Path] = {}
    try:
        for name, content in contents.items():
            plain = content.encode() if isinstance(content, str) else content
            data = _COMPRESSORS.get(Path(name).suffix.lower(), bytes)(plain)
            with _failure_named(name):
                if _is_device(name):
                    Path(name).write_bytes(data)
                    continue
                target = Path(os.path.realpath(name))
                staged[name] = _beside(target)
                with staged[name].open("xb") as stream:
                    stream.write(data)
                    stream.flush()
                    os.fsync(stream.fileno())
                if target.exists():
                    shutil.copymode(target, staged[name])
        for name, temporary in staged.items():
            with _failure_named(name):
                temporary.replace(os.path.realpath(name))
    finally:
        for temporary in staged.values():
            temporary.unlink(missing_ok=True)


def _is_device(name: str) -> bool:
    """Pipes and the like of /dev/null are written to, never replaced."""
    path = Path(name)
    return path.is_char_device() or path.is_fifo()


def _beside(target: Path) -> Path:
    return target.with_name(f".{uuid.uuid4().hex}.partial")


@contextmanager
def _failure_named(name: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror or error}", name) from None
