"""A whole run: call the program until it fails, and shrink that failure."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, NoReturn

from tqdm import tqdm

from certify.formats.errors import InputError
from certify.testing.harness.cases import Case, Cases
from certify.testing.harness.program import Inputs, Outcome, Program, Result
from certify.testing.harness.shrinking import Shrinker


class Size(NamedTuple):
    vertices: int
    edges: int


class Call(NamedTuple):
    """Without the output, which would add up over a long run."""

    name: str
    size: Size
    result: Result
    message: str
    seconds: float
    notes: Sequence[str] = ()  # the checker's


@dataclass(frozen=True)
class Failure:
    inputs: Inputs
    size: Size
    outcome: Outcome


@dataclass
class Campaign:
    calls: list[Call] = field(default_factory=list)
    failure: Failure | None = None  # of the last call, shrunk
    shrink_calls: int = 0
    notes: list[str] = field(default_factory=list)

    def count(self, result: Result) -> int:
        return sum(call.result == result for call in self.calls)

    def add(self, name: str, inputs: Inputs, size: Size, outcome: Outcome) -> None:
        result, message, seconds = outcome.result, outcome.message, outcome.run.seconds
        self.calls.append(Call(name, size, result, message, seconds, outcome.notes))
        if outcome.failed:
            self.failure = Failure(inputs, size, outcome)


class Effort(NamedTuple):
    calls: int
    shrink_calls: int
    shrink_seconds: float


def run_campaign(program: Program, cases: Cases, seed: int, effort: Effort) -> Campaign:
    campaign = Campaign()
    with _progress("testing", effort.calls) as progress:
        for name, case in cases.named(seed, effort.calls):
            inputs = cases.inputs(case)
            campaign.add(name, inputs, _size(case), outcome := program.call(inputs))
            progress.update()
            if outcome.failed:
                progress.close()
                _shrink(campaign, program, cases, case, outcome, effort)
                return campaign
    if not campaign.calls:
        raise InputError("no graph of this class and size fits the format, so nothing was tested")
    if len(campaign.calls) < effort.calls:
        campaign.notes.append("found no more graphs of this class and size that fit the format")
    return campaign


def _shrink(
    campaign: Campaign, program: Program, cases: Cases, case: Case, first: Outcome, effort: Effort
) -> None:
    hasty = program
    if first.result == "hang":  # waiting out each call would leave time for only a few steps
        slowest = max((call.seconds for call in campaign.calls[:-1]), default=program.seconds)
        hasty = replace(program, seconds=min(program.seconds, max(1.0, 5 * slowest)))

    with _progress("shrinking", None) as progress:

        def call(inputs: Inputs) -> Outcome:
            progress.update()
            return hasty.call(inputs)

        shrinker = Shrinker(cases, call, case, first)
        is_minimal = shrinker.shrink(effort.shrink_calls, effort.shrink_seconds)
    campaign.shrink_calls = shrinker.calls
    if not is_minimal:
        campaign.notes.append("shrinking reached its limit, so a smaller graph may fail too")
    if shrinker.best is case:
        return

    inputs = cases.inputs(shrinker.best)
    again = program.call(inputs)
    campaign.shrink_calls += 1
    if again.symptom == first.symptom:
        campaign.failure = Failure(inputs, _size(shrinker.best), again)
    else:
        campaign.notes.append("the shrunk graph did not fail a second time, so the first is kept")


def _size(case: Case) -> Size:
    return Size(case.graph.order, len(case.graph.edges))


def _progress(description: str, total: int | None) -> "tqdm[NoReturn]":
    # With disable=None, only on a terminal.
    return tqdm(desc=description, total=total, unit=" calls", leave=False, disable=None)
