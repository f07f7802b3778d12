"""One call of the tested program, and the judgement on it."""

import os
import re
import signal
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, NamedTuple

from certify.formats.errors import InputError
from certify.formats.wording import counted
from certify.interface import check
from certify.kinds import kind_named
from certify.report import Report
from certify.testing.harness.process import Run, run_program

_PLACEHOLDER = re.compile(r"\{(\{(?:graph|answer|pattern|p)\})\}|\{(graph|answer|pattern|p)\}")
ANSWER_NAME = "answer.txt"

Result = Literal["valid", "undecided", "invalid", "unreadable", "crash", "hang", "flood"]


class File(NamedTuple):
    name: str
    content: bytes


class Inputs(NamedTuple):
    graph: File
    pattern: File | None = None


@dataclass(frozen=True)
class Outcome:
    result: Result
    message: str
    run: Run
    answer: bytes
    report: Report | None = None
    notes: Sequence[str] = ()

    @property
    def failed(self) -> bool:
        return self.result not in ("valid", "undecided")

    @property
    def symptom(self) -> object:
        """What shrinking keeps, so that it does not slip from one fault to another."""
        status = self.run.status if self.result == "crash" else None
        return self.result, status, None if self.report is None else self.report.rule


@dataclass(frozen=True)
class Program:
    command: Sequence[str]
    claim: Mapping[str, Any]  # keywords of `check`, with `kind`, `p` and `format` among them
    seconds: float
    most_bytes: int
    allowed: Mapping[str, int] = field(default_factory=dict)  # of what an answer may set aside

    def uses(self, placeholder: str) -> bool:
        found = (match for word in self.command for match in _PLACEHOLDER.finditer(word))
        return any(match[2] == placeholder for match in found)

    def call(self, inputs: Inputs) -> Outcome:
        try:
            run, answer = self._run(inputs)
            if fault := self._fault(run):
                return Outcome(*fault, run, answer or b"")
            if answer is None:
                return Outcome("unreadable", "the program wrote no file at {answer}", run, b"")
            return self._judge(inputs, run, answer)
        except OSError as error:
            raise InputError(f"cannot use a temporary file: {error}") from None

    def _run(self, inputs: Inputs) -> tuple[Run, bytes | None]:
        with _scratch() as folder:
            paths = {"answer": Path(folder, ANSWER_NAME), **_write(inputs, folder)}
            values = {"p": self.claim["p"], **paths}
            command = [
                _PLACEHOLDER.sub(lambda match: match[1] or str(values[match[2]]), word)
                for word in self.command
            ]
            stdin = Path(os.devnull) if self.uses("graph") else paths["graph"]
            run = run_program(command, stdin, paths["answer"], self.seconds, self.most_bytes)
            if not self.uses("answer"):
                return run, run.stdout
            if not paths["answer"].is_file():
                return run, None
            with paths["answer"].open("rb") as stream:
                return run, stream.read(self.most_bytes)

    def _fault(self, run: Run) -> tuple[Result, str] | None:
        if run.exceeded == "time":
            return "hang", f"the program did not end within {self.seconds:g} s"
        if run.exceeded is not None:
            size = counted(self.most_bytes, "byte")
            return "flood", f"the program wrote more than {size} to {run.exceeded}"
        if run.status < 0:
            names = {int(each): each.name for each in signal.Signals}
            return "crash", f"the program was ended by signal {names.get(-run.status, -run.status)}"
        return ("crash", f"the program exited with code {run.status}") if run.status else None

    def _judge(self, inputs: Inputs, run: Run, answer: bytes) -> Outcome:
        # In a new folder: the program may have changed its copy of the graph.
        with _scratch() as folder:
            paths = _write(inputs, folder)
            answer_file = Path(folder, ANSWER_NAME)
            nothing = kind_named(self.claim["kind"]).trial.nothing
            answer_file.write_bytes(answer if answer.strip() else nothing)
            try:
                report = check(
                    paths["graph"], answer_file, pattern=paths.get("pattern"), **self.claim
                )
            except InputError as error:
                return _unless_empty(Outcome("unreadable", _local(str(error), folder), run, answer))
            message, *notes = (_local(each, folder) for each in (report.message, *report.notes))
        is_order = "depth" in report.facts and (report.read or {})["answer"] == "order"
        if is_order and not answer.lstrip().lower().startswith(b"order"):
            # Every order is valid, so parents that run in cycles would pass as one.
            cause = (
                "the parents run in cycles; if this is an elimination order, print 'order' first"
            )
            return Outcome("unreadable", cause, run, answer)
        for fact, most in self.allowed.items():
            if report.facts.get(fact, 0) > most:  # true as far as it goes, but not the task
                cause = f"the task allows {fact}={most}, not {report.facts[fact]}"
                message += f"; {cause} (--max {fact}=N allows more)"
                return Outcome("invalid", message, run, answer, None, notes)
        return _unless_empty(Outcome(report.verdict, message, run, answer, report, notes))


def _unless_empty(outcome: Outcome) -> Outcome:
    """An empty answer is right for some graphs. For the others, that is all there is to say."""
    if outcome.failed and not outcome.answer.strip():
        return Outcome("unreadable", "the answer is empty", outcome.run, outcome.answer)
    return outcome


def _scratch() -> "tempfile.TemporaryDirectory[str]":
    return tempfile.TemporaryDirectory(prefix="certify-test-", ignore_cleanup_errors=True)


def _write(inputs: Inputs, folder: str) -> dict[str, Path]:
    paths = {}
    for role, file in inputs._asdict().items():
        if file is not None:
            paths[role] = Path(folder, file.name)
            paths[role].write_bytes(file.content)
    return paths


def _local(message: str, folder: str) -> str:
    """The files have the same names where a failure is saved."""
    return message.replace(folder + os.sep, "")
