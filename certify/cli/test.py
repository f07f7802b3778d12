"""`certify test`."""

import os
import signal
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from certify.cli import conventions
from certify.cli.check import EXITS
from certify.cli.conventions import Exit
from certify.cli.test_options import parse, replayed_options
from certify.cli.test_setup import cases_of, pattern_of, program_of, replayed_graph
from certify.formats.errors import InputError
from certify.formats.junit import junit_xml
from certify.formats.output import check_destinations, write_files
from certify.testing.harness.campaign import Campaign, Effort, run_campaign
from certify.testing.harness.program import Inputs, Program
from certify.testing.harness.saving import Saved, require_folder, save
from certify.testing.harness.summary import junit_cases, summary_data, summary_lines, verdict


def run(arguments: list[str]) -> Exit:
    options, command = parse(arguments)
    if os.name != "posix":
        raise InputError("certify test needs process groups, as on Linux and macOS")
    program = program_of(options, command)
    check_destinations([options.junit], [options.pattern, options.replay, *command])
    with _signals_as_interrupts():
        if options.replay is not None:
            campaign, saved = _replay(program, options), None
        else:
            campaign, saved = _generate(program, options)

    lines = summary_lines(campaign, saved)
    if options.junit is not None:
        try:
            write_files(
                {options.junit: junit_xml(f"certify.{options.kind}", junit_cases(campaign, lines))}
            )
        except InputError as error:
            if campaign.failure is None:
                raise
            campaign.notes.append(str(error))  # the failure matters more
    data = summary_data(campaign, options.kind, saved)
    conventions.show(lines, data, data["notes"], options.json)
    return EXITS[verdict(campaign)]


def _generate(program: Program, options: Namespace) -> tuple[Campaign, Saved | None]:
    require_folder(out := Path(options.out))
    effort = Effort(options.calls, options.shrink_calls, options.shrink_timeout)
    campaign = run_campaign(program, cases_of(options), options.seed, effort)
    if campaign.failure is None:
        return campaign, None
    try:
        return campaign, save(
            campaign.failure, out, replayed_options(options, program), program.command
        )
    except OSError as error:
        campaign.notes.append(f"{out}: cannot save the failure: {error.strerror or error}")
        return campaign, None


def _replay(program: Program, options: Namespace) -> Campaign:
    graph, size = replayed_graph(options)
    inputs = Inputs(graph, pattern_of(options))
    campaign = Campaign()
    campaign.add(options.replay, inputs, size, program.call(inputs))
    return campaign


@contextmanager
def _signals_as_interrupts() -> Iterator[None]:
    """The program has a session of its own, and would outlive a job that CI cancels."""
    fatal = [s for s in (signal.SIGTERM, signal.SIGHUP) if signal.getsignal(s) == signal.SIG_DFL]
    for number in fatal:
        signal.signal(number, signal.default_int_handler)
    try:
        yield
    finally:
        for number in fatal:
            signal.signal(number, signal.SIG_DFL)
