"""The folder of a search: its checkpoint, and a file for each graph that needs a look."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from pydantic import ValidationError

from certify.formats.errors import InputError
from certify.formats.output import write_files
from reference.search.checkpoint import Checkpoint
from reference.search.judges import Outcome
from reference.search.records import SUFFIXES, Record

_SAVED = re.compile(r"(?:counterexample|undecided)-(\d+)\.(?:g6|s6|pc|plantri|json)")
_UNFINISHED = re.compile(r"\.[0-9a-f]{32}\.partial")


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._checkpoint = path / "checkpoint.json"

    def read_checkpoint(self) -> Checkpoint | None:
        try:
            return Checkpoint.model_validate_json(self._checkpoint.read_bytes())
        except FileNotFoundError:
            if stray := next((file for file in self._files() if _SAVED.fullmatch(file.name)), None):
                raise self.refusal(f"holds {stray.name}, but no checkpoint") from None
            return None
        except OSError as error:
            raise InputError(f"cannot be read: {error.strerror}", str(self._checkpoint)) from None
        except ValidationError as error:
            fault = error.errors()[0]
            place = "".join(f"{key}: " for key in fault["loc"])
            cause = f"{place}{fault['msg'].removeprefix('Value error, ')}"
            raise self.refusal(f"{self._checkpoint.name} is no checkpoint: {cause}") from None

    def write_checkpoint(self, checkpoint: Checkpoint) -> None:
        write_files({str(self._checkpoint): checkpoint.model_dump_json(indent=1) + "\n"})

    def save(self, position: int, record: Record, outcome: Outcome) -> None:
        """Named by the position in the input, so that doing a graph again adds no file."""
        stem = self.path / f"{outcome.status}-{position}"
        contents: dict[str, str | bytes] = {f"{stem}{SUFFIXES[record.format]}": record.code}
        if outcome.certificate is not None:
            contents[f"{stem}.json"] = outcome.certificate
        write_files(contents)

    def drop_uncounted(self, position: int) -> None:
        """Remove what a killed search wrote after its last checkpoint."""
        for file in self._files():
            saved = _SAVED.fullmatch(file.name)
            if (saved and int(saved[1]) > position) or _UNFINISHED.fullmatch(file.name):
                file.unlink()

    def refusal(self, cause: str) -> InputError:
        return InputError(f"{cause}; name another folder with --out, or remove it", str(self.path))

    def _files(self) -> Iterator[Path]:
        return self.path.iterdir()


@contextmanager
def opened(path: Path) -> Iterator[Folder]:
    """Make the folder, and keep other searches out of it."""
    try:
        path.mkdir(parents=True, exist_ok=True)
        lock = (path / ".lock").open("a")
    except OSError as error:
        raise InputError(f"cannot be the folder: {error.strerror or error}", str(path)) from None
    with lock:
        if sys.platform != "win32":
            import fcntl

            try:
                fcntl.lockf(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)  # workers do not inherit this kind
            except (BlockingIOError, PermissionError):
                raise InputError("another search is running in this folder", str(path)) from None
        yield Folder(path)
