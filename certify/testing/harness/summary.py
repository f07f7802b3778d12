"""What a run came to, for people and as JSON."""

import re
import shlex
from typing import Any

from certify.finding import Verdict
from certify.formats.junit import Case
from certify.formats.wording import counted
from certify.testing.harness.campaign import Campaign, Failure, Size
from certify.testing.harness.saving import Saved

_STDERR_LINES = 5
_LINE_LENGTH = 200
_OUTPUT_BYTES = 10_000
_MOST_NOTES = 20


def verdict(campaign: Campaign) -> Verdict:
    if campaign.failure is not None:
        return "invalid"
    return "undecided" if campaign.count("undecided") else "valid"


def summary_lines(campaign: Campaign, saved: Saved | None) -> list[str]:
    if campaign.failure is not None:
        return _failure_lines(campaign, campaign.failure, saved)
    graphs = counted(len(campaign.calls), "graph")
    if undecided := [call for call in campaign.calls if call.result == "undecided"]:
        return [
            f"undecided: no failure, but no verdict on {len(undecided)} of {graphs}",
            f"the first is {undecided[0].name}: {undecided[0].message}",
        ]
    largest = max(call.size.vertices for call in campaign.calls)
    return [f"passed: {graphs} with up to {_vertices(largest)}"]


def summary_data(campaign: Campaign, kind: str, saved: Saved | None) -> dict[str, Any]:
    data: dict[str, Any] = {
        "verdict": verdict(campaign),
        "kind": kind,
        "message": "\n".join(summary_lines(campaign, saved)),
        "facts": {
            "graphs": len(campaign.calls),
            "passed": campaign.count("valid"),
            "undecided": campaign.count("undecided"),
            "counterexamples": int(campaign.failure is not None),
            "shrink_calls": campaign.shrink_calls,
        },
        "notes": [*_notes_of_checker(campaign), *campaign.notes],
    }
    if (failure := campaign.failure) is not None:
        report = {} if failure.outcome.report is None else failure.outcome.report.to_dict()
        data["failure"] = {
            "type": failure.outcome.result,
            "message": failure.outcome.message,
            **{name: report[name] for name in ("rule", "witness", "read") if name in report},
            **failure.size._asdict(),
            **({} if saved is None else {"folder": str(saved.folder), "replay": saved.replay}),
        }
    return data


def junit_cases(campaign: Campaign, details: list[str]) -> list[Case]:
    cases = [
        Case(call.name, call.seconds, call.result, call.message, False, stderr=call.notes)
        for call in campaign.calls
    ]
    if campaign.failure is not None:
        outcome = campaign.failure.outcome
        stdout, stderr = (
            output[-_OUTPUT_BYTES:].decode(errors="backslashreplace").split("\n")
            for output in (outcome.answer, outcome.run.stderr)
        )
        name, seconds, *_ = cases.pop()
        cases.append(
            Case(name, seconds, outcome.result, outcome.message, True, details, stdout, stderr)
        )
    return cases


def _notes_of_checker(campaign: Campaign) -> list[str]:
    """Each once, though its numbers differ from graph to graph."""
    alike: dict[str, list[tuple[str, str]]] = {}
    for call in campaign.calls:
        for note in call.notes:
            alike.setdefault(re.sub(r"\d+( \w+)?|'.*'", "", note), []).append((call.name, note))
    notes = []
    for (name, note), *others in list(alike.values())[:_MOST_NOTES]:
        notes.append(f"{note} (on {name}{f', and {len(others)} more' if others else ''})")
    if len(alike) > _MOST_NOTES:
        notes.append(f"{len(alike) - _MOST_NOTES} other notes are left out; --junit has them all")
    return notes


def _failure_lines(campaign: Campaign, failure: Failure, saved: Saved | None) -> list[str]:
    first = campaign.calls[-1]
    lines = [f"failed: call {len(campaign.calls)} ({first.name}), with {_in_words(first.size)}"]
    if failure.size != first.size:
        lines.append(f"shrunk to {_in_words(failure.size)}")
    lines.append(f"{failure.outcome.result}: {failure.outcome.message}")
    if failure.outcome.result in ("crash", "unreadable"):
        said = failure.outcome.run.stderr.decode(errors="backslashreplace").splitlines()
        lines += [f"  stderr: {line[:_LINE_LENGTH]}" for line in said[-_STDERR_LINES:]]
    if not failure.size.edges:
        lines.append("if the program excludes such graphs, give --min-vertices or --connected")
    if saved is not None:
        lines.append(f"saved in {saved.folder}; to replay it:")
        command = shlex.join(saved.replay)
        # A line end or the like in an argument would be shown escaped, and so be another command.
        script = shlex.join(["sh", "--", str(saved.folder / "replay.sh")])
        lines.append(f"  {command if command.isprintable() else script}")
    return lines


def _in_words(size: Size) -> str:
    return f"{_vertices(size.vertices)} and {counted(size.edges, 'edge')}"


def _vertices(count: int) -> str:
    return counted(count, "vertex", "vertices")
