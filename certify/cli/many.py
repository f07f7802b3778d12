"""`certify check` on several pairs, or with --junit."""

import time
from collections.abc import Iterable
from typing import Any, NamedTuple

from certify.check import examine
from certify.cli import conventions
from certify.cli.conventions import Exit
from certify.finding import Finding
from certify.formats.errors import InputError
from certify.formats.junit import Case, junit_xml
from certify.formats.output import write_files
from certify.options import Options

# The first of these that any pair has is the outcome of all.
_OUTCOMES = {
    "invalid": Exit.INVALID,
    "unreadable": Exit.BAD_INPUT,
    "undecided": Exit.UNDECIDED,
    "valid": Exit.OK,
}


class Result(NamedTuple):
    graph: str
    answer: str
    outcome: Finding | InputError | MemoryError
    seconds: float

    def to_dict(self) -> dict[str, Any]:
        if isinstance(self.outcome, Finding):
            fields = self.outcome.to_dict()
        elif isinstance(self.outcome, InputError):
            fields = {"verdict": "unreadable", "message": str(self.outcome)}
        else:
            fields = {"verdict": "undecided", "message": "out of memory"}
        return {"graph": self.graph, "answer": self.answer, **fields}


def check_pair(graph: object, answer: object, options: Options) -> Result:
    """Each is a path, or has been read from one. A graph that could not be read is its error."""
    start, outcome = time.monotonic(), graph if isinstance(graph, InputError) else None
    try:
        found: Any = outcome or examine(graph, answer, options).finding
    except (InputError, MemoryError) as error:
        found = error.with_traceback(None)  # which holds on to the graph
    names = (str(getattr(each, "source", each)) for each in (graph, answer))
    return Result(next(names), next(names), found, time.monotonic() - start)


def check_many(
    pairs: Iterable[tuple[object, object]], options: Options, as_json: bool, junit: str | None
) -> Exit:
    results = []
    for graph, answer in pairs:
        results.append(result := check_pair(graph, answer, options))
        fields = result.to_dict()
        conventions.show_notes(fields.get("notes", ()))
        if not as_json:
            line = f"{result.answer}: {fields['verdict']}: {fields['message']}"
            if isinstance(result.outcome, Finding):
                line += f" (read: {result.outcome.what_was_read()})"
            conventions.show(line, {}, (), False)

    listed = [result.to_dict() for result in results]
    verdicts = [fields["verdict"] for fields in listed]
    summary = {
        name: verdicts.count(name) for name in ("valid", "invalid", "undecided", "unreadable")
    }
    worst = next(name for name in _OUTCOMES if summary[name])
    if junit is not None:
        write_junit(junit, results)
    message = f"{len(results)} pairs: " + ", ".join(f"{n} {name}" for name, n in summary.items())
    conventions.show(
        message, {"verdict": worst, "summary": summary, "results": listed}, (), as_json
    )
    return _OUTCOMES[worst]


def write_junit(path: str, results: Iterable[Result]) -> None:
    cases = []
    for result in results:
        fields = result.to_dict()
        name, verdict = f"{result.graph} {result.answer}", fields["verdict"]
        case = Case(name, result.seconds, verdict, fields["message"], verdict == "invalid")
        shown = str(result.outcome).split("\n") if isinstance(result.outcome, Finding) else []
        cases.append(case._replace(stdout=shown, stderr=fields.get("notes", ())))
    write_files({path: junit_xml("certify.check", cases)})
