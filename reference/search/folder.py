"""The folder of a search: its checkpoint, and a file for each graph that needs a look."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Self

from pydantic import Field, ValidationError, field_validator, model_validator

from certify.formats.errors import InputError, require_count
from certify.formats.graphs.many import SUFFIXES, Record
from certify.formats.output import write_files
from certify.schema.base import StrictModel
from reference.search.judges import Outcome

FORMAT = 1
KIND = "search-checkpoint"
_SAVED = re.compile(r"(?:counterexample|undecided)-(\d+)\.(?:g6|s6|pc|plantri|json)")
_UNFINISHED = re.compile(r"\.[0-9a-f]{32}\.partial")


class Question(StrictModel):
    """All that the counts depend on, but for the input and the time limit."""

    p: int | None = None
    max_colors: int | None = None
    histogram: bool = False
    predicate: str | None = None  # its name, which may be empty
    planar: bool = False
    outerplanar: bool = False
    min_degree: int | None = None
    max_degree: int | None = None

    def restricted_to(
        self,
        planar: bool = False,
        outerplanar: bool = False,
        min_degree: int | None = None,
        max_degree: int | None = None,
    ) -> Self:
        least = None if min_degree is None else require_count(min_degree, "--min-degree")
        most = None if max_degree is None else require_count(max_degree, "--max-degree")
        flags = {"planar": bool(planar), "outerplanar": bool(outerplanar)}
        return self.model_copy(update={**flags, "min_degree": least, "max_degree": most})


class Checkpoint(StrictModel):
    """The state of a search: its question, and the counts for a prefix of its input."""

    format: int
    kind: str = Field(pattern=f"^{KIND}$")
    question: Question
    graphs: int = Field(ge=0)  # the length of the prefix
    digest: str  # the SHA-256 of its codes
    complete: bool  # the input ended there
    skipped: int = Field(ge=0)
    holds: int = Field(ge=0)
    counterexamples: int = Field(ge=0)
    undecided: int = Field(ge=0)
    simplified: int = Field(ge=0)
    suspected: int = Field(ge=0)
    histogram: list[int]  # the number of graphs whose minimum is 0, 1, ...

    @field_validator("format")
    @classmethod
    def _known_format(cls, version: int) -> int:
        if version != FORMAT:
            raise ValueError(f"this release reads format {FORMAT} only")
        return version

    @model_validator(mode="after")
    def _adds_up(self) -> Self:
        settled = self.holds + self.counterexamples
        if self.skipped + settled + self.undecided != self.graphs:
            raise ValueError("the counts do not add up to the number of graphs")
        if sum(self.histogram) != settled * self.question.histogram:
            raise ValueError("the histogram does not add up to the number of graphs settled")
        return self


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
